// The player comes back, after a real length of time. She is never reproachful, and says nothing under a minute.
// From five minutes up the welcome is `story`, so that it outlasts a cutscene or a tale.
// The day's first return is greeted on `visit.started`, so the others ask for `not new_day`.
INCLUDE heartwood.ink

=== minutes ===
# on: player.returned
# when: seconds >= 75, seconds < 300, not dead, not new_day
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
# when: seconds >= 300, seconds < 900, not dead, not new_day
# pick: one
# priority: story
You were gone about the length of a kettle.
A beetle came to see you, but he couldn't wait.
I held your place while you were out.
That was a short interval, and I hope you found the cloakroom.
-> DONE

=== under_an_hour ===
# on: player.returned
# when: seconds >= 900, seconds < 3600, not dead, not new_day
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
# when: hours >= 1, hours < 6, not dead, not new_day
# pick: one
# priority: story
The trees have been growing back behind your back. Shall we?
Hello. I've been watching an ant move house.
Again, and on the same day. I shall need a wider column.
Good, you're here. I've thought of the word I wanted earlier. It was "lopsided".
Some hours, I make it. I spent them being an axe.
Shake the stiffness out. Everything has kept.
-> DONE

=== overnight ===
# on: player.returned
# when: hours >= 6, hours < 30, not dead, not new_day
# pick: one
# priority: story
You've had most of a day since I saw you, it's all over you.
Hello again. The valley has been very well behaved.
Both ends of the one day, I see. How was the middle?
I had a quiet think while you were gone, and I was right about everything.
Welcome back. You smell of indoors.
There you are, in good time for the second house.
A hedgehog called while you were out, but left no message.
-> DONE

=== overnight_fond ===
# on: player.returned
# when: hours >= 6, hours < 72, regard = fond, not dead, not new_day
# pick: one
# cooldown: 600
# priority: story
Oh, good, it's you. # mood: fond
I saved up three things to tell you, and now it's just nice that you're here. # mood: fond
I knew your step before you'd taken it. # mood: fond
-> DONE

=== overnight_wary ===
# on: player.returned
# when: hours >= 6, hours < 72, regard = wary, not dead, not new_day
# pick: one
# cooldown: 600
# priority: story
Back the same day. I'm merely noting it.
Ah, the woodcutter. I'm the axe. We met.
-> DONE

// Days away. She counts none of them, and a month is as welcome as a night.

=== days ===
# on: visit.started
# when: days_away >= 3, days_away < 7, not dead
# pick: one
A little time off does wonders. Look at me, not a day older.
In case you've been using other tools, I'm the heavy end.
The moss made a start on your left boot, but I spoke to it.
Welcome back. No one has touched anything, I've been glaring.
I've had a lovely rest, and I'm ready to find fault.
Here you are, with a few days' news in your face.
You've been somewhere with weather, I can tell. Come in.
Oh, good, I'd just got everything how I like it and had nobody to show.
A few days suit a valley, like a stew.
Hello, you. The kettle would be on, if I had a kettle, or an on.
I've been teaching a woodlouse to wait for its cue, so you come as a relief.
Walk straight in, it's all exactly where your hand expects.
-> DONE

=== first_week_away ===
# on: visit.started
# when: days_away >= 7, days_away < 30, not birthday
# priority: story
# once
There you are, and everything's kept.
That's how it works here: you come when you come, and I'm pleased. # mood: pleased
-> DONE

=== weeks ===
# on: visit.started
# when: days_away >= 7, days_away < 30, not dead
# pick: one
I've been through all the songs I know, and the one about the miller twice. Hello.
There's been a whole dynasty of beetles. It ended badly. I'll tell you as we go.
Well, hello. You cut trees, I talk, and now and then you're a goose. It'll come back to you.
I'd got as far as naming the stones. Come and be introduced.
Here you are, and the berries have had time to get over you.
The traveller returns, and I want to hear about the food.
Let me look at you. Yes, that's the one. # mood: fond
I've had a holiday too, mostly facing east.
What a nice thing to happen to a day. # mood: pleased
There's a new path to the water, made by somebody with very short legs.
You pick up just where you left off, like good knitting.
I've been saving a remark for you, and it has ripened beautifully: hello.
All's well here, the wood's dry, and now there's company.
-> DONE

