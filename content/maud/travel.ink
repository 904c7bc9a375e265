// On the road: setting out, the going underfoot, and coming home.
INCLUDE heartwood.ink

=== first_step ===
# on: journey.started
# when: first.journey.started, form = human, not dead
# once
Oh, we're going somewhere. I'd forgotten that the view could change.
-> DONE

=== the_stage ===
# on: idle, work.finished, woke, drank
# when: not visited.stage, minutes_played >= 6, phase = day, form = human, not dead, quiet_seconds >= 12
# once
You keep looking at that roof through the trees. It's only an old stage.
Go and see, if you must. It's one step, and you'll be no use until you have.
-> DONE

=== walking ===
# on: moved
# when: form = human, not dead, place = wild
# priority: ambient
# pick: one
# cooldown: 30
Mind that root, it's been waiting for you.
Change shoulders, would you? I've seen all there is on this side.
This has the feel of a short cut, I'm sorry to say.
You walk as if you were carrying soup.
How long are you going to go on with that stone in your boot?
Somebody has been this way with four feet and no plan.
I travel facing backwards, you know, so I only ever see places once we've left them.
Duck. That was a branch, for future reference.
We've passed that rock before, or it has a brother.
There's no path, but you're being followed by one.
Your knees have asked me whether we're nearly there.
With all those burrs on you, you're sowing half the valley in the other half.
Whistle if you must, but choose a tune and stay with it.
Did you just nod to a sheep's skull?
You're wearing most of a cobweb.
-> DONE

=== walking_wary ===
# on: moved
# when: form = human, not dead, regard = wary, count.moved >= 4
# priority: ambient
# pick: one
# cooldown: 200
Do you know where you're going, or is that just your face?
I'm not a walking stick.
If we're lost, I'd like to be told.
You swing me about as if I were a dinner pail.
-> DONE

=== walking_used ===
# on: moved
# when: form = human, not dead, regard = used, quiet_seconds >= 8
# pick: one
# cooldown: 3600
I've worn a place on your shoulder.
I've started leaning left before you get to a puddle.
I can tell where we're going by how you set off.
Your stride is two inches longer than when you came.
-> DONE

=== walking_fond ===
# on: moved
# when: form = human, not dead, regard = fond
# priority: ambient
# pick: one
# cooldown: 260
Go the long way, if you like. # mood: fond
You turned so that I could see that. # mood: fond
I used to think of this as the bit between places. # mood: fond
Wherever it is, I don't mind. # mood: fond
Six hundred paces, and I've liked nearly all of them. # mood: fond
-> DONE

=== walking_theatre ===
# on: moved
# when: form = human, not dead, memory.knows_theatre, quiet_seconds >= 8
# pick: one
# cooldown: 3000
The company did twenty miles a day, and then put up a palace.
I always walked behind the last cart, picking up what fell off. Once it was a tenor.
On tour there was a hill just before every town, as if they were issued with them.
We played a barn where the cows had the better seats.
On tour you knew a place by its landlady, and this one would be Mrs Mud.
I could pack a shipwreck into two hampers.
-> DONE

=== walking_last_act ===
# on: moved
# when: form = human, not dead, act = 3, not memory.ending
# priority: ambient
# pick: one
# cooldown: 300
All the paths slope the same way lately. Have you felt it?
Frost on that side of the stones, at this hour.
Go a bit slower, would you? I'm looking at things.
I've been carried over this ground by seven people, and I never saw that tree.
-> DONE

