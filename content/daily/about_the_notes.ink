// The page of Maud's notes, and what the player does on it.
INCLUDE heartwood.ink

=== struck_first ===
# on: note.struck
# when: first.note.struck
# priority: story
# once
Struck, and with a ruler. What was it? I've no idea, which is the point.
-> DONE

=== struck ===
# on: note.struck
# pick: one
Cut. The piece is better for it, they always are.
There's a gap on that page now, and I shan't go poking at it.
Forgotten. I'm told that some people do this by accident.
As you like; it's your part.
Out it goes, and I've blown away the rubbings.
-> DONE

=== birthday_given ===
# on: birthday.changed
# when: given
# pick: one
Pencilled in. I shall now pretend to forget it until the morning in question.
I have the date, and several months in which to think of something with no hands.
That's the only first night on my sheet that nobody can cancel.
-> DONE

=== birthday_taken_back ===
# on: birthday.changed
# when: not given
# pick: one
Rubbed out. Half the company kept theirs a secret, and the other half had two.
Very well, you weren't born. You arrived, like the scenery.
-> DONE
