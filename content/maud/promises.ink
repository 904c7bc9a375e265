// Promises are made in conversation. Here she reminds, and marks them kept or broken.
INCLUDE heartwood.ink

=== supper_due ===
# on: idle, moved, work.finished
# when: promise.supper = open, since.promise.made > 100, form = human, not dead, quiet_seconds >= 8
# pick: one
# cooldown: 200
Somebody promised me a meal would be eaten. I forget who. No, I don't.
I have your word about supper, and I'm keeping it warm.
-> DONE

=== supper_kept ===
# on: promise.kept
# when: promise = supper
Eaten, as promised. Do that several times a day and we shall get on. # mood: pleased
-> DONE

=== supper_broken ===
# on: promise.broken
# when: promise = supper
That's a whole day, and you did say you'd eat. # mood: sad
-> DONE

=== bed_due ===
# on: idle, moved, work.finished, phase.changed
# when: promise.bed = open, phase != day, form = human, not dead, not asleep, quiet_seconds >= 8
# pick: one
# cooldown: 300
You gave me your word about bed. That's it there, the flat bit.
A promise to sleep can only be kept lying down.
-> DONE

=== bed_kept ===
# on: promise.kept
# when: promise = bed
As good as your word. Hush, now. # voice: whisper # mood: fond
-> DONE

=== bed_broken ===
# on: promise.broken
# when: promise = bed
You promised to sleep, and I've watched you not, all night. # mood: cross
-> DONE

=== tale_due ===
# on: idle, fire.tended, phase.changed
# when: promise.tale = open, phase != day, fire_lit, form = human, not dead, not asleep, quiet_seconds >= 8
# pick: one
# cooldown: 300
A fire, an evening, and a tale owing. I merely set out the facts.
I've got myself comfortable. For the tale. That you promised.
-> DONE

=== tale_kept ===
# on: promise.kept
# when: promise = tale
That's the tale you promised me. I'd been looking forward to it, which I don't as a rule. # mood: pleased
-> DONE

=== tale_broken ===
# on: promise.broken
# when: promise = tale
No tale, then. It's all right. I told myself one, but I knew the end. # mood: sad
-> DONE

=== dry_due ===
# on: rain.started
# when: promise.dry = open, form = human, not dead, not asleep, quiet_seconds >= 4
# cooldown: 300
Here's the rain you promised to keep me out of.
-> DONE

=== dry_kept ===
# on: promise.kept
# when: promise = dry
# priority: story
# once
You promised to keep me dry, and three days on there's not a spot of rust. # mood: fond
-> DONE

=== dry_broken ===
# on: promise.broken
# when: promise = dry
"I'll keep you dry," you said. I'm lying in a puddle, quoting you. # mood: cross
-> DONE

=== no_meat_due ===
# on: idle, moved
# when: promise.no_meat = open, has.MONSTER_MEAT >= 1, form = human, not dead, quiet_seconds >= 8
# pick: one
# cooldown: 600
You've sworn off that meat, and yet it travels with us.
That purple meat is calling to you from the pack, and you promised not to answer.
-> DONE

=== no_meat_kept ===
# on: promise.kept
# when: promise = no_meat
# priority: story
# once
Two days without a bite of monster. I know how it smells to you. Well done. # mood: pleased
-> DONE

=== no_meat_broken ===
# on: promise.broken
# when: promise = no_meat
You promised, and you've still got it on your chin. # mood: cross
-> DONE

=== together_due ===
# on: axe.dropped, axe.stored
# when: promise.together = open, form = human, not dead
# cooldown: 200
You may put me down, but you did promise not to walk off. # mood: worried
-> DONE

=== together_kept ===
# on: promise.kept
# when: promise = together
# priority: story
# once
You promised to take me everywhere, and you did. Some of it was very dull. I wouldn't have missed it. # mood: fond
-> DONE

=== together_broken ===
# on: promise.broken
# when: promise = together
You said you wouldn't go without me. Well. Mind how you go. # mood: sad
-> DONE

=== alive_due ===
# on: creature.appeared, hurt
# when: promise.alive = open, health_pct <= 70, not dead
# cooldown: 400
You undertook to stay alive. I have it in writing. # mood: worried
-> DONE

=== alive_kept ===
# on: promise.kept
# when: promise = alive
Three days alive, as you promised. I've taken the liberty of renewing it. # mood: pleased
-> DONE

=== alive_broken ===
# on: promise.broken
# when: promise = alive
You promised not to. I know. I know you didn't mean to. # mood: sad
-> DONE

=== only_axe_kept ===
# on: promise.kept
# when: promise = only_axe
# priority: story
# once
Two days, and no other axe in your hand. Not that I was watching your hand. # mood: sly
-> DONE

=== only_axe_broken ===
# on: promise.broken
# when: promise = only_axe
The only axe, you said. I suppose a hatchet doesn't count. I've always said so myself. # mood: cross
-> DONE

=== good_record ===
# on: idle, moved, woke
# when: count.promise.kept >= 3, count.promise.broken = 0, form = human, not dead, not asleep
# priority: ambient
# once
{Words(fact("count.promise.kept"))} promises kept and not one broken. I keep checking it, as you would a pocket. # mood: fond
-> DONE

=== mended_record ===
# on: idle, moved, woke
# when: count.promise.broken >= 1, count.promise.kept.since.promise.broken >= 1, form = human, not dead, not asleep, quiet_seconds >= 12
# once
You broke a promise and then you kept one. It's the second I find I think about.
-> DONE
