// Somebody is doing odd jobs while the woodcutter sleeps, and Maud has promised not to say who.
INCLUDE heartwood.ink

=== opening ===
# on: present
# shows: boot
# title: Somebody's been busy
# priority: story
# once
Woodcutter: Somebody's been greasing my boots while I'm asleep.
So they have.
Woodcutter: And there's a note in one, in charcoal. "You are hard on your heels. The Night Shift."
Woodcutter: You don't sleep, Maud. Who was it?
I've been asked not to say, and I was asked very nicely. # mood: sly
* [Leave a thank-you.]
  ~ remember("night_shift_reply", "thanks")
  Woodcutter: "Much obliged. Help yourself to anything. The Day Shift."
* [Leave a warning.]
  ~ remember("night_shift_reply", "warning")
  Woodcutter: "Kindly leave my boots alone. I have an axe. The Day Shift."
- Tuck it in the toe, where I'm quite sure it will be found.
-> DONE

=== two ===
# on: present
# shows: card
# title: A list of complaints
# priority: story
# once
The Night Shift has been, and has had a good deal on its mind.
{recall("night_shift_reply") == "thanks":
  Woodcutter: "Thank you, I have. It was the crust you were saving."
- else:
  Woodcutter: "I know you have an axe. We get on very well."
}
Woodcutter: "While I am writing. You always lie down on the same root. You go to bed cross about things, and I have to sort them out."
Woodcutter: It's shocking handwriting. It looks as if it was done with the eyes shut.
Doesn't it? # mood: sly
* [Sprinkle flour round the bed.]
  ~ remember("night_shift_trap", "flour")
  An excellent plan, and I wouldn't miss it for anything.
* [Tie a bell to the boots.]
  ~ remember("night_shift_trap", "bell")
  Do use a good hard knot, one that only you know how to undo.
- -> DONE

=== three ===
# on: present
# shows: tracks
# title: The evidence
# priority: story
# once
Take me through it, Inspector.
{recall("night_shift_trap") == "flour":
  Woodcutter: The prints go away from my bed, round the woodpile, and back to my bed. None coming in.
  Woodcutter: And whoever it was has put flour between my toes, to throw suspicion.
- else:
  Woodcutter: They undid my own private knot, walked round the woodpile, and came back.
  Woodcutter: And they hid the bell in my hand, where I'd never think of looking.
}
Fiendish.
Would you put your foot in that print, just for scale? # wait: 2
Woodcutter: Oh.
About two in the morning, as a rule. You bow to me first. # mood: pleased
-> DONE

=== four ===
# on: present
# shows: letter
# title: Between colleagues
# priority: story
# once
Woodcutter: "So now you know. I hope it need not be awkward. We have always shared a shirt."
Woodcutter: What am I like, Maud?
Slower, and very sure where everything is. You once stood for ten minutes with your hand on a birch.
Woodcutter: It says I can ask one question, as I'm the one who does the worrying.
* [Ask where the dreams come from.]
  ~ remember("night_shift_asked", "dreams")
  Yes, do, and ask who's responsible for the one with the staircase.
* [Ask if I'm doing all right.]
  ~ remember("night_shift_asked", "all_right")
  You might have asked me that. No, you're right, I'd have given you a list.
* [Ask if there's anything it would like.]
  ~ remember("night_shift_asked", "wish")
  Do you know, I don't suppose anyone ever has. # mood: fond
- -> DONE

=== five ===
# on: present
# shows: parcel
# title: Notice is given
# priority: story
# once
{
- recall("night_shift_asked") == "dreams":
  Woodcutter: "I make them out of what you leave lying about. If you want better ones, look at more things."
- recall("night_shift_asked") == "all_right":
  Woodcutter: "I go through the whole day after you have done with it. There is always more worth keeping than you said."
- else:
  Woodcutter: "I have never seen a morning. Look at one properly, and I will get it that night."
}
Woodcutter: "I am giving up the outside work. It was only until you had settled in."
{recall("night_shift_trap") == "flour":
  Woodcutter: "I have moved the root and swept up your flour. The enclosed is from all of us."
- else:
  Woodcutter: "I have moved the root and put back your bell. The enclosed is from all of us."
}
~ give("CARVED_SPOON", 1)
Woodcutter: It's a spoon. It's better than I can do.
You shook me by the handle, got into bed and never stirred again.
Still, I've been left the one who answers back. # mood: fond
-> DONE

=== closing_one ===
# on: visit.closing
# when: days_since.opening = 0, not seen.two
# once
That's the Day Shift finished. What the other one will say to your note, I really couldn't tell you. # mood: sly
-> DONE

=== closing_two ===
# on: visit.closing
# when: days_since.two = 0, not seen.three
# once
The trap's laid and the day's complete. I'm looking forward to the investigation more than is decent.
-> DONE

=== closing_four ===
# on: visit.closing
# when: days_since.four = 0, not seen.five
# once
Away with you. Your question's in the boot, and your colleague likes to think before answering.
-> DONE

=== afterwards ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, seen.opening, not seen.five
# shows: boot
# title: Two notes
# priority: story
# once
Two notes in my boot, and the first is Maud's.
Maud's note: "In case you have not got there yet, the Night Shift is you. You walk in your sleep, and are very civil."
Maud's note: "Somebody should see that you do not walk into the lake. I have asked you to."
The other's in charcoal, all downhill.
"I know. I miss her too. You do the days, and leave the nights to me." # wait: 2
The axe has been oiled. I don't remember doing it.
-> DONE
