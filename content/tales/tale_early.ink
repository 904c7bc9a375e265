// The first four tales, which the woodcutter brought into the valley and takes for ordinary stories.
INCLUDE heartwood.ink

=== sleeper ===
# on: tale
# when: axe_near, memory.ending != written
# title: The Man Who Slept Through It
{fact("seen.tale_early.sleeper") > 0:
  Maud: The coats again? Good. I'll come in where I did before.
}
My aunt had this from a man who mended umbrellas. # shadow: umbrella
There was a fellow once with a cough, and one important thing to do. # shadow: man
All he had to do was knock at a door, at nine o'clock, in a good coat. # shadow: door
Well, he didn't want to cough on the step. So he took a spoonful of something brown. # shadow: bottle
It did him so much good that he took the rest of the bottle.
Then he sat down on a heap of coats, only to do up his shoe. # shadow: sleeper
When he woke it was morning, and he ran all the way, getting his sorries in order. # shadow: runner
And he met a woman on the road who said, "Oh, you were wonderful last night." # shadow: crowd
And a farmer said, "That knock! It went right through me."
Everyone he met said it was the best thing he had ever done.
Maud: What sort of coats? # mood: worried # shadow: sleeper
Just coats. Anyway, he never had the heart to tell them, and he lived to be ninety.
But every night of his life he sat up until nine, with his shoes done up. # shadow: clock
In case whoever it was came round to be thanked. # wait: 1 # shadow: winter
Maud: Ninety. Well. I'm glad the cough cleared up.
-> DONE

// From here on, a new tale waits for an evening with no tale in it yet and, after this one, no scene.
=== lent_voice ===
# on: tale
# when: seen.sleeper, day >= 2, since.tale.told >= 200, axe_near, memory.ending != written
# title: The Girl Who Lent Her Voice
{fact("seen.tale_early.lent_voice") > 0:
  Maud: I know about the throat now. I shall be shocked anyway; it's a pity to waste it.
}
This is one my aunt only tells if she's shelling peas and needn't look at you.
There were two children, and one song, and only the elder was ever asked to sing it. # shadow: children
The younger knew every note. Stood behind the door each night, with the mouth going.
So the elder thought, where's the harm? And on the night of the feast she pointed to her throat and shook her head. # shadow: table
There was nothing wrong with her throat. She'd just folded up her voice and slipped it in the other one's pocket. # shadow: children
Then she went outside and stood on a bucket, to watch through the window. # shadow: girl_on_bucket
And the younger one sang, and it was... # shadow: singer
* [...perfect.]
  ~ remember("the_song", "perfect")
  Perfect. Better than she'd ever done it. She was a bit put out, up on her bucket.
* [...too fast, and much too loud.]
  ~ remember("the_song", "loud")
  Too fast and much too loud, and so happy that the old men had to look in their hats.
- But just before the last verse, the shutters blew to. And when she got them open there was nobody there. # shadow: window
No feast, no house. A field with some frost on it. # shadow: field
So she never got her voice back, because you can't ask for a thing back from someone who hasn't finished with it.
She's got by on a whisper. She says it's enough for hens. # shadow: hen
Maud: There was nothing wrong with her throat? # mood: alarmed
It's only a story.
Maud: Yes. Put another log on. # shadow: none
-> DONE

=== one_over ===
# on: tale
# when: seen.lent_voice, act >= 2, since.tale.told >= 200, today.performance.finished.scene = 0, axe_near, memory.ending != written
# title: The Miser's One Good Deed
{fact("seen.tale_early.one_over") > 0:
  Maud: The toll gate. Keep your voice down, he has very good ears for the word "penny".
}
There was a man kept a toll gate, so mean that he breathed in more than he breathed out. # shadow: gate
Penny a head. He'd charged his own mother, and when she was carried back through he charged the bearers. # shadow: pennies
One bitter night he'd taken sixty-one pennies, and was just pulling down the flap, when there was one more.
A tall gentleman, with no luggage. He stood looking in at the lights on the other side. # shadow: winter
"Penny," says the miser. And the gentleman turns out his pockets, and there's nothing in them but a bit of sleet.
Now nobody knows why. It may have been the way he was looking at the lights. # shadow: window
But the miser says, "Oh, go on. Quick, before I see you." # shadow: gate
It's the only thing he ever gave away. And he felt it go right through him, warm, like soup. # shadow: soup
Maud: And was he rewarded?
Well, that's what's odd. In most stories it'd be a king in disguise. # shadow: crown
In this one, all the flowers die, and the clocks stop, and he's left there for ever with his sums one out. # shadow: wilted_flower
* [My aunt says the moral is: charge everybody.]
  ~ remember("miser_moral", "charge")
  But she says it while she's cutting you a second slice. # shadow: pudding
* [I think he was right, whatever came of it.]
  ~ remember("miser_moral", "right")
  You can't go by what comes of things. The gentleman was cold, and he let him in. # shadow: winter
  Maud: If you ever meet such a man, you might tell him that.
- -> DONE

=== last_nail ===
# on: tale
# when: seen.one_over, scenes.winter_guest >= 2, since.tale.told >= 200, today.performance.finished.scene = 0, axe_near, memory.ending != written
# title: The Last Nail
{fact("seen.tale_early.last_nail") > 0:
  Maud: Do it just as you did, mistakes and all. I like correcting it.
}
Death came for a carpenter, and the carpenter said, through a mouthful of nails, "Let me just finish this." # shadow: death
And Death, who gets a lot of screaming, thought that was reasonable. He sat down on a trestle.
It was a floor. Lovely job. Forty boards, and thirty-nine were down. # shadow: carpenter
The carpenter puts in the last board and picks up the last nail. And he stops, and squints along it. # shadow: nail
"That first one's lifted," he says. "It's the damp." So he goes back and does the first one.
And that shows up the second.
Death held the other end of the string for him. After a year or two he was making the tea. # shadow: teapot
People think that the carpenter was being cunning. He wasn't. He'd have loved to be done. He dreamed about sweeping up. # shadow: carpenter
He only couldn't say "That's that" when it wasn't.
They're still there. If you hear tapping at night, and then a sort of sigh, the sigh is Death. # shadow: death
Maud: Forty-two boards.
What?
Maud: It's a better number for a floor. And he hummed. Put in that he hummed. # shadow: carpenter
He hummed.
Maud: That's him. # mood: sad # shadow: beaver
-> DONE
