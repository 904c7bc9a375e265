// A very small shower of rain has taken shelter in an umbrella.
// Later instalments have four clauses, so that they come before a new serial or a seasonal caller.
INCLUDE heartwood.ink

=== opening ===
# on: present
# when: days_visited >= 38
# shows: umbrella
# title: A damp umbrella
# priority: story
# once
Put that stray umbrella up, and let's see if it's sound.
Woodcutter: It's raining.
Where?
Woodcutter: In here. Just in here. There's a cloud up by the spokes, about as big as a bun.
Some larger shower must have left it behind, and it's gone in out of the dry.
* [Stay under, and keep it company.]
  ~ remember("umbrella_met", "soaked")
  It's going down your neck with every sign of affection.
* [Hold it over something thirsty.]
  ~ remember("umbrella_met", "fern")
  Oh, it's never been useful before; that fern's getting all it has.
- We are not keeping it. Furl it loosely, so that it can breathe.
-> DONE

=== two ===
# on: present
# when: days_since.opening >= 2, axe_near, form = human, not dead
# shows: toadstools
# title: Where the umbrella stood
# priority: story
# once
That cloud has been up all night, making toadstools.
{recall("umbrella_met") == "soaked":
  And it cries whenever you put it down, though with rain it's hard to be sure.
- else:
  And that fern's up to your chest, and has begun to look hunted.
}
Woodcutter: I've been giving it the steam off my tea.
Which is why it's the size of a loaf and slightly brown.
If it's ever to get work it needs a speciality. What shall we start it on?
* [Thunder.]
  ~ remember("umbrella_lesson", "thunder")
  From low down, dear, and take your time. # wait: 1
  That was a marble in a drawer, but it was a start.
* [Rainbows.]
  ~ remember("umbrella_lesson", "rainbow")
  Back to the light, dear, and spread yourself. # wait: 1
  Brown. Well, it's one of the colours, if you do them all at once.
- -> DONE

=== three ===
# on: present
# when: days_since.two >= 2, axe_near, form = human, not dead
# shows: frog
# title: A lodger's lodger
# priority: story
# once
There's a frog living under the umbrella now, and he's written to his family.
Woodcutter: It won't fold any more. The cloud's sticking out all round.
{recall("umbrella_lesson") == "thunder":
  It thundered at me when I said bedtime, and there was a spark. I've a scorch on my cheek.
- else:
  It's been doing rainbows at all hours, in colours I consider unsuitable.
}
It hailed at breakfast, for no reason, and then said that nobody understood it.
Woodcutter: It didn't say that.
It didn't have to. # wait: 1
Have you seen how it leans, when the big ones go over? # mood: sad
-> DONE

=== four ===
# on: present
# when: days_since.three >= 2, axe_near, form = human, not dead
# shows: umbrella
# title: Weather coming
# priority: story
# once
There's a long grey company passing over the ridge, and they look short of a junior.
Turn the umbrella upside down and hold it high. No, don't shake. Let it think.
Woodcutter: It's hanging on to the spokes.
Say something to it, then.
* [Go on. You'll be a downpour.]
  ~ remember("umbrella_farewell", "downpour")
  Woodcutter: People will stand in doorways because of you. They'll meet each other.
* [Go gently, and mind people's washing.]
  ~ remember("umbrella_farewell", "gently")
  Woodcutter: Come at night when you can. Folk like to hear it from bed.
- There it goes, at the back, out of step. # wait: 2
That's only a drop it left on me. Wipe it off in a minute. # mood: sad
-> DONE

=== five ===
# on: present
# when: days_since.four >= 3, axe_near, form = human, not dead
# shows: umbrella
# title: A dry patch
# priority: story
# once
{recall("umbrella_farewell") == "downpour":
  You slept through a downpour that flattened the nettles for a mile.
- else:
  You slept through a rain so soft that it went round the cobwebs.
}
Everything in the valley got it, except for one dry shape on the ground with the knees drawn up.
Woodcutter: That's me.
And a small one beside it, with a handle. It went round every bit of us, like somebody cutting out a picture.
{recall("umbrella_lesson") == "thunder":
  Then it thundered, from low down, taking its time. I felt it in my wedge.
- else:
  Then it did a rainbow, by moonlight, all seven, and a thin stripe of brown for old times' sake.
}
Woodcutter: The umbrella's full. It smells of tea.
~ give("HERB_TEA", 1)
They do come back and see you, if they've been properly brought up. # mood: fond
-> DONE

=== closing_one ===
# on: visit.closing
# when: days_since.opening = 0, not seen.two
# once
Home you go, and dry your neck. I'll sit up with the umbrella, and find out what it eats.
-> DONE

=== closing_three ===
# on: visit.closing
# when: days_since.three = 0, not seen.four
# once
That's the day's business done. We shall have to have a talk about that cloud's future, you and I.
-> DONE

=== closing_four ===
# on: visit.closing
# when: days_since.four = 0, not seen.five
# once
All done, and very dry it feels. I wonder how far it's got, and whether it ever comes this way.
-> DONE

=== afterwards ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, seen.opening, not seen.five
# shows: umbrella
# title: The umbrella is empty
# priority: story
# once
The little cloud's gone off with the big ones, and the umbrella's dry right through. I keep looking up, in case.
There's a note tied to the spokes, in a bit of oilcloth.
Maud's note: "It will go when it is ready, and you will think that you did something wrong. You did not. That is what it was all for."
Maud's note: "This is about the cloud." # wait: 2
Maud's note: "Keep the umbrella. You never could tell when to come in."
-> DONE
