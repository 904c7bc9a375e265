// Dawn, dusk, night and the moon.
INCLUDE heartwood.ink

=== first_dusk ===
# on: phase.changed
# when: to = dusk, first.phase.changed.dusk, place = camp, form = human, not dead, not asleep
# once
Dusk. Put a log on the fire, and then you might tell a tale by it.
It settles the nerves. Yours, I mean.
-> DONE

=== first_dusk_away ===
# on: phase.changed
# when: to = dusk, first.phase.changed.dusk, place != camp, form = human, not dead, not asleep
# once
Dusk, and us out. There's a fire at the clearing, and a fire is the place for a tale.
-> DONE

=== first_night ===
# on: idle, moved, work.finished, tale.told
# when: phase = night, day <= 2, count.slept = 0, form = human, not dead, not asleep
# once
That's enough for one day. Lie down and sleep. I'll keep watch, I've nothing else on.
-> DONE

=== dusk ===
# on: phase.changed
# when: to = dusk, form = human, not dead, not asleep, quiet_seconds >= 4
# pick: one
# cooldown: 1500
Finish that thought while there's light to do it by.
There go the rooks, all talking at once.
{not fire_lit:Two minutes of dusk. Spend them near something that burns.}
{not raining:Everything has turned the colour of tea.}
{not raining:Your shadow has got to the trees ahead of you.}
{fact("real.season") == "summer" && not raining:The midges are coming on duty.}
About now I always feel that I ought to be checking something.
It goes quiet just here, for about a breath. There.
{fact("real.season") != "winter" && not raining:First bat.}
Somebody is being called in to supper, somewhere.
Can you feel the cold coming up from the ground?
-> DONE

=== dusk_theatre ===
# on: phase.changed
# when: to = dusk, memory.knows_theatre, form = human, not dead, not asleep, quiet_seconds >= 4
# pick: one
# cooldown: 4000
If this were a theatre, I'd be saying "House lights to half."
This was when I'd knock on the doors. Half an hour, ladies and gentlemen.
{not raining:We tried silk and we tried wine in a jar, and never got a sunset that pink.}
I'd like to meet whoever does this fade, two whole minutes and never a flicker.
About now the audience would be queueing, with their cushions.
-> DONE

=== dusk_far ===
# on: phase.changed
# when: to = dusk, camp_distance >= 3, not fire_lit, day >= 2, form = human, not dead, not asleep, quiet_seconds >= 4
# pick: one
# cooldown: 1400
Dusk, and we're a long way from our fire. Start back, or build one. # mood: worried
Five logs would make a campfire, and wolves keep these hours. # mood: worried
We've no sun and no campfire, and we can do something about the campfire. # mood: worried
Things come out about now that I'd sooner not be introduced to. Make for a fire. # mood: worried
The light's going, and supper is a long way over there. # mood: worried
If we're sleeping out, let it be beside something burning. # mood: worried
{not raining:
  You did notice the sun? It's the large thing that has just left. # mood: worried
}
-> DONE

=== dusk_no_fire ===
# on: phase.changed
# when: to = dusk, place = camp, not fire_lit, day >= 2, form = human, not dead, not asleep, quiet_seconds >= 4
# pick: one
# cooldown: 1400
Shall we have a fire tonight, or just remember one?
With no fire lit, the gloamers will think we're shut.
The fire wants lighting, while you can still find it.
A ring of cold stones isn't much of an evening. Put a log in it.
You can't tell a tale to a heap of ash, so light it.
I can hear your teeth thinking about chattering. Light the fire.
-> DONE

=== dusk_good_day ===
# on: phase.changed
# when: to = dusk, today.work.finished.chop >= 4, today.ate >= 2, hunger_pct >= 50, form = human, not dead, not asleep, quiet_seconds >= 4
# pick: one
# cooldown: 6700
{Words(fact("today.work.finished.chop"))} trees, fed, and nobody dead. I'd call that a day. # mood: pleased
Worked well, ate properly. I shall have to write very small to fill the page. # mood: pleased
After all those trees, you've earned a sit down. # mood: pleased
-> DONE

