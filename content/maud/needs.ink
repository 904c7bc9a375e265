// Thirst, tiredness, nerves and sleep.
INCLUDE heartwood.ink

=== first_thirst ===
# on: idle, work.finished, moved
# when: thirst >= 30, count.drank = 0, water_here, form = human, not dead, quiet_seconds >= 8
# once
There's water here, and you've had none since you came. Drink before you need to.
-> DONE

=== thirsty ===
# on: need.high
# when: need = thirst, not dead
# priority: urgent
# pick: one
You need water. The spring at camp, or any river or shore. # mood: worried # voice: warning
Your lips have cracked. Go and drink. # mood: worried # voice: warning
That's a dry cough. Water, before the next job. # mood: worried # voice: warning
You've stopped sweating, and I don't like it. Find a drink. # mood: worried # voice: warning
I can hear your tongue. Water. # mood: worried # voice: warning
-> DONE

=== thirsty_by_water ===
# on: need.high
# when: need = thirst, water_here, not dead
# priority: urgent
# pick: one
# cooldown: 300
Parched, and standing next to water. Bend down. # mood: cross # voice: warning
That trickling sound is the answer. Drink. # mood: cross # voice: warning
It's right there. It's free. Drink it. # mood: cross # voice: warning
-> DONE

=== parched ===
# on: need.critical
# when: need = thirst, not dead
# priority: urgent
# pick: one
Water, now. You've very little time before it hurts. # mood: alarmed # voice: warning
Drop everything and get to a spring or a river. # mood: alarmed # voice: warning
You're drying out like a kipper. Drink, this minute. # mood: alarmed # voice: warning
Your tongue's like a strop. Water before anything. # mood: alarmed # voice: warning
You've minutes, and not many. Find a drink. # mood: alarmed # voice: warning
-> DONE

=== dying_of_thirst ===
# on: need.maxed
# when: need = thirst, not dead
# priority: urgent
# pick: one
The thirst is killing you. Water. Go. # mood: alarmed # voice: warning
You are dying for want of a drink. Any water, anywhere. # mood: alarmed # voice: warning
-> DONE

=== tired ===
# on: need.high
# when: need = exhaustion, not dead
# priority: urgent
# pick: one
You're worn out. Lie down somewhere safe and sleep. # mood: worried # voice: warning
That yawn had a hinge in it. Sleep, soon. # mood: worried # voice: warning
You've been awake for days. I can do that. You can't. Go to bed. # mood: worried # voice: warning
You just said good morning to a bush. Get some sleep. # mood: worried # voice: warning
Your eyes keep shutting one at a time. Find somewhere to sleep. # mood: worried # voice: warning
That's the third time you've looked at that. Bed. # mood: worried # voice: warning
-> DONE

=== spent ===
# on: need.critical
# when: need = exhaustion, not dead
# priority: urgent
# pick: one
Sleep now, or your body will start taking it out of your health. # mood: alarmed # voice: warning
You're asleep already, you just haven't been told. Lie down. # mood: alarmed # voice: warning
Here will do. Anywhere will do. Sleep. # mood: alarmed # voice: warning
You're walking into things on purpose, for the lean. Sleep. # mood: alarmed # voice: warning
-> DONE

=== dying_of_tiredness ===
# on: need.maxed
# when: need = exhaustion, not dead
# priority: urgent
# pick: one
This is doing you real harm. Sleep, where you stand. # mood: alarmed # voice: warning
Stand by, sleep. Go. Go, I said. # mood: alarmed # voice: warning
-> DONE

=== fraught ===
# on: need.high
# when: need = stress, not dead
# priority: urgent
# pick: one
Your nerves are going. Sleep, tell a tale, or talk to me, or you'll change. # mood: worried # voice: warning
You jumped at a leaf. Sit by the fire and tell me something. # mood: worried # voice: warning
Too much fretting and a beast gets in. Rest, or talk. # mood: worried # voice: warning
You're humming like a wire. A sleep would slacken it. # mood: worried # voice: warning
Unclench. Talk to me for a bit, it does help. # mood: worried # voice: warning
-> DONE

=== fraying ===
# on: need.critical
# when: need = stress, not dead
# priority: urgent
# pick: one
You're about to come apart, and something will come out. Sleep now, or let it. # mood: alarmed # voice: warning
Any more of this and you'll change. Lie down, or stand clear of the fire. # mood: alarmed # voice: warning
Breathe in for four. I'll count. Then go to sleep, or it's fur. # mood: alarmed # voice: warning
-> DONE

// A need that rose during an absence, or while she was talking, has had no warning of its own.

