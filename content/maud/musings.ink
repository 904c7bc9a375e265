// Idle talk: what she says when nothing has happened for a while.
INCLUDE heartwood.ink

=== nudge ===
# on: idle
# when: count.work.finished.chop = 0, axe = hand, minutes_played < 10
# pick: one
# cooldown: 25
The tree. The tall brown thing. Chop it.
I don't go by myself, you know. You have to swing.
Any of them will do. They're all trees.
-> DONE

=== anything ===
# on: idle
# when: minutes_played >= 2, quiet_seconds >= 12, form = human, not dead
# pick: one
# cooldown: 150
{not busy:Is this a rest, or have you stopped?}
I still think about an itch I had once, and where it was.
Listen. No, it's stopped. It was a sort of tick.
What do you suppose moss wants?
Somebody ought to sweep this valley.
Would you put that collar either up or down?
I've been an axe longer than some people have been anything.
Say what you like about stones, they're where you left them.
Your nose whistles when you're thinking, so I get a good deal of peace.
I wouldn't say no to a sharpen, if anybody were to ask.
Do you ever feel that the trees have only just stopped talking?
Things to do: wood, water, dinner, that button.
I should like, once, to sneeze.
Which way's north? Wrong. But said with conviction.
{not busy:If you're going to stand about, be of use and stand on that nettle.}
Your ears are as good as a weathercock, going red when the wind's in the east.
If I could have anything, I'd have six pockets.
Have you ever known anybody finish a bar of soap?
-> DONE

=== daylight ===
# on: idle
# when: phase = day, not raining, minutes_played >= 3, quiet_seconds >= 12
# pick: one
# cooldown: 3000
That cloud has been trying to be a pig for ten minutes.
There's a leaf up there going round and round on nothing.
{fact("real.season") != "winter":A bee has mistaken my binding for a poppy. We're both being very good about it.}
{fact("real.season") != "winter":Where do flies go, with such confidence?}
The grass is getting up again where you stood.
{fact("real.season") != "winter":I do admire an ant, for organisation.}
-> DONE

=== wary ===
# on: idle
# when: regard = wary, minutes_played >= 2, form = human, not dead
# priority: ambient
# pick: one
# cooldown: 100
How long did you say you were staying?
You needn't keep glancing at me. I'll say if I'm going to say something.
Have you done this sort of work before? Has anybody seen you?
People think I'm unfriendly, but it's only that I'm shaped like a wedge.
You're taking this very calmly. Is it courage, or hasn't it gone in?
Don't bother making friends with me. Just keep me dry.
One season, they always say.
No, there's nobody in the tree doing the voice.
-> DONE

=== used ===
# on: idle, sat_down, work.finished
# when: regard = used, form = human, not dead
# priority: ambient
# pick: one
# cooldown: 300
I know what that sigh means. It's the other one I can't place.
I could pick you out of a crowd by the way you stand on one leg.
I was going to tell you something, but you'll only agree.
It occurs to me that I haven't been dropped on a rock for ages.
Do you know, I've never asked if you take sugar.
You've picked up one of my "hm"s. I'd like it back by evening.
We'd be quicker if I didn't comment. I've looked into it, and it's not worth it.
I've been following that loose patch on your knee like a serial.
I expect you think I don't notice when you've washed.
Rub your thumb along there again. There was a bit of resin. Yes.
-> DONE

=== fond ===
# on: idle, sat_down, work.finished
# when: regard = fond, form = human, not dead
# priority: ambient
# pick: one
# cooldown: 300
Stay like that a moment. Nothing's wrong. # mood: fond
I had a worry just now, and when I went to look at it, it had gone. # mood: fond
If anybody asks, I'm very hard to work for. # mood: fond
I expect that grey hair of yours is my doing. # mood: fond
Feeling your pulse all day is like living over a clockmaker's. # mood: fond
Are you warm enough? Only say. # mood: fond
There's nothing on the list. I've turned it over to be sure. # mood: fond
I thought the stump was peace and quiet. It was only quiet. # mood: fond
When you're old, I want you to be insufferable about all this. # mood: fond
I'd have given you a job, you know. Something with ropes. # mood: fond
{player}. No, nothing. I was keeping it in practice. # mood: fond
-> DONE

=== morning ===
# on: idle, moved
# when: phase = day, time_of_day < 90, day >= 2, form = human, not dead, since.story.ended.cutscene > 120, since.story.ended.conversation > 90
# priority: ambient
# pick: one
# cooldown: 400
The mist is going up through the trees like somebody looking for a hat.
{not raining:The cobwebs will be so embarrassed, all showing in the dew like that.}
What's the plan? I have one, if you haven't.
I like this hour, before anything has gone wrong in it.
{fact("real.season") != "summer":Your breath's smoking. I used to like doing that.}
-> DONE

=== noon ===
# on: idle
# when: phase = day, time_of_day >= 120, time_of_day < 220, not raining, form = human, not dead
# priority: ambient
# pick: one
# cooldown: 400
It must be noon, as you're standing on your whole shadow.
{fact("real.season") == "summer":You could do an egg on my head in this sun, slowly.}
{fact("real.season") != "winter":Even the flies have sat down.}
Turn me a little. I can put a spot of sun on that beech. There.
-> DONE

=== afternoon ===
# on: idle
# when: phase = day, time_of_day >= 230, quiet_seconds >= 12
# pick: one
# cooldown: 6000
{not raining:It's got to that yellow part of the day.}
If there's anything you wanted daylight for, there's about a minute of it.
Somewhere, somebody is putting a kettle on. I always know.
-> DONE

=== evening ===
# on: idle, moved
# when: phase = dusk, not raining, form = human, not dead
# priority: ambient
# pick: one
# cooldown: 200
The trees are going flat. By night they'll be cut out of paper.
One star. Don't point, it'll only go in.
That blackbird says the same thing every night, and I always think he's got a point.
It smells of cold stones and somebody's smoke.
-> DONE

=== fireside ===
# on: idle, sat_down, fire.tended
# when: phase != day, fire_lit, form = human, not dead
# priority: ambient
# pick: one
# cooldown: 130
There's a little town in the embers, and there goes the town hall.
Your front's done. Turn over.
A log has just settled, like an aunt.
Put your socks nearer. Not that near.
Your shadow's twelve feet tall and scratching its ear.
I could look at this for years. I've had practice at looking at less.
{company == 0:There's room on the other side for somebody. I always leave it.}
A moth. Oh, don't. Oh, good, it's thought again.
-> DONE

=== small_hours ===
# on: idle
# when: phase = night, quiet_seconds >= 12, form = human, not dead
# pick: one
# cooldown: 4500
Are you awake? You're standing up, but that's no guide.
Something just coughed. Let's say it was a sheep.
This is when I do the worrying, so as to have the day free.
The stream's louder at night. It thinks it's alone.
-> DONE

=== at_camp ===
# on: idle, arrived
# when: place = camp, day >= 2, form = human, not dead
# priority: ambient
# pick: one
# cooldown: 260
I try not to take it as a hint that the stump is exactly my shape.
A line for the washing would go from there to there.
I know this clearing as you know the roof of your mouth.
The spring has a hiccup every ninth gurgle. Now you'll hear it too.
That path from the fire to the berries is the story of your life.
This clearing could do with a doormat.
-> DONE

=== with_wood ===
# on: idle
# when: has.WOOD >= 10, count.building.constructed = 0, day >= 2, quiet_seconds >= 12
# pick: one
# cooldown: 6000
You've {words(fact("has.WOOD"))} logs there. Eight make a chest, and twelve most of a roof.
Wood can be made into things. Spoons, sheds. I only pass it on.
-> DONE

=== with_berries ===
# on: idle
# when: has.BERRY >= 3, fire_lit, count.crafted.meal = 0, day >= 2, quiet_seconds >= 12
# once
Three berries and that fire would make jam, and jam goes further.
-> DONE

=== stay_at_home ===
# on: idle
# when: since.moved > 900, minutes_played >= 16, place = camp, since.player.returned > 900, quiet_seconds >= 12
# pick: one
# cooldown: 6000
There's a whole valley out there. I've seen it go by.
You're putting down roots, and you know what I do about those.
-> DONE

=== no_trees_lately ===
# on: idle
# when: since.work.finished.chop > 700, count.work.finished.chop >= 3, axe = hand, since.player.returned > 900, quiet_seconds >= 12
# pick: one
# cooldown: 4000
I dreamt of an elm. Well, I thought hard about one.
That tree is looking at us as if we'd retired.
I'm a felling axe. I say it over sometimes, so as not to lose it.
-> DONE

=== the_tall_man ===
# on: idle
# when: act = 1, seen.prompter.supper, phase = day, quiet_seconds >= 12
# once
If you see a tall shadow with nobody on the end of it, just nod.
-> DONE

=== hints ===
# on: idle
# when: act = 1, not memory.knows_theatre, minutes_played >= 3, quiet_seconds >= 12
# pick: one
# cooldown: 6700
Move a little upstage. Uphill. I said uphill.
That light's coming from quite the wrong side. Never mind how I know.
I wasn't always in forestry.
-> DONE

=== theatre ===
# on: idle, moved, fire.tended
# when: memory.knows_theatre, form = human, not dead
# priority: ambient
# pick: one
# cooldown: 240
I could tell how full a theatre was from the sound of the coats coming off.
We had a sword that bent and a loaf that didn't. Twice they got changed over.
An actor is somebody who can remember four hundred lines and not which door.
I wore black for twenty years, and people thought I'd had a sorrow. It was so as not to show.
I wonder what became of the moon we kept in the second wagon.
We had a real horse once. Once.
I can still do all the cues for the pirate one. Lightning, parrot, lightning, blackout, parrot.
The audience think it's the people talking. It's the doors. Get the doors right.
Somebody always lost a shoe. Comedy, tragedy, always a shoe.
I ran that company with a pencil and a look, and I do miss the pencil.
You can mend nearly anything with a hairpin, including a marriage, for the length of a run.
The mayor came round afterwards, at one place, and asked if the dead ones were all right.
Our throne was also the bath.
I've swept up after four hundred battles and found the same button every time.
Nobody thanks you for the thing that didn't fall down.
-> DONE

=== second_act ===
# on: idle, moved
# when: act = 2, form = human, not dead
# priority: ambient
# pick: one
# cooldown: 500
I keep running the next scene in my head and stopping before the end.
We're under-rehearsed, under-cast and open to the sky. I've not been so happy in years.
Have you been over your lines? The apron can't do it all.
It's odd to hear the words again. I thought I'd worn them out, thinking.
The others are walking differently. Have you seen? As if there were somewhere to be.
Spring does come here, but it never takes its coat off.
Don't feel you have to hurry the play on my account.
-> DONE

=== the_six ===
# on: idle, work.finished
# when: memory.knows_six, form = human, not dead
# priority: ambient
# pick: one
# cooldown: 1200
Seven of you, and every one has held me in a different wrong place.
I sometimes start to call you by another name. I get as far as the breath.
None of the others did that with their eyebrow.
-> DONE

=== of_jory ===
# on: idle, moved
# when: memory.knows_jory, form = human, not dead, since.story.ended.conversation > 200
# priority: ambient
# once
Jory once said "Nice day" without being asked. I thought he was dying.
-> DONE

=== of_fitch ===
# on: idle, moved
# when: memory.knows_fitch, form = human, not dead, since.story.ended.conversation > 200
# priority: ambient
# once
I hope Fitch went into something quiet. Cheese, perhaps.
-> DONE

=== of_hanne ===
# on: idle, moved
# when: memory.knows_hanne, form = human, not dead, since.story.ended.conversation > 200
# priority: ambient
# once
Five children, all singing just under the note. It must be like living in a hive.
-> DONE

=== of_marl ===
# on: idle, moved
# when: memory.knows_marl, form = human, not dead, since.story.ended.conversation > 200
# priority: ambient
# once
Marl kept pips in every pocket. There's a tree at each place he ever sat down.
-> DONE

=== of_sabe ===
# on: idle, moved
# when: memory.letter_to_sabe, form = human, not dead, since.story.ended.conversation > 200, not seen.talk_come_back.letter_from_sabe
# priority: ambient
# once
How long does a tinker take, would you say? I'm not fretting. I'm scheduling.
-> DONE

=== of_col ===
# on: idle, moved
# when: memory.knows_col, form = human, not dead, since.story.ended.conversation > 200
# priority: ambient
# once
It'll be warm where Col is. He never would wear a vest.
-> DONE

=== last_act ===
# on: idle, arrived, work.finished
# when: act = 3, not memory.ending, form = human, not dead
# priority: ambient
# pick: one
# cooldown: 200
It was just this still on the afternoon before we opened.
That robin has fluffed up to twice his size, as if he knew something.
I've been making a few notes. For no reason. For the file.
Do you know how to sharpen me? Show me. No, away from you.
{fact("real.season") != "winter":Ice on the puddles, and it's not the month for it. It's not been any month for some time.}
I used to want the interval to go on for ever. One should be careful.
You could just live here, you know. People have. I'm not advising it.
There's a thing actors do before the last act. They go and stand by themselves and look at a bucket.
I'm quite all right. I'm saying so in case you were about to ask, and I had to answer.
-> DONE

=== after_the_rope ===
# on: idle, moved
# when: memory.knows_rope, not memory.ending, form = human, not dead, since.story.ended.conversation > 60
# priority: ambient
# pick: one
# cooldown: 300
You're holding me just the same as before. I wondered if you would.
I'd only bought that rope the same month, you know.
That nick in my edge is where I met the stage. You can stop being tactful about it.
-> DONE

=== after_the_door ===
# on: idle, moved
# when: memory.knows_door, not memory.ending, form = human, not dead, since.story.ended.conversation > 40
# priority: ambient
# pick: one
# cooldown: 120
Don't carry me as if I were eggs. I'm still an axe. # mood: sad
I wonder if it's heavy, the lantern. It never looked it. # mood: sad
Whichever way it goes, air your blanket. # mood: sad
Let's have an ordinary hour. I'd like one to look at. # mood: sad
-> DONE

// What the woodcutter has told her comes back.

=== came_for_wages ===
# on: idle, work.finished
# when: memory.came_for = wages, minutes_played >= 16, form = human, not dead
# priority: ambient
# once
At a penny a tree you'd have {words(fact("count.work.finished.chop"))} pence by now. If there were a penny.
-> DONE

=== came_for_quiet ===
# on: idle, work.finished
# when: memory.came_for = quiet, minutes_played >= 16, form = human, not dead
# priority: ambient
# once
You told me you came for quiet, so here's some. # wait: 4
That's all I had.
-> DONE

=== came_by_mistake ===
# on: idle, moved
# when: memory.came_for = lost, minutes_played >= 16, form = human, not dead
# priority: ambient
# once
I've been thinking about your wrong turning. I'd like to find it and put up a small plaque.
-> DONE

=== home_sea ===
# on: idle, moved
# when: memory.home = sea, minutes_played >= 40, form = human, not dead, quiet_seconds >= 12
# once
Shut your eyes and listen to the firs. Is it anything like your sea? People say so.
-> DONE

=== home_town ===
# on: idle, moved
# when: memory.home = town, minutes_played >= 40, form = human, not dead, quiet_seconds >= 12
# once
Did it have a bell, your shop? You look up whenever anything tinkles.
-> DONE

=== home_hills ===
# on: idle, moved
# when: memory.home = hills, minutes_played >= 40, form = human, not dead, quiet_seconds >= 12
# once
Coming from where you do, I suppose you'd call these hills "a bit of a slope".
-> DONE

=== sister ===
# on: idle, moved
# when: memory.left_behind = sister, minutes_played >= 64, form = human, not dead
# priority: ambient
# once
Which pair of your sister's socks is that? I make it the second, and I make it a long time.
-> DONE

=== dog ===
# on: idle, moved
# when: memory.left_behind = dog, minutes_played >= 64, form = human, not dead
# priority: ambient
# once
You picked up a stick just now and looked round for somebody to throw it for.
-> DONE

=== next_of_kin ===
# on: idle, moved
# when: memory.left_behind = nobody, minutes_played >= 64, form = human, not dead
# priority: ambient
# once
Speaking as your next of kin, do your coat up. # mood: fond
-> DONE

=== not_forgotten ===
# on: idle, moved, woke
# when: memory.fear = forgotten, minutes_played >= 72, form = human, not dead, not asleep
# priority: ambient
# pick: one
# cooldown: 2400
You're here. I've noticed. That's all, it's just a service I provide. # mood: fond
If you went behind that tree, I'd notice. If you thought about it, I'd notice. # mood: fond
-> DONE

=== the_song ===
# on: idle, work.finished
# when: memory.sings, minutes_played >= 88, form = human, not dead
# priority: ambient
# once
"One more log, and one more light..." # voice: sing
It's your fault. It's been going round since you sang it.
-> DONE

=== the_house ===
# on: idle, building.progressed
# when: memory.wish = house, form = human, not dead
# priority: ambient
# once
I've been thinking about your house. I've moved the stairs.
-> DONE

=== the_road ===
# on: idle, moved
# when: memory.wish = road, form = human, not dead, quiet_seconds >= 12
# once
When you do go down that road, take the left fork. The right is only turnips.
-> DONE

=== more_of_this ===
# on: idle
# when: memory.wish = this, quiet_seconds >= 12
# once
Well, here's some more of this. Is it what you had in mind? # mood: fond
-> DONE

=== stubborn ===
# on: hunger.falling
# when: memory.stubborn, level = hungry, form = human, not dead, not asleep
# once
"I'll eat when I'm hungry," you said. This is that.
-> DONE

=== asks_for_sugar ===
# on: performance.finished
# when: memory.notes = sugared, kind = monologue, performer = woodcutter
# once
With sugar, as requested: the parts I could hear were a joy.
-> DONE

=== favourite_beaver ===
# on: form.changed
# when: to = beaver, memory.favourite_beast = beaver, memory.ending != book, not dead
# priority: urgent
# once
You're the favourite, Edwin. Don't go and build something about it. # voice: warning
-> DONE

=== favourite_moose ===
# on: form.changed
# when: to = moose, memory.favourite_beast = moose, memory.ending != book, not dead
# priority: urgent
# once
The woodcutter likes you best, Constance. Yes, I know you know. # voice: warning
-> DONE

=== favourite_goose ===
# on: form.changed
# when: to = goose, memory.favourite_beast = goose, memory.ending != book, not dead
# priority: urgent
# once
Your favourite. Go on, then. Once round, and back to me. # voice: warning
-> DONE

=== favourite_self ===
# on: form.changed
# when: to = human, memory.favourite_beast = none, not dead
# once
And here's your favourite again. The one with the hat. # mood: fond
-> DONE
