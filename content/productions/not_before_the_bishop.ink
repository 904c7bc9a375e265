// Not Before the Bishop. A farce. A curate has lost his trousers, and the Bishop is early.
INCLUDE heartwood.ink

=== found ===
# on: production
# when: play = not_before_the_bishop, step = found
# speaker: Woodcutter
# title: A wedge
It was under the wagon door, folded in four. It's a play, and the door's swung shut on my head, so it's begun already.
"Not Before the Bishop, a Farce." It's nearly all stage directions. Page nine just says "Run."
{companion == "pip":
  Pip: Why does he take them off? Does it say? It doesn't say!
- else:
  Maud: It's the hardest thing in the trunk. In a tragedy, if you're late, it's a pause.
}
* [Read a bit out.]
  "Curate: I can explain. (He cannot.)" That's the whole of act two.
* [Count the doors.]
  Four. And a window, and a chest, and something called "the other chest".
- -> DONE

=== casting ===
# on: production
# when: play = not_before_the_bishop, step = cast
# speaker: Woodcutter
# title: Two bishops
Odo: I'm the Bishop. I have the figure for it, and I've paid for the figure.
Wren: Played a bishop at Culver. Stood still, and let them run into me.
Odo: She hasn't the presence. She hasn't the frontage.
Wren: He'll add jokes.
{companion == "pip":
  Pip: Could they both do it? One on top of the other? He'd be ever so tall!
- else:
  Maud: One will get laughs and the other will get the play. It's your name on the bill.
}
* [Odo is the Bishop.]
  ~ give_part("odo")
  Odo: Bless you. That one's free.
  Wren: Right.
* [Wren is the Bishop.]
  ~ give_part("wren")
  Wren: Thank you.
  Odo: I see. No, I quite see. I'll send in my account for the gaiters.
- -> DONE

=== minds ===
# on: production
# when: play = not_before_the_bishop, step = minds
# speaker: Woodcutter
# title: No hard feelings
{star == "odo":
  Wren's sitting in the back row, with her coat on, splicing a rope that wasn't broken.
  Wren: Don't mind. Only I'd worked out how he sits down. Took me a week.
- else:
  Odo's put up a notice: "Bishops, Advice To, 2d." He's standing under it, not looking at me.
  Odo: I'd had the ring made. It's only a curtain ring, but it's been kissed. I was breaking it in.
}
* [Ask for help with the door slams. They need an artist.]
  ~ make_amends(12)
  ~ review(1, "The slamming of the doors, by an unseen hand, was the wittiest thing in the piece.")
  {star == "odo":
    Wren: Four doors. Each a different note. Yes. Could do something with that.
  - else:
    Odo: Per slam? No. No, I'll do it for the lot. I've a great deal of slam in me just now.
  }
