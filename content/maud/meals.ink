// Eating and drinking. Monster meat is in curse.ink.
INCLUDE heartwood.ink

=== first_meal ===
# on: ate
# when: first.ate, item != MONSTER_MEAT, form = human, promise.supper != kept
# priority: story
# once
Good. Do that several times a day and we shall get on.
-> DONE

=== any_meal ===
# on: ate
# when: item != MONSTER_MEAT, form = human, food >= 1
# priority: ambient
# pick: one
# cooldown: 60
What is it like? No, don't describe it with your mouth full.
I've entered that under Meals, where there was plenty of room.
You have some on your chin. Other side. Leave it, it suits you.
Sitting down to it is also permitted.
I like this part, because nothing can fall on you.
{fact("real.season") != "winter":An ant has made off with a crumb of that.}
Do you always shut one eye?
You'll get about half a tree out of that.
Wipe your hands on your trousers, please, and not on me.
You eat like someone who had brothers.
-> DONE

=== berries ===
# on: ate
# when: item = BERRY, form = human, quiet_seconds >= 8
# pick: one
# cooldown: 1100
However did you get berry on your wrist?
That one was so sour that your whole face went to the middle.
I see that we've given up eating them one at a time.
There used to be something living in that one.
Those pips will give your tongue something to do for hours.
The thrush had been saving those.
You always eat the squashed ones first.
A berry is mostly water with ambitions.
Tossing it in the air first doesn't make it more filling.
With cream, I remember, those were worth being alive for.
Put your tongue out. Good heavens.
You look as if you had murdered a plum.
-> DONE

=== berry_diet ===
# on: ate
# when: item = BERRY, count.ate.BERRY >= 30, form = human, quiet_seconds >= 8
# pick: one
# cooldown: 5000
{Words(fact("count.ate.BERRY"))} helpings of berries, to date. You'll be ripe soon.
If I cut you, which I wouldn't, you'd bleed jam.
Had you heard that some food is warm?
The bushes have started to flinch.
-> DONE

=== berry_streak ===
# on: ate
# when: item = BERRY, today.ate.BERRY = 1, streak.ate.BERRY >= 5, quiet_seconds >= 8
# pick: one
# cooldown: 2400
That's berries on the menu {words(fact("streak.ate.BERRY"))} days running.
And on the bill today, held over by public demand: berries.
-> DONE

=== mushroom ===
# on: ate
# when: item = MUSHROOM, form = human, quiet_seconds >= 8
# pick: one
# cooldown: 2400
You did look under that mushroom first?
I always thought a raw mushroom was like eating a damp ear.
If the trees start talking, tell me. It should only be me.
Mushrooms are all the better for meeting a fire.
Something was using that mushroom as a roof.
-> DONE

=== fish ===
# on: ate
# when: item = FISH, form = human, quiet_seconds >= 8
# pick: one
# cooldown: 3000
The heron eats them raw, and look at his expression.
That fish watched you the whole way down.
We own a fire, you know. Or could.
-> DONE

=== meat ===
# on: ate
# when: item = MEAT, form = human, quiet_seconds >= 8
# pick: one
# cooldown: 4000
That wanted cooking.
Honest meat, at least. You'll stay the same shape.
Your arms will have opinions, after that.
-> DONE

=== herb ===
# on: ate
# when: item = HERB, form = human, quiet_seconds >= 8
# pick: one
# cooldown: 6000
So we've taken up grazing.
Bitter? Then it is either doing you good or it is the other one.
-> DONE

=== breakfast ===
# on: ate
# when: item != MONSTER_MEAT, today.ate = 1, phase = day, time_of_day < 130, day >= 2, form = human, since.hunger.low > 180, since.hunger.falling > 60, quiet_seconds >= 8
# pick: one
# cooldown: 3300
Breakfast, and I didn't have to ask. # mood: pleased
In a hotel there would be a little rack for the toast. # mood: pleased
So you have heard of breakfast. # mood: pleased
That's the morning paid for. # mood: pleased
-> DONE

=== supper ===
# on: ate
# when: item != MONSTER_MEAT, phase = dusk, fire_lit, form = human, quiet_seconds >= 8
# pick: one
# cooldown: 2400
People have gone to war for less than supper by a fire.
Get your feet near the warm while you do that.
Everything tastes of smoke at this hour, I remember. Even the water.
Supper is the only meal that knows how the day came out.
Take it slowly, there's nothing after it but bed.
-> DONE

