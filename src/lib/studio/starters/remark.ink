INCLUDE heartwood.ink

// A remark: Maud answers something that has just happened.
// Change a line, and the rehearsal says it back to you.
=== fine_swing ===
# on: work.finished
# when: action = chop, phase = day
# pick: one
That one fell where you meant it to. Don't look so surprised. # mood: sly
Better, {player}. You let me do some of the work.
-> DONE
