// How the player hears of the far valley. Each memory puts its place on the map, and none is ever urged.
// They come a valley day apart, so that a game which is already long does not hear them all at once.
INCLUDE heartwood.ink

=== bear ===
# on: idle, talk, work.finished
# when: not memory.heard_of_bear, not settled.bear, memory.knows_theatre, minutes_played >= 30, camp_distance <= 3, quiet_seconds >= 6, dawns_since.rumour_day >= 1, form = human, not dead
I've been through the inventory, and we're a bear short.
It's a skin, from another play. It has dug itself a den at the far end of the woods.
It harms nobody who lets it sleep. Anybody else, it could take a hand off.
If you must, bring jam. It was kept next to the jam for years. I've put it on your map.
~ remember("heard_of_bear", true)
~ remember("rumour_day", day)
-> DONE

=== shears ===
# on: idle, talk, work.finished
# when: not memory.heard_of_shears, not settled.shears, memory.knows_theatre, minutes_played >= 55, camp_distance <= 3, quiet_seconds >= 6, dawns_since.rumour_day >= 1, form = human, not dead
Did you hear that, a long way off? Snip. Those are the wardrobe Shears.
They've had nothing to alter for forty years, and they have been growing.
They keep to the drying green. Touch their washing line and they'll take you in at the wrist.
Six flax would give them something better to do. Or you could stay away.
~ remember("heard_of_shears", true)
~ remember("rumour_day", day)
-> DONE

=== thunder ===
# on: idle, talk, work.finished
# when: not memory.heard_of_thunder, not settled.thunder, memory.knows_theatre, minutes_played >= 80, camp_distance <= 3, quiet_seconds >= 6, dawns_since.rumour_day >= 1, form = human, not dead
That rumble on fine days isn't weather. It's ours.
Nine feet of sheet iron. It walked off to the crag, and it flattens whoever calls it.
It only ever listened to a mallet. Take one, and a shield, and have had breakfast.
~ remember("heard_of_thunder", true)
~ remember("rumour_day", day)
-> DONE

=== limelight ===
# on: idle, talk, work.finished
# when: not memory.heard_of_limelight, not settled.limelight, memory.knows_theatre, days_to_full_moon <= 3, days_to_full_moon >= 1, form = human, not dead
The moon's filling, so I'd better mention the lime kiln.
Our Limelight lives in it. At full moon it comes out, from dusk, wanting somebody to shine on.
It has an edge like a bacon slicer, and only a mannequin could stand still for it.
You'll be a beast by nightfall, too. Bite an idol first if you care which.
~ remember("heard_of_limelight", true)
-> DONE

=== limelight_tonight ===
# on: phase.changed, idle
# when: memory.heard_of_limelight, not settled.limelight, days_to_full_moon = 0, phase = day, form = human, not dead
# cooldown: 2400
The Limelight is out at dusk, at the kiln. I mention it so that you can be elsewhere, or early.
-> DONE

=== logjam ===
# on: idle, talk, work.finished
# when: not memory.heard_of_logjam, not visited.logjam, memory.knows_theatre, minutes_played >= 42, camp_distance <= 3, quiet_seconds >= 6, dawns_since.rumour_day >= 1, form = human, not dead
The Beaver has a workshop, you know. In the logjam, right out at the edge.
The door's under water, and I have never been asked in.
Carve a beaver idol, walk as near as boots will go, and bite it there. I'm not curious. It's for the inventory.
~ remember("heard_of_logjam", true)
~ remember("rumour_day", day)
-> DONE

=== windgap ===
# on: idle, talk, work.finished
# when: not memory.heard_of_windgap, not visited.windgap, memory.knows_theatre, minutes_played >= 68, camp_distance <= 3, quiet_seconds >= 6, dawns_since.rumour_day >= 1, form = human, not dead
Some nights the north wind stops as if it had walked into somebody.
That's at the wind gap. You'd be blown into the next county, but a Moose could stand up there.
Take a moose idol to the foot of it, if you want to know what she's up to. I've marked the place.
~ remember("heard_of_windgap", true)
~ remember("rumour_day", day)
-> DONE

