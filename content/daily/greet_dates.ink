// Greetings for particular dates, and the feasts that theatre people keep.
// All of them give way to a birthday or an anniversary.
INCLUDE heartwood.ink

=== first_of_the_month ===
# on: visit.started
# when: real.day = 1, real.season_day > 1, not birthday, not anniversary
# pick: one
# priority: story
The first of the month, and not a thumbprint on it.
A new month today, so turn the calendar over and see what the picture is.
It's the first, when I carry everything forward, you included.
Have you met the new month? It arrived in the night, with no references.
Day one of the month, and I resolve to be exactly the same.
Rent day, in most lodgings. Yours is one "hello", and thank you.
I do like writing a one at the top of the sheet. Happy new month.
Somebody has wound the month up again, I heard it go.
-> DONE

=== thirty_first ===
# on: visit.started
# when: real.day = 31, not birthday, not anniversary
# pick: one
# priority: story
The thirty-first, which not every month can afford.
Last day of the month, so use up whatever's open.
I'm ruling off the month today, and you come out on the credit side. # mood: pleased
Thirty-one days, and this is the one that was down the back of the cushion.
The month closes tonight after a respectable run.
You're just in time to see the month out. Stand by the door and look sorry.
Anything you meant to do this month may be done next month, I've asked.
-> DONE

=== end_of_april ===
# on: visit.started
# when: real.month = 4, real.day = 30, not birthday, not anniversary
# priority: story
That's all the April there is, they only made thirty.
-> DONE

=== end_of_june ===
# on: visit.started
# when: real.month = 6, real.day = 30, not birthday, not anniversary
# priority: story
The last of June, and half the year gone by. Ices are on sale in the foyer.
-> DONE

=== end_of_september ===
# on: visit.started
# when: real.month = 9, real.day = 30, not birthday, not anniversary
# priority: story
September stops today. I had to say the rhyme to be sure.
-> DONE

=== end_of_november ===
# on: visit.started
# when: real.month = 11, real.day = 30, not birthday, not anniversary
# priority: story
November goes off tonight, leaving one month to carry the ending.
-> DONE

=== end_of_february ===
# on: visit.started
# when: real.month = 2, real.day = 28, not birthday, not anniversary
# priority: story
The twenty-eighth, and February is feeling about for its coat already.
-> DONE

=== leap_day ===
# on: visit.started
# when: real.month = 2, real.day = 29, not birthday, not anniversary
# priority: story
The twenty-ninth of February, and the understudy is on.
Four years it's been waiting, word-perfect, so we'll give it a good house. # mood: pleased
-> DONE

// Her feasts. Until she has admitted to the theatre, she keeps them without saying why.

=== longest_night ===
# on: visit.started
# when: real.longest_night, not memory.knows_theatre, not birthday, not anniversary
# priority: story
It's the longest night of the year, where you are.
I don't care to spend it alone, as it happens, so this is well timed.
-> DONE

=== longest_night_kept ===
# on: visit.started
# when: real.longest_night, memory.knows_theatre, not memory.ending, not birthday, not anniversary
# priority: story
The longest night, the one our play is set on.
The custom is to put a light in a window and count everybody.
You're here, so that's the counting done. # mood: fond
-> DONE

=== longest_night_after ===
# on: visit.started
# when: real.longest_night, memory.ending, not birthday, not anniversary
# priority: story
The longest night again, and do you know, it's only a night.
It has a morning on the end of it like all the others. # mood: fond
-> DONE

=== shortest_night ===
# on: visit.started
# when: real.shortest_night, not birthday, not anniversary
# priority: story
Shortest night of the year in the provinces, barely a blackout.
Whoever changes the scenery will have to run.
-> DONE

=== first_night_unexplained ===
# on: visit.started
# when: real.month = 2, real.day = 12, not memory.knows_theatre, not birthday, not anniversary
# priority: story
The twelfth of February. Kindly don't wish me luck today, or whistle.
I'll explain when I know you better.
-> DONE

=== first_night ===
# on: visit.started
# when: real.month = 2, real.day = 12, memory.knows_theatre, not birthday, not anniversary
# priority: story
The twelfth of February is First Night, when our company first opened its doors.
One door, and it came off.
We keep it by saying something dreadful to each other for luck, so I hope you fall in a pond. # mood: fond
-> DONE

=== wig_day ===
# on: visit.started
# when: real.month = 4, real.day = 27, memory.knows_theatre, not birthday, not anniversary
# priority: story
The twenty-seventh of April, the Airing of the Wig.
It was carried once round the wagons on a pole, and the youngest present gave it a name for the year.
Take your hat off for a moment, and we'll call it done.
-> DONE

=== get_out_unexplained ===
# on: visit.started
# when: real.month = 8, real.day = 18, not memory.knows_theatre, not birthday, not anniversary
# priority: story
On the eighteenth of August I once packed four wagons in forty-one minutes.
Never mind why, just look impressed.
-> DONE

=== get_out ===
# on: visit.started
# when: real.month = 8, real.day = 18, memory.knows_theatre, not birthday, not anniversary
# priority: story
The eighteenth of August, the day the get-out was done in forty-one minutes.
A whole theatre into four wagons, in the dark, and not a spoon left behind.
You observe it by putting one thing back where it belongs.
-> DONE

=== pencil_day ===
# on: visit.started
# when: real.month = 10, real.day = 16, memory.knows_theatre, not birthday, not anniversary
# priority: story
It's the sixteenth of October, the Return of the Pencils.
Once a year the company could leave them on my table, and no questions were asked.
My best year was fifty-three, and a flute.
-> DONE

=== her_birthday ===
# on: visit.started
# when: real.month = 6, real.day = 9, memory.asked_her_birthday, not birthday, not anniversary
# priority: story
The ninth of June. I said that I don't make a fuss, and I don't.
But you asked when it was, and here you are on it. # mood: fond
-> DONE

=== her_birthday_untold ===
# on: visit.started
# when: real.month = 6, real.day = 9, not memory.asked_her_birthday, not birthday, not anniversary
# priority: story
The ninth of June, a date of no importance to anyone here.
If you happened to give me a rub with your sleeve, I shouldn't read anything into it. # mood: sly
-> DONE
