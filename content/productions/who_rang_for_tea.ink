// Who Rang for Tea? A whodunnit. Sir Hector died at four and rang for tea at half past, and the last page is missing.
// The player chooses two clues, "tea_hand" and "tea_piano". If they agree, that suspect did it. If not, Sir Hector did.
INCLUDE heartwood.ink

=== found ===
# on: production
# when: play = who_rang_for_tea, step = found
# speaker: Woodcutter
# title: From a well-wisher
It's a play, in brown paper. "Who Rang for Tea?" There's no name on the parcel.
Sir Hector's killed in his library at four, with the door locked. At half past, he rings for tea.
The detective's only come to tune the piano. I like that. It's a person with a job.
Page ninety-five ends, "And the name of that person is". Then there's a stub.
It's been cut out with nail scissors, very straight.
{companion == "pip":
  Pip: Another one with no end! Does something eat them?
  Pip: Lord Pellow wasn't even dead. This one's really flat!
- else:
  Maud: That's two mysteries, and not a last page between them.
  Maud: You could accuse whom you liked in Lord Pellow. This one has a floor plan. They'll want proof.
}
* [Read it again, for clues.]
  The clues were listed on the back of that page. I'll have to choose my own.
* [Sniff the stub.]
  Peppermint, and lamp oil. I don't know what that proves, but I felt clever.
- -> DONE

=== casting ===
# on: production
# when: play = who_rang_for_tea, step = cast
# speaker: Woodcutter
# title: The heir
Odo: The Nephew. He inherits eighty thousand pounds in the first five minutes. I've been preparing all my life.
Tam: But everybody suspects him, don't they? I've never been suspected. Isn't it a kind of being noticed?
Odo: You haven't the debts for it. It shows in the walk.
Tam: Could I borrow some of yours?
Wren: I'm the Secretary. Thirty years typing his memoirs. Don't need to be told my motive.
{companion == "pip":
  Pip: Odo looks as if he did it! And Tam looks as if nobody ever did anything!
- else:
  Maud: Odo looks guilty, so they'll think he can't be. Tam looks innocent, so they'll be sure.
}
* [Tam is the Nephew.]
  ~ give_part("tam")
  Tam: Did I do it? Don't you know yet? How shall I hold my face till then?
  Odo: Eighty thousand. And it'll all go on sherbet.
* [Odo is the Nephew.]
  ~ give_part("odo")
  Odo: Poor Uncle. Is the house freehold?
  Tam: So I'm cleared? Already? Don't you want to ask me anything?
- -> DONE

=== minds ===
# on: production
# when: play = who_rang_for_tea, step = minds
# speaker: Woodcutter
# title: Cut out of the will
{star == "tam":
  Odo's wearing a black armband. I asked who'd died.
  Odo: Nobody of mine, it turns out.
  Odo: I'd spent it, you see. In my head. I'd had the roof done, and been generous to a cousin.
  Odo: And I've been through the alibis, having leisure. I could drive my wagon through page forty.
- else:
  Tam's been leaving things about. A glove, a burnt match, one muddy boot.
  Tam: Aren't you going to ask where I was at four o'clock?
  Tam: I was here. I'm always here, aren't I? It's a terrible thing, to have such a good alibi.
  Tam: Did you know the Nephew's in two rooms on page forty? Shouldn't I have noticed?
}
I've looked, and it's true. He's in the billiard room, and he's also in the bath.
Three of us have been rehearsing that page, and we all thought it was going well.
* [I need a person to catch us out. Will you go through all of it?]
  ~ make_amends(12)
  ~ review(1, "We went over the alibis all the way home, and could not get a knife between them.")
  {star == "tam":
    Odo: An audit. Of a murder. With powers to send for people?
  - else:
    Tam: You want me to ask questions? As many as I like? And people have to answer?
  }
  There's a chair turned to face us now, and a red pencil. We're all rather frightened.