=== at_night ===
# on: moved
# when: form = human, not dead, phase = night, quiet_seconds >= 8, place = wild
# pick: one
# cooldown: 5000
{axe == "hand":Hand out in front. The other one. I'm in that one.}
That was either a stump or something very patient.
I'm sure it's lovely here by daylight.
Feel with your toe, then commit.
-> DONE

=== at_dusk ===
# on: moved
# when: form = human, not dead, phase = dusk, quiet_seconds >= 8, place = wild
# pick: one
# cooldown: 6000
{not raining:We're walking on our own shadows' heads.}
In this light the path is the pale thing, so keep on the pale thing.
I'd like to get there while we can still see it.
-> DONE

=== laden ===
# on: moved
# when: form = human, not dead, load_pct >= 85, quiet_seconds >= 8
# pick: one
# cooldown: 6000
You clank, you creak and you list to the left.
A snail went by just now with a look of fellow feeling.
Do we need all this? Name three things in the bottom.
-> DONE

=== long_day ===
# on: moved
# when: form = human, not dead, today.moved >= 16, quiet_seconds >= 8
# pick: one
# cooldown: 9000
{Words(fact("today.moved"))} stretches of country since dawn. You were engaged as a woodcutter.
Your feet will be writing to me about this.
-> DONE

=== unprovided ===
# on: journey.started
# when: steps >= 3, food = 0, hunger_pct <= 70, form = human, not dead, quiet_seconds >= 8
# pick: one
# cooldown: 400
A long walk and no food. Pick something on the way. # mood: worried
What do you mean to eat when we get there, the view? # mood: worried
-> DONE

=== dry_start ===
# on: journey.started
# when: steps >= 3, thirst >= 55, water_here, form = human, not dead
# priority: ambient
# pick: one
# cooldown: 2400
You're leaving good water with a dry throat. Look out for a stream.
You might have had a drink before we set off. I'll say so again in a mile.
Dry already, and the whole walk to come.
-> DONE

=== late_start ===
# on: journey.started
# when: steps >= 3, phase = dusk, place != camp, form = human, not dead
# priority: ambient
# pick: one
# cooldown: 1500
At this hour? It'll be black as a boot before we're there and back.
{not raining:Setting off at sunset. It's very picturesque, and it's how people end up in bogs.}
-> DONE

=== setting_out ===
# on: journey.started
# when: steps >= 3, food >= 3, form = human, not dead
# priority: ambient
# pick: one
# cooldown: 1200
{fact("place") != "camp":An outing. I shall try to be pleasant.}
If we step out we can be tired by teatime.
I'll navigate. It's that way, where you're going.
Shoulder, please. The padded one.
-> DONE

=== new_ground ===
# on: moved
# when: first, place = wild, count.moved >= 12, form = human, not dead
# priority: ambient
# pick: one
# cooldown: 300
Wipe your feet, you haven't been here before.
That's another corner filled in on the map.
New to you. I came through once, upside down.
-> DONE

=== forest ===
# on: moved
# when: terrain = forest, place = wild, form = human, not dead
# priority: ambient
# pick: one
# cooldown: 200
Look at all these trees, just standing there.
That one. And that one. Sorry. Force of habit.
Trees always go quiet when I come in.
It's like walking on a held breath, all these needles.
Tell the trees I'm off duty.
-> DONE

=== meadow ===
# on: moved
# when: terrain = meadow, place = wild, form = human, not dead
# priority: ambient
# pick: one
# cooldown: 240
I've never known what to say to grass.
{fact("real.season") == "summer":You're yellow to the knee with pollen.}
Not a tree for yards. I feel overdressed.
{fact("real.season") == "summer":Grasshoppers, going off like small mistakes.}
-> DONE

=== hills ===
# on: moved
# when: terrain = hills, place = wild, form = human, not dead, quiet_seconds >= 8
# pick: one
# cooldown: 6700
Why is a hill always up, whichever way we come at it?
If you stop to admire the view, I shan't tell anyone it's your lungs.
-> DONE

=== mountain ===
# on: moved
# when: terrain = mountain, place = wild, form = human, not dead, quiet_seconds >= 8
# pick: one
# cooldown: 6700
Three points on the rock at all times. I don't count as one.
If you drop me here I shall be some time arriving.
The wind is getting a B flat out of my edge.
-> DONE

=== marsh ===
# on: moved
# when: terrain = marsh, place = wild, form = human, not dead, quiet_seconds >= 8
# pick: one
# cooldown: 6700
Hold me higher, please, this marsh has designs on me.
Tread on the tufts. That wasn't a tuft.
It can't decide whether to be land, and we suffer for it.
-> DONE

=== shore ===
# on: moved
# when: terrain = shore, place = wild, form = human, not dead
# priority: ambient
# pick: one
# cooldown: 240
No paddling.
Flat stones. Go on, one throw. Make sure it's a stone.
The lake keeps coming up to say something.
-> DONE

=== river ===
# on: moved
# when: terrain = river, place = wild, form = human, not dead
# priority: ambient
# pick: one
# cooldown: 240
Over your head with me, please, like a trophy.
Cold? You went up an octave.
The third stone wobbles. That was the third.
-> DONE

=== moor ===
# on: moved
# when: terrain = moor, place = wild, form = human, not dead
# priority: ambient
# pick: one
# cooldown: 240
A great deal of nothing, beautifully laid out.
You're the tallest thing for a mile. I hope it doesn't thunder.
Why does a curlew always sound as if it had just been told?
-> DONE

=== glade ===
# on: moved
# when: terrain = clearing, place = wild, form = human, not dead
# priority: ambient
# cooldown: 400
A nice little space. Forty seats, fifty with children.
-> DONE

=== on_the_bridge ===
# on: moved
# when: terrain = lake, form = human, not dead, quiet_seconds >= 8
# cooldown: 6000
Keep to the middle, and don't gesture.
-> DONE

=== thrown_back_by_water ===
# on: stumbled
# when: terrain = river, not dead
# pick: one
# cooldown: 200
The river says no. Wring yourself out and ask it again. # mood: worried
I went under. I want it known that I went under, and said nothing. # mood: worried
Face upstream and shuffle, next time, as if you were looking for a sixpence. # mood: worried
Are you all right? You've a minnow in your turn-up. # mood: worried
-> DONE

=== thrown_back_by_rock ===
# on: stumbled
# when: terrain = mountain, not dead
# pick: one
# cooldown: 200
That was the quick way down, and we were going up. # mood: worried
Test the hold first and trust it second. # mood: worried
Have you stopped sliding? Then get your breath before you try it again. # mood: worried
-> DONE

=== fear_of_water ===
# on: moved, ferried
# when: memory.fear = water, water_here, place != camp, form = human, not dead
# priority: ambient
# pick: one
# cooldown: 4000
I know you don't like the water. Look at me instead. I'm very dry. # mood: fond
Nearly past it. You're doing better than you think. # mood: fond
It's only a lot of what you drink. Keep your eyes on the land. # mood: fond
-> DONE

=== ferried ===
# on: ferried
# when: quiet_seconds >= 4
# pick: one
# cooldown: 200
Land. I wasn't worried. I always go that colour.
She rows as if she were trying not to wake it.
Not a word, the whole way over. She used to talk in her sleep.
-> DONE

=== sighted ===
# on: sighted
# when: form = human, not dead, minutes_played >= 2, quiet_seconds >= 8
# pick: one
# cooldown: 6000
There's something new on your map. Yes, I know what it is, and I shan't spoil it.
So that's still there. It has put itself on your map.
-> DONE

=== home ===
# on: arrived
# when: place = camp, form = human, not dead, quiet_seconds >= 8
# pick: one
# cooldown: 2250
Home, or at any rate the stump.
I see that nobody has tidied while we were out.
Spring, stones, trees, stump and us: all present.
Put the pack down before you grow round it.
The clearing looks smaller when we've been away.
There's my stump, and don't you dare put me in it.
Have a drink while we're here.
The robin has been using the place.
-> DONE

=== home_by_dark ===
# on: arrived
# when: place = camp, phase != day, form = human, not dead, quiet_seconds >= 8
# pick: one
# cooldown: 6000
Home, and only just, with the dark on our heels.
Another minute out in that and I'd have sent a search party, if I had one.
Your feet must live here, to find it in this light.
-> DONE

=== home_hurt ===
# on: arrived
# when: place = camp, health_pct <= 60, hunger_pct >= 25, form = human, not dead, quiet_seconds >= 8
# pick: one
# cooldown: 2400
Home. Now sit, eat, and be dull for a while. # mood: fond
Back in one piece, if we count generously. Lie down. # mood: fond
Nothing here bites. Let it all stop throbbing. # mood: fond
-> DONE

=== home_fond ===
# on: arrived
# when: place = camp, regard = fond, form = human, not dead
# priority: ambient
# cooldown: 1200
You said "home" just then, under your breath. # mood: fond
-> DONE
