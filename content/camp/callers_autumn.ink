// The visitors who are about from the autumn: a first meeting, a later one, and a word for any call after that.
INCLUDE heartwood.ink

=== hedgehog_first ===
# on: meeting
# when: visitor = hedgehog, meeting = first
# speaker: Woodcutter
# title: Heavy breathing
# priority: story
# once
I thought there was a man in the bushes, with a cold, moving furniture.
It's a hedgehog. She's about as big as a bun.
{companion == "pip":
  Pip: She's made of tiny axes! All pointing out! Oh, that's clever.
- else:
  Maud: She'll need to be a loaf by the frost, or she won't wake up. Don't stand between her and anything.
}
* [Weigh her in my hat.]
  A bun and a half, with the fleas.
* [Cut the apple up small.]
  She eats with her mouth open and one foot in the plate. It does you good to see it.
- -> DONE

=== hedgehog_later ===
# on: meeting
# when: visitor = hedgehog, meeting = later
# speaker: Woodcutter
# title: The weigh-in
# priority: story
# once
Here's the hedgehog, and she's had to go round the table leg instead of between.
She's got in my hat by herself. She knows what it's for.
* [That's a loaf.]
  It's a loaf with seeds on. She's sighed, and I can feel her going heavy already.
* [One more slice, to be safe.]
  She fell asleep in the middle of it.
- I've tipped her into the leaves behind the woodpile. I'll take from the other end until spring.
{companion == "pip":
  Pip: Good night! Good night for ages!
- else:
  Maud: I'll give her a call in March. She'll want a quarter of an hour.
}
-> DONE

=== hedgehog_again ===
# on: visitor.met
# when: visitor = hedgehog, meeting = again
# speaker: Woodcutter
Just a little something, before bed.
-> DONE

=== pig_first ===
# on: meeting
# when: visitor = pig, meeting = first
# speaker: Woodcutter
# title: A professional
# priority: story
# once
There's a pig in a harness, standing over the mushroom. She's pointing at it with her whole body.
She's waiting for somebody to take it away from her.
{companion == "pip":
  Pip: You found it! Well done! It was on the table, but well done!
- else:
  Maud: That's how it's done. She finds, he pockets, and she gets an acorn. I've had agents.
}
* [It's yours. Eat it.]
  She's looked behind her, to see who I'm talking to.
* [Look the other way, and whistle.]
  There's been a small wet noise. When I turned round she was crying a bit.
- She's gone back to work, walking like someone with a secret.
-> DONE

=== pig_later ===
# on: meeting
# when: visitor = pig, meeting = later
# speaker: Woodcutter
# title: In business for herself
# priority: story
# once
The pig's got no harness on. She's got earth up to the eyes, and she smells like a duke's dinner.
She's put something down by my foot. It's like a lump of coal with a cold.
{companion == "pip":
  Pip: It's a horrible stone! Thank you! What a lovely horrible stone!
- else:
  Maud: That's worth more than the tent. She's standing you lunch.
}
* [Try it.]
  It tastes like the inside of a wood. I'm not sure I like it, and I'd like some more.
* [Go halves.]
  She's had hers, and most of mine, and the mushroom. She prefers the mushroom.
- -> DONE

=== pig_again ===
# on: visitor.met
# when: visitor = pig, meeting = again
# speaker: Woodcutter
She's put on flesh since she gave up work.
-> DONE

=== truant_first ===
# on: meeting
# when: visitor = truant, meeting = first
# speaker: Woodcutter
# title: A bad chest
# priority: story
# once
Wilf: I'm not here. I've got a chest. It's in the note.
Who wrote the note?
Wilf: My mother. She spells it with two Ss when she's worried.
{companion == "pip":
  Pip: What's school? Is it bad? Can I go instead of you?
- else:
  Maud: He's got a slate down his jersey. I can see the corner.
}
* [What is it today that you're missing?]
  Wilf: Reading out. You stand up, and they all turn round. The letters go like tadpoles.
* [Have some jam.]
  Wilf: I did. I thought it was wild.
- Wilf: I can do all the birds' eggs, and gut a rabbit. They never have that on a Monday.
-> DONE

=== truant_later ===
# on: meeting
# when: visitor = truant, meeting = later
# speaker: Woodcutter
# title: Tadpoles
# priority: story
# once
Wilf: I've brought the book. Not to read. It's just it's got to look worn.
It's about a boy called Ned, who has a hoop.
Wilf: I hate Ned.
* [Cut the letters in a log, big, so he can feel them.]
  Wilf: That's a b. It's got its belly in front. They keep still when they're wood.
  Wilf: Do the other one. Do the one that's a b going home.
* [Read it to him, and get it wrong.]
  Wilf: It's not "hop", it's "hoop", there's two of them. Can't you read?
  He's gone rather quiet. He's looking at the next line.
- Wilf: I might go in tomorrow. Only for the dinner.
{companion == "pip":
  Pip: I know P! It's me with my head on the right!
- else:
  Maud: Nobody turned round, you notice. That's all it was.
}
-> DONE

=== truant_again ===
# on: visitor.met
# when: visitor = truant, meeting = again
# speaker: Woodcutter
It's Saturday, he says, so it doesn't count.
-> DONE

=== dormouse_first ===
# on: meeting
# when: visitor = dormouse, meeting = first
# speaker: Woodcutter
# title: Halfway through a berry
# priority: story
# once
There's a ball of ginger fluff on the table, holding a berry. It's taken one bite, and dropped off.
It's snoring. It's like a very small saw, a long way away.
{companion == "pip":
  Pip: Is it broken? It's got its tail over its face. Can I have a tail?
- else:
  Maud: I've seen that at matinées, with a chocolate.
}
* [Wake it.]
  It's looked at me with great big eyes, and chewed twice. It's gone again.
* [Put it back in the tree.]
  It weighs about the same as a letter. It never knew it had been out.
- -> DONE

=== dormouse_later ===
# on: meeting
# when: visitor = dormouse, meeting = later
# speaker: Woodcutter
# title: Awake
# priority: story
# once
The dormouse is awake. Properly, both eyes. I don't know what to say to it.
It's run up {tree_name}, and out to the end of a twig, and hung by one foot, and come back with a moth.
It did all that in the time I take to sit down.
* [So that's what you're saving it for.]
  It's yawned. That was the year, apparently.
* [Do it again.]
  It's thinking about it. It's thinking with its eyes shut.
-
{companion == "pip":
  Pip: I blinked! What did it do? I blinked!
- else:
  Maud: Eight seconds, and worth the wait. I can't say that for many.
}
-> DONE

=== dormouse_again ===
# on: visitor.met
# when: visitor = dormouse, meeting = again
# speaker: Woodcutter
Asleep in the dish.
-> DONE

=== badger_first ===
# on: meeting
# when: visitor = badger, meeting = first
# speaker: Woodcutter
# title: Old family
# priority: story
# once
There's a badger eating the stew with his back to me.
He knows I'm here. We've not been introduced.
{companion == "pip":
  Pip: He's got a road down his face! Hello! He can't hear. HELLO!
- else:
  Maud: They've had that bank since before the road. He calls the oaks "the new planting".
}
* [Introduce myself.]
  He's stopped chewing until it was over.
* [Turn my back as well.]
  That's gone down much better. We've had quite a long time not meeting.
- He's wiped his feet on the way out.
-> DONE

=== badger_later ===
# on: meeting
# when: visitor = badger, meeting = later
# speaker: Woodcutter
# title: Bedding
# priority: story
# once
The badger's come backwards, all the way from the bank, hugging a heap of dry bracken.
He's left it at the door of the tent. He's looked in at my bed, and away again.
{companion == "pip":
  Pip: It's a present! It's a rude present! Those are the realest kind!
- else:
  Maud: He's been worrying about it for weeks. They change theirs every month, you know.
}
* [Thank him.]
  He's grunted. It's nothing to do with him. It fell there.
* [Change the bed at once.]
  He's watched me do the corners. He's done one of them again.
- In two or three hundred years, I think we might be on nodding terms.
-> DONE

=== badger_again ===
# on: visitor.met
# when: visitor = badger, meeting = again
# speaker: Woodcutter
He's nearly looked at me.
-> DONE

=== stag_first ===
# on: meeting
# when: visitor = stag, meeting = first
# speaker: Woodcutter
# title: The monarch
# priority: story
# once
There's a stag licking the salt. He's got twelve points, and a good deal of bracken on them.
He's put his head back to roar. It came out like a drawer sticking.
{companion == "pip":
  Pip: He's got a tree on! He's growing his own, like us!
- else:
  Maud: Twice nightly for a month, and no understudy. He wants steam and silence.
}
* [Roar for him.]
  I did my best. Something's answered from the hill, and he's looked at me as if I could deal with it, then.
* [Tell him nobody's watching.]
  He's let his neck down. He's rested the whole lot on the table, like shopping.
- -> DONE

=== stag_later ===
# on: meeting
# when: visitor = stag, meeting = later
# speaker: Woodcutter
# title: Deposed
# priority: story
# once
The stag's back, and he's on his own. There's a younger one roaring on the hill.
He's listening with his mouth full.
* [I'm sorry.]
  He doesn't look it. He's had a lie down, in the middle of the day, and nobody's come to fight him about it.
* [That one's flat.]
  He thinks so too. He's moving his lips.
- He's scratched his back with the left-hand top point, very exactly. So that's what they're for.
{companion == "pip":
  Pip: He's not the king any more, and he's still just as big. I thought you'd shrink.
- else:
  Maud: Character parts from now on. They're much the best, and you get to sit.
}
-> DONE

=== stag_again ===
# on: visitor.met
# when: visitor = stag, meeting = again
# speaker: Woodcutter
He's put on weight, and taken up standing in the river.
-> DONE

=== scarecrow_first ===
# on: meeting
# when: visitor = scarecrow, meeting = first
# speaker: Woodcutter
# title: Close to
# priority: story
# once
The scarecrow: Don't make a noise. It hasn't seen me. # voice: whisper
The scarecrow: I've never been so near. They've got little toes. I never knew that, I've only had them from behind. # voice: whisper
{companion == "pip":
  Pip: But it's only a... oh. Oh, I see. # voice: whisper
- else:
  Maud: You'll have to tell him, or else never. # voice: whisper
}
* [It's made of wood.]
  The scarecrow: Well, so am I, mostly. That'll be why we get on.
* [It seems to like you.]
  The scarecrow: Do you think so? I've been standing as small as I can.
- The scarecrow: Thirteen years I've held my arms out. They think it means "Go away."
-> DONE

=== scarecrow_later ===
# on: meeting
# when: visitor = scarecrow, meeting = later
# speaker: Woodcutter
# title: The pocket
# priority: story
# once
The scarecrow: Something's happened. I daren't look. It's in my top pocket, and it's been there since Sunday.
I've looked. It's a wren. It's pulled out some of his chest, and made a bed.
The scarecrow: Is it frightened?
* [It's asleep.]
  The scarecrow: On me? # wait: 2
  The scarecrow: I'll be sacked, of course.
* [It's eating your shoulder.]
  The scarecrow: Oh, let it. Let it. There's plenty.
- He's given me his scarf, in case the flapping wakes it. He's walking home an inch at a time.
{companion == "pip":
  Pip: He's a house! He was a scarecrow and now he's a house!
- else:
  Maud: He's ruined for the work. I never saw a man look so well on it.
}
-> DONE

=== scarecrow_again ===
# on: visitor.met
# when: visitor = scarecrow, meeting = again
# speaker: Woodcutter
There are three in the pocket now, and one in his hat.
-> DONE

=== astronomer_first ===
# on: meeting
# when: visitor = astronomer, meeting = first
# speaker: Woodcutter
# title: An irregularity
# priority: story
# once
Dr Amory: Is this for anyone? I can't feel my eye.
Dr Amory: You have the most peculiar sky here. I've been coming for a week. That one, over the pass, has a bit of string on it.
{companion == "pip":
  Pip: That's my favourite! It swings when it's windy!
- else:
  Maud: It's been on my list since we opened. Say it's a comet.
}
* [It's a comet.]
  Dr Amory: It's a comet with a knot in it.
* [Does it spoil the others?]
  Dr Amory: No. That's what's so annoying. The rest are perfectly real, and unthinkably far off, and it's holding its own.
- Dr Amory: I shall have to write to somebody. I do hate writing to somebody.
-> DONE

=== astronomer_later ===
# on: meeting
# when: visitor = astronomer, meeting = later
# speaker: Woodcutter
# title: Amory's Object
# priority: story
# once
Dr Amory: I've had an answer from the Observatory. They say it's a smut on my lens, and I should get more sleep.
Dr Amory: So it's mine. Nobody else wants it. Would you care to look?
It's a tin star, a bit bent. Behind it there's a smudge like breath.
Dr Amory: That's a hundred thousand million suns. I only found it because I was looking at the string.
* [It makes me feel small.]
  Dr Amory: People say that. You're the only thing in the whole field of view that's had tea.
* [I like the tin one.]
  Dr Amory: So do I. Somebody went up a ladder.
-
{companion == "pip":
  Pip: Is anyone there looking at us? I'll wave, in case. How long will it take? Oh. I'll wave now, then.
- else:
  Maud: It was me. Well, I held the ladder.
}
-> DONE

=== astronomer_again ===
# on: visitor.met
# when: visitor = astronomer, meeting = again
# speaker: Woodcutter
Cloud, she says, and she's come anyway.
-> DONE

=== spider_first ===
# on: meeting
# when: visitor = spider, meeting = first
# speaker: Woodcutter
# title: The competition
# priority: story
# once
There's a fat spider with a cross on her back, going over my flax a thread at a time.
She's held a bit up to the light. She's put it down, and wiped her foot.
{companion == "pip":
  Pip: Eight legs! That's eight more than me! What's she do with the spare ones?
- else:
  Maud: Best rigger I ever saw, and she carries her own rope. Don't ask where.
}
* [It's only meant for string.]
  She's let out a yard of her own, and laid it alongside. She hasn't said anything.
* [Ask to see her work.]
  It's between the table and my hat. I've been part of it for some time.
- -> DONE

=== spider_later ===
# on: meeting
# when: visitor = spider, meeting = later
# speaker: Woodcutter
# title: A commission
# priority: story
# once
The spider's done something in the night, on a hoop of my flax. It's got the dew on.
It's thirty-two spokes, and one of them's wrong. She's sitting by the wrong one.
* [Admire the rest.]
  She won't have it. She's pointing.
* [That's where I'd have gone wrong too.]
  She's turned round and looked at me, with about half her eyes. I think it's a portrait.
- She's bitten through the guys, and it's come away whole.
{companion == "pip":
  Pip: It's a picture of nothing, with all the lines in!
- else:
  Maud: Take it by the edge. She eats them as a rule, so that's a dinner she's given you.
}
-> DONE

=== spider_again ===
# on: visitor.met
# when: visitor = spider, meeting = again
# speaker: Woodcutter
She's attached me to the table again.
-> DONE

=== collector_first ===
# on: meeting
# when: visitor = collector, meeting = first
# speaker: Woodcutter
# title: An offer
# priority: story
# once
Mr Lusk: It's true, then. This is taken from life? The beard, the poll, that insolent little lip?
Mr Lusk: Is that it, there? May I? No, I've gloves. Oh, it's been used. Oh, what a shame.
{companion == "pip":
  Pip: That's Maud's. I mean it was Maud. You can't have it. I didn't know I could go this cold.
- else:
  Maud: Tell him that if he breathes on me again he'll be collecting fingers.
}
Mr Lusk: Thirty guineas. It would have a velvet shelf, and never be touched again.
* [She's not for sale.]
  Mr Lusk: "She". Yes. They often get like that, in the country.
* [What do yours do all day?]
  Mr Lusk: Do? They appreciate.
- Mr Lusk: I'll leave my card. Things come on the market. People die.
-> DONE

=== collector_later ===
# on: meeting
# when: visitor = collector, meeting = later
# speaker: Woodcutter
# title: A first cut
# priority: story
# once
Mr Lusk: Sixty guineas. No. I knew it. I only said it to be polite.
Mr Lusk: I've brought one of mine, to show you. A Harbury felling pattern, mint. It's never met a tree.
It looks like something that's been kept in bed.
* [Put a log in front of him.]
  Mr Lusk: I couldn't. It would halve the value. Like this? Feet apart?
  It went through like a bell. He's standing there with the two bits.
* [Ask if I can try it.]
  Mr Lusk: One stroke. A small one. Oh! Oh, it rang. Did it always have that in it? Give it here.
- Mr Lusk: It's got a mark on it now. It's ruined. Have you any more logs?
{companion == "pip":
  Pip: It said something! Did you hear? Only "Ah", but it's a start!
- else:
  Maud: A hundred and ninety-nine to go. I hope he's got a big garden.
}
-> DONE

=== collector_again ===
# on: visitor.met
# when: visitor = collector, meeting = again
# speaker: Woodcutter
He's got blisters, and he's showing everybody.
-> DONE
