// What the player's tree needs in each season, every year.
INCLUDE heartwood.ink

=== sap ===
# on: present
# when: place = camp, real.season = spring
# speaker: Woodcutter
# shows: own_tree
# title: The sap is up
# priority: story
If I put my ear on {tree_name}, I can hear it. It's like somebody running a bath, a long way upstairs.
{companion == "pip":
  Pip: I feel fizzy! Is it catching? My handle wants to go somewhere!
- else:
  Maud: It takes me in the haft, this time of year. Forty years cut, and it still wants to do something.
}
* [Hang out wool, for the birds to build with.]
  ~ tend_tree("wool")
  There'll be a red nest in every bush from here to the ferry.
* [Tie a ribbon on it, for getting through the winter.]
  ~ tend_tree("ribbon")
  It didn't do anything but stand there. But that's all there was to do.
- -> DONE

=== caterpillars ===
# on: present
# when: place = camp, real.season = spring
# speaker: Woodcutter
# shows: own_tree
# title: Loopers
# priority: story
{tree_name} is full of little green caterpillars, measuring it. They're eating each leaf as they finish.
{companion == "pip":
  Pip: That one's standing up pretending to be a twig! He's better at it than the twigs!
- else:
  Maud: A full house, and every one of them on a free ticket.
}
* [Tie a sticky band round the trunk.]
  ~ tend_tree("grease_band")
  So far I've caught four caterpillars and my sleeve.
* [Let them have one branch.]
  ~ tend_tree("cocoons")
  They've eaten it to lace, and hung themselves up in bags. It had better be worth it.
- -> DONE

=== heat ===
# on: present
# when: place = camp, real.season = summer
# speaker: Woodcutter
# shows: own_tree
# title: A hot spell
# priority: story
The leaves on {tree_name} are hanging straight down, like a dog's tongue. The ground's cracked.
{companion == "pip":
  Pip: I'm too hot to hold! I've been lying in the sun on purpose! Is it doing that?
- else:
  Maud: Keep its feet cool, and never mind its head. It's the same with tenors.
}
* [Heap wet straw round its roots.]
  ~ tend_tree("mulch")
  It steamed. By evening the leaves had come up to about half past four.
* [Lend it a parasol.]
  ~ tend_tree("parasol")
  It shades about a fortieth of it. But you can see it feels thought of.
- -> DONE

=== hammock ===
# on: present
# when: place = camp, real.season = summer
# speaker: Woodcutter
# shows: own_tree
# title: The best of the evenings
# priority: story
It stays warm under {tree_name} for an hour after the sun's gone. It's kept some back.
{companion == "pip":
  Pip: Let's stay up! Let's stay up until it's a different colour!
- else:
  Maud: There'll be about eight more like this. I'd do something with one of them.
}
* [Hang up a string of shells, to hear the air move.]
  ~ tend_tree("shells")
  There isn't enough wind to blow out a match, and they've found it.
* [Hang the washing in it, and lie underneath.]
  ~ tend_tree("washing")
  My other shirt's up there with its arms out, having the evening I'd like to have.
- -> DONE

=== seeds ===
# on: present
# when: place = camp, real.season = autumn
# speaker: Woodcutter
# shows: own_tree
# title: Look out below
# priority: story
{tree_name} has started dropping things on me. It waits till I've got a full cup.
{companion == "pip":
  Pip: It got me! It rang! Do it again, tree!
- else:
  Maud: It's giving notices. I should take them in the spirit.
}
* [Put a basket under it.]
  ~ tend_tree("basket")
  It's hit everything but the basket. It's too good to be chance.
* [Make a corn dolly, to stand there instead of me.]
  ~ tend_tree("dolly")
  She's taken two on the head already, and she's still smiling.
- -> DONE

=== gales ===
# on: present
# when: place = camp, real.season = autumn
# speaker: Woodcutter
# shows: own_tree
# title: Before the gales
# priority: story
The wind's gone round to the north, and it's been trying the tent all night. {tree_name} is next.
{companion == "pip":
  Pip: It's waving! It thinks it's fun! It doesn't know!
- else:
  Maud: Anything over six feet gets tied off. I don't care whose child it is.
}
* [Guy it down with ropes.]
  ~ tend_tree("guys")
  It looks like a ship. If it does go, it'll take the hill with it.
* [Let it learn, and tie on a streamer to see how it does.]
  ~ tend_tree("streamer")
  It went over till the tip touched the grass. Then it came back, and I'd swear it was thicker.
- -> DONE

=== frost ===
# on: present
# when: place = camp, real.season = winter
# speaker: Woodcutter
# shows: own_tree
# title: A hard frost
# priority: story
It's going to be the kind of night when trees go off like guns. I've been out twice to look at {tree_name}.
{companion == "pip":
  Pip: It's got nothing on! Who goes to bed outside with nothing on?
- else:
  Maud: It's asleep, it won't feel a thing. It's you that won't get any rest until you've put something on it.
}
* [Wrap the trunk in straw.]
  ~ tend_tree("straw")
  It looks like a bottle of something expensive.
* [Give it my spare scarf.]
  ~ tend_tree("scarf")
  Twice round and tucked in. Now we match.
- -> DONE

=== lean_time ===
# on: present
# when: place = camp, real.season = winter
# speaker: Woodcutter
# shows: own_tree
# title: The hungry end of winter
# priority: story
There are five small birds on {tree_name}, puffed up like buttons. They aren't even arguing.
{companion == "pip":
  Pip: They're so quiet. I don't like it when they're polite.
- else:
  Maud: It's the thin part of the season. One papers the house.
}
* [Hang up a lump of fat and seeds.]
  ~ tend_tree("suet")
  They're arguing again. It's a lovely sound.
* [Tie up the last sheaf of oats.]
  ~ tend_tree("sheaf")
  It's full of sparrows. It looks as if it's boiling.
- -> DONE
