// Mice take over a toy theatre, and put on a play about the woodcutter and Maud.
INCLUDE heartwood.ink

=== opening ===
# on: present
# shows: toy_theatre
# title: A very small theatre
# priority: story
# once
That's our model box. We used it for trying out scenery, and I haven't seen it since the wagon went over.
Somebody has swept the stage.
Woodcutter: There's a mouse in the wings. She's got a bit of pencil lead behind her ear.
Has she. # wait: 1
She's looking at us as if we'd walked through a rehearsal, and I'm afraid we have.
What can we spare for a new company?
* [Give them a candle end, for lights.]
  ~ remember("mice_gift", "candle")
  They'll eat half, but so did ours.
* [Give them my handkerchief, for a curtain.]
  ~ remember("mice_gift", "curtain")
  From the back, those stains will read as a sunset.
- -> DONE

=== two ===
# on: present
# shows: mouse
# title: The auditions
# priority: story
# once
They've been casting. That stout one has been walking up and down all morning, falling over his own feet.
Now he's staring at nothing with his mouth a little open. Now he's forgotten his lunch. It's wonderfully observed.
Woodcutter: Who's he meant to be?
Oh, {player}. # mood: sly
Woodcutter: Then who's the thin one he's carrying by the tail, that never stops squeaking?
Some sort of comic relief, I imagine. # mood: cross
* [Give mine a few tips.]
  ~ remember("mice_coached", "woodcutter")
  Woodcutter: It's more of a trudge. And scratch your ear when she's right.
* [Give hers a few tips.]
  ~ remember("mice_coached", "maud")
  Woodcutter: Not so cross. She's only counting. Do it as if you'd hate to lose any.
- -> DONE

=== three ===
# on: present
# shows: toy_theatre
# title: The dress rehearsal
# priority: story
# once
It's a shambles. The forest has been eaten, the moon's had babies, and the lead is stuck in the trapdoor.
{recall("mice_gift") == "candle":
  And somebody has been at the lighting, and is being sick in the stalls.
- else:
  And half the chorus have gone to sleep in your handkerchief.
}
Woodcutter: The one with the pencil's gone round the back. She's just sitting, with her paws over her head.
Yes, it's about that time. Put me down next to her, and go and look at a tree. # wait: 2
Woodcutter: What did you tell her?
That it always looks like this, that nobody else knows what it was meant to be, and to eat something.
I had to work that out for myself, in a cupboard.
-> DONE

=== four ===
# on: present
# shows: ticket
# title: Two complimentaries
# priority: story
# once
Two tickets, each the size of a barleycorn. One of them is a barleycorn.
It's a first night, so you'll wash, and you won't rustle.
Woodcutter: You've gone quiet.
I've never seen one from the front. Not one, in all those years. What does one do with one's mind? # mood: worried
* [You just let it happen to you.]
  ~ remember("mice_seat", "watch")
  With nobody checking? It sounds like falling downstairs.
* [You can count the house, if it helps.]
  ~ remember("mice_seat", "count")
  It would, rather. Just until the lights go down.
- Stand me where I shan't block the shrews.
-> DONE

=== five ===
# on: present
# shows: toy_theatre
# title: First night
# priority: story
# once
{recall("mice_gift") == "candle":
  Hush, they've lit your candle. # voice: whisper
- else:
  Hush, your handkerchief's going up. # voice: whisper
}
That's me, stuck in a cotton reel for a stump. Was it really as long as that? # voice: whisper
Woodcutter: Here I come. I've fallen over. I've pulled you out. # voice: whisper
{recall("mice_coached") == "maud":
  She's counting him. There's only one of him, and she keeps on counting. Who told her to do it like that? # voice: whisper
- else:
  She's told him off, and he's scratched his ear. You do that. I never knew what it meant. # voice: whisper
}
And now they just go about together, and hit things, and have supper. There's no plot at all. # wait: 2
Woodcutter: That's the end. Did you like it?
{recall("mice_seat") == "count":
  I lost count of the house. Clap, {player}. Do mine as well. # mood: fond # sound: applause
- else:
  It happened to me. Clap, {player}. Do mine as well. # mood: fond # sound: applause
}
-> DONE

=== six ===
# on: present
# shows: card
# title: The get-out
# priority: story
# once
They've gone on tour. The theatre went off at dawn on a hedgehog, with the chorus walking behind.
And they've swept the place where it stood. You can always tell a good company by what it doesn't leave.
Woodcutter: There's a card, with everyone's footprint. And something rolled up in it.
Woodcutter: It's her bit of pencil lead. It's got your name on. Well, it's got a nibble. # wait: 1
One gives that to whoever got one through the dress. I don't know how she knew; it isn't written down.
Wedge it in by my head, on the left. A little higher.
Behind the ear. That's it. Oh, I can think again. # mood: pleased
~ change("regard", 2)
-> DONE

=== closing_one ===
# on: visit.closing
# when: days_since.opening = 0, not seen.two
# once
That's all from us. There's a tiny hammering in that theatre, and I'd dearly like to know what the piece is.
-> DONE

=== closing_four ===
# on: visit.closing
# when: days_since.four = 0, not seen.five
# once
Go and rest, we're finished. I've a first night coming and not a thing to do for it, and I feel most peculiar.
-> DONE

=== afterwards ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, seen.opening, not seen.six
# shows: toy_theatre
# title: The mice perform
# priority: story
# once
The mice have a play on, with a new last scene. It's about a stout one who carries a thin one about, and gets told things.
I'd two tickets, so I stood the axe in the other place.
At the end she goes off with a glow-worm, and he stands there. # wait: 2
Then she came round the back and took a bow with everyone, and had some cheese. I liked that. I'd not thought of that part.
Maud's note: "If the mice have opened, go. Sit at the front. Tell the one with the pencil that it was clean."
I told her. She went and sat in a cupboard.
-> DONE
