// Idle talk about the player's own hour, weekday and season, and about how the valley wears that season.
INCLUDE heartwood.ink

=== small_hours ===
# on: idle
# when: real.part = small_hours, quiet_seconds >= 12
# pick: one
# priority: ambient
# cooldown: 600
What's making that noise, at your end? There's always one, after midnight.
Somewhere near you a baker has just put one foot out of bed.
Every thought is twice life size at this time of night. It's the lighting.
I used to like a town at three in the morning, with the whole street to myself.
-> DONE

=== early ===
# on: idle
# when: real.part = early, quiet_seconds >= 12
# pick: one
# priority: ambient
# cooldown: 600
All over the provinces just now, people are looking for the other sock.
The first kettle of the day has a different note, have you noticed?
I think well of anyone who's up before eight, including those who'd rather not be.
-> DONE

=== morning ===
# on: idle
# when: real.part = morning, quiet_seconds >= 12
# pick: one
# priority: ambient
# cooldown: 600
Do they still stop for something at eleven, where you are? I'd hate to think it had lapsed.
Your post would be coming about now, if I were arranging it.
One of your mornings would hold thirty of our days, and I can't think what you do with it all.
-> DONE

=== lunch ===
# on: idle
# when: real.hour >= 12, real.hour <= 13, quiet_seconds >= 12
# pick: one
# priority: ambient
# cooldown: 600
It's about lunchtime with you, so if that's a crumb, I understand.
Who first put dinner between two bits of bread? Somebody with a cue coming.
-> DONE

=== afternoon ===
# on: idle
# when: real.hour >= 14, real.hour <= 16, quiet_seconds >= 12
# pick: one
# priority: ambient
# cooldown: 600
This is the stretch of your afternoon when cats move to the other chair.
I can feel teatime coming on in the provinces, like a knee feels rain.
-> DONE

=== evening ===
# on: idle
# when: real.part = evening, quiet_seconds >= 12
# pick: one
# priority: ambient
# cooldown: 600
Can you smell anybody else's supper from where you are? It's always better than one's own.
I liked walking past houses of an evening, before they'd drawn the curtains.
All those people coming home at once, and hardly any to the wrong house.
-> DONE

=== late ===
# on: idle
# when: real.part = late, quiet_seconds >= 12
# pick: one
# priority: ambient
# cooldown: 600
They'll be going out one by one now, the windows round you.
Bolt, lamp, clock, cat: I still go through it at this time of night.
Does your building tick as it cools? All my lodgings did.
-> DONE

// The weekday.

=== monday ===
# on: idle
# when: real.weekday = monday, quiet_seconds >= 12
# priority: ambient
I've told the trees it's Monday, and they're taking it very well.
-> DONE

=== tuesday ===
# on: idle
# when: real.weekday = tuesday, quiet_seconds >= 12
# priority: ambient
If I had a shop, I'd be doing the window today. Tuesday's the day for it.
-> DONE

=== wednesday ===
# on: idle
# when: real.weekday = wednesday, quiet_seconds >= 12
# priority: ambient
Wed-nes-day. I say it that way privately, so that none of it's wasted.
-> DONE

=== thursday ===
# on: idle
# when: real.weekday = thursday, quiet_seconds >= 12
# priority: ambient
I wonder who's got all the Thursdays when we've finished with them.
-> DONE

=== friday ===
# on: idle
# when: real.weekday = friday, quiet_seconds >= 12
# priority: ambient
That crow has been looking like Friday since it got up.
-> DONE

=== saturday ===
# on: idle
# when: real.weekday = saturday, quiet_seconds >= 12
# priority: ambient
Think of all the people up ladders, this being Saturday, and the people holding them.
-> DONE

=== sunday ===
# on: idle
# when: real.weekday = sunday, quiet_seconds >= 12
# priority: ambient
How does a wood know it's Sunday? And yet listen to it.
-> DONE

// The valley in each season.

=== spring_imitation ===
# on: idle
# when: real.season = spring, not memory.ending, phase = day, quiet_seconds >= 12
# pick: one
# priority: ambient
# cooldown: 600
The blossom's very good from the front. Don't go round the side.
That's the same green as last spring, to the leaf.
A bee went into that primrose, and came out and checked the name.
Everything's in bud, and I can't help feeling it's been told to be.
-> DONE

=== spring_held_over ===
# on: idle
# when: real.season = spring, memory.ending = rewritten, phase = day, quiet_seconds >= 12
# pick: one
# priority: ambient
# cooldown: 600
There's frost on one side of that blossom, where the lodger has been admiring it.
It's nine-tenths of a spring, and I've known theatres run for years on less.
-> DONE

=== spring_true ===
# on: idle
# when: real.season = spring, memory.ending = book, phase = day, quiet_seconds >= 12
# pick: one
# priority: ambient
# cooldown: 600
The cuckoo was late this year, properly late, and I could have kissed it. # mood: pleased
There are things coming up that I never ordered.
Mud, real mud, with a smell you could stand a spoon in.
-> DONE

=== spring_yours ===
# on: idle
# when: real.season = spring, quiet_seconds >= 12
# pick: one
# priority: ambient
# cooldown: 600
What comes out first, in your spring? I'd guess something yellow.
About now I'd be wanting to turn out a cupboard, anybody's.
-> DONE

=== summer_valley ===
# on: idle
# when: real.season = summer, phase = day, not raining, quiet_seconds >= 12
# pick: one
# priority: ambient
# cooldown: 600
The trees have got so much on, this summer, I can't see who's who.
Hark at the grasshoppers, all sawing and never a log to show for it.
Warm resin is the nearest thing I have to a scent.
The grass has gone to seed, and most of it into your socks.
-> DONE

=== summer_yours ===
# on: idle
# when: real.season = summer, quiet_seconds >= 12
# pick: one
# priority: ambient
# cooldown: 600
My haft shrinks a little in summer, so tell me if I rattle.
Is there somewhere near you that people go to put their feet in?
-> DONE

=== autumn_valley ===
# on: idle
# when: real.season = autumn, phase = day, quiet_seconds >= 12
# pick: one
# priority: ambient
# cooldown: 600
Rust, mustard, marmalade, fox. I'm doing the hillside from left to right.
All these leaves coming down, and not one of them on a cue.
Go on, scuff through them, I'll look the other way.
That squirrel has buried the same nut three times, and I know the feeling.
-> DONE

=== autumn_yours ===
# on: idle
# when: real.season = autumn, quiet_seconds >= 12
# pick: one
# priority: ambient
# cooldown: 600
This is the season for finding last year's things in a coat pocket.
Do the geese go over you in autumn, or are you where they're going?
-> DONE

=== winter_valley ===
# on: idle
# when: real.season = winter, phase = day, quiet_seconds >= 12
# pick: one
# priority: ambient
# cooldown: 600
You can see how a tree's put together, in winter.
Snow makes a list of everyone who's been by, and I respect that.
The robin has blown himself up to twice the size, and thinks we can't tell.
You'd never be allowed shadows that blue in a painting of snow.
-> DONE

=== winter_night ===
# on: idle
# when: real.season = winter, phase != day, not raining, quiet_seconds >= 12
# priority: ambient
The stars get a finer edge in winter. I'd like to know who does them.
-> DONE

=== winter_yours ===
# on: idle
# when: real.season = winter, quiet_seconds >= 12
# pick: one
# priority: ambient
# cooldown: 600
Whatever anyone dares you, this winter, don't lick me.
Does your winter come white, or only grey and sideways?
-> DONE
