// Greetings for the hour where the player lives, which is not the valley's.
INCLUDE heartwood.ink

=== small_hours ===
# on: visit.started
# when: real.part = small_hours
# pick: one
It's past midnight in the provinces, so I'll keep my voice down. # voice: whisper
Who else is about at this hour? Bakers, owls, and us.
The date has only just been changed where you are, and the paint's still wet.
I shan't ask why you're up, only whether your feet are warm.
Hello, in the dead of your night. I never sleep, so it's no trouble.
Yours must be the one lit window for miles.
They call these the small hours, and I've known some enormous ones.
Come in quietly and step over the creaky bit. # voice: whisper
-> DONE

=== early ===
# on: visit.started
# when: real.part = early
# pick: one
You're up before the day has got its boots on.
Good morning, and I believe I'm the first to say so.
Has anyone told the birds that you've started without them?
Is that a pillow mark? Wear it with pride.
Before eight, by your clock, so I'll use short words.
An early call, and nobody had to bang on your door with a saucepan.
The provinces are hardly unpacked at this hour, and here you are.
You needn't speak yet. I'll do the morning until you're ready.
-> DONE

=== morning ===
# on: visit.started
# when: real.part = morning
# pick: one
Good morning to you, and to whatever's left of your breakfast.
You've brought me the good end of the day, I see.
Morning, {player}, with all of it still to play for.
It's forenoon in the provinces, a word I'm trying to keep in work.
-> DONE

=== afternoon ===
# on: visit.started
# when: real.part = afternoon
# pick: one
Good afternoon, in the proper sense, for I've checked your clock.
You've slipped out through the gap between lunch and tea.
Afternoons do sag in the middle, so come and prop yours up here.
How was the morning? One word will do, or a face.
-> DONE

=== evening ===
# on: visit.started
# when: real.part = evening
# pick: one
Good evening, and put the day down anywhere.
Evening in the provinces, and all those saucepans going at once.
This is my time of day, when people wash their necks and go out to see something.
You've a whole day's creases in you. Come and hang up.
Ah, the evening house. # mood: pleased
-> DONE

=== late ===
# on: visit.started
# when: real.part = late
# pick: one
Past ten where you are, and you've looked in on the way to bed.
The late house was always my favourite: fewer, and they listen.
Am I the last thing on today's list? It's a place of honour.
Good evening, or what's left in the bottom of it.
Yawn whenever you like, I shan't take it as a review.
You've just caught today by the coat tails.
About now somebody in the provinces is calling a cat, and the cat is listening.
It's late with you, so we'll have the lamps low and no trumpets.
-> DONE

// The hour and the weekday together.

=== monday_early ===
# on: visit.started
# when: real.weekday = monday, real.part = early
Early on a Monday, which is the very tip of the week. Mind, it's sharp.
-> DONE

=== monday_morning ===
# on: visit.started
# when: real.weekday = monday, real.part = morning
Monday morning in person, and you've walked straight past it to see me.
-> DONE

=== monday_evening ===
# on: visit.started
# when: real.weekday = monday, real.part = evening
That's Monday's back broken, and I hope you had help.
-> DONE

=== monday_small_hours ===
# on: visit.started
# when: real.weekday = monday, real.part = small_hours
You may think it's still Sunday night, and I shan't be the one to tell you.
-> DONE

=== tuesday_afternoon ===
# on: visit.started
# when: real.weekday = tuesday, real.part = afternoon
Tuesday afternoon, the quietest place in the whole week.
You could hear a stamp being licked.
-> DONE

=== tuesday_late ===
# on: visit.started
# when: real.weekday = tuesday, real.part = late
Out late on a Tuesday, whatever will people say? # mood: sly
-> DONE

=== tuesday_morning ===
# on: visit.started
# when: real.weekday = tuesday, real.part = morning
If I had a step, Tuesday morning is when I'd scrub it, so walk round.
-> DONE

=== wednesday_noon ===
# on: visit.started
# when: real.weekday = wednesday, real.hour = 12
The middle of the day, in the middle of the week.
I'd like to chalk a cross where you're standing.
-> DONE

=== wednesday_early ===
# on: visit.started
# when: real.weekday = wednesday, real.part = early
You've got to Wednesday before it's had time to put the chairs out.
-> DONE

=== wednesday_evening ===
# on: visit.started
# when: real.weekday = wednesday, real.part = evening
Wednesday evening, and the week has just gone over the top and begun to roll.
-> DONE

=== thursday_evening ===
# on: visit.started
# when: real.weekday = thursday, real.part = evening
I'm never quite easy on a Thursday evening until everybody's in.
One. There, that's everybody.
-> DONE

=== thursday_morning ===
# on: visit.started
# when: real.weekday = thursday, real.part = morning
A firm good morning to you, as I like to start a Thursday on the right foot.
-> DONE

=== thursday_late ===
# on: visit.started
# when: real.weekday = thursday, real.part = late
Thursday's nearly over and the roof has stayed on. Hello.
-> DONE

=== friday_afternoon ===
# on: visit.started
# when: real.weekday = friday, real.part = afternoon
Friday afternoon, when nothing has ever been decided by anybody.
-> DONE

=== friday_evening ===
# on: visit.started
# when: real.weekday = friday, real.part = evening
Friday night, with all the lights of the provinces to choose from, and you've picked a wood.
-> DONE

=== friday_early ===
# on: visit.started
# when: real.weekday = friday, real.part = early
Up early to get the full length out of Friday, I see.
-> DONE

=== saturday_small_hours ===
# on: visit.started
# when: real.weekday = saturday, real.part = small_hours
Friday night has run over into Saturday, and somebody ought to bring the curtain in.
-> DONE

=== saturday_early ===
# on: visit.started
# when: real.weekday = saturday, real.part = early
At this hour, on a Saturday? Either something's exciting or something wanted feeding.
-> DONE

=== saturday_morning ===
# on: visit.started
# when: real.weekday = saturday, real.part = morning
Saturday morning, still in its paper, with the string on.
-> DONE

=== saturday_evening ===
# on: visit.started
# when: real.weekday = saturday, real.part = evening
Saturday night, the big one, and I've kept you a seat on the aisle.
-> DONE

=== sunday_morning ===
# on: visit.started
# when: real.weekday = sunday, real.part = morning
Are you dressed? It's Sunday morning, so there's no wrong answer.
-> DONE

=== sunday_afternoon ===
# on: visit.started
# when: real.weekday = sunday, real.part = afternoon
A Sunday afternoon is nine hours long, I've timed it. Spend a bit here.
-> DONE

=== sunday_evening ===
# on: visit.started
# when: real.weekday = sunday, real.part = evening
Sunday evening has a particular colour, hasn't it?
It's better with two.
-> DONE
