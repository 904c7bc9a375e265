// Greetings after the "written" ending: call sheets that Maud wrote ahead, guessing, and Pip's own.
// The everyday ones have three clauses each, so that sheets and Pip are drawn alike.
INCLUDE heartwood.ink

=== sheet_monday ===
# on: visit.started
# speaker: Note
# when: memory.ending = written, real.weekday = monday, axe_near
# pick: one
"Call sheet, a Monday. I do not know which, but they are much of a muchness. Begin with something small."
"Monday. I have done all of these in one night, and I can tell you it is no way to meet them."
"For a Monday on which you have already dropped something. Leave it, it has got there now."
"Monday again. I put them in at intervals of seven, and I see now that it was too often."
"Get-in day. Carry the week in a piece at a time, and do not try to see what it is yet."
-> DONE

=== sheet_tuesday ===
# on: visit.started
# speaker: Note
# when: memory.ending = written, real.weekday = tuesday, axe_near
# pick: one
"Tuesday. I am guessing drizzle, and that you have come out without anything."
"Call sheet, Tuesday. The hatchet will tell you that this is its birthday. It will tell you so every week."
"Nothing has ever been known to happen on a Tuesday, so I am fairly confident of this one: hello."
"I have had to leave this Tuesday rather plain, as we were running out of candle."
"Tuesday's call is for one woodcutter, in any condition."
"By my reckoning it is Tuesday and you have a twig in your hair. I was always too tactful to say."
-> DONE

=== sheet_wednesday ===
# on: visit.started
# speaker: Note
# when: memory.ending = written, real.weekday = wednesday, axe_near
# pick: one
"Wednesday. I picture you with one sleeve rolled up. Do the other, or tell me I am wrong."
"If it is Wednesday you have been meaning to do something since Sunday. I shall not say what, as I do not know."
"Wednesday's call: the woodcutter, and whoever the woodcutter has got talking to by now."
"Matinee day. Do everything twice, and save yourself for the second."
"The Prompter has spelt Wednesday with such a flourish that there is only room left for hello."
-> DONE

=== sheet_thursday ===
# on: visit.started
# speaker: Note
# when: memory.ending = written, real.weekday = thursday, axe_near
# pick: one
"Thursday. I never cared for them, so you may have mine as well."
"Call sheet for a Thursday on which nothing whatever goes wrong. I have always wanted to issue one."
"It is Thursday and you have had your hair cut. One of these weeks I shall be right, and think how you will jump."
"Look up, it is Thursday. Is everything still tied on? Then good day to you."
"I have now written so many Thursdays that I am nearly cured of them."
-> DONE

=== sheet_friday ===
# on: visit.started
# speaker: Note
# when: memory.ending = written, real.weekday = friday, axe_near
# pick: one
"Friday. Wages are in the usual place, which is to say, well done."
"By Friday you will have something to tell me. Go ahead, I have left a margin."
"Friday. The Prompter is flagging, so I shall only say that you have got through another, and I knew you would."
"Friday, and the toffee tin is under the stump. Pay the hatchet first, it has nothing to spend it on."
"There is a particular way that you put your pack down on a Friday. I have been doing it for the Prompter."
-> DONE

=== sheet_saturday ===
# on: visit.started
# speaker: Note
# when: memory.ending = written, real.weekday = saturday, axe_near
# pick: one
"Saturday. I have you down as cheerful. If not, treat it as a stage direction."
"Call sheet, Saturday: one woodcutter, to be seen out of doors, eating something from a bag."
"I am writing this Saturday in the middle of a wet night, and it has quite cheered me up. Have a good one."
"Full house today, I should think. One, but full."
"If this is the Saturday on which you meant to clear out the chest, I release you."
-> DONE

=== sheet_sunday ===
# on: visit.started
# speaker: Note
# when: memory.ending = written, real.weekday = sunday, axe_near
# pick: one
"Sunday. No call. I only wrote it so that there would be one."
"For a Sunday, about the time when it goes flat. Put the kettle on and it will pass."
"Sunday. I am resting too, I expect, on a milestone, with my boots off. Think of that: boots."
"Travelling day. If you see a cart, wave; it is the custom, and it might be somebody I owe."
"I have put nothing down for this Sunday but your name, and it looks very well by itself."
-> DONE

=== sheet_small_hours ===
# on: visit.started
# speaker: Note
# when: memory.ending = written, real.part = small_hours, axe_near
# pick: one
"For the middle of the night. This is when I wrote most of them, so we are up together."
"If it is past midnight, nothing you think of now is accurate. Hello, all the same."
-> DONE

