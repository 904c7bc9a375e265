// After You. A polar adventure: three people, one tent and one biscuit, and nobody likes to take it.
INCLUDE heartwood.ink

=== found ===
# on: production
# when: play = after_you, step = found
# speaker: Woodcutter
# title: A depot
There's a flag the size of a handkerchief. Under it there's a packet, sewn up in oilcloth.
"To whoever finds this. We are all quite comfortable, and sorry to be a nuisance."
It's a play. Three people walk to the Pole, and the food runs out.
The writing gets smaller as it goes on, to save pencil.
They lose the ship, the dogs and eleven toes. The strongest word in it is "Bother".
{companion == "pip":
  Pip: It says they're comfortable! Oh, good! I was worried, because of the toes!
- else:
  Maud: One set, three actors and one prop. I could kiss it.
}
There's something else in the packet. It's a biscuit, with a corner gone.
* [Try the biscuit.]
  I've left no mark on it at all. It's left one on me.
  Whoever had that corner must have wanted it very badly.
* [Bury it again, for the next party.]
  I've put the flag back straight, and added two berries.
  I feel I ought to shake hands with something.
- -> DONE

=== casting ===
# on: production
# when: play = after_you, step = cast
# speaker: Woodcutter
# title: Volunteers
I'm the Commander. I asked for a volunteer for the Navigator, and two stepped forward.
Wren: Knows something dreadful for sixty pages, and doesn't say. Wouldn't need to rehearse.
Tam: But it says the Navigator never complains. Have I ever? Can anyone think of a time?
We've all had a think. It's made us rather uncomfortable.
Odo: I'm the Cook. I have sole charge of a commodity that gets scarcer every minute. Don't wake me.
{companion == "pip":
  Pip: It goes out in the snow, that part. I've checked, and it comes back. I checked twice.
- else:
  Maud: That part goes out into the snow. I've read on, and it's fetched back. Cast whom you like.
}
* [Wren is the Navigator.]
  ~ give_part("wren")
  Wren: North. Can do north.
  Tam: That's quite all right. There, did you hear how well I said it?
* [Tam is the Navigator.]
  ~ give_part("tam")
  Tam: Do I get the compass? Does it mind who holds it?
  Wren: Thirty thousand crossings, and never missed the other side. No matter.
- -> DONE

=== minds ===
# on: production
# when: play = after_you, step = minds
# speaker: Woodcutter
# title: Left at the base
{star == "wren":
  Tam's packed a bag, and is sitting on it, just outside where the tent goes.
  Tam: I'm not waiting. But expeditions do lose people, don't they? Quite suddenly?
  Tam: Does Wren look well to you?
- else:
  Wren's come to see us off. She's been doing it since yesterday, with a handkerchief.
  Wren: Always one left on the quay. Don't mind me.
  Wren: Arm's going a bit.
}
It's being borne so bravely that none of us can get any work done.
I've been through the script. There's one thing in it that nobody's playing.
* [Offer them the Pole.]
  ~ make_amends(12)
  ~ review(1, "The Pole stood at the back all evening, in white, and we quite saw why people go.")
  You'd stand at the back, in white. The rest of us would give our lives to get to you.
  {star == "wren":
    Tam: Everybody wants me, and I only have to wait? Is that a part? I thought it was just the waiting!
    Tam: Does the whole world really go round me? Should I hold on?
  - else:
    Wren: Cold, remote, and the world turns round her.
    Wren: Had a notice like that once. Yes.
  }
* [Shake hands, and say "Hard luck."]
  ~ review(-1, "A figure with no part in the play could be seen in the wings, bearing up.")
  It's how they'd do it in the play. I gave it two pumps and looked at the horizon.
  {star == "wren":
    Tam: Thank you. Shall I keep the bag packed, or would that be pushing?
  - else:
    Wren: Quite. Wrap up.
  }
  It's much less satisfying than it reads.
- -> DONE