=== still_thirsty ===
# on: idle, moved, work.finished
# when: thirst >= 75, since.need.high.thirst > 45, since.need.critical.thirst > 45, form = human, not dead, not asleep, quiet_seconds >= 4
# pick: one
# cooldown: 240
You're very dry. Get to some water before you start on anything else. # mood: worried
Have you forgotten that you're thirsty? Your throat hasn't. # mood: worried
Drink first, and then I'll be much better company. # mood: worried
Where's the nearest water? Go there. # mood: worried
Every word you say has sand in it. Find a stream. # mood: worried
-> DONE

=== still_tired ===
# on: idle, moved, work.finished
# when: exhaustion >= 75, since.need.high.exhaustion > 45, since.need.critical.exhaustion > 45, form = human, not dead, not asleep, quiet_seconds >= 4
# pick: one
# cooldown: 300
You need a sleep more than you need whatever this is. # mood: worried
How long is it since you lay down on purpose? # mood: worried
Find a soft place and be unconscious in it. # mood: worried
You're steering by me now, and I'm not even looking. Go to sleep. # mood: worried
-> DONE

=== still_fraught ===
# on: idle, moved, work.finished
# when: stress >= 75, since.need.high.stress > 45, since.need.critical.stress > 45, form = human, not dead, not asleep, quiet_seconds >= 4
# pick: one
# cooldown: 300
{recall("ending") != "book":
  You're all knots. Sit down for a minute, or sleep, before somebody else gets in. # mood: worried
}
Will you stop and talk to me? It lets a little of it out. # mood: worried
A rest, a tale or a nap, please, or it'll be antlers. # mood: worried
That's the third time you've looked behind you. Sit, and get your breath. # mood: worried
-> DONE

=== calmer ===
# on: need.eased
# when: need = stress, form = human, not dead, not asleep, since.form.changed > 10
# priority: ambient
# pick: one
# cooldown: 300
Your shoulders have come down from round your ears.
That's better. I could feel it in the handle.
-> DONE

=== winded ===
# on: stamina.low
# when: form = human, not dead, not asleep
# pick: one
# cooldown: 120
Stand still until you've stopped blowing.
Puffed? Lean on me. It's the other thing I'm for.
We'll take an interval, until you have some breath.
That's all the wind you had. Sit down and send for more.
-> DONE

