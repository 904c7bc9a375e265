// Maud's answers to a good or a middling day. It may be told at any hour, and she cannot read the private line.
// A pool with more clauses is heard first, so the small ones have a cooldown to spread them out.
INCLUDE heartwood.ink

=== offered ===
# on: callback
# when: days_visited >= 4, count.day.told = 0
# once
I've ruled a page of the notebook for how your days go. The ones in the provinces.
One word does it. Or none; it's a perfectly good page as it is.
-> DONE

=== first_good ===
# on: day.told
# when: how = good, not again, days = 1
# priority: story
# once
Good. That's the first entry, and I'd have bet on middling. # mood: pleased
I keep these. You may be shown it again, when you've forgotten it.
-> DONE

=== first_middling ===
# on: day.told
# when: how = middling, not again, days = 1
# priority: story
# once
Middling. An honest start; I'd have distrusted a marvellous.
-> DONE

=== same_again ===
# on: day.told
# when: again
# pick: one
I have that already. I've gone over it, so it's blacker.
The same verdict, on appeal.
Still? Then it stands.
-> DONE

=== good ===
# on: day.told
# when: how = good, not again
# pick: one
Good. I've underlined it, and I don't underline. # mood: pleased
I thought so. You came in under the branches quite differently.
And all without me there to run it.
That's gone in ink.
Then whoever was in charge of it may stay on.
One good day, received in sound condition.
I shan't ask what was in it. I like to imagine a pie.
Don't explain it, you'll let the heat out.
So they do have them, out there. One hears rumours.
I've no notes on that. It's an odd feeling.
Well, well. # mood: pleased
I'd like to have seen that. From the back, and not in anyone's way.
It suits you. I'd get another in the same size.
I've given it the top line, where it can be seen from the door.
You said that before you'd thought about it, which is how I know.
Stand there a moment, I want to get the look of it down as well.
I had a small remark ready in case it wasn't. I'll use it on the kindling.
Did you notice at the time, or only when I asked? Either counts.
There's no column for how pleased I am, so it won't appear.
I've blotted it. That was haste.
Good. Two o's, and I've made them very round.
Then I withdraw something I said about the provinces.
I'm putting that one by, somewhere dry.
Nothing fell over, then. Or the right thing did.
You've brought some of it in on your boots. Leave it, I don't mind.
I knew a woman who'd say "good" like that about once a year. We used to gather.
That'll take some following. I pity tomorrow.
I hope it was thanked.
Is that good for there, or good by any standard? No, I'll take it as given.
I'd ring a bell, but it brings things out of the wood.
Entered. If I hum, it's the wind across the blade.
My compliments to all departments.
It's a short word to get a whole day into. You must have sat on the lid.
I've drawn a box round it so that it can't spread and get thin.
Then I needn't have fretted. Not that I did; I had the time free.
I do like an entry I can read back without my face changing.
Keep the ticket.
That's one they can't have back.
I'd have guessed, if I guessed. Your shoulders are a full inch lower.
Oh, I am glad. Strike that; put "noted". # mood: fond
You'll be unbearable now, and I shall bear it.
Good, says the woodcutter, as though they grew on bushes.
I'll tell the stump. It gets so little news.
That has improved the whole page. Even the ruling looks straighter.
No repairs wanted, then. I'll put the glue away.
I'm told they're made of much the same stuff as the others. It's all in the fit.
-> DONE

=== good_theatre ===
# on: day.told
# when: how = good, not again, memory.knows_theatre
# pick: one
# cooldown: 1500
The report will say, "Went up on time, and nobody hurt." I never gave higher.
Take the call, then. Walk on, count three, and don't wave.
We had a night like that in a corn exchange. I can still tell you what was on the floor.
A good house. Don't change anything, and don't try to do it again.
On a night like that I used to sweep the stage myself, so as not to go home.
I'd have that one pasted across the poster.
Even the man on the curtain looks up, on those. He doesn't know why.
The company would have wanted chips after a day like that.
You can hear a good one from the street, you know. The building sounds fuller.
I'd hold that over for a second week, if I had the booking of it.
-> DONE

=== good_written ===
# on: day.told
# when: how = good, not again, wrote
# pick: one
# cooldown: 1500
And a line of your own with it. I've folded that under, unread.
You've written on this one. I looked at the sky throughout.
Whatever you put, the pencil went very fast.
Good, with particulars. They're under a leaf, and I haven't hands to lift it.
I'm glad you wrote it down. It's always the small part that goes first.
I don't read your lines, but that one has a cheerful shape from behind.
-> DONE

=== good_early ===
# on: day.told
# when: how = good, not again, real.hour >= 4, real.hour <= 9
# pick: one
# cooldown: 1500
Already? It's hardly out of its wrapping.
Good so far. I've left room at the end, but not much; I don't want to encourage it.
At this hour that's either breakfast or character.
-> DONE

=== good_late ===
# on: day.told
# when: how = good, not again, real.hour >= 20
# pick: one
# cooldown: 1500
And it's too late now for anything to be done about it. Safe.
Good right to the edges, then. Take it up to bed with you.
I like a verdict at this hour. All the witnesses have been heard.
-> DONE

=== good_monday ===
# on: day.told
# when: how = good, not again, real.weekday = monday
# once
On a Monday. I'll need that countersigned.
-> DONE

=== good_wednesday ===
# on: day.told
# when: how = good, not again, real.weekday = wednesday
# once
A good Wednesday holds up the whole week, like the pole in a tent.
-> DONE

=== good_sunday ===
# on: day.told
# when: how = good, not again, real.weekday = sunday
# once
A Sunday that came off. They're harder than they look, with so little plot.
-> DONE

