// What lives in the valley, and fighting it.
INCLUDE heartwood.ink

=== first_gloamer ===
# on: creature.appeared
# when: creature = gloamer, not dead, form = human
# once
That's a gloamer. Slow, and no trouble unless you start it.
It's made of monster meat, should you ever want to be somebody else.
-> DONE

=== gloamer ===
# on: creature.appeared
# when: creature = gloamer, seen.first_gloamer, form = human, not dead, not asleep, quiet_seconds >= 4
# pick: one
# cooldown: 3300
Stand still, and let that gloamer drift by.
That gloamer looks like a bit of the dusk come loose.
A gloamer only wants to stand near something.
I know that gloamer by its stoop.
Don't sniff at the gloamer. It's rude, and it leads to things.
-> DONE

=== gloamer_act_two ===
# on: creature.appeared
# when: creature = gloamer, seen.first_gloamer, act >= 2, not memory.ending, form = human, not dead, not asleep
# priority: ambient
# pick: one
# cooldown: 700
Here's a gloamer, creeping in like somebody late for the first act.
Have you noticed that gloamers always drift towards the stage?
-> DONE

=== hare ===
# on: creature.appeared
# when: creature = hare, form = human, not dead, not asleep
# priority: ambient
# pick: one
# cooldown: 700
If you keep still, that hare will take you for a badly made tree.
With those ears, that hare could hear me from the next parish.
That hare has the face of someone who has left a pan on.
Look at that hare, sitting up as if it had been asked a question.
Be polite, and pretend you think that hare is a clod.
-> DONE

=== hare_hungry ===
# on: creature.appeared
# when: creature = hare, hunger_pct <= 35, form = human, not dead, not asleep
# priority: ambient
# pick: one
# cooldown: 3600
A hare is dinner, yes, but berries don't run.
Stop looking at that hare as if it had gravy on.
-> DONE

=== crow ===
# on: creature.appeared
# when: creature = crow, form = human, not dead, not asleep
# priority: ambient
# pick: one
# cooldown: 150
A crow. Leave it be. They go for the eyes, like all critics.
That crow is looking at me because I shine.
That crow has seen the whole thing and didn't care for it.
-> DONE

=== boar ===
# on: creature.appeared
# when: creature = boar, form = human, not dead, not asleep, quiet_seconds >= 4
# pick: one
# cooldown: 1100
Boar. It has no quarrel with you, and you can't afford one with it.
Let the boar finish his roots, and he'll let us finish our day.
That boar is a great deal faster than it's shaped.
A boar is only scenery until you bother it.
Never smile at a boar, in case it thinks it's a contest.
There's a boar here, and I'd like that to be the whole story.
-> DONE

=== first_wolf ===
# on: creature.threatens
# when: creature = wolf, first.creature.threatens.wolf, form = human
# priority: urgent
# once
Wolf, and it means it. Flee, or fight if you're fit. It won't come near a lit fire. # mood: alarmed # voice: warning
-> DONE

=== wolf ===
# on: creature.threatens
# when: creature = wolf, form = human
# priority: urgent
# pick: one
Wolf. Run for a fire, or hit it first. # mood: alarmed # voice: warning
Its head has gone down. Fight or flee, but do it now. # mood: alarmed # voice: warning
That's not a dog. Go, or swing. # mood: alarmed # voice: warning
It's circling. Make up your mind before it does: stand or run. # mood: alarmed # voice: warning
Grey, on your left. Strike or get out. # mood: alarmed # voice: warning
Wolf. Don't turn your back unless you're using your legs. # mood: alarmed # voice: warning
It's showing you all its teeth. Swing first or flee. # mood: alarmed # voice: warning
Here's a wolf, and it hasn't dined. Away, or at it. # mood: alarmed # voice: warning
Two yellow eyes, knee high, closing. Flee or fight. # mood: alarmed # voice: warning
It's going to spring. Be elsewhere, or be ready. # mood: alarmed # voice: warning
A wolf, and two choices: me, or your heels. # mood: alarmed # voice: warning
-> DONE

=== thornback ===
# on: creature.threatens
# when: creature = thornback, form = human
# priority: urgent
# pick: one
That bush is a thornback, and it throws. Get well away, or get close and hit it. # mood: alarmed # voice: warning
Thornback. The thorns are poisoned. Flee, and keep going. # mood: alarmed # voice: warning
It's rattling. Leave now, or prune it. # mood: alarmed # voice: warning
The shrubbery is taking aim. Run or chop. # mood: alarmed # voice: warning
Thornback, and it can reach you from next door. Go two places, or go for it. # mood: alarmed # voice: warning
That hedge has stood up. Hit it or get well clear. # mood: alarmed # voice: warning
-> DONE

