// The Beaver, who was Edwin: actor, carpenter, and unable to leave anything unfinished.
INCLUDE heartwood.ink

=== first ===
# on: form.changed
# when: to = beaver, first.form.changed.beaver, from != beaver, not dead, memory.ending != book
# priority: urgent
# once
Ah. Hello, Edwin. It has been a while. # voice: warning
You in there: you are a beaver. Gnaw trees. It feeds him, and he stays as long as he is busy. # voice: warning
-> DONE

=== arrives ===
# on: form.changed
# when: to = beaver, memory.ending != book
# priority: urgent
# pick: one
Edwin. Wipe your feet. # voice: warning
Here come the teeth. # voice: warning
Hello, Edwin. No, it's not finished. Nothing is. Off you go. # voice: warning
Before you start, Edwin: my handle is not timber. # voice: warning
Short, wet and industrious. Good to see you. # voice: warning
And the tail. I always forget the tail until it hits something. # voice: warning
I shall just be a passenger, then, while the amateur does the trees. # voice: warning
Edwin, that's a borrowed body. Bring it back with the same number of splinters. # voice: warning
-> DONE

=== arrives_often ===
# on: form.changed
# when: to = beaver, count.form.changed.beaver >= 3, memory.ending != book
# priority: urgent
# pick: one
# cooldown: 900
That's {words(fact("count.form.changed.beaver"))} visits, Edwin. People will say you live here. # voice: warning
Everything is where you left it, Edwin. Half chewed. # voice: warning
-> DONE

=== arrives_at_night ===
# on: form.changed
# when: to = beaver, phase = night, count.form.changed.beaver >= 2, memory.ending != book
# priority: urgent
# cooldown: 900
Night shift, Edwin? You always did hammer while people were sleeping. # voice: warning
-> DONE

=== arrives_act_two ===
# on: form.changed
# when: to = beaver, act >= 2, count.form.changed.beaver >= 2, memory.ending != book
# priority: urgent
# pick: one
# cooldown: 600
We're using your stage, Edwin. It hasn't dropped an inch. # voice: warning
Edwin, the third board still squeaks. I thought you would want to know. I'm sorry. # voice: warning
You had a pencil behind that ear. You keep reaching for it. # voice: warning
-> DONE

=== arrives_act_three ===
# on: form.changed
# when: to = beaver, act = 3, not memory.ending, count.form.changed.beaver >= 2, not dead, from = human
# priority: urgent
# pick: one
# cooldown: 600
Nearly finished, Edwin. I mean it this time. # mood: sad # voice: warning
You of all people, left with a thing undone for forty years. I do know, Edwin. # mood: sad # voice: warning
-> DONE

=== arrives_fond ===
# on: form.changed
# when: to = beaver, regard = fond, count.form.changed.beaver >= 2, memory.ending != book
# priority: urgent
# cooldown: 900
Go gently with this one, Edwin. It's my best. # voice: warning
-> DONE

=== first_gnaw ===
# on: work.finished
# when: action = gnaw, first.work.finished.gnaw, memory.ending != book
# once
With the face. All these years I've kept an edge, and he does it with his face.
-> DONE

=== gnaw ===
# on: work.finished
# when: action = gnaw, memory.ending != book, quiet_seconds >= 8
# pick: one
# cooldown: 25
Must you sharpen them, Edwin? Who is going to write with that?
He's quicker than I am, I grant you, but look at the edges.
Spit out the bark, Edwin, somebody has to use that mouth after you.
He's measuring the next one already.
You've eaten a good part of the product.
Measure twice, bite once.
Don't slap your tail at me. I said it was fine.
You can stop sanding it, Edwin, it's down.
Orange teeth, on a man who was so vain of the old ones.
It's very trying, the way he breaks every rule and it lands perfectly.
He made exactly that noise with toast.
He has stepped back to see if it is level.
Is willow nicer? You went at it as if it were nicer.
Nobody has ordered all this, you know.
He hums when it is going well. He used to have nails in his mouth for it.
-> DONE

