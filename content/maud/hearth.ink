// The fire and the rain.
INCLUDE heartwood.ink

=== first_log ===
# on: fire.tended
# when: count.fire.tended <= 3, day <= 5, form = human
# once
That's the way. Nothing starts a fight beside a lit fire, and you can cook on it.
-> DONE

=== fed ===
# on: fire.tended
# when: not relit
# pick: one
# cooldown: 1650
It says thank you. That was the spit.
Crosswise. It likes to breathe.
All that chopping, and it just eats it.
Not so close with me. Half of me is firewood.
The smoke will follow you wherever you sit. Don't take it as affection.
That one's singing. It's the sap.
Up go the sparks. I get to about thirty.
Eyebrows.
You feed that more regularly than yourself.
Now leave it alone. No. Put the stick down.
I knew that log.
-> DONE

=== relit ===
# on: fire.tended
# when: relit
# pick: one
# cooldown: 3600
There it is. It was only sulking.
Blow low, and from the side. Lovely.
One small flame, and the whole place has a middle again.
Lit. You've ash on your chin, like a sage.
Caught first time. I shall tell people it was skill.
-> DONE

=== banked ===
# on: fire.tended
# when: today.fire.tended >= 5
# pick: one
# cooldown: 6000
{Words(fact("today.fire.tended"))} helpings today. Are we signalling to someone?
It's a campfire. We aren't smelting.
-> DONE

=== by_day ===
# on: fire.tended
# when: phase = day, time_of_day < 200, count.fire.tended >= 3
# priority: ambient
# cooldown: 900
Warming up the sunshine, are we?
-> DONE

=== at_night ===
# on: fire.tended
# when: phase != day, regard != wary
# pick: one
# cooldown: 6000
Prop me where I can see it. # mood: fond
That's our bit of the dark, out to about the stump. # mood: fond
I go orange in this light. I think it suits me. # mood: fond
-> DONE

=== low ===
# on: fire.low
# when: form = human, not dead, not asleep, phase != day
# pick: one
# cooldown: 500
The fire's getting low. A log, please.
It's down to the red bits. Feed it, or lose it.
That fire has about one remark left in it.
The dark has come in a yard. Put some wood on.
The fire is whispering. I'd like it to speak up.
I can't see your feet any more. Another log.
It's eaten everything you gave it and it's looking at me.
Wood, please, before we have to do the whole business with the blowing.
That's a glow. I asked for a fire.
One log now saves a lot of language later.
The flames have gone to bed without us. Wake them.
Is it me, or is it getting bluer? Feed the fire.
-> DONE

=== low_no_wood ===
# on: fire.low
# when: form = human, not dead, not asleep, has.WOOD = 0, at_hand.WOOD = 0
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
And out.
That was the fire. A log will bring it round.
One thread of smoke, going straight up. I always find that sad.
-> DONE

=== out_at_night ===
# on: fire.died
# when: form = human, not dead, not asleep, phase != day
# pick: one
# cooldown: 200
The fire's out, and everything in the wood saw it go. Light it. # mood: worried
No fire, no manners. Things will come closer now. Get a log on. # mood: worried
-> DONE

=== out_in_rain ===
# on: fire.died
# when: form = human, not dead, not asleep, raining, not sheltered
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
Collar up.
Rain. Good for the trees, and so, in the long run, bad for them.
It makes a small "tink" on me. You'll come to hate it.
Tuck my head under your arm, would you?
I felt this coming in my wedge.
-> DONE

=== rain_roofed ===
# on: rain.started
# when: sheltered, form = human, not dead, not asleep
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
There's a drip on your nose. I've been following its career.
Your boots have started to talk.
After a point you can't get any wetter. We passed it at that bush.
The slugs are having a lovely time.
Twelve logs and some flax would make a shelter. I'm thinking aloud.
-> DONE

=== rain_over ===
# on: rain.stopped
# when: form = human, not dead, not asleep
# priority: ambient
# pick: one
It's stopped. The trees will carry on for a bit, out of habit.
Dry me first, then yourself.
Everything smells as if it had just been unpacked.
You're steaming.
There's a blackbird who thinks he did that.
-> DONE

=== never_wet ===
# on: rain.stopped
# when: count.rain.stopped >= 4, count.axe.rained_on = 0, form = human, not dead, not asleep
# once
{Words(fact("count.rain.stopped"))} showers, and you've not left me out in one. I keep that figure too. # mood: fond
-> DONE
