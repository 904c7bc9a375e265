// Closing thoughts that read from the call sheet, and so trail only what will come.
// Each is said once, and `days_known` spreads them over the year.
INCLUDE heartwood.ink

=== maud_first_sheet ===
# on: visit.closing
# when: companion = maud, days_known >= 6, days_to_call = 1, not dead
# once
I have started a call sheet, since things will keep happening to us. Tomorrow it says, "{fact("next_call")}" Off you go.
-> DONE

=== maud_pencil ===
# on: visit.closing
# when: companion = maud, days_known >= 14, days_to_call >= 2, days_to_call <= 7, not dead
# once
That's today. In {words(days_to_call)} days I have, "{fact("next_call")}" It's in pencil, but I pressed hard.
-> DONE

=== maud_no_peeping ===
# on: visit.closing
# when: companion = maud, days_known >= 30, days_to_call = 1, not dead
# once
"{fact("next_call")}" That is tomorrow's, so put it down and go home.
-> DONE

=== maud_gap ===
# on: visit.closing
# when: companion = maud, days_known >= 50, days_to_call >= 2, days_to_call <= 7, not dead
# once
We've done. The next entry is {words(days_to_call)} days off, and reads, "{fact("next_call")}" I shall spend the interval underlining it.
-> DONE

=== maud_boots ===
# on: visit.closing
# when: companion = maud, days_known >= 70, days_to_call = 1, not dead
# once
Tomorrow's call, and then you may take your boots off. "{fact("next_call")}"
-> DONE

=== maud_my_writing ===
# on: visit.closing
# when: companion = maud, days_known >= 95, days_to_call >= 2, days_to_call <= 7, not dead
# once
Before you go, can you read my writing? "{fact("next_call")}" Yes, I thought so. {Words(days_to_call)} days.
-> DONE

=== maud_bad_luck ===
# on: visit.closing
# when: companion = maud, days_known >= 120, days_to_call = 1, not dead
# once
"{fact("next_call")}" Tomorrow. I say nothing about how it will go; I once called a matinee promising.
-> DONE

=== maud_knot ===
# on: visit.closing
# when: companion = maud, days_known >= 145, days_to_call >= 2, days_to_call <= 7, not dead
# once
Tie a knot in something. "{fact("next_call")}" That's in {words(days_to_call)} days, by when you'll be wondering what the knot is for.
-> DONE

=== maud_turned_page ===
# on: visit.closing
# when: companion = maud, days_known >= 170, days_to_call = 1, not dead
# once
I've turned the page already. I can never wait. It says, "{fact("next_call")}"
-> DONE

=== maud_used_to ===
# on: visit.closing
# when: companion = maud, days_known >= 200, days_to_call >= 2, days_to_call <= 7, not dead
# once
"{fact("next_call")}" {Words(days_to_call)} days to that. I used to have the same entry every night, you know, and thought it was plenty.
-> DONE

=== maud_ink ===
# on: visit.closing
# when: companion = maud, days_known >= 230, days_to_call = 1, not dead
# once
That's us. "{fact("next_call")}" I've gone over it in ink, so it had better be tomorrow.
-> DONE

=== maud_resting ===
# on: visit.closing
# when: companion = maud, days_known >= 260, days_to_call >= 2, days_to_call <= 7, not dead
# once
Nothing further. In {words(days_to_call)} days, "{fact("next_call")}" Until then we are, technically, resting.
-> DONE

=== maud_by_heart ===
# on: visit.closing
# when: companion = maud, days_known >= 290, days_to_call = 1, not dead
# once
Tomorrow: "{fact("next_call")}" You were mouthing it. You've been at my sheet.
-> DONE

=== maud_second_sheet ===
# on: visit.closing
# when: companion = maud, days_known >= 325, days_to_call >= 2, days_to_call <= 7, not dead
# once
I've had to paste a strip on the bottom of the sheet to fit this in. "{fact("next_call")}" {Words(days_to_call)} days. Good night.
-> DONE