* [Nobody will notice page forty.]
  ~ review(-1, "The Nephew was in two places at four o'clock, as a voice from the back pointed out.")
  {star == "tam":
    Odo: One will. He'll be in row F, and he'll have paid.
  - else:
    Tam: No, I expect not. I'm nobody, aren't I? And I did.
  }
  I've put a billiard cue in the bathroom, and hoped.
- -> DONE

=== job_body ===
# on: production
# when: play = who_rang_for_tea, step = job, job = body
# speaker: Woodcutter
# title: Sir Hector
{
- way == "stuffed":
  He's got whiskers, a waistcoat and a vein. I'd disliked him before I'd done the second leg.
  Wren: That's him. That's how he looked when I asked for a holiday.
- way == "bolster":
  It's a bolster with a hat on. He looks as if he'd be lovely to lie on.
  Wren: Hard to hate that for thirty years. I'll try.
- else:
  I've turned one foot in, the way they do. I had to stop myself sending for the family.
  Wren: Took my cap off, coming in. Felt a fool.
}
He's on all evening, and we've to step over him eleven times.
Wren: Worked with worse. He won't move on my lines.
{companion == "pip":
  Pip: Does he get a bow? He's got the longest part!
- else:
  Maud: On time, sober and where I left him. I'd like six more.
}
Wren: Which way up?
* [Face down.]
  It's more respectful. And I needn't do the nose.
  Wren: Always did think the back of his neck was the worst of him.
* [Face up, looking at the audience.]
  He's picked on one seat, in the third row.
  Wren: Charge less for that one.
- -> DONE

