// The neighbours remember what was said to them, and what was said about them at the fire.
INCLUDE heartwood.ink

=== tam_was_asked ===
# on: talk
# speaker: Tam
# when: memory.asked_tam, scenes.winter_guest >= 4, form = human, not dead
# once
Do you remember when you asked me to be in it, and nobody was ill? Could you ask again? I'd like to hear it now I'm expecting it.
-> DONE

=== tam_tests_ropes ===
# on: talk
# speaker: Tam
# when: memory.told_tam_ropes, scenes.winter_guest >= 5, not memory.told_tam, form = human, not dead
# once
You know you said that ropes don't wear out in a minute? I've been staring and staring at one, and it hasn't at all.
So what do you think it was? Could it have been a very sudden moth?
-> DONE

=== tam_and_the_song ===
# on: talk
# speaker: Tam
# when: memory.tam_knows_of_nell, memory.the_song, scenes.winter_guest >= 6, form = human, not dead
# once
When Nell tells it, what does she say I was like? From the bucket?
{recall("the_song") == "perfect":
  Woodcutter: Perfect. She was a bit put out.
  Was she? Oh, good! Was she really?
- else:
  Woodcutter: Too fast and much too loud, and the old men cried.
  Because it was so loud?
  Woodcutter: Not because of that.
}
-> DONE

=== tam_was_cross ===
# on: talk
# speaker: Tam
# when: memory.tam_may_be_cross, scenes.winter_guest >= 8, form = human, not dead
# once
I did it! I was cross! I went behind the wagon and said "Forty years" and kicked a bucket.
Is it meant to leave you hungry? And sort of clean?
-> DONE

=== odo_and_the_coat ===
# on: talk
# speaker: Odo
# when: memory.paid_odo_a_compliment, scenes.winter_guest >= 3, form = human, not dead
# once
That remark of yours about my coat. I've had a lot of wear out of it. I may have undervalued it at the time.
You have a good, square sort of head. There. That's the difference made up.
-> DONE

=== odo_and_the_penny ===
# on: talk
# speaker: Odo
# when: memory.offered_the_penny, memory.odo_balanced, form = human, not dead
# once
I've still got your offer of a penny, under Sundries. It's the only sundry I ever had.
I'm not going to collect. I just like to turn to the page.
-> DONE

=== odo_is_accused ===
# on: talk
# speaker: Odo
# when: memory.called_odo_kind, scenes.winter_guest >= 5, form = human, not dead
# once
You called me kind, you know. I've been through the books to see if there's any more of it.
I found a toffee habit and some suspicious rounding. I'd be obliged if it went no further.
-> DONE

=== odo_hears_the_tale ===
# on: talk
# speaker: Odo
# when: memory.miser_moral, seen.odo.one_out, form = human, not dead
# once
That story of yours about the toll gate. No relation, I'm sure. Give me the moral slowly, I want to price it.
{recall("miser_moral") == "right":
  Woodcutter: That he was right, whatever came of it. The gentleman was cold.
  Is that so. # wait: 1
  It's a poor moral. I'll take a dozen.
- else:
  Woodcutter: Charge everybody.
  Yes. That's what I got. I was rather hoping you'd have a different one.
}
-> DONE

=== wren_and_the_lake ===
# on: talk
# speaker: Wren
# when: memory.quiet_with_wren, scenes.winter_guest >= 5, form = human, not dead, place != stage
# once
Got a minute? Same as last time. # wait: 4
Yes. That was a good one.
-> DONE

=== wren_and_the_dancer ===
# on: talk
# speaker: Wren
# when: memory.dancer, seen.wren.confession, form = human, not dead
# once
Your dancer. What do they say about her?
{recall("dancer") == "pardoned":
  Woodcutter: That anyone would have danced.
  Anyone couldn't. # wait: 1
  But thank them.
- else:
  Woodcutter: That she should have screamed.
  Sensible people. Do they say she was good?
  Woodcutter: The fiddler wept.
  He would.
}
-> DONE

=== wren_thinks_it_over ===
# on: talk
# speaker: Wren
# when: memory.said_to_wren, memory.wren_forgiven, form = human, not dead
# once
{recall("said_to_wren") == "blame":
  You said I should have told her. Took it as a direction. Bit late on the cue.
- else:
  You said you didn't want to let go either. It's what got me across the jetty.
}
-> DONE

=== pip_revises ===
# on: talk
# speaker: Pip
# when: memory.pip_understudies, memory.called_the_half, not memory.ending, form = human, not dead
# once
I've been revising! Eat something, mind the fire, stay where you can be reached!
I hope I don't go on. Is that allowed? Tam says it's never been heard of.
-> DONE

=== pip_is_pip ===
# on: talk
# speaker: Pip
# when: memory.pip_is_enough, seen.talk_afterwards.note_on_the_list, form = human, not dead, memory.pip_step >= 13
# once
You said I didn't have to be her, so I've been being me, and there's ever so much of it!
But I've kept one bit. I count you, last thing at night. It always comes out right!
-> DONE
