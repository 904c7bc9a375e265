// Hunger as it falls. Every warning says what to do about it. Meals are in meals.ink.
INCLUDE heartwood.ink

=== first_peckish ===
# on: hunger.falling
# when: level = peckish, since.form.changed > 30, form = human, hunger_pct > 50, not dead, not asleep
# once
That noise was your stomach. Eat something, before it becomes my problem.
-> DONE

=== peckish ===
# on: hunger.falling
# when: level = peckish, form = human, not dead, not asleep, hunger_pct > 50
# priority: ambient
# pick: one
About now, a sensible person would be thinking of lunch.
Your belt has started to take an interest.
This is the easy time to eat, while it is still your idea.
Was that thunder? No. Lower down.
You've just swallowed, and there was nothing to swallow.
First bell for dinner. There will be others.
I mention your stomach as one mentions a gate left open.
I have no stomach, so I have taken over the running of yours.
I know that walk, and it's the walk of somebody who wants a bun.
-> DONE

=== peckish_no_food ===
# on: hunger.falling
# when: level = peckish, food = 0, form = human, not dead, not asleep, count.hunger.falling >= 2, hunger_pct > 50
# pick: one
# cooldown: 400
You'll want food soon, and the pack has none. Pick as you go.
Stock-take: appetite, one. Provisions, nil.
Now is the time to find a bush, while you can be choosy.
Nothing to eat on you but fluff. Let us see to that early.
-> DONE

=== hungry ===
# on: hunger.falling
# when: level = hungry, form = human, not dead, not asleep, hunger_pct > 25
# pick: one
# cooldown: 60
Eat at the next opportunity, and make the opportunity. # mood: worried
That's the second bell for dinner, and you're not even washing your hands. # mood: worried
You're slowing down. Food, please. # mood: worried
When did you last eat? I know when. I want to hear you say it. # mood: worried
You can't ignore a hunger that size into leaving. # mood: worried
Berries, fish, mushrooms, I don't mind which, so long as it's soon. # mood: worried
I should like to see some chewing in the next few minutes. # mood: worried
Your stomach has begun joining in the conversation. Feed it. # mood: worried
-> DONE

=== hungry_with_food ===
# on: hunger.falling
# when: level = hungry, food >= 1, form = human, not dead, not asleep, hunger_pct > 25
# pick: one
# cooldown: 900
You're hungry, and you have food. I shall leave you to work it out.
Food does no good in the pack. It has to go in the front.
Are you saving that food for somebody? Eat it.
Hand, pack, mouth. I can call it slower.
There's a picnic on your back going to waste. Stop and have it.
How can you be half empty with provisions aboard?
I can smell your lunch from here, and I can't smell. Get it out.
-> DONE

=== hungry_by_berries ===
# on: hunger.falling
# when: level = hungry, food = 0, resource.BERRY >= 1, form = human, not dead, not asleep, hunger_pct > 25
# pick: one
# cooldown: 500
There are berries within reach of your arm. Either arm.
Going hungry beside a berry bush. The blackbirds are staring.
I've seen harder banquets than that bush, so pick it and eat it.
-> DONE

=== hungry_far_out ===
# on: hunger.falling
# when: level = hungry, food = 0, camp_distance >= 3, form = human, not dead, not asleep, hunger_pct > 25
# pick: one
# cooldown: 500
Empty pack, long way home. Look for berries now, or turn round. # mood: worried
Next time we pack a lunch. This time, search the bushes. # mood: worried
-> DONE

=== hungry_at_dusk ===
# on: hunger.falling
# when: level = hungry, phase = dusk, form = human, not dead, not asleep, hunger_pct > 25
# pick: one
# cooldown: 600
Find supper while there is light to tell it from toadstools.
Eat before bed, or you'll dream of pies and kick.
-> DONE

=== hungry_fond ===
# on: hunger.falling
# when: level = hungry, regard = fond, form = human, not dead, not asleep, hunger_pct > 25
# pick: one
# cooldown: 600
Eat something, {player}. As a favour. # mood: fond
I can't settle when you are hungry. It comes up through the grain. # mood: fond
If I could cook, it would be on the table by now. Go and see to it for me. # mood: fond
-> DONE

=== hungry_last_act ===
# on: hunger.falling
# when: level = hungry, act = 3, not memory.ending, form = human, not dead, not asleep, hunger_pct > 25
# pick: one
# cooldown: 900
You must learn to notice this yourself. Eat. I may not always say.
Nobody does a last act on an empty stomach. Go and eat.
-> DONE