=== months ===
# on: visit.started
# when: days_away >= 30, days_away < 100, not birthday
# pick: one
# priority: story
It's you, and I was just thinking the place could do with a woodcutter. # mood: pleased
You'll have been living, and I'm glad. Tell me as we go.
A good long while. It's all still here, that's the one thing this valley can do.
Well, look who's blown in, and looking so well on it.
The moon's been round, the bracken's been up to something, and here's the best news yet. # mood: fond
Take hold, and don't think about it. There, your hands remember.
-> DONE

=== seasons ===
# on: visit.started
# when: days_away >= 100, days_away < 365, not birthday
# pick: one
# priority: story
{player}. I'd know that walk in any season. # mood: fond
They've changed all the scenery since you were last on, but your part's just the same.
Come in, come in, I'm Maud, you're the woodcutter, and the rest we can pick up as we go.
What a lot you must have seen. Start anywhere. # mood: pleased
-> DONE

=== years ===
# on: visit.started
# when: days_away >= 365, not birthday
# priority: story
A year and more. You've changed, and I haven't, and the handle still fits. Fancy that. # mood: fond
-> DONE

// For a player who comes so often that the others have all been heard lately.
=== any_absence ===
# on: player.returned
# when: seconds >= 900, not dead, not new_day
# pick: one
# priority: story
Wipe your feet, you've been in the other world.
Is that you? It has your hat on.
I've ticked you in.
And here's the woodcutter, right on the line.
Come along, then, and tell me nothing about it.
Now, where had we got to? Don't tell me, I wrote it down.
-> DONE

// A short absence leaves the belly as it was, so a woodcutter who broke off hungry is reminded.
=== and_a_meal ===
# on: story.ended
# when: speaker = maud, since.player.returned < 20, hunger_pct <= 26, form = human, not dead, not asleep
# pick: one
# cooldown: 120
We broke off just short of a meal, if you remember.
You were hungry when we stopped, so shall we start with that?
Berries before business, I think.
I'd got as far as "eat something", and I stand by it.
-> DONE

=== to_a_ghost ===
# on: player.returned
# when: seconds >= 75, dead, not new_day
Hello. You're still dead, I'm afraid, but it's easily seen to.
-> DONE

=== to_a_ghost_next_day ===
# on: visit.started
# when: dead, not birthday
# priority: story
A new day, and I can see it through you. Come back to life whenever you're ready.
-> DONE

=== to_the_play ===
# on: visit.started
# when: days_away >= 3, act = 2, not dead
# cooldown: 3000
Here's our Keeper, and the play hasn't moved an inch. I had a brick against it.
-> DONE

=== to_the_last_act ===
# on: visit.started
# when: days_away >= 3, act = 3, not memory.ending, not dead
# cooldown: 3000
The last act is still there. It has waited forty years, and it didn't notice this.
-> DONE

// The spider, over five visits. These are not `story`, so that they give way to a special day.

=== spider_1 ===
# on: visit.started
# when: days_visited >= 4, not dead, minutes_played >= 10
# once
While you were out, a spider moved in between my head and my haft. Swing gently. She's just got it nice.
-> DONE

=== spider_2 ===
# on: visit.started
# when: days_visited >= 9, not dead, seen.spider_1
# once
Welcome back. My spider has rebuilt, on the same site with bigger plans. I'm calling her Mrs Webb.
-> DONE

=== spider_3 ===
# on: visit.started
# when: days_visited >= 16, not dead, seen.spider_2
# once
While you were out, Mrs Webb the spider had a gentleman for dinner. I put that badly. No, I didn't.
-> DONE

=== spider_4 ===
# on: visit.started
# when: days_visited >= 23, not dead, seen.spider_3
# once
Great news. Mrs Webb has two hundred and six little spiders, and I'm an aunt.
-> DONE

=== spider_5 ===
# on: visit.started
# when: days_visited >= 33, not dead, seen.spider_4
# once
You're back, and the spiders have gone. Each let out a thread and the wind took it, and Mrs Webb went last. # mood: sad
I counted them off. It's the right way round, people leaving because they're ready. # mood: sad
-> DONE
