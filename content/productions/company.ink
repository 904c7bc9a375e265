// What is said of any production, and in place of a step that a pack has not written.
INCLUDE heartwood.ink

=== any_casting ===
# on: production
# when: step = cast, not play
# speaker: Woodcutter
Two of them want the same part, and I have had to say which.
-> DONE

=== any_revival ===
# on: production
# when: step = revive, not play
# speaker: Woodcutter
We're putting it on again, and this time the part goes to the one who didn't have it.
-> DONE

=== any_notice ===
# on: production
# when: step = verdict, not play
# speaker: Woodcutter
{
- verdict == "flop": The notice has come, and I've read it at arm's length.
- verdict == "mixed": The notice has come. It's of two minds.
- else: The notice has come, and I've read it twice.
}
{praise != "":
  "{praise}" # id: company.praise
}
{blame != "":
  "{blame}" # id: company.blame
}
-> DONE

=== hamper ===
# on: hamper.opened
# when: memory.ending, companion = maud
# pick: one
Two portions, purple. Eat one and think, or eat both and find out.
It's kept under the wigs. I don't ask who restocks it.
An idol would let you choose, you know. Or you can leave it to the casting.
That's not supper, that's a costume.
-> DONE

=== hamper_pip ===
# on: hamper.opened
# when: memory.ending, companion = pip
# speaker: Pip
# pick: one
It's the purple stuff! Who are you going to be?
If you carve one into an idol you get to pick! Or it can be a surprise!
It was under the wigs! It's still a bit warm!
-> DONE

=== hamper_idol ===
# on: hamper.opened
# when: not memory.ending
# pick: one
That was a first-night present. Bite it when you're standing where the work is, or facing that way.
They each had one, for luck. One bite, and don't chew.
It's only wood and something purple. It knows who it's of.
-> DONE

=== down_well ===
# on: production.opened
# when: verdict != flop, verdict != mixed, companion = maud
# priority: story
# pick: one
And it's down. Listen to that. No, don't go back on, let them want it. # mood: pleased
That's a house that's had its money's worth. The paper comes in the morning.
Nobody's reaching for a hat. You may breathe.
I've counted the calls, and I shan't tell you. You'd be unbearable.
Clear the stage, and somebody put that child to bed. Well done. That's all. Well done.
I gave the curtain a second late, so you could have that.
-> DONE

=== down_well_pip ===
# on: production.opened
# when: verdict != flop, verdict != mixed, companion = pip
# speaker: Pip
# priority: story
# pick: one
They're clapping! It's for us! It's still going!
Somebody threw a flower! On purpose! Nicely!
I said "Curtain" and it came! And then all the noise!
Can we do it again? Now? They're all still here!
My edge is all tingly. Is that what it's for?
-> DONE

=== down_badly ===
# on: production.opened
# when: verdict != hit, verdict != triumph, companion = maud
# priority: story
# pick: one
Well, it's down, and nobody's under it. The paper comes in the morning.
I've heard warmer rain. Never mind. Hang your things up.
They were very quiet going out. It may have been awe.
That's one we've done. They can't take that away, though they may try.
-> DONE

=== down_badly_pip ===
# on: production.opened
# when: verdict != hit, verdict != triumph, companion = pip
# speaker: Pip
# priority: story
# pick: one
It's finished! Some of them clapped! I counted, it didn't take long!
I liked it. I'm going to go on liking it, whatever the paper says.
They left ever so quickly. They must have wanted to tell people!
-> DONE