=== needle ===
# on: idle, talk, work.finished
# when: not memory.heard_of_needle, not visited.needle, memory.knows_theatre, minutes_played >= 92, camp_distance <= 3, quiet_seconds >= 6, dawns_since.rumour_day >= 1, form = human, not dead
A jackdaw took something of mine once, and I watched where he went.
The needle. It's a rock with no stairs, so it would have to be the Goose.
A goose idol is a log, some flax and a piece of that purple meat. Whenever you're passing the sky.
~ remember("heard_of_needle", true)
~ remember("rumour_day", day)
-> DONE

// Whoever finds one of them first is told there and then.

=== logjam_seen ===
# on: sighted
# when: place = logjam, not memory.heard_of_logjam, not dead
~ remember("heard_of_logjam", true)
That heap of logs has a chimney. Only the Beaver could get in, and a beaver idol would fetch him.
-> DONE

=== windgap_seen ===
# on: sighted
# when: place = windgap, not memory.heard_of_windgap, not dead
~ remember("heard_of_windgap", true)
That notch is the wind gap. Nothing gets up it but the Moose, so bring her idol or admire it from here.
-> DONE

=== needle_seen ===
# on: sighted
# when: place = needle, not memory.heard_of_needle, not dead
~ remember("heard_of_needle", true)
Something is glinting on top of that spike. It's a job for the Goose, if you've an idol of her.
-> DONE

// Each beast's second errand is nearer home, and comes up after its first.

=== piles ===
# on: idle, talk, work.finished
# when: count.errand.done.logjam >= 1, since.errand.done > 400, not memory.heard_of_piles, form = human, not dead
The jetty's rotten below the waterline. Wren steps over the third plank and thinks nobody's noticed.
Next time you're the Beaver, go by the ferry.
~ remember("heard_of_piles", true)
-> DONE

=== leaning_tree ===
# on: idle, talk, work.finished
# when: count.errand.done.windgap >= 1, since.errand.done > 400, not memory.heard_of_leaning_tree, form = human, not dead
The youngest tree in the orchard is going over. An inch a year; I've been measuring.
It wants a shoulder put to it. The Moose has two.
~ remember("heard_of_leaning_tree", true)
-> DONE

=== gutter ===
# on: idle, talk, work.finished
# when: count.errand.done.needle >= 1, since.errand.done > 400, not memory.heard_of_gutter, form = human, not dead
There's a drip over the stage that lands exactly where people stand to be sad.
Something's blocking the gutter, and the roof won't bear you. It would bear a Goose.
~ remember("heard_of_gutter", true)
-> DONE

// After the written ending, her notes do the telling.

=== lost_property ===
# on: idle
# when: memory.ending = written, not memory.left_the_lost_list, place = camp, since.story.ended > 20
# speaker: Note
"Lost property, marked on your map. None of it bites unless woken. All of it bites if woken."
"Bear: jam. Shears: six flax. Thunder: a mallet. Limelight, full moon only: a mannequin."
"The logjam, the wind gap and the needle each want the right idol. I never got round to asking you."
~ remember("heard_of_bear", true)
~ remember("heard_of_shears", true)
~ remember("heard_of_thunder", true)
~ remember("heard_of_limelight", true)
~ remember("heard_of_logjam", true)
~ remember("heard_of_windgap", true)
~ remember("heard_of_needle", true)
~ remember("left_the_lost_list", true)
-> DONE

=== small_repairs ===
# on: idle
# when: memory.ending = written, count.errand.done >= 1, since.errand.done > 400, not memory.left_the_repairs
# speaker: Note
"Repairs, as you have the knack. Jetty: beaver. Leaning tree, orchard: moose. Stage gutter: goose."
~ remember("heard_of_piles", true)
~ remember("heard_of_leaning_tree", true)
~ remember("heard_of_gutter", true)
~ remember("left_the_repairs", true)
-> DONE
