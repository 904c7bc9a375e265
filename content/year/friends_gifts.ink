// Odo, Wren and Tam remember what they were given: a word at the time, and another some weeks later.
INCLUDE heartwood.ink

=== odo_spoon ===
# on: traded
# speaker: Odo
# when: who = odo, gift, item = CARVED_SPOON
# priority: story
# once
A spoon. For me, and not for resale? I shall have to eat something with it, to take it out of stock.
-> DONE

=== odo_spoon_later ===
# on: met, talk
# speaker: Odo
# when: who = odo, not memory.odo_offended, days_since.odo_spoon >= 14, form = human, not dead
# once
A man offered me sixpence for that spoon you gave me. Sixpence! I said that it was spoken for, and went on with my egg.
-> DONE

=== odo_ticket ===
# on: traded
# speaker: Odo
# when: who = odo, gift, item = TICKET
# priority: story
# once
That's one of mine. That's my tear, I always go in from the left. Oh, you've been out in all weathers, haven't you?
-> DONE

=== odo_ticket_later ===
# on: met, talk
# speaker: Odo
# when: who = odo, not memory.odo_offended, days_since.odo_ticket >= 21, form = human, not dead
# once
I've found the other half of that stub you gave me. They still fit. I've put them in a box together, and I don't go in without knocking.
-> DONE

=== odo_gem ===
# on: traded
# speaker: Odo
# when: who = odo, gift, item = GEM
# priority: story
# once
Do you know what this is worth? No, you can't, or you'd be lying down. Take it back. No, don't.
-> DONE

=== odo_gem_later ===
# on: met, talk
# speaker: Odo
# when: who = odo, not memory.odo_offended, days_since.odo_gem >= 21, form = human, not dead
# once
Your gem's in the window, marked "Not for sale". It's brought in more custom than anything I ever let them have.
-> DONE

=== odo_mask ===
# on: traded
# speaker: Odo
# when: who = odo, gift, item = CARVED_MASK
# priority: story
# once
A face! I've only ever had the one, and people have learned to see it coming.
-> DONE

=== odo_mask_later ===
# on: met, talk
# speaker: Odo
# when: who = odo, not memory.odo_offended, days_since.odo_mask >= 14, form = human, not dead
# once
I put on that mask you gave me to deliver bad news about prices. They ask for him by name now. They say he's more human.
-> DONE

=== odo_wood ===
# on: traded
# speaker: Odo
# when: who = odo, gift, item = WOOD
# priority: story
# once
Timber, from a woodcutter. It's like my giving you a bill. I mean that as a compliment.
-> DONE

=== odo_wood_later ===
# on: met, talk
# speaker: Odo
# when: who = odo, not memory.odo_offended, days_since.odo_wood >= 14, form = human, not dead
# once
I burned that wood you gave me, on a cold night, and do you know, free heat goes further up the leg.
-> DONE

=== odo_jam ===
# on: traded
# speaker: Odo
# when: who = odo, gift, item = BERRY_JAM
# priority: story
# once
I sell this, you know. I've never had any. One doesn't like to eat the staff.
-> DONE

=== odo_jam_later ===
# on: met, talk
# speaker: Odo
# when: who = odo, not memory.odo_offended, days_since.odo_jam >= 14, form = human, not dead
# once
I've finished your jam. I'd been telling customers that jam was delicious, and it's a shock to find one's been honest.
-> DONE

=== odo_anything_later ===
# on: met, talk
# speaker: Odo
# when: who = odo, not memory.odo_offended, days_since.odo.given >= 28, form = human, not dead
# once
I was going through Sundries, and there was that present of yours. I've had it weeks, and it still hasn't asked for anything.
-> DONE

=== odo_lesson_spoon ===
# on: met, talk
# speaker: Odo
# when: who = odo, not memory.odo_offended, days_since.odo_apprentice.lesson >= 45, form = human, not dead
# once
That spoon you carved for Crake's lesson is still in my tea. It does favour a cheek. I thought I'd made that up.
-> DONE

=== wren_boat ===
# on: traded
# speaker: Wren
# when: who = wren, gift, item = CARVED_BOAT
# priority: story
# once
Little boat. # wait: 1
Nobody in it wanting anything. Lovely.
-> DONE

=== wren_boat_later ===
# on: met, talk
# speaker: Wren
# when: who = wren, not memory.wren_offended, days_since.wren_boat >= 21, form = human, not dead
# once
Sailed that boat you carved. Got to the island before me. Carried a beetle. No complaints.
-> DONE

=== wren_bird ===
# on: traded
# speaker: Wren
# when: who = wren, gift, item = CARVED_BIRD
# priority: story
# once
Is it a wren? # wait: 1
It is now.
-> DONE

