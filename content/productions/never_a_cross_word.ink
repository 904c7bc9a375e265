// Never a Cross Word. A fairy tale with puppets, into which the puppeteers' quarrel keeps getting.
INCLUDE heartwood.ink

=== found ===
# on: production
# when: play = never_a_cross_word, step = found
# speaker: Woodcutter
# title: A box of heads
There's a hatbox here, with three small faces looking out of it. They've no bodies left.
The script's underneath. "Never a Cross Word, a Tale for Good Children."
A Witch and a Dragon are the best friends in the world. He lights the Baker's oven, and she does his back.
Then his fire goes out, because there's something stuck in his throat.
It'll make a nice change. We've all been a bit short with each other, since the jigsaw.
It had two thousand pieces, mostly sky. We were five months at it, and we'd saved the last piece.
We went to fetch the cake. When we came back, Odo had put it in.
{companion == "pip":
  Pip: But that's all forgotten! Everybody keeps saying so! Every day!
- else:
  Maud: So you propose to shut them in a box, with dolls to hit each other with.
}
* [Try the Baker's head on my finger.]
  "Good morning, children! I'm not upset at all!"
  That's odd. It's only "Good morning" in the script.
* [Put the lid back on for a moment.]
  I've opened it again. The Witch and the Dragon have rolled to opposite sides.
  I expect it's how I was carrying it.
- -> DONE

=== casting ===
# on: production
# when: play = never_a_cross_word, step = cast
# speaker: Woodcutter
# title: The Witch
Odo's the Dragon, and I'm the Baker. That leaves the Dragon's dearest friend.
Tam: Can I? I did all the sky, didn't I? So I'm used to working hard for nothing?
Wren: I'll do it. Did the edges. Know how to keep things in.
Odo: If this is about a certain piece of cardboard, I saw a gap and I filled it.
Wren: Who mentioned it?
Tam: Does the Witch have a stick? How hard is it?
{companion == "pip":
  Pip: They both want to be his best friend! Isn't that nice? Why is it so cold?
- else:
  Maud: The child will ask him things, and the woman won't. I don't know which I'd dread more.
}
* [Tam is the Witch.]
  ~ give_part("tam")
  Tam: Hello, dear Dragon! Have you finished anything lately?
  Wren: Fine. Used to being left out at the end.
* [Wren is the Witch.]
  ~ give_part("wren")
  Wren: Dear old Dragon. Dear, dear old Dragon. # wait: 1
  Tam: So that's two things I nearly got to do?
- -> DONE

=== minds ===
# on: production
# when: play = never_a_cross_word, step = minds
# speaker: Woodcutter
# title: A sock
{star == "tam":
  Wren's quite happy about the casting. She's come to say so, with a sock on her hand.
  Wren: Don't mind a bit. Sock thinks it's a disgrace.
  Wren: Sock says, all those years a leading lady. Hush, sock.
- else:
  Tam's quite happy about the casting, and has come to say so, wearing a sock on one hand.
  Tam: I don't mind at all. But the sock wants to know, was it my voice?
  Tam: And it says, is it always going to be nearly? I've told it not to ask.
}
It's a grey one, with a darn for an eye. I find I can't meet it.
It's got more go in it than anything in the hatbox.
There's no sock in the story. But there's a hole in the booth, low down, about that size.
* [Offer the sock a part, as a Worm who says what it thinks.]
  ~ make_amends(12)
  ~ review(1, "A Worm looked out from time to time and said ‘Likely.’ The children would have died for it.")
  {star == "tam":
    Wren: Have to ask it. # wait: 1
    Wren: Wants its name on the bill. Above the Dragon.
  - else:
    Tam: Anything it thinks? Without putting its hand up?
    Tam: It's gone shy. Can it tell you in the morning that it's yes?
  }
* [Say that I don't discuss casting with laundry.]
  ~ review(-1, "A sock watched the whole performance from the side, and put everybody off.")
  {star == "tam":
    Wren: Quite right. Come along, sock.
  - else:
    Tam: No, of course. Shall I take it away?
  }
  It looked back at me, all the way down the path.
- -> DONE

=== job_booth ===
# on: production
# when: play = never_a_cross_word, step = job, job = booth
# speaker: Woodcutter
# title: The booth
{
- way == "striped":
  It's red and white, with a little gable. There's room inside for three people who get on.
- way == "sheet":
  It's a sheet over a clothes horse. It hides us right up to the ribs.
- else:
  I've built it with a shelf each, and a plank between. It's how you'd house ferrets.
}
We've knelt down in it, with our arms up. You can't look at anything but each other.
Odo: There is an elbow in my ear, and I think it's being kept there.
{star == "tam":
  Tam: Is it? Is there a gap? Didn't I just see it and fill it?
- else:
  Wren: Saw a gap. Filled it.
}
Up above, the Witch and the Dragon are having a hug. It's creaking.
{companion == "pip":
  Pip: It looks lovely from outside! Why is the bottom half swearing?
- else:
  Maud: Sweetness above and murder below. It's any theatre, only smaller.
}
* [Kneel in the middle, between them.]
  Now I've an elbow in each ear. They're passing things along through me.
  Odo: Kindly give that back to the Witch, with my compliments.
* [Chalk a line down the floor.]
  Odo: My side is smaller.
  I've measured, and it's the same. He says it's smaller in tone.
- -> DONE

=== job_puppets ===
# on: production
# when: play = never_a_cross_word, step = job, job = puppets
# speaker: Woodcutter
# title: The puppets
{
- way == "carved":
  I've given them limewood hands and proper clothes, and touched up the faces.
- way == "potatoes":
  The old heads wouldn't stay on, so I've used potatoes. They've a lot of eyes.
- else:
  I know where the joints go in people, so I've put them in these. The Dragon can shrug.
}
I didn't mean anything by it. I was thinking of other things while I worked.
Odo: Why has the Dragon got my chin?
It's just a chin. Dragons have them.
Odo: And a sly look, as of one who has just put something in somewhere?
Wren: Speaking likeness. Who's the Baker? Looks like one who'd go off for cake and leave a man unwatched.
{companion == "pip":
  Pip: It's you! It's got your look of not taking sides!
- else:
  Maud: It's sitting on the fence already, and you've not built one.
}
* [Give the Dragon kinder eyebrows.]
  It only took two strokes. Now he looks as if he wished he hadn't.
  Odo: That's a libel. Leave it as it is.
* [Let each of them do their own.]
  The Dragon's come back with a halo.
  Wren: Handy. Something to pick him up by.
- -> DONE

=== job_fire ===
# on: production
# when: play = never_a_cross_word, step = job, job = fire
# speaker: Woodcutter
# title: The Dragon's fire
{
- way == "ribbons":
  It's a yard of red streamers, rolled up in his throat. You blow down a reed, and out they come.
- way == "word":
  It's a card on a stick, with "FIRE" on it. Most of the house can't read yet.
- else:
  It's puffball dust, blown past a glow-worm. It's quite cold, and it's taken a year off me.
}
Odo: And this comes at the end, when he's coughed up the obstruction. What is it, by the way?
The script says a plum stone.
Tam: Is it small and blue, with two knobs and two holes?
Odo: It is a plum stone.
Tam: Only it's been stuck a long time, hasn't it? Wouldn't he feel better?
Odo: He feels perfectly well. He has a dry throat, from being looked at.
* [Have him try the cough.]
  Odo: Ahem. S. Ahem. So. Sor.
  Odo: Sausages. No, it's not ready. It wants another week.
* [Leave the cough until the night.]
  Odo: Thank you. One can't keep bringing things up.
  Tam: Can't one? I can. Shall I show you?
- -> DONE

=== job_flight ===
# on: production
# when: play = never_a_cross_word, step = job, job = flight
# speaker: Woodcutter
# title: The flight
{
- way == "goose":
  Tam: She's flying! She's right over the seats! How do you make it look as if she's steering?
  Wren: Goose wants to leave. Witch wants to leave. Same muscles.
- way == "moose":
  Tam: She's caught on your antler. Is she flying, or has she been hung up to dry?
  Wren: Slow, for a broom. Stops to eat leaves.
- else:
  Tam: You've built her a bridge? With a handrail? But what's the broom for?
  Wren: Sweeps it, I suppose. As she goes.
}
Wren: This is where she goes round the world. For his cure.
Tam: She goes all that way for him, doesn't she? Even though he's so annoying?
Wren: Doesn't say he's annoying. Not in the script.
Tam: Doesn't it? Then where did I read it?
{companion == "pip":
  Pip: You can be cross and still go round the world! I've just worked that out!
- else:
  Maud: Most errands of mercy are run by people who are not speaking to the patient.
}
* [Bring her down on the Dragon's head.]
  Wren: Bit hard.
  Wren: Didn't say stop.
* [Bring her down gently, at his side.]
  Tam: Oh. She's sort of leaning on him. Did you mean that?
  Wren: Leave them. Nobody's in them. They get on all right by themselves.
- -> DONE

=== rehearsal ===
# on: production
# when: play = never_a_cross_word, step = rehearsal
# speaker: Woodcutter
# title: As written
We're doing the tea party. The line is, "Do have the last bun, dear friend."
{star == "tam":
  Tam: Do have the last bun, dear friend. Or have you had it? While I was out?
- else:
  Wren: Do have the last bun. You will anyway.
}
Odo: The Dragon thinks that if a bun is left lying about for three days, it's anybody's bun.
Now she's got him by the snout, and he's biting her hat.
I've brought the Baker on to calm things, and they've both hit him.
There's a noise out in front. It's the carrier's little girl, who's been waiting for her father.
She's laughing so that she's had to lie down. She slept through the part as written.
{companion == "pip":
  Pip: She says, do the bit where they mean it!
- else:
  Maud: That's the only honest notice you'll get. I'd act on it.
}
* [Keep the quarrel in, so long as it's the puppets who have it.]
  ~ review(1, "The two friends fought over a bun like cats in a bag, and every child present knew just how it was.")
  Odo: So I may say what I like, provided that it's in a growl?
  Yes. And he's to stand there while it's said back.
* [Insist on the script, and on smiling.]
  ~ review(-1, "The puppets were sweet to each other through clenched teeth, which is difficult in wood.")
  Odo: How kind you are, dear Witch. How very, very kind.
  The little girl's stopped laughing. She's asked if they're going to get a divorce.
- -> DONE

=== trouble_of_its_own ===
# on: production
# when: play = never_a_cross_word, step = trouble, made_well.puppets
# speaker: Woodcutter
# title: A lost head
The Dragon's head's come off. It was a hug, they both say.
It's split from the ear to the jaw. All that work, and I can see the grain.
Odo: He never did anything to anyone. He only said what he was told.
{star == "tam":
  Tam: I didn't mean it to be him. Can he feel it? Can you tell him it was meant for Odo?
- else:
  Wren: Wasn't aiming at him. Was aiming about two feet lower.
}
It's the first time they've been quiet together in weeks.
{companion == "pip":
  Pip: Can he be glued? I've been glued! It only aches when it's wet!
- else:
  Maud: There's always a small one that gets hurt. Fetch the glue.
}
It has to be held shut for an hour, and it takes two pairs of hands.
* [Have the two of them hold it, and go for a walk.]
  ~ review(2, "The Dragon had been broken and mended, and the Witch kept touching the place. We had something in our eye.")
  When I got back they'd not said a word. But one had scratched the other's nose.
  Odo: It was a purely practical arrangement. The crack will show, I hope?
* [Nail it, and get on.]
  ~ review(-1, "The Dragon had a nail through his head, and several children asked to be taken home.")
  It's on firmly. It's facing a bit backwards.
  Odo: Now he can't even look at her. Well, it saves trouble.
- -> DONE

=== trouble ===
# on: production
# when: play = never_a_cross_word, step = trouble
# speaker: Woodcutter
# title: Not speaking
They've stopped speaking. That's in the booth, as well as out of it.
Odo: Would the Baker tell the Witch that the Dragon says, "Good morning, dearest friend"?
{star == "tam":
  Tam: Would the Baker ask the Dragon what's good about it?
- else:
  Wren: Baker can tell him she heard. Wishes she hadn't.
}
The Baker's been up and down that shelf all day. I've got cramp in my thumb.
It's a twenty-minute play, and it's running at an hour and ten.
There are forty infants coming. I can't carry it all by myself.
{companion == "pip":
  Pip: Infants love taking messages! They get them wrong, but they run!
- else:
  Maud: Forty infants is forty messengers. I've never known one who could keep a thing in.
}
* [Have the children carry the messages.]
  ~ review(1, "The children bore messages between the parties, and improved them on the way. ‘He says he loves you’ was not what he said.")
  I've tried it with Noll. The message was "Tell her she's a spiteful old broom."
  Noll: He says do you want to come to tea.
* [Do all three voices myself.]
  ~ review(-1, "All the characters had the same voice, and it was tired.")
  The Witch is me, high up, and the Dragon's me with a cold.
  Odo: Would you tell yourself that I'd never have said it like that?
- -> DONE

=== scene_one ===
# on: stage
# play: never_a_cross_word
# act: 1
# scene: 1
# cast: Baker, Witch, Dragon
# when: first_night = never_a_cross_word
# title: The Fire Goes Out
Baker: Good morning, children! Once there were two friends, who never had a cross word. # animation: curtain # set: field # prop: white_coat, cloak, scales
{fact("made.booth") == "sheet":
  Noll: I can see all your heads. The big ones.
}
Dragon: Here I am, the kindest of Dragons, and much misunderstood. # animation: enter
{star == "tam":
  Witch: Hello, dear Dragon! Did you sleep well? How? # animation: enter
- else:
  Witch: Morning, dear Dragon. Keeping your hands to yourself? # animation: enter
}
Baker: And every day he lit my oven with one puff. Puff, Dragon!
Dragon: Hkk. It seems to have gone out. There's something stuck.
Witch: Fancy. And you so good at fitting things in.
Dragon: Some people went for a cake and were forty minutes!
Noll: What cake? There hasn't been a cake.
* [Tell the children what the Dragon did, as a fairy tale.]
  ~ review(1, "We learned that the Dragon had put the last piece in the sky. A gasp went round the infants, who knew a crime when they heard one.")
  Baker: Once they all built the sky, children, a bit at a time. And there was one bit left.
  Noll: He never. He never put it in! On his own?
* [Say that there's no cake, and everybody's happy.]
  ~ review(-1, "We were told that nothing was the matter, in the voice that children know best.")
  Baker: The Dragon's only joking! We're all having a lovely time!
  Noll: That's what they say at home, before I'm sent to bed.
-
{last_beast == "beaver":
  Dragon: And the Baker can talk. Who ate the leg off the table?
}
Witch: I'm going to turn him into something. Hold still.
Dragon: That's the stick! That's not the wand, that's the stick!
Baker: Oh dear, children. No fire, no bread, and now this. What shall I do?
* [Ask the children what they do, when it's them.]
  ~ review(1, "The house was asked for advice, and gave it for ten minutes. We have passed some on to the Council.")
  Noll: You go away for a bit. Then you come back with a snail or something, and show it to them.
  Witch: Very well. Round the world, and one snail. I promise nothing.
* [Knock their heads together.]
  ~ review(-1, "The Baker made peace with a rolling pin, and it was being copied in the back row before we left.")
  Dragon: Ow! That was my actual knuckle!
  Witch: I'm going round the world. Don't wait up.
- Baker: So off she flew, to look for a cure. And the Dragon said he didn't care, eleven times. # animation: curtain # sound: applause
-> DONE

=== scene_two ===
# on: stage
# play: never_a_cross_word
# act: 1
# scene: 2
# cast: Baker, Witch, Dragon
# when: first_night = never_a_cross_word
# title: What Was Stuck
Baker: A year and a day went by, children, and we all ate dough. # animation: curtain # set: field # prop: white_coat, cloak, scales
{hunger_pct <= 60:
  Noll: The Baker's tummy's rumbling. It's coming from right underneath.
}
Dragon: I don't miss her. I merely keep looking at the place where she isn't.
{fact("made.flight") == "goose":
  Noll: There she is! Up there! She's really doing it!
- else:
  Noll: She's coming. She's going to be a while.
}
{star == "tam":
  Witch: I've been everywhere, and there isn't a cure. Do you want to see a snail? # animation: enter
- else:
  Witch: Been everywhere. No cure. Brought a snail. # animation: enter
}
Dragon: It's a very fair snail. Hkk. Hkk.
Baker: Now, the book says that I pat his back, and out comes a plum stone.
* [Put down the plum stone, and ask him why he did it.]
  ~ review(1, "The Dragon was asked why, and the answer came from somewhere below the Dragon.")
  Baker: Why did you finish the sky, Dragon?
  Dragon: Because you'd all have cheered, and packed it up, and stopped coming round in the evenings.
  Dragon: I thought, if it must be over, I'd rather not watch. # wait: 2
* [Pat his back, and produce the plum stone.]
  ~ review(-1, "The trouble turned out to be a plum stone. Not a child believed it.")
  Baker: There! That's all it was!
  Noll: No it isn't. There's more. You can hear it.
- Dragon: Hkk. It's coming. It's got corners. Stand back.
Noll: Go on! You just say it quick, and look at your shoes!
* [Keep the Baker still, and wait as long as it takes.]
  ~ review(2, "Forty infants sat silent for a full minute while a Dragon said ‘Sorry.’ We did not think that either could be done.")
  Dragon: S. # wait: 2
  Dragon: Sorry. I'm sorry. It was everybody's piece.
* [Say it for him, out of the side of my mouth.]
  ~ review(-1, "The Dragon's apology was made by the Baker, whose lips moved.")
  Baker: "I'm very sorry," said the Dragon.
  Dragon: I was getting there. I had it on the stairs. Well, it stands.
-
{star == "tam":
  Witch: Did you know you can take a sky apart? And do it again? Are you free in the evenings?
- else:
  Witch: Daft old lizard. Skies come apart. Start again tomorrow.
}
{fact("made.fire") == "word":
  Noll: He's been sick. It's a little notice.
- else:
  Noll: He's lit! He's lit! Get the bread! # sound: thunder
}
Baker: And they had cross words every day after that, children, and lived happily in between. # animation: curtain # sound: applause
-> DONE

=== notice ===
# on: production
# when: play = never_a_cross_word, step = verdict
# speaker: Woodcutter
# title: The notice
Here's the paper. The puppets are propped up to hear it, as it's mostly about them.
{
- verdict == "flop":
  "We took a child to see a fairy tale, and it was obliged to listen to the neighbours."
  Odo: The infants have sent a card, though. It says, "We hope you feel better soon."
- verdict == "mixed":
  "There seemed to be two plays, one above the other. We should have liked to see the lower."
  Odo: It's not suitable for children.
- verdict == "hit":
  "Our niece has forgiven her brother, and he had not even asked."
  Odo: That's giving it away. Still, she's young.
- else:
  "It is meant for persons under seven. We went home and wrote to our sister, after sixteen years."
  Odo: And all out of my throat. I ought to have kept the rights.
}
{praise != "":
  "{praise}" # id: never_a_cross_word.praise
}
{blame != "":
  "{blame}" # id: never_a_cross_word.blame
}
{companion == "pip":
  Pip: Everybody's talking with their own faces again! I'd forgotten they moved!
- else:
  Maud: Three dolls did in a month what I couldn't. I shan't be taking it up.
}
We've broken up the jigsaw, and begun again. The question is who looks after the last piece.
* [Give it to Odo to keep.]
  Odo: To me? After everything? Loose, in my pocket?
  He's asked for a receipt, so as to have something to blow his nose on.
* [Throw it in the lake, so that it can never be finished.]
  Tam: Then we'll have to keep coming round for ever, won't we?
  Odo: A shocking waste. Seven o'clock, then. I'll do the sky.
- -> DONE

=== poster_never_a_cross_word ===
# on: pointed
# when: thing = ornament, which = poster_never_a_cross_word
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: The puppets! I still say good night to the Dragon! He doesn't answer unless Odo's near!
- else:
  Maud: Never a Cross Word. I counted six hundred and twelve.
}
-> DONE