=== job_piano ===
# on: production
# when: play = who_rang_for_tea, step = job, job = piano
# speaker: Woodcutter
# title: The piano
{
- way == "built":
  It's got eighty-eight keys, and five of them do something.
  Wren: More than the one at Culver.
- way == "table":
  Plink. Plink. That's a bit sharp, that one.
  Wren: It's a table. It's flat.
- else:
  I've done every key, and a ring on the lid where a glass was put down.
  Wren: Don't put a glass on it. Oh. You carved that.
}
The bottom F mustn't sound. It's to go "thup", and the whole plot hangs on it.
Wren: Why's he having it tuned? Hated music. Had the thrushes moved.
{companion == "pip":
  Pip: I can do thup! It's nearly all I do! Put me inside!
- else:
  Maud: One dead note, on cue, every night. I've known tenors who made a career of it.
}
Wren: You'll be at it all through my big speech. Same note.
* [I'll stop and listen when you lie.]
  Wren: So when it goes quiet, they'll know.
  Wren: That's nasty. Keep it.
* [I'll go on tuning, whatever's said.]
  Wren: "I never loved him." Plink.
  Wren: Yes. That's about what it's like, telling people things.
- -> DONE

=== job_bell ===
# on: production
# when: play = who_rang_for_tea, step = job, job = bell
# speaker: Woodcutter
# title: The bell
{
- way == "hung":
  You pull here, and there's a wait, and then it rings right over there. It sounds annoyed. # sound: bell
- way == "cow":
  It goes "donk". The cow's lent it until milking, and she's waiting outside. # sound: bell
- else:
  It's on a curl of spring, and it nods for a good while after. # sound: bell
}
Wren's stood up. She's halfway to the kettle.
Wren: Didn't mean to. Been the Secretary too long.
Wren: It's one ring for tea. Two for more hot water. Three, he's thought of something about his boyhood.
{companion == "pip":
  Pip: What do you ring if you want to say thank you? Isn't there one?
- else:
  Maud: Mark that cord with tape. I won't have the dead ringing because a sleeve caught.
}
It's to ring in an empty room, at the end of the first scene. How would a dead man do it?
* [One small, polite ring.]
  Wren: He was never polite.
  Wren: Oh. So it's changed him. That's much worse.
* [On and on, as he did in life.]
  Wren: Coming. Coming, you old...
  Wren: Good. I'd kill him again, if I did.
- -> DONE

=== job_bookcase ===
# on: production
# when: play = who_rang_for_tea, step = job, job = bookcase
# speaker: Woodcutter
# title: The revolving bookcase
{
- way == "beaver":
  Wren: Can't find the join. Leaned on a dictionary, and I was outside.
  Wren: Leaned on it again, and I was back. Nobody'd missed me.
- way == "moose":
  Wren: That's a passage, all right. Wouldn't say secret.
  Wren: It's the shape of you. They may suspect.
- else:
  Wren: It's moving. No. Yes. It's moved a sermon's width.
  Wren: He'd have had time to finish his chapter, and get his affairs in order.
}
Wren: Wants books on it. Sixty feet of them. Brought some blocks, and a pot of gold paint.
{companion == "pip":
  Pip: It's a door that's pretending to read! I've done that!
- else:
  Maud: Chalk a circle round it. Whoever stands inside the chalk is Sir Hector, and I shan't be sorry.
}
Wren: Needs trying on a live one. You're the best padded.
* [Ride round on it.]
  Wren: There you go.
  Wren: Here you come.
  Wren: Not getting off, are you. I'll bring your supper.
* [Eat one of the books.]
  Wren: That was volume two.
  Wren: Of his memoirs. Chapter on the drains at school.
  Wren: Go on. Have three.
- -> DONE

=== rehearsal ===
# on: production
# when: play = who_rang_for_tea, step = rehearsal
# speaker: Woodcutter
# title: The dead man's hand
We've got to where I open Sir Hector's hand. What's in it was on the missing page.
Wren: So whatever you put there, that's evidence.
There are two clues in the play. This is one, and I find the other on the night, in the piano.
{star == "tam":
  Tam: And if they're both mine, I did it? What if there's one of each? Who hated us both?
- else:
  Odo: Two of mine and I hang. One of each, and I'd ask who stood to gain by hanging the pair of us.
}
{companion == "pip":
  Pip: You're deciding what happened before it happened after! Is that allowed?
- else:
  Maud: Choose it, and then abide by it. An audience will forgive a murder, but not a cheat.
}
They're both watching my hands.
* [The Nephew's pawn ticket.]
  ~ remember("tea_hand", "nephew")
  ~ review(1, "The pawn ticket was shown to us fairly, in a good light, and we looked straight past it.")
  {star == "tam":
    Tam: What did I pawn? His teeth? Oh, I'm horrible, aren't I?
  - else:
    Odo: Four shillings, for a gold watch? I deserve all I get.
  }
  Wren's begun standing a little further off.
* [The Secretary's blue pencil.]
  ~ remember("tea_hand", "secretary")
  ~ review(1, "The blue pencil was under our noses from the start, and we have been kicking ourselves since.")
  Wren: Chewed, is it? Yes. That's mine.
  She's said her next line just as before, and it's gone cold all through.
* [Nothing. I'll make it up as I go.]
  ~ remember("tea_hand", "nothing")
  ~ review(-1, "The dead man's hand was opened with great ceremony, and he had not brought anything.")
  Wren: Then it all hangs on the piano.
  I've opened it and shut it again. It looked as if we were being introduced.
- -> DONE

=== trouble_of_its_own ===
# on: production
# when: play = who_rang_for_tea, step = trouble, made.body = bolster
# speaker: Woodcutter
# title: The body has gone
Sir Hector's gone. There's only his hat on the carpet.
Wren: Was my bolster. Had a bad neck ever since he died.
Wren: Took him home. Slept like a child.
She won't give him back, and there isn't another in the valley.
{star == "tam":
  Tam: Can you have a murder with just a hat? Is it still serious?
- else:
  Odo: No body, no probate. I shall be seven years waiting for that money.
}
{companion == "pip":
  Pip: You solved it! It was Wren! She's put him in a pillowcase!
- else:
  Maud: The first crime we've cleared up, and she confessed before you'd asked.
}
* [Leave the hat. He's under the bookcase, and very flat.]
  ~ review(2, "Of Sir Hector we saw only the hat, at the foot of the shelves. We imagined the rest, and wish we had not.")
  We all step over nothing, and try not to look at it. Wren wipes her shoe.
  It's the most dreadful thing I ever saw, and it's a hat.
* [Take turns at lying there, whoever isn't speaking.]
  ~ review(-1, "The corpse was of three different lengths, and once answered a question.")
  I've to find the body, and then run round and be it.
  Wren: You've just asked yourself when you were last seen alive.
- -> DONE

=== trouble ===
# on: production
# when: play = who_rang_for_tea, step = trouble
# speaker: Woodcutter
# title: It is all over Sallow
It's been chalked on the bridge, in letters a foot high. "THE VICAR DID IT."
Wren: Isn't a vicar.
I know. But they've all read it, and they're asking for their money back. They say it's spoiled.
{star == "tam":
  Odo: I may have been asked who did it, and been in a low mood. I said the first thing that had no lines.
- else:
  Tam: Was it me? A man asked who did it, and I didn't like to say I wasn't in it. Aren't there usually vicars?
}
Wren: Real one's had his window broken.
{companion == "pip":
  Pip: Poor vicar! He isn't even there, and he's been caught!
- else:
  Maud: So they'll come in certain, and wrong. Authors work for years to get a house into that state.
}
* [Hang a vicar's hat in the hall, and never mention it.]
  ~ review(1, "We watched a clerical hat for two hours, and were thus robbed in plain sight. It was masterly.")
  I've put it on the end peg. Now and then one of us glances at it.
  Wren: I know there's no vicar. Beginning to think it was him.
* [Go on before the curtain, and say who it isn't.]
  ~ review(-1, "The evening began with a list of persons who had not done it, which left two.")
  I've cleared the vicar, and then it seemed unfair not to clear the cook.
  Wren: Takes ten minutes. You've got as far as the dog.
- -> DONE

=== scene_one ===
# on: stage
# play: who_rang_for_tea
# act: 1
# scene: 1
# cast: Tuner, Nephew, Secretary
# when: first_night = who_rang_for_tea
# title: A Dead Note
Secretary: Sir Hector is dead. The bookcase went round at four, and he was in the way. # animation: curtain # set: parlour # prop: overalls, tailcoat, tweeds
Tuner: I'm sorry to hear it. I've only come about the piano.
Secretary: The floods are out, and the police can't cross. You are the only person here with a bag.
{star == "tam":
  Nephew: Is it true? Poor Uncle! Is it too soon to ask how much? # animation: enter
- else:
  Nephew: I am stunned. I had to sit down in the Chippendale, one of a set of twelve. # animation: enter
}
Tuner: His watch stopped at four. But I heard the library ring for tea at half past.
Secretary: And the door was locked. I brought the tray, and we had to break in.
{
- recall("tea_hand") == "nephew": Tuner: There's a pawn ticket in his hand. It's made out to you, sir.
- recall("tea_hand") == "secretary": Tuner: There's a blue pencil in his hand. It has your teeth in it, miss.
- else: Tuner: There's nothing in his hand. I'd rather counted on there being.
}
{hunger_pct <= 60:
  Secretary: That seed cake is evidence. Kindly stop looking at it.
}
{might == "mighty":
  Nephew: You needn't lift the piano to look under it. We have a man for that.
}
{last_beast == "beaver":
  Secretary: There are tooth marks on this music stool. They were not there when you sat down.
}
* [Ask where they were at four, and listen to the pitch.]
  ~ review(1, "The Tuner tried each alibi against a tuning fork, and we all heard them go sharp.")
  Nephew: In the billiard room, going in off the red.
  Secretary: In my room. Typing his christening.
  Tuner: You're both a quarter tone up. People tighten when they lie.
* [Take them both by the collar, and shout.]
  ~ review(-1, "The method of detection was to ask ‘Was it you?’ more and more loudly.")
  Tuner: Was it you? Was it you, then?
  Secretary: No. That has not taken long. What shall we do until ten?
- Tuner: At four I was out here at the piano, trying the bottom F. It doesn't sound. Listen. # sound: knock
Nephew: The bookcase! It's going round again!
Tuner: There's a wire from that key, through the wall. I killed him. But I was played. # wait: 2
Tuner: Whoever tied that wire has dropped something, down among the hammers.
* [Fish out the Nephew's billiard chalk.]
  ~ remember("tea_piano", "nephew")
  Nephew: That might be anybody's chalk. Lots of people have it monogrammed.
* [Fish out the Secretary's typewriter ribbon.]
  ~ remember("tea_piano", "secretary")
  Secretary: I wondered where that had gone. I have been typing for a week without it. He hadn't noticed.
- Secretary: That is the library bell. # sound: bell # wait: 2
Nephew: But there's nobody in there except Uncle. # animation: curtain # sound: applause
-> DONE

=== scene_two ===
# on: stage
# play: who_rang_for_tea
# act: 1
# scene: 2
# cast: Tuner, Nephew, Secretary
# when: first_night = who_rang_for_tea
# title: Page Ninety-Six
Tuner: I've finished the piano, and I know who did it. It's seven and six for the piano. # animation: curtain # set: parlour # prop: overalls, tailcoat, tweeds
Secretary: And the bell, last night?
Tuner: That was me. I'd hung my coat on the cord. It's the one at half past four that matters.
{star == "tam":
  Nephew: Did you know he was changing his will? Leaving it all to a home for bookcases? Should I not have said that?
- else:
  Nephew: He was changing his will. I learned it by chance, with a kettle.
}
Secretary: He had just told me there would be a second thirty volumes.
{fact("visits_from.magpie") > 0:
  Secretary: The teaspoons are missing too. But I see a magpie in the audience, and I think that is a separate case.
}
* [Lay out the clues, so that the house can get there first.]
  ~ review(1, "We were given the evidence and ten seconds' start, and have never run so hard sitting down.")
  Tuner: Two notes make a chord, or else they don't. Listen to these together.
* [Hint at a telegram that only I have seen.]
  ~ review(-1, "Much turned upon a telegram from Peru, of which we had not been told.")
  Secretary: What telegram? The floods are out. Do go back to the clues.
  Tuner: Very well.
-
{
- recall("tea_hand") == "nephew": Tuner: In the dead man's hand, the Nephew's pawn ticket.
- recall("tea_hand") == "secretary": Tuner: In the dead man's hand, the Secretary's pencil.
- else: Tuner: In the dead man's hand, nothing. So it's all on the other.
}
{recall("tea_piano") == "nephew":
  Tuner: In the piano, the Nephew's chalk.
- else:
  Tuner: In the piano, the Secretary's ribbon.
}
~ temp culprit = recall("tea_piano")
{recall("tea_hand") == "nephew" or recall("tea_hand") == "secretary":
  {recall("tea_hand") != culprit:
    ~ culprit = "hector"
  }
}
~ temp accused = "hector"
Tuner: One person tied that wire, and one person rang for tea. And the name of that person is... # wait: 2
* [The Nephew.]
  ~ accused = "nephew"
* [The Secretary.]
  ~ accused = "secretary"
* [Sir Hector himself.]
-
{accused == culprit:
  ~ review(2, "The solution was the only one possible, and we saw it exactly one second before we were told.")
- else:
  ~ review(-2, "The Tuner accused the wrong person, and had to be helped by the gallery.")
  {
  - accused == "nephew": Tuner: The Nephew!
  - accused == "secretary": Tuner: The Secretary!
  - else: Tuner: Sir Hector!
  }
  The carrier: No, it isn't! Look at your clues! My wife had it five minutes ago!
  Tuner: That was to put the real one at ease.
}
~ remember("tea_culprit", culprit)
{
- culprit == "nephew":
  Tuner: It was you, sir. You came in by the bookcase to burn the will. And then it was half past four.
  Tuner: You've never in your life been in a room at half past four, and not rung.
  {star == "tam":
    Nephew: I didn't even notice I'd done it. Doesn't it just come? Is it people who bring it?
  - else:
    Nephew: Eighty thousand pounds. And I threw it away for a crumpet that I'd have had anyhow.
  }
  Secretary: I carried that tray up forty stairs. I shall enjoy giving evidence.
- culprit == "secretary":
  Tuner: It was you, miss. You came in by the bookcase, and you'd have been safe. But you sat down in his chair.
  Secretary: Thirty years I have answered that bell. I wanted to know what it was like from this end.
  Tuner: And what was it like?
  Secretary: Nobody came. So I went down and made it. # wait: 2
- else:
  Tuner: One clue for each of you. That's too fair for an accident. It was Sir Hector.
  Tuner: He meant to be narrowly missed, and see you both in prison. He tied the bell to the clock, so as to be found.
  Secretary: Then why did he not stand clear?
  Tuner: He thought I'd start at the top of the piano. I always start at the bottom.
}
Nephew: There's a boat at the front door, with a policeman in it. # sound: knock
* [Shut the lid, and pour the tea myself.]
  ~ review(1, "At the end the Tuner handed the Secretary a cup, and she did not know how to take one.")
  Secretary: It's stone cold. # wait: 1
  Secretary: No, leave it. It was brought.
* [Play them out with a grand chord.]
  ~ review(-1, "The last chord included the bottom F, and the bookcase took the cast off.")
  Secretary: Not the left hand! # sound: thunder
- Tuner: It'll want doing again in six months. # animation: curtain # sound: applause
-> DONE

=== notice ===
# on: production
# when: play = who_rang_for_tea, step = verdict
# speaker: Woodcutter
# title: The notice
The paper's come, with the notice folded over and gummed, so as not to give it away.
Wren: Use the paper knife. Wipe it after.
{
- verdict == "flop":
  "We do not know who rang for tea, but we know who went out for it at the interval, and did not return."
  Wren: Constable's asked for six seats, though. Wants the new men to see what not to do.
- verdict == "mixed":
  "We guessed half of it, and the other half we still cannot, though it has been explained."
- verdict == "hit":
  "We have been asked by the management not to tell, and it is making us ill."
- else:
  "A perfect crime." And three houses in Sallow have written, asking me to look at their pianos and their relations.
}
{praise != "":
  "{praise}" # id: who_rang_for_tea.praise
}
{blame != "":
  "{blame}" # id: who_rang_for_tea.blame
}
{
- recall("tea_culprit") == "nephew":
  There's a bit at the bottom. "Several young men have been seen carrying their own cups to the kitchen."
  Wren: Got off, then. Thirty years' motive, and nothing to show for it.
- recall("tea_culprit") == "secretary":
  There's a bit at the bottom. "A fund has been opened for the Secretary's defence, and stands at two pounds."
  Wren: Woman on the ferry pressed my hand. Said hers was an archdeacon.
- else:
  There's a bit at the bottom. "It is the first time that we have known the body to be hissed."
  Wren: Did it himself, and still had me carry the tray.
}
{companion == "pip":
  Pip: I thought it was you! Then I thought it was me! I've never been so wrong so often!
- else:
  Maud: I had it from the first scene. I had all three, as it happens, but I had it.
}
* [Write out our ending, and paste it to the stub.]
  It takes a page exactly. I've used flour paste, so it'll come off.
* [Leave the stub as it is.]
  Then it might be any of them, next time. They've all started being very polite.
- -> DONE

=== poster ===
# on: pointed
# when: thing = ornament, which = poster_who_rang_for_tea
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: I know who rang! I'm not telling! Ask me again and I will!
- else:
  Maud: Who Rang for Tea? People still read that, and then look at me as if I might get them some.
}
-> DONE
