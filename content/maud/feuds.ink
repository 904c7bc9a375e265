// Running jokes. Each step needs the one before and a later day, and each chain ends.
// The woodpecker.
INCLUDE heartwood.ink

=== woodpecker_1 ===
# on: idle, work.finished
# when: phase = day, minutes_played >= 8, form = human, not dead, quiet_seconds >= 12, not starving, not in_danger
# once
Hear that? Woodpecker. All that noise, and he has never once got a tree down.
-> DONE

=== woodpecker_2 ===
# on: idle, work.finished
# when: phase = day, seen.woodpecker_1, minutes_played >= 32, form = human, not dead, quiet_seconds >= 12, not starving, not in_danger
# once
That woodpecker waits until we start work, you know.
-> DONE

=== woodpecker_3 ===
# on: idle, work.finished
# when: phase = day, seen.woodpecker_2, minutes_played >= 56, form = human, not dead, quiet_seconds >= 12, not starving, not in_danger
# once
That woodpecker does it all with his head, and expects to be admired. I thought of it first.
-> DONE

=== woodpecker_4 ===
# on: idle, work.finished
# when: phase = day, seen.woodpecker_3, minutes_played >= 88, form = human, not dead, quiet_seconds >= 12, not starving, not in_danger
# once
No woodpecker today, I'm delighted to say.
-> DONE

=== woodpecker_5 ===
# on: idle, work.finished
# when: phase = day, seen.woodpecker_4, minutes_played >= 112, form = human, not dead, quiet_seconds >= 12, not starving, not in_danger
# once
Still no woodpecker. There's a hawk about. I don't suppose he'd think to look up. # mood: worried
-> DONE

=== woodpecker_6 ===
# on: idle, work.finished
# when: phase = day, seen.woodpecker_5, minutes_played >= 136, form = human, not dead, quiet_seconds >= 12, not starving, not in_danger
# once
Listen. It's the woodpecker. And three little ones, all out of time. # mood: pleased
He was only moving house, the wretch. Never cut that beech. # mood: pleased
-> DONE

// The bootlace.

=== lace_1 ===
# on: idle, moved
# when: minutes_played >= 7, form = human, not dead
# priority: ambient
# once
Your left bootlace is undone.
-> DONE

=== lace_2 ===
# on: idle, moved
# when: seen.lace_1, minutes_played >= 24, form = human, not dead, quiet_seconds >= 12, not starving, not in_danger
# once
Left bootlace, again.
-> DONE

=== lace_3 ===
# on: idle, moved
# when: seen.lace_2, minutes_played >= 48, form = human, not dead, quiet_seconds >= 12, not starving, not in_danger
# once
I'm not going to mention the bootlace. I'm going to let events unfold.
-> DONE

=== lace_4 ===
# on: idle, moved
# when: seen.lace_3, minutes_played >= 72, form = human, not dead, quiet_seconds >= 12, not starving, not in_danger
# once
It's an insult to reason that you haven't once tripped on that bootlace.
-> DONE

=== lace_5 ===
# on: idle, moved
# when: seen.lace_4, minutes_played >= 104, form = human, not dead, quiet_seconds >= 12, not starving, not in_danger
# once
You've tied your bootlace. When did you tie it? What am I to look at now?
-> DONE

=== lace_6 ===
# on: idle, work.finished
# when: seen.lace_5, minutes_played >= 144, form = human, not dead, quiet_seconds >= 12, not starving, not in_danger, doing != travel
# once
Your right bootlace is undone. # wait: 1 # mood: fond
You did that on purpose. Thank you. # mood: fond
-> DONE

// A game for two, one of whom sees mostly trees.

=== spy_1 ===
# on: idle, work.finished
# when: phase = day, minutes_played >= 24, form = human, not dead, quiet_seconds >= 12, not starving, not in_danger, doing != travel
# once
I spy something beginning with T. # wait: 2
Yes. It's a limited game, here.
-> DONE

=== spy_2 ===
# on: idle, work.finished
# when: phase = day, seen.spy_1, minutes_played >= 48, form = human, not dead, quiet_seconds >= 12, not starving, not in_danger, doing != travel
# once
I spy something beginning with A. # wait: 2
Another tree.
-> DONE

=== spy_3 ===
# on: idle, work.finished
# when: phase = day, seen.spy_2, minutes_played >= 80, form = human, not dead, quiet_seconds >= 12, not starving, not in_danger, doing != travel
# once
I spy something beginning with S. # wait: 2
Same tree as last time.
-> DONE

