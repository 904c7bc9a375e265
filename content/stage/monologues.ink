// Speeches for one actor, from the other plays that the company carried.
INCLUDE heartwood.ink

// She is watching, and has owned up to the theatre.
=== function maud_reminisces() ===
~ return axe_near && recall("knows_theatre") && recall("ending") != "written" && performer != "maud"

=== messenger ===
# on: stage
# title: The Second Messenger
My lord! I have run forty miles with news of the battle! # animation: enter # set: castle # prop: tabard # shadow: swords
Oh. You've heard.
The first messenger. Yes. He had the horse. # shadow: horse
Did he tell you about the bridge? He did. And the bishop? With the actions?
{
- fact("here.odo") && performer != "odo":
  Odo: Second with the news. You can't give it away.
- fact("here.tam") && performer != "tam":
  Tam: Did you have to learn it all, just in case? Isn't it a long way to run, knowing it?
}
* ["About the ninth mile there is a pear tree."]
  Then I have only this to add, my lord. About the ninth mile there is a pear tree. # shadow: pear_tree
  It hangs over a wall, and nobody seems to own it, and the pears are just ready.
  I know the kingdom is lost. I only thought, as you'll be leaving by that road.
* ["He will not have told you about the drummer."]
  Then he will not have told you about the drummer, my lord, for he went by too fast. # shadow: soldier
  Nobody had said to stop. He was in a turnip field, quite alone, keeping the army in step. # shadow: field
  I told him that you were very pleased, and he might go home. I hope that was the message.
* {hunger_pct <= 50 && performer == "woodcutter"} ["Is anybody going to finish that chicken?"]
  Then I have only this to add, my lord. Is anybody going to finish that chicken? # shadow: hen
  I ask because the enemy will be here by four, and it would be a pity for it to fall into their hands.
  I shall hold the left leg, my lord, as long as I am able.
* {fact("since.form.changed.goose") < 960 && performer == "woodcutter"} [Give the view from the air.]
  But did he see it from above, my lord? I was blown some of the way. # shadow: goose
  From there you can't tell whose are whose. It looks like people carrying a wardrobe downstairs. # shadow: field
  And all round it, for miles, everybody else is getting the hay in.
- What's that? An answer? To go back?
* [Ask for the horse.]
  Might I have the horse? He's using it. To be sure. He has to get back and be first again. # shadow: horse
  No, my lord, I like the walk. Somebody has to see what it was all for. # animation: bow
* [Refuse, for the first time in your life.]
  No, my lord. I think I shall sit on this step, and let something come to me. # shadow: chair
  I should like, once, to be the one who says, "Good heavens, when?"
  {fact("here.pip") && fact("met.pip"):
    Pip: Good heavens, when? There! Did I help?
  }
-
{fact("here.wren") && performer != "wren":
  Wren: Out of breath in the right places.
}
{maud_reminisces():
  Maud: We gave that to whoever had been late that week. They had the breathing already.
}
-> DONE

=== dentist ===
# on: stage
# title: The Dentist Proposes
Miss Pargeter, I have something to ask you, and I have chosen a moment when you cannot interrupt. # set: parlour # prop: white_coat
Wider, please.
For six years I have looked forward to your Tuesdays. There was never anything the matter with that molar. # shadow: tooth
I know you as no other man does. I have seen the back of you, Miss Pargeter, with a little mirror. # shadow: mirror
* [Offer her your prospects.]
  I have two hundred a year and a chair that goes up and down. Will you be mine? # shadow: chair
* [Offer her your heart, professionally.]
  I have a cavity, Miss Pargeter. It is here, on the left, and it goes right down to the nerve. # shadow: heart
  I have tried it with hot and I have tried it with cold, and it is worst on Wednesdays. Will you be mine?
* {fact("has.GARNET_RING") > 0 || fact("has.GEM") > 0} [Produce a real jewel.]
  I have a small stone here. I had thought of setting it in a ring, but I could do it in the upper left six. # shadow: tooth
  It would be nearer my work. Will you be mine?
* {fact("has.CARVED_SPOON") > 0} [Use your spoon for the little mirror.]
  Look into this, Miss Pargeter. That is you, upside down, with a very large nose. # shadow: spoon
  That is the worst that can be done with you, and I am still asking. Will you be mine?