=== sheet_early ===
# on: visit.started
# speaker: Note
# when: memory.ending = written, real.part = early, axe_near
# pick: one
"For an early start. I did not expect to need this one, and I am delighted to be surprised."
"Before eight in the morning! Prompter, underline that, with some respect."
"You are up before the note was expecting you. Give it a moment to find its slippers."
-> DONE

=== sheet_morning ===
# on: visit.started
# speaker: Note
# when: memory.ending = written, real.part = morning, axe_near
# pick: one
"Good morning. I had a great many of those left over, and it seemed a pity to take them with me."
"Morning call. I am assuming that you are dressed."
"A morning one. By now I would have said three things, so take a minute and feel got at."
"Good morning, in pencil, in case it turns out otherwise."
-> DONE

=== sheet_afternoon ===
# on: visit.started
# speaker: Note
# when: memory.ending = written, real.part = afternoon, axe_near
# pick: one
"An afternoon one. The light will be coming from your left, unless you are facing the other way."
"Good afternoon. There is a crumb on you. There always was, by this time."
"For the afternoon, when you used to go quiet and I used to pretend that it was concentration."
"It is after lunch. I put that as a statement, and I trust that you can make it one."
-> DONE

=== sheet_evening ===
# on: visit.started
# speaker: Note
# when: memory.ending = written, real.part = evening, axe_near
# pick: one
"Evening. Somewhere a curtain is going up, and neither of us has to do anything about it."
"For an evening when you come in tired. I have made the words short. Sit."
"About now I would be knocking on doors. Consider yours knocked on."
"Good evening. Tell the hatchet about your day, and leave gaps, and I shall be in those."
-> DONE

=== sheet_late ===
# on: visit.started
# speaker: Note
# when: memory.ending = written, real.part = late, axe_near
# pick: one
"Late call. Read this one quietly, the others are asleep."
"So you have looked in last thing. I used to do that to you."
"So late, and you still came round by the stage door. Come in, mind the bucket."
-> DONE

=== sheet_spring ===
# on: visit.started
# speaker: Note
# when: memory.ending = written, real.season = spring, real.season_day <= 6, not birthday, not anniversary
# priority: story
# once
"For the start of spring. If you are reading this, I got him off on time."
"I have not seen a proper one for forty years, so I cannot tell you what to look for. All of it, I should think."
-> DONE

=== sheet_summer ===
# on: visit.started
# speaker: Note
# when: memory.ending = written, real.season = summer, real.season_day <= 6, not birthday, not anniversary
# priority: story
# once
"Summer. We shall be at the far end of the round by now, and I am as far from you as I get."
"From here on, every step is on the way back. Wear a hat."
-> DONE

=== sheet_autumn ===
# on: visit.started
# speaker: Note
# when: memory.ending = written, real.season = autumn, real.season_day <= 6, not birthday, not anniversary
# priority: story
# once
"Autumn. This is your three-month call. Wood in, apples up, and find the other glove."
-> DONE

=== sheet_winter ===
# on: visit.started
# speaker: Note
# when: memory.ending = written, real.season = winter, real.season_day <= 6, not birthday, not anniversary
# priority: story
# once
"Winter. I shall be working, and cannot stop, and you are not to stand about in the cold on the chance."
"But you might leave the curtain open an inch."
-> DONE

=== sheet_longest_night ===
# on: visit.started
# speaker: Note
# when: memory.ending = written, real.longest_night, not birthday, not anniversary
# priority: story
"The longest night. It is my busiest, so I am getting this in early."
"If anybody knocks, it will only be a neighbour. Let them in."
-> DONE

=== sheet_shortest_night ===
# on: visit.started
# speaker: Note
# when: memory.ending = written, real.shortest_night, not birthday, not anniversary
# priority: story
"The shortest night. He and I have it off. I am going to try to teach him cribbage."
-> DONE

=== sheet_her_birthday ===
# on: visit.started
# speaker: Note
# when: memory.ending = written, real.month = 6, real.day = 9, not birthday, not anniversary
# priority: story
"The ninth of June. I shall be a year older today, for the first time in some while. Have a bun about it."
-> DONE

=== sheet_new_month ===
# on: visit.started
# speaker: Note
# when: memory.ending = written, real.day = 1, real.season_day > 1, not birthday, not anniversary
# priority: story
# pick: one
"The first of the month. I wonder what you look like by now."
"A new month, and one I have never seen. Tell the hatchet what it is called."
"Another month. I had the Prompter count them out like spoons, and there are plenty."
"It is the first, so turn the mattress and measure Tam."
"A fresh month, with the creases still in. Do not save it for best."
-> DONE