=== midnight ===
# on: ate
# when: item != MONSTER_MEAT, phase = night, form = human, quiet_seconds >= 8
# pick: one
# cooldown: 6700
I do hope that was what you thought it was.
Food eaten at night still goes in the book.
-> DONE

=== in_rain ===
# on: ate
# when: item != MONSTER_MEAT, raining, not sheltered, form = human, quiet_seconds >= 8
# pick: one
# cooldown: 6000
With the rain, that very nearly counts as soup.
{fact("real.season") != "winter":All this picnic needs is a wasp.}
-> DONE

=== at_last ===
# on: ate
# when: item != MONSTER_MEAT, since.hunger.low < 120, count.ate.since.hunger.low = 1, since.form.changed > 120, form = human
# pick: one
# cooldown: 120
At last. And the next one.
That's a start. It has a great deal of room to itself.
More. I shall tell you when.
The colour is coming back, from the ears inward.
Oh, thank goodness, you've remembered how. # mood: fond
Was that so hard? Have another, and don't answer.
-> DONE

=== after_a_beast ===
# on: ate
# when: item != MONSTER_MEAT, since.form.changed < 90, count.ate.since.form.changed = 1, form = human, quiet_seconds >= 8
# pick: one
# cooldown: 200
With your own teeth, too. Keep going.
That one's for the beast. Now have one for yourself.
Hands make it so much tidier, don't they?
There's still enough beast in you to sniff it first, I see.
{hunger_pct <= 55:One mouthful won't fill what they left. Again.}
You needn't eat off the ground now, but well done.
-> DONE

=== run_of_them ===
# on: ate
# when: item != MONSTER_MEAT, count.ate.since.work.finished.chop >= 6, today.ate >= 6, form = human, quiet_seconds >= 8
# pick: one
# cooldown: 6700
I did say eat, I suppose, but that's {words(fact("today.ate"))} helpings today.
Do come up for air between mouthfuls.
-> DONE

=== full ===
# on: ate
# when: item != MONSTER_MEAT, hunger_pct >= 97, form = human, quiet_seconds >= 8
# pick: one
# cooldown: 3600
Full. Save the rest. # mood: pleased
That's you topped up to the cork. # mood: pleased
It's a peculiar feeling, having nothing to nag about. # mood: pleased
Any more will only be decoration. # mood: pleased
Let the belt out one hole and say no more about it. # mood: pleased
-> DONE

=== last_of_it ===
# on: ate
# when: item != MONSTER_MEAT, food = 0, count.ate >= 3, form = human, quiet_seconds >= 8
# pick: one
# cooldown: 4500
And that was the last of the food.
That was the last of the food, and it's no use turning the bag out.
Now that the food's all gone, you might pick some before you need it.
-> DONE

=== wary ===
# on: ate
# when: item != MONSTER_MEAT, regard = wary, count.ate >= 4, form = human
# priority: ambient
# pick: one
# cooldown: 300
So you can be taught to eat.
I only care because a dead woodcutter drops things.
Is that how they eat, where you come from?
-> DONE

=== used ===
# on: ate
# when: item != MONSTER_MEAT, regard = used, form = human, quiet_seconds >= 8
# pick: one
# cooldown: 1500
You got that into your mouth just as I was drawing breath to suggest it.
I can tell your hungry silence from the others now.
We're down to two reminders a meal.
Why do you save the best bit for last, when you always drop it?
I could draw you from memory, chewing on the left.
That's your thinking mouthful. What have you decided?
I've stopped watching you eat in case you don't. Now it's only habit.
I've come to regard the crumbs you drop on me as a tip.
-> DONE

=== fond ===
# on: ate
# when: item != MONSTER_MEAT, regard = fond, form = human, quiet_seconds >= 8
# pick: one
# cooldown: 1300
You held that out to me first. You did. Without thinking. # mood: fond
Have the good one. No, the good one. # mood: fond
There were years when I'd nobody to watch eating but the owls. # mood: fond
Tell me how it tastes. I've got as far as forgetting salt. # mood: fond
Is it good? Good. That's all I wanted. # mood: fond
I shall always know that you turn your back to the wind to eat, like a horse. # mood: fond
-> DONE

=== before_tam ===
# on: ate
# when: item != MONSTER_MEAT, here.tam, met.tam, form = human
# priority: ambient
# pick: one
# cooldown: 600
Tam is watching that all the way to your mouth, and will never ask.
Not in costume, I hope. That goes for both of you.
-> DONE

=== last_act ===
# on: ate
# when: item != MONSTER_MEAT, act = 3, not memory.ending, form = human, since.hunger.low > 180, since.hunger.falling > 60, quiet_seconds >= 8
# pick: one
# cooldown: 9000
You did that without being told. Go on doing that. Whatever happens.
Three meals a day, and something green. Say it back to me.
-> DONE

=== steady_week ===
# on: ate
# when: item != MONSTER_MEAT, today.ate = 1, streak.ate >= 7, since.hunger.low > 1440, quiet_seconds >= 8
# once
Three clear days without once running low. I have nobody to boast to, so I'm telling you. # mood: pleased
-> DONE

=== after_starving_to_death ===
# on: ate
# when: item != MONSTER_MEAT, memory.died_of = hunger, count.ate.since.respawned = 1, quiet_seconds >= 8
# once
First meal of the new life. Let us make it a tradition.
-> DONE

// Water.

=== first_drink ===
# on: drank
# when: first.drank, form = human
# once
Springs, rivers, lakes: all free. Drink whenever you pass one.
And keep it off me.
-> DONE

=== drink ===
# on: drank
# when: form = human, quiet_seconds >= 8
# pick: one
# cooldown: 1000
Was that your teeth ringing?
Some of that water went in, I think.
You've drunk a small part of the sky, and a gnat.
Dry your hands before you touch me.
Half for you and half down the sleeve, as usual.
Why do you say "ah"? Everybody does. Who is it for?
You're watering your boots.
Wash your neck while you are down there.
I saw us both in the water just then, and we looked like people with somewhere to go.
A frog has been in that. A frog has been in all of it.
Tea is only water with hope in it.
Slowly, or you'll have hiccups, and I shall have them too.
I once knew a horse who drank like that, with the same faraway look.
Now you'll slosh when you walk.
To think that water has been here all this time, with nobody asking it to.
-> DONE

=== drink_overdue ===
# on: drank
# when: since.need.high.thirst < 150, form = human, quiet_seconds >= 8
# pick: one
# cooldown: 200
That hissed on the way down.
Have another, since one will barely lay the dust.
One drink, and you've unfolded like a fern.
Next time, before your lips crack.
-> DONE

=== drink_morning ===
# on: drank
# when: today.drank = 1, time_of_day < 120, day >= 2, form = human, quiet_seconds >= 8
# pick: one
# cooldown: 4000
Some on the face, too. There. Awake.
First water of the day, and nothing has stood in it yet.
That will have to do instead of morning tea.
-> DONE

=== drink_night ===
# on: drank
# when: phase = night, form = human, quiet_seconds >= 8
# pick: one
# cooldown: 6000
You'll be up again in an hour, you know.
{not raining:You've drunk a star out of the water, but it's all right, it has come back.}
-> DONE

=== drink_rain ===
# on: drank
# when: raining, form = human, quiet_seconds >= 8
# cooldown: 6000
In this rain, you could have just looked up and opened your mouth.
-> DONE

=== drink_much ===
# on: drank
# when: today.drank >= 5, form = human, quiet_seconds >= 8
# pick: one
# cooldown: 6000
{Words(fact("today.drank"))} drinks today. Are you putting something out?
Leave some for the fish.
-> DONE

=== drink_hungry ===
# on: drank
# when: hunger_pct <= 30, form = human, quiet_seconds >= 8
# pick: one
# cooldown: 6000
Water is not dinner. It only sounds like it for a minute. # mood: worried
Your stomach can tell water from dinner, you know. # mood: worried
-> DONE

=== drink_after_tale ===
# on: drank
# when: since.tale.told < 90, form = human, quiet_seconds >= 8
# pick: one
# cooldown: 6000
It's dry work, telling tales.
Look after that voice.
-> DONE