=== job_tent ===
# on: production
# when: play = after_you, step = job, job = tent
# speaker: Woodcutter
# title: The tent
{
- way == "sewn":
  I measured the three of us lying down, and took off four inches.
- way == "table":
  It's got a drawer. Not many tents have.
- else:
  I've put its back to the wind, and stones all round. I couldn't make myself not.
}
We've all got in, to try it.
Odo: Whose is this knee? I only ask because I've been scratching it.
Odo: I have had more room in a pair of trousers.
It's gone warm already. Nobody's said anything clever for a whole minute.
Odo: One of us has to lie by the flap, where the draught is. I mention it as a vacancy.
* [The Commander lies by the flap.]
  Odo: That's leadership. I'd no idea it could be had so cheaply.
  My feet are outside. They'll have to do their own acting.
* [We'll take turns, and roll over on the word.]
  I've said "Roll."
  Odo: I went the other way. I am now in Greenland, with no blanket.
- -> DONE

=== job_biscuit ===
# on: production
# when: play = after_you, step = job, job = biscuit
# speaker: Woodcutter
# title: The biscuit
{
- way == "baked":
  There's twelve, in a row. The first would cover my palm, and the last is a freckle.
  I've had to stop breathing near that end.
- way == "log":
  It's only the one size. We'll have to hold it further off each time.
  You can tell its age by counting.
- else:
  It's what I give people who say they're too ill to get up.
  They've generally gone by the second one.
}
Odo: I'll take charge of that. It travels in a tin, and the tin travels in my shirt.
Odo: It should have a maker's name on. Then they can watch the letters go.
{hunger_pct <= 60:
  Odo: Kindly look at me when I'm speaking, and not at the tin.
- else:
  Odo: You're the first person who's ever looked at my stock without interest.
}
{companion == "pip":
  Pip: What does it say? It has to be a word that's sad when it's shorter!
- else:
  Maud: Choose carefully. It'll be read by sixty people for two hours.
}
* [Stamp it "PLENTY".]
  Odo: Nibble both ends, and by the interval it says "LENT".
  Odo: I never cared for that word, in either sense.
* [Stamp it "HOMEMADE".]
  Odo: We'll eat from the right, then, and stop halfway as long as we can.
  He's gone quiet. He's blaming a crumb.
- -> DONE

=== job_furs ===
# on: production
# when: play = after_you, step = job, job = furs
# speaker: Woodcutter
# title: The furs
{
- way == "quilted":
  It's four inches thick all over. I fell down just now, and only heard about it later.
- way == "tweeds":
  I've done up the top button as well. It's as far as I've ever had to go.
- else:
  They're ours for nothing. I've only to say "Harbottle's, in the High Street" while I'm dying.
}
Wren: Let's see you cold.
I've hugged myself, and stamped, and said "Brr."
Wren: That's a bus queue.
Wren: Real cold, you stop all that. Go slow. Get very careful about buttons.
I'd forgotten that she'd know.
* [Try doing up one button.]
  I've taken a full minute, and looked at my fingers as if they'd been lent to me.
  Wren: There. Don't do it again till the night. Don't like it.
* [Ask whether she minds showing me.]
  Wren: No. Might as well have been for something.
  She's done a button. I've had to go and stand by something warm.
- -> DONE

=== job_ice ===
# on: production
# when: play = after_you, step = job, job = ice
# speaker: Woodcutter
# title: The pack ice
{
- way == "moose":
  Tam: It's going up! It's climbing on its own back! Is it meant to make that noise?
  Tam: How do we get to the other side of the stage now? Should we take food?
- way == "beaver":
  Tam: It's ever so level. Did you mean to put in a drain?
  Tam: Would they have suffered much, do you think, on a terrace?
- else:
  Tam: Is that the ice? Why is it going up my nose?
  Tam: Aren't you chilly, with all that off?
}
Odo: It says here, "A desolation never trodden by any living thing."
Odo: And there's a line of your footprints straight across the middle.
{companion == "pip":
  Pip: You got there first! Before you! You'll be so disappointed!
- else:
  Maud: Beaten to the Pole by yourself. It's the usual story.
}
Tam: Shall we leave them, or sweep them out?
* [Back off carefully, in my own prints.]
  Tam: Now they go all the way out, and there's nothing at the end of them. Where did it go?
  Odo: I don't like that at all. Leave it in.
* [Lie down on the ice, and claim it.]
  Odo: That's a territory, is it? And what's the chief export?
  Tam: I think it's snoring. Shall I put a flag in?
- -> DONE

=== rehearsal ===
# on: production
# when: play = after_you, step = rehearsal
# speaker: Woodcutter
# title: The upper lip
We're doing the part where the sledge goes down the crack, with everything we own on it.
My line's "Ah."
{star == "wren":
  Wren: Too much. Could tell you'd noticed.
- else:
  Tam: Your chin went. Is it allowed to? I thought it was only eyebrows?
}
Odo: And you can't look at a biscuit properly on a full stomach. It shows in the neck.
Odo: Come to the first night ready for your supper. About half full, I'd say.
{companion == "pip":
  Pip: Half full, not empty! If you're empty you'll wobble, and the paper will see!
- else:
  Maud: Peckish, he means. Come to me starving and I shall have something to say.
}
We're going again. There goes the sledge.
* [Say "Ah," and wind my watch.]
  ~ review(1, "On losing everything the Commander wound a watch, and a colonel near us had to be helped out.")
  It's all gone down inside, like a swallowed plum stone.
  Odo: That was horrible. I wanted to give you something, at cost.
* [Fall on my knees and howl at the sky.]
  ~ review(-1, "The Commander took things badly, and at some length.")
  That's cleared my head wonderfully. It's put up some rooks.
  Odo: And what will you do when it's the toes?
- -> DONE

=== trouble_of_its_own ===
# on: production
# when: play = after_you, step = trouble, made_well.biscuit, hunger_pct <= 60
# speaker: Woodcutter
# title: Short rations
Odo: I don't accuse. I merely lay the tin before the company, open.
Odo: There were twelve sizes of biscuit. There is now the smallest.
It was me. I'd missed my dinner, and I only meant to level an edge.
Then that one was the same as the next, so I had to do the next.
{companion == "pip":
  Pip: I thought you were rehearsing! You kept saying "Just this one"!
- else:
  Maud: Eleven props in four minutes. I did say, about meals.
}
Odo: We can't bake again in time. We shall be starting the play with the end of it.
* [Own up in the play, and do it all on one crumb.]
  ~ review(2, "The biscuit was too small to be seen, and the Commander could not meet its eye. We never saw remorse so well done.")
  I'll hand it round myself every night, and watch them be nice about it.
  Odo: I shall be very nice indeed. You'll wish you'd been flogged.
* [Blame a bear, and use a button.]
  ~ review(-1, "The biscuit had four holes in it, and had come off the Cook.")
  Odo: A bear. That put the lid back on.
  Some of them are very well brought up.
- -> DONE

=== trouble ===
# on: production
# when: play = after_you, step = trouble
# speaker: Woodcutter
# title: A smell of onions
A man's taken the pitch behind the back row, for the first night. He fries onions.
He's been having a practice. It comes straight down the aisle and into the tent.
{star == "wren":
  Wren: Two hundred miles from the nearest food. Can hear it spitting.
- else:
  Tam: I said "There is nothing out there, Commander, nothing at all," and I dribbled. Did it show?
}
Odo: He has a licence. I know that it's in order, because I sold it to him.
Odo: It seemed a separate matter at the time.
{companion == "pip":
  Pip: Do explorers ever smell things that aren't there? Because this one is!
- else:
  Maud: Nobody ever pitied an actor while holding a sausage.
}
* [Let him fry, but he's to sell nothing until the curtain.]
  ~ review(1, "By some cruel art we were made to smell onions throughout, and starved with the expedition, inch by inch.")
  That's sixty people as hungry as we are, and it's coming from behind them.
  Odo: And then let out all at once, at the stall. I must go and see him about a share.
* [Let them eat. It'll keep them happy.]
  ~ review(-1, "The sufferings of the party were watched by a house with its mouth full. A child threw them a roll.")
  They'll be in a good mood, at any rate.
  Odo: So is the crowd at a bear pit.
- -> DONE

=== scene_one ===
# on: stage
# play: after_you
# act: 1
# scene: 1
# cast: Commander, Navigator, Cook
# when: first_night = after_you
# title: Rather Fresh
Commander: Ninetieth day. Blizzard. The thermometer has burst. How is it out? # animation: curtain # set: bare # prop: snowsuit, oilskins, white_coat, snow
{star == "wren":
  Navigator: Fresh. # sound: wind
- else:
  Navigator: A bit fresh, Commander. Was it this ear I had before, or the other one? # sound: wind
}
Commander: Capital. What's for dinner, Cook?
Cook: I thought the biscuit, Commander.
Commander: We had that yesterday.
Cook: We had the north side. I thought tonight we might try the east.
{
- hunger_pct <= 40:
  Navigator: There's the ice, breaking up. No. I beg your pardon, Commander. It's you.
- hunger_pct <= 70:
  Cook: You're following it round the tent with your eyes, Commander. It makes it nervous.
- else:
  Cook: And may I say how well you carry starvation? You've gravy on your muffler.
}
{last_beast == "moose":
  Navigator: I found tracks again. Something very large has been walking exactly where you did.
}
{might == "mighty":
  Cook: I've been looking at your arms, Commander. Purely as a friend.
}
Cook: One lick each, and a crumb on Sundays. After you.
* [Take the smallest crumb, and say I couldn't manage it all.]
  ~ review(1, "The Commander, given one crumb, left a little on the side of the plate.")
  Commander: You do pile it on, Cook. I shall have to walk this off.
  Cook: I like to see people eat.
* [Pull rank, and bite it.]
  ~ review(-1, "The Commander bit the biscuit, and we ceased to care whether the party was found.")
  Cook: That was next week, Commander.
  Navigator: I didn't see anything. I was looking at the wall.
- Commander: How far to the Pole, Navigator?
{star == "wren":
  Navigator: Hard to say. # wait: 2
- else:
  Navigator: The Pole? Do you mean from here? Wouldn't you rather have a song?
}
Commander: I've thought of nothing else since I was six, you know. I shouldn't know what to get up for.
Navigator: No. I know you wouldn't.
Cook: Commander, a word. I weigh the biscuit every night, and I have to report an irregularity.
Cook: Since Friday it has been getting bigger. # wait: 1
Cook: Three crumbs go out, and by morning three have come back, and a bit of fluff.
* [Say that it must be the damp.]
  ~ review(1, "Three people, each of whom had been putting it back, agreed that it was the damp. We know of no finer love scene.")
  Commander: They do swell, in the damp.
  Navigator: Well known for it.
  Cook: That's what I've put. # wait: 2
* [Hold an inquiry.]
  Commander: Whoever has been going without will step forward.
  Cook: We've all three stepped, Commander, and the tent has come with us.
- Commander: Lights out. Good night, all. Another splendid day. # animation: curtain # sound: applause
-> DONE

=== scene_two ===
# on: stage
# play: after_you
# act: 1
# scene: 2
# cast: Commander, Navigator, Cook
# when: first_night = after_you
# title: The Last Crumb
Cook: Hundred and fourth day. I've put the biscuit under the magnifying glass, to make a spread. # animation: curtain # set: bare # prop: snowsuit, oilskins, white_coat, snow
Cook: It would go further among two. I say that as arithmetic. I wish I hadn't.
{star == "wren":
  Navigator: Think I left the gate open. Back at the ship. I'll go and see. # sound: wind
- else:
  Navigator: Would anyone mind if I went to look at the view? You needn't keep my place. # sound: wind
}
Cook: The Navigator's left both mittens, Commander. Folded.
* [Go out in my socks, and say that I fancied a stroll too.]
  ~ review(1, "The Commander went out into the storm and brought the Navigator back by the sleeve, talking about cricket.")
  Commander: There you are. I find I can't do the crossword without you. Come in.
  Navigator: We haven't got a crossword.
  Commander: Then it will take us some time. # wait: 2
* [Salute, and move into the space.]
  ~ review(-1, "The Navigator had to be fetched in by the Cook, the Commander having stretched out.")
  Cook: No. I'm sorry. I've laid for three.
  Cook: I have got an ankle, Commander. Kindly pull.
- Navigator: I'd better say it, then. We've passed the Pole. Three weeks ago, about eleven in the morning.
{star == "wren":
  Navigator: You were so happy. Walking along. Couldn't.
- else:
  Navigator: You were in the middle of telling me what it would be like. How could I interrupt?
}
Commander: What was it like?
Navigator: It was where you stopped to do up your boot.
* ["I thought at the time that it was a nice spot."]
  ~ review(1, "A whole life was given up in one remark about a nice spot, and the lip never stirred.")
  Commander: I remember thinking it was a nice spot. # wait: 2
  Navigator: You stood right on it. I made sure.
* [Order everybody back, to do it properly.]
  ~ review(-1, "The Commander wished to go back, and so, by then, did we.")
  Commander: About turn. I hadn't got the flag out.
  Cook: With respect, Commander, I shall sit on you.
- Navigator: So I've been bringing us round, a little every day. The ship's four miles off.
Cook: Then there's enough for one to get there and send help. Here's the last crumb. After you, Commander.
{
- hunger_pct <= 40:
  Commander: (Has really had no dinner. The crumb is the size of a loaf. The hand is going out by itself.)
- hunger_pct <= 70:
  ~ review(1, "The Commander looked at the last crumb with a hunger that cannot be taught, and we believe had gone without tea.")
  Commander: (Is really hungry, and swallows. It is heard in the back row.)
- else:
  Commander: (Gazes at it, as well as can be done on a good dinner.)
}
* ["After you."]
  {hunger_pct <= 40:
    ~ review(2, "The Commander, who was truly famished, passed the crumb on. We have seen nothing braver on a stage.")
  }
  Commander: No, no. After you, Navigator.
  Navigator: After Cook.
  Cook: Then we'd better all go, and take it with us. It's come such a long way.
* [Eat it.]
  ~ review(-1, "The last crumb was eaten, with a small noise that we shall not forget or forgive.")
  ~ change("hunger", 1)
  Cook: Oh. One only says it, as a rule.
  Navigator: We'll come with you, then. In case it repeats.
- Commander: Strike the tent. I believe it's turning out fine. # animation: curtain # sound: applause
-> DONE

=== notice ===
# on: production
# when: play = after_you, step = verdict
# speaker: Woodcutter
# title: The notice
The paper's come. We've agreed beforehand to take it like explorers.
{
- verdict == "flop":
  "The party was out for a hundred and four days, and we were with them for every one."
  Odo: Ah. # wait: 1
  Odo: But the chapel has misread it, and got up a relief fund. There are forty pies at the gate.
- verdict == "mixed":
  "A gallant attempt, which had to turn back within sight of being good."
  Odo: We've been called gallant. That's what they put when there's no money in it.
- verdict == "hit":
  "We came out blowing on our fingers, and were civil to our family for two days."
  Odo: Not bad. I may go so far as to say, not at all bad.
- else:
  "There is one bun left at the baker's in Sallow. It has been there since the first night. Nobody will take it."
  Odo: Quite satisfactory. Excuse me, I'm going behind the curtain to scream.
}
{praise != "":
  "{praise}" # id: after_you.praise
}
{blame != "":
  "{blame}" # id: after_you.blame
}
{companion == "pip":
  Pip: I've kept my lip stiff the whole time! I haven't got one, so it's been my whole head!
- else:
  Maud: Three went out and three came home. I don't ask more of a play.
}
Odo: That leaves the biscuit tin. There's a little something in the corner of it.
* [Offer it round.]
  It's been round the company four times, and come back slightly bigger.
  Odo: That'll be the damp.
* [Tip it out for the birds.]
  Two sparrows have come down. They're standing either side of it.
  Odo: They were in on the first night. I thought they'd not paid.
- -> DONE

=== poster_after_you ===
# on: pointed
# when: thing = ornament, which = poster_after_you
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: That's the one with the biscuit! Something's nibbled the corner, and I think it's an improvement!
- else:
  Maud: After You. I can't look at it without wanting to ask if you've eaten.
}
-> DONE
