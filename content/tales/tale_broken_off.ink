// What the woodcutter says when a telling cannot go on.
INCLUDE heartwood.ink

=== fire ===
# on: story.aborted
# speaker: Woodcutter
# when: kind = tale, reason = fire
# pick: one
I can't do it without the fire. I don't know where to look.
There goes the light. They'll have to wait where they are, poor things.
It's no good, it won't come in the cold.
-> DONE

=== walked_off ===
# on: story.aborted
# speaker: Woodcutter
# when: kind = tale, reason = left
# pick: one
I can't tell and walk. I lose my place in both.
Remind me where I'd got to.
The rest will keep. It's kept this long.
-> DONE

=== stopped ===
# on: story.aborted
# speaker: Woodcutter
# when: kind = tale, reason = stopped
# pick: one
No, I'm not telling it right. Another time.
My aunt stops there too, sometimes.
-> DONE

=== danger ===
# on: story.aborted
# speaker: Woodcutter
# when: reason = danger, kind != conversation
# pick: one
And then... that's not in it. That's really there.
Hold that thought. Something's got its own ideas.
-> DONE

=== changed ===
# on: story.aborted
# speaker: Woodcutter
# when: kind = tale, reason = changed
# pick: one
And so they all... oh, my teeth feel funny.
-> DONE

=== actor_gone ===
# on: story.aborted
# speaker: Woodcutter
# when: reason = actor
# pick: one
I was just talking to somebody. We'll have to go again.
That's a long pause. Oh. They've gone.
-> DONE

=== left_the_stage ===
# on: story.aborted
# speaker: Woodcutter
# when: kind = scene, reason = left
# pick: one
Sorry, everybody. Stay as you are.
I need some air. Different air.
-> DONE

=== lost_the_speech ===
# on: story.aborted
# speaker: Woodcutter
# when: kind = monologue, reason = left
# pick: one
And so on. There's more, but you get the idea.
Exit, I think it says.
-> DONE
