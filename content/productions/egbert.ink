// Egbert, or the Triumph of Drainage. A verse drama by Alderman Stoat, who is paying. It is very bad, and may be best done badly.
INCLUDE heartwood.ink

=== found ===
# on: production
# when: play = egbert, step = found
# speaker: Woodcutter
# title: By a local author
It's four hundred pages, and the stream's backed up behind it for half a mile.
"Egbert, or the Triumph of Drainage. A Tragedy, by Alderman J. Stoat." There's a cheque pinned on.
"O Sewer! Thou that underneath dost go, and takest what we do not wish to know."
{companion == "pip":
  Pip: Is it good? It rhymes! Oh. Is it not? Then we should do it really, really badly, so it matches!
- else:
  Maud: It's the worst thing I ever heard. Read me some more. If we do it well it'll only be dull, you know. It wants doing badly, with love.
}
* [Read a bit more.]
  "The gradient was one in forty-two. He wept, as any engineer would do."
* [Look at the cheque.]
  It's a good cheque. It's the best thing he's written.
- -> DONE

=== casting ===
# on: production
# when: play = egbert, step = cast
# speaker: Woodcutter
# title: The Spirit of Bad Smells
Odo: Miasma has ninety lines, and is the only one who doesn't mention pipes. I'll take her.
Wren: Spent my life being good in things. Like to be terrible, once. Really let go.
Tam: I'm Hygiene. What does she want? Is it just for everybody to wash?
{companion == "pip":
  Pip: They're both being so nice about wanting to be a smell!
- else:
  Maud: Odo will be bad by nature and Wren by art. I couldn't choose.
}
* [Odo is Miasma.]
  ~ give_part("odo")
  Wren: Passed over for a stink. That's a new low. Quite interesting.
* [Wren is Miasma.]
  ~ give_part("wren")
  Odo: I'm not bad enough? I've never been so insulted, and I can't work out which way.
- -> DONE

=== minds ===
# on: production
# when: play = egbert, step = minds
# speaker: Woodcutter
# title: Not bad enough
{star == "odo":
  Wren's been going about being dreadful at things, to show me. She's just said "Good morning" with gestures.
  Wren: Could have rolled my eyes. Can do them separately.
- else:
  Odo's sent me his old notices. He's underlined "lamentable" in three of them.
  Odo: "A performance to be endured." That's the Courier. I didn't get that by influence.
}
* [Somebody has to sit by the author, and keep him happy.]
  ~ make_amends(12)
  ~ review(1, "The author was told throughout that the laughter was a local way of weeping, and had a wonderful evening.")
  {star == "odo":
    Wren: Two hours, straight face, next to him. That's the hardest part in it. Thank you.
  - else:
    Odo: Alone with a man who writes cheques? I forgive you everything.
  }
* [Say that they were just too good.]
  ~ review(-1, "The author, left to himself, stood up in the second scene and explained it.")
  {star == "odo":
    Wren: Don't be kind. It's not that sort of play.
  - else:
    Odo: There's no need to be offensive.
  }
- -> DONE

=== job_sewer ===
# on: production
# when: play = egbert, step = job, job = sewer
# speaker: Woodcutter
# title: The Great Sewer
{
- way == "worse":
  It's meant to be a pipe. It's come out with a sort of face.
- way == "proper":
  It's exactly like a sewer. I don't know what else I expected.
- else:
  It takes real skill. There's one peg, and it's tied to Egbert's sword.
}
Tam: It says real water comes out. Should it?
* [Yes, but late.]
  Tam: During the love scene? How late is too late? Is there no such thing?
* [No. A blue ribbon, on a stick.]
  Tam: Can they see my hand? Should they see more of it?
- -> DONE

=== job_armour ===
# on: production
# when: play = egbert, step = job, job = armour
# speaker: Woodcutter
# title: Egbert's armour
{
- way == "straw":
  It rustles when I'm noble.
- way == "good":
  It suits me. That's going to be a problem.
- else:
  I can't see, and my knees bend the wrong way. It's a gift.
}
{companion == "pip":
  Pip: It says a beard! Can it be on a string?
- else:
  Maud: There's a beard specified. "Flowing."
}
* [Hook it over one ear.]
  It'll go during the oath. I can feel it wanting to.
* [Paint it on.]
  It'll flow when I get hot.
- -> DONE

