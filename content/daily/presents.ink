// Things that turn up between visits and belong to no serial.
INCLUDE heartwood.ink

// Seasonal callers. With three clauses they come before a new serial and after a running one.

=== spawn ===
# on: present
# when: real.season = spring, days_visited >= 4
# shows: jar
# title: Full stops
# priority: story
# once
You scooped that out of a cart rut just in time. Hold it to the light.
Woodcutter: Frogspawn. It looks like a lot of full stops in aspic.
Look again, at the ones on the outside.
Woodcutter: They've gone to commas.
So there's more to come, which is all I ask of a spring. # mood: pleased
Tip them in somewhere deep, and don't name any.
-> DONE

=== bumblebee ===
# on: present
# when: real.season = spring, real.season_day >= 15, days_visited >= 9
# shows: boot
# title: A viewing
# priority: story
# once
Leave that boot off a moment. A queen bumblebee has just woken up, and she's looking at property.
Woodcutter: She's gone right down to the toe.
One room, no window, strong smell of the last tenant. Hear how the note's dropped?
* [Point out the period features.]
  Woodcutter: That's the original lace, madam. And there's a hole at the side for evenings.
  She'll think about it, which means no.
* [Show her a mouse hole in the bank.]
  She's gone straight in and started measuring. # mood: pleased
- By midsummer there'll be two hundred of her, and she's doing it all on one dandelion.
-> DONE

=== primroses ===
# on: present
# when: real.season = spring, real.season_day >= 35, days_visited >= 15
# shows: flowers
# title: Five primroses
# priority: story
# once
Primroses, dropped on the path by an interrupted rabbit.
Cup your hands and breathe on them once, then smell. # wait: 2
{recall("ending") == "book":
  Woodcutter: Oh. It's like rain on a clean pillow.
  That's the one. I was afraid I'd been exaggerating it.
- else:
  Woodcutter: I can mostly smell hands.
  Ours never quite manage it. It should be rain on a clean pillow, with a little honey a long way off.
  Woodcutter: I nearly got it, when you said that.
}
Tuck one under my binding, and don't refer to it.
-> DONE

=== cuckoo ===
# on: present
# when: real.season = spring, real.season_day >= 55, days_visited >= 20
# shows: feather
# title: A barred feather
# priority: story
# once
The cuckoo's been, and left his card.
Two notes, no rehearsal, somebody else brings up the children, and people write to the papers to say they've heard him.
Woodcutter: My aunt says you must turn over whatever's in your pocket, and you'll have plenty of it all year.
And what have you got?
* [Fluff.]
  Then we're provided for.
* [Just my hand.]
  A year of hands will suit me very well.
- ~ give("FEATHER", 1)
That feather's the only thing he has ever given anybody.
-> DONE

=== strawberries ===
# on: present
# when: real.season = summer, days_visited >= 4
# shows: basket
# title: On a grass stalk
# priority: story
# once
Wild strawberries, threaded on a grass like beads. Somebody has been very patient and then forgotten them.
Woodcutter: They're hardly there at all.
It's the same amount of strawberry as a big one, without the packing.
* [One at a time.]
  I shall watch your face and get what I can.
* [Pull the whole stalk through my teeth.]
  An afternoon's work, in one second. Was it magnificent? It looked magnificent.
- ~ give("BERRY", 3)
Save the three at the end, for when you've stopped believing it.
-> DONE

=== hawk_moth ===
# on: present
# when: real.season = summer, real.season_day >= 15, days_visited >= 9
# shows: moth
# title: A sleeper in pink
# priority: story
# once
Don't shake out that shirt, there's somebody asleep on it.
Woodcutter: It's a moth. It's pink and green. I didn't know they were allowed.
Dressed like that, and she only goes out when it's too dark for anyone to see.
Woodcutter: Who's it for, then?
Herself, I should hope. I've known red petticoats worn on the same principle. # mood: sly
Move her to the shady side of something, and let her have her lie-in.
-> DONE