=== dusk_lazy_day ===
# on: phase.changed
# when: to = dusk, today.work.finished = 0, today.moved = 0, form = human, not dead, not asleep, since.player.returned > 900, quiet_seconds >= 4
# pick: one
# cooldown: 6000
Today's report: it got light, and now it's getting dark.
What's it like, a whole day without a stroke of work? I've often wondered.
-> DONE

=== dusk_walked ===
# on: phase.changed
# when: to = dusk, today.moved >= 12, form = human, not dead, not asleep, quiet_seconds >= 4
# pick: one
# cooldown: 9000
Will you look at the state of your socks?
We've been everywhere since breakfast. Could we be somewhere, now?
-> DONE

=== dusk_tale_habit ===
# on: phase.changed
# when: to = dusk, yesterday.tale.told >= 1, fire_lit, form = human, not dead, not asleep, quiet_seconds >= 4
# pick: one
# cooldown: 6000
You told one last night. I merely observe that there's a fire.
I've been thinking about yesterday's tale. Is there another where that came from?
-> DONE

=== dusk_no_tales ===
# on: phase.changed
# when: to = dusk, count.tale.told >= 1, since.tale.told > 1500, fire_lit, form = human, not dead, not asleep, since.player.returned > 900, quiet_seconds >= 4
# cooldown: 9000
It's some nights since we had a tale. The fire has been asking.
-> DONE

=== dusk_last_act ===
# on: phase.changed
# when: to = dusk, act = 3, not memory.ending, form = human, not dead, not asleep
# priority: ambient
# pick: one
# cooldown: 700
It's drawing in. It has been drawing in for forty years, but lately it means it. # mood: sad
{not raining:
  Stay out a minute and let me see the end of this one. # mood: sad
}
-> DONE

=== night ===
# on: phase.changed
# when: to = night, day >= 2, form = human, not dead, not asleep, not full_moon
# priority: ambient
# pick: one
The dark only lasts a minute here, but it's thorough.
Bed, I think.
That's the last of the light. Walk as though you owned toes.
Nearly everything you can hear at night is smaller than it sounds.
I can't see you, so I'll assume you're slouching.
One woodcutter, one axe. All in.
-> DONE

=== night_theatre ===
# on: phase.changed
# when: to = night, memory.knows_theatre, form = human, not dead, not asleep, not full_moon
# priority: ambient
# pick: one
# cooldown: 1400
And blackout, dead on time.
And that's the house dark. Check for umbrellas.
-> DONE

=== night_fear ===
# on: phase.changed
# when: to = night, memory.fear = dark, form = human, not dead, not asleep, quiet_seconds >= 4
# pick: one
# cooldown: 3000
Here's the dark. I'm in it too, just by your hand. # mood: fond
I'll go on talking, shall I? It needn't be about anything. # mood: fond
Same trees, same stones. I've counted, and nothing has been added. # mood: fond
-> DONE

