// Said once, when the call sheet's button has first appeared. Pip says it again on taking the sheet over.
INCLUDE heartwood.ink

=== pinned_up ===
# on: callback
# when: days_visited >= 2, companion = maud
# priority: story
# once
I've pinned up a call sheet, beside the day. It says what's coming, and when.
Do look at it. People who are surprised by things make me very tired.
-> DONE

=== pinned_up_pip ===
# on: callback
# speaker: Pip
# when: days_visited >= 2, companion = pip, here.pip
# priority: story
# once
I'm doing the call sheet! It's pinned up beside the day, and it's got everything on it that hasn't happened yet.
I held the crayon in my mouth, so some of the dates are a bit chewed.
-> DONE
