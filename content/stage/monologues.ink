// Speeches for one actor, from the other plays that the company carried.
INCLUDE heartwood.ink

=== messenger ===
# on: stage
# title: The Second Messenger
My lord! I have run forty miles with news of the battle! # animation: enter # set: castle # prop: tabard # shadow: swords
Oh. You've heard.
The first messenger. Yes. He had the horse. # shadow: horse
Did he tell you about the bridge? He did. And the bishop? With the actions?
Then I have only this to add, my lord. About the ninth mile there is a pear tree. # shadow: pear_tree
It hangs over a wall, and nobody seems to own it, and the pears are just ready.
I know the kingdom is lost. I only thought, as you'll be leaving by that road.
-> DONE

=== dentist ===
# on: stage
# title: The Dentist Proposes
Miss Pargeter, I have something to ask you, and I have chosen a moment when you cannot interrupt. # set: parlour # prop: white_coat
Wider, please.
For six years I have looked forward to your Tuesdays. There was never anything the matter with that molar. # shadow: tooth
I know you as no other man does. I have seen the back of you, Miss Pargeter, with a little mirror. # shadow: mirror
I have two hundred a year and a chair that goes up and down. Will you be mine? # shadow: chair
"Aah."
Yes, but which? There are two kinds of "aah". # wait: 1
No, don't rinse. If you rinse, I shall know. Let me have one more minute of its being either. # shadow: heart
-> DONE

=== horse ===
# on: stage
# title: The Back Half of the Horse
You will not know my face. I have been for nineteen years the back half of the horse. # set: field # prop: hindquarters
People ask, do I not long to be the front? They have not thought about it. # shadow: horse
The front sees the audience. The front has to know where we are going. The front has been twice to a doctor about his nerves.
I have only to hold on to a friend, in the warm, and kick when I feel him laugh.
He is retiring on Saturday. They have offered me the head.
I have said I'll think about it. But I don't know how you would tell that anything was funny, up there.
-> DONE

=== queen ===
# on: stage
# title: The Queen Abdicates
Take the crown. Careful, it's warm. Nobody tells you that about them. # set: castle # prop: robes # shadow: crown
I leave you the north, which is revolting, and the south, which is under water. # shadow: flood
I leave you my enemies. Be good to them; they are the only ones who read the speeches. # shadow: swords
The key to the treasury is under the mat. So is the treasury. # shadow: key
For myself I ask one thing. In fifty years I have never been through a door that somebody had not opened. # shadow: door
Stand back, all of you. I want to see how it's done. # wait: 1
Oh, it's pull.
-> DONE

=== scarecrow ===
# on: stage
# title: The Scarecrow's Defence
It is true, your honour, that a crow was found in my hat. It's true that there were eggs. # set: field # prop: straw # shadow: judge
I was put in that field with my arms held out. Nobody said what for. # shadow: sun
I stood there from March, in the attitude of someone glad to see you, and at last somebody came.
I am told that I cost the farmer a bushel of barley. I have seen barley, and I have seen four crows learn to fly. # shadow: crow
They used my arm. They went along it sideways, and stopped at the cuff, and looked back at me.
I said nothing, your honour. I kept very still and level.
I'd ask the court to note that it is the only thing I know how to do, and that it was exactly what was wanted.
-> DONE

=== ghost ===
# on: stage
# title: The Ghost at the Wrong Castle
Tremble, Sir Roderick! It is I, whom you did foully... # sound: thunder # set: castle # prop: sheet # shadow: storm
Is this not Sir Roderick's? # shadow: none
Since when? And who are you? A school.
Three hundred years I've been working up to this. I had it all in verse.
No, don't get up. What's that you're doing? Long division. And you've been kept in. # shadow: pencils
Well, you've not carried the four. There. No, I can't hold the pencil, you'll have to.
What did he do to me? Do you know, it was something about a pond.
Go on, do the next one. I'm not expected anywhere. # shadow: moon
-> DONE

=== lighthouse ===
# on: stage
# speaker: Woodcutter
# when: memory.knows_theatre
# title: The Lighthouse Keeper's Log
Monday. Lit the lamp. No wrecks. # set: sea # prop: oilskins # shadow: lighthouse
Tuesday. Lit the lamp. No wrecks. An egg.
Wednesday. The inspector writes that, as there have been no wrecks for thirty years, the light appears to be unnecessary.
Thursday. Wrote back. Tore it up. No wrecks.
Friday. A ship went by, a long way out, with a band playing. They were dancing. Not one of them looked this way. # shadow: ship
They went past the Teeth with forty yards to spare, and never knew there were any Teeth.
That's my work, that is. That not knowing. I made that. # wait: 1
Saturday. Lit the lamp. # shadow: lighthouse
Maud: I used to stand in the wings for that one when I didn't need to.
-> DONE