=== frostling ===
# on: creature.threatens
# when: creature = frostling, form = human
# priority: urgent
# pick: one
Frostling. Don't let it touch you. Run, or break it. # mood: alarmed # voice: warning
It's bowing, and then it will bite. Get off this ground. # mood: alarmed # voice: warning
That's a frostling, and it's all edges. Hit it hard or leave quickly. # mood: alarmed # voice: warning
-> DONE

=== threat ===
# on: creature.threatens
# when: form = human
# priority: urgent
# pick: one
It's coming for you. Hit it or flee. # mood: alarmed # voice: warning
You've its full attention. Fight, or go. # mood: alarmed # voice: warning
Here it comes. Swing or run. # mood: alarmed # voice: warning
It's made up its mind about you. Strike or scarper. # mood: alarmed # voice: warning
No time for manners. Attack it or get away. # mood: alarmed # voice: warning
-> DONE

=== threat_when_weak ===
# on: creature.threatens
# when: health_pct <= 45, form = human, not dead
# priority: urgent
# pick: one
You're in no state for this. Flee. # mood: alarmed # voice: warning
Not with those wounds. Run, and be brave another day. # mood: alarmed # voice: warning
Leave. Don't even look at it. # mood: alarmed # voice: warning
-> DONE

=== threat_with_idol ===
# on: creature.threatens
# when: has.IDOL_MOOSE >= 1, form = human, not dead
# priority: urgent
# cooldown: 400
There's a moose idol in your pocket. Bite it, or else run. # voice: warning
-> DONE

=== threat_to_moose ===
# on: creature.threatens
# when: form = moose, memory.ending != book
# pick: one
# cooldown: 60
Oh, the poor thing. It has no idea. # mood: sly
It's threatening you, Constance. Do go and see what it wants. # mood: sly
-> DONE

=== threat_to_goose ===
# on: creature.threatens
# when: form = goose
# priority: urgent
# pick: one
You are poultry. Leave. # mood: alarmed # voice: warning
Hissing won't do, and a goose can't fight. Run. # mood: alarmed # voice: warning
-> DONE

=== threat_to_beaver ===
# on: creature.threatens
# when: form = beaver
# priority: urgent
# pick: one
Look up from your work, Beaver. Get away from it, or bite. # mood: alarmed # voice: warning
That isn't a tree, and it's coming. Move. # mood: alarmed # voice: warning
-> DONE

=== hit ===
# on: attacked
# when: hit, form = human, axe = hand
# priority: ambient
# pick: one
# cooldown: 15
I'm really more for trees.
Ugh. Soft.
Same as an oak, only it objects.
Follow through.
Don't admire it. It's still there.
-> DONE

=== missed ===
# on: attacked
# when: not hit, form = human, quiet_seconds >= 8
# pick: one
# cooldown: 3000
They will move, unlike trees.
You've wounded the air.
Where it's going to be, not where it was.
A lovely swing. Now one with the animal in it.
-> DONE

=== dodged ===
# on: creature.struck
# when: not hit, form = human, quiet_seconds >= 8
# pick: one
# cooldown: 6000
Missed you. Do that again, whatever it was.
I felt the draught of that one.
-> DONE

=== first_kill ===
# on: creature.killed
# when: first.creature.killed, form = human, creature != gloamer
# once
It's over. Take what it left, so that it wasn't for nothing. Then clean me.
-> DONE

=== killed ===
# on: creature.killed
# when: form = human, quiet_seconds >= 4
# pick: one
# cooldown: 3000
Now count yourself, and tell me if anything's short.
I didn't enjoy that, and I'm sorry to say I was rather good.
Wipe me on the grass, please, and don't show me.
-> DONE

=== killed_gloamer ===
# on: creature.killed
# when: creature = gloamer, form = human, quiet_seconds >= 4
# pick: one
# cooldown: 1500
It's gone like a sigh. There'll be another tomorrow, in the same place.
It never does seem to mind.
And there's the purple meat. You needn't pick it up.
Like cutting a cold draught.
-> DONE

