// The fire and the rain.
INCLUDE heartwood.ink

=== first_log ===
# on: fire.tended
# when: count.fire.tended <= 3, day <= 5, form = human, not starving
# once
That's the way. Nothing starts a fight beside a lit fire, and you can cook on it.
-> DONE

=== fed ===
# on: fire.tended
# when: not relit, quiet_seconds >= 8
# pick: one
# cooldown: 1650
That spit was the fire saying thank you.
Lay them crosswise, so that it can breathe.
All that chopping, and it just eats it.
Not so close with me, when half of me is firewood.
The smoke will follow you wherever you sit. Don't take it as affection.
That's the sap you can hear singing.
I get to about thirty sparks, and then they cheat.
Lean back, if you've any plans for your eyebrows.
You feed that more regularly than yourself.
Now leave it alone. No. Put the stick down.
I knew that log.
-> DONE

=== relit ===
# on: fire.tended
# when: relit, quiet_seconds >= 8
# pick: one
# cooldown: 3600
That fire was only sulking.
Blow low, and from the side. Lovely.
One small flame, and the whole place has a middle again.
The fire's lit, and you've a small grey beard of ash.
I shall tell people it was skill that it caught first time.
-> DONE

=== banked ===
# on: fire.tended
# when: today.fire.tended >= 5, quiet_seconds >= 8
# pick: one
# cooldown: 6000
{Words(fact("today.fire.tended"))} helpings today. Are we signalling to someone?
It's a campfire. We aren't smelting.
-> DONE

=== by_day ===
# on: fire.tended
# when: phase = day, time_of_day < 200, count.fire.tended >= 3, not raining
# priority: ambient
# cooldown: 900
Warming up the sunshine, are we?
-> DONE

=== at_night ===
# on: fire.tended
# when: phase != day, regard != wary, quiet_seconds >= 8
# pick: one
# cooldown: 6000
Prop me where I can see the flames. # mood: fond
That's our bit of the dark, out to about the stump. # mood: fond
Don't you think firelight suits me? # mood: fond
-> DONE

=== low ===
# on: fire.low
# when: form = human, not dead, not asleep, phase != day, quiet_seconds >= 4
# pick: one
# cooldown: 500
The fire's getting low. A log, please.
The fire's down to the red bits, and wants feeding.
That fire has about one remark left in it, unless it gets a log.
The dark has come in a yard. Put some wood on.
Give that fire a log, and ask it to speak up.
I can't see your feet any more. Another log.
The fire has eaten everything you gave it, and now it's looking at me.
Wood, please, before we have to do the whole business with the blowing.
I asked for a fire, and that is a glow.
One log now saves a lot of language later.
Wake that fire up with a log, it's gone to bed without us.
Is it me, or is it getting bluer? Feed the fire.
-> DONE

=== low_no_wood ===
# on: fire.low
# when: form = human, not dead, not asleep, has.WOOD = 0, at_hand.WOOD = 0, quiet_seconds >= 4
# pick: one
# cooldown: 500
Fire's low, and we're a woodcutter with no wood. Think how that looks.
The fire needs a log. If only we knew someone with an axe.
-> DONE

=== low_by_day ===
# on: fire.low
# when: form = human, not dead, not asleep, phase = day
# priority: ambient
# pick: one
# cooldown: 400
The fire's nodding off. No harm, so long as there's a log for dusk.
Embers. Cook now, if you were going to.
-> DONE

=== out ===
# on: fire.died
# when: form = human, not dead, not asleep
# priority: ambient
# pick: one
# cooldown: 100
That was the fire. A log will bring it round.
One thread of smoke, going straight up. I always find that sad.
-> DONE

=== out_at_night ===
# on: fire.died
# when: form = human, not dead, not asleep, phase != day, quiet_seconds >= 4
# pick: one
# cooldown: 200
The fire's out, and everything in the wood saw it go. Light it. # mood: worried
Things come closer when the fire's out, so get a log on. # mood: worried
-> DONE

=== out_in_rain ===
# on: fire.died
# when: form = human, not dead, not asleep, raining, not sheltered, quiet_seconds >= 4
# cooldown: 600
The rain has had the fire. A shelter would stop that.
-> DONE

=== first_rain ===
# on: rain.started
# when: first.rain.started, form = human, not dead, not asleep
# once
Rain. You'll dry, and I'll rust, so don't leave me lying in it.
-> DONE

=== rain ===
# on: rain.started
# when: not sheltered, form = human, not dead, not asleep
# priority: ambient
# pick: one
Was that a drop? That was a drop.
Here it comes, over the hill, like washing.
Collar up, here's the rain.
Rain. Good for the trees, and so, in the long run, bad for them.
It makes a small "tink" on me. You'll come to hate it.
Tuck my head under your arm, would you?
I felt this rain coming, in my handle.
-> DONE

=== rain_roofed ===
# on: rain.started
# when: sheltered, form = human, not dead, not asleep, quiet_seconds >= 4, doing != travel
# pick: one
# cooldown: 1800
Rain, and us under a roof. Listen to it miss. # mood: pleased
Let's stay exactly here and be smug. # mood: pleased
There's one drip, and it's nowhere near us. Perfect. # mood: pleased
Somebody is getting very wet, and it isn't anyone I know. # mood: pleased
I like it on a roof. It sounds like a good house settling. # mood: pleased
Put your hand out, if you want to feel what you're missing. # mood: pleased
-> DONE

=== rain_theatre ===
# on: rain.started
# when: memory.knows_theatre, form = human, not dead, not asleep
# priority: ambient
# cooldown: 1500
Rain always doubled the house. We used to pray for it, about six o'clock.
-> DONE

=== in_the_wet ===
# on: idle, moved
# when: raining, not sheltered, form = human, not dead
# priority: ambient
# pick: one
# cooldown: 120
I've been following the career of that drip on your nose.
Your boots have started to talk.
After a point you can't get any wetter. We passed it at that bush.
The slugs are having a lovely time.
Twelve logs and some flax would make a shelter, if anyone were tired of being wet.
-> DONE

=== rain_over ===
# on: rain.stopped
# when: form = human, not dead, not asleep
# priority: ambient
# pick: one
The rain has stopped, but the trees will carry on for a bit out of habit.
Dry me first, then yourself.
Everything smells as if it had just been unpacked.
You're steaming.
There's a blackbird who thinks he stopped the rain.
-> DONE

=== never_wet ===
# on: rain.stopped
# when: count.rain.stopped >= 4, count.axe.rained_on = 0, form = human, not dead, not asleep, quiet_seconds >= 8
# once
It hasn't escaped me that in {words(fact("count.rain.stopped"))} showers you've not left me out in one. # mood: fond
-> DONE