=== gnaw_many ===
# on: work.finished
# when: action = gnaw, count.work.finished.gnaw.since.form.changed >= 6, memory.ending != book, quiet_seconds >= 8
# pick: one
# cooldown: 300
{Words(fact("today.work.finished.gnaw"))} today, Edwin. Even you used to stop for tea.
What are we building? He doesn't know. He'll know when it is built.
Leave one for shade.
He once re-hung a door during a love scene. They were leaning on it.
-> DONE

=== gnaw_act_two ===
# on: work.finished
# when: action = gnaw, act >= 2, memory.ending != book, quiet_seconds >= 8
# pick: one
# cooldown: 200
He built our stage in nine hours, and apologised for the underside.
Between his lines he used to tighten the set. You could hear it ticking.
He made me a stool for the prompt corner. It had my initial under the seat.
Edwin never took a bow. He would be looking up at the pulleys.
-> DONE

=== gnaw_moon ===
# on: work.finished
# when: action = gnaw, full_moon, memory.ending != book, quiet_seconds >= 8
# cooldown: 6000
Carpentry by moonlight. He's as happy as he gets.
-> DONE

=== walking ===
# on: moved
# when: form = beaver, memory.ending != book, quiet_seconds >= 8
# pick: one
# cooldown: 60
It's a waddle, Edwin. There's no use doing it with dignity.
You're leaving a groove.
He has seen a stream, and he wants it stopped.
{fact("real.season") != "winter":At this pace I can get to know each dandelion.}
Trees, Edwin. You fade when you are not working.
I am being dragged through a puddle by a carpenter.
-> DONE

=== empty ===
# on: beaverness.low
# when: form = beaver
# priority: urgent
# pick: one
The Beaver is running on nothing. Gnaw a tree, or he will starve you both. # mood: worried # voice: warning
A beaver's lunch is wood, and it's overdue. Gnaw some. # mood: worried # voice: warning
He needs timber in him. Find a tree and bite it. # mood: worried # voice: warning
Gnaw something, quickly. Not me. # mood: worried # voice: warning
-> DONE

=== starving ===
# on: starving.started
# when: form = beaver
# priority: urgent
# pick: one
He's starving, and it's your body. Gnaw wood now. # mood: alarmed # voice: warning
A tree, any tree. Bite it, or this ends badly. # mood: alarmed # voice: warning
-> DONE

=== fading ===
# on: wereness.low
# when: form = beaver, memory.ending != book
# pick: one
# cooldown: 200
He's packing up his tools. Gnaw on, if you want him a little longer.
Time, Edwin. Put the lid on the glue.
You'll have to leave it as it is, Edwin. I know. I know.
-> DONE

=== gone ===
# on: form.changed
# when: from = beaver, to = human, not dead, count.form.changed.human >= 2, memory.ending != book
# pick: one
{fact("since.work.finished.gnaw") <= 100:You have a splinter in your gum.}
Goodbye, Edwin. He never says it back. He thinks he is only popping out for screws.
{fact("since.work.finished.gnaw") <= 100:That ache in your jaw is oak.}
Now, who would like to cut a tree with a proper tool?
You can stop looking behind you for the tail.
-> DONE

=== gone_idle ===
# on: form.changed
# when: from = beaver, to = human, not dead, since.work.finished.gnaw > 100, count.form.changed.human >= 2, memory.ending != book
# cooldown: 600
A whole visit and hardly a tree. He'll be sick about that.
-> DONE

=== after ===
# on: idle, moved
# when: form = human, not dead, since.form.changed.beaver < 500, since.form.changed > 40, memory.ending != book, since.story.ended.conversation > 90
# priority: ambient
# pick: one
# cooldown: 900
That's the Beaver wearing off, making you straighten twigs.
Stop looking at my handle like that.
It's like talking to a cupboard, with all that wood on your breath.
-> DONE
