// Levels, skills, perks and callings.
INCLUDE heartwood.ink

=== first_level ===
# on: level.gained
# when: level <= 3, form = human
# once
You've improved. Don't look so surprised. You have points to spend on yourself.
-> DONE

=== level ===
# on: level.gained
# when: form = human, not dead
# pick: one
# cooldown: 2500
Level {words(fact("level"))}. I remember when you were nothing at all.
Something has just clicked, and for once it wasn't your knee.
You've put on a ring. Trees do it quietly.
A little more woodcutter than there was this morning.
You'll be wanting a bigger hat.
That's {words(fact("level"))}. At this rate I'll have to start listening to you.
-> DONE

=== tenth_level ===
# on: level.gained
# when: level = 10, form = human
# once
Double figures. Stand up straight, I want to look at you. # mood: pleased
-> DONE

=== unspent ===
# on: idle, moved
# when: unspent_points >= 6, form = human, not dead
# pick: one
# cooldown: 6000
You've {words(fact("unspent_points"))} points put by and not spent. They don't earn interest.
All that promise, still in its wrapping. Have a look at yourself and spend some.
-> DONE

=== spent ===
# on: points.spent
# priority: ambient
# pick: one
# cooldown: 120
Yes, I'd have put it there too.
Does it feel different? You look the same, but more so.
No refunds.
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
# when: form = human, not dead
# pick: one
# cooldown: 9000
You've a bent for that. You might take it up properly.
That's turning into a skill. Make room for it, if you want it.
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
# when: form = human
# cooldown: 200
There are two ways to be good at that, and you only get one. Have a think.
-> DONE

=== perk_chosen ===
# on: perk.chosen
# pick: one
# cooldown: 60
Now that you've chosen, don't go peering back at the other one.
We could put that on the bills, in small capitals.
-> DONE

=== class_offered ===
# on: class.offered
# when: not dead
# cooldown: 200
It seems you're turning into something. Have a look, you get a say in it.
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
Show-off.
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
I'd let myself get comfortable. # mood: sad
-> DONE

=== gone_wary ===
# on: regard.changed
# when: to = wary
# cooldown: 900
I think we had better go back to being colleagues. # mood: cross
-> DONE
