// Levels, skills, perks and callings.
INCLUDE heartwood.ink

=== first_level ===
# on: level.gained, idle, work.finished, arrived
# when: unspent_points >= 2, count.points.spent = 0, minutes_played >= 4, form = human, not dead, quiet_seconds >= 8
# once
You've gone up a level, to my surprise. There are points to spend, if you take a look at yourself.
-> DONE

=== level ===
# on: level.gained
# when: form = human, not dead, level >= 3, quiet_seconds >= 4
# pick: one
# cooldown: 2500
To think that I knew you before you were level {words(fact("level"))}.
Something has just clicked, and for once it wasn't your knee.
If you were a tree, you'd just have put on a ring.
A little more woodcutter than there was this morning.
Another level, and you'll be wanting a bigger hat.
Level {words(fact("level"))}, and at this rate I'll have to start listening to you.
-> DONE

=== tenth_level ===
# on: level.gained
# when: level = 10, form = human, quiet_seconds >= 4
# once
Double figures. Stand up straight, I want to look at you. # mood: pleased
-> DONE

=== unspent ===
# on: idle, moved
# when: unspent_points >= 6, form = human, not dead, seen.first_level, minutes_played >= 15, quiet_seconds >= 8
# pick: one
# cooldown: 6000
Those {words(fact("unspent_points"))} points you haven't spent on yourself aren't earning interest.
All that promise, still in its wrapping. Have a look at yourself and spend some.
-> DONE

=== spent ===
# on: points.spent
# priority: ambient
# pick: one
# cooldown: 120
Yes, I'd have put it there too.
Does it feel different? You look the same, but more so.
-> DONE

=== milestone ===
# on: attribute.milestone
# cooldown: 60
That much {fact("attribute")} in one person. It's hardly decent.
-> DONE

=== knack ===
# on: skill.improved
# when: form = human, not dead
# priority: ambient
# pick: one
# cooldown: 200
You do that much better now that you've stopped thinking.
Your hands have learned something and not told you.
-> DONE

=== recommended ===
# on: skill.recommended
# when: form = human, not dead, quiet_seconds >= 4, not starving
# pick: one
# cooldown: 9000
{name_of(fact("skill"))} seems to suit you. You might take it up properly.
{name_of(fact("skill"))} is turning into a skill of yours, if you care to make room for it.
-> DONE

=== slotted ===
# on: skill.slotted
# priority: ambient
# pick: one
# cooldown: 60
That's yours for life, like a nose.
Entered under Accomplishments. It was a bare sort of page.
-> DONE

=== perk_offered ===
# on: perk.offered
# when: form = human, quiet_seconds >= 4
# cooldown: 200
{name_of(fact("skill"))} can go one of two ways from here, and you only get the one.
-> DONE

=== perk_chosen ===
# on: perk.chosen
# pick: one
# cooldown: 60
Now that you've chosen, don't go peering back at the other one.
We could put that on the bills, in small capitals.
-> DONE

=== class_offered ===
# on: class.offered, idle, arrived
# when: level >= 10, count.class.offered >= 1, count.class.chosen = 0, form = human, not dead, quiet_seconds >= 12
# once
You're far enough on to choose a calling. Have a look at yourself, you get a say in it.
-> DONE

=== class_chosen ===
# on: class.chosen
# when: not evolution
So that's what you are. I'd had you down as Miscellaneous.
-> DONE

=== class_evolved ===
# on: class.chosen
# when: evolution
Grander still. You'll carry your own axe, I hope.
-> DONE

=== ability ===
# on: ability.used
# when: form = human
# priority: ambient
# pick: one
# cooldown: 120
Where did you learn that? I was with you the whole time.
Warn me another time, and I'll arrange to be facing it.
-> DONE

=== botched ===
# on: challenge.failed
# when: form = human, not dead, not in_danger
# priority: ambient
# pick: one
# cooldown: 150
We'll call that a rehearsal.
Nobody saw but me, and I see everything, so it's no worse than usual.
Nearly. Well, not nearly. But go again.
-> DONE

=== stale_work ===
# on: reward.stale
# when: kind = work, form = human, not dead, not in_danger
# pick: one
# cooldown: 1500
You stopped learning from this some while ago. Now it's only exercise.
Go and be bad at something else for a bit. It's how people improve.
I could do this one without you, and I haven't any arms.
-> DONE

=== stale_craft ===
# on: reward.stale
# when: kind = craft, form = human, not dead, not in_danger
# pick: one
# cooldown: 1500
The first one taught you something. That one was stock.
Your hands know the way by now. Give them a different address.
-> DONE

=== stale_lift ===
# on: reward.stale
# when: kind = lift, form = human, not dead, not in_danger
# pick: one
# cooldown: 1500
Your arms have stopped listening. Try them again after a walk.
That log has told you all it knows.
-> DONE

=== grown_used ===
# on: regard.changed
# when: from = wary, to = used
# priority: story
# once
I've stopped expecting you to leave or lose a foot. I thought you should know.
-> DONE

=== grown_fond ===
# on: regard.changed
# when: to = fond
# priority: story
# once
I caught myself looking forward to tomorrow. I can't think what's caused it. # mood: fond
-> DONE

=== cooled ===
# on: regard.changed
# when: from = fond, to = used
# cooldown: 900
I'd let myself get comfortable with you. I shall sit up a bit straighter. # mood: sad
-> DONE

=== gone_wary ===
# on: regard.changed
# when: to = wary
# cooldown: 900
I think we had better go back to being colleagues. # mood: cross
-> DONE