=== spy_4 ===
# on: idle, work.finished
# when: phase = day, seen.spy_3, minutes_played >= 136, regard != wary, form = human, not dead, quiet_seconds >= 12, not starving, not in_danger, doing != travel
# once
I spy something beginning with F. # wait: 3 # mood: fond
No. No. Not fern either. Never mind, it's only a word I don't use much. # mood: fond
-> DONE

// The stars, which nobody else is counting.

=== stars_1 ===
# on: idle, moved, phase.changed
# when: phase = night, not raining, minutes_played >= 16, form = human, not dead, not asleep, quiet_seconds >= 12
# once
I'm counting the stars. I've got to nine hundred and four, so don't say any numbers.
-> DONE

=== stars_2 ===
# on: idle, moved, phase.changed, woke
# when: time_of_day < 30, seen.stars_1, minutes_played >= 40, form = human, not dead, not asleep, quiet_seconds >= 12
# once
I'd counted two thousand and sixty stars, and then the sun came up. Every night it does that.
-> DONE

=== stars_3 ===
# on: idle, moved, phase.changed
# when: phase = night, not raining, seen.stars_2, minutes_played >= 64, form = human, not dead, not asleep, quiet_seconds >= 12
# once
A star has just fallen off. Do I subtract it, or was it only visiting?
-> DONE

=== stars_4 ===
# on: idle, phase.changed, woke
# when: time_of_day < 30, seen.stars_3, minutes_played >= 112, form = human, not dead, not asleep, quiet_seconds >= 12, doing != travel
# once
I lost count of the stars last night. You said something in your sleep, and I listened to that. # mood: fond
I don't think I'll start again. There's plenty, that's the answer. # mood: fond
-> DONE

// The owl. Its middle steps wait for dusk to begin, so that no evening has two.

=== owl_1 ===
# on: idle, moved, fire.tended
# when: phase = dusk, minutes_played >= 8, form = human, not dead, quiet_seconds >= 12, not starving, not in_danger
# once
That owl has come in early. It isn't properly dark yet.
-> DONE

=== owl_2 ===
# on: phase.changed
# when: phase = dusk, seen.owl_1, minutes_played >= 32, form = human, not dead, quiet_seconds >= 12, not starving, not in_danger
# once
There's the owl, early again. Wait for it, you stupid bird.
-> DONE

=== owl_3 ===
# on: phase.changed
# when: phase = dusk, seen.owl_2, minutes_played >= 56, form = human, not dead, quiet_seconds >= 12, not starving, not in_danger
# once
I've had a word with the owl about its timing, and its head went all the way round.
-> DONE

=== owl_4 ===
# on: idle, fire.tended, phase.changed
# when: phase = night, seen.owl_3, minutes_played >= 88, form = human, not dead, not asleep, quiet_seconds >= 12, not starving, not in_danger, doing != travel
# once
Stand by, owl. And... go. # wait: 2 # mood: pleased
Did you hear that? On the very beat. Oh, I could kiss it. # mood: pleased
-> DONE

// The snail.

=== snail_1 ===
# on: idle, drank, arrived, fire.tended
# when: place = camp, minutes_played >= 16, form = human, not dead, quiet_seconds >= 12, not starving, not in_danger
# once
There's a snail setting out from the spring. I think he's making for the stump.
-> DONE

=== snail_2 ===
# on: idle, drank, arrived, fire.tended
# when: place = camp, seen.snail_1, minutes_played >= 40, form = human, not dead, quiet_seconds >= 12, not starving, not in_danger
# once
The snail's past the halfway stone. Look where you put your feet.
-> DONE

=== snail_3 ===
# on: idle, drank, arrived, fire.tended
# when: place = camp, seen.snail_2, minutes_played >= 80, form = human, not dead, quiet_seconds >= 12, not starving, not in_danger
# once
A setback for the snail. He met a leaf and has gone some way up it.
-> DONE

=== snail_4 ===
# on: idle, drank, fire.tended
# when: place = camp, seen.snail_3, minutes_played >= 128, form = human, not dead, quiet_seconds >= 12, not starving, not in_danger
# once
The snail has reached the stump. He's on top. He's looking round.
And he's starting back. Well, I could have told him.
-> DONE
