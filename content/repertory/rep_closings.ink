// The day's closing thought, while there is a next step in the repertory. After "written", see afterwards/goodbyes.ink.
INCLUDE heartwood.ink

=== pellow_find ===
# on: visit.closing
# when: memory.rep = pellow_find, memory.ending != written, not dead
# once
That's today. Don't buy any cheese without reading it.
-> DONE

=== pellow_dress ===
# on: visit.closing
# when: memory.rep = pellow_dress, memory.ending != written, not dead
# once
We'll stop there, Inspector. Somewhere in this valley is four flax that doesn't know it's a cape.
-> DONE

=== pellow_play ===
# on: visit.closing
# when: memory.rep = pellow_play, memory.ending != written, not dead
# once
You may leave the room, which is more than the suspects can. I wonder how far up the drive he's got.
-> DONE

=== pellow_notes ===
# on: visit.closing
# when: memory.rep = pellow_notes, memory.ending != written, not dead
# once
Home with you. The carrier's wife was writing on her cuff all through the fainting, and we shall see what.
-> DONE

=== ferry_find ===
# on: visit.closing
# when: memory.rep = ferry_find, memory.ending != written, not dead
# once
That's all, and not a word to Wren. She's been sitting on that seat very firmly of late.
-> DONE

=== ferry_dress ===
# on: visit.closing
# when: memory.rep = ferry_dress, memory.ending != written, not dead
# once
Off you go, and if you see anything long and green, notice how it's put together.
-> DONE

=== ferry_play ===
# on: visit.closing
# when: memory.rep = ferry_play, memory.ending != written, not dead
# once
All ashore for today. I've read Wren's last page, and I had to be told twice that it was raining.
-> DONE

=== ferry_notes ===
# on: visit.closing
# when: memory.rep = ferry_notes, memory.ending != written, not dead
# once
We're done. There's a woman at the ferry who doesn't care what you thought, and has been not caring since the curtain.
-> DONE

=== queen_find ===
# on: visit.closing
# when: memory.rep = queen_find, memory.ending != written, not dead
# once
Enough, and bring a scarf next time. Constance never buried anything in a sheltered spot.
-> DONE

=== queen_fetch ===
# on: visit.closing
# when: memory.rep = queen_fetch, memory.ending != written, not dead
# once
Run along, and think what a man like Odo would find to do with a crown.
-> DONE

=== queen_dress ===
# on: visit.closing
# when: memory.rep = queen_dress, memory.ending != written, not dead
# once
That's the day. Robes next, so say goodbye to the colour of your hands.
-> DONE

=== queen_play ===
# on: visit.closing
# when: memory.rep = queen_play, memory.ending != written, not dead
# once
Go home, your majesty, and mind the stair. Oh, now I've got to find a rhyme. Take care.
-> DONE

=== queen_notes ===
# on: visit.closing
# when: memory.rep = queen_notes, memory.ending != written, not dead
# once
I've been to the bottom of the trunk, and I have something to put to you.
-> DONE

=== own_hero ===
# on: visit.closing
# when: memory.rep = own_hero, memory.ending != written, not dead
# once
Away you go, and keep an eye out for anybody who looks as if they want something.
-> DONE

=== own_rival ===
# on: visit.closing
# when: memory.rep = own_rival, memory.ending != written, not dead
# once
Finished. Your hero's having far too nice a time, and Odo will know what to do about it.
-> DONE

=== own_ending ===
# on: visit.closing
# when: memory.rep = own_ending, memory.ending != written, not dead
# once
Leave them both standing there overnight. Sometimes they've moved by morning.
-> DONE

=== own_dress ===
# on: visit.closing
# when: memory.rep = own_dress, memory.ending != written, not dead
# once
That's all, author. I have costumed kings, and I never yet had to think which way a tail goes on.
-> DONE

=== own_play ===
# on: visit.closing
# when: memory.rep = own_play, memory.ending != written, not dead
# once
Go and pace up and down somewhere else. I've read it, and I still want to know what happens.
-> DONE

=== own_notes ===
# on: visit.closing
# when: memory.rep = own_notes, memory.ending != written, not dead
# once
Nothing more today. The paper comes in the morning, and you're to eat before you open it.
-> DONE

=== pellow_play_on ===
# on: visit.closing
# when: memory.rep = pellow_play, scenes.lord_pellow = 2, memory.ending != written, not dead
# once
That's two confessions and no corpse. Next time you name somebody, so look at us all suspiciously on your way out.
-> DONE

=== ferry_play_on ===
# on: visit.closing
# when: memory.rep = ferry_play, scenes.two_hundred_yards = 1, memory.ending != written, not dead
# once
We'll drop anchor there. I shouldn't lose any sleep over those bubbles, but I shouldn't trail a hand.
-> DONE

=== own_play_on ===
# on: visit.closing
# when: memory.rep = own_play, scenes.your_own_play = 2, memory.ending != written, not dead
# once
You said the author would sleep on it, so go and see that the author does.
-> DONE

=== lodger_stalk ===
# on: visit.closing
# when: memory.thread = stalk, memory.ending = rewritten, not dead
# once
That's all. Wear something quiet next time, we're going after a daisy.
-> DONE

=== lodger_mittens ===
# on: visit.closing
# when: memory.thread = mittens, memory.ending = rewritten, not dead
# once
Home you go, and think thick. I never had to ask what size Winter takes.
-> DONE

=== lodger_lookout ===
# on: visit.closing
# when: memory.thread = lookout, memory.ending = rewritten, not dead
# once
We'll leave it there. It's a long way up to the lookout, and he's already asked what one wears.
-> DONE

=== lodger_footprints ===
# on: visit.closing
# when: memory.thread = footprints, memory.ending = rewritten, not dead
# once
Go quietly, and don't speak to him. He has never in his life turned round, and I think he's going to.
-> DONE

=== gap_lots ===
# on: visit.closing
# when: memory.thread = lots, memory.ending = book, not dead
# once
Off you go. I've had an idea involving your hat, and don't turn over.
-> DONE

=== gap_stones ===
# on: visit.closing
# when: memory.thread = stones, memory.ending = book, not dead
# once
That's today tied up. What can he have had to say to you, that he wouldn't trust to the margin?
-> DONE

=== gap_eve ===
# on: visit.closing
# when: memory.thread = eve, memory.ending = book, not dead
# once
Go, before I use up any more pages.
-> DONE