=== maud_festival_new ===
# on: visit.closing
# when: companion = maud, memory.knows_theatre, days_known >= 4, days_to_festival >= 2, days_to_festival <= 12, not dead
# once
One notice, and you're free. {fact("next_festival")} is in {words(days_to_festival)} days. You needn't know what it is; I shall tell you where to stand.
-> DONE

=== maud_festival_list ===
# on: visit.closing
# when: companion = maud, memory.knows_theatre, days_known >= 75, days_to_festival >= 2, days_to_festival <= 12, not dead
# once
{fact("next_festival")} in {words(days_to_festival)} days, and I have not yet made the list of lists. Go, before I give you one.
-> DONE

=== maud_festival_calm ===
# on: visit.closing
# when: companion = maud, memory.knows_theatre, days_known >= 160, days_to_festival >= 2, days_to_festival <= 12, not dead
# once
{Words(days_to_festival)} days to {fact("next_festival")}. I am perfectly calm. That noise is my wedge.
-> DONE

=== maud_festival_again ===
# on: visit.closing
# when: companion = maud, memory.knows_theatre, days_known >= 270, days_to_festival >= 2, days_to_festival <= 12, not dead
# once
You may go. {fact("next_festival")} is {words(days_to_festival)} days off, and for once I'm looking forward to a thing without counting the exits.
-> DONE

=== maud_eve_wash ===
# on: visit.closing
# when: companion = maud, memory.knows_theatre, days_known >= 4, days_to_festival = 1, not dead
# once
{fact("next_festival")} tomorrow. Come when you can, and it will start when you do.
-> DONE

=== maud_eve_sleep ===
# on: visit.closing
# when: companion = maud, memory.knows_theatre, days_known >= 130, days_to_festival = 1, not dead
# once
It's {fact("next_festival")} tomorrow, so one of us should get some sleep, and it can't be me.
-> DONE

=== maud_eve_quiet ===
# on: visit.closing
# when: companion = maud, memory.knows_theatre, days_known >= 250, days_to_festival = 1, not dead
# once
Listen to that. It's always this quiet, the day before. {fact("next_festival")} tomorrow, {player}.
-> DONE

=== pip_in_charge ===
# on: visit.closing
# speaker: Pip
# when: companion = pip, here.pip, days_to_call = 1, not dead
# once
I'm doing the call sheet now! Tomorrow says, "{fact("next_call")}" I didn't make it up, it's really going to happen!
-> DONE

=== pip_sleeps ===
# on: visit.closing
# speaker: Pip
# when: companion = pip, here.pip, days_known >= 30, days_to_call >= 2, days_to_call <= 7, not dead
# once
"{fact("next_call")}" That's in {words(days_to_call)} sleeps. Yours, not mine. Could you do them quickly?
-> DONE

=== pip_whisper ===
# on: visit.closing
# speaker: Pip
# when: companion = pip, here.pip, days_known >= 50, days_to_call = 1, not dead
# once
You can go, but first come close. "{fact("next_call")}" Tomorrow! Act surprised.
-> DONE

=== pip_notch ===
# on: visit.closing
# speaker: Pip
# when: companion = pip, here.pip, days_known >= 70, days_to_call >= 2, days_to_call <= 7, not dead
# once
I've cut {words(days_to_call)} notches, and when they're used up it's this. "{fact("next_call")}" Sorry about the bench.
-> DONE

=== pip_border ===
# on: visit.closing
# speaker: Pip
# when: companion = pip, here.pip, days_known >= 95, days_to_call = 1, not dead
# once
Look at tomorrow! "{fact("next_call")}" I've drawn a border round it, of ants. Some of them are real.
-> DONE

=== pip_waiting ===
# on: visit.closing
# speaker: Pip
# when: companion = pip, here.pip, days_known >= 120, days_to_call >= 2, days_to_call <= 7, not dead
# once
{Words(days_to_call)} days until, "{fact("next_call")}" I'm getting better at waiting. I do a bit, and then I have a rest.
-> DONE

=== pip_already ===
# on: visit.closing
# speaker: Pip
# when: companion = pip, here.pip, days_known >= 145, days_to_call = 1, not dead
# once
Is it tomorrow yet, where you live? Because when it is, "{fact("next_call")}"
-> DONE

