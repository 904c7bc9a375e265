// The Stolen Saturday. A pantomime. The Demon Monday has made off with the best day of the week.
INCLUDE heartwood.ink

=== found ===
# on: production
# when: play = the_stolen_saturday, step = found
# speaker: Woodcutter
# title: Under the boards
I've had a board up. There's a script under it, stuck shut with very old custard.
"The Stolen Saturday, a Grand Comic Pantomime." I've spangles to the elbow.
The Demon Monday steals Saturday, and Dame Treacle goes after him. It's her day for selling toffee, and her bath.
Half the lines have nobody's name by them. It only says "They". "They: Oh no it isn't."
{companion == "pip":
  Pip: The audience is in it? They're allowed to shout? Out loud?
  Pip: It's a play where everybody's me!
- else:
  Maud: That's the house. Two hundred in the cast, and not one comes to rehearsal.
  Maud: I put that under there myself. I thought I'd used longer nails.
}
* [Try the Demon's laugh.]
  Ha, ha. Ha.
  It sounds as if I'm counting something. It'll want work.
* [Look for the plot.]
  It's on page two, and there's a bit more on page sixty.
  In between it says, "Business with sausages."
- -> DONE

=== casting ===
# on: production
# when: play = the_stolen_saturday, step = cast
# speaker: Woodcutter
# title: Dame Treacle
Odo: The Dame is played by a stout man in boots. It's practically the law. I have the boots.
Wren: Want it.
Odo: You? She never stops talking. She has a song about her knees.
Wren: Did twenty years of dying beautifully. Never once got to sit on a sausage.
Tam: I'm the Fairy, aren't I? And you're the Demon? Do you mind that I win?
{companion == "pip":
  Pip: Odo's already a bit like a Dame! But I want to see where Wren's been keeping hers!
- else:
  Maud: He'll be everybody's aunt in a minute. She has forty years of talk saved up. Stand well back from either.
}
* [Odo is the Dame.]
  ~ give_part("odo")
  Odo: Ooh, you saucy article! That's a sample. There's two hours of it.
  Wren: Yes. Well. I've the wrong knees.
* [Wren is the Dame.]
  ~ give_part("wren")
  Wren: Hello, boys and girls! # wait: 1
  Odo: Good heavens. The rooks have gone up. I'll just go and take these boots off, then.
- -> DONE

=== minds ===
# on: production
# when: play = the_stolen_saturday, step = minds
# speaker: Woodcutter
# title: All dressed up
{star == "odo":
  Wren's baling the ferry. It's dry. She's a round red spot on one cheek that hasn't washed off.
  Wren: Was trying it. Before. Boat paint.
  Wren: People think I like being quiet. Do, mostly. Only I'd have liked one night off.
  Wren: Learned all the moves, too. Every wobble.
- else:
  Odo's selling a bosom. It's on the front of the stall, marked "Unwanted gift".
  Odo: Two pounds of best birdseed. I'd had it by me for years, in case I was asked.
  Odo: They laugh at me anyway, you know. I'd have liked to be in on it.
  Odo: And I've all her moves by heart. There's no second-hand market for those.
}
There's a bit on page thirty that we'd cut. The Dame breaks her looking glass, and doesn't know.
It needs a second Dame, to stand in the frame and hope for the best.
* [Put it back. Will you be her reflection?]
  ~ make_amends(12)
  ~ review(1, "The Dame's reflection, which was nothing like her, kept perfect time, and at last took the better hat.")
  {star == "odo":
    Wren: Do all he does. Half a second late, and with contempt.
    Wren: Yes. I'll paint the other cheek.
  - else:
    Odo: The same frock? The same laughs, at no extra words? It's a half share!
    He's taken the ticket off the bosom.
  }
* [Leave it cut. They can always shout from the front.]
  ~ review(-1, "One voice in the house said ‘Oh no it isn't’ as though it had proof.")
  {star == "odo":
    Wren: Can. Yes.
    She's gone back to baling. You can hear the tin scrape.
  - else:
    Odo: Oh, I shall. I shall be very audible.
    He's knocked a penny off. There's a sparrow interested.
  }
- -> DONE

=== job_frocks ===
# on: production
# when: play = the_stolen_saturday, step = job, job = frocks
# speaker: Woodcutter
# title: The frocks
{
- way == "sewn":
  There's a stripe, a spot, a lighthouse, a tea table, and one I did with my eyes shut.
  Tam: Is it meant to hum, when you look at it?
- way == "sack":
  It says "Seed Potatoes" across the back. I've put a bow on the S.
  Tam: And what does she change into? The same, but sadder?
- else:
  I asked each draper what he was most ashamed of. One of them cried, and gave me a bag.
  Tam: What's that colour called? Has it been let out before?
}
She's to change in eleven seconds, so it all does up with one peg.
{star == "odo":
  Odo: Let me at it. Oh, it's cruel under the arms. Oh, I look a fright. Don't alter a stitch.
- else:
  Wren: Played queens in less. Does it stick out behind? Make it stick out more.
}
{companion == "pip":
  Pip: I think she looks beautiful! Is that wrong? I really do!
- else:
  Maud: She must think she looks lovely. The moment she knows, it's only bad clothes.
}
Tam: There's a bit left over. Is it a hat, or a pocket?
* [A hat, with a chimney.]
  Tam: Does it smoke? When she's cross?
  It will by the night. I'll keep a bucket by.
* [A pocket, that everything comes out of.]
  Tam: Sausages? A ladder? Me?
  We've tried, and it's yes to all three.
- -> DONE

=== job_pies ===
# on: production
# when: play = the_stolen_saturday, step = job, job = pies
# speaker: Woodcutter
# title: The pies
{
- way == "whipped":
  Two dozen, pink, and standing in peaks. I've never made anything so good to be wasted.
  Tam: If I get some on me by accident, is it mine?
- way == "plates":
  It's a stack of tin plates. I've tried one on myself, and I can still hear it.
  Tam: Which side is the pie on? In case I hold it wrong?
- else:
  It's soapwort, beaten stiff. It doesn't sting, and it does the floor.
  Tam: So it's really a wash? Were you going to tell me?
}
{star == "odo":
  Odo: You don't throw it, you know. You deliver it. And then you wait, as for a receipt.
- else:
  Wren: Pie's not the laugh. Laugh's after. When you wipe one eye.
}
{companion == "pip":
  Pip: Do me! Do me! Oh. I've sliced it.
- else:
  Maud: Twenty-four out, and I shall want twenty-four accounted for. One always turns up in the second act.
}
There's a chart of who gets which, like the plan of a battle.
It doesn't say who gets the last one.
* [The Demon, of course.]
  Tam: Shall you see it coming?
  For about a minute. I'll be explaining how nothing can stop me.
* [The Fairy, who has kept clean all night.]
  Tam: Me? In the middle of a rhyme? With my wings on?
  Tam: Can we practise it now? Can we practise it a lot?
- -> DONE

=== job_trap ===
# on: production
# when: play = the_stolen_saturday, step = job, job = trap
# speaker: Woodcutter
# title: The trap
{
- way == "sprung":
  You crouch on the board, and knock out the peg. I've been up three times, and my hat's still up.
  Tam: Did you mean to say "Oh, help"? Is it in the part?
- way == "steps":
  I get my elbows over, and then I sort of roll.
  Tam: Shall I keep talking till you're all out? How long shall I plan for?
- else:
  It's a sack of stones that weighs a bit more than I do. I'll have to watch what I eat.
  Tam: What happens if you miss your dinner? Is there a roof?
}
I've to wait underneath from before the doors open. It's very quiet. There's a woodlouse.
{companion == "pip":
  Pip: I'll wait with you! We can be evil in whispers!
- else:
  Maud: Elbows in, tongue behind the teeth. I knew a Demon at Cray who lisped ever after.
}
Tam: I come on from the right, and you from the left. Did you know we're never to cross the middle?
Tam: What noise do you come with?
* [Thunder.]
  That's shaken some soot down. I look the part now. # sound: thunder
  Tam: And I only get a "ting"? Is good always quieter?
* [An alarm clock.]
  Everybody within earshot has groaned, and felt for their boots. # sound: bell
  Tam: Isn't that too frightening? There'll be grown-ups there.
- -> DONE

=== job_transformation ===
# on: production
# when: play = the_stolen_saturday, step = job, job = transformation
# speaker: Woodcutter
# title: The transformation
{
- way == "goose":
  Tam: Oh! Where did it go? It was all grey, and you jumped, and now there's a roundabout!
  Tam: I painted that roundabout. Why didn't I know it was there?
- way == "moose":
  Tam: It's half transformed. Is the other half the bit you're wearing?
  Tam: You look like a bride. Can you see? That's the wall.
- else:
  Tam: Do you have to undo every knot? Are you labelling them?
  Tam: I've been waving my wand since you started. Can I change arms?
}
Tam: It's only net, isn't it? With the light in front it's a wall, and with the light behind it isn't.
Tam: So the fair's there the whole time he's being miserable. Just behind him. Does he know?
Tam: Don't answer. You can't, can you? Not with that mouth.
{companion == "pip":
  Pip: Is there one behind everything? Have we checked?
- else:
  Maud: I've cued that a hundred times, and I know where every string goes. Do it again, would you?
}
* [Go and sit in the fair.]
  Tam: That's the coconut shy. You're not a prize.
  Tam: Well, you are. Shall I put you on the top shelf?
* [Make off with the gauze.]
  Tam: Where are you taking it? We need it for the beginning!
  Tam: Come back! It can't be Saturday all the time, can it? Can it?
- -> DONE

=== rehearsal ===
# on: production
# when: play = the_stolen_saturday, step = rehearsal
# speaker: Woodcutter
# title: Leaving room
We're rehearsing with no audience, and it's like sawing with nobody on the other end.
I say, "Oh yes I will." Then there's a wood pigeon.
{star == "odo":
  Odo: I've asked an empty bench if it's been a good boy. I waited. I've never felt so cheap.
- else:
  Wren: Said "Where is he?" to sixty empty seats. Came out as tragedy.
}
Tam: How long do they take to shout? What if they shout something that's not in the book?
{companion == "pip":
  Pip: I'll be them! He's behind you! He's in front of you! I like your hat!
- else:
  Maud: They will. And the best line of the night will come from a child of four, and you must let it.
}
The carrier's stopped to water his horse. He's got a carrying voice, and opinions.
* [Get him in, and learn to answer whatever he shouts.]
  ~ review(1, "Nothing that we shouted was wasted. It was caught, turned over and thrown back, harder.")
  The carrier: Call that a demon? I've seen worse come out of a lettuce!
  I said I'd be round to see him at six on Monday morning. He went quite white.
* [Count three after each line, and go on regardless.]
  ~ review(-1, "We were allowed three seconds for our remarks, and were then talked over.")
  "Oh yes I will." Two, three. "Oh yes I will." Two, three.
  Tam: It's very tidy, isn't it? Do we need them to come?
- -> DONE

=== trouble_of_its_own ===
# on: production
# when: play = the_stolen_saturday, step = trouble, real.season = summer
# speaker: Woodcutter
# title: Out of season
The bills are up, and people are offended. They say you can't have a pantomime when it isn't winter.
Mrs Thrale: It's not decent. One goes in a muffler, with a cold, and is cross on the way home.
Mrs Thrale: I couldn't possibly shout in this hat. It's a straw.
Tam: Doesn't it work, if they're warm? Is it like porridge?
{star == "odo":
  Odo: Eleven seats sold, and those to people who think it's a lecture on the calendar.
- else:
  Wren: Can't be a Dame to eleven people. It's just a woman shouting.
}
{companion == "pip":
  Pip: It's the Demon's fault! He's been moving the days about!
- else:
  Maud: You have a villain who steals bits of the year. I'd have thought the excuse was to hand.
}
* [Give out that the Demon has moved winter. Mufflers to be worn.]
  ~ review(2, "We were handed a muffler at the door and had paper snow put down our neck, and were at once eight years old.")
  Mrs Thrale: Moved it? Without consulting anyone? The brute. I shall come and tell him so.
  She's taken a whole row, and she's working up a cough.
* [Call it a Seasonal Entertainment, and take out the shouting.]
  ~ review(-1, "It was a pantomime that seemed to be hoping not to be recognised.")
  Mrs Thrale: That sounds much more suitable. I shan't come, but I approve.
  The house is to say, "I rather think it isn't."
- -> DONE

=== trouble ===
# on: production
# when: play = the_stolen_saturday, step = trouble
# speaker: Woodcutter
# title: Nobody will boo
We tried the first scene on the infants' class. I came up and cursed them, and they said, "Good morning."
Tam: It's because they know you, isn't it? You mended their swing.
I said I'd grind their weekends into dust. A little boy gave me half his apple.
{star == "odo":
  Odo: I can't work against that. I hit you with a sausage, and they booed me.
- else:
  Wren: Called you a nasty old thing. Girl in front told me to say sorry.
}
Tam: Could you do one really bad thing? Just a small one, to start them off?
{companion == "pip":
  Pip: You're too nice! It shows round the edges! You wiped your feet coming out of the pit!
- else:
  Maud: They don't mind the end of the world. It's too big. Find something that's theirs.
}
* [Eat a child's toffee, slowly, in front of them all.]
  ~ review(1, "The Demon took a toffee from the front row and ate it. We have not heard such a noise since the flood.")
  I've tried it. They rose like wasps. I'd a bag of six ready for him afterwards.
  Tam: And you folded the wrapper. How did you think of anything so wicked?
* [Ask them nicely to boo.]
  ~ review(-1, "We booed the Demon as a favour, and were thanked.")
  They did it all together, like the register.
  Tam: One of them asked if that was all right. You shouldn't have said "Lovely", should you?
- -> DONE

=== scene_one ===
# on: stage
# play: the_stolen_saturday
# act: 1
# scene: 1
# cast: Demon, Dame, Fairy
# when: first_night = the_stolen_saturday
# title: Friday Night
Fairy: Good evening, all! Have you had a long week? And is it a holiday that you seek? # animation: curtain # set: field # prop: cloak, robes, sheet
Demon: Then seek away! I'm Monday, cold and grey. I've been and put your Saturday away. # sound: thunder
{fact("made.trap") == "steps":
  Fairy: Your foot's still in the bucket, did you know? Shall I hold on to it, while you let go?
}
Demon: It's in this sack, and you shall never have it back!
The carrier: Oh yes we shall!
Demon: Who said that? You, in the third row, with the ears?
* [Oh no you shan't!]
  ~ review(1, "The question of whether we should or shouldn't was gone into eleven times, and we lost our voice.")
  Noll: Oh yes we shall! We all shall!
  Demon: Oh no you shan't, and you've got spelling in the morning.
  Mrs Thrale: Boo! Boo, you horrible object! Hold my bag, Enid.
* [Ask for quiet, and go on with the speech.]
  ~ review(-1, "The Demon asked us not to interrupt, and we were sorry to find that we obeyed.")
  Demon: If you don't mind. There are twelve more lines of this.
  The carrier: Beg pardon, I'm sure. I thought it was that sort.
-
{star == "odo":
  Dame: Hello, my ducks! Dame Treacle, toffee a penny! I've buried three husbands, and got a rate for the quantity! # animation: enter
- else:
  Dame: Hello, my ducks! Ooh, my feet, ooh, my knees, ooh, what a lot of you, is that Enid, hasn't she got old! # animation: enter
}
Dame: I've run my bath, and I've looked on the calendar, and there's a hole! I can't go another week. The cat's moved out.
{hunger_pct <= 60:
  Dame: Hark at that rumbling. Either there's a demon about, or one of you has missed your tea.
}
{might == "mighty":
  Dame: They say he's all shoulders. I don't hold with it. Which way did he go, and is he spoken for?
}
{last_beast == "goose":
  Dame: There's feathers all down this path. That's a different pantomime, dear.
}
Dame: Now, if you see that Demon, you will tell me, won't you?
Noll: He's behind you!
* [Keep behind her, step for step, whichever way she turns.]
  ~ review(1, "He was behind her for six minutes. A magistrate near us stood on his seat and wept with frustration.")
  Dame: Where? Here? There's nothing here, you wicked child. I'll just sit down on this nice grey chair.
  Noll: That's him! That's his knee! Oh, why won't she look?
* [Tap her on the shoulder, to save time.]
  ~ review(-1, "The Demon was behind her, and then said so.")
  Demon: He's right, madam. Here I am.
  Dame: So you are. Well, that's page eight to page fourteen. Anybody know a song?
- Dame: Take that, you long wet weekday! It's custard, and I was saving it for my face!
Demon: Missed! To my cave, where it's always ten to eight, and you can't find your other sock! # animation: exit
Fairy: Shall we go after him? What do you say? And will you come with us, and shout the way? # animation: curtain # sound: applause
-> DONE

=== scene_two ===
# on: stage
# play: the_stolen_saturday
# act: 1
# scene: 2
# cast: Demon, Dame, Fairy
# when: first_night = the_stolen_saturday
# title: The Cave of Monday Morning
Demon: Home. The porridge is cold, the washing's wet, and it's all to do again. # animation: curtain # set: bare # prop: cloak, robes, sheet
{star == "odo":
  Dame: Coo-ee! What a hole. What do you pay for this? You're being robbed, and I speak as a robber. # animation: enter
- else:
  Dame: Coo-ee! Don't get up, I've come four hundred miles in these stays, and I've a word to say, and here's the first thousand! # animation: enter
}
{fact("made.frocks") == "sack":
  Demon: I have my sack, madam, and I see that you have yours.
}
{fact("visits_from.bass") > 0:
  Fairy: There's a gentleman booing on bottom G. Could he wait for the others, and come in on three?
}
Dame: You've not even opened it! What did you want it for?
* [Tell them. Nobody has ever been glad to see me.]
  ~ review(1, "When the Demon said that he only wished to be looked forward to, the booing faltered, and a child said ‘Aah.’")
  Demon: I come every week. I'm never late. And I hear you all, the night before, saying, "Oh, no."
  Noll: Aah.
  Dame: It's sadder than that!
  Mrs Thrale: Aaah! There. I hope he's satisfied, I've started Enid off.
* [Because I am wicked. Laugh for a good while.]
  Demon: Ha, ha, ha! Ha, ha! Ha.
  The carrier: He's running down! Wind him up, missus!
- Fairy: My wand's too small to undo such a thing. But mightn't it open, if we were to sing?
Dame: Down comes the sheet! This side against that side, and no hiding behind your sweets!
Dame: Oh, it's no boots, no bell, and a bun for your tea, on Saturday, Saturday, Saturday! # voice: sing
The carrier: And the bath for my father, and after him me, on Saturday, Saturday, Saturday! # voice: sing
* [Say that I can't hear them, and make them do it again.]
  ~ review(1, "We sang it three times, the last so loudly that a nest fell out of the roof.")
  Demon: Was that it? I've heard more noise from a damp sock. The knot's hardly stirred.
  Mrs Thrale: ON SATURDAY, SATURDAY, SATURDAY! # voice: sing
* [Give in at once. It's getting late.]
  ~ review(-1, "The Demon surrendered after one verse, just as we had found our spectacles.")
  Demon: Yes, all right, that'll do it.
  Noll: But I hadn't started.
- Fairy: The string's undone! Is that a bit of blue? Now, cave, what else is there inside of you? # sound: bell # set: field
{
- fact("made.transformation") == "goose":
  Dame: Oh, my stars. It's the fair. There's the swingboats, and the band, and my bath, still hot. # wait: 2
- fact("made.transformation") == "moose":
  Dame: It's the fair! Fancy! And me looking at it through that hole all evening!
- else:
  Dame: Here it comes. There's a corner. Talk among yourselves, dears, it's being folded.
}
Fairy: And what of the Demon? Oh, what shall we do? Shall we ask all the people? Or leave it to you?
* [Ask if I might come too. I've never seen one.]
  ~ review(1, "Monday was taken on the swingboats. We woke at the start of this week, and found that we bore him no grudge.")
  Dame: Shall we let him, boys and girls? He'll have to have the bath after me.
  Noll: He can have my go on the horses. But he's got to stop doing spelling.
* [Take the last pie, and go down the trap cursing.]
  ~ review(1, "The Demon sank through the floor under a pie, promising to be back in two days. And so he was.")
  Demon: Enjoy it! I'm only the day after tomorrow! # sound: thunder
  Dame: So you are, dear. Mind your fingers on the lid.
* [Point out that a week needs all its days, and draw the moral.]
  ~ review(-1, "There was a moral, during which we found our coat.")
  Demon: For is not leisure sweeter after toil? Let us consider this under three heads.
  The carrier: Oh no we won't.
- Dame: Good night, my ducks! Go straight home, and take the toffee out of your sister's hair! # animation: curtain # sound: applause
-> DONE

=== notice ===
# on: production
# when: play = the_stolen_saturday, step = verdict
# speaker: Woodcutter
# title: The notice
Here's the paper. There's a spangle on it already, and it's only just come.
Tam: Will you read it in the Demon's voice? Then if it's bad, we can boo?
{
- verdict == "flop":
  "We were asked whether it was a pantomime, and replied as is customary."
  Tam: But the schoolmistress wants it again, doesn't she? She says they've never been so glad to get back to sums.
- verdict == "mixed":
  "It is good. Oh no it isn't. We have been going on like this since we got home."
- verdict == "hit":
  "We are writing this in a whisper, with custard in our ear."
- else:
  "The Advertiser will not appear on Saturday, as we are going again." They've printed it in red and gold.
}
{praise != "":
  "{praise}" # id: the_stolen_saturday.praise
}
{blame != "":
  "{blame}" # id: the_stolen_saturday.blame
}
{star == "odo":
  Odo: A small boy called me "missus" in the road, and took my hand. I saw him over it for nothing.
- else:
  Wren: Used up all my words. Be some weeks. Worth it.
}
{companion == "pip":
  Pip: I shouted "Behind you" too! And I was on your belt, so I was wrong the whole time!
- else:
  Maud: Fifty minutes over, and not a line as written. I did not shout. That was a hinge.
}
* [Sweep up the spangles.]
  That's three times, and there are more than when I started.
  Tam: There's one on your eyelid. Were you keeping it?
* [Put the script back under the board.]
  I've only used the one nail, and I've left it standing up a bit.
  Tam: So it can get out?
- -> DONE

=== poster ===
# on: pointed
# when: thing = ornament, which = poster_the_stolen_saturday
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: It's the pantomime! Turn round, so I can tell you where it is!
- else:
  Maud: The Stolen Saturday. I have still got a spangle in my grain, and you are not to take it out.
}
-> DONE
