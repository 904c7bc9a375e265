// The player's tree: its planting, its growth, its rings and its first anniversary.
INCLUDE heartwood.ink

=== saplings ===
# on: present
# when: days_visited >= 4, not tree_planted
# speaker: Woodcutter
# shows: seedling
# title: Six saplings in a sack
# priority: urgent
# once
The carrier's left a wet sack, with six little trees looking out of it. The label says, "Marl, The Orchard. Sorry for the delay."
{companion == "pip":
  Pip: Marl's in her notes! He dug one more hole than he had trees for. She says we might put something in it.
- else:
  Maud: He ordered those thirty years ago. He was one of mine, and he would plant things. It was like being married to a fire and a bucket.
}
There's a hole on the rise behind the tent. I've been falling in it since I came.
{companion == "pip":
  Pip: That's it! That's the hole! It's been waiting the whole time!
- else:
  Maud: That's his. He always dug one over. The carrier will take five back, so you needn't look at them like that.
}
* [I've only ever cut them down.]
  {companion == "pip":
    Pip: Then you know what they look like inside! That's a start!
  - else:
    Maud: So have I. I'm told it's much the same, but slower and in the other direction.
  }
* [Would you mind?]
  {companion == "pip":
    Pip: Me? I'd love it! I'd never chop it! I'd hardly even think about it!
  - else:
    Maud: Mind? It's like asking the hangman to be a godmother. # wait: 1
    Maud: I didn't say no. # mood: sly
  }
- I'll have a look at them, back at the camp. It'll want a name.
-> DONE

=== planted ===
# on: tree.planted
# speaker: Woodcutter
# title: The planting
# shows: own_tree
# priority: story
In it goes. I've trodden it round, and given it a hatful of water. It comes up to about my belt.
This is {tree_name}.
{
- tree_kind == "oak": An oak. It's in no hurry, and it's looking at me as if I'm temporary.
- tree_kind == "rowan": A rowan. They're meant to keep off witches. I've not seen one since.
- tree_kind == "willow": A willow. It's only been here a minute, and it's already upset.
- tree_kind == "cherry": A cherry. It's the only one that had done its hair.
- tree_kind == "birch": A birch. It's shivering, but I think that's just its way.
- tree_kind == "pine": A pine. It's got its winter coat on, and it's never taking it off.
}
* [Say a few words.]
  "Grow," I said. It's all I could think of. It seemed to cover it.
* [Introduce the axe.]
  I've held the blade behind my back, and let the handle do the talking.
-
{companion == "pip":
  Pip: Hello, {tree_name}! I'm Pip! Don't look at my edge, it's nothing!
  Pip: Things grow ever so fast here. It'll be different every week! I'm going to watch!
- else:
  Maud: How do you do. I'm nobody. I'm a sort of spade. # mood: worried
  Maud: Things come on fast in this soil, it's mostly scenery. Look in on it, and it'll be over the tent in a season.
}
-> DONE

=== haft ===
# on: present
# when: tree_haft_due, place = camp
# speaker: Woodcutter
# shows: own_tree
# title: A new haft
# priority: urgent
There's a branch on the grass under {tree_name}. There was no wind. It's as long as my arm, with a slight bend, just where you'd want one.
It's a year. I hadn't said anything to the tree.
{companion == "pip":
  Pip: That's a handle. That's a real, grown-up handle. Who's it for? # wait: 1
  Pip: Oh. But I've only just got used to being this. What if I'm different?
- else:
  Maud: No. I may have mentioned that I've a split. One says things, at night.
  Maud: This haft's a piece of the stage, {player}. It's all I've got of it. I don't know what I am, on other wood. # mood: worried
}
* [We'll keep a piece of the old one, for the wedge.]
  {companion == "pip":
    Pip: So the old bit holds the new bit on. Is that how everybody does it?
  - else:
    Maud: Yes. Yes, that's where I do my thinking, anyway.
  }
* [It can wait. It'll keep.]
  {companion == "pip":
    Pip: No. Do it now, while I'm brave. I've got about a minute.
  - else:
    Maud: It won't, and nor shall I. Get the knife, before I think of a speech.
  }
- I've shaved it, and scraped it, and tried it in my hand. I've knocked the old one out. # wait: 2
It's very quiet.
I've driven the wedge. # wait: 2
~ tend_tree("haft")
{companion == "pip":
  Pip: I'm still me! I'm me, and further from the ground!
  Pip: I can remember being rained on, and liking it. I can remember you coming up the hill with your hat full.
- else:
  Maud: Oh. # wait: 1
  Maud: It's all still going on in here. There's that wet week. There's you, with your hat full of water, forty times. # mood: fond
  Maud: I've been a stage for forty years. I'd no idea what it was to be looked after from the ground up. # mood: fond
}
There's a leaf coming, just under the head.
{companion == "pip":
  Pip: Don't pick it! It's mine! I'm doing it!
- else:
  Maud: Leave it. # mood: fond
}
-> DONE

=== grew ===
# on: tree.changed
# when: difference = grew, place = camp, week >= 2, week <= 12, companion = maud
# pick: one
{tree_name} has put on a hand since last week. I heard it, about three in the morning.
That tree has a new twig, and it's holding it so we'll notice.
I find I've been counting its leaves. It's only habit.
It's taller than I am now, even if you stand me on the stump.
I looked at {tree_name} just now and didn't think where I'd start. That's new.
-> DONE

=== grew_pip ===
# on: tree.changed
# when: difference = grew, place = camp, week >= 2, week <= 12, companion = pip
# speaker: Pip
# pick: one
{tree_name} is bigger! I stayed up to catch it, and it did it when I blinked!
There's a new twig! I've named it. It's also called {tree_name}.
It's overtaken me. I was the tall one for nearly a day.
I measured it against you while you were asleep. It's winning.
-> DONE

=== grew_tall ===
# on: tree.changed
# when: difference = grew, place = camp, week >= 13, week <= 34, companion = maud
# pick: one
{tree_name} has a shadow worth the name. It reached the kettle this morning.
That's real bark it's getting. It'll be wanting to shave.
Eight strokes, that would take me now. I only work it out so as to know it's safe.
It made a noise in the night, like a proper tree. Then it looked embarrassed.
The other trees have started leaving it room.
You used to look down at it with that expression. Now you've a crick.
-> DONE

=== grew_tall_pip ===
# on: tree.changed
# when: difference = grew, place = camp, week >= 13, week <= 34, companion = pip
# speaker: Pip
# pick: one
I can't see the top of {tree_name} unless you tip me!
It's got a branch on a branch. It's getting complicated!
It creaked! Its voice is breaking!
A bird sat in it and it didn't even bend. It was so proud.
It's got an inside now. You can go in, and it's greener.
-> DONE

=== grew_old ===
# on: tree.changed
# when: difference = grew, place = camp, week >= 35, companion = maud
# pick: one
I can't get {tree_name} all in at one look any more.
A carter gave directions by it yesterday. Left at the big tree, he said. I nearly corrected him.
You couldn't get your hands round that now. Don't try, it's undignified for both of you.
It came in a sack. I keep wanting to tell people.
It's begun keeping the rain off me. After all I've done to its family. # mood: fond
-> DONE

=== grew_old_pip ===
# on: tree.changed
# when: difference = grew, place = camp, week >= 35, companion = pip
# speaker: Pip
# pick: one
Somebody called it the old tree! It's younger than me!
There are things living in {tree_name} that have never been anywhere else.
I remember when it was a stick. It hates it when I say that.
It's holding up a whole bit of sky now. I hope it's been shown how.
-> DONE

=== in_spring ===
# on: tree.changed
# when: difference = season, real.season = spring, place = camp, tree_kind != pine, companion = maud
# pick: one
{tree_name} has its buds on. It thinks it's invented them.
-> DONE

=== in_spring_pip ===
# on: tree.changed
# when: difference = season, real.season = spring, place = camp, tree_kind != pine, companion = pip
# speaker: Pip
# pick: one
It's got spots! Green ones! Is it ill or is it spring?
-> DONE

=== in_summer ===
# on: tree.changed
# when: difference = season, real.season = summer, place = camp, tree_kind != pine, companion = maud
# pick: one
{tree_name} is in full costume. You wouldn't know it for the same stick.
-> DONE

=== in_summer_pip ===
# on: tree.changed
# when: difference = season, real.season = summer, place = camp, tree_kind != pine, companion = pip
# speaker: Pip
# pick: one
It's so leafy I can't find the tree!
-> DONE

=== in_autumn ===
# on: tree.changed
# when: difference = season, real.season = autumn, place = camp, tree_kind != pine, companion = maud
# pick: one
It's getting ready to take everything off. I've seen it done with less warning.
-> DONE

=== in_autumn_pip ===
# on: tree.changed
# when: difference = season, real.season = autumn, place = camp, tree_kind != pine, companion = pip
# speaker: Pip
# pick: one
The light's gone all yellow on {tree_name}. I'm not worried. Should I be worried?
-> DONE

=== in_winter ===
# on: tree.changed
# when: difference = season, real.season = winter, place = camp, companion = maud
# pick: one
{tree_name} has gone to sleep standing up. Walk quietly on that side.
-> DONE

=== in_winter_pip ===
# on: tree.changed
# when: difference = season, real.season = winter, place = camp, companion = pip
# speaker: Pip
# pick: one
It's asleep till spring. I've said I'll keep its place.
-> DONE

=== first_ring ===
# on: ring.laid
# when: first.ring.laid
# speaker: Woodcutter
# priority: story
# once
{companion == "pip":
  Pip: {tree_name} has made a ring! It's got the whole month in it, everything we did!
  Pip: Touch the tree and you can read it. You don't have to chop it open. I checked first.
- else:
  Maud: {tree_name} has laid down a ring. They do one a month here, and it's all in it: what you did, and what you told me.
  Maud: Touch the tree, and I'll read it to you. I needn't cut. I can tell from outside, like a cheese.
}
-> DONE

=== ring ===
# on: ring.laid
# when: not first.ring.laid, companion = maud
# pick: one
That's another ring on {tree_name}. Last month's gone in, with all its faults.
The tree's closed its books for the month.
A new ring this morning. Whatever that month was, it's holding something up now.
{Words(rings)} rings. I used to have to kill them to find that out.
It's written up last month, and it's kinder than my version.
Another month gone into the wood. It never leaves anything out, and it never brings it up.
-> DONE

=== ring_pip ===
# on: ring.laid
# when: not first.ring.laid, companion = pip
# speaker: Pip
# pick: one
New ring! Last month's in there now, where it can't get lost.
{Words(rings)} rings! It's like a very slow bell.
The tree's finished another month. I'm in it! I checked!
It's put a new month on over the old one. It never takes any off.
I wonder if this bit will be in the next ring. This bit, now. Hello!
-> DONE

=== asked ===
# on: pointed
# when: thing = own_tree, tree_planted, companion = maud
# priority: urgent
# pick: one
That is {tree_name}, and I am not looking at it in any particular way.
{Words(tree_days)} days in the ground. I don't keep count. It keeps itself.
It's the only tree I've ever been introduced to.
-> DONE

=== asked_pip ===
# on: pointed
# when: thing = own_tree, tree_planted, companion = pip
# speaker: Pip
# priority: urgent
# pick: one
That's {tree_name}! We're the same age, if you don't count most of mine.
It's my best tree. I haven't told the others.
-> DONE

=== asked_hole ===
# on: pointed
# when: thing = own_tree, not tree_planted, companion = maud
# priority: urgent
# pick: one
A hole, with expectations.
-> DONE

=== asked_hole_pip ===
# on: pointed
# when: thing = own_tree, not tree_planted, companion = pip
# speaker: Pip
# priority: urgent
# pick: one
That's where the tree goes! It's the right shape already!
-> DONE
