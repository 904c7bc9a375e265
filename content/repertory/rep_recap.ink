// Where the repertory stands, for the day's first visit: from Maud, or after "written" from her notes.
INCLUDE heartwood.ink

=== pellow_find ===
# on: recap
# when: memory.rep = pellow_find, memory.ending != written, not dead
We're going into repertory, and the first play is round Odo's cheese.
-> DONE

=== pellow_find_left ===
# on: recap
# speaker: Note
# when: memory.rep = pellow_find, memory.ending = written, not dead
"The company is to do a murder. Odo has the script, or the cheese has."
-> DONE

=== pellow_dress ===
# on: recap
# when: memory.rep = pellow_dress, memory.ending != written, not dead
We've rescued The Late Lord Pellow from the dairy, all but the last page, and the Inspector needs a cape.
-> DONE

=== pellow_dress_left ===
# on: recap
# speaker: Note
# when: memory.rep = pellow_dress, memory.ending = written, not dead
"You have the murder, less its last page. Next comes the Inspector's cape, and then a word with Tam."
-> DONE

=== pellow_play ===
# on: recap
# when: memory.rep = pellow_play, memory.ending != written, not dead
# pick: one
You're Inspector Crake, and Lord Pellow has still not come in to dinner.
We're in the middle of a murder, with two suspects and no body.
Lord Pellow is in rehearsal, and nobody is to leave that room.
-> DONE

=== pellow_play_left ===
# on: recap
# speaker: Note
# when: memory.rep = pellow_play, memory.ending = written, not dead
# pick: one
"If my arithmetic holds, you are in the middle of Lord Pellow."
"You are the Inspector at present. Do not bring it home with you."
"Three scenes to the murder, one a day, and no peeping at the cheese."
-> DONE

=== pellow_notes ===
# on: recap
# when: memory.rep = pellow_notes, memory.ending != written, not dead
Lord Pellow has opened, you named your culprit, and I have notes.
-> DONE

=== pellow_notes_left ===
# on: recap
# speaker: Note
# when: memory.rep = pellow_notes, memory.ending = written, not dead
"You will have opened the murder by now. My notes on it are next in the pile."
-> DONE

=== ferry_find ===
# on: recap
# when: memory.rep = ferry_find, memory.ending != written, not dead
One play is up, and the next is under the seat of Wren's ferry.
-> DONE

=== ferry_find_left ===
# on: recap
# speaker: Note
# when: memory.rep = ferry_find, memory.ending = written, not dead
"One play done. The second is in Wren's boat, and she will deny it."
-> DONE

=== ferry_dress ===
# on: recap
# when: memory.rep = ferry_dress, memory.ending != written, not dead
Wren has written an epic about crossing the lake, and we're a sea serpent short.
-> DONE

=== ferry_dress_left ===
# on: recap
# speaker: Note
# when: memory.rep = ferry_dress, memory.ending = written, not dead
"Wren has handed over her epic. It wants a serpent, and the serpent wants showing to Tam."
-> DONE

=== ferry_play ===
# on: recap
# when: memory.rep = ferry_play, memory.ending != written, not dead
# pick: one
You're the Captain in Wren's play, some way out on a voyage of two hundred yards.
We're at sea, with a dentist.
Two Hundred Yards is in rehearsal, and the author is pretending not to care.
-> DONE

=== ferry_play_left ===
# on: recap
# speaker: Note
# when: memory.rep = ferry_play, memory.ending = written, not dead
# pick: one
"You should now be at sea with a dentist."
"This is Wren's play, so be careful with the pauses. She spent years on them."
"Two Hundred Yards, continued. Keep rowing."
-> DONE

=== ferry_notes ===
# on: recap
# when: memory.rep = ferry_notes, memory.ending != written, not dead
Wren's play has had its first night, and somebody ought to go and tell her it was good.
-> DONE

=== ferry_notes_left ===
# on: recap
# speaker: Note
# when: memory.rep = ferry_notes, memory.ending = written, not dead
"The morning after a first night, one calls on the author. That is Wren."
-> DONE

=== queen_find ===
# on: recap
# when: memory.rep = queen_find, memory.ending != written, not dead
Two plays up. The third is a tragedy, and it's buried on the high moor.
-> DONE

=== queen_find_left ===
# on: recap
# speaker: Note
# when: memory.rep = queen_find, memory.ending = written, not dead
"Two plays done, and the tragedy to come. It is on the moor, naturally."
-> DONE

=== queen_fetch ===
# on: recap
# when: memory.rep = queen_fetch, memory.ending != written, not dead
We've dug up Queen Ingrith the Doomed, and Odo has her crown.
-> DONE

=== queen_fetch_left ===
# on: recap
# speaker: Note
# when: memory.rep = queen_fetch, memory.ending = written, not dead
"You have the tragedy out of its tin. The crown is with Odo."
-> DONE

=== queen_dress ===
# on: recap
# when: memory.rep = queen_dress, memory.ending != written, not dead
The crown's been rinsed, so it's robes next, and then Tam.
-> DONE

=== queen_dress_left ===
# on: recap
# speaker: Note
# when: memory.rep = queen_dress, memory.ending = written, not dead
"Crown, robes, Tam, in that order, and then you may be doomed."
-> DONE

=== queen_play ===
# on: recap
# when: memory.rep = queen_play, memory.ending != written, not dead
# pick: one
You're Queen Ingrith, you're doomed on Thursday, and it all has to rhyme.
We're doing the tragedy, with the ends of the lines missing.
-> DONE

=== queen_play_left ===
# on: recap
# speaker: Note
# when: memory.rep = queen_play, memory.ending = written, not dead
# pick: one
"You are the Queen this week, and doomed. Eat something first."
"The tragedy is in hand. If you cannot find a rhyme, cough."
-> DONE