=== glow_worm ===
# on: present
# when: real.season = summer, real.season_day >= 35, days_visited >= 15
# shows: lantern
# title: A borrowed lantern
# priority: story
# once
A glow-worm has climbed into that old lantern and sat down exactly where the wick goes.
Woodcutter: Do you think she knows?
I think she's seen the job advertised. Put your hat over it, and look in under the brim. # wait: 1
Woodcutter: I can see about one word's worth.
Green, steady, no smoke, and she's never once set fire to anybody's sleeve.
Leave the little door open. She's expecting a gentleman, and he'll be so impressed by the house.
-> DONE

=== swift ===
# on: present
# when: real.season = summer, real.season_day >= 55, days_visited >= 20
# shows: feather
# title: A grounded swift
# priority: story
# once
That's a young swift, and he's come down by mistake. With those wings he can't get off the floor.
Woodcutter: He's hardly got any feet.
He won't be wanting them. Once he's up he'll stay up for two years, and sleep on the way.
Flat on your palm, as high as you can reach. Don't throw; let him feel the air go by. # wait: 2
Woodcutter: He's gone. I didn't feel him go.
Then yours is the last thing he'll touch until he's married. # mood: fond
-> DONE

=== conker ===
# on: present
# when: real.season = autumn, days_visited >= 4
# shows: parcel
# title: Green, with spikes
# priority: story
# once
It fell on your pack, so it's addressed to you. Tread on it gently, with a twist.
Woodcutter: A conker. It's still wet. It's like a tiny piano.
Nobody has ever seen that before, you know. Not anyone at all, until you just now.
* [Put it on a string.]
  I'd offer you a match, but it would be brief and you'd have two halves.
* [Put it in my pocket.]
  Where it'll go dull by Thursday, and you'll keep it for twenty years.
- -> DONE

=== hedgehog ===
# on: present
# when: real.season = autumn, real.season_day >= 55, days_visited >= 20
# shows: leaf_pile
# title: A heap that snores
# priority: story
# once
Before you kick that heap of leaves, and I can feel that you're going to, listen to it. # wait: 1
Woodcutter: It's snoring.
The hedgehog has retired for the year. Five months, with no arrangements made for his post.
Woodcutter: There's a bit of him showing.
* [Tuck him in with more leaves.]
  Oak underneath, something soft on top, and mitre the corners.
* [Put up a notice.]
  "Not a heap." Yes, that covers it.
- I've checked that other heap, and you may kick it.
-> DONE

=== windfalls ===
# on: present
# when: real.season = autumn, real.season_day >= 15, days_visited >= 9
# shows: apples
# title: Four windfalls
# priority: story
# once
Four windfalls, and a wasp lying on his back in the fifth.
Woodcutter: Is he dead?
He's singing. They've been let go for the season, poor things, and the fruit's turned to cider.
Woodcutter: He's trying to fight my bootlace.
And now he's telling it that it's his best friend. Next he'll cry, and want to sing harmony.
~ give("APPLE", 4)
Take the four, and leave him the one he's in.
-> DONE

=== jay ===
# on: present
# when: real.season = autumn, real.season_day >= 35, days_visited >= 15
# shows: feather
# title: A deposit
# priority: story
# once
A jay has buried nine acorns in your blanket, and left a blue feather as a receipt.
Woodcutter: Will he come back for them?
He hides five thousand and remembers most. The ones that he forgets are called the forest.
* [Plant them properly.]
  A good stride apart. That's work for some other woodcutter, and I hope they eat their breakfast.
* [Keep them safe for him.]
  Then you're a bank, and you'll be sleeping on the assets.
- ~ give("FEATHER", 1)
Look at the bars on that feather, though. He goes about all day with that under his arm.
-> DONE

=== snow_figure ===
# on: present
# when: real.season = winter, days_visited >= 4
# shows: snow_figure
# title: A likeness
# priority: story
# once
Snow slid off a branch and landed in a heap, and I want you to look at it from here.
Woodcutter: It's me.
It has your stoop exactly, and your air of having been asked a question.
What's it short of, would you say?
* [An axe.]
  I have a good deal more presence than that twig. # wait: 1
  Put it in the other hand, where it can see. There, now they both look happier. # mood: fond
* [A smile.]
  Smaller. Yours starts on the left and has to be fetched. # wait: 1
  That's the one. # mood: fond
- -> DONE