=== killed_hare ===
# on: creature.killed
# when: creature = hare, form = human, quiet_seconds >= 4
# pick: one
# cooldown: 2400
Well, you caught it. Cook it properly, at least. # mood: sad
It weighs nothing, does it? All that running, and it weighs nothing. # mood: sad
That's supper. Don't look at the ears. # mood: sad
Quicker than a hare. I wish I felt more like cheering. # mood: sad
-> DONE

=== killed_boar ===
# on: creature.killed
# when: creature = boar, form = human, quiet_seconds >= 4
# pick: one
# cooldown: 1800
That's three dinners and a pair of boots, and it very nearly had the same from you.
It went down like a wardrobe. Are your shins still on?
-> DONE

=== killed_wolf ===
# on: creature.killed
# when: creature = wolf, form = human, quiet_seconds >= 4
# pick: one
# cooldown: 1500
So thin, under the fur. Everybody here is only hungry. # mood: sad
It would have done the same for you. That doesn't help, I find. # mood: sad
There'll be one voice short tonight. # mood: sad
Sit down before your legs find out. # mood: sad
Take the hide. It's warm, and it's owed a use. # mood: sad
-> DONE

=== killed_thornback ===
# on: creature.killed
# when: creature = thornback, form = human, quiet_seconds >= 4
# cooldown: 400
Nothing inside it but twigs and temper.
-> DONE

=== killed_frostling ===
# on: creature.killed
# when: creature = frostling, form = human, quiet_seconds >= 4
# cooldown: 400
That was like chopping a chandelier.
-> DONE

=== fled ===
# on: fled
# when: form = human
# pick: one
# cooldown: 400
Nobody remembers how you looked, only that you got off.
Keep going, and dignity can catch us up.
I didn't know you had that speed in you. Nor did it.
Is it following? Don't look. I'll look. No, I can't, you're jiggling.
Pursued by nothing, I think. You can slow down.
I have never envied legs so much.
If anybody asks, we were leaving anyway.
Alive and ridiculous is my favourite kind of woodcutter.
You left a scream back there. We won't go back for it.
-> DONE

=== gone ===
# on: creature.left
# when: form = human, not dead, not asleep
# priority: ambient
# pick: one
# cooldown: 200
And off it goes, without a word of thanks.
{company == 0:Just us again.}
-> DONE

=== howl ===
# on: sound.heard
# when: sound = howl, form = human, not dead, not asleep, quiet_seconds >= 8
# pick: one
# cooldown: 1200
Wolf, to the {fact("direction")}. Let's be interested in some other direction. # mood: worried
{not fire_lit:
  That howl was nearer than I like. A fire would be a comfort. # mood: worried
}
Somebody to the {fact("direction")} is hungry, and has friends. # mood: worried
That's a wolf. It's a lovely note, and I'd like to hear it from further off. # mood: worried
{not fire_lit:
  Wolves keep clear of fires, so let's not keep clear of one. # mood: worried
}
That howl has stood your hair up, and your hair is quite right. # mood: worried
Wolves, {fact("direction")} of us. I'd not go calling. # mood: worried
-> DONE

=== rattle ===
# on: sound.heard
# when: sound = rattle, form = human, not dead, not asleep, quiet_seconds >= 8
# cooldown: 400
Hear that rattle, off to the {fact("direction")}? Bushes shouldn't. Keep your distance. # mood: worried
-> DONE

=== chime ===
# on: sound.heard
# when: sound = chime, form = human, not dead, not asleep, quiet_seconds >= 8
# cooldown: 400
Little bells. That's ice, walking about. Go carefully. # mood: worried
-> DONE

=== knock ===
# on: sound.heard
# when: sound = knock, not memory.ending, form = human, not dead, not asleep, quiet_seconds >= 8
# pick: one
# cooldown: 2400
When you hear that knocking, don't say "come in", even as a joke. # mood: worried
Three knocks, evenly spaced, from somebody who never hurries. # mood: worried
That's no woodpecker. Walk on. # mood: worried
Somebody is being very patient with a door. # mood: worried
-> DONE

=== grunt ===
# on: sound.heard
# when: sound = grunt, form = human, not dead, not asleep
# priority: ambient
# pick: one
# cooldown: 3000
If that grunt wasn't you, it was a boar.
Something over there is enjoying a root.
Pig noises, to the {fact("direction")}. I make no comparisons.
-> DONE

=== reciting ===
# on: sound.heard
# when: sound = reciting, form = human, not dead, not asleep, quiet_seconds >= 8
# cooldown: 6000
Can you hear somebody going over their lines?
-> DONE