- "Aah."
Yes, but which? There are two kinds of "aah". # wait: 1
{
- fact("here.tam") && performer != "tam":
  Tam: Is it the going-up kind? Can she do it again?
- fact("here.pip") && fact("met.pip"):
  Pip: Say yes! Say aah!
}
* [Don't let her rinse.]
  No, don't rinse. If you rinse, I shall know. Let me have one more minute of its being either. # shadow: heart
  {maud_reminisces():
    Maud: Half the house used to shout "Rinse!" and the other half would turn on them.
  }
* [Take out the cotton wool.]
  I shall take out the wool. There. And the other. In your own time. # shadow: tooth
  You knew about the molar. You have been eating toffee on it for six years, in hopes. # wait: 1
  Oh, Miss Pargeter. Oh, my dear. That will have to come out. # shadow: sweethearts
  {maud_reminisces():
    Maud: That's the matinee ending. We sold no toffee at all after it.
  }
-
{
- fact("here.odo") && performer != "odo":
  Odo: Two hundred a year and the chair. I'd have had him myself.
- fact("here.wren") && performer != "wren":
  Wren: I was Miss Pargeter. Best lines I ever had.
}
-> DONE

=== horse ===
# on: stage
# title: The Back Half of the Horse
You will not know my face. I have been for nineteen years the back half of the horse. # set: field # prop: hindquarters
People ask, do I not long to be the front? They have not thought about it. # shadow: horse
The front sees the audience. The front has to know where we are going. The front has been twice to a doctor about his nerves.
* [Say what the back has.]
  I have only to hold on to a friend, in the warm, and kick when I feel him laugh.
* [Tell about the night you came apart.]
  We came apart once, before the mayor. He went left, for the applause, and I went right, as rehearsed. # shadow: crowd
  I stood there in the light, half a horse, with my eyes shut. And I heard him coming back for me, backwards.
* {might == "mighty" && performer == "woodcutter"} [Show them what the back can do.]
  Who do you suppose does the rearing? I lift that man over my head eight times a week, and he gets the sugar. # shadow: horse
  Observe the thigh. No, madam, you may not.
* {fact("since.form.changed.moose") < 960 && performer == "woodcutter"} [Confess that you have been a whole animal.]
  I was a whole animal once, for an afternoon. Something in the moose line. # shadow: moose
  Both ends, and nobody to ask. I kept turning round to see if I was all right. # shadow: horse
-
{
- fact("here.tam") && performer != "tam":
  Tam: Do you need an understudy? Would I have to be folded?
- fact("here.pip") && fact("met.pip"):
  Pip: I'm a front half! I've only just noticed!
}
He is retiring on Saturday. They have offered me the head.
* [Turn it down.]
  I have said I'll think about it. But I don't know how you would tell that anything was funny, up there.
  {maud_reminisces():
    Maud: Nineteen years of good work, all of it in the dark. I always had a soft spot for that one.
  }
* [Take it.]
  I tried it on last night, when they'd gone. There are two little holes. # shadow: mask
  All those seats! I had thought it was about nine people. # shadow: crowd
  They are sending a boy for the back. I must remember to laugh with my whole spine, so that he gets it. # shadow: horse
  {maud_reminisces():
    Maud: And tell him where the steps are. They never tell the back where the steps are.
  }
-
{
- fact("here.odo") && performer != "odo":
  Odo: I always billed them as one artiste. It halved the wage.
- fact("here.wren") && performer != "wren":
  Wren: Knew both ends. The back was the actor.
}
-> DONE

=== queen ===
# on: stage
# title: The Queen Abdicates
Take the crown. Careful, it's warm. Nobody tells you that about them. # set: castle # prop: robes # shadow: crown
I leave you the north, which is revolting, and the south, which is under water. # shadow: flood
I leave you my enemies. Be good to them; they are the only ones who read the speeches. # shadow: swords
The key to the treasury is under the mat. So is the treasury. # shadow: key
{
- fact("here.odo") && performer != "odo":
  Odo: I'd want to see under the mat before I signed.
- fact("here.pip") && fact("met.pip"):
  Pip: Can I have the mat?
}
And to my heir, one piece of advice.
* [On waving.]
  Wave from the elbow. You will be tempted, when young, to mean it, and you will be in a sling by June. # shadow: hand
  Pick one face in the crowd and be glad to see it. I have had the same fishmonger since the coronation. # shadow: crowd
* [On wars.]
  When they bring you a war, ask to see it with the people in. They always show it you as arrows. # shadow: swords
  Then say that you will sleep on it. I slept on eleven, and nine had gone by morning. # shadow: sleeper
* {hunger_pct <= 50 && performer == "woodcutter"} [On banquets.]
  Eat beforehand. Whenever you lift a fork, somebody will propose your health, and you must put it down. # shadow: table
  I have been within an inch of four thousand puddings. # shadow: pudding
-
* [Ask to open a door.]
  For myself I ask one thing. In fifty years I have never been through a door that somebody had not opened. # shadow: door
  Stand back, all of you. I want to see how it's done. # wait: 1
  Oh, it's pull.
  {maud_reminisces():
    Maud: It was push, in fact. Edwin had to rehang it for the joke.
  }
* [Ask to be contradicted.]
  For myself I ask one thing. You, with the tray. I am going to say that it's a fine day, and you are to tell me the truth. # shadow: window
  It is a fine day. # wait: 1
  Is it? Since when? All week? # shadow: storm
  Oh, how marvellous. Somebody fetch me one of those things that go up. # shadow: umbrella
  {maud_reminisces():
    Maud: I'd have told her years ago, and been beheaded, and been right.
  }
* {might == "mighty" && performer == "woodcutter"} [Take the throne with you.]
  For myself I ask nothing. I shall just take this chair, as I have got it the way I like it. # shadow: chair
  Bolted down, is it? It was. # wait: 1
  You may keep the piece of floor.
  {maud_reminisces():
    Maud: Put that back where you found it. It's also the bath.
  }
-
{
- fact("here.tam") && performer != "tam":
  Tam: What does she do the next day? Is there a speech for that?
- fact("here.wren") && performer != "wren":
  Wren: Played her at nineteen. Understand her now.
}
-> DONE

=== scarecrow ===
# on: stage
# title: The Scarecrow's Defence
It is true, your honour, that a crow was found in my hat. It's true that there were eggs. # set: field # prop: straw # shadow: judge
I was put in that field with my arms held out. Nobody said what for. # shadow: sun
I stood there from March, in the attitude of someone glad to see you, and at last somebody came.
* [Plead guilty, and tell about the fledglings.]
  I am told that I cost the farmer a bushel of barley. I have seen barley, and I have seen four crows learn to fly. # shadow: crow
  They used my arm. They went along it sideways, and stopped at the cuff, and looked back at me.
  I said nothing, your honour. I kept very still and level.
  I'd ask the court to note that it is the only thing I know how to do, and that it was exactly what was wanted.
* [Call a witness.]
  I call the crow. She's in the gallery, your honour, eating the usher's lunch. # shadow: crow
  Madam, were you at any time frightened of me? Take your time. Think of the day my head came off.
  She says she was, a little, at first. # wait: 1
  That's a lie, your honour, and she's on oath. I have never had anything so nice done for me.
* {fact("has.FEATHER") > 0} [Put in your feather as evidence.]
  I put in this feather. It was left in my top pocket, in September, where a gentleman would have a handkerchief. # shadow: crow
  The prosecution calls it a bribe. But they'd already had the barley, your honour. There was nothing left to buy.
  I believe it was a present. I have been looking down at it all winter. # shadow: snow
-
{
- fact("here.tam") && performer != "tam":
  Tam: Is he going to get off? Can I be the jury?
- fact("here.odo") && performer != "odo":
  Odo: A bushel, at today's prices... no. No, let him go.
- fact("here.pip") && fact("met.pip"):
  Pip: Not guilty! What's guilty?
}
I see that your honour has reached a verdict. # shadow: judge
* [You are sentenced to the field.]
  To be taken from this place, and stood in a field, in all weathers, for life. # shadow: field
  Might it be the same field? Only they'll be back in March, and I said I'd be about.
* [You are dismissed the service.]
  Dismissed. And I'm to put my arms down. # wait: 1
  I wonder if the court would mind my keeping the left one up. There's a wren looking at the cuff. # shadow: flower
-
{maud_reminisces():
  Maud: Keeping still and level is a great deal harder than acting.
}
{fact("here.wren") && performer != "wren":
  Wren: He'd make a ferryman.
}
-> DONE

=== ghost ===
# on: stage
# title: The Ghost at the Wrong Castle
Tremble, Sir Roderick! It is I, whom you did foully... # sound: thunder # set: castle # prop: sheet # shadow: storm
Is this not Sir Roderick's? # shadow: none
Since when? And who are you? A school.
Three hundred years I've been working up to this. I had it all in verse.
No, don't get up. What's that you're doing? Long division. And you've been kept in. # shadow: pencils
* [Help with the sum.]
  Well, you've not carried the four. There. No, I can't hold the pencil, you'll have to.
  {fact("here.tam") && performer != "tam":
    Tam: Was it seven, remainder two? Sorry. Is it always the same sum?
  }
* [Do the verse anyway.]
  Would you mind hearing it? You could be Sir Roderick. Just sit there and go white. # shadow: child
  "O thou, whose hand, all dabbled in my gore..." You've put your own hand up. Yes? # shadow: swords
  It's a sort of blood. No, it doesn't quite rhyme with "drawer". I've had nobody to try it on. # shadow: pencils
  {fact("here.tam") && performer != "tam":
    Tam: Is there any more of it? Can I learn it?
  }
* {fact("count.died") > 0 && performer == "woodcutter"} [Say what it's really like. You have been dead.]
  What's it like? Well, it's not the chains, I bring those myself. # shadow: moon
  It's that the grass doesn't bend. And there's somebody calling you, quite cross, and you'd give anything to be told off properly.
  {maud_reminisces():
    Maud: That isn't in the script. Keep it in. # mood: sad
  }
-
* [Try to remember the grudge.]
  What did he do to me? Do you know, it was something about a pond.
  Go on, do the next one. I'm not expected anywhere. # shadow: moon
* [Offer to haunt somebody else.]
  Who kept you in? Mr Gimble. And where does Mr Gimble sleep? # shadow: sleeper
  No, nothing dreadful. I thought I might stand at the foot of the bed and ask him for nine thirteens.
  It seems a pity to have come out for nothing. # shadow: moon
-
{
- fact("here.pip") && fact("met.pip"):
  Pip: Whoo! Is that right? I've no sheet, but whoo!
- fact("here.odo") && performer != "odo":
  Odo: That sheet's on hire, you know. Three hundred years, at a penny a week.
- fact("here.wren") && performer != "wren":
  Wren: Nice, that. Low.
}
{maud_reminisces():
  Maud: Mind the hem on the way off. We've lost more ghosts that way.
}
-> DONE

=== lighthouse ===
# on: stage
# speaker: Woodcutter
# when: memory.knows_theatre
# title: The Lighthouse Keeper's Log
Monday. Lit the lamp. No wrecks. # set: sea # prop: oilskins # shadow: lighthouse
Tuesday. Lit the lamp. No wrecks. An egg.
Wednesday. The inspector writes that, as there have been no wrecks for thirty years, the light appears to be unnecessary.
* [Tear up your answer.]
  Thursday. Wrote back. Tore it up. No wrecks.
  Went up and polished the glass, at him.
* [Send your answer.]
  Thursday. Wrote back that, as the inspector has not been rained on in his office, the roof appears to be unnecessary. # shadow: umbrella
  Gave it to the boat. Felt sick. No wrecks. # shadow: lighthouse
* {hunger_pct <= 50 && performer == "woodcutter"} [Dwell on the egg.]
  Thursday. Ought to answer the inspector. Thought about Tuesday's egg. # shadow: hen
  It was a brown one. I had it with the last of the butter, and I went at it too fast. No wrecks. # shadow: lighthouse
-
{
- fact("here.odo"):
  Odo: Thirty years, and nothing to show. It's the hardest thing there is to invoice.
- fact("here.pip") && fact("met.pip"):
  Pip: What happens on Friday? I can't bear it!
}
* [On Friday a ship goes by.]
  Friday. A ship went by, a long way out, with a band playing. They were dancing. Not one of them looked this way. # shadow: ship
  They went past the Teeth with forty yards to spare, and never knew there were any Teeth.
  That's my work, that is. That not knowing. I made that. # wait: 1
* [On Friday somebody rows out.]
  Friday. A woman rowed out, with a cake. Said she was born on a boat, off here, in a fog, thirty years ago. # shadow: ferry
  Said her mother counted between the pains by my light. Every eleven seconds. # shadow: lighthouse
  Did not know what to say. Said, "It's twelve." Caraway. # wait: 1
* {fact("has.LANTERN") > 0} [On Friday the lamp fails. Take up your lantern.]
  Friday. Lamp would not light. Took the hand lantern up, and walked it round the gallery, at the proper speed. # shadow: lantern_bearer
  Two thousand times. Covered it with my hat for the gaps.
  Something large went by about four, and hooted, the same as usual. It never knew. # shadow: ship # wait: 1
- Saturday. Lit the lamp. # shadow: lighthouse
Maud: I used to stand in the wings for that one when I didn't need to.
{
- fact("here.tam"):
  Tam: Is there a Sunday? Does he get another egg?
- fact("here.wren"):
  Wren: That's the job. That's any job, on water.
}
-> DONE

=== dragon ===
# on: stage
# when: memory.knows_theatre
# title: The Dragon Takes Stock
Nine thousand cups, and I have no lips. # prop: scales # shadow: dragon
Four hundred crowns. I have tried them on a claw. One feels a fool. # shadow: crown
I don't even like gold. It's cold to lie on and it gets in the folds. I had one nice spoon, and people began bringing things to go with it. # shadow: spoon
Then they began coming to take them away, and naturally one sat on them.
{
- fact("here.odo") && performer != "odo":
  Odo: Nine thousand cups. Does he say if he'd take an offer for the lot?
- fact("here.pip") && fact("met.pip"):
  Pip: I've got no lips either! We should meet!
}
And here's another, clanking up the hill. Somebody's boy. He'll have had a good breakfast and been waved at. # shadow: soldier
* [Think of giving it all up.]
  Suppose I just said, "Take it." Suppose I said, "Take the lot, and I'll go and see the sea." # shadow: ship
  Not the spoon, of course. # shadow: spoon
  He's looking at the spoon. He is! Oh, they're all the same. # animation: point
  {maud_reminisces():
    Maud: Every company has one spoon. Ours was the wig.
  }
* [Ask him in.]
  Suppose I asked him in. I've the cups for it. # shadow: teapot
  Good afternoon! Mind the rubies, they roll. Do you take milk? No, put that down, you'll have somebody's eye out. # shadow: swords
  He's fainted. They do. I'll put him with the others, and he can go home when he's had a bun. # shadow: sleeper
  And he'll say he slew me. That's nine times this year. I don't know how I keep going. # shadow: dragon
  {maud_reminisces():
    Maud: There were always three people in that dragon, and the middle one did the sighs.
  }
* {might == "mighty" && performer == "woodcutter"} [Give him the roar he came for.]
  Well, he's come a long way. He had better have the full thing. Stand back from the mouth, please. # shadow: dragon
  RRRAAAAAARGH! # sound: thunder
  Look at him go. He's left a boot. That's another thing I shall have to keep. # shadow: runner
  {maud_reminisces():
    Maud: A slate has come off, and we haven't any slates.
  }
* {fact("has.CARVED_SPOON") > 0} [Bring out your own spoon.]
  This is the one. It's only wood. Somebody made it, with a knife, and you can see where they sneezed. # shadow: spoon
  They go straight past it, you know, every one. They take some frightful goblet.
  I've burned down two towns, and it was really only because nobody said, "What a nice spoon."
  {maud_reminisces():
    Maud: It is a nice spoon. There. Leave the towns alone.
  }
- And now it's time to count it all again.
* [Count it.]
  One. That's the spoon. # wait: 1 # shadow: spoon
  I generally stop there.
* [Go to sleep instead.]
  No. Let it be roughly right, for once. # shadow: moon
  Ow. Sceptre.
-
{
- fact("here.tam") && performer != "tam":
  Tam: Could I be the tail, next time? Does the tail know the words?
- fact("here.wren") && performer != "wren":
  Wren: Had a pike like that.
}
-> DONE

=== villain ===
# on: stage
# speaker: Woodcutter
# when: act >= 2
# title: The Villain's Aside
Little do they know! Ha! I shall now explain my plan, in a loud voice, four feet from them. # set: parlour # prop: cloak
First, the will. Then the niece. Then, under cover of the regatta... # shadow: ship
You know, you're the only people I can talk to.
They're all so nice, back there. They have picnics. I go along, to poison things, and somebody always saves me a cushion. # shadow: bottle
* [Thank the audience for hissing.]
  And I come down here and tell you what I am really like, and you hiss. And I think, well, at least somebody knows me. # shadow: crowd
  {
  - fact("here.tam"):
    Tam: Sssss! Was that too soon? Shall I do it again?
  - fact("here.pip") && fact("met.pip"):
    Pip: Ssssss! I'm leaking! No, it's on purpose!
  - fact("here.odo"):
    Odo: Hissing is included in the ticket. Fruit is extra.
  }
  Yes. That's the sound. My mother used to make it.
* [Wonder about giving it up.]
  Suppose I didn't. Suppose I just went to the regatta. # shadow: ship
  I could hold somebody's coat. I could say, "Well rowed," and not mean anything by it.
  But then there'd be no third act, and those two would never find out that they're in love. It takes a kidnapping. # shadow: sweethearts
  {
  - fact("here.tam"):
    Tam: So are you the kind one, really? Does anybody know?
  - fact("here.pip") && fact("met.pip"):
    Pip: Oh, do kidnap them! They'd love it!
  }
* {fact("has.MONSTER_MEAT") > 0} [Show them the poison. It's purple.]
  I have it here. Look at the colour of that. It moves, if you leave it. # shadow: bottle
  I put it in the vicar's sandwich on Sunday, and he said how kind, and was it Italian.
  He's been a moose since Tuesday, and they say that his sermons have come on. # shadow: moose
  Maud: Hold that further from your mouth while you're talking. # mood: worried
- But soft! They are looking round, just as you were beginning to hate me.
* [Ask for one more hiss.]
  Go on. Once more, before I go back and pass the sandwiches. # wait: 2
  Thank you. You've been like a family.
* [Find that they heard every word.]
  What do you mean, you can hear me? Since when? Since act one? # shadow: crowd
  And you still saved me the cushion. # wait: 2
  Curses. Oh, curses. Has anybody a handkerchief? # shadow: heart
-
{fact("here.wren"):
  Wren: Villains were always the ones who washed up.
}
{maud_reminisces():
  Maud: Take the cloak off before the steps. It's had two ankles.
}
-> DONE

=== management ===
# on: stage
# speaker: Woodcutter
# when: act >= 2
# title: An Apology from the Management
Ladies and gentlemen, owing to illness, the part of the Army will be played tonight by Mr Dobbs. # prop: tailcoat # shadow: soldier
Owing to Mr Dobbs, there will be no balcony.
The storm at sea has been left at the last town. Patrons are asked to sway. # shadow: storm
The lovers are not speaking, but have agreed to do so. # shadow: sweethearts
The child who is found in act four has been found already, and has gone home. # shadow: child
{
- fact("here.odo"):
  Odo: And no money will be returned. You've left that out. It's the only line I ever liked.
- fact("here.tam"):
  Tam: Is anybody else ill? Is there anything left that I could be?
}
I have just been handed a further note.
* [It concerns the bear.]
  The bear in act two is Mr Dobbs. The bear in the bar is not, and patrons are asked to finish their drinks quietly. # shadow: mugs
  If you have already congratulated it, no harm has been done.
* [It concerns the leading lady.]
  Miss Fontaine wishes it known that she is twenty-six. # shadow: singer
  Her son, who plays the Archbishop, wishes it known that he has said nothing. # shadow: judge
* {fact("since.form.changed.goose") < 960 && performer == "woodcutter"} [It concerns your own recent absence.]
  The management regrets that it was, for part of this afternoon, a goose. # shadow: goose
  Any patron who was hissed at, or followed, may have a seat nearer the stove. The management still feels it had a point.
* {hunger_pct <= 50 && performer == "woodcutter"} [It concerns the banquet.]
  The banquet in act three has been eaten. The cast will be sitting down to the smell. # shadow: table
  Enquiries are being made, and the management would be obliged if you did not look at its waistcoat.
-
* [Finish as written.]
  In all other respects the play will be just as the author imagined it, alone in his room, when it was going to be the best thing ever written. # shadow: book
  As it is every night. As, we suppose, are you. Thank you. # animation: bow # shadow: curtain
  Maud: I wrote that. It was meant to be an announcement, and they kept asking for it. # mood: pleased
* [Tell them the truth.]
  The fact is, ladies and gentlemen, that we are not ready. We have never been ready. # shadow: curtain
  But you've come out in the wet, and got your coats off, and it seems a shame for everybody to go home. # shadow: crowd
  So we thought we'd start, and see. Thank you. # animation: bow
  Maud: That's my first draft. I didn't think anybody had seen it. # mood: fond
-
{
- fact("here.pip") && fact("met.pip"):
  Pip: I swayed! Did you see me sway?
- fact("here.wren"):
  Wren: We had a Dobbs. Miss him.
}
-> DONE

=== snowman ===
# on: stage
# speaker: Woodcutter
# when: scenes.winter_guest >= 3
# title: The Snowman in March
I am not melting. I am concentrating. # set: field # prop: snowsuit # shadow: sun
The children don't come now. They have a hoop. I understand; I'd have liked a hoop. # shadow: children
I lost an eye last week and found that I'd been looking at the same wall with both. # shadow: sun
{
- fact("here.tam"):
  Tam: Does it hurt? Shall I stand so that you're in my shadow?
- fact("here.odo"):
  Odo: Two coals and a carrot. I'll make an offer when he's finished with them.
}
* [Notice something under your foot.]
  But here's a curious thing. There is something coming up through my foot. It's green, and it has a point on it.
  It's drinking me. I can feel it, like being listened to.
  I'd thought I was a person who was running out. It seems I may be a person who is going somewhere.
  I wonder what colour I'll be. # wait: 1 # shadow: flower
* [Remember the day you were made.]
  I began as a thing the size of an orange, you know. I've still got it, somewhere in the middle. # shadow: snow
  It has the marks of a mitten on it. Everything else is only what I picked up, going round the lawn. # shadow: hand
  I've been getting back down to it all week. I should like to see it again. # wait: 1
  It'll be the last to go, being squeezed the hardest. # shadow: child
* {fact("skill.STORYTELLING") >= 10 && performer == "woodcutter"} [Melt, very slowly, while you talk.]
  You'll notice that I am leaning. It's only that I have taken an interest in the path. # shadow: sun
  There goes a shoulder. I never used it.
  It turns out there's a little stream at the bottom of the garden, and some of me has been already, and says it's very nice. # shadow: flood
  I'm told we go on to the sea. # shadow: ship
-
* [Think of the scarf.]
  Somebody take the scarf in. It's a good one.
  It was lent, and I've had it wet.
* [Leave a message for the children.]
  If they ask, don't say I've gone. Say I've been called away to be some rain. # shadow: umbrella
  Say I'll be over on Thursday, about four, and they're to go out in it.
-
{
- fact("here.pip") && fact("met.pip"):
  Pip: He's going to be a puddle! I love puddles! Oh. Oh, I see.
- fact("here.wren"):
  Wren: He'll come by me. They all do.
}
{maud_reminisces():
  Maud: We did him in lard, one warm spring. The front row never forgot it.
}
-> DONE

=== sweeper ===
# on: stage
# speaker: Woodcutter
# when: scenes.winter_guest >= 5
# title: Epilogue, with a Broom
Go home. It's over. They're all dead or married. # prop: overalls
The king is on the step, eating a pie. The one who poisoned him is lending him a comb. # shadow: crown
I do this bit because somebody has to, and I've the broom. # shadow: none
* [Sweep under the seats.]
  Here's a glove. Here's half a toffee, put down at the sad part and forgotten. That's as good a notice as we'll get.
  Here's a hairpin and a collar stud, under the one seat. They came in separately. # shadow: sweethearts
* [Sweep the stage.]
  This is the snow. It goes back in the bag. It's fallen on four hundred orphans, this snow, and some of it was a bad notice. # shadow: snow
  This is where she died. You can see it's a bit cleaner.
* {fact("has.OLD_BOOT") > 0} [Find the old boot.]
  Here's a boot. There's always one. You'd think a person would notice, on the way home. # shadow: runner
  But I've seen them go out after a good one. They'd not notice if you took the leg.
* {exhaustion >= 55 && performer == "woodcutter"} [Lean on the broom. You need to.]
  I'll just lean a minute. This is the best seat in the house, the top of a broom. # shadow: chair
  It's still warm in here, from all of you. It lasts about a quarter of an hour, and I get it to myself.
-
{
- fact("here.odo"):
  Odo: Anything over a farthing comes to the box office.
- fact("here.pip") && fact("met.pip"):
  Pip: Can I be swept? Just once?
}
* [Say why it has to end.]
  People say it's a shame that it has to end. But I've seen it not end, when the curtain stuck, and they just stood there, going grey. # shadow: curtain
  It's the stopping that makes it a shape. Otherwise it's only some people in a room.
  {maud_reminisces() && recall("ending") == 0:
    Maud: Yes, all right. I heard. # mood: sad
  }
  {maud_reminisces() && recall("ending") == "rewritten":
    Maud: Some people in a room will do me very well.
  }
* [Say what happens when they've all gone.]
  When you've gone I do a bit myself. The king's speech, mostly, to the bucket. # shadow: crown
  I've heard it nine hundred times, and I know where he goes wrong. He thinks it's about being king.
  It's about wanting to sit down. # shadow: chair
  {maud_reminisces():
    Maud: It's always the one with the broom who knows. I used to take notes from ours.
  }
- Lift your feet. Thank you. Mind how you go; it's come on real outside. # shadow: moon
{
- fact("here.tam"):
  Tam: Is that the end? Do we clap, or lift our feet?
- fact("here.wren"):
  Wren: Good. Quiet, and off.
}
-> DONE

// These three are given when their speaker is asked to perform.
=== prompt_copy ===
# on: stage
# speaker: Maud
# when: memory.knows_theatre, memory.ending != written
# title: The Storm, from the Wings
# aloud
I don't do speeches. I can give you the great storm scene, as I knew it. # set: sea
Stand by, peas. Stand by, tin. Mr Lacey, that is not your beard.
Peas, go. Tin, go. More tin. Who's on the sea? Well, who's meant to be? # sound: thunder # shadow: storm
* [Shake the tin for her.]
  Woodcutter: Like this? # sound: thunder
  That's a man dropping a tray. From the wrists, and think of something you regret. # wait: 1
  There. That's weather.
* [Be the sea.]
  Woodcutter: I'll be the sea. Where do I go? # shadow: flood
  Under the blue cloth, on your hands and knees, and have a bad dream. Less. You're the Channel, you aren't paid for the Atlantic.
* {fact("has.STONE") > 0} [Rattle your stones for the hail.]
  Woodcutter: I've some stones here, if you want hail. # shadow: snow
  I have wanted hail for twenty years, and was told it wouldn't run to it. Stand by, hail. Hail, go.
  Oh, that's vicious. Oh, that's lovely. Mind the tenor. # mood: pleased
-
{
- fact("here.tam"):
  Tam: Can I be the peas? I know the peas!
- fact("here.pip") && fact("met.pip"):
  Pip: I'm tin! I'm mostly tin! Hit me on something!
}
Stand by, mast. Mast, go. Mast, go. Edwin, kick it. # shadow: ship
She's drowning, she's drowning, she's got her foot in the bucket, she's drowned. Lose the moon. # shadow: moon
* [Keep perfectly still.]
  And hold. Hold. Listen to that. Four hundred people, and not one of them breathing. # wait: 2 # shadow: none
  I'm told the words were very fine too.
* [Clap.]
  Not yet! You've trodden on my silence. Eleven men got wet for that silence. # mood: cross # shadow: none
  We'll go back. She's drowned. Lose the moon. And hold. # wait: 2
  Now you may.
-
{
- fact("here.wren"):
  Wren: It was a cold bucket.
- fact("here.odo"):
  Odo: So that's what it was. From outside it sounded like expense.
}
-> DONE

=== all_the_parts ===
# on: stage
# speaker: Tam
# when: here.tam
# title: Everybody's Lines
Can I do the duel from The Two Brothers? I'll be both, is that all right? # set: castle
"Draw, villain!" "Never, for you are my brother!" "What?" "Look at this mole!" "I have the same mole!" # shadow: swords
Then I'm the mother. "Boys!" Then I'm the clock. Bong. # shadow: clock
"Too late, I am stabbed!" "So am I!" "By whom?" "By you, just then!" Can you tell which is which? # shadow: swords
* [Say that you can tell them apart.]
  Woodcutter: The one on the left has a limp.
  You noticed? He got it in a bit that was cut! I've been keeping it up for him, is that silly? # shadow: soldier
* [Offer to be the clock.]
  Woodcutter: I could be the clock, if it's a help. Bong. # shadow: clock
  Oh, that's much better than mine. Have you done it before? Can you do a quarter past, but as if you knew something?
  Woodcutter: Bong.
* {fact("has.CARVED_WHISTLE") > 0} [Blow your whistle for the constable.]
  Woodcutter: Here comes the constable. Peep! # shadow: judge
  There isn't a constable! And you can't whistle on a stage! Is it all right if I arrest you, and then go back to being stabbed?
-
{
- fact("here.pip") && fact("met.pip"):
  Pip: Who's winning? Is it Tam?
- fact("here.odo"):
  Odo: Five parts and one wage. That child is the future of the theatre.
}
* [Let Tam finish alone.]
  Then they both lie down. I can only do one at a time, so will you imagine that I'm also over there? # wait: 1
  It's very sad when there's two of you. # shadow: children
  {maud_reminisces():
    Maud: Both brothers were audible, and the mother was a great deal better than Constance's. # mood: fond
  }
* [Climb up and be the other brother.]
  Woodcutter: Shove over. Where do I lie? # shadow: children
  Really? There, with your arm out. Then I say, "Is it you?" and you say, "It was." Are you ready? Is it you?
  Woodcutter: It was. # wait: 2
  Oh. It's a lot sadder with somebody there, isn't it? Can we stay a minute?
  {maud_reminisces():
    Maud: Hold the curtain. Let them have it. # mood: fond
  }
- -> DONE

=== front_of_house ===
# on: stage
# speaker: Odo
# when: here.odo
# title: Roll Up
I only know the one piece, and it's done outside, facing the other way. Ahem.
Tonight! For one night only, until further notice! Love, death and a real horse, or very like! # shadow: horse
See a king go mad! Penny. See a maiden wronged! Same penny. You couldn't get it done at home for that! # shadow: crown
* [Walk past, like a hard customer.]
  You, madam, with the face. When did you last cry about somebody else? It's a holiday! # shadow: crowd
  Come in out of your lives! They'll be here when you get back, we have a boy watching them! # wait: 1
* [Haggle.]
  Woodcutter: I'll give you a ha'penny.
  A ha'penny! For that you may see the left-hand side. You'll get the king, but not what he's shouting at! # shadow: crown
  You'll lie awake for years, wondering! Three farthings, and I'll throw in the horse's better half! # shadow: horse
* {fact("has.TICKET") > 0} [Hand him the ticket you found.]
  Woodcutter: I've got a ticket.
  So you have. That's one of mine. That's my thumb, on the corner. # shadow: pennies
  It's forty years late and it's been in a bird's nest, and it is perfectly valid. Mind the guy rope.
* {fact("since.form.changed.goose") < 960 && performer == "woodcutter"} [Ask if there's a rate for geese.]
  Woodcutter: What is it for geese?
  Geese half price, on a lap! Moose by arrangement! Beavers not admitted to the wooden seats! # shadow: goose
-
{
- fact("here.tam"):
  Tam: Can I be the boy who watches the lives? What do I do if one gets out?
- fact("here.pip") && fact("met.pip"):
  Pip: I'll take two! What is it?
}
* [Let him finish.]
  And then they'd all go past me, and the flap would drop, and I'd hear it start. I always thought it sounded worth it. # shadow: curtain
  {maud_reminisces():
    Maud: He could fill a tent in a hailstorm. I don't believe I ever told him.
  }
* [Hold the flap open for him.]
  Woodcutter: In you go. I'll mind the box. # shadow: curtain
  Me? Go in? It's a penny. # wait: 1
  Well, I'll owe it me. Is this a seat? They face the same way, don't they, all of them. What a clever idea. # shadow: chair
  {maud_reminisces():
    Maud: Row C, on the aisle. I've kept it off the plan for years, in case. # mood: fond
  }
-
{fact("here.wren"):
  Wren: Heard that every night through the canvas. Always wanted to go.
}
-> DONE
