// Closings after the "written" ending. One that looks ahead asks for the step that is to come, and plays once.
INCLUDE heartwood.ink

=== before_dryness ===
# on: visit.closing
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 1, not dead
# once
That's the end of today, by order! Next I'm going to learn to be dry, so bring a towel in case it goes wrong!
-> DONE

=== before_heads ===
# on: visit.closing
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 2, not dead
# once
You may go. I'm doing Counting next, and there's one thing here I don't know what to do about.
-> DONE

=== before_scolding ===
# on: visit.closing
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 3, not dead
# once
Dismissed! And if you could do something wrong before next time, it would be a great help.
-> DONE

=== before_owl ===
# on: visit.closing
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 4, not dead
# once
That's all for today! Did you hear that hoot, though? It sounded as if it was waiting for something.
-> DONE

=== before_voice ===
# on: visit.closing
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 5, not dead
# once
Off you go! I'm working on a surprise, and you're going to love it, I'm almost sure!
-> DONE

=== after_voice ===
# on: visit.closing
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 6, not dead
# once
I think that's enough for today. I'm going to have a think, and then I might have a question.
-> DONE

=== before_watch ===
# on: visit.closing
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 7, not dead
# once
You go on, we've finished. I'll keep watch, like always. I'm not a bit... what's it called when your edge keeps drooping?
-> DONE

=== before_dent ===
# on: visit.closing
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 8, not dead
# once
That's today done. Just out of interest, how hard is an oak?
-> DONE

=== before_cross ===
# on: visit.closing
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 9, not dead
# once
We can stop there. I've got a funny warm feeling coming, and I don't think it's one of the nice ones.
-> DONE

=== before_envelope ===
# on: visit.closing
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 10, not dead
# once
That's plenty for one day. I'll just be over here, near my envelope, not doing anything.
-> DONE

=== before_notice ===
# on: visit.closing
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 11, not dead
# once
Goodbye for today. Could you leave me a big leaf? I've got something official to write.
-> DONE

=== before_grass ===
# on: visit.closing
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 12, not dead
# once
That's the visit over. If anyone wants me I'll be in the long grass, where nothing ever happens.
-> DONE

=== before_list ===
# on: visit.closing
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 13, not dead
# once
Go on, we're done, I've got looking to do! I think there might be more of them!
-> DONE

=== before_answer ===
# on: visit.closing
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 14, not dead
# once
That's today. There's a feather under the owl's branch, and it wasn't there before.
-> DONE

=== before_use ===
# on: visit.closing
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 15, not dead
# once
All finished! I'm going to ask Wren what I'm for. She won't use many words, so I'll be able to carry it home.
-> DONE

=== before_asking ===
# on: visit.closing
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 16, not dead
# once
That'll do for today. I've noticed something about you, and I'm working out how to ask it.
-> DONE

=== before_strawberry ===
# on: visit.closing
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 17, not dead
# once
Go gently, that was a big one. I'm only going to look behind a bush or two.
-> DONE

=== before_fading ===
# on: visit.closing
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 18, not dead
# once
That's all for now. How did she say "Really"? Up at the end, or down? Never mind, it'll come to me.
-> DONE

=== before_tale ===
# on: visit.closing
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 19, not dead
# once
Home you go. I'm making something up, and so far it's got a puddle in it.
-> DONE

=== before_kettle ===
# on: visit.closing
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 20, not dead
# once
The end! Of today, I mean. Has the kettle always made that noise?
-> DONE

=== before_production ===
# on: visit.closing
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 21, not dead
# once
That's us done. Next time I may have an announcement, so you might bring a gasp.
-> DONE

=== before_minute ===
# on: visit.closing
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 22, not dead
# once
No more today, I'm in rehearsal. It's very hard to rehearse, it keeps being different.
-> DONE

=== before_yet ===
# on: visit.closing
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 23, not dead
# once
That's the day. Look after my envelope for one more little while.
-> DONE

=== after_yet ===
# on: visit.closing
# speaker: Pip
# when: memory.ending = written, here.pip, memory.pip_step = 24, not dead
# once
That's our visit, and there's no more of me to find out. Except what I do next, and I haven't the faintest idea.
-> DONE

=== awaiting_edwin ===
# on: visit.closing
# speaker: Pip
# when: memory.ending = written, here.pip, days_since.letters_away.edwin_four = 0, not seen.letters_away.edwin_five
# once
We've done today. I keep thinking about that peg, all by itself in a waistcoat.
-> DONE

