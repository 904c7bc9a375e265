// Greetings for the player's season. No line names a month, as the player may live in the south.
// The valley's spring is an imitation until the Guest has gone, and only nearly right if he stays.
INCLUDE heartwood.ink

=== spring_begins ===
# on: visit.started
# when: real.season = spring, real.season_day = 1, not memory.ending, not birthday, not anniversary
# priority: story
First day of spring, it says here, and the valley has put out some green.
Be nice about it. It's done from memory.
-> DONE

=== spring_begins_held_over ===
# on: visit.started
# when: real.season = spring, real.season_day = 1, memory.ending = rewritten, not birthday, not anniversary
# priority: story
Spring starts today, so the lodger has been asked to keep to his room.
He's watching it from the window, and being very good.
-> DONE

=== spring_begins_truly ===
# on: visit.started
# when: real.season = spring, real.season_day = 1, memory.ending = book, not birthday, not anniversary
# priority: story
First day of spring, and it came on without being called.
Breathe in, would you, and tell me all of it. # mood: fond
-> DONE

=== summer_begins ===
# on: visit.started
# when: real.season = summer, real.season_day = 1, not birthday, not anniversary
# priority: story
Summer opens today, for ninety performances or so.
The same wasps have been engaged as last year.
-> DONE

=== autumn_begins ===
# on: visit.started
# when: real.season = autumn, real.season_day = 1, not birthday, not anniversary
# priority: story
It's the first of autumn, and at last people will see the point of logs.
I've been looking forward to this since the buds. # mood: pleased
-> DONE

=== winter_begins ===
# on: visit.started
# when: real.season = winter, real.season_day = 1, not birthday, not anniversary
# priority: story
Winter, as of today, and punctual as ever.
Top button, {player}. I shall be saying that until spring.
-> DONE

// The first week, the middle and the last week of each.

=== spring_young ===
# on: visit.started
# when: real.season = spring, real.season_day >= 2, real.season_day <= 9
# pick: one
Spring is only a few days old where you are. Has it got its eyes open?
This is the part of spring when everybody leaves off a vest too soon.
-> DONE

=== spring_middle ===
# on: visit.started
# when: real.season = spring, real.season_day >= 41, real.season_day <= 51
# pick: one
Halfway through your spring, and I suppose everything's shouting.
Mid-spring in the provinces, with four kinds of weather on the one bill.
-> DONE

=== spring_middle_imitation ===
# on: visit.started
# when: real.season = spring, real.season_day >= 30, real.season_day <= 60, not memory.ending
You've come from a real spring, haven't you? It's on your coat.
Stand near the primroses a moment, they might pick something up.
-> DONE

=== spring_old ===
# on: visit.started
# when: real.season = spring, real.season_day >= 84
# pick: one
The last few days of spring, and it's already being measured for summer.
Spring's packing up where you are, and leaving petals all over the dressing room.
-> DONE

=== summer_young ===
# on: visit.started
# when: real.season = summer, real.season_day >= 2, real.season_day <= 9
# pick: one
Summer's hardly begun, and there's such a lot of it still on the roll.
Have the knees come out yet, in the provinces? It's usually the first week of summer.
-> DONE

=== summer_middle ===
# on: visit.started
# when: real.season = summer, real.season_day >= 41, real.season_day <= 51
# pick: one
High summer, when even the calendar lies down after lunch.
We're in the very thick of summer, so wade in.
-> DONE

=== summer_old ===
# on: visit.started
# when: real.season = summer, real.season_day >= 84
# pick: one
Summer is taking its last calls, and it always takes one too many.
The tail of the summer, all dust and plums. Come and have some.
-> DONE

=== autumn_young ===
# on: visit.started
# when: real.season = autumn, real.season_day >= 2, real.season_day <= 9
# pick: one
Early autumn always makes me want to sharpen a pencil.
Has anyone near you said "There's a nip in it" yet? Autumn can't start properly until they do.
-> DONE

=== autumn_middle ===
# on: visit.started
# when: real.season = autumn, real.season_day >= 41, real.season_day <= 51
# pick: one
Mid-autumn, and the trees are spending everything they've got.
You've come at the exact middle of autumn, give or take a conker.
-> DONE

=== autumn_old ===
# on: visit.started
# when: real.season = autumn, real.season_day >= 84
# pick: one
Autumn's down to its last few leaves, and making them last.
The end of autumn, when somebody goes round putting dust sheets over the view.
-> DONE

