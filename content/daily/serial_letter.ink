// A lighthouse keeper, who has never seen a tree, writes to ask what one is like.
INCLUDE heartwood.ink

=== opening ===
# on: present
# shows: letter
# title: To the Occupier
# priority: story
# once
Post. It's addressed to "The Occupier, The Green Part of the Map", and it smells of herring. Hold it up.
"Dear Occupier, I keep the light on Scaur Rock, where I was born. We have one lichen."
"I have read about trees, but the books all assume that one has seen one. What is it like? Yours, I. Garvie (Miss)."
Well, you're the professional. There's a tinker takes letters from the top of the pass.
* [Say it's like a lighthouse with arms.]
  ~ remember("letter_tree", "arms")
  Woodcutter: "Dear Miss Garvie, it is a tower that has thought of several other directions."
* [Tell her how it sounds.]
  ~ remember("letter_tree", "sound")
  Woodcutter: "Dear Miss Garvie, it is like the sea, only overhead, and it stays where it is put."
* [Tell her about being under one.]
  ~ remember("letter_tree", "under")
  Woodcutter: "Dear Miss Garvie, it is the only way of being indoors and outdoors at once."
- Now where have you been keeping that? # mood: pleased
-> DONE

=== two ===
# on: present
# shows: postcard
# title: Miss Garvie's drawing
# priority: story
# once
Miss Garvie has answered, and she has drawn one from your description.
{
- recall("letter_tree") == "arms": It has nine arms, with cuffs, and a little door at the bottom for the keeper.
- recall("letter_tree") == "sound": It's a wave on a pole. There are fish in it.
- else: It's a ceiling on one leg, and she's put a mat for people to wipe their feet.
}
"Is this right? Please be frank. Also, who winds them?"
* [Tell her it's exactly right.]
  ~ remember("letter_frank", false)
  Well, we haven't been through the whole wood.
* [Be frank.]
  ~ remember("letter_frank", true)
  Woodcutter: "It is wrong all over, but I would walk a long way to see it. Nobody winds them."
- Put a line at the bottom from me. Ask her what the sea's doing these days.
I only ever saw it between buildings, and I always thought there'd be time to go down.
-> DONE

=== three ===
# on: present
# shows: jar
# title: The sea, by post
# priority: story
# once
"Your friend asks what the sea is doing. I enclose some, so that she can see for herself."
Woodcutter: It's not doing much.
Give it a chance, it's been on a cart.
"It is from the north side, at about four o'clock. It is usually larger."
Take the lid off and hold me over it. # wait: 2
Oh, that's it. That's the smell at the end of the street. # mood: fond
* [Dip a corner of her in.]
  ~ remember("letter_sea", "paddled")
  I shall rust. Go on. There, I've paddled; now dry me at once.
* [Rock the jar, to make a tide.]
  ~ remember("letter_sea", "tide")
  In. And out. And it does that all day, with nobody calling it?
- We can't answer that with a letter. Find the best acorn you've got in those pockets.
-> DONE

=== four ===
# on: present
# shows: letter
# title: A worried letter
# priority: story
# once
"Dear Occupier, thank you for the tree. I had not expected it to come with a hat."
"I have put it in the teapot, in earth swept from the boots of nine years' visitors."
"It has done nothing. I have been up with it three nights. Have I broken it?"
She's underlined "broken", and the pen's gone through. # mood: worried
* [Tell her they go downwards first.]
  ~ remember("letter_advice", "down")
  Woodcutter: "It is working in the cellar. They always do that before they open the shop."
* [Tell her to stop watching it.]
  ~ remember("letter_advice", "away")
  Woodcutter: "Look out to sea for a bit. They like to think it was their own idea."
- Put "Go to bed" as well. Bigger than that.
-> DONE

=== five ===
# on: present
# shows: card
# title: Two words
# priority: story
# once
It's only a card this time, and she's forgotten to put "Dear". # wait: 1
"IT'S UP."
Woodcutter: Is that all?
There's some on the back, very shaky.
{recall("letter_advice") == "down":
  "I thought about the cellar, as you said, and was patient, and on Sunday it opened the shop."
- else:
  "I looked out to sea, as you said, for nine hours, and when I turned round there it was."
}
"Two leaves. I have signalled a collier. She has replied CONGRATULATIONS IS IT A BOY."
Turn it over and let me have the front again. # mood: pleased
-> DONE

=== six ===
# on: present
# shows: parcel
# title: From Scaur Rock
# priority: story
# once
"Dear Occupier, it has five leaves, and I shall not trouble you so often now, as I have company."
{recall("letter_frank"):
  "You were right about my drawing. I have shown it to the tree and we both laughed."
- else:
  "It is nothing like my drawing. You must have known, and I think it was handsome of you."
}
{
- recall("letter_tree") == "arms": "It has just thought of its first other direction."
- recall("letter_tree") == "sound": "With the window open and my ear very close, I have heard it do the sea."
- else: "By lying on the floor I have got one eye underneath it. It is just as you said."
}
"I enclose an old pane from the lamp. The light goes round inland too, you know, and I had always thought that part was wasted."
~ give("GLASS", 1)
Woodcutter: We couldn't see it from here.
No. But it's pointing at us, once every twenty seconds. # wait: 2
{recall("letter_sea") == "paddled":
  Tell her that the friend has been in the sea, and found it bracing. Now. And... now. # mood: fond
- else:
  Give my jar a rock, and I'll count it round. Now. And... now. # mood: fond
}
-> DONE

=== closing_one ===
# on: visit.closing
# when: days_since.opening = 0, not seen.two
# once
That's our day, and your letter's on its way to a rock. I wonder what on earth she'll make of it.
-> DONE

=== closing_three ===
# on: visit.closing
# when: days_since.three = 0, not seen.four
# once
Go along, we've finished. Somewhere an acorn is about to have its first ride in a boat.
-> DONE

=== closing_four ===
# on: visit.closing
# when: days_since.four = 0, not seen.five
# once
Nothing more to do here. I keep thinking about that teapot, and whether anything's stirring in it.
-> DONE

=== afterwards ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, seen.opening, not seen.six
# shows: parcel
# title: From Scaur Rock
# priority: story
# once
It's from Miss Garvie at the lighthouse. I wrote and told her about Maud.
{fact("seen.serial_letter.three") == 0: I put in an acorn, so that she could see a tree for herself.}
"Dear Occupier, I am sorry about your friend. The acorn is up and doing well, and I have told it too."
"You say she went up the pass with a lamp. Then she is in my line of work, and I can tell you something about it."
"One cannot see who is looking, from behind a light. One keeps it up because one is fairly sure." # wait: 2
She's sent a pane out of the old lantern. I'll put it where it faces the pass.
~ give("GLASS", 1)
-> DONE