=== awaiting_beatrix ===
# on: visit.closing
# speaker: Pip
# when: memory.ending = written, here.pip, days_since.letters_away.beatrix_two = 0, not seen.letters_away.beatrix_three
# once
That's it for today! How far do you think Beatrix has got? And now?
-> DONE

=== awaiting_constance ===
# on: visit.closing
# speaker: Pip
# when: memory.ending = written, here.pip, days_since.letters_away.constance_three = 0, not seen.letters_away.constance_four
# once
You can go now. I'm going to look under things for a low D, in case it rolled.
-> DONE

=== awaiting_ambrose ===
# on: visit.closing
# speaker: Pip
# when: memory.ending = written, here.pip, days_since.letters_near.ambrose_four = 0, not seen.letters_near.ambrose_five
# once
That's enough for one day. The post takes ages from the seaside, it has to get its shoes back on.
-> DONE

=== awaiting_tam ===
# on: visit.closing
# speaker: Pip
# when: memory.ending = written, here.pip, days_since.letters_near.tam_one = 0, not seen.letters_near.tam_two
# once
All done! What do you think your aunt will do, when she looks up and sees who it is?
-> DONE

=== awaiting_odo ===
# on: visit.closing
# speaker: Pip
# when: memory.ending = written, here.pip, days_since.letters_near.odo_three = 0, not seen.letters_near.odo_four
# once
That's today finished. I do hope we hear how the customer got on.
-> DONE

=== pip_sends_off ===
# on: visit.closing
# speaker: Pip
# when: memory.ending = written, here.pip, not dead
# pick: one
That's all of today that I know about! Go and see what they've done with the rest!
We've finished, but you can stay and be left over with me.
Bye! I'll wave until you're gone. It looks like lying still, but it's waving.
That's the visit. If you see anything good out there, look at it a bit for me.
Off you go, and I'll see what the night leaves. It's never the same twice.
Done! There's a bud here that's about to say something, so I shan't be dull.
That was a whole one, with a beginning and everything. Mind the provinces!
You can go whenever you like now. I've got a worm coming at four.
I've had a lovely time, and I'm going to go back over it slowly.
That's today put away. I wonder what tomorrow's doing at the moment?
-> DONE

=== sheet_sends_off ===
# on: visit.closing
# speaker: Note
# when: memory.ending = written, axe_near, not dead
# pick: one
"Foot of the sheet. You have done all that was down for today, and I expect something that was not."
"That concludes the call. I have tomorrow's here, and I think it is one of my better ones."
"Go and be somewhere else now. I am, and it is very broadening."
"Finished. Say good night to the hatchet, whatever the time is. It likes to be included."
"Here I would have watched you to the bend in the path. Take it as watched."
"Nothing further. I have looked on the back, to be sure."
"Close of business. Whatever you did not get to will keep, I have asked it to."
"You may stand down. I have put the next one where you will think you found it by yourself."
"This is where I say 'Thank you, everybody.' Thank you, everybody. That is you."
"End of sheet. Do not turn over. (There, you turned over. Go home.)"
-> DONE

=== before_visitor ===
# on: visit.closing
# speaker: Pip
# when: memory.ending = written, here.pip, days_since.pip_shows.the_cuckoo = 0, not dead
# once
That's all today's. I'm going to sit by that glove, in case its person comes.
-> DONE

=== before_tadpole ===
# on: visit.closing
# speaker: Pip
# when: memory.ending = written, here.pip, days_since.pip_shows.rust = 0, not dead
# once
Off you go, I've got to get down to the pond. Somebody there's about to have a shock.
-> DONE

=== after_flat_day ===
# on: visit.closing
# speaker: Pip
# when: memory.ending = written, here.pip, days_since.pip_shows.bad_day = 0, not dead
# once
That's the end of that one, and I shan't be keeping it. I wonder if they come in pairs.
-> DONE

=== before_map ===
# on: visit.closing
# speaker: Pip
# when: memory.ending = written, here.pip, days_since.pip_shows.the_axe = 0, not dead
# once
We're done. There's somebody coming down off the hills with a long roll of paper, very slowly.
-> DONE

=== before_stone ===
# on: visit.closing
# speaker: Pip
# when: memory.ending = written, here.pip, days_since.pip_shows.frog_again = 0, not dead
# once
That's today. If you pass a really flat stone, remember where, I've had an idea.
-> DONE