=== dragon ===
# on: stage
# when: memory.knows_theatre
# title: The Dragon Takes Stock
Nine thousand cups, and I have no lips. # prop: scales # shadow: dragon
Four hundred crowns. I have tried them on a claw. One feels a fool. # shadow: crown
I don't even like gold. It's cold to lie on and it gets in the folds. I had one nice spoon, and people began bringing things to go with it. # shadow: spoon
Then they began coming to take them away, and naturally one sat on them.
And here's another, clanking up the hill. Somebody's boy. He'll have had a good breakfast and been waved at. # shadow: soldier
Suppose I just said, "Take it." Suppose I said, "Take the lot, and I'll go and see the sea." # shadow: ship
Not the spoon, of course. # shadow: spoon
He's looking at the spoon. He is! Oh, they're all the same. # animation: point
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
And I come down here and tell you what I am really like, and you hiss. And I think, well, at least somebody knows me. # shadow: crowd
Go on. Once more, before I go back and pass the sandwiches. # wait: 2
Thank you. You've been like a family.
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
In all other respects the play will be just as the author imagined it, alone in his room, when it was going to be the best thing ever written. # shadow: book
As it is every night. As, we suppose, are you. Thank you. # animation: bow # shadow: curtain
Maud: I wrote that. It was meant to be an announcement, and they kept asking for it. # mood: pleased
-> DONE

=== snowman ===
# on: stage
# speaker: Woodcutter
# when: scenes.winter_guest >= 3
# title: The Snowman in March
I am not melting. I am concentrating. # set: field # prop: snowsuit # shadow: sun
The children don't come now. They have a hoop. I understand; I'd have liked a hoop. # shadow: children
I lost an eye last week and found that I'd been looking at the same wall with both. # shadow: sun
But here's a curious thing. There is something coming up through my foot. It's green, and it has a point on it.
It's drinking me. I can feel it, like being listened to.
I'd thought I was a person who was running out. It seems I may be a person who is going somewhere.
I wonder what colour I'll be. # wait: 1 # shadow: flower
Somebody take the scarf in. It's a good one.
-> DONE

=== sweeper ===
# on: stage
# speaker: Woodcutter
# when: scenes.winter_guest >= 5
# title: Epilogue, with a Broom
Go home. It's over. They're all dead or married. # prop: overalls
The king is on the step, eating a pie. The one who poisoned him is lending him a comb. # shadow: crown
I do this bit because somebody has to, and I've the broom. # shadow: none
Here's a glove. Here's half a toffee, put down at the sad part and forgotten. That's as good a notice as we'll get.
People say it's a shame that it has to end. But I've seen it not end, when the curtain stuck, and they just stood there, going grey. # shadow: curtain
It's the stopping that makes it a shape. Otherwise it's only some people in a room.
Lift your feet. Thank you. Mind how you go; it's come on real outside. # shadow: moon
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
Stand by, mast. Mast, go. Mast, go. Edwin, kick it. # shadow: ship
She's drowning, she's drowning, she's got her foot in the bucket, she's drowned. Lose the moon. # shadow: moon
And hold. Hold. Listen to that. Four hundred people, and not one of them breathing. # wait: 2 # shadow: none
I'm told the words were very fine too.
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
Then they both lie down. I can only do one at a time, so will you imagine that I'm also over there? # wait: 1
It's very sad when there's two of you. # shadow: children
-> DONE

=== front_of_house ===
# on: stage
# speaker: Odo
# when: here.odo
# title: Roll Up
I only know the one piece, and it's done outside, facing the other way. Ahem.
Tonight! For one night only, until further notice! Love, death and a real horse, or very like! # shadow: horse
See a king go mad! Penny. See a maiden wronged! Same penny. You couldn't get it done at home for that! # shadow: crown
You, madam, with the face. When did you last cry about somebody else? It's a holiday! # shadow: crowd
Come in out of your lives! They'll be here when you get back, we have a boy watching them! # wait: 1
And then they'd all go past me, and the flap would drop, and I'd hear it start. I always thought it sounded worth it. # shadow: curtain
-> DONE