=== sits ===
# on: sat_down
# when: form = human, not dead, not asleep, quiet_seconds >= 8
# pick: one
# cooldown: 5000
You're too young to say "oof" when you sit down.
Yes, do. Across the knees, please, not in the mud.
What's sitting down like, these days?
{fact("real.season") != "winter":That's an ants' nest. No, the other side. You're all right.}
-> DONE

=== first_sleep ===
# on: slept
# when: first.slept
# once
Good night. If anything comes, I'll shout.
-> DONE

=== good_night ===
# on: slept
# when: phase != day
# priority: ambient
# pick: one
Boots off. Oh, never mind.
I've got the watch.
Sleep well. That's an instruction.
-> DONE

=== nap ===
# on: slept
# when: phase = day
# priority: ambient
# pick: one
In broad daylight. Like a cat, or a poet.
If anyone calls, I'll say you're with the ground.
-> DONE

=== good_night_fond ===
# on: slept
# when: regard = fond
# pick: one
# cooldown: 9000
Good night, {player}. Leave your hand where it is. # mood: fond
That's everyone in for the night. I do like it when the number comes out. # voice: whisper # mood: fond
-> DONE

=== hungry_to_bed ===
# on: slept
# when: hunger_pct <= 35
# pick: one
# cooldown: 2400
On an empty stomach? It'll wake you. Then you'll eat. # mood: worried
No supper. I shall have your stomach for company all night. # mood: worried
Sleep isn't food, though I see it's cheaper. # mood: worried
-> DONE

=== first_waking ===
# on: woke
# when: first.woke, form = human, not dead
# once
There you are. You moved. Good.
-> DONE

=== waking ===
# on: woke
# when: form = human, not dead, cause != danger, cause != need, cause != change
# priority: ambient
# pick: one
One eye will do to start with.
You've a fern printed on your cheek.
While you slept a moth came, and that's the whole report.
You said "not the blue one", twice, and turned over.
Up you get, the trees have been at it for hours.
Your hair has had a night of its own.
Stretch. Good heavens, was that all you?
A fox looked you over while you slept, and decided against.
I saw two things go into your mouth while you slept, and one come out.
What do you find to do, asleep, all that time?
A slug crossed your boot while you slept, and I was gripped throughout.
You had the blanket, and then the blanket had you.
You laughed once in your sleep, and I'd like to have been there.
Your arm's asleep and hasn't heard.
Is that a yawn or are you showing me something?
You've been lying on an acorn the whole time.
Good, you're up. I'd run out of things to think.
-> DONE

=== rested ===
# on: woke
# when: rested, form = human, not dead, regard != wary, quiet_seconds >= 4
# pick: one
# cooldown: 4000
That sleep has left you looking almost new. # mood: pleased
I counted four hundred breaths, and after that I just listened. # mood: pleased
There's a face that has been properly ironed. # mood: pleased
-> DONE

=== unrested ===
# on: woke
# when: not rested, exhaustion >= 40, form = human, not dead, cause != danger, cause != need
# priority: ambient
# pick: one
# cooldown: 500
I'd call that less a sleep than a long blink.
You could have done with twice that much sleep.
-> DONE

=== dreamt_beast ===
# on: woke
# when: form = human, not dead, since.form.changed < 600, count.form.changed >= 2, quiet_seconds >= 4
# cooldown: 6000
Your feet were going all the time you slept, and I couldn't tell which beast's they were.
-> DONE

=== dreamt_lines ===
# on: woke
# when: form = human, not dead, act >= 2, count.performance.finished >= 2, quiet_seconds >= 4
# pick: one
# cooldown: 9000
You say your lines rather better asleep, I find.
You took a bow, lying down. It was mostly a twitch.
-> DONE

=== woken_by_danger ===
# on: woke
# when: cause = danger, not dead
# priority: urgent
# pick: one
Up. Up. We have company, and it hasn't knocked. # mood: alarmed # voice: warning
Wake up and get hold of me. Fight it or run. # mood: alarmed # voice: warning
-> DONE

=== woken_by_need ===
# on: woke
# when: cause = need, not dead
# pick: one
Your insides woke you. See to them, then try again. # mood: worried
No, you can't turn over. Food and water first. # mood: worried
-> DONE

=== weak ===
# on: might.changed
# when: to = wimpy, form = human, not dead, since.might.changed.mighty > 120, quiet_seconds >= 4, since.work.finished.chop > 45
# pick: one
# cooldown: 1100
You've shrunk. Work and a full stomach will put it back.
Either your sleeves have got longer, or you need to chop something.
A few trees would fill that shirt out again.
I've become a great deal to carry, so you'd better build those arms up on a tree.
Hit a few trees, and those arms will remember what they're for.
You've gone reedy. A tree or two would thicken you.
I've seen more muscle on a rake, and the cure is chopping.
That's the muscle gone. It only stays where there's work.
Hold me nearer the head, until you've built up again.
-> DONE

=== weak_from_hunger ===
# on: might.changed
# when: to = wimpy, hunger_pct <= 35, form = human, not dead, quiet_seconds >= 4
# pick: one
# cooldown: 2400
That's your body eating your arms. Give it something else. # mood: worried
You're being spent from the inside. Eat, and then we'll talk about arms. # mood: worried
-> DONE

=== strong ===
# on: might.changed
# when: to = mighty, form = human, quiet_seconds >= 4
# pick: one
# cooldown: 1200
Well. Where have you been keeping those? # mood: pleased
A button has just gone past me. # mood: pleased
Now that you're mighty, do be careful what you pat. # mood: pleased
I weigh nothing, apparently. # mood: pleased
You may stop looking at your own arm now. # mood: pleased
You've filled out like a sail. # mood: pleased
There goes the seam under your arm. # mood: pleased
Now would be the time for anything heavy. # mood: pleased
-> DONE

=== ordinary_again ===
# on: might.changed
# when: from = mighty, to = normal, form = human
# priority: ambient
# pick: one
# cooldown: 300
And the tide goes out. Your shirt is grateful.
Muscle keeps about as well as fish.
-> DONE

=== recovering ===
# on: might.changed
# when: from = wimpy, to = normal, form = human
# priority: ambient
# pick: one
# cooldown: 300
There's somebody in those sleeves again.
That's more like an arm.
-> DONE

=== training ===
# on: trained
# when: not over
# priority: ambient
# pick: one
# cooldown: 25
Up. And down. And the log is where it was.
You could be lifting that onto a pile, you know.
We cut it down so that you could pick it up.
Is the noise part of it?
-> DONE

=== overtraining ===
# on: trained
# when: over, quiet_seconds >= 8
# pick: one
# cooldown: 6000
That's more than full. Where are you putting it?
Stop, before you can't reach your own nose.
-> DONE