=== queen_notes ===
# on: recap
# when: memory.rep = queen_notes, memory.ending != written, not dead
The Queen has had her Thursday, and that's the last play in the trunk.
-> DONE

=== queen_notes_left ===
# on: recap
# speaker: Note
# when: memory.rep = queen_notes, memory.ending = written, not dead
"That was the last play in the trunk. I have something to say about that."
-> DONE

=== own_hero ===
# on: recap
# when: memory.rep = own_hero, memory.ending != written, not dead
You're writing us a play, and so far it's a clean sheet of paper. Tam has the heroes.
-> DONE

=== own_hero_left ===
# on: recap
# speaker: Note
# when: memory.rep = own_hero, memory.ending = written, not dead
"You are writing a play. Yes, you are. Begin with Tam."
-> DONE

=== own_rival ===
# on: recap
# when: memory.rep = own_rival, memory.ending != written, not dead
Your play has a hero who wants something, and nobody yet to say no. That's Odo's department.
-> DONE

=== own_rival_left ===
# on: recap
# speaker: Note
# when: memory.rep = own_rival, memory.ending = written, not dead
"I assume that you have a hero by now. For wickedness, apply to Odo."
-> DONE

=== own_ending ===
# on: recap
# when: memory.rep = own_ending, memory.ending != written, not dead
You've a hero and a villain standing about, and Wren to see about an ending.
-> DONE

=== own_ending_left ===
# on: recap
# speaker: Note
# when: memory.rep = own_ending, memory.ending = written, not dead
"A beginning and a middle, I hope. Wren has the endings."
-> DONE

=== own_dress ===
# on: recap
# when: memory.rep = own_dress, memory.ending != written, not dead
Your play is written and named, and waiting on half a horse.
-> DONE

=== own_dress_left ===
# on: recap
# speaker: Note
# when: memory.rep = own_dress, memory.ending = written, not dead
"If it is written, dress it. I cannot tell you in what."
-> DONE

=== own_play ===
# on: recap
# when: memory.rep = own_play, memory.ending != written, not dead
# pick: one
We're rehearsing a new play by a promising woodcutter.
Your own play is on the stage, horse and all.
The author is in the cast, the cast is in a state, and it's all going nicely.
-> DONE

=== own_play_left ===
# on: recap
# speaker: Note
# when: memory.rep = own_play, memory.ending = written, not dead
# pick: one
"This is your own play, so for once you know more than I do."
"I have no cues for this one. Say 'go' as if you had just remembered where something was."
"Whatever it is about, speak up."
-> DONE

=== own_notes ===
# on: recap
# when: memory.rep = own_notes, memory.ending != written, not dead
You've had a first night of your own, and the Advertiser has come.
-> DONE

=== own_notes_left ===
# on: recap
# speaker: Note
# when: memory.rep = own_notes, memory.ending = written, not dead
"You have had your own first night. There is one more piece of paper."
-> DONE

=== done ===
# on: recap
# when: memory.rep = done, memory.ending != written, not dead
# pick: one
Four plays in the trunk now, and one of them yours.
{production == "":We've done a murder, a voyage, a tragedy and yours, and the company is resting, as actors call it.}
The season's over, and people down the pass are still quoting your horse.
Where we stand is that you came here to cut wood and are now a dramatist.
-> DONE

=== done_left ===
# on: recap
# speaker: Note
# when: memory.rep = done, memory.ending = written, not dead
"Four plays, if you have done as you were told, and one that I never saw."
"The trunk is empty, and you have put something back in it. That is all that a season is."
-> DONE

=== lodger_describe ===
# on: recap
# when: memory.thread = describe, memory.ending = rewritten, not dead
Our lodger has never seen a flower open, and we have undertaken to show him one.
-> DONE

=== lodger_mittens ===
# on: recap
# when: memory.thread = mittens, memory.ending = rewritten, not dead
The daisy saw him coming, so we're trying mittens.
-> DONE

=== lodger_packing ===
# on: recap
# when: memory.thread = packing, memory.ending = rewritten, not dead
Winter has now seen the colour yellow, and it has made him thoughtful, which I don't like.
-> DONE

=== gap_lots ===
# on: recap
# when: memory.thread = lots, memory.ending = book, not dead
There's a gap on page nine hundred, and I've a week to find something to put in it.
-> DONE

=== gap_ribbon ===
# on: recap
# when: memory.thread = ribbon, memory.ending = book, not dead
You've been reading ahead, and we've agreed on a ribbon.
-> DONE

=== gap_waiting ===
# on: recap
# when: memory.thread = waiting, memory.ending = book, not dead
Ambrose says that when the gap comes you're not to help me, so we had better practise.
-> DONE

=== season_run ===
# on: recap
# when: seen.season_run.accounts, not seen.season_run.balance, memory.ending = rewritten, not dead
# pick: one
We're writing a scene apiece for the people who paid for my staying.
Five debts, you'll remember, and we're taking them in order of patience.
The long run has its creditors, and you and I are calling on them.
I'm still at the accounts, the ones with people in.
We can't let anybody out of the play, so we're making it roomier.
You chose, I benefited, and we're going halves on the bill.
-> DONE

=== season_book ===
# on: recap
# when: seen.season_book.the_trade, not seen.season_book.margins, memory.ending = book, not dead
# pick: one
With no play on, you've gone into general practice as a prompter.
You're learning when to give somebody their line, and when to sit on it.
We're finding out what that book is good for, off the stage.
The apprenticeship continues, and you've not yet told anyone anything they didn't know.
People keep drying in broad daylight, and you keep happening to be behind a barrel.
-> DONE