=== good_winter ===
# on: day.told
# when: how = good, not again, real.season = winter, days >= 8
# once
In winter, too, with so little daylight to make it out of.
-> DONE

=== good_spring ===
# on: day.told
# when: how = good, not again, real.season = spring, days >= 12
# once
The spring will take the credit. I've put it down to you.
-> DONE

=== good_summer ===
# on: day.told
# when: how = good, not again, real.season = summer, days >= 16
# once
A good one, in the large summer size. That's a quantity of good.
-> DONE

=== good_autumn ===
# on: day.told
# when: how = good, not again, real.season = autumn, days >= 20
# once
That goes in the loft with the apples, not touching.
-> DONE

=== good_after_hard ===
# on: day.told
# when: how = good, not again, from = hard
# pick: one
Good. It's on the line below the hard one, and I've left them both as they are.
Ah. There you are. # mood: fond
I'd kept the page open since the last. I'll let it shut now.
After the last one, I wrote that rather slowly, to enjoy it.
That's a different voice from last time. I know them both.
Good. I'll take the kettle off, then, or leave it on for other reasons.
-> DONE

=== good_run ===
# on: day.told
# when: how = good, not again, run >= 4
# pick: one
# cooldown: 1500
Another. I'm not counting, but the page has begun to look like wallpaper.
I could use ditto marks by now. I prefer to write it out.
If this goes on I shall have to find something else to be gloomy about.
-> DONE

=== middling ===
# on: day.told
# when: how = middling, not again
# pick: one
Middling. Most of what gets built is built on those.
I've a great respect for middling. It turns up.
Neither framed nor burnt, then.
That's the plain brown sort. It wears very well.
I can write that one without looking.
A day like a boiled potato.
So it goes in the middle of the line. I'm literal about these things.
Some of it this way, some of it that, and lunch.
You did the thing with your hand, the little see-saw. I've drawn it.
Mine too. A beetle came, and then thought better of it.
It needn't be anything, you know. It's only a day.
Noted, in the ordinary pencil.
No flowers and no letters of complaint.
I'd call that level. People pay a good deal to have things level.
It was there, you were there, and neither made a fuss.
One of those that you'd not know again in the street.
Fair to middling, or middling to fair? Never mind, it's the same road.
Thank you. I like to have the dull ones too, or the book tells lies.
That's the crumb of the loaf. There has to be something between the crusts.
I've seen it spelt with one d, by people who'd had a worse one.
It'll do to stand the others on.
Right. Nothing to carry and nothing to sweep up.
I expect there was a queue in it somewhere.
Grey, with bright intervals and a sandwich.
Then we're of one mind, the day and I.
If it were wood I'd say alder. Burns, without enthusiasm.
No need to apologise for it. You didn't order it.
I shall file it under M, which is getting fat.
That's a day doing its job and going home.
I've had whole years of those, and I'd not swap them.
You sound like a person reading out a laundry list, and finding it correct.
Down it goes. It didn't struggle.
I shan't press you for the highlights.
Lukewarm is what you bath babies in. It has its uses.
About a five, then. I don't give marks, I only think them.
It had a beginning and a middle, and I dare say it'll have the other thing.
So the provinces continue. I do like to be kept informed.
A shrug. I can't do those, so I'm always interested to see one.
Good in parts? I'd keep the parts. They come in.
That is the commonest bird there is, and I still write it down.
-> DONE

=== middling_theatre ===
# on: day.told
# when: how = middling, not again, memory.knows_theatre
# pick: one
# cooldown: 1500
Half a house, and one cough. We'd have called that a living.
Every tour had a town like that. I couldn't tell you its name, which is how I know it.
The report used to say "As rehearsed". I wrote it some two thousand times.
A second matinee of a day. All the words, in the right order.
Polite applause, and a rush for the coats.
Those were the nights I got the mending done.
No one dried and no one shone. I slept beautifully after those.
It's a front-cloth scene. It's there so that they can move the furniture behind.
-> DONE

=== middling_written ===
# on: day.told
# when: how = middling, not again, wrote
# pick: one
# cooldown: 1500
Middling, and yet there was something to write. There generally is.
Your line's gone in with it, face down.
A footnote, too. I've not looked, but it's often the best of a dull book.
I've pinned your bit to the back. It's between you and the pin.
-> DONE

=== middling_early ===
# on: day.told
# when: how = middling, not again, real.hour >= 4, real.hour <= 9
# pick: one
# cooldown: 1500
At this hour, middling is showing off.
That's the forecast, is it? I'll write it lightly.
-> DONE

=== middling_late ===
# on: day.told
# when: how = middling, not again, real.hour >= 20
# pick: one
# cooldown: 1500
Well, it's nearly used up, and you needn't have it again.
Then put it out with the milk bottles.
-> DONE

=== middling_friday ===
# on: day.told
# when: how = middling, not again, real.weekday = friday
# once
Friday promises so much, and then it's only a day with fish in it.
-> DONE

=== middling_saturday ===
# on: day.told
# when: how = middling, not again, real.weekday = saturday
# once
A middling Saturday. I'm glad; they get above themselves.
-> DONE

=== middling_after_hard ===
# on: day.told
# when: how = middling, not again, from = hard
# pick: one
Middling. After the last, I shan't make more of that than you do.
I've put it next to the hard one. They can sit together.
Level ground, then. I'll walk at your pace.
Middling will do. Middling will do very well.
-> DONE

=== middling_run ===
# on: day.told
# when: how = middling, not again, run >= 4
# pick: one
# cooldown: 1500
Another of the same. It's becoming a terrace.
That's quite a length of middling. We could make curtains.
-> DONE
