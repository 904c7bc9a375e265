// The Airing, in early spring: a farce with a high wind in it. The player plaits the line, and can save only one thing.
INCLUDE heartwood.ink

=== notice ===
# on: present
# speaker: Woodcutter
# shows: moth
# title: A moth, well fed
# priority: story
# once
There's a moth here that can hardly get off the ground.
{companion == "maud":
  Maud: That's crimson velvet round its mouth. We are due for the Airing.
  Maud: Once a year the whole wardrobe goes out on a line, and has the winter beaten out of it.
- else:
  Pip: It's been at the wardrobe! That means it's nearly the Airing! It's all written in the hamper lid!
  Pip: Everything goes out on a line, and you hit it, and it's glad!
}
How much is everything?
{companion == "maud":
  Maud: Fifty-three costumes, and a thing with three sleeves that has never been explained.
- else:
  Pip: All the clothes of everyone who was never real! And one with three sleeves!
}
I'll need to plait a line, then.
{companion == "maud":
  Maud: Have six flax about you on the day. Fewer will hold for a while, which is worse.
- else:
  Pip: The lid says to bring six flax. Then it says NOT FIVE, and there's a stain.
}
I can think of two places for it.
* [High up, between the pines.]
  ~ remember("airing_line", "high")
  {companion == "maud":
    Maud: They'll get all the wind there is. I record that without comment.
  - else:
    Pip: They'll see for miles! They've only ever seen lid!
  }
* [Low down, by the brambles.]
  ~ remember("airing_line", "low")
  {companion == "maud":
    Maud: Sheltered, but armed. It may answer.
  - else:
    Pip: By the prickles! So they'll have something to hold on to!
  }
- What about the moth?
{companion == "maud":
  Maud: Let it go. It has eaten a duke, and the rest of its life will be a disappointment.
- else:
  Pip: Let it go. It's got a long walk.
}
-> DONE

=== pockets ===
# on: present
# speaker: Woodcutter
# when: met.tam
# shows: letter
# title: Out of a pocket
# priority: story
# once
Tam: Did you know we have to do the pockets first? Do you want the brown coat? It's only ever been Second Citizen.
There's a paper in it, worn soft. It's in two different hands.
"To whoever wears this in act one. Kindly stop leaving it warm."
"To act three. Kindly stop leaving crumbs."
"They are not my crumbs." "They are seed cake, and I have seen your teeth."
Tam: Did they never just talk? Wasn't one always going on as the other came off?
It goes on for eleven years. They get on to each other's mothers.
Tam: Do they make it up at the end? Were they secretly friends?
The last one says, "I hear you are leaving. Good." # wait: 1
Tam: Did the other one answer?
"Good."
{companion == "maud":
  Maud: Mr Orrin and Mr Peake. They loathed each other, and neither missed a performance, in case of a reply.
- else:
  Pip: They agreed! Right at the end!
}
Tam: There's a bit of room at the bottom. Should it have something?
* [Write, "They were my crumbs."]
  ~ remember("airing_note", "crumbs")
  Tam: But you weren't born, were you? Are you allowed to own up to things just to be tidy?
* [Write, "Kindly stop, both of you."]
  ~ remember("airing_note", "stop")
  Tam: Won't that only bring them together against you?
- I've put it back in the same pocket. It still feels a bit warm, that coat.
-> DONE

=== pegs ===
# on: present
# speaker: Woodcutter
# when: met.tam, met.odo
# shows: basket
# title: A basket of pegs
# priority: story
# once
Tam: Will you help with the faces? Every peg has to have one, or how would it know which way to bite?
Odo: I'm only here to value the stock. Don't let me stop you wasting pencil.
Odo: Now, that gown. Cloth of gold, the Empress in everything. Four pounds ten. If there's a gust, that's what you jump for.
Tam: What about the nightshirt? It's what I had the measles in. Isn't that history?
Odo: It's a duster with cuffs.
Tam: It's the only thing in there that was ever really mine, though, isn't it?
Odo: A penny, then. With the measles.
Is there likely to be a gust?
Odo: None whatever. I have a piece of seaweed that has never been wrong, and it's yours for sixpence.
Tam: Here's your peg. What's it going to look like?
* [Give it a scowl.]
  ~ remember("airing_peg", "scowl")
  {companion == "maud":
    Maud: That is not in the least like me.
    I never said it was.
  - else:
    Pip: Oh, I know who that is! Put it where it can see everybody.
  }
* [Give it a look of mild surprise.]
  ~ remember("airing_peg", "surprise")
  Tam: Has it just found out that it's a peg?
