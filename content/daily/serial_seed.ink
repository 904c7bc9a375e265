// A plant that grows towards voices, and gives back one thing that it has heard.
// Later instalments have four clauses, so that they come before a new serial or a seasonal caller.
INCLUDE heartwood.ink

=== opening ===
# on: present
# when: days_visited >= 50
# shows: seed_pot
# title: One seed
# priority: story
# once
A pot, one seed, and a packet that the tinker threw in because he couldn't read it either.
"EAVESDROP. Hardy annual. Sow anywhere. Needs no sun. Keep well..." and then it's torn.
Woodcutter: Watered?
Very likely. Thumb it in, and say a few words; one does at a launch.
* ["Take your time."]
  ~ remember("seed_words", "Take your time")
  Which is more than I've ever said to anybody.
* ["Mind your head."]
  ~ remember("seed_words", "Mind your head")
  Sound advice for anyone coming up through a floor.
- Did the earth just move a little? Towards you?
-> DONE

=== two ===
# on: present
# when: days_since.opening >= 2, axe_near, form = human, not dead
# shows: sprout
# title: Two small leaves
# priority: story
# once
Do those two leaves, one on each side, remind you of anything?
Woodcutter: They've got lobes.
Say something from over there. # wait: 1
Woodcutter: Hello?
It turned. "Keep well informed", that's what the packet said. It lives on talk. # mood: alarmed
Then it had better have a proper diet.
* [I'll tell it stories.]
  ~ remember("seed_diet", "stories")
  Nothing with a goat in it, at that age.
* [You can read it the list.]
  ~ remember("seed_diet", "list")
  Nobody has ever wanted it from the beginning. # mood: pleased
- -> DONE

=== three ===
# on: present
# when: days_since.two >= 2, axe_near, form = human, not dead
# shows: seedling
# title: Coming on nicely
# priority: story
# once
{recall("seed_diet") == "stories":
  Your stories have given it a wandering sort of stem, which goes off and then remembers something.
- else:
  The list has brought it up dead straight, with its leaves in order of importance.
}
Woodcutter: It's put on two inches overnight. Nobody's talking then.
No. # wait: 1
Woodcutter: And it's leaning right over towards where I stand you.
There'll be a draught.
* [Move the pot away from her at night.]
  ~ remember("seed_bed", "moved")
  Much the best thing. Not too far; it's used to me.
* [Leave it where it is.]
  ~ remember("seed_bed", "left")
  It's nothing to me where a vegetable sleeps.
- -> DONE

=== four ===
# on: present
# when: days_since.three >= 3, axe_near, form = human, not dead
# shows: seedling
# title: A bud
# priority: story
# once
There's a bud like a little shut trumpet, and the tinker has found the other half of the packet.
"Flowers once. On opening, repeats the first thing that it heard, and the thing that it has heard most."
How very unnecessary. # mood: worried
{recall("seed_bed") == "moved":
  Woodcutter: It's grown all the way back to you, along the ground.
- else:
  Woodcutter: It's got a tendril round your handle.
}
You know, they often do better for being pinched out. I could have that off in a moment.
Woodcutter: Maud.
I merely mention it as a gardener.
-> DONE

=== five ===
# on: present
# when: days_since.four >= 2, axe_near, form = human, not dead
# shows: bloom
# title: It opens
# priority: story
# once
It's going. Couldn't we be somewhere else? There's a tree I've been meaning to show you.
Woodcutter: It said, "{recall("seed_words")}." In my voice, only green.
Charming. That'll be all, I expect.
Woodcutter: Wait, there's more. It's you. It's very quiet. # wait: 2
Woodcutter: "Still breathing. Good. Goodnight, then."
It's a routine check. I do it once, when you've dropped off. # wait: 1
{recall("seed_diet") == "stories":
  Woodcutter: It heard that more than all my stories?
- else:
  Woodcutter: It heard that more than the whole list?
}
Once an hour, then. Save the seed, and we'll sow it somewhere deaf. # mood: fond
-> DONE

=== closing_one ===
# on: visit.closing
# when: days_since.opening = 0, not seen.two
# once
That's everything sown and done. "Keep well" what, though? It's going to nag at me.
-> DONE

=== closing_four ===
# on: visit.closing
# when: days_since.four = 0, not seen.five
# once
You may go. If that bud should meet with an accident, I was here all the time. No, I shan't touch it. # mood: sly
-> DONE

=== afterwards ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, seen.opening, not seen.five
# shows: bloom
# title: The eavesdrop flowers
# priority: story
# once
That seed in the pot has flowered, all in a rush, since the thaw. It's like a little trumpet.
The tinker says they give back what they've heard, just the once. It stood by Maud at night.
It's opening. # wait: 2
"Blanket's on. Still breathing. Good. Goodnight, then." # voice: whisper # wait: 3
That was her voice. She must have said it over me when I was asleep.
Goodnight, Maud.
-> DONE