=== icicle ===
# on: present
# when: real.season = winter, real.season_day >= 15, days_visited >= 9
# shows: icicle
# title: A row of icicles
# priority: story
# once
A whole row, long to short, on one branch. Tap the big one with my back, very lightly. # sound: bell
Woodcutter: That's a note.
It's a G. Go along them. # wait: 1
We've everything for a lullaby except the last note but one, which has dripped.
* [Sing the missing one.]
  Flat, but warm, and it's the only one that will be here in a week.
* [Leave a gap.]
  Do you know, I heard it anyway.
- Now put the little one in your mouth, as you've been longing to.
-> DONE

=== fox ===
# on: present
# when: real.season = winter, real.season_day >= 35, days_visited >= 15
# shows: paw_prints
# title: The morning paper
# priority: story
# once
Snow's the only time that anyone writes down what they did, so read it to me.
Woodcutter: Fox. Coming along in a straight line. Stops. Head on one side, I should think.
Go on.
Woodcutter: Then nothing for two yards, and then a hole the shape of a fox's face.
And the mouse?
Woodcutter: Comes up over there, and goes off in very small, smug dots.
And the fox walks away as though he'd meant to do it. You can tell from the spacing. # mood: pleased
-> DONE

=== ladybirds ===
# on: present
# when: real.season = winter, real.season_day >= 55, days_visited >= 20
# shows: book
# title: Under the bark
# priority: story
# once
Open that slab of bark like a book, only a crack.
Woodcutter: Ladybirds. Dozens, all in a heap.
Fifty-three seven-spots, and one two-spot keeping very quiet.
They won't have anything to do with each other in summer. It's only the cold that makes them a family.
Woodcutter: One's waving a leg.
Tell her not yet, but not long. Then shut it, and put it back on the north side where you found it.
-> DONE

// For coming back after long. With five clauses they come before a running serial, though never before the first present.

=== long_pie ===
# on: present
# when: days_away >= 7, seen.serial_nest.opening, axe_near, form = human, not dead
# shows: pie
# title: No special reason
# priority: story
# once
That pie I talked you through happens to be ready, and it isn't an occasion.
Woodcutter: You had me put pastry leaves on.
There was pastry over.
Woodcutter: And my initial.
The steam has to get out somewhere. # mood: sly
* [Eat it now, out of the dish.]
  ~ change("hunger", 30)
  Blow on it. Oh, it's nice to hear somebody burn their mouth. # mood: fond
* [Keep the filling for later.]
  ~ give("BAKED_APPLE", 2)
  Then eat the initial, at least. It took four attempts.
- -> DONE

=== long_callers ===
# on: present
# when: days_away >= 7, seen.serial_nest.opening, axe_near, form = human, not dead
# shows: book
# title: The visitors' book
# priority: story
# once
I've had a visitors' book put out, with a patch of mud in front of it. Shall we see who's been?
A badger, who has signed across two pages. Some sort of duck. A worm, with a flourish.
Woodcutter: Who's this that's just a dent?
An acorn, but it had come a long way.
Under "Remarks" the deer has eaten the corner, which I take as praise.
There's a line left at the bottom. Thumb in the mud, please. # wait: 1
There. That's the one I got the book for. # mood: fond
-> DONE

=== long_cairn ===
# on: present
# speaker: Woodcutter
# when: days_away >= 7, seen.serial_nest.opening, axe_near, form = human, not dead
# shows: cairn
# title: Things worth showing
# priority: story
# once
I've been putting a stone by for each thing I thought you'd like to hear about.
This flat one's a heron that fell asleep and toppled over. This is a cloud like a ham.
The speckled one was a morning when the mist lay so level I could have walked out on it.
I can't remember what this one's for, but it was very funny.
{recall("ending") == "written":
  Maud's note: "If you have been saving things up to tell somebody, tell them. They go off."
- else:
  Maud: It was the heron again. He did it twice.
}
I'll put one more on top, for today.
-> DONE

// For any day on which no serial has news. Those in the woodcutter's voice still turn up when Maud is silent.

=== key ===
# on: present
# when: days_visited >= 3
# shows: key
# title: A key
# once
A key, hanging on a twig at just the height of a keyhole.
Woodcutter: There's no door.
Not now, evidently. Try it anyway.
Woodcutter: It turned. # wait: 1
* [Step through.]
  Wipe your feet. Well, it's very like the other side, but I think it gets more sun.
