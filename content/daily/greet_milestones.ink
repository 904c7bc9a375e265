// How long and how often the two have met, and the player's birthday.
// A span of days has a range, for a player who misses the day itself.
INCLUDE heartwood.ink

=== second_visit ===
# on: visit.started
# when: first_meeting_known, days_visited = 2, not birthday
# priority: story
# once
It's you again, and on a different day of your own calendar.
I keep track of that, by the way. Wherever you live, I call it the provinces.
-> DONE

=== third_visit ===
# on: visit.started
# when: first_meeting_known, days_visited = 3, not birthday
# priority: story
# once
Your third day here, and three is where I start ruling a column.
-> DONE

=== tenth_visit ===
# on: visit.started
# when: first_meeting_known, days_visited = 10, not birthday
# priority: story
# once
This makes ten visits, so you've run out of fingers.
From here on, leave the counting to me.
-> DONE

=== fortieth_visit ===
# on: visit.started
# when: first_meeting_known, days_visited = 40, not birthday
# priority: story
# once
Your fortieth visit, {player}.
I've had forty of something before, and I much prefer these. # mood: fond
-> DONE

=== past_a_hundred_visits ===
# on: visit.started
# when: first_meeting_known, days_visited = 101, not birthday
# priority: story
# once
A hundred visits behind you, and this one to start the next hundred.
There'd be a party on the stage for that, with warm lemonade and a speech.
Consider it spoken. # mood: fond
-> DONE

=== a_week ===
# on: visit.started
# when: first_meeting_known, days_known >= 7, days_known <= 10, not birthday
# priority: story
# once
We've now known each other a full week, by your calendar.
I had you down for four days, so I owe myself a shilling.
-> DONE

=== a_fortnight ===
# on: visit.started
# when: first_meeting_known, days_known >= 14, days_known <= 18, not birthday
# priority: story
# once
We've passed the fortnight, you and I, and I didn't get you anything.
What does one give? I believe it's string.
-> DONE

=== a_month ===
# on: visit.started
# when: first_meeting_known, days_known >= 31, days_known <= 38, not birthday
# priority: story
# once
It's a good month since you pulled me out of that stump.
The robin thinks you've always been here, and I haven't corrected him.
-> DONE

=== fifty_days ===
# on: visit.started
# when: first_meeting_known, days_known >= 50, days_known <= 58, not birthday
# priority: story
# once
Our acquaintance has turned fifty days old.
I tried to remember the clearing without you, and you kept walking in. # mood: fond
-> DONE

=== a_hundred_days ===
# on: visit.started
# when: first_meeting_known, days_known >= 100, days_known <= 114, not birthday
# priority: story
# once
The days since we met have gone into three figures, and I've had to widen the margin.
All that time, and I still couldn't tell you what you're doing with that left elbow.
-> DONE

=== half_a_year ===
# on: visit.started
# when: first_meeting_known, days_known >= 183, days_known <= 205, not birthday
# priority: story
# once
Half a year we've known each other, which puts us on the far side of the sun from where we began.
You travel well.
-> DONE

=== one_year ===
# on: visit.started
# when: anniversary = 1, first_meeting_known, not birthday
# priority: story
# once
A year ago today you took hold of me, and I said, "Cold hands."
You'd come for one season's work, I believe.
Many happy returns, {player}. I mean the returns particularly. # mood: fond
-> DONE

=== one_year_gone_by ===
# on: visit.started
# when: first_meeting_known, days_known >= 367, days_known <= 420, not seen.one_year, not birthday
# priority: story
# once
We've turned a year, you and I, and I've been keeping the toast warm.
To the woodcutter, who was only stopping for a season. # mood: fond
-> DONE

=== two_years ===
# on: visit.started
# when: anniversary = 2, first_meeting_known, not birthday
# priority: story
# once
Two years to the day since the stump.
There's a place on my haft worn to the shape of your thumb, and I wouldn't have it planed for anything. # mood: fond
-> DONE

=== more_years ===
# on: visit.started
# when: anniversary >= 3, first_meeting_known, not birthday
# pick: one
# priority: story
{Words(fact("anniversary"))} years today, and if you cut me across you'd find a ring for each. # mood: fond
It's our day again, {player}, and there are trees here that have never known the place without you. # mood: fond
Another anniversary, and by now I think we may call it a run. # mood: pleased
-> DONE

// One birthday a year, in order.

=== birthday_first ===
# on: visit.started
# when: birthday
# priority: story
# once
It's your birthday, and I've had it underlined ever since you told me.
I can't bake, wrap or clap, so I shall simply announce it.
Trees, stones, and others: {player}! # mood: pleased # sound: applause
-> DONE

=== birthday_second ===
# on: visit.started
# when: birthday, days_since.birthday_first >= 300
# priority: story
# once
Your birthday again, and this time I've prepared a song.
Here's to the day that you came on, and found your light, and stayed. # voice: sing
That's all there is. I was a year on "stayed". # mood: fond
-> DONE

=== birthday_third ===
# on: visit.started
# when: birthday, days_since.birthday_second >= 300
# priority: story
# once
Happy birthday, {player}. I've been going through your notes for something to give you.
So here's one day with no notes at all, and you may hold me however you like. # mood: fond
-> DONE

=== birthday_after ===
# on: visit.started
# when: birthday, days_since.birthday_third >= 300
# pick: one
# priority: story
Happy birthday, from the oldest thing you own. # mood: fond
I don't know the number and I shan't ask, but it suits you. Happy birthday.
Somebody had the good idea of you, and today's the day we mark it. # mood: fond
-> DONE
