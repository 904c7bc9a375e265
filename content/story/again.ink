// For a player who has begun the story again. The valley has forgotten it; Maud still has her notes.
INCLUDE heartwood.ink

=== in_my_own_hand ===
# on: work.finished
# when: earlier_runs >= 1, count.work.finished.chop >= 3, axe_near, form = human
# priority: story
# once
Here's an odd thing. I never saw you before today, and I have pages on you. In my own hand.
They're rather warm, some of them. I can't think what came over me.
I shall go by them until I learn otherwise. # mood: sly
-> DONE

=== been_here ===
# on: idle
# when: earlier_runs >= 1, not memory.ending, seen.in_my_own_hand
# priority: ambient
# cooldown: 600
# pick: one
You keep turning to look at things just before they happen.
If you know how this comes out, don't tell me. But you might hum, when I'm getting warm.
There's a place on my handle worn to exactly your thumb, and it was there when you came.
I had the next thing all ready to say, and you'd already started smiling.
That book of yours has people in it we haven't met. I haven't looked. I've only leaned.
-> DONE

=== first_tale_again ===
# on: tale.told
# when: earlier_runs >= 1, seen.in_my_own_hand, axe_near, not memory.ending
# priority: story
# once
You told that like somebody going downstairs in the dark in their own house.
-> DONE