* [Lock it again.]
  Quite right, we don't know whose it is.
- Hang it back where it was. And I'd go round that spot in future, if you're carrying anything wide.
-> DONE

=== kite ===
# on: present
# when: days_visited >= 3
# shows: kite
# title: A runaway kite
# once
A kite has come down, with half a mile of string and nobody on the end of it.
The tail's made of somebody's homework. "A bath fills at three gallons a minute", and then a bow.
Woodcutter: It's still tugging.
They do. It's been held on to all its life and thought that was what kept it down.
* [Fly it for a while.]
  Run. Run, you great thing. Oh, look at it, it's forgiven everybody. # mood: pleased
* [Let it go on.]
  Ten yards and into a bush. It did need holding, you see; I shan't rub it in.
- ~ give("FIBER", 3)
Wind some of that up; one doesn't walk past string.
-> DONE

=== shopping ===
# on: present
# when: days_visited >= 3
# shows: notice
# title: Somebody's list
# once
This has blown in from over the ridge. It's a list, so I'll take it, if you don't mind.
"Lamp oil. Turnips. Mend gate. Say sorry to Arthur. Soap."
Everything's crossed off but Arthur. # wait: 1
Woodcutter: It's been carried over from another list. You can see where it's been copied.
* [Cross it off for them.]
  It isn't binding, but they may feel a little lighter and wonder why.
* [Underline it, and give it back to the wind.]
  Twice. And put "He's probably sorry too", because they generally are.
- I should have grouped the soap with the oil, but that's by the way.
-> DONE

=== bell ===
# on: present
# when: days_visited >= 3
# shows: bell
# title: A sheep's bell
# once
Give that old sheep's bell a shake. # sound: bell
Woodcutter: Something's coming. # wait: 1
Woodcutter: It's six sheep.
They'll have been following that noise all their lives, and they've never looked to see who's under it.
They're waiting for your policy.
* [Lead them to some better grass.]
  Resign now, while they think you're a genius.
* [Tell them to think for themselves.]
  They've all nodded.
- Tie it on the worried one, who's been doing the job unpaid.
-> DONE

=== bottle ===
# on: present
# when: days_visited >= 3
# shows: bottle
# title: A corked bottle
# once
A bottle, corked and waxed, with a label. "Air from a very good day. Do not waste."
Woodcutter: There's no date.
They'd have been too happy to look.
* [Open it.]
  Woodcutter: Cut grass. Toast. Somebody's warm hair. # wait: 1
  That's a picnic with nobody missing. Now put some of today in, and cork it up again. # mood: fond
* [Save it for a worse day.]
  Then I'll put this one down as not so bad. # mood: pleased
- -> DONE

