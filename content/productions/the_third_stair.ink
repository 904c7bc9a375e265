// The Third Stair. A ghost story. A stair creaks, and an hour later somebody treads on it.
INCLUDE heartwood.ink

=== found ===
# on: production
# when: play = the_third_stair, step = found
# speaker: Woodcutter
# title: Face down
There's a script on the shelf, with a stone on top. The last page has been sewn shut.
It's called "The Third Stair". There's no ghost in the list of characters. I've looked twice.
{companion == "pip":
  Pip: It's only paper. Why's it colder than the other paper?
- else:
  Maud: We did it once, at Cray. Nobody clapped. They just went home in groups.
}
* [Unpick the last page.]
  There's one line on it. I'll tell you on the night. I'd like to be outdoors now.
* [Put the stone in my pocket, too.]
  It can go back on top, between rehearsals.
- -> DONE

=== casting ===
# on: production
# when: play = the_third_stair, step = cast
# speaker: Woodcutter
# title: Who keeps the house
Wren: The Landlady. She knows, and doesn't say. I've had the practice.
Tam: But wouldn't it be worse if she was small? If you opened the door and had to look down?
Wren: It would, yes.
Tam: Was I meant to win that? I didn't mean to. Can I still have it?
{companion == "pip":
  Pip: I don't want either of them to. Can it be a nice lady?
- else:
  Maud: Wren will chill them. Tam will keep them awake for a month.
}
* [Wren keeps the house.]
  ~ give_part("wren")
  Tam: That's right, isn't it? That's what I'd have done. Is it all right if I go and stand somewhere?
* [Tam keeps the house.]
  ~ give_part("tam")
  Wren: Good choice. Hate it. Good choice.
- -> DONE

