// The player comes back, after a real length of time. She is never reproachful, and says nothing under a minute.
// From five minutes up the welcome is `story`, so that it outlasts a cutscene or a tale.
INCLUDE heartwood.ink

=== minutes ===
# on: player.returned
# when: seconds >= 75, seconds < 300, not dead
# pick: one
# cooldown: 300
You went quite still. I took the chance to look at a leaf.
Back? I'd only got as far as clearing my throat.
Was it the door? It's usually the door.
As I was saying.
And we're back.
-> DONE

=== a_kettle ===
# on: player.returned
# when: seconds >= 300, seconds < 900, not dead
# pick: one
# priority: story
You were gone about the length of a kettle.
A beetle came to see you, but he couldn't wait.
I held your place while you were out.
That was a short interval, and I hope you found the cloakroom.
-> DONE

=== under_an_hour ===
# on: player.returned
# when: seconds >= 900, seconds < 3600, not dead
# pick: one
# priority: story
A proper interval. I hope there were ices.
There you are. A cloud went by that you'd have liked.
Nothing happened while you were away, and I've made a full note of it.
You have the look of someone who has been doing something sensible.
Ready? From where we stopped.
-> DONE

=== hours ===
# on: player.returned
# when: hours >= 1, hours < 6, not dead
# pick: one
# priority: story
The trees have been growing back behind your back. Shall we?
Hello. I've been watching an ant move house.
I hope they fed you, wherever it was.
Good, you're here. I've thought of the word I wanted earlier. It was "lopsided".
Some hours, I make it. I spent them being an axe.
Shake the stiffness out. Everything has kept.
-> DONE

=== overnight ===
# on: player.returned
# when: hours >= 6, hours < 30, not dead
# pick: one
# priority: story
You've been away sleeping in a bed, it's all over you.
Hello again. The valley has been very well behaved.
A different day where you come from, I expect. Was it a good one?
I had a quiet think while you were gone, and I was right about everything.
Welcome back. You smell of indoors.
There you are. Check your pack, have a drink, and then we'll see.
A hedgehog called while you were out, but left no message.
-> DONE

=== overnight_fond ===
# on: player.returned
# when: hours >= 6, hours < 72, regard = fond, not dead
# pick: one
# cooldown: 600
# priority: story
Oh, good, it's you. # mood: fond
I saved up three things to tell you, and now it's just nice that you're here. # mood: fond
I knew your step before you'd taken it. # mood: fond
-> DONE

=== overnight_wary ===
# on: player.returned
# when: hours >= 6, hours < 72, regard = wary, not dead
# pick: one
# cooldown: 600
# priority: story
You came back. They don't all. I'm merely noting it.
Ah, the woodcutter. I'm the axe. We met.
-> DONE

=== days ===
# on: player.returned
# when: hours >= 30, days < 7, not dead
# pick: one
# priority: story
A little time off does wonders. Look at me, not a day older.
You'll have forgotten which end is which. I'm the heavy one.
The moss made a start on your left boot. I spoke to it.
Welcome back. No one has touched anything, I've been glaring.
I've had a lovely rest, and I'm ready to find fault.
-> DONE

=== weeks ===
# on: player.returned
# when: days >= 7, days < 30, not dead
# pick: one
# priority: story
{Words(INT(fact("days")))} days. I've been through all the songs I know, and the one about the miller twice.
There's been a whole dynasty of beetles. It ended badly. I'll tell you as we go.
Well, hello. You cut trees, I talk, and now and then you're a goose. It'll come back to you.
I'd got as far as naming the stones. Come and be introduced.
Here you are, and the berries have had time to get over you.
-> DONE

=== months ===
# on: player.returned
# when: days >= 30, days < 365, not dead
# pick: one
# priority: story
It's you. I'm extremely good at waiting, so don't give it a thought.
You'll have been living. I'm glad. Tell me on the way to the berries.
A good long while. It's all still here, that's the one thing this valley can do.
-> DONE

=== years ===
# on: player.returned
# when: days >= 365, not dead
# priority: story
A year and more. You've changed, and I haven't, and the handle still fits. Fancy that. # mood: fond
-> DONE

// For a player who comes so often that the others have all been heard lately.
=== any_absence ===
# on: player.returned
# when: seconds >= 900, not dead
# pick: one
# priority: story
Wipe your feet, you've been in the other world.
Is that you? It has your hat on.
I've ticked you in.
And here's the woodcutter, right on the line.
Come along, then, and tell me nothing about it.
Now, where had we got to? Don't tell me, I wrote it down.
-> DONE

// An absence runs the belly down without a warning, so one follows the welcome.
=== and_a_meal ===
# on: story.ended
# when: speaker = maud, since.player.returned < 20, hunger_pct <= 26, form = human, not dead, not asleep
# pick: one
# cooldown: 120
Before anything else, you'll want food and a drink.
The body you left here has got hungry, so start with that.
Eat first, then water, and then we'll see about the day.
You'll find you're rather empty. Berries before business.
I couldn't feed you while you were gone, so would you see to it now?
The first job, as ever, is a meal.
-> DONE

=== to_a_ghost ===
# on: player.returned
# when: seconds >= 75, dead
Hello. You're still dead, I'm afraid, but it's easily seen to.
-> DONE

=== to_the_play ===
# on: player.returned
# when: hours >= 48, act = 2, not dead
# cooldown: 3000
# priority: story
To catch you up: we're putting on a play, it has {words(fact("scenes.winter_guest"))} of nine scenes done, and you need a meal.
-> DONE

=== to_the_last_act ===
# on: player.returned
# when: hours >= 24, act = 3, not memory.ending, not dead
# cooldown: 3000
# priority: story
The last act is still there. It has waited forty years, and it didn't notice this.
-> DONE

// The spider, over five absences.

=== spider_1 ===
# on: player.returned
# when: hours >= 3, not dead, count.player.returned >= 2, day >= 2, minutes_played >= 10
# once
# priority: story
While you were out, a spider moved in between my head and my haft. Swing gently. She's just got it nice.
-> DONE

=== spider_2 ===
# on: player.returned
# when: hours >= 3, not dead, seen.spider_1, day >= 5, minutes_played >= 30
# once
# priority: story
Welcome back. My spider has rebuilt, on the same site with bigger plans. I'm calling her Mrs Webb.
-> DONE

=== spider_3 ===
# on: player.returned
# when: hours >= 3, not dead, seen.spider_2, day >= 9, minutes_played >= 50
# once
# priority: story
While you were out, Mrs Webb the spider had a gentleman for dinner. I put that badly. No, I didn't.
-> DONE

=== spider_4 ===
# on: player.returned
# when: hours >= 3, not dead, seen.spider_3, day >= 13, minutes_played >= 70
# once
# priority: story
You've missed the great event. Mrs Webb has two hundred and six little spiders, and I'm an aunt.
-> DONE

=== spider_5 ===
# on: player.returned
# when: hours >= 3, not dead, seen.spider_4, day >= 17, minutes_played >= 90
# once
# priority: story
You're back, and the spiders have gone. Each let out a thread and the wind took it, and Mrs Webb went last. # mood: sad
I counted them off. It's the right way round, people leaving because they're ready. # mood: sad
-> DONE
