INCLUDE heartwood.ink

// The stages of the thread in threads.yaml, which says when each turns up.
=== found ===
# on: present
# shows: boot
# title: One left boot
# priority: story
# once
A boot. Whoever it belongs to is going round in circles.
* [Stand it on the stump.]
  ~ remember("left_boot", "stump")
* [Put it out of the rain.]
  ~ remember("left_boot", "dry")
- Put three berries in it. They'll be hungry, after all that hopping.
-> DONE

=== claimed ===
# on: present
# shows: tracks
# title: Two sets of prints
# priority: story
# once
~ give("BERRY", -3)
In go the berries, and we look the other way. There: one foot arriving, and two going home.
{recall("left_boot") == "dry": They've left a penny for keeping it dry.|The left one squelches.}
-> DONE
