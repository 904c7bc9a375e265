// Understudies' Day, in late spring: everyone does another's job. The player is taught Odo's, and is tested on it.
INCLUDE heartwood.ink

=== notice ===
# on: present
# speaker: Woodcutter
# shows: hats
# title: A hat full of slips
# priority: story
# once
There's a hat on the ground, with folded papers in it.
{companion == "maud":
  Maud: Understudies' Day. Once a year everybody does another person's job, in case of plague.
  Maud: It's meant to teach respect. It has ended two marriages.
- else:
  Pip: It's for Understudies' Day! Everybody has to be another one of us, in case of plague!
  Pip: I've never had plague. I've never had anything!
}
Mine says, "At this performance, the part of the Pedlar."
{companion == "maud":
  Maud: Then you had better be taught. Open mine, I haven't the thumbs.
- else:
  Pip: You'll have pockets! Do mine, do mine!
}
"The Woodcutter." # wait: 1
{companion == "maud":
  Maud: I see. Well, it's not a long part.
- else:
  Pip: I'm you? But you're my favourite! What if I get you wrong?
}
{companion == "maud":
  Maud: Give me something to build on. What would you say is the key to the character?
- else:
  Pip: Quick, what's the main thing about you, from inside?
}
* [I think before I speak.]
  ~ remember("understudies_key", "slow")
  {companion == "maud":
    Maud: Is that what it is? I had been putting it down to the cold.
  - else:
    Pip: Before! I've been doing it the other way round!
  }