* [Say that it's only a play.]
  ~ review(-1, "One felt that somebody behind the scenes was not on speaking terms with the rest.")
  {star == "odo":
    Wren: Only a play. I'll remember that. It'll be a comfort.
  - else:
    Odo: And it's only a friendship. I'd had it valued, that's all.
  }
- -> DONE

=== job_doors ===
# on: production
# when: play = not_before_the_bishop, step = job, job = doors
# speaker: Woodcutter
# title: The doors
{
- way == "hung":
  Four doors, and each one shuts like the end of an argument.
- way == "gate":
  It's a gate. It says "Bull" on it. It shuts by itself, about a minute later.
- else:
  I've run a cord through, so that shutting one opens the next. I've been round twice, and I can't stop.
}
Tam: Which way should they open? It says here the Bishop's behind one. Does he know?
* [Inwards.]
  Tam: So you fall into the room? Good. Shall I put something there for you to fall in?
* [Outwards, on to the Bishop.]
  Tam: Every time? Should we pad him, or does he come padded?
- -> DONE

=== job_trousers ===
# on: production
# when: play = not_before_the_bishop, step = job, job = trousers
# speaker: Woodcutter
# title: The trousers
{
- way == "tailored":
  One thread holds the lot. I sneezed, trying them on, and they were across the room.
- way == "sheet":
  I look as if I've died. It'll be hard to be embarrassed in.
- else:
  Odo: It belonged to a waiter who left in a hurry. It's used to running.
}
{companion == "pip":
  Pip: What have you got on under? Is it a surprise? Is it for me too?
- else:
  Maud: And underneath? The house will want to know, and they'll be finding out.
}
* [Spots.]
  Big red ones. I've done them with a cork.
* [Plain, with a darn.]
  It's sadder. I think it'll be funnier for being sadder.
- -> DONE

=== job_trifle ===
# on: production
# when: play = not_before_the_bishop, step = job, job = trifle
# speaker: Woodcutter
# title: The trifle
{
- way == "real":
  It's three layers. It wobbles if you think about it.
- way == "mud":
  I've put a daisy on top. Something's pulled it under.
- else:
  It's foamed up over the bowl. It's good for bruises, which will save time.
}
Tam: Do we need one for every rehearsal? Who has the ones that have been sat in?
* [The company can eat them.]
  Tam: Round the edge? I don't mind. It's the most I've ever been paid.
* [We'll mime it until the night.]
  Tam: So nobody knows what'll happen? Isn't that called an experiment?
- -> DONE

=== job_chest ===
# on: production
# when: play = not_before_the_bishop, step = job, job = chest
# speaker: Woodcutter
# title: The other chest
{
- way == "moose":
  Tam: It's up! In one go! Did you know Odo was still in it?
- way == "beaver":
  Tam: It's a lot lighter now. Is it still a chest, if it's only the corner?
- else:
  Tam: The carrier got it halfway before you bit him. Does it matter that it's flat?
}
{companion == "pip":
  Pip: You did it with your face! I do everything with my face!
- else:
  Maud: That's the heavy work. Now put yourself away tidily, and have something to eat.
}
* [Take a bow.]
  Tam: Mind the ceiling! Oh. Well, we wanted a skylight, didn't we?
* [Get in the chest.]
  Tam: Are you hiding, or stuck? Shall I come back when you're smaller?
- -> DONE

=== rehearsal ===
# on: production
# when: play = not_before_the_bishop, step = rehearsal
# speaker: Woodcutter
# title: By numbers
We're doing the chase at walking pace, counting. On seven I go in the cupboard, and on eight the Bishop comes out of it.
{star == "odo":
  Odo: I thought on eight I might say, "Room for one more inside?" And wink.
- else:
  Wren: We've both been in the cupboard since six. It's not unpleasant. But it's wrong.
}
Tam: I've been on eleven for ages. Is anybody coming?
* [Drill it until nobody can think.]
  ~ review(1, "The chase went like a clock, and was as little aware of being funny.")
  Sixty times. I went through a door in my sleep last night, and I live in a tent.
* [Leave it loose, to keep it fresh.]
  ~ review(-1, "In the chase the pursuers twice overtook the pursued, and had to wait.")
  We've done it once, and all ended up outside. It was very fresh.
- -> DONE

=== trouble_of_its_own ===
# on: production
# when: play = not_before_the_bishop, step = trouble, made.doors = gate
# speaker: Woodcutter
# title: Bull
There's a bull in the stalls. It's his gate. He's followed it.
He isn't doing anything. He's just standing on the other side of it, as he always has.
{companion == "pip":
  Pip: He misses his gate! It's the only thing he's ever been behind!
- else:
  Maud: He'll have to be in it or out of it. I won't have him hovering.
}
* [Write him in, as the Archdeacon.]
  ~ review(2, "The Archdeacon, who had no lines, dominated every scene.")
  We've put a collar on him. I've never seen anyone take to the Church so fast.
* [Lead him home every night.]
  ~ review(-1, "The Curate seemed tired, and smelt of cattle.")
  It's three miles. He's generally back before I am.
- -> DONE

=== trouble ===
# on: production
# when: play = not_before_the_bishop, step = trouble
# speaker: Woodcutter
# title: Quick work
{star == "odo":
  Somebody's oiled the hinges. Every door's as quiet as a nun. There's an oil can in the back row, with a ferry rope round it.
  Wren: They squeaked. Thought it'd help. Didn't think very hard.
- else:
  Somebody's put a penny slot on every door. You can't get through without change.
  Odo: It's a pilot scheme. I had time on my hands, not being a bishop.
}
We're about to open, and a farce is nothing without its doors.
* [Use it. Play the whole chase that way.]
  ~ review(1, "The business with the doors was new to us, and we have seen a great many doors.")
  {star == "odo":
    We're all creeping now. It's much worse, not hearing him come.
  - else:
    I have to borrow a penny off the Bishop to escape from him. It's the best thing in it.
  }
* [Put it all back as it was.]
  {star == "odo":
    I've been up all night with a wet rag, rusting.
  - else:
    I've had the slots off. There was fourpence in them, and all of it mine.
  }
- -> DONE

=== scene_one ===
# on: stage
# play: not_before_the_bishop
# act: 1
# scene: 1
# cast: Curate, Bishop, Maid
# when: first_night = not_before_the_bishop
# title: The Bishop Is Early
Curate: There. Ten minutes with the flat iron, and they'll be dry. Nobody calls at four. # animation: curtain # set: parlour # prop: tailcoat, robes, overalls
Maid: Please, sir, there's a Bishop on the step. Shall I say you're not decent, or let him find out?
Curate: He's not due until Friday!
{star == "odo":
  Bishop: I came early, to avoid the expense of being expected. # animation: enter
- else:
  Bishop: It is Friday. # animation: enter
}
{not fact("made_well.doors"):
  Bishop: I let myself in. I hope that the bull will not get out.
}
* [Get behind the table, and stay there.]
  ~ review(1, "The Curate's first ten minutes behind the table were a model of quiet agony.")
  Curate: Forgive my not rising, my lord. I have taken a vow.
  Bishop: Then I shall come round to you.
  Curate: It's a vow about that, too.
* [Brazen it out.]
  Curate: It is how they dress in the early Church, my lord. I've been reading it up.
  Bishop: With spots?
  Curate: In Antioch.
- Maid: Sir, you know you said to take them off the fire when they were done? How done?
{hunger_pct <= 60:
  Bishop: What is that growling? Have you a dog, or is it under the table with you?
}
{might == "mighty":
  Bishop: You have remarkable calves, for a Low Churchman.
}
{last_beast == "goose":
  Curate: My lord, I can ex-HONK. I can explain.
}
Bishop: I have come about the living at Much Harbury. It needs a man with nothing to hide. Walk with me in the garden.
* [Faint.]
  ~ review(-1, "The Curate fainted, and the play, for some minutes, did likewise.")
  Maid: He's gone under the table, my lord. Shall I lay it, so it looks on purpose?
* [Suggest that the Bishop change out of his wet things.]
  ~ review(1, "The theft of the Bishop's own trousers was greeted with a sort of howl.")
  Bishop: They are not wet.
  Maid: Oh, my lord, the jug! How could I? Shall I do it again, to see?
- Bishop: I shall step into this cupboard and consider your future. # animation: curtain # sound: applause
-> DONE

=== scene_two ===
# on: stage
# play: not_before_the_bishop
# act: 1
# scene: 2
# cast: Curate, Bishop, Maid
# when: first_night = not_before_the_bishop
# title: Everybody Is in the Cupboard
Maid: Sir, I've put the Bishop in the cupboard, the trousers in the oven and the trifle on the chair. Was that the order? # animation: curtain # set: parlour # prop: tailcoat, robes, overalls
Curate: Which chair?
{star == "odo":
  Bishop: This one. I should say it was a four-egg trifle, and I have had the benefit of all four.
- else:
  Bishop: This one. # wait: 2
}
{fact("made.trifle") == "mud":
  Bishop: Something in it is moving.
}
{fact("visits_from.goat") > 0:
  Maid: And please, sir, there's a goat in the audience, and she's had the left leg.
}
Curate: Then there is one pair between the two of us, and Mrs Proudfoot is coming up the drive.
* [Take a leg each.]
  ~ review(1, "The Bishop and the Curate, in one pair of trousers, received a lady; we do not expect to see better.")
  Bishop: On the word, the middle leg. Now.
  Maid: Oh, you do look united! Shall I show her in?
* [Run.]
  Curate: You take that door, and I'll take this, and we shall never meet again!
  Bishop: Good afternoon.
  Curate: How did you get in the chest?
- Maid: She's gone away, sir. She looked through the window, and she's become a Methodist.
Bishop: Young man, I have sat in many things in the course of my ministry. You have not once told me the truth.
* [Tell him the truth.]
  ~ review(1, "The last confession was simply spoken, and the house was surprised to find itself touched.")
  Curate: I've only the one pair, my lord. I washed them because you were coming.
  Bishop: I had only the one until I was fifty. Take Much Harbury. It has a very high pulpit.
* [Tell him one more.]
  ~ review(-1, "The play ended on a lie too many, and we could not follow it.")
  Curate: I am not the Curate. I am his sister.
  Bishop: Then I shall come back on Friday. Which is today. I am going to lie down.
- Maid: Sir? They're done. # animation: curtain # sound: applause
-> DONE

=== notice ===
# on: production
# when: play = not_before_the_bishop, step = verdict
# speaker: Woodcutter
# title: The notice
{
- verdict == "flop":
  "Not Before the Bishop, and, we hope, not after." They laughed twice, and once was when the curtain stuck.
  Tam: But a man's written to ask if we do weddings. He says he wants his daughter put off. Is that a booking?
- verdict == "mixed":
  "A good deal of running, some of it to a purpose." That's fair. I've a bruise for every word.
- verdict == "hit":
  "We laughed until we were spoken to." They've put it on the front, above the price of oats.
- else:
  "A man in the third row had to be carried out, and asked to be carried in again." The real Bishop's written. He wants to know who told us.
}
{praise != "":
  "{praise}" # id: not_before_the_bishop.praise
}
{blame != "":
  "{blame}" # id: not_before_the_bishop.blame
}
{companion == "pip":
  Pip: I laughed so much my head came loose! It's all right, it does that!
- else:
  Maud: A farce is a tragedy at twice the speed. You may now walk for a week.
}
* [Keep the trousers.]
  I'll have them for best. I'll just have to be careful about sneezing.
* [Burn the trousers.]
  It's what they'd have wanted. They were halfway there.
- -> DONE
