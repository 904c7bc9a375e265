// After three weeks or more away: what has been kept, and what is coming. It follows the greeting.
// Until the story has ended, the usual recap says where that stands, so this one answers the return itself.
INCLUDE heartwood.ink

=== maud_in_the_story ===
# on: player.returned
# when: new_day, days_away >= 21, not memory.ending, calls_waiting >= 1, not dead
# priority: story
{calls_waiting == 1: One thing has|{Words(calls_waiting)} things have} come in meanwhile, and nothing has gone off. We'll take a little each day.
-> DONE

=== maud ===
# on: recap
# when: days_away >= 21, memory.ending, companion = maud, not dead
# priority: story
{fact("seen.long_away.maud") == 0:
  I'll read you in, as I would anyone back from another engagement.
- else:
  The report, as usual. You may eat while I give it.
}
{recall("ending") == "book":
  The play is over, the book is yours, and I am still the axe.
- else:
  The play has its new ending, the year is moving again, and I stayed.
}
{
- calls_waiting == 0: Nothing has been held over. The valley had a quiet spell, and I supervised it.
- calls_waiting == 1: One item has been held for you. "{fact("waiting_call")}"
- else: I have held {words(calls_waiting)} items for you, and this is on top. "{fact("waiting_call")}"
}
{
- days_to_festival == 0: And we have kept back {fact("next_festival")}. Nobody would hear of starting without you.
- days_to_festival > 1: {fact("next_festival")} is in {words(days_to_festival)} days.
}
There. Now you know as much as I do, which has never been good for anyone. # mood: pleased
-> DONE

=== pip ===
# on: recap
# speaker: Pip
# when: days_away >= 21, companion = pip, here.pip, not dead
# priority: story
{fact("seen.long_away.pip") == 0:
  I've got to catch you up! I've been practising it on a stump, so stop me if you're not a stump.
- else:
  Catching-up time! I've got it in order this go.
}
We finished the play, and Maud went over the pass with the lantern, and it's you and me. That part's the same.
{
- calls_waiting == 0: Nothing's been saved up. Plenty happened, but it was mostly beetles.
- calls_waiting == 1: I've saved you one thing, and I haven't even peeped. "{fact("waiting_call")}"
- else: I've saved you {words(calls_waiting)} things! We'll do them a few at a time. First is, "{fact("waiting_call")}"
}
{
- days_to_festival == 0: And there's {fact("next_festival")}! We haven't had it! I said we couldn't, you weren't here!
- days_to_festival > 1: And it's {words(days_to_festival)} days to {fact("next_festival")}, so you're in good time.
}
That's all of it. It took much longer to happen.
-> DONE
