// A rub with the sleeve. All are urgent: a touch is answered at once.
INCLUDE heartwood.ink

=== first ===
# on: rubbed
# when: first.rubbed, companion = maud
# priority: urgent
# once
What are you doing? There's nothing on me. # mood: alarmed
You've missed a bit. # mood: fond
-> DONE

=== her_birthday ===
# on: rubbed
# when: real.month = 6, real.day = 9, companion = maud, today.rubbed = 1, not in_danger
# priority: urgent
I'm reading nothing into it. # mood: fond
Do the other side, and I'll read nothing into that. # mood: fond
-> DONE

=== rubbed ===
# on: rubbed
# when: today.rubbed <= 2, companion = maud
# priority: urgent
# pick: one
That sleeve has been in the soup. Carry on. # mood: pleased
I can see the whole clearing in myself. # mood: pleased
It's purely maintenance, and I'd like a little more of it by the poll.
Six woodcutters, and you're the first to use the clean cuff. # mood: fond
With the grain, if you're going to. There. # mood: pleased
If I'm humming, it's the metal.
Now I shall have to be careful what I hit. # mood: pleased
-> DONE

=== rubbed_pip ===
# on: rubbed
# when: today.rubbed <= 2, companion = pip
# speaker: Pip
# priority: urgent
# pick: one
Me too! Do me! Oh, that's warm.
You always do the old axe first. I like that you do.
I'm so shiny I can see what's behind you! It's a tree!
It squeaks! I've got a squeak!
-> DONE

=== enough ===
# on: rubbed
# when: today.rubbed >= 3, companion = maud
# priority: urgent
# pick: one
You'll wear through to the other side.
That will do. Any brighter and I'll attract magpies. # mood: sly
-> DONE

=== enough_pip ===
# on: rubbed
# when: today.rubbed >= 3, companion = pip
# speaker: Pip
# priority: urgent
# pick: one
There won't be any sleeve left!
-> DONE

=== wet ===
# on: rubbed
# when: today.rubbed <= 2, raining, not sheltered, companion = maud
# priority: urgent
# pick: one
It'll only get wet again. Thank you. # mood: fond
-> DONE

=== wet_pip ===
# on: rubbed
# when: today.rubbed <= 2, raining, not sheltered, companion = pip
# speaker: Pip
# priority: urgent
# pick: one
You're drying me with a wet thing! It's the thought!
-> DONE

=== own_haft ===
# on: rubbed
# when: today.rubbed <= 2, tree_has.haft, not raining, companion = maud
# priority: urgent
# pick: one
Mind my leaf. # mood: fond
-> DONE

=== own_haft_pip ===
# on: rubbed
# when: today.rubbed <= 2, tree_has.haft, not raining, companion = pip
# speaker: Pip
# priority: urgent
# pick: one
Do the new bit! It's never been done!
-> DONE