=== wren_bird_later ===
# on: met, talk
# speaker: Wren
# when: who = wren, not memory.wren_offended, days_since.wren_bird >= 14, form = human, not dead
# once
Your bird's on the mooring post. Real one's been bringing it flies. Haven't the heart.
-> DONE

=== wren_tea ===
# on: traded
# speaker: Wren
# when: who = wren, gift, item = HERB_TEA
# priority: story
# once
Tea. Carried all that way. # wait: 1
Most of it.
-> DONE

=== wren_tea_later ===
# on: met, talk
# speaker: Wren
# when: who = wren, not memory.wren_offended, days_since.wren_tea >= 14, form = human, not dead
# once
Been trying to make tea like that one you brought. Same herbs. Think it's having it brought.
-> DONE

=== wren_apple ===
# on: traded
# speaker: Wren
# when: who = wren, gift, item = APPLE
# priority: story
# once
One of Marl's. He used to leave them on the post, and go. # wait: 1
You can stay.
-> DONE

=== wren_apple_later ===
# on: met, talk
# speaker: Wren
# when: who = wren, not memory.wren_offended, days_since.wren_apple >= 28, form = human, not dead
# once
Put the pips from your apple in the bailing tin. One's up. Had to get another tin.
-> DONE

=== wren_peat ===
# on: traded
# speaker: Wren
# when: who = wren, gift, item = PEAT
# priority: story
# once
Peat. Had diamonds, once. Prefer this.
-> DONE

=== wren_peat_later ===
# on: met, talk
# speaker: Wren
# when: who = wren, not memory.wren_offended, days_since.wren_peat >= 14, form = human, not dead
# once
Made your peat last. Bit each night. Blanket smells of it now, so I've still got it.
-> DONE

=== wren_fish ===
# on: traded
# speaker: Wren
# when: who = wren, gift, item = FISH
# priority: story
# once
A fish. For me. Here. # wait: 1
No, it's the thought. Think I know him.
-> DONE

=== wren_fish_later ===
# on: met, talk
# speaker: Wren
# when: who = wren, not memory.wren_offended, days_since.wren_fish >= 14, form = human, not dead
# once
Told Odo you gave me a fish. He laughed till he had to be patted. Ate it, though. Tasted better than mine.
-> DONE

=== wren_anything_later ===
# on: met, talk
# speaker: Wren
# when: who = wren, not memory.wren_offended, days_since.wren.given >= 28, form = human, not dead
# once
That thing you gave me, weeks back. Never said thank you. # wait: 1
Been working up to it.
-> DONE

=== wren_bell_rope ===
# on: met, talk
# speaker: Wren
# when: who = wren, not memory.wren_offended, days_since.wren_bell.untied >= 45, form = human, not dead
# once
Your flax is wearing well, on the bell. Gone dark where the hands go. That's everyone who ever wanted me, that mark.
-> DONE

=== tam_whistle ===
# on: traded
# speaker: Tam
# when: who = tam, gift, item = CARVED_WHISTLE
# priority: story
# once
For me? But you can't whistle in a theatre. Does that mean I'll have to go somewhere else, on purpose, to enjoy myself?
-> DONE

=== tam_whistle_later ===
# on: met, talk
# speaker: Tam
# when: who = tam, days_since.tam_whistle >= 14, form = human, not dead
# once
I took your whistle up the hill, where it's allowed. A dog came. What do I do with him?
-> DONE

=== tam_axe ===
# on: traded
# speaker: Tam
# when: who = tam, gift, item = CARVED_AXE
# priority: story
# once
A little one! Does it talk? No? That's all right, I know what it would say.
-> DONE

=== tam_axe_later ===
# on: met, talk
# speaker: Tam
# when: who = tam, days_since.tam_axe >= 21, form = human, not dead
# once
You know the little axe that you carved me? I tell it things, and it doesn't give me notes. Is it broken, or just kind?
-> DONE

=== tam_jam ===
# on: traded
# speaker: Tam
# when: who = tam, gift, item = BERRY_JAM
# priority: story
# once
The whole jar? Who else is it for? Nobody? Then can I start from the middle?
-> DONE

=== tam_jam_later ===
# on: met, talk
# speaker: Tam
# when: who = tam, days_since.tam_jam >= 14, form = human, not dead
# once
I've still got the jar from your jam. If I put my nose right in, there's one more go of it. Do you want a turn?
-> DONE

=== tam_feather ===
# on: traded
# speaker: Tam
# when: who = tam, gift, item = FEATHER
# priority: story
# once
Whose was it? Have they finished with it? I've never had anything for a hat before. Now I only need the hat.
-> DONE

=== tam_feather_later ===
# on: met, talk
# speaker: Tam
# when: who = tam, days_since.tam_feather >= 21, form = human, not dead
# once
I cut your feather into a pen, and wrote a line that isn't in anything. It's "Hello". Do you think it's been done?
-> DONE
