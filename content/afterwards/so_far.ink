// Where things stand after the "written" ending, by the steps of pip_grows.ink.
INCLUDE heartwood.ink

=== just_gone ===
# on: recap
# speaker: Note
# when: memory.ending = written, not memory.pip_step, not dead
# pick: one
"To bring you up to date: I went out with the lantern, the play is over, and you are managing."
"The position is that I have gone, and that a small tin hatchet is about to offer to help. Let it."
"So far: one door, eleven steps, and spring. Next, I should talk to the hatchet."
-> DONE

=== learning ===
# on: recap
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step >= 1, memory.pip_step <= 3
# pick: one
The story so far! Maud went up the pass with Winter, and I'm learning to be her, a bit at a time!
Where we are: she's gone, I'm in charge, and there's an envelope I can't open till Yet!
You carried Maud to the door and set everyone free, and now you've got me, in training!
-> DONE

=== nearly_her ===
# on: recap
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step >= 4, memory.pip_step <= 5
# pick: one
I've done Dry, Counting and Telling Off, so I must be nearly Maud by now!
To remind you: I'm turning into her, it's going brilliantly, and nothing can go wrong!
-> DONE

=== too_like ===
# on: recap
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step >= 6, memory.pip_step <= 7
# pick: one
I did her voice, and you turned round, and we're both still getting over it.
Where we've got to is, I can sound just like Maud and it doesn't help.
-> DONE

=== falling_short ===
# on: recap
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step >= 8, memory.pip_step <= 9
# pick: one
So far I can't be her voice and I can't stay up all night. I'm running out of bits of her to try.
Maud's gone, and I've been finding out all the ways I'm tin.
-> DONE

=== cross_with_her ===
# on: recap
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step >= 10, memory.pip_step <= 11
# pick: one
We've both been cross with Maud for going, and my envelope's still shut.
The story is that she left hundreds of notes, and mine says "Not yet", and it still isn't.
-> DONE

=== resigned ===
# on: recap
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 12, not dead
# pick: one
I've handed in my leaf. I'm not being Maud any more, and I don't know what that leaves.
Last time I resigned, and went to lie in the grass.
-> DONE

=== looking ===
# on: recap
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step >= 13, memory.pip_step <= 15
# pick: one
I gave up being Maud, and straight away I saw something she hadn't left a note about!
The valley's doing new things for the first time in forty years, and I'm the one who says "Look."
What's happened is, I've found a bit that isn't one of hers.
-> DONE

=== of_use ===
# on: recap
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step >= 16, memory.pip_step <= 18
# pick: one
I've got a list, an owl and a trade of my own, and I'm starting to notice things about people.
Maud's up the pass, the company's getting older, and I'm turning out to be somebody.
We're at the part where the hatchet's useful. I didn't know there was one!
-> DONE

=== own_voice ===
# on: recap
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step >= 19, memory.pip_step <= 21
# pick: one
Her voice is wearing smooth, so we're keeping a word each, and the rest of the talking's ours.
You miss her, and I miss her, and we've been having rather a good time.
The envelope's still sealed, and some days I forget to think about it.
-> DONE

=== in_rehearsal ===
# on: recap
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 22, not dead
# pick: one
I'm putting on a show called "The Next Minute", and you've got a seat.
-> DONE

=== nearly_yet ===
# on: recap
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 23, not dead
# pick: one
I did my show, my own way, and now I think it might be Yet.
-> DONE

=== two_of_us ===
# on: recap
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 24, not dead
# pick: one
Maud went ahead with the lantern, I opened my envelope, and there are two of us. I counted.
The play's over, everyone's getting older, and you and I are seeing what happens.
Once there was a woodcutter who had an axe, and then a hatchet, and was good to both. That's up to now.
There's no plot at the moment, only days. I think they're better.
We know where the string is. Everything else is still to come.
Everybody got out of the play, and some of them write, and we live here.
If you're just joining us: you're the tall one.
Maud's seeing to the frost, and we're seeing to everything else.
It was a story about an ending, and it had one, and this is the bit you get to keep.
-> DONE
