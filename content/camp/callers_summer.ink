// The visitors who are about from the summer: a first meeting, a later one, and a word for any call after that.
INCLUDE heartwood.ink

=== tortoise_first ===
# on: meeting
# when: visitor = tortoise, meeting = first
# speaker: Woodcutter
# title: On the run
# priority: story
# once
There's a tortoise here with "The Rectory" painted on him. He's looking over his shoulder.
It's taking a while.
{companion == "pip":
  Pip: Quick! Hide him! They could be here any year!
- else:
  Maud: The Rectory's a mile off. From the state of the paint, he went over the wall six years ago.
}
* [You're safe with us.]
  He's bolted the herbs. It took twenty minutes, but you could see he was bolting them.
* [Ought I to take you back?]
  He's made a break for it. I've had a think, and a sit down, and I've decided to let him get away.
- -> DONE

=== tortoise_later ===
# on: meeting
# when: visitor = tortoise, meeting = later
# speaker: Woodcutter
# title: A new identity
# priority: story
# once
The tortoise has backed up to me. He wants something done about the paint.
* [Rub it off with sand.]
  He's got a pattern under there, like a good floor. He's nobody's now.
* [Change it to "The Directory".]
  That'll throw them.
- An old man in a black hat's just gone by on the path, very slowly, with a lettuce.
Neither of them saw the other.
{companion == "pip":
  Pip: It's a chase! We're in the middle of a chase! I'm going to have a nap and see how it ends.
- else:
  Maud: Six years. I don't think he's trying to gain.
}
-> DONE

=== tortoise_again ===
# on: visitor.met
# when: visitor = tortoise, meeting = again
# speaker: Woodcutter
He's lying low. It's not much of a change.
-> DONE

=== swarm_first ===
# on: meeting
# when: visitor = swarm, meeting = first
# speaker: Woodcutter
# title: A public meeting
# priority: story
# once
There's a thing like a brown beard hanging off the table, and it's humming.
It's bees. Some of them are dancing on the others.
{companion == "pip":
  Pip: That one's doing a hollow oak! That one's doing our tent! Oh, she's good. Oh dear.
- else:
  Maud: Each one's been to see a house, and she dances it. Whoever keeps it up longest wins. We chose tours the same way.
}
* [Dance against the tent.]
  I did draughts, and snoring. They've taken it very seriously.
* [Keep out of local politics.]
  The tent lost by about a dozen. I've never been so glad to be second.
- They've all gone up at once, like a cloth being shaken.
-> DONE

=== swarm_later ===
# on: meeting
# when: visitor = swarm, meeting = later
# speaker: Woodcutter
# title: A deputation
# priority: story
# once
It's only six bees this time, and they've brought a jar. I can't think how.
One's come forward, and she's dancing at me. Left, waggle, round. Left, waggle, round.
{companion == "pip":
  Pip: It says "Thank you for the jam", and then it says where the jam is. It's here!
- else:
  Maud: It's a vote of thanks. She's got to the part about how little they expected of you.
}
* [Reply in kind.]
  I've waggled. They've gone to look for something four miles to the north-east.
* [Bow.]
  She's stung the air next to my ear, as a salute.
- It's empty, and it smells of the whole summer.
-> DONE

=== swarm_again ===
# on: visitor.met
# when: visitor = swarm, meeting = again
# speaker: Woodcutter
A few of them looked in, on their way to the clover.
-> DONE

=== painter_first ===
# on: meeting
# when: visitor = painter, meeting = first
# speaker: Woodcutter
# title: Still life
# priority: story
# once
Mr Voysey: Don't touch it! It's perfect. It's the most appleish thing I ever saw. Would you move your camp a little to the left?
Not really.
Mr Voysey: No. One suffers. Then could you be less in the light?
{companion == "pip":
  Pip: Do me! I can keep still! Look! That was it!
- else:
  Maud: He's got the easel facing the wrong way, so the view won't put him off.
}
* [May I see?]
  It's a red circle. It's quite angry.
  Mr Voysey: It's not what it looks like. It's what it's getting at.
* [Stand behind the apple.]
  Mr Voysey: Yes. Yes! You make it look so intelligent.
- He's finished, and eaten the subject.
-> DONE

=== painter_later ===
# on: meeting
# when: visitor = painter, meeting = later
# speaker: Woodcutter
# title: Rejected
# priority: story
# once
Mr Voysey: The Academy's sent it back. They say they've had an apple.
Mr Voysey: I'm giving up. I shall go into my uncle's glue.
There's another picture on the back. It's our camp, with the smoke going up, and all the things hanging. You can tell what time it is.
Mr Voysey: Oh, that's nothing. That's where I clean the brush.
* [Send them that side.]
  Mr Voysey: That? But it's only what was there. Anyone could see that, who'd looked for five hours.
* [I like the apple.]
  Mr Voysey: You don't. But it's the first time anyone's lied about it, and I'm very moved.
- He's left a pot of red. He says he'll be wanting more green, the way things are going.
-> DONE

=== painter_again ===
# on: visitor.met
# when: visitor = painter, meeting = again
# speaker: Woodcutter
He's doing the woodpile now, and hating how well it's going.
-> DONE

=== grass_snake_first ===
# on: meeting
# when: visitor = grass_snake, meeting = first
# speaker: Woodcutter
# title: A death
# priority: story
# once
There's a snake on the warm stone. She's seen me.
She's rolled over, and her mouth's fallen open, and her tongue's hanging out. She's dead.
{companion == "pip":
  Pip: We've killed her! We only looked! I didn't know I could do that!
- else:
  Maud: Oh, that's far too much. The tongue! Who taught her?
}
* [Turn her right way up.]
  She's rolled back over. Dead snakes lie on their backs, and she'll thank me to remember it.
* [Take off my hat.]
  One eye's come round to see how it's going down.
- I've looked away, and the body's left.
-> DONE

=== grass_snake_later ===
# on: meeting
# when: visitor = grass_snake, meeting = later
# speaker: Woodcutter
# title: Notes
# priority: story
# once
The snake's died again, but I think she's been working on it. There was a little shudder first.
{companion == "pip":
  Pip: I know it's pretend and I still feel awful! That's acting, isn't it?
- else:
  Maud: Better. Now tell her to do less, and to look as if she'd had plans.
}
* [Applaud.]
  She's got up and done it again. Then a short one, for an encore.
* [Weep.]
  She's come back to life, and put her chin on my thumb. She never meant it to go that far.
- She's left her whole skin on the stone, eyes and all. It's a lot to give to a part.
-> DONE

=== grass_snake_again ===
# on: visitor.met
# when: visitor = grass_snake, meeting = again
# speaker: Woodcutter
Dead again. It's a nice day for it.
-> DONE

=== hawk_moth_first ===
# on: meeting
# when: visitor = hawk_moth, meeting = first
# speaker: Woodcutter
# title: A landing
# priority: story
# once
There's a moth the size of my hand. He's been sitting by the light all night. He's pink. He's trembling all over.
{companion == "pip":
  Pip: He thinks it's the moon! He thinks he's done it! Oh, look at his feelers!
- else:
  Maud: He steers by the moon, you know. They all do. He's the first that ever got there.
}
* [Welcome him to the moon.]
  He's walked a few steps, and looked at the crumbs. It's more or less what he expected.
* [Tell him about the real one.]
  He's seen it. He thought that must be home, and how small it seemed.
- He's taken a bit of fluff, as a specimen.
-> DONE

=== hawk_moth_later ===
# on: meeting
# when: visitor = hawk_moth, meeting = later
# speaker: Woodcutter
# title: The expedition
# priority: story
# once
The moth's back, and he's brought five more. They didn't believe him.
He's showing them round. That's the crater where I keep the spoons. That's me.
* [Say something in Moon.]
  I said, "Mind the flame." They're all very struck.
* [Shade the light, so they can get home.]
  They've gone up in a string, towards the other one. He'll be wanting to do that next.
-
{companion == "pip":
  Pip: I live on the moon. I've decided. It's no further from the shops.
- else:
  Maud: Nobody tell him. I mean it. I've never seen a thing so well deserved.
}
-> DONE

=== hawk_moth_again ===
# on: visitor.met
# when: visitor = hawk_moth, meeting = again
# speaker: Woodcutter
He comes so often now, he hardly looks at the scenery.
-> DONE

=== peacock_first ===
# on: meeting
# when: visitor = peacock, meeting = first
# speaker: Woodcutter
# title: An equal
# priority: story
# once
There's a peacock looking into the glass. He's been there since dawn, by the droppings.
He's put his tail up. So's the other fellow.
{companion == "pip":
  Pip: It's all eyes! It's all looking at me! I haven't done anything!
- else:
  Maud: I've seen two leading men meet in a corridor. It can go on for days.
}
* [Tell him he's the handsomer.]
  He's screamed. It's like someone finding a body. I think it was "Thank you."
* [Walk round behind him.]
  It's all grey struts at the back, and a little fluffy bottom, working hard.
- He's left backwards, so as not to be the first to go.
-> DONE

=== peacock_later ===
# on: meeting
# when: visitor = peacock, meeting = later
# speaker: Woodcutter
# title: The moult
# priority: story
# once
I didn't know him. The tail's gone. He looks like a hen who's come into money.
He's walking round the table, so as not to pass the glass.
* [Turn the glass face down.]
  He's had a dust bath, and chased a beetle. He can get through gaps. I don't think he's ever had such a day.
* [Show him the other fellow's lost his too.]
  He's looked a long time. He's gone and sat next to him.
-
{companion == "pip":
  Pip: He's left one! Can we keep it? It's still looking at me, but I'm used to it.
- else:
  Maud: It grows back. But he's better company without.
}
-> DONE

=== peacock_again ===
# on: visitor.met
# when: visitor = peacock, meeting = again
# speaker: Woodcutter
He's come to see how the other fellow's keeping.
-> DONE

=== rambler_first ===
# on: meeting
# when: visitor = rambler, meeting = first
# speaker: Woodcutter
# title: By way of Sallow
# priority: story
# once
Mr Platt: Those are a nice boot. I had a boot like that at Cray. I came by Cray.
Mr Platt: You can come by Sallow, but you don't gain. People think you gain. It's the stile.
What's it like, up on the top?
Mr Platt: Fifty minutes.
{companion == "pip":
  Pip: Which stile? What happened at it? Go on!
- else:
  Maud: I'm going to think about something else. Knock when it's over.
}
* [Did you see the waterfall?]
  Mr Platt: There was some water, yes. It's on your left for seven minutes.
* [How would you get to Cray from here?]
  I shouldn't have. The shadows have moved.
- Mr Platt: Well, I mustn't let you keep me.
-> DONE

=== rambler_later ===
# on: meeting
# when: visitor = rambler, meeting = later
# speaker: Woodcutter
# title: A stopped watch
# priority: story
# once
Mr Platt: I'm in some difficulty. My watch stopped on the top.
Mr Platt: I didn't know how long I'd been, so I didn't know when I'd got there. I had to sit down.
And what happened?
Mr Platt: There was a sort of view. It went on and on. Some of it was purple. Has that been reported?
* [It's there most days.]
  Mr Platt: Is it? I've been over that top thirty-one times.
* [How long did you stay?]
  Mr Platt: That's what I'm telling you. I don't know. It was horrible. I may go again.
- He's left an old boot. He says it's done four thousand miles, and he'd like it to see something.
-> DONE

=== rambler_again ===
# on: visitor.met
# when: visitor = rambler, meeting = again
# speaker: Woodcutter
He came by Sallow. He didn't gain.
-> DONE

=== stag_beetle_first ===
# on: meeting
# when: visitor = stag_beetle, meeting = first
# speaker: Woodcutter
# title: Six years in the wings
# priority: story
# once
Something's flown into my forehead, standing upright, and fallen on the log.
It's a beetle with antlers. He's on his back, challenging everybody.
{companion == "pip":
  Pip: He's got two choppers! On his face! Does he want to be friends or is it a fight?
- else:
  Maud: Six years eating rotten wood in the dark, for three weeks in that hat. I call that a vocation.
}
* [Turn him over.]
  He's got my finger in his jaws. It's like being held by sugar tongs.
* [Surrender.]
  He's accepted. He's still on his back, but it's a different kind of lying there.
- -> DONE

=== stag_beetle_later ===
# on: meeting
# when: visitor = stag_beetle, meeting = later
# speaker: Woodcutter
# title: The duel
# priority: story
# once
There are two of them on the log now, and a plain one watching.
Ours has picked the other up. He's holding him over his head. He doesn't know what comes next.
* [Cheer.]
  He's turned to bow, and they've both gone off the edge.
* [Hold my hat underneath.]
  I've got the pair of them. They're still at it, in the lining.
- The plain one's gone off with a small one who was sitting on the end.
{companion == "pip":
  Pip: Who won? I think it was the log.
- else:
  Maud: It's always the one who holds the coats.
}
-> DONE

=== stag_beetle_again ===
# on: visitor.met
# when: visitor = stag_beetle, meeting = again
# speaker: Woodcutter
That was my forehead again.
-> DONE

=== balloonist_first ===
# on: meeting
# when: visitor = balloonist, meeting = first
# speaker: Woodcutter
# title: Ballast
# priority: story
# once
Madame Roux: Sand! I saw it from a thousand feet. I have thrown out my sand, my lunch and my husband's trombone.
Where's the balloon?
Madame Roux: In your wood. It is resting. Tell me, what country is this?
{companion == "pip":
  Pip: You came out of the sky! On purpose! What's on top of the clouds?
- else:
  Maud: Ask her what we look like from the gallery.
}
* [What do we look like from up there?]
  Madame Roux: A green dish, with one crumb. The crumb waves a little stick. I have often wondered about you.
* [Where are you making for?]
  Madame Roux: I announce that when I have landed. It is the secret of my accuracy.
- She's filled her pockets, and gone off through the trees, a bit lower than before.
-> DONE

=== balloonist_later ===
# on: meeting
# when: visitor = balloonist, meeting = later
# speaker: Woodcutter
# title: Ten feet
# priority: story
# once
Madame Roux: Today you come up. No, I insist. On the rope, only. Ten feet.
I'm in a laundry basket, and the ground's let go.
There's the top of the tent. There's my own path, that I've worn, from the bed to the fire to {tree_planted: {tree_name}|the woodpile}.
* [It's a very small life.]
  Madame Roux: From here they all are. Yours has a good shape. Some are just a line, there and back.
* [Higher.]
  Madame Roux: Eleven feet. There. You are a devil.
- I'm down. She's given me a string of flags off the basket, for valour.
{companion == "pip":
  Pip: I flew! I was in a pocket, but the pocket flew!
- else:
  Maud: I kept my eyes shut. I've been thrown, and it starts the same way.
}
-> DONE

=== balloonist_again ===
# on: visitor.met
# when: visitor = balloonist, meeting = again
# speaker: Woodcutter
She meant to land just here, she says.
-> DONE

=== kingfisher_first ===
# on: meeting
# when: visitor = kingfisher, meeting = first
# speaker: Woodcutter
# title: Was that it?
# priority: story
# once
There's a kingfisher on the table, sitting still. I didn't know they did.
It's smaller than the trout. It's mostly nose.
{companion == "pip":
  Pip: It's too bright! It's like a noise!
- else:
  Maud: I've lit for sixty shows, and I never got that blue. Ask him what he's got behind it.
}
* [Go nearer.]
  There's a blue line across the clearing, and I think it's only in my eye.
* [Stay where I am.]
  It's looked down the well, and seen another one, a long way off, in a small round sky.
- Gone. Everything else looks as if it needs a wash.
-> DONE

=== kingfisher_later ===
# on: meeting
# when: visitor = kingfisher, meeting = later
# speaker: Woodcutter
# title: In the shade
# priority: story
# once
The kingfisher's sitting under the table, out of the sun, and he's brown.
Plain dull brown. It's only the light that does it. There's no blue in him anywhere.
He's seen me notice.
* [I won't tell anyone.]
  He's shuffled an inch to the left, into the sun, and there it all is.
* [You look well in brown.]
  He's stayed ten whole minutes. I don't suppose he gets asked to, as a rule.
-
{companion == "pip":
  Pip: I'm only shiny in the sun too! We're the same sort of thing!
- else:
  Maud: It's all lighting, dear. It always was. It's still him it happens to.
}
-> DONE

=== kingfisher_again ===
# on: visitor.met
# when: visitor = kingfisher, meeting = again
# speaker: Woodcutter
That was him. You've missed it.
-> DONE

=== wasp_first ===
# on: meeting
# when: visitor = wasp, meeting = first
# speaker: Woodcutter
# title: What are you looking at?
# priority: story
# once
There's a wasp in it up to the waist. She's backed out, and she wants to know what my trouble is.
{companion == "pip":
  Pip: Hello! You're stripy! Why are you coming so close? Why's she coming so close?
- else:
  Maud: The nest lays them off, this time of year. No notice. Then it's windfalls all day and picking fights.
}
* [Keep quite still.]
  She's walked all over my face, looking for something to take offence at.
* [Flap.]
  That was what she was hoping for. It's coming up like an egg.
- She's flown off into the tent pole, and told it to watch where it's going.
-> DONE

=== wasp_later ===
# on: meeting
# when: visitor = wasp, meeting = later
# speaker: Woodcutter
# title: The old firm
# priority: story
# once
The wasp's very slow today. She's scraping at the edge of the table, and chewing it.
She's spread it out in a little grey curve. It's paper. It's as fine as anything.
There's no nest to put it on. She's just doing a bit.
* [Tell her it's beautiful work.]
  She's buzzed, low down. I think it was "Should have seen the rest."
* [Give her a dry corner to do it in.]
  She's made five cells, under the table, each with six sides. Nobody's going to use them. They're perfect.
-
{companion == "pip":
  Pip: I was frightened of her, and now I'm something else. Is there a word?
- else:
  Maud: I still call the half, some nights. One likes to keep one's hand in.
}
-> DONE

=== wasp_again ===
# on: visitor.met
# when: visitor = wasp, meeting = again
# speaker: Woodcutter
She's had a drop too much, and she's singing.
-> DONE