=== low ===
# on: hunger.low
# when: form = human, not dead
# priority: urgent
# pick: one
You're down to the last quarter. Stop what you are doing and eat. # mood: worried # voice: warning
Last bell for dinner. Berries will do. Go. # mood: worried # voice: warning
Food, now. Everything else can wait, and I shall tell it so. # mood: worried # voice: warning
You've gone the colour of peeled willow. Eat something. # mood: worried # voice: warning
Whatever the plan was, the plan is now lunch. # mood: worried # voice: warning
Find a bush, empty it, swallow. In that order. # mood: worried # voice: warning
Eat, {player}. I'm not making conversation. # mood: worried # voice: warning
There is not enough in you to keep a wren going. Get some food. # mood: worried # voice: warning
-> DONE

=== low_with_food ===
# on: hunger.low
# when: food >= 1, form = human, not dead
# priority: urgent
# pick: one
Open the pack and eat what is in it. Now, please. # mood: worried # voice: warning
You're nearly empty and the pack is not. Eat. # mood: worried # voice: warning
You have food on you. Put it in you. # mood: worried # voice: warning
This is the emergency you were saving it for. Eat it. # mood: worried # voice: warning
-> DONE

=== low_as_yesterday ===
# on: hunger.low
# when: yesterday.hunger.low >= 1, today.hunger.low = 1, form = human, not dead, since.form.changed > 20, time_of_day > 120
# priority: urgent
# pick: one
# cooldown: 900
Just as yesterday. The cure hasn't changed either: eat. # mood: cross # voice: warning
Two days running you have let it get this low. Eat, and then pick some for tomorrow. # mood: cross # voice: warning
I said all this yesterday. Take it as read, and have some food. # mood: cross # voice: warning
-> DONE

=== low_after_beast ===
# on: hunger.low
# when: since.form.changed <= 20, form = human, not dead, count.form.changed >= 2
# priority: urgent
# pick: one
They always hand you back empty. Eat straight away. # mood: worried # voice: warning
The beast has had your dinner. Find another, quickly. # mood: worried # voice: warning
Food first. You can be astonished with your mouth full. # mood: worried # voice: warning
It takes everything you had in you. Get something to eat. # mood: worried # voice: warning
Being a beast is paid for in berries, and the bill has just come. # mood: worried # voice: warning
Eat now, before you try anything clever, such as standing. # mood: worried # voice: warning
Welcome back. The larder is bare, and you're the larder. Eat. # mood: worried # voice: warning
-> DONE

=== famished ===
# on: hunger.falling
# when: level = famished, form = human, not dead
# priority: urgent
# pick: one
You have about a minute before this starts to hurt. Eat. # mood: alarmed # voice: warning
Anything. A berry. One berry, and then another. # mood: alarmed # voice: warning
Look at me. Food. Nothing else. # mood: alarmed # voice: warning
You're swaying. Eat before you fall on something sharp. # mood: alarmed # voice: warning
This is the bottom of the barrel. Get food into you. # mood: alarmed # voice: warning
No jokes. Eat. # mood: alarmed # voice: warning
Next comes starving, and starving kills. Get some food. # mood: alarmed # voice: warning
You've run through lunch, breakfast and most of yesterday. Eat. # mood: alarmed # voice: warning
Your knees are going. Eat while you can still get to it. # mood: alarmed # voice: warning
Leave it, whatever it is, and find something to swallow. # mood: alarmed # voice: warning
There's a spoonful of you left. Food, quickly. # mood: alarmed # voice: warning
I can feel your bones in this grip. Eat. # mood: alarmed # voice: warning
If you can see a berry, eat it. If you can't, walk till you can. # mood: alarmed # voice: warning
Stomach first. I'll mind your place in everything else. # mood: alarmed # voice: warning
-> DONE

=== starving ===
# on: starving.started
# when: form = human
# priority: urgent
# pick: one
You're starving, and it's killing you. Eat anything you can reach. # mood: alarmed # voice: warning
It's taking your health now. Pick and eat. Don't stop to think. # mood: alarmed # voice: warning
Two minutes of this will finish you. Food. # mood: alarmed # voice: warning
Please eat. I can't do it for you. I've tried to think how. # mood: alarmed # voice: warning
Stay on your feet and get to a bush. # mood: alarmed # voice: warning
-> DONE