=== dawn ===
# on: phase.changed
# when: to = day, form = human, not dead, not asleep, since.woke > 5
# priority: ambient
# pick: one
Morning. That one arrived without my calling it.
{not raining:Here's the sun, looking as if nothing had happened.}
The birds have all had the same idea.
Grey, then green. It does the colours one at a time.
{not raining:Dew on everything, me included.}
A new day, and not a mark on it.
Light enough to see what you've been treading in.
One thrush, a long way off, going over his part.
-> DONE

=== dawn_sleepless ===
# on: phase.changed
# when: to = day, since.slept > 480, since.woke > 400, exhaustion >= 40, form = human, not dead, not asleep, since.player.returned > 480
# priority: ambient
# pick: one
# cooldown: 900
You've seen that night from both ends.
Morning, for those who went to bed. For you it's just more.
You have eyes like two burnt holes in a blanket.
-> DONE

=== day_two ===
# on: phase.changed, woke
# when: day = 2, phase = day, count.died = 0, form = human, not dead, not asleep, quiet_seconds >= 4
# once
A second sunrise, and you're still here. That's better than some.
-> DONE

=== a_week ===
# on: phase.changed, woke
# when: minutes_played >= 56, phase = day, form = human, not dead, not asleep, quiet_seconds >= 4
# once
You've stopped looking round in the mornings to see where you are.
-> DONE

=== a_fortnight ===
# on: phase.changed, woke
# when: seen.a_week, minutes_played >= 112, phase = day, form = human, not dead, not asleep, quiet_seconds >= 4
# once
Your blisters have all turned into hands. When did they do that?
-> DONE

=== three_weeks ===
# on: phase.changed, woke
# when: seen.a_fortnight, minutes_played >= 168, phase = day, regard != wary, form = human, not dead, not asleep, quiet_seconds >= 4
# once
I used to dread the light coming, with nothing to point it at. Come along. # mood: fond
-> DONE

=== a_month ===
# on: phase.changed, woke
# when: seen.a_fortnight, minutes_played >= 240, phase = day, form = human, not dead, not asleep, quiet_seconds >= 4
# once
The rooks have started using you to give directions. Left at the woodcutter.
-> DONE

=== moon_three ===
# on: idle, moved, phase.changed
# when: days_to_full_moon = 3, phase != day, form = human, not dead, not asleep, quiet_seconds >= 8, not raining
# cooldown: 9000
The moon is filling out. Three more nights, and it will want a word with you.
-> DONE

=== moon_tomorrow ===
# on: idle, moved, phase.changed
# when: days_to_full_moon = 1, phase != day, form = human, not dead, not asleep, quiet_seconds >= 8
# cooldown: 9000
Full moon tomorrow night. You'll change, like it or not. Put some food by for afterwards. # mood: worried
-> DONE

=== moon_tonight ===
# on: phase.changed
# when: to = dusk, days_to_full_moon = 0, form = human, not dead, not asleep
# priority: urgent
# pick: one
Full moon tonight, and you will change. Stay away from cursed ground, and have food ready. # mood: worried # voice: warning
The moon's full tonight, so you'll be a beast. Pack something for afterwards, and keep clear of the standing stones. # mood: worried # voice: warning
-> DONE

=== moon_beast ===
# on: moved, work.finished, ghost.lingered
# when: full_moon, not dead
# pick: one
# cooldown: 120
{not raining:Look at that moon, with not a thought in its head and all that influence.}
A beast stays twice as long by this light, so we may as well get comfortable.
{not raining:Every leaf has been done in silver. Somebody has gone to a lot of trouble.}
-> DONE

=== moon_change ===
# on: form.changed
# when: cause = moon, to != human, from = human, not dead
# priority: urgent
# pick: one
# cooldown: 600
There's the moon, and there go you. Nobody's fault, this one. # voice: warning
{recall("ending") != "book":
  There's the full moon, and no actor could ever resist a big light. # voice: warning
}
-> DONE

=== moon_renews ===
# on: form.renewed
# pick: one
# cooldown: 60
An encore. Nobody asked, but here we are.
Topped up. I'll tell the woodcutter not to wait.
-> DONE

=== moon_after ===
# on: idle, moved, woke
# when: days_to_full_moon = 19, day >= 12, form = human, not dead, not asleep
# priority: ambient
# cooldown: 2000
That's the moon done with for twenty days. It always looks a bit ashamed, after.
-> DONE

=== stress_change ===
# on: form.changed
# when: cause = stress, to != human, from = human, not dead, memory.ending != book
# priority: urgent
# pick: one
# cooldown: 600
That's what comes of bottling it up. Well, let it out. Run it off. # mood: worried # voice: warning
Your nerves have gone, and somebody has stepped in. It'll do you good, in its way. # mood: worried # voice: warning
-> DONE

=== idol_change ===
# on: form.changed
# when: cause = idol, to != human, count.form.changed.idol >= 2
# priority: urgent
# cooldown: 1200
An idol is so much more civilised than the meat. # voice: warning
-> DONE
