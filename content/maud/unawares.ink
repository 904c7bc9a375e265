// What the woodcutter says while asleep or dead. Such lines are forced, and no lips move.
INCLUDE heartwood.ink

// A night goes by in a few seconds, so a mutter has to be gone before the dawn.
=== in_sleep ===
# on: slept
# when: phase = dusk, count.slept >= 3
# speaker: Woodcutter
# priority: ambient
# force
# echo: 0
# pick: one
Mm. Other way. It's leaning the other way. # voice: whisper # duration: 2
No, Auntie. I wiped them. # voice: whisper # duration: 2
Timber. Sorry. Timber. # voice: whisper # duration: 2
Whose goose is this? # voice: whisper # duration: 2
Just the one more, and then lunch. # voice: whisper # duration: 2
-> DONE

// The words are the Prompter's, and so is the colour.
=== prompted_in_sleep ===
# on: slept
# when: phase = dusk, memory.saw_the_book, not memory.ending
# speaker: Woodcutter
# force
# once
"The woodcutter sleeps, suspecting nothing untoward." # colour: mediumpurple # duration: 3
-> DONE

=== as_a_ghost ===
# on: ghost.lingered
# when: form = human
# speaker: Woodcutter
# force
# pick: one
# cooldown: 60
My back's stopped hurting. I hadn't known it did. # voice: whisper # colour: lightcyan
It's like being the draught instead of sitting in it. # voice: whisper # colour: lightcyan
I keep going to put my hands in my pockets. # voice: whisper # colour: lightcyan
So that's what the top of my hat looks like. # voice: whisper # colour: lightcyan
-> DONE