=== pip_spelling ===
# on: visit.closing
# speaker: Pip
# when: companion = pip, here.pip, days_known >= 170, days_to_call >= 2, days_to_call <= 7, not dead
# once
That's the end of today. In {words(days_to_call)} days there's, "{fact("next_call")}" I spelt all of that myself, except the hard parts.
-> DONE

=== pip_her_way ===
# on: visit.closing
# speaker: Pip
# when: companion = pip, here.pip, days_known >= 200, days_to_call = 1, not dead
# once
She used to read the call out last thing, so you'd have something to take home. Here's yours. "{fact("next_call")}"
-> DONE

=== pip_not_telling ===
# on: visit.closing
# speaker: Pip
# when: companion = pip, here.pip, days_known >= 230, days_to_call >= 2, days_to_call <= 7, not dead
# once
I wasn't going to tell you what's in {words(days_to_call)} days, to see if I could. "{fact("next_call")}" No, I can't.
-> DONE

=== pip_ready ===
# on: visit.closing
# speaker: Pip
# when: companion = pip, here.pip, days_known >= 260, days_to_call = 1, not dead
# once
"{fact("next_call")}" That's tomorrow, and I've got everything ready. It feels odd. Is this what she had instead of excitement?
-> DONE

=== pip_between ===
# on: visit.closing
# speaker: Pip
# when: companion = pip, here.pip, days_known >= 290, days_to_call >= 2, days_to_call <= 7, not dead
# once
The next thing's {words(days_to_call)} days off. "{fact("next_call")}" I used to think the days in between were just packing.
-> DONE

=== pip_plainly ===
# on: visit.closing
# speaker: Pip
# when: companion = pip, here.pip, days_known >= 325, days_to_call = 1, not dead
# once
Call for tomorrow. "{fact("next_call")}" Thank you, everyone. There, I didn't even squeak.
-> DONE

=== pip_festival_new ===
# on: visit.closing
# speaker: Pip
# when: companion = pip, here.pip, days_to_festival >= 2, days_to_festival <= 12, not dead
# once
{fact("next_festival")} is in {words(days_to_festival)} days! I don't know what I have to do, but I've started!
-> DONE

=== pip_festival_count ===
# on: visit.closing
# speaker: Pip
# when: companion = pip, here.pip, days_known >= 90, days_to_festival >= 2, days_to_festival <= 12, not dead
# once
{Words(days_to_festival)} days till {fact("next_festival")}. I counted again in case it had gone down, but you have to leave it overnight.
-> DONE

=== pip_festival_notes ===
# on: visit.closing
# speaker: Pip
# when: companion = pip, here.pip, days_known >= 180, days_to_festival >= 2, days_to_festival <= 12, not dead
# once
I've been through everything I know about {fact("next_festival")}, and we've got {words(days_to_festival)} days. Go home, I need to pace. Swing me a bit first.
-> DONE

=== pip_festival_own ===
# on: visit.closing
# speaker: Pip
# when: companion = pip, here.pip, days_known >= 280, days_to_festival >= 2, days_to_festival <= 12, not dead
# once
{fact("next_festival")}, {words(days_to_festival)} days. I've stopped asking myself how she'd have done it. Well, I ask, and then I do it the other way.
-> DONE

=== pip_eve_polish ===
# on: visit.closing
# speaker: Pip
# when: companion = pip, here.pip, days_to_festival = 1, not dead
# once
It's {fact("next_festival")} tomorrow! Come any time! I'll be shiny from very early!
-> DONE

=== pip_eve_stomach ===
# on: visit.closing
# speaker: Pip
# when: companion = pip, here.pip, days_known >= 140, days_to_festival = 1, not dead
# once
{fact("next_festival")} is tomorrow, and I've got butterflies. I don't know where I'm keeping them.
-> DONE

=== pip_eve_best ===
# on: visit.closing
# speaker: Pip
# when: companion = pip, here.pip, days_known >= 250, days_to_festival = 1, not dead
# once
Tomorrow's {fact("next_festival")}. I think this is my favourite bit, when none of it's been used yet.
-> DONE