* [I'm generally hungry.]
  ~ remember("understudies_key", "hungry")
  {companion == "maud":
    Maud: A motive. Most actors have to go to the library for one.
  - else:
    Pip: That's the one where your middle asks a question!
  }
* [I'm making it up as I go.]
  ~ remember("understudies_key", "guessing")
  {companion == "maud":
    Maud: Are you? It doesn't show from the shoulder.
  - else:
    Pip: You too? Who's the one that knows, then?
  }
- -> DONE

=== lesson ===
# on: present
# speaker: Woodcutter
# when: met.odo
# shows: book
# title: Lessons in shopkeeping
# priority: story
# once
Odo: So you're to be me. I asked for a redraw, but it seems the hat's decision is final.
Odo: Commerce has three rules. I shall say them once, as I'm not being paid.
* [Listen carefully.]
  ~ remember("understudies_taught", true)
  Odo: One. When they ask the price, don't tell them. Suck your teeth, and they'll tell you.
  Odo: Two. When they bring a thing back, congratulate them. It's now an antique.
  Odo: Three. Everything is for sale but the green stool.
  What's special about the stool?
  Odo: Nothing. It's a wretched stool. One leg's short.
  Then why...
  Odo: Because I've been leaning to the left to suit it since I was twenty, and now no other seat fits.
  Teeth, antique, stool.
  Odo: That's my life's work, and you've got it into three words. I feel like a boiled sweet.
* [It's only selling things. I'll manage.]
  ~ change("trust.odo", -2)
  Odo: Only. # wait: 1
  Odo: I once sold a man his own ladder. He was up it at the time.
  I expect it'll come to me.
  Odo: I expect it will. I expect it'll come to you like a cart comes to a hedgehog.
  What did you draw?
  Odo: The ferry. Sit down, say nothing, go backwards. Now that's only.
  Couldn't you give me just the one rule?
  Odo: The offer has closed. I'll say that I shall be watching my stool, and leave it there.
- -> DONE

=== rehearsal ===
# on: present
# speaker: Woodcutter
# when: met.odo, met.wren, met.tam
# shows: notice
# title: By order
# priority: story
# once
Tam: Have you seen what I got? Stage management? Me? Do I really have to tell people things?
Wren: I got Tam.
Tam: You have to ask questions all the time. Do you want to try one?
Wren: Is it raining.
Tam: Could it go up a bit at the end?
Wren: No.
Odo: And I'm allowed twelve words for the whole day, that being her average. I've been through the dictionary, pricing them.
Tam: But what if I tell people to do a thing, and they just look at me? I feel sick. Is that part of it?
{companion == "maud":
  Maud: That is all of it.
- else:
  Pip: I just say it again, louder, until they're fond of me!
}
Tam: What would you do, {player}?
* [Be firm. Don't take any nonsense.]
  ~ remember("understudies_tam", "firm")
  Tam: None at all? Not even from Odo? # wait: 1
  Tam: Does anyone know where I could get a whistle?
  Wren: Now you've done it.
* [Ask nicely. It's what you're good at.]
  ~ remember("understudies_tam", "nice")
  Tam: Just ask? And go on asking? Until they do it?
  Odo: I've seen water get through a wall that way.
- -> DONE

=== gathering ===
# on: present
# speaker: Woodcutter
# when: met.odo, met.wren, met.tam
# shows: hats
# title: Understudies' Day
# priority: story
# once
~ temp sales = 0
~ temp taught = recall("understudies_taught")
{fact("thread_late") >= 2:
  Wren: Held it over. Can't have understudies with one off. # set: understudies
}
{recall("understudies_tam") == "firm":
  Tam: PLACES. Odo, boat. Wren, hands out of pockets. Woodcutter, you're breathing in the wrong order. # set: understudies # sound: bell
  Odo: Monster.
  Tam: That's one word. Eleven left.
- else:
  Tam: Would everyone mind starting? Would you? Would you, though? Odo? Would you? Odo? # set: understudies # sound: bell
  Odo: Mercy.
  Tam: That's one of your twelve, isn't it? Would you like to get in the boat?
}
I've got the coat on. There's a pocket in here with a pocket in it.
{companion == "maud":
  Maud: And I am the Woodcutter. Observe. # wait: 2
- else:
  Pip: And I'm you! Watch! # wait: 2
}
{
- recall("understudies_key") == "hungry":
  {companion == "maud":
    Maud: "That's a fine old tree. I wonder if there's any of that cheese."
  - else:
    Pip: "What a lovely view. Is any of it a pie?"
  }
- recall("understudies_key") == "guessing":
  {companion == "maud":
    Maud: "I'll just hit it, and see what it was."
  - else:
    Pip: "I don't know what I'm doing, but I've brought it some berries!"
  }
- else:
  {companion == "maud":
    Maud: "Well." There's more, but you won't get it before supper.
  - else:
    Pip: "Hmm." That's the thinking! The speaking's tomorrow!
  }
}
I don't sound like that.
Wren: You do. Shop. How much is this kettle. Question mark.
* [Fourpence.]
  Wren: Done. Would've gone to a shilling.
  Odo: Shilling! A shilling!
* [Suck your teeth.]
  ~ sales++
  Wren: Sixpence. # wait: 1
  Wren: Eightpence. Stop it. A shilling.
  Odo: Oh, beautifully sucked.
* [Tell her that it leaks.]
  Wren: Does it. Thanks. Won't, then.
  Odo: Judas! Viper! Amateur!
- Tam: {recall("understudies_tam") == "firm":Four gone, Odo. And row.|That's four, isn't it? And should you be going round and round like that?}
Wren: Me again. Bought this boot here once. Sole's come off. What'll you do about it.
* [Give her the money back.]
  There's no money in any of these pockets. I've given her a better boot.
  Odo: My heart. Help.
* [Congratulate her.]
  ~ sales++
  You've been very lucky, madam. That's an antique.
  Wren: Is it. What do I owe you.
  Odo: My own child!
- {
- recall("ending") == "rewritten":
  The Guest drew Summer. He's standing in the nettles in a straw hat, doing his best.
- recall("ending") == "book":
  It's restful, being Odo. I know what they'll all say, but now I can charge for it.
}
Odo: Count the till, quick, while it's quiet. No, with feeling.
Here's another customer. It's me.
{companion == "maud":
  Maud: "Afternoon. I'm after something for my axe. She's been under a strain, and I never think to ask."
- else:
  Pip: "Hello, shop. I want a present for my hatchet. It's small, but I wouldn't swap it for a real one."
}
Would I say that?
{companion == "maud":
  Maud: It's an interpretation. Serve me.
- else:
  Pip: You do in my version!
}
* [Offer a tin of the best oil.]
  ~ remember("understudies_gift", "oil")
  {companion == "maud":
    Maud: "She'll say it's an extravagance. Give me the large one."
  - else:
    Pip: "Is that for drinking or wearing? I'll take it! It'll be so surprised!"
  }
* [Ask what the customer thinks would be liked.]
  ~ remember("understudies_gift", "view")
  {companion == "maud":
    Maud: "I believe she'd like to be carried facing forwards now and then. She only ever sees where I've been."
  - else:
    Pip: "I think it'd like a go on top of my hat. It's never said. It's just a feeling I've got."
  }
- I'll have that put by for you.
Tam: Was that a sale? What do I write down?
Wren: One more. It's not bad, this. Asking. You find things out.
Wren: Why do you stop here, woodcutter? There's other valleys. # wait: 1
Tam: It went up at the end! Did you all hear it go up?
* [I like the company.]
  ~ remember("understudies_why", "company")
  Wren: Do you? Huh. There's another.
* [I haven't finished the trees.]
  ~ remember("understudies_why", "trees")
  Wren: They grow back.
  I'd noticed.
- Wren: Right. That green stool. I'll give you the kettle, both boots and the boat.
It's the best offer this shop's ever had. Odo's standing up in the ferry, waving both oars.
* [It's not for sale.]
  ~ sales++
  ~ remember("understudies_stool", "kept")
  ~ change("trust.odo", 4)
  Odo: Bless you. No charge. Oh!
  He's sat down where the seat wasn't.
* [Sold.]
  ~ remember("understudies_stool", "sold")
  ~ change("trust.odo", -4)
  Odo: Not the stool, you unspeakable...
  Tam: {recall("understudies_tam") == "firm":Twelve. Silence.|Wasn't that twelve? What a shame?}
  He's going on with it in mime. I didn't know there was one for that.
- ~ remember("understudies_sales", sales)
{
- sales == 3 && taught:
  Teeth, antique, stool. I believe I could do this for a living.
  Wren: Don't. It suited you. Horrible to see.
- sales == 3:
  Wren: Three out of three, and never had a lesson. Don't tell him. It'd finish him.
- taught:
  I did have it all in three words. I think one of them was "kettle".
- else:
  There's more to it than selling things.
  Wren: He said you'd say that. Had a penny on it.
}
Tam: That's time! Can I stop now? Can I not know things again? # sound: bell
{companion == "maud":
  Maud: You ran it four minutes over, and nobody drowned. I have had worse days myself.
  Maud: Take your part back, {player}. It's heavier than it looks from up here.
- else:
  Pip: You can have you back now. I've kept it nice.
  Pip: It's very quiet in there, isn't it? But there's a lot of room.
}
Tam: Do you want your slip? I had two goes at your name. Is either of them it?
~ keep()
-> DONE

=== small ===
# on: present
# speaker: Woodcutter
# when: not seen.gathering
# shows: hats
# title: Understudies' Day
# priority: story
We haven't the whole company, so it's us two to swap. # set: understudies
{companion == "maud":
  Maud: Then the Pedlar is cut. You're the axe, and I'm the woodcutter. Lie down on that stump.
- else:
  Pip: Then never mind the Pedlar! You be me! Lie down and be amazed!
}
Like this?
{companion == "maud":
  Maud: Less expression. Now I stand about for a while, and look at a tree as if it were a sum.
- else:
  Pip: Now I'm you. I'm tall. I'm having a long, slow think about a log.
}
Do I say anything?
* [Tell the woodcutter to eat something.]
  {companion == "maud":
    Maud: "In a minute." Oh, that's enjoyable. I see why you do it.
  - else:
    Pip: "In a minute." Ooh, it just slides out!
  }
* [Lie still, and look at the sky.]
  There's a great deal of it, from here. And the underneath of a chin, I suppose, most days.
  {companion == "maud":
    Maud: I know that chin better than my own, when I had one.
  - else:
    Pip: It's a wonderful chin. I've been meaning to say.
  }
- I've an ant in my ear, and I'm not allowed to do anything about it.
{companion == "maud":
  Maud: Now you have the part. Get up, and put your name on the slip. Again, legibly.
- else:
  Pip: That's it! That's exactly what it's like! Sign the slip, and I'll have a go at it too!
}
~ keep()
-> DONE

=== after ===
# on: present
# speaker: Woodcutter
# when: seen.gathering
# shows: notice
# title: Under the old management
# priority: story
# once
{recall("understudies_stool") == "sold": -> sold}
Odo: I've been saving up since the ferry, so you'll excuse me if I run on. Blisters. Look at them. Both hands.
Odo: She does that every day, you know. Backwards. With people in it, being interesting at her.
Odo: I have told her that I was wrong about the rowing. I didn't enjoy it, and I shan't be stocking it.
{recall("understudies_sales") == 3:
  Odo: As for you, the takings were up. I've had a bad night about that.
- else:
  Odo: As for you, the takings were down. I can't tell you what a comfort that's been.
}
Odo: But you kept my stool. You may sit on it, once.
* [Sit on it.]
  ~ remember("understudies_end", "sat")
  Everything's sloping. It all looks as if it's about to slide towards me.
  Odo: That's how I've always seen the world. Up you get.
* [Offer to mend the short leg.]
  ~ remember("understudies_end", "leg")
  Odo: And have me fall off to the right? Go away. Kindly, but go.
- -> DONE
= sold
Odo: Good day, customer. No, I'll stand. I find that I prefer it.
Odo, about the stool.
Odo: I don't recall a stool. Did you wish to purchase something? Prices are as marked, and I've marked them.
Wren: It's in the boat. Don't want it. Tips me in the lake.
Then can't you give it back?
Wren: Tried. He won't be given it. Says a sale's a sale.
* [Odo, I was wrong. I'm sorry.]
  ~ remember("understudies_end", "sorry")
  ~ change("trust.odo", 6)
  Odo: An apology. Plain, no trimmings. One hardly sees them now.
  Odo: I could allow you a stool on that, if the lady's agreeable.
* [Wren, tell him it's faulty, and demand a refund.]
  ~ remember("understudies_end", "refund")
  ~ change("trust.odo", 4)
  Wren: Leg's short. Disgrace. Take it back.
  Odo: Madam, that is an ant... it's an anti... oh, give it here.
- He's sat down. He's gone over to the left, like a ship coming home.
-> DONE

=== later_notice ===
# on: present
# speaker: Woodcutter
# when: seen.gathering
# shows: hats
# title: The hat again
# priority: story
The hat's out for Understudies' Day. There are two slips left in it.
{companion == "maud":
  Maud: Odo has had the Pedlar removed, on legal advice.
- else:
  Pip: One's a bit damp and one's got a corner chewed! They both look lovely!
}
* [Take the damp one.]
  ~ remember("understudies_part", "ferry")
  The ferry. I'd better start saving words.
* [Take the chewed one.]
  ~ remember("understudies_part", "tam")
  I'm Tam. Am I? How do I start?
- -> DONE

=== later ===
# on: present
# speaker: Woodcutter
# when: seen.gathering
# shows: hats
# title: Understudies' Day
# priority: story
Wren: I'm stage management. Start. Or don't. # set: understudies
Odo: I am the Woodcutter. I've been at this tree for an hour, and it hasn't come down a farthing.
{recall("understudies_stool") == "sold":
  Tam: And I'm the shop! Why is the stool chained to the wheel? Why has it got your picture on it, crossed out?
- else:
  Tam: And I'm the shop! Would you like this? Would you like it for nothing? Why's Odo making that noise?
}
{recall("understudies_part") == "ferry":
  I'm the ferry. Mm.
  Wren: Overdone.
- else:
  And I'm Tam, aren't I? Is this right? How do you ever get to the end of anything?
  Tam: Is that what it's like? Why has nobody pushed me in the lake?
}
{companion == "maud":
  Maud: I have drawn the Audience. I intend to arrive late and cough.
- else:
  Pip: I got the Audience! I've been training for it all my life!
}
Odo: It's leaning. Woodcutter, what does one do when it leans? I'll pay!
* [Suck your teeth.]
  Odo: Sixpence! A shilling! Oh, I've bred a serpent!
* [Tell him to step to the left.]
  Odo: The left! My natural side!
- It's down. It's missed everything but the hat with the slips in. # sound: thunder
{recall("understudies_why") == "trees":
  Wren: One less for you to finish. Still stopping?
- else:
  Wren: Said you liked the company, once. Still?
}
Still.
Wren: Then that's time.
-> DONE

=== hello_maud ===
# on: visit.started
# when: thread.understudies = alive, seen.notice, not memory.festival_understudies, not birthday, not anniversary
# once
Come in again, would you? I'm studying your walk, and I missed the bit where the second leg finds out.
-> DONE

=== hello_pip ===
# on: visit.started
# speaker: Pip
# when: companion = pip, here.pip, thread.understudies = alive, seen.notice, not memory.festival_understudies, not birthday, not anniversary
# once
Don't mind me, I'm learning you for Understudies' Day! Was that a sigh? Can you do it slower?
-> DONE

=== closing_maud ===
# on: visit.closing
# when: thread.understudies = alive, memory.understudies_taught, not memory.festival_understudies
# once
Go home and run your lines. Teeth, antique, and whatever the third was. I am not allowed to prompt.
-> DONE

=== closing_pip ===
# on: visit.closing
# speaker: Pip
# when: companion = pip, here.pip, thread.understudies = alive, seen.rehearsal, not memory.festival_understudies
# once
Goodbye! No, wait, I'll do it as you. "Well." There! Wait till you see it on the day!
-> DONE

=== a_question ===
# on: callback
# speaker: Woodcutter
# when: days_since.gathering >= 45
# once
Wren asked me how I was, the last time I went by. It went up at the end.
{companion == "maud":
  Maud: That's left over from Understudies' Day. Some parts never quite wash out.
- else:
  Pip: She's kept one of Tam's! I won't tell if you won't.
}
-> DONE

=== the_order ===
# on: callback
# speaker: Woodcutter
# when: days_since.gathering >= 20
# once
I had an order put by, on Understudies' Day. For a customer with my walk.
{recall("understudies_gift") == "oil":
  One tin of the best oil. Hold still.
  {companion == "maud":
    Maud: What an extravagance. You've missed a bit, by the wedge.
  - else:
    Pip: For me? How did you know? Oh, it's for wearing!
  }
- else:
  Up you go, then. Right on top, and facing the front.
  {companion == "maud":
    Maud: So that's where we have been going. It's very like where we've been. Don't put me down yet.
  - else:
    Pip: It's all got a top! Everything! Even you!
  }
}
-> DONE

=== the_stool ===
# on: callback
# speaker: Woodcutter
# when: days_since.after >= 100
# once
{recall("understudies_stool") == "sold":
  Odo's painted NOT on the green stool. He says that the rest is understood.
- else:
  Odo's left me the green stool in his will. He's charging me storage until then.
}
{companion == "maud":
  Maud: Two marriages and a stool. I did warn you about that hat.
- else:
  Pip: It's the most famous furniture I know!
}
-> DONE

=== function keep() ===
{not recall("festival_understudies"):
  ~ give("KEEPSAKE_UNDERSTUDIES", 1)
}
~ remember("festival_understudies", true)