=== minds ===
# on: production
# when: play = the_third_stair, step = minds
# speaker: Woodcutter
# title: In the dark
{star == "wren":
  Tam's under the stage. I can see one eye, through a knot hole.
  Tam: I'm not sulking, am I? I thought it might feel like this. I've only ever not had parts that nobody offered.
- else:
  Wren's been sitting in her boat, six feet from the bank. She's only come in to say something.
  Wren: First time I've lost a part to someone better. Before, it was always somebody's niece.
}
* [The stair has to be played by someone. It's the title role.]
  ~ make_amends(12)
  ~ review(1, "The stair itself was played from beneath, with a delicacy that we felt in our teeth.")
  {star == "wren":
    Tam: From under here? With a wet cork? Can it have a different creak for each of them?
  - else:
    Wren: A rowlock and a bit of rosin. Could make that weep. All right.
  }
* [Leave them to get over it.]
  ~ review(-1, "The creak was supplied by whoever was nearest, and once said ‘Creak.’")
  {star == "wren":
    The eye's gone away. I preferred it there.
  - else:
    She's gone back, and let out another yard of rope.
  }
- -> DONE

=== job_stair ===
# on: production
# when: play = the_third_stair, step = job, job = stair
# speaker: Woodcutter
# title: The staircase
{
- way == "built":
  I've made each tread a bit narrower than the last. It looks a very long way to bed.
- way == "chair":
  I'll have to get on it three times.
- else:
  I've worn a hollow in the rail, where a hand would go. I didn't plan it. It's smaller than mine.
}
Odo: What's at the top? For the inventory.
* [Nothing. It just stops.]
  Odo: I'll put "Nothing, one." I wish you hadn't said it like that.
* [A pair of slippers, facing down.]
  Odo: Whose? No. Don't. I'll put "Sundries".
- -> DONE

=== job_clock ===
# on: production
# when: play = the_third_stair, step = job, job = clock
# speaker: Woodcutter
# title: The clock
{
- way == "made":
  It goes. It's got a limp, so every second tick's a bit late, and you lean.
- way == "sun":
  It's come out rather cheerful.
- else:
  I hit the bell once, to try it. The birds haven't started again yet.
}
{companion == "pip":
  Pip: Does it go bong? Tell me before it goes bong.
- else:
  Maud: Does it strike, at the end? The book doesn't say.
}
* [It strikes.]
  One stroke. I'll have to not be holding anything.
* [It draws breath to, and doesn't.]
  That little whirr, and then nothing. I've frightened myself.
- -> DONE

=== job_candles ===
# on: production
# when: play = the_third_stair, step = job, job = candles
# speaker: Woodcutter
# title: The light
{
- way == "dipped":
  It burns with a little blue hood on. Everybody looks three days drowned.
- way == "daylight":
  It'll save on wax. There's a nice view.
- else:
  Fifty-one minutes and a half. I've cut it so that it dies on the full stop.
}
Odo: I could sell them little candles of their own, going out. For the walk home.
* [Do.]
  Odo: Penny each on the way in. Shilling each on the way out.
* [No. Let them walk in the dark.]
  Odo: That's cruelty without profit. I don't understand artists.
- -> DONE

=== job_draught ===
# on: production
# when: play = the_third_stair, step = job, job = draught
# speaker: Woodcutter
# title: The cold breath
{
- way == "goose":
  Odo: What was that? That wasn't you. You're over there. Oh, it was you. I've swallowed a sixpence.
- way == "moose":
  Odo: It's more of a damp than a chill. And one can see the antlers.
- else:
  Odo: It sounds like somebody beating a carpet. It's the least haunted I've ever felt.
}
{companion == "pip":
  Pip: I knew it was you, and I still went behind the bucket.
- else:
  Maud: That's the effect. You'll have to remember it from the inside, on the night.
}
* [Do it again, behind Odo.]
  Odo: I'm putting that on your bill.
* [Go and stand in the dark for a bit.]
  Odo: Are you still there? Say something. No, don't.
- -> DONE

=== rehearsal ===
# on: production
# when: play = the_third_stair, step = rehearsal
# speaker: Woodcutter
# title: The pause
There's a place where the stair creaks and we all just listen. The book says "As long as can be borne."
Odo: I can bear about four seconds. After that I start pricing the furniture.
{star == "wren":
  Wren: I can do a day.
- else:
  Tam: Is it over? Was that it? Sorry. Shall we start the silence again?
}
* [Hold it for a full minute.]
  ~ review(1, "There was a silence in the first scene that we are still, in a sense, sitting in.")
  At forty seconds somebody's stomach went, and we all screamed.
* [Keep it short, in case they get restless.]
  ~ review(-1, "The pauses were hurried, as though the house had a train to catch.")
  It's brisker. It's more like a play about a loose board.
- -> DONE

=== trouble_of_its_own ===
# on: production
# when: play = the_third_stair, step = trouble, real.season = winter
# speaker: Woodcutter
# title: Cold enough
It's so cold in the theatre that you can see everybody's breath. That's all to the good.
But at the run-through there were four lots of breath, and three of us.
{companion == "pip":
  Pip: It was over by the stair. It was breathing in when we breathed out.
- else:
  Maud: It'll be a pipe. We haven't any pipes, but it'll be one.
}
* [Leave room for it, and say nothing.]
  ~ review(2, "We should like to know who played the fourth part, which is not in the programme.")
  We've all moved down a bit. It seems to know the moves.
* [Light braziers until it goes.]
  ~ review(-1, "The house was so well warmed that several people slept.")
  It's gone. So has the shiver. It's like being haunted in a bakery.
- -> DONE

=== trouble ===
# on: production
# when: play = the_third_stair, step = trouble
# speaker: Woodcutter
# title: Nerves
Odo won't go on. He's fine in the daytime, but he's read the last page.
Odo: It's not fear. It's a commercial judgement. I've made it from inside this hamper.
{star == "wren":
  Tam: I could hold his hand, from under the stage? Through the hole? Or would that be worse?
- else:
  Wren: Could tie a line to him. Give it a tug now and then, so he knows there's a bank.
}
* [Let him play it as frightened as he is.]
  ~ review(1, "The Doctor's terror was the most lifelike that we have seen, and continued in the bar.")
  Odo: You mean I needn't act? I can just stand there and have it?
* [Give him a large cordial first.]
  ~ review(-1, "The Doctor was in high spirits, and twice addressed the ghost as ‘old son’.")
  Odo: That's better. That's much better. What ghost? Bring him here, I'll sell him something.
- -> DONE

=== scene_one ===
# on: stage
# play: the_third_stair
# act: 1
# scene: 1
# cast: Lodger, Landlady, Doctor
# when: first_night = the_third_stair
# title: An Hour Early
Landlady: It is seven shillings, with breakfast. There is only one thing. You will hear the third stair. # animation: curtain # set: parlour # prop: tweeds, sheet, white_coat
Lodger: I don't mind a creak.
{star == "wren":
  Landlady: It creaks before. About an hour. Then you come and tread on it, and it makes no sound.
- else:
  Landlady: It creaks first, you see? And then an hour after, somebody treads on it? It's never been wrong.
}
{fact("made.stair") == "chair":
  Lodger: That is a chair. But I take your meaning.
}
Doctor: Old timber. It warms, it cools. I have lodged here nine years and I have explained it every night. # sound: knock
Landlady: There. That will be you, going up to bed at ten.
* [Resolve to stay downstairs, and prove it wrong.]
  ~ review(1, "The Lodger's hour in the armchair, not going to bed, was almost more than we could watch.")
  Lodger: I shall sit here until five past. There. What can it do?
  Doctor: I tried that. At ten there was a cry from my room, and I ran up. It was the cat. We have no cat.
* [Go up at once, to have it over.]
  Lodger: One. Two. I have stepped over it.
  Landlady: Yes. You will have forgotten your book, about ten.
-
{hunger_pct <= 60:
  Doctor: That was not the stair. That was the Lodger, who has not dined.
}
{might == "mighty":
  Landlady: It creaked very loud. I ought to have known you would be a large person.
}
{last_beast == "goose":
  Landlady: You have a feather in your hair. We have not kept geese since it happened.
}
Lodger: Then it's only a sort of clock. It is rather convenient. # sound: knock
Doctor: That's mine. I go up at five past. # sound: knock
Landlady: And mine. # wait: 2
Lodger: That's all of us, then. # sound: knock # wait: 2
* [Ask who else lives here.]
  Landlady: Nobody.
  Doctor: Then nobody is going upstairs at a quarter past ten.
* [Laugh.]
  ~ review(-1, "The Lodger laughed at the fourth creak, and the house, being let off, laughed too.")
  Doctor: Yes. Ha. It is cooling very fast tonight.
- Landlady: I had better air another bed. # animation: curtain # sound: applause
-> DONE

=== scene_two ===
# on: stage
# play: the_third_stair
# act: 1
# scene: 2
# cast: Lodger, Landlady, Doctor
# when: first_night = the_third_stair
# title: A Quarter Past Ten
Doctor: I have bolted the front door and the back. It is fourteen minutes past. # animation: curtain # set: parlour # prop: tweeds, sheet, white_coat
Lodger: We've all been up and come down again. So that's our three used.
{star == "wren":
  Landlady: It was a light step. I knew it. I have been hearing it for twenty years, and it has never come.
- else:
  Landlady: Didn't you think it was a light step? Like someone who didn't want to wake me? It creaks every night. It's only that nobody's come yet.
}
Lodger: But you said it was an hour.
Landlady: I said about.
{fact("visits_from.ghost") > 0:
  Doctor: There is a lady in grey in the audience who keeps nodding.
}
* [Unbolt the door.]
  ~ review(1, "When the bolt was drawn, a woman near us said ‘Oh, don't,’ quite quietly.")
  Lodger: If somebody has been twenty years on the way, they oughtn't to have to knock.
  Doctor: There's no one. There's only the path, and it's wet in patches. # sound: wind
* [Take up the stair with a crowbar.]
  ~ review(-1, "The mystery was attacked with a crowbar, and did not survive.")
  Lodger: There. It's a board. There's nothing under it but a marble.
  Landlady: That is his.
- Doctor: The quarter. There. Nothing has happened, as I have always maintained. # wait: 2
Doctor: It has not creaked for me. It should have creaked by now, for when I go up again.
Lodger: Nor for me.
* [Ask the Landlady what that means.]
  Landlady: Only that neither of you will be going up.
  Landlady: I expect you will be called away. I should think it is that.
* [Say the last line, as it is written.]
  ~ review(1, "Of the last line we shall say nothing, except that we have since moved our bed downstairs.")
  Lodger: Mother, I did try to be quiet. # voice: whisper # wait: 2
  Landlady: I know you did. Mind the third.
- Doctor: Who has put out the candle? # animation: curtain # sound: applause
-> DONE

=== notice ===
# on: production
# when: play = the_third_stair, step = verdict
# speaker: Woodcutter
# title: The notice
{
- verdict == "flop":
  "We have been more alarmed by a hat." A child in the front row's written in, offering to help.
  Odo: But there's a man wants it for his hotel, to show the guests there's nothing in it. I've said we'll be just as bad.
- verdict == "mixed":
  "It gave us a turn, though not a whole one." They say they looked behind the door, but only the once.
- verdict == "hit":
  "Sallow went home arm in arm, including persons who are not on speaking terms."
- else:
  "The chandler has sold out." That's all it says, at the top, with a black line round.
}
{praise != "":
  "{praise}" # id: the_third_stair.praise
}
{blame != "":
  "{blame}" # id: the_third_stair.blame
}
{companion == "pip":
  Pip: I had my eyes shut, so I only heard it. That was a mistake.
- else:
  Maud: Nobody clapped for eleven seconds. I'd sooner have that than flowers.
}
* [Put the stone back on the script.]
  And another on top of that one.
* [Mend the third stair.]
  I've put six nails in it. It creaked when I was on the way with the hammer.
- -> DONE