=== job_cuts ===
# on: production
# when: play = egbert, step = job, job = cuts
# speaker: Woodcutter
# title: The cuts
{
- way == "shuffle":
  We've kept every seventh page. It's got a dreamlike quality.
- way == "careful":
  It makes sense now. It's about drains.
- else:
  I've ranked all nine thousand. It's like a very rich cake.
}
Tam: Can we keep "Her eyes were like two manholes in the snow"?
* [It's the heart of the piece.]
  Tam: Should I open them wider when you say it? Or lift the lids?
* [Say it twice.]
  Tam: Once for each eye?
- -> DONE

=== job_flood ===
# on: production
# when: play = egbert, step = job, job = flood
# speaker: Woodcutter
# title: The Great Flood
{
- way == "moose":
  Tam: It's gone over the footlights! It's gone out of the door! Is that a fish?
- way == "beaver":
  Tam: It's all running away down a neat little gutter. Couldn't you help it? You couldn't, could you?
- else:
  Tam: Is that the wrath of the heavens? It's washing under its arms.
}
{companion == "pip":
  Pip: I'm all wet! Is this art?
- else:
  Maud: That's the stupidest thing I ever saw on a stage. Don't change a drop.
}
* [Shake myself dry.]
  Tam: Could you do that on the night? On the Alderman?
* [Stay in it.]
  Tam: Shall I bring the play over to you?
- -> DONE

=== rehearsal ===
# on: production
# when: play = egbert, step = rehearsal
# speaker: Woodcutter
# title: With a straight face
We can't get through it. Every time I say "Effluent, farewell", somebody has to go outside.
{star == "odo":
  Odo: I thought I might wink at them. To show we know.
- else:
  Wren: Mustn't let on we know. Moment we think it's funny, it isn't.
}
Tam: But is it sad, underneath? He really does love drains, doesn't he?
* [Play it as if it were the greatest play ever written.]
  ~ review(2, "It was acted with blazing sincerity, and we thought that we should die.")
  I've cried real tears on "culvert". I don't know what's happening to me.
* [Let them see that we're in on it.]
  ~ review(-1, "The actors smirked, and we began to feel for the author.")
  It's more comfortable. It's like laughing at someone's hat.
- -> DONE

=== trouble_of_its_own ===
# on: production
# when: play = egbert, step = trouble, made.sewer = proper
# speaker: Woodcutter
# title: It is getting good
Something awful's happened. With the proper sewer there, the second scene's started to work.
I got to the end of the speech about the outfall, and nobody laughed. Tam said "Oh."
{companion == "pip":
  Pip: I was interested! In the pipes! Help!
- else:
  Maud: It's turning mediocre. I've seen it take a show in a week.
}
* [Saw halfway through something.]
  ~ review(1, "There was a creak from the Great Sewer that kept hope alive.")
  I shan't say what. It'll be fresher if I forget.
* [Let it be as good as it can.]
  ~ review(-1, "For some ten minutes the piece was competent, and people looked at their watches.")
  It'll be a solid, thoughtful evening. I'm so sorry.
- -> DONE

=== trouble ===
# on: production
# when: play = egbert, step = trouble
# speaker: Woodcutter
# title: The author's mother
The Alderman's been to a rehearsal. He's small, and he had his hat on his knees.
He says the fever took four of his family, in Tanner's Row, the year before the drains came. He's been trying to say thank you for thirty years.
{star == "odo":
  Wren: Well. That's torn it.
- else:
  Odo: I wish he hadn't told us that. I was having such a nice time.
}
* [Do it just as badly, and read the four names at the end.]
  ~ review(2, "At the close four names were read, and a house that had been helpless for an hour stood up without being asked.")
  They'll laugh till they're wide open. Then it'll go in.
* [Take out everything that might get a laugh.]
  ~ review(-1, "The piece was given with great respect, and lasted, we understand, only two hours.")
  That leaves the gradients.
- -> DONE

=== scene_one ===
# on: stage
# play: egbert
# act: 1
# scene: 1
# cast: Egbert, Miasma, Hygiene
# when: first_night = egbert
# title: A Smell Arises
Hygiene: I am Hygiene. Mark me, and attend. I come before the start, and at the end. # animation: curtain # set: castle # prop: tabard, scales, sheet
Egbert: What ho! I am King Egbert. It is night. I sniff the air, and something is not right.
{star == "odo":
  Miasma: 'Tis I, Miasma, from the lower town! I rise at dusk, and get the people down! # animation: enter
- else:
  Miasma: 'Tis I! Mi-ASMA! Tremble, and inhale! I am the reason that the milk is stale! # animation: enter
}
{fact("made.armour") == "straw":
  Hygiene: My liege, a pony's eating at your back. Be resolute, and cover up the crack.
}
{hunger_pct <= 60:
  Egbert: That rumble was the thunder, or my fate. It was not anything I haven't ate.
}
{might == "mighty":
  Egbert: I draw my sword. I seem to have drawn, too, the scabbard, and a portion of the view.
}
{last_beast == "goose":
  Egbert: I'll never yield, though all the world should HONK. (I find there's nothing here that rhymes but "conk".)
}
* [Give the great speech everything I've got.]
  ~ review(1, "‘O Pipe! O hollow friend! O length of clay!’ We have had it worked on a cushion.")
  Egbert: O Pipe! O hollow friend! O length of clay! Thou hast two ends, and both of them are Away!
* [Mumble it, out of shame.]
  ~ review(-1, "Egbert could not be heard, and we had so wanted to.")
  Egbert: O pipe, and so on. Clay. Et cetera.
- Miasma: Thy nine-inch bore shall never conquer me!
Egbert: Then I shall go to twelve. Or one foot three.
Hygiene: He loves me, but he has not told me so. He's waiting for the Board to let him know.
* [Woo her, in the author's words.]
  ~ review(1, "The manholes in the snow were encored.")
  Egbert: Thine eyes are like two manholes in the snow. I long to lift them up, and go below.
* [Put in something better of my own.]
  ~ review(-1, "One line was rather beautiful, and was resented.")
  Egbert: I think of you whenever it has rained.
  Hygiene: That isn't it. I can't go on. It's strained.
- Miasma: I go! But I shall linger in the hall! # animation: curtain # sound: applause
-> DONE

=== scene_two ===
# on: stage
# play: egbert
# act: 1
# scene: 2
# cast: Egbert, Miasma, Hygiene
# when: first_night = egbert
# title: The Outfall
Hygiene: Nine years have passed. It does not seem so long. (The author here intended there a song.) # animation: curtain # set: castle # prop: tabard, scales, sheet
Egbert: The work is done. It runs from here to there. It cost eight thousand pounds, which I think fair.
{star == "odo":
  Miasma: I'm poorly, Egbert. I am getting faint. I used to be a stench, and now I ain't.
- else:
  Miasma: I die! I DIE! I dwindle! I disperse! I'm getting better! No! I'm getting worse!
}
{fact("visits_from.sweep") > 0:
  Hygiene: A sweep in row the third has raised his hand, to say that flues are also very grand.
}
* [Let her die for as long as she likes.]
  ~ review(1, "Miasma died for eleven minutes, and was twice brought back by the applause.")
  Miasma: Farewell. Farewell. Farewell. And, in a sense, farewell. (She dies.) And furthermore... (Goes hence.)
* [Finish her off with the plunger.]
  Egbert: Take that! And that! It's stuck. I'll leave it on.
  Miasma: It does not matter, Egbert. I am gone.
- Hygiene: But hark! The flood! It comes to test thy main! Oh, who'd have thought that there would be some rain? # sound: thunder
Egbert: It holds! It flows! But I have caught a chill, from standing in it, checking. I am ill.
* [Die down the manhole, by inches, still speaking.]
  ~ review(1, "Egbert's last words came from some way underground, and concerned the rates.")
  Egbert: Weep not. I go where all good things must go. By gravity. At two feet six of flow.
* [Get better.]
  ~ review(-1, "Egbert recovered, which nobody had asked for.")
  Egbert: But no, it's passing off. It was the ham.
- Hygiene: So wash your hands, and think of what you've seen. The End. By J. Stoat, Alderman. Keep clean. # animation: curtain # sound: applause
-> DONE

=== notice ===
# on: production
# when: play = egbert, step = verdict
# speaker: Woodcutter
# title: The notice
{
- verdict == "flop":
  "A sound and instructive piece." Oh, no. "Suitable for schools."
  Tam: The Water Board wants it for their dinner! Every year! Is that a punishment, or just what happens?
- verdict == "mixed":
  "Bad, but not, we felt, as bad as it could have been."
- verdict == "hit":
  "The worst play ever seen in this county. Go at once."
- else:
  "We did not know that anything could be so bad, or that we could be so happy." The Alderman's had it framed. He's only read the second half.
}
{praise != "":
  "{praise}" # id: egbert.praise
}
{blame != "":
  "{blame}" # id: egbert.blame
}
{companion == "pip":
  Pip: He's writing one about gas! Can we? Can we?
- else:
  Maud: He shook every hand in the company, and then washed. I'd do another of his tomorrow.
}
* [Write and thank him.]
  I've said that nobody who saw it will ever look at a drain the same way. It's true, too.
* [Cash the cheque.]
  He's put "For Art" on the back, and then "(Drainage)".
- -> DONE
