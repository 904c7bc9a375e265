// The page of Maud's notes, and what the player does on it.
INCLUDE heartwood.ink

=== struck_first ===
# on: note.struck
# when: first.note.struck
# priority: story
# once
Struck, and with a ruler. What was it? I've no idea, which is the point.
-> DONE

=== struck ===
# on: note.struck
# pick: one
Cut. The piece is better for it, they always are.
There's a gap on that page now, and I shan't go poking at it.
Forgotten. I'm told that some people do this by accident.
As you like; it's your part.
Out it goes, and I've blown away the rubbings.
-> DONE

=== birthday_today ===
# on: birthday.changed
# when: given, birthday
# priority: story
Today? And you've let me talk about wood all this while.
Happy birthday, {player}. Consider that the whole company, standing. # mood: fond # sound: applause
-> DONE

=== birthday_tomorrow ===
# on: birthday.changed
# when: given, days_to_birthday = 1
# priority: story
That's tomorrow! I've opened shows on less notice, but I was rude to everybody.
-> DONE

=== birthday_this_week ===
# on: birthday.changed
# when: given, days_to_birthday >= 2, days_to_birthday <= 13
# priority: story
{Words(fact("days_to_birthday"))} days off. That's hardly a rehearsal period, but I'll manage.
-> DONE

=== birthday_in_weeks ===
# on: birthday.changed
# when: given, days_to_birthday >= 14, days_to_birthday <= 74
# priority: story
That gives me {words(fact("days_to_birthday") / 7)} clear weeks. If I go quiet, I'm planning.
-> DONE

=== birthday_given ===
# on: birthday.changed
# when: given, days_to_birthday >= 75, days_to_birthday <= 350
# pick: one
# priority: story
Pencilled in. I shall now pretend to forget it until the morning in question.
I have the date, and several months in which to think of something with no hands.
That's the only first night on my sheet that nobody can cancel.
-> DONE

=== birthday_just_gone ===
# on: birthday.changed
# when: given, days_to_birthday >= 351
# priority: story
It's only just been, and I missed my cue. Many happy returns, from the wings.
I shan't be late for the next.
-> DONE

=== pip_birthday_today ===
# on: birthday.changed
# speaker: Pip
# when: given, birthday, memory.ending = written, here.pip
# priority: story
That's today! That's this one, that we're in! Happy birthday, {player}!
-> DONE

=== pip_birthday_given ===
# on: birthday.changed
# speaker: Pip
# when: given, days_to_birthday >= 1, memory.ending = written, here.pip
# priority: story
{fact("days_to_birthday") == 1:That's one sleep away! I don't sleep, so for me it's now!|That's {words(fact("days_to_birthday"))} sleeps away! I'm going to start being excited straight off, to get it all done.}
-> DONE

=== birthday_taken_back ===
# on: birthday.changed
# when: not given
# pick: one
Rubbed out. Half the company kept theirs a secret, and the other half had two.
Very well, you weren't born. You arrived, like the scenery.
-> DONE
