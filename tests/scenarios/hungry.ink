INCLUDE heartwood.ink

=== hungry_chopping ===
# on: work.finished
# when: action = chop, hunger_pct <= 25
# pick: one
That creak was not the tree.
Eat something, {player}. I can feel it in your grip.
-> DONE

=== promise ===
# on: talk
# when: seen.hungry_chopping, not memory.promised_to_eat
# priority: story
# once
Maud: You skipped supper again. # mood: worried
* [I was busy.]
  Maud: So was the last one.
* [I'll eat first tomorrow.]
  ~ remember("promised_to_eat", true)
  Maud: I shall hold you to it.
- -> DONE