=== winter_young ===
# on: visit.started
# when: real.season = winter, real.season_day >= 2, real.season_day <= 9
# pick: one
A few days into winter, and have you found the other glove?
Winter's still new enough to be a treat, so enjoy the soup.
-> DONE

=== winter_middle ===
# on: visit.started
# when: real.season = winter, real.season_day >= 41, real.season_day <= 51
# pick: one
This is the bottom of the winter, and it's all uphill to the crocuses.
Half the winter gone, and you should have half your woodpile left. That's the rule.
-> DONE

=== winter_old ===
# on: visit.started
# when: real.season = winter, real.season_day >= 84
# pick: one
Where you live, winter is looking about for his hat.
Only days of winter left, by your calendar, and I hope he goes quietly.
-> DONE

// The season and the hour together.

=== spring_early ===
# on: visit.started
# when: real.season = spring, real.part = early
Did the birds wake you? In spring they all want to go first.
-> DONE

=== spring_morning ===
# on: visit.started
# when: real.season = spring, real.part = morning
A spring morning, and I expect somebody near you is shaking a mat.
-> DONE

=== spring_afternoon ===
# on: visit.started
# when: real.season = spring, real.part = afternoon
Coat or no coat? It's the great question of a spring afternoon.
-> DONE

=== spring_evening ===
# on: visit.started
# when: real.season = spring, real.part = evening
Your evenings are being let out a little every day now, like a child's hem.
-> DONE

=== spring_late ===
# on: visit.started
# when: real.season = spring, real.part = late
Late on a spring night, with everything out there growing in the dark.
-> DONE

=== summer_small_hours ===
# on: visit.started
# when: real.season = summer, real.part = small_hours
A summer night's so short, I quite see why you'd stay up and watch it all.
-> DONE

=== summer_early ===
# on: visit.started
# when: real.season = summer, real.part = early
Early on a summer's day, before anyone's breathed it. You've got the best of the bargain.
-> DONE

=== summer_morning ===
# on: visit.started
# when: real.season = summer, real.part = morning
Good morning, and is it going to be hot, or only say so?
-> DONE

=== summer_afternoon ===
# on: visit.started
# when: real.season = summer, real.part = afternoon
Come in out of your summer afternoon and put your wrist on the flat of my head.
Cool, isn't it? It's my one accomplishment.
-> DONE

=== summer_evening ===
# on: visit.started
# when: real.season = summer, real.part = evening
These summer evenings never know how to get off.
-> DONE

=== summer_late ===
# on: visit.started
# when: real.season = summer, real.part = late
Window open, lamp on, late on a summer night: you'll be getting moths.
-> DONE

=== autumn_early ===
# on: visit.started
# when: real.season = autumn, real.part = early
You're up ahead of the autumn sun, or near it. He's started lying in.
-> DONE

=== autumn_morning ===
# on: visit.started
# when: real.season = autumn, real.part = morning
An autumn morning ought to snap like an apple. Did yours?
-> DONE

=== autumn_afternoon ===
# on: visit.started
# when: real.season = autumn, real.part = afternoon
Autumn afternoons are lit from the side, which flatters everybody.
-> DONE

=== autumn_evening ===
# on: visit.started
# when: real.season = autumn, real.part = evening
Your evenings are drawing in, so draw in with them.
-> DONE

=== autumn_late ===
# on: visit.started
# when: real.season = autumn, real.part = late
Late, and autumn, and just the night for being on the right side of a wall.
-> DONE

=== winter_small_hours ===
# on: visit.started
# when: real.season = winter, real.part = small_hours
The middle of a winter night is as far from anywhere as one can get.
I'm glad you thought of here. # mood: fond
-> DONE

=== winter_early ===
# on: visit.started
# when: real.season = winter, real.part = early
Out of a warm bed at this hour, in winter, and nobody there to give you a medal.
-> DONE

=== winter_morning ===
# on: visit.started
# when: real.season = winter, real.part = morning
Good morning, and how cold was the floor?
-> DONE

=== winter_afternoon ===
# on: visit.started
# when: real.season = winter, real.part = afternoon
They give you so little afternoon in winter, and you've brought me a piece.
-> DONE

=== winter_evening ===
# on: visit.started
# when: real.season = winter, real.part = evening
A winter evening, which is what stories were invented for.
-> DONE

=== winter_late ===
# on: visit.started
# when: real.season = winter, real.part = late
I hope there's a blanket in this, at your end, so late on a winter's night.
-> DONE