- Odo: Flat calm. You may quote me, at the usual rates.
-> DONE

=== gathering ===
# on: present
# speaker: Woodcutter
# when: met.tam, met.odo
# shows: washing_line
# title: The Airing
# priority: story
# once
~ temp flax = MIN(fact("has.FIBER"), 6)
{fact("thread_late") >= 2:
  Tam: Is it now? We kept the lids on until you came. Can you hear them creaking? # set: airing
- else:
  Tam: Is it now? Can I do the lids? Stand back, will you, because of the camphor? # set: airing
}
{flax > 0:
  ~ give("FIBER", -flax)
}
{
- flax == 6:
  ~ remember("airing_made", "well")
  There's the line. Six flax, laid tight. You could walk on it.
  Odo: That's a shilling's worth of rope. I'd been hoping to be needed.
- flax > 0:
  ~ remember("airing_made", "badly")
  There's the line. It gets thinner towards the middle, where I ran out.
  Odo: I've seen more body in a cobweb. Put the light comedy there.
- else:
  ~ remember("airing_made", "none")
  I haven't got a line.
  Tam: What if we knotted all the tights together? Has anyone ever tried?
  Odo: Fourteen pair, toe to toe. It's like hanging washing on a hiccup.
}
Kings first. Then bishops, shepherdesses, the brown coat, the nightshirt, the gold gown.
Tam: Which way up does the one with three sleeves go? Why is it still damp?
{companion == "maud":
  Maud: Beaters ready. From the shoulder, and nothing personal. Go.
- else:
  Pip: Beaters ready! Hit the bishop!
}
Odo: That's for every early closing day. Oh, look at the dust come out of him.
That's the lot. It smells like the inside of a drum. # wait: 1
Tam: Did that king just breathe? # sound: wind
Odo: A light air. The seaweed allows for it.
{recall("airing_line") == "low":
  It's coming along the hedge and getting in at the hems. They're all filling up from the feet.
- else:
  It's come over the pines and straight down their necks. They've all got chests.
}
Tam: They're doing a play, aren't they? He's got his arm round the shepherdess! What's it about?
* [It's a wedding.]
  ~ remember("airing_play", "wedding")
  The king's marrying the shepherdess. The bishop's been drinking.
  Tam: Why's the brown coat waving? Does it know a reason why they shouldn't?
  Odo: It's the caterer. I know that gesture.
* [It's a mutiny.]
  ~ remember("airing_play", "mutiny")
  The shepherdesses have had enough. That one's kicking the king in the ear.
  Tam: Whose side is the bishop on? Why does he keep turning round?
  Odo: That's how you get to be one.
-
{companion == "maud":
  Maud: No lines, no lateness and nobody asking what they're feeling. It's the best company I ever had.
- else:
  Pip: There's nobody in them and they're still trying! They're just like me!
}
Tam: Is this the sad part? Why has the Empress put her arms over her face?
The nightshirt's gone down on one knee to her. It's been in love with her all along.
Odo: It can't afford her.
Tam: Couldn't you let them have this one afternoon?
Tam: Is it meant to be getting louder? # sound: wind
Odo: It's a freshening calm.
There goes your hat.
{
- flax == 6:
  The line's holding, but the pegs aren't. Three things are coming loose, and I've two hands. # sound: wind
- flax > 0:
  The thin bit's gone! Kings everywhere. I've got one end in my fist, and three things sliding off it. # sound: wind
- else:
  The tights are stretching. They're out over the trees. They're coming back! Three things have shot off the end. # sound: wind
}
Odo: The gown! Four pounds ten!
Tam: My nightshirt? Only if you're passing?
{companion == "maud":
  Maud: And the coat, with its correspondence. Choose, {player}.
- else:
  Pip: And the brown coat's making a run for it! Pick one!
}
* [Jump for the gold gown.]
  ~ remember("airing_saved", "gown")
  ~ change("trust.odo", 4)
  Got her round the waist. We've gone twice round the pole together.
  Odo: Mind the beading! Oh, you lovely, sensible person.
* [Jump for Tam's nightshirt.]
  ~ remember("airing_saved", "nightshirt")
  ~ change("trust.tam", 4)
  Got it by the tail.
  Odo: A penny. You looked at four pounds ten, and you leapt for a penny.
* [Jump for the brown coat.]
  ~ remember("airing_saved", "coat")
  Got it. It's hit me with both sleeves, one after the other.
  Odo: Second Citizen! The whole aristocracy's in the air, and you save Second Citizen!
- {
- flax == 6 && recall("airing_saved") == "gown":
  ~ remember("airing_lost", "coat")
  The line's taking my weight, so I've a hand for the nightshirt too. There goes the coat, arguing.
- flax == 6 && recall("airing_saved") == "nightshirt":
  ~ remember("airing_lost", "coat")
  The line's taking my weight, so I can just hook the gown as well. There goes the coat, arguing.
- flax == 6:
  ~ remember("airing_lost", "gown")
  The line's taking my weight, so I've a finger through the nightshirt too. But the Empress has left us.
- recall("airing_saved") == "nightshirt":
  ~ remember("airing_lost", "gown")
  The Empress has left us. The coat tried to follow, and hit a tree.
- else:
  ~ remember("airing_lost", "nightshirt")
  Odo's caught the other with his face. But the nightshirt's away, with its arms up.
  Tam: It's all right. Doesn't it go well? I never knew it could do that.
}
{
- recall("ending") == "rewritten":
  The Guest's come out to say that it wasn't one of his. He's holding a bishop.
- recall("ending") == "book":
  The book only says, "Exit washing." I did think it was odd.
}
And now it's dropped. Not a breath. # wait: 2
Odo: As forecast.
{recall("airing_peg") == 0:
  Tam: Look, this peg never let go. It's still got a bit of king in its mouth. Do you want it?
- else:
  Tam: Look, your peg never let go. It's still got a bit of king in its mouth. Don't you think it should retire?
}
~ keep()
{companion == "maud":
  Maud: Aired. I have never known them so thoroughly aired.
- else:
  Pip: That's them aired! Some of them are still being!
}
Tam: Has anyone noticed that the one with three sleeves has got four?
-> DONE

=== small ===
# on: present
# speaker: Woodcutter
# when: not seen.gathering
# shows: washing_line
# title: The Airing
# priority: story
It's a lot of hampers for two of us. # set: airing
{companion == "maud":
  Maud: Then we'll do the top layer, and shout at the rest.
- else:
  Pip: We'll just do the top ones, and they can tell the others!
}
{fact("has.FIBER") >= 6:
  ~ give("FIBER", -6)
  The line's up, anyway. Six flax, and it hums.
- else:
  I've not the flax for a line, so I'm holding them out at arm's length, one at a time.
}
A king. A shepherdess. There's a cloak here that would just about fit me.
* [Try it on.]
  {companion == "maud":
    Maud: It's wearing you, at present. Walk about until it gives in.
  - else:
    Pip: Who's that? Where's {player} gone? Oh, you're both there!
  }
* [Give it a good beating.]
  {companion == "maud":
    Maud: That dust is from eleven counties. You have just sneezed a seaside.
  - else:
    Pip: There's a whole other cloak coming out of it, made of dust!
  }
- Here's the wind. They've all put their arms out. # sound: wind
{companion == "maud":
  Maud: They always did that when they saw an audience. Bow, it's only manners.
- else:
  Pip: They're waving! Wave back, I haven't the equipment!
}
There's a peg in the bottom of the hamper, with a face pencilled on it.
~ keep()
{companion == "maud":
  Maud: Keep it. It's the only one here that never asked for a bigger part.
- else:
  Pip: Can it come with us? I've never had anyone to be taller than.
}
-> DONE

=== after ===
# on: present
# speaker: Woodcutter
# when: seen.gathering
# shows: tracks
# title: News of the washing
# priority: story
# once
{
- recall("airing_lost") == "gown":
  Odo: I have traced the Empress. I've been following sequins since I don't know when.
- recall("airing_lost") == "coat":
  Odo: I have traced Second Citizen. I wasn't looking for him. I was looking for my hat.
- else:
  Odo: I have traced that nightshirt. I wasn't looking. I happened to be up a hill with a spyglass.
}
{recall("airing_line") == "low":
  Odo: Dead centre of the brambles, ten yards in. A robin has been seen going up the sleeve with moss.
- else:
  Odo: Top of the tallest pine in the valley. A rook has been seen going up the sleeve with a stick.
}
Tam: So is it lost, or is it let?
Odo: It's trespass. I want that bird served with a notice.
{recall("airing_lost") == "nightshirt":
  Tam: I said it was all right, didn't I? Is it still all right if I went behind the wagon afterwards for a bit?
}
* [I'll go and get it back.]
  ~ remember("airing_end", "fetched")
  I'll leave the bird my scarf instead. It's about the same size inside. # wait: 2
  There. It's mostly holes, and so am I.
  Tam: Can I darn it? Can I use all the colours?
* [Let the bird have it till autumn.]
  ~ remember("airing_end", "let")
  Tam: Will the eggs come out theatrical?
  Odo: Then I'm opening a rent book. One worm, quarterly.
- How's the seaweed?
Odo: I've had it looked at. It appears that it's cabbage.
-> DONE

=== later_notice ===
# on: present
# speaker: Woodcutter
# when: seen.gathering
# shows: moth
# title: A descendant
# priority: story
Here's a moth with a look I've seen before. It'll be the Airing.
{companion == "maud":
  Maud: Six flax, as ever. And this time we shall take precautions.
- else:
  Pip: Six flax! And let's have a plan, I've heard they're good!
}
* [Sew stones into the hems.]
  ~ remember("airing_plan", "stones")
  That's the kings done. They've never had so much dignity.
* [Tie a long string to everything.]
  ~ remember("airing_plan", "strings")
  If they must go, they can go and come back.
- -> DONE

=== later ===
# on: present
# speaker: Woodcutter
# when: seen.gathering
# shows: washing_line
# title: The Airing
# priority: story
Odo: I have new seaweed, and it says a hurricane. I've roped myself to the stock. # set: airing
{fact("has.FIBER") >= 6:
  ~ give("FIBER", -6)
  The line's up. It would hold a ship.
- else:
  I'm short of flax, so it's the tights.
}
{recall("airing_plan") == "stones":
  Tam: Why do the kings clank? Is the line meant to touch the ground?
- else:
  Tam: Why has everything got a lead on? Are we taking them for a walk?
}
Everybody hold something. # wait: 3
Tam: Has it been?
Not a leaf. They're just hanging there, like a queue.
{recall("airing_play") == "wedding":
  Tam: The king isn't even looking at the shepherdess. Is that what happens after a wedding?
- else:
  Tam: Aren't they going to have the mutiny? Have they been given what they wanted?
}
{companion == "maud":
  Maud: Then it's a case for the understudies. We shall have to be the wind.
- else:
  Pip: They've forgotten how! We'll have to show them!
}
* [Run down the line, flapping a tray.]
  One bishop's lifted a cuff. I think he was asking me to stop.
* [Climb into the king, and do it from inside.]
  Tam: He's alive! Why's he got your boots on? Why's he going over backwards?
- {recall("airing_saved") == "gown":
  Odo: You might at least dance with the Empress. You were keen enough the first time.
- else:
  Odo: I notice that you can get near the gown now that it's standing still.
}
Tam: Five sleeves. Should we tell anyone?
Odo: Could one of you undo me? I seem to have done a very good knot.
-> DONE

=== hello_maud ===
# on: visit.started
# when: thread.airing = alive, seen.notice, not memory.festival_airing, not birthday, not anniversary
# once
I can smell the hampers from here. That's camphor, with a top note of Roman.
-> DONE

=== hello_pip ===
# on: visit.started
# speaker: Pip
# when: companion = pip, here.pip, thread.airing = alive, seen.notice, not memory.festival_airing, not birthday, not anniversary
# once
I've been practising for the Airing! I hung on a twig for an hour, and I do feel fresher!
-> DONE

=== closing_maud ===
# on: visit.closing
# when: thread.airing = alive, seen.pegs, not memory.festival_airing
# once
Off you go. Odo has promised a flat calm for the Airing, so I should wear something that does up.
-> DONE

=== closing_pip ===
# on: visit.closing
# speaker: Pip
# when: companion = pip, here.pip, thread.airing = alive, seen.pegs, not memory.festival_airing
# once
Goodbye! I'm going to look at the pegs until the Airing. One of them's bound to blink.
-> DONE

=== the_pocket ===
# on: callback
# speaker: Woodcutter
# when: days_since.pockets >= 50
# once
That quarrel from the brown coat's pocket has turned up again. There's a new line under mine.
{recall("airing_note") == "crumbs":
  "Then kindly keep out of this." It's in both their hands.
- else:
  "Who asked you?" It's in both their hands.
}
{companion == "maud":
  Maud: Tam does a very fair forgery. At least, I hope that it's Tam.
- else:
  Pip: You've got a pen friend! Two!
}
-> DONE

=== the_lodger ===
# on: callback
# speaker: Woodcutter
# when: days_since.after >= 120
# once
{recall("airing_end") == "let":
  That family we lent the washing to has flown. Five of them. One came back and did a second exit.
- else:
  Tam's finished darning what blew away at the Airing. There's none of it left but darn.
}
{companion == "maud":
  Maud: I shall enter that under Wear and Tear.
- else:
  Pip: And all because of some wind! I wonder what it's doing now.
}
-> DONE

=== function keep() ===
{not recall("festival_airing"):
  ~ give("KEEPSAKE_AIRING", 1)
}
~ remember("festival_airing", true)