=== sheet_birthday ===
# on: visit.started
# speaker: Note
# when: memory.ending = written, birthday
# priority: story
# once
"Your birthday. I did not know the day when I wrote this, or I did and am being discreet."
"You are older, and I arranged that for everybody at some trouble, so kindly enjoy it."
"Many happy returns, {player}. I have had the Prompter draw a cake."
-> DONE

=== pip_birthday ===
# on: visit.started
# speaker: Pip
# when: memory.ending = written, here.pip, birthday, days_since.sheet_birthday >= 300
# priority: story
It's your birthday! It's the first time you've ever been this old, and I was here for it!
-> DONE

=== sheet_anniversary ===
# on: visit.started
# speaker: Note
# when: memory.ending = written, anniversary >= 1, first_meeting_known, not birthday
# priority: story
# pick: one
"On this day you pulled an axe out of a stump, without asking whose it was. I have never been so glad of bad manners."
"Our anniversary. I have gone through it again, and there is nothing I would cut."
"Another year since the stump. You will have known the hatchet longer than me, soon. Good."
-> DONE

=== sheet_week_away ===
# on: visit.started
# speaker: Note
# when: memory.ending = written, days_away >= 7, days_away < 30, not birthday, not anniversary
# priority: story
# pick: one
"For when you have been gone a week or more. I hoped that you would need this one. It means you have been busy living."
"You have been off somewhere. Splendid. So have I."
"This has been under a stone for some days and will be damp. The welcome is unaffected."
-> DONE

=== sheet_long_away ===
# on: visit.started
# speaker: Note
# when: memory.ending = written, days_away >= 30, not birthday, not anniversary
# priority: story
"For after a long time. You may have forgotten where things are, and even a little what I was like."
"That is in order. The water is downhill, the hatchet is pleased to see you, and I was wonderful."
-> DONE

=== pip_few_days ===
# on: visit.started
# speaker: Pip
# when: memory.ending = written, here.pip, days_away >= 3, days_away < 7
# pick: one
You've been in the provinces! You've got some on you!
Oh, it's you! I've been saying that to a stump for practice, and it's so much better with you in it!
You're back, and I've had time to get right round the other side of this log!
-> DONE

=== pip_copying ===
# on: visit.started
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_stage = copying
# pick: one
You're late! Or early! I haven't got the sheet the right way up!
Ah. There you are. That was me being calm, HELLO!
Good day. Name? I know, I just like it when you say it.
The management welcomes you! The management's been up for hours!
Sign in, please! Anywhere! On me, if you like!
-> DONE

=== pip_low ===
# on: visit.started
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_stage = doubting
# pick: one
Hello. That's my own one, it isn't very polished.
I heard your boots, and everything went up a bit.
I didn't prepare anything today. I'm just glad.
There's a call sheet for you somewhere, but can I say it first? Hello.
It's been one of those long mornings with nobody in. Come and be in it.
Oh, good. I'd got to the end of all my thoughts.
-> DONE

=== pip_looking ===
# on: visit.started
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_stage = looking
# pick: one
Quick, come here, no, slowly, you'll frighten it. Oh well. Hello!
Four things have happened and you're the best one!
Stop there, with the light like that. That's going on the list.
You've never been here today before!
Don't tread on that, it's new! Or that! Hello! Or that!
I've been keeping a dewdrop for you, but you'll have to imagine it.
-> DONE

=== pip_own ===
# on: visit.started
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_stage = own
# pick: one
Look who it is. That's my whole job, and it's my favourite time I do it.
Hello, {player}. Come and see what the place has been up to.
I knew it was you from three trees off. You walk like someone carrying soup.
Here's my friend. I was just telling a snail about you, and we'd got as far as the boots.
Good, now there's somebody to nudge.
Come and sit on the warm bit, I've been lying on it for you.
You've brought a different face from last time. I like them all, I'm getting the set.
Everything's a day older, including us. Isn't it going well?
There you are! I'd just got to the part of the day where you go.
I heard a twig break, and I thought, I know that twig-breaker.
Hello! Nothing's happened yet, I asked it to wait.
You're the first thing I've seen today that I was hoping for on purpose.
Come in, come in, it's all outdoors!
I've had a thought since you were last here, and I've kept it the right way up.
-> DONE
