// Her remarks after the two endings in which she stays. After "written", see notes.ink.
INCLUDE heartwood.ink

=== run_idle ===
# on: idle, moved, work.finished
# when: memory.ending = rewritten, form = human, not dead, quiet_seconds >= 12
# pick: one
# cooldown: 200
I've started next year's list. It felt like showing off.
There's frost on one side of the valley and a primrose on the other, and they seem to be managing.
We shall need a second wig.
The lodger asked what he should do with his hands. I said everybody asks that.
{fact("seen.season_run.edwin") == 0:I owe Edwin an ending and Beatrix a coach. I go over it every morning, like a rent book.}
Tam has asked to play a grandmother. I don't see how we can refuse.
I'd given away all my things, in my head. I keep having to go and ask for them back.
Do you ever think about the other two ways? I do, and then it's lunch.
A long run's a different art. You have to find something new in the same door.
I might take up a hobby. What is there, for the handless?
Odo's selling season tickets. He's had to ask which season.
Nothing is going to be over. I'm finding out how to stand that, and some days I love it.
-> DONE

=== run_work ===
# on: work.finished
# when: action = chop, memory.ending = rewritten, axe = hand, quiet_seconds >= 8
# pick: one
# cooldown: 3000
More wood. We've a lodger who's no help with the heating.
{first_nights < 2:I thought I'd done my last of those. What a nice fat noise.}
That one's for act thirty. Somebody's bound to want a table.
And another tomorrow. And the day after. Fancy.
-> DONE

=== run_hours ===
# on: phase.changed
# when: to = dusk, memory.ending = rewritten, form = human, not dead, not asleep, quiet_seconds >= 4
# pick: one
# cooldown: 4000
Tonight and every night, until further notice.
That'll be him coming in. You can feel it on your ankles.
Half an hour, please. Oh, it's good to say it and not mean anything by it.
-> DONE

=== run_walk ===
# on: moved
# when: memory.ending = rewritten, form = human, not dead
# priority: ambient
# pick: one
# cooldown: 200
{first_nights < 2:I said goodbye to that rock. It's going to be awkward.}
We needn't look at everything now. It'll be here.
Cold patch. He's been for his walk.
-> DONE

=== book_idle ===
# on: idle, moved, work.finished
# when: memory.ending = book, form = human, not dead, quiet_seconds >= 12
# pick: one
# cooldown: 200
Trombone. No? Bother.
Whatever the light, you look like a quarter past six.
I shall now think of a number. Don't. Don't even look as if.
Tam has grown an eighth of an inch. I've had it checked.
They're real seasons, these. They're much untidier than I remembered.
{not raining:Don't tell me if it rains later. I like to be indignant.}
I keep leaving a gap for him to put the word in.
You smiled before I'd said it. Was it good? Then I shan't bother.
Is it heavy, the book? You carry it as if it were somebody's baby.
Shut it for a minute. Keep your finger in. Now: what colour is that bird? See, you had to look.
Wren has a wrinkle. She's showing everybody.
Pelican. Gusset. I'm only ranging.
-> DONE

=== book_work ===
# on: work.finished
# when: action = chop, memory.ending = book, axe = hand, quiet_seconds >= 8
# pick: one
# cooldown: 3000
You stepped aside before it had made up its mind to fall.
Does it say "They fell a tree", or does it go into detail?
I put a little twist on that one, to see if it was in there.
{fact("real.season") == "spring":Sap. Proper sap, running. Forty years I've been cutting trees that were holding their breath.}
-> DONE

=== book_hours ===
# on: phase.changed
# when: to = dusk, memory.ending = book, form = human, not dead, not asleep, quiet_seconds >= 4
# pick: one
# cooldown: 4000
This is your time of day now. Everyone else comes down to your level.
How was it today? Truthfully. I did say I'd keep asking.
Don't read by this light. I know you needn't. Don't, though.
-> DONE

=== book_walk ===
# on: moved
# when: memory.ending = book, form = human, not dead, quiet_seconds >= 8
# pick: one
# cooldown: 4000
Go left. Go on. Just to annoy it.
You don't snap twigs any more. I miss the racket.
{fact("real.season") == "spring":Lambs. I'd forgotten they did that with their legs.}
-> DONE

=== book_change ===
# on: form.changed
# when: to != human, memory.ending = book
# priority: urgent
# pick: one
There's nobody in it now but you. It's only a costume that remembers. # voice: warning
I nearly said hello. They've gone home, of course. # voice: warning
You do it quite differently. You'll have to find your own business. # voice: warning
An empty part. Well, somebody should keep it aired. # voice: warning
-> DONE

=== book_beast ===
# on: moved, work.finished, attacked
# when: form != human, memory.ending = book, quiet_seconds >= 8
# pick: one
# cooldown: 200
It's very peaceful, with nobody to argue with.
You've kept the walk. That was never in the script, that was theirs.
I hope they're all being a nuisance somewhere.
-> DONE

=== book_back ===
# on: form.changed
# when: to = human, memory.ending = book, not dead
# pick: one
And you didn't even lose your page.
Back to yourself, or as near as the light allows.
-> DONE