=== web ===
# on: present
# when: days_visited >= 3
# shows: web
# title: A first attempt
# once
Look at this web. It's got four sides, a long bit, and a sort of porch.
Woodcutter: She's very small. It might be her first.
It's caught one seed and the spider.
* [Tell her it's very good.]
  Woodcutter: That's a fine web. I'd be caught in that, if I were the size.
  Now she'll never learn, and she'll be perfectly happy.
* [Ask Maud for her notes.]
  Eat it and do another tomorrow, as all the best people do.
- Duck as you go by, as though it were dangerous.
-> DONE

=== chrysalis ===
# on: present
# when: days_visited >= 3
# shows: chrysalis
# title: Do not disturb
# once
Something has hung itself up on the strap of your pack, and changed into a small brown parcel.
Woodcutter: What's it doing in there?
Coming entirely to pieces, and hoping for the best. They go to soup, you know.
Woodcutter: Does it remember being a caterpillar?
A little, they say. What it was frightened of, and which leaves it liked. # wait: 1
One does keep the oddest things.
Cut the thread and tie it to a twig, the same way up. It's got enough to get used to.
-> DONE

=== button ===
# on: present
# speaker: Woodcutter
# when: days_visited >= 3
# shows: button
# title: A brass button
# once
There's a brass button here, on a flat stone, where a crow's been standing.
I gave him a crust once, not meaning anything by it.
He's over there now, pretending to look at something else.
* [Sew it on my coat.]
  It doesn't match, and there's no hole for it. He's walking up and down with his chest out.
* [Leave another crust.]
  He's taken it. He looks worried. I think I've put him in debt again.
- {recall("ending") != "written": Maud: You're engaged, you know, by their law.}
-> DONE

=== holed_stone ===
# on: present
# speaker: Woodcutter
# when: days_visited >= 3
# shows: stone
# title: A holed stone
# once
A stone with a hole right through. My aunt says that if you look through one you see things as they really are.
That's a tree. That's my boot. # wait: 1
It's all just the same, only there's one thing at a time, with a dark edge round.
I never noticed that my boot had such a patient face.
{recall("ending") == "written":
  I've looked at the axe. It's a good axe, and somebody has been happy in it.
- else:
  Maud: Don't point that at me. # wait: 1
  She looks just like herself.
}
-> DONE

=== snail ===
# on: present
# speaker: Woodcutter
# when: days_visited >= 3
# shows: snail
# title: Number seven
# once
Here's a snail with a faded 7 painted on his shell.
Some child must have had a race, years back, and been called in to tea.
I don't think anybody's told him.
I'll lay a straw across, just in front. Come on. Come on, Seven. # wait: 3
He's over. I've looked behind him, and there's no sign of the others.
{recall("ending") != "written": Maud: First, in about six years. I'll put it down as a course record.}
He's having a dandelion.
-> DONE

=== candle ===
# on: present
# speaker: Woodcutter
# when: days_visited >= 3
# shows: candle
# title: A rusty tin
# once
There's a tin wedged in these roots, with a candle end in it and three matches.
It's scratched on the lid. "I was lost here and it came out all right. This is what I had left."
Whoever it was, the hinge has rusted through since.
* [Add something, and put it back.]
  I've put in a fishhook and a bit of dry bark, and scratched, "Me too."
* [Light it for a minute.]
  It still goes. That's somebody's worst night, and it's quite a cheerful little flame. # wait: 1
  I'll leave them the other two matches.
- {recall("ending") != "written": Maud: Press the lid well down. There'll be somebody else along.}
-> DONE

// For when all else is used up. Each goes through its alternatives in turn.

=== basket ===
# on: present
# shows: basket
# title: The basket
# priority: ambient
{fact("seen.presents.basket") mod 6:
- 0:
  I've had you leave a basket out, on the principle that people can't bear to see one empty.
  Berries, from some squirrel with a conscience.
  ~ give("BERRY", 3)
- 1:
  Mushrooms in the basket, graded by size.
  I should like to meet whoever did that, and offer them a position.
  ~ give("MUSHROOM", 2)
- 2:
  Nothing in the basket but a warm dent.
  Woodcutter: Somebody's had a sleep in it.
  Then we've been the present, for once.
- 3:
  One apple, with one very small bite out of it, turned to the back.
  That's how one gives a box of chocolates, too.
  ~ give("APPLE", 1)
- 4:
  A fish, {player}. In a basket, on dry land, looking as surprised as I am.
  Somewhere an owl is going back over its movements.
  ~ give("FISH", 1)
- else:
  Someone has mended the basket's handle and left the spare flax inside.
  It's a left-handed knot, and that's all I've been able to establish.
  ~ give("FIBER", 2)
}
-> DONE

=== passers_by ===
# on: present
# speaker: Woodcutter
# shows: tracks
# title: Who went by
# priority: ambient
{fact("seen.presents.passers_by") mod 6:
- 0:
  A deer's been by, with a small deer.
  The big prints go straight on. The small ones have been to look at everything.
- 1:
  Badger. He's come up to my pack, stood a good while, and gone round.
  There's been a path of his here for a hundred years, I expect, and I've put my lunch on it.
- 2:
  Two hares came from two directions, and there's a great scuffle in the middle.
  They've left side by side, so it was either a fight or a wedding.
- 3:
  Big boots, turned out at the toes, wandering about as if they'd lost something.
  I followed them a fair way before I recognised the patch.
- 4:
  A pheasant's walked to here, and then there's a mark of wings on each side, and no more pheasant.
  It's like the end of a letter.
- else:
  An otter has slid down this bank on his front.
  Here's where he walked back up. He's done it nine times, and there's nothing at the bottom.
}
-> DONE