=== starving_as_before ===
# on: starving.started
# when: form = human, memory.died_of = hunger
# priority: urgent
# cooldown: 600
This is how you died before. Eat, and let us have a different ending. # mood: alarmed # voice: warning
-> DONE

=== starving_on_tea ===
# on: starving.started
# when: form = human, effect.warm, not dead
# priority: urgent
You are running on tea alone. Eat before it goes cold in you. # mood: worried # voice: warning
-> DONE

=== still_starving ===
# on: work.finished, moved, idle
# when: starving, since.starving.started >= 25, form = human, not dead
# priority: urgent
# pick: one
# cooldown: 30
You're still starving. Stop that and eat. # mood: alarmed # voice: warning
That isn't food. Only food will do now. # mood: alarmed # voice: warning
Every second is coming off your health. Berries, {player}. # mood: alarmed # voice: warning
Whatever you're doing, it can be done by someone alive. Eat. # mood: alarmed # voice: warning
I'll say it as often as it takes. Put something in your mouth. # mood: alarmed # voice: warning
You're going grey. Find a bush, please. # mood: alarmed # voice: warning
-> DONE

=== fading_fast ===
# on: health.low
# when: starving, form = human, not dead
# priority: urgent
# pick: one
Half a minute, and then you're dead of an empty stomach. Eat. # mood: alarmed # voice: warning
This is the last call. Food, or nothing else ever. # mood: alarmed # voice: warning
-> DONE

=== saved ===
# on: starving.stopped
# when: not dead, form = human, since.ate < 15
# pick: one
# cooldown: 60
There. Now another, before I breathe out.
That was closer than I care to call it. Keep eating.
Good. Chew. I'm going to be cross presently, when I can.
Back from the edge by one mouthful. Have several more.
-> DONE

=== nagging ===
# on: idle, moved
# when: hunger_pct <= 30, form = human, not dead, quiet_seconds >= 8
# pick: one
# cooldown: 400
I'm going to say "food" at intervals until something happens. Food. # mood: worried
You've been eyeing that moss as though it came with gravy. # mood: worried
Bread. Dripping. Plum cake. Is it working? # mood: worried
I could count your ribs from here, and you know I would. # mood: worried
Nobody ever had a good idea this hungry. Eat, then have it. # mood: worried
You're walking like a coat on a peg. # mood: worried
There's no prize for going hungry, you know. # mood: worried
Your stomach has just said something, and I second it. # mood: worried
-> DONE

=== nothing_today ===
# on: idle, moved, work.finished
# when: today.ate = 0, phase = dusk, hunger_pct <= 60, form = human, not dead, since.player.returned > 420
# priority: ambient
# pick: one
# cooldown: 900
{not raining:The sun has got right across the sky, and you haven't eaten once.}
No breakfast, no dinner. I am holding out hope for supper.
Today's meals, in full. There, that was the list.
-> DONE

// The list.

=== list_1 ===
# on: hunger.falling
# when: level = hungry, since.form.changed > 30, form = human, not dead, not asleep, seen.first_peckish, day >= 2, hunger_pct > 25, not seen.list_2
# once
Hungry, and still not eating. That's going on the list.
I keep a list, and you have a page to yourself. You may cross this one off with a berry.
-> DONE

=== list_2 ===
# on: idle, moved, drank
# when: minutes_played >= 24, form = human, not dead, quiet_seconds >= 12
# once
There are nine faults on your page of my list now. "Whistles" is down twice.
-> DONE

=== list_3 ===
# on: idle, moved, drank
# when: seen.list_2, minutes_played >= 64, form = human, not dead, quiet_seconds >= 12
# once
I've had to divide the list of your faults into Habits, Hazards and Hat.
-> DONE

=== list_4 ===
# on: idle, moved, drank
# when: seen.list_3, minutes_played >= 104, regard != wary, form = human, not dead, quiet_seconds >= 12
# once
Besides your faults, I've started a second list. Never mind what of. It's only short.
-> DONE

=== list_5 ===
# on: idle, work.finished, drank
# when: seen.list_4, minutes_played >= 152, regard = fond, form = human, not dead, quiet_seconds >= 12, doing != travel
# once
That second list has grown longer than the list of your faults. # mood: fond
I checked, and a good many things are on both. "Whistles", for one. # mood: fond
-> DONE
