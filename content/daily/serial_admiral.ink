// A child upstream declares war by paper boat. Boats go only one way, so nobody can answer.
// Later instalments have four clauses, so that they come before a new serial or a seasonal caller.
INCLUDE heartwood.ink

=== opening ===
# on: present
# when: days_visited >= 17
# shows: paper_boat
# title: A warship
# priority: story
# once
This came down the stream with a thorn on the front. Unfold it; there's writing on the hull.
"TO DOWNSTREAM. You have been taking our water for years. This means WAR. Signed, Bryony, Admiral, age 8."
She'll be at one of the farms beyond the ridge.
Woodcutter: How do we answer? Boats don't go up.
We shall have to conduct the entire war by receiving it.
What's to be done with the crew, who is a woodlouse?
* [Take him prisoner.]
  ~ remember("admiral_crew", "prisoner")
  In the tinder box, with a damp leaf, and he's to be allowed letters.
* [Offer him a job on our side.]
  ~ remember("admiral_crew", "captain")
  With a captain's rank, and no questions about his past.
- -> DONE

=== two ===
# on: present
# when: days_since.opening >= 2, axe_near, form = human, not dead
# shows: paper_boat
# title: The second fleet
# priority: story
# once
Five more ships, of which four have sunk and one is a sandwich paper.
"You have not replied. I see what you are doing. It will not work."
And on the next, "What are you doing."
Woodcutter: We're not doing anything.
It's the finest strategy I ever saw, and it's wearing her to a thread.
She can see our smoke from up there, you know. We could send her something with a wet blanket.
* [Three stern puffs.]
  ~ remember("admiral_smoke", "puffs")
  Evenly spaced, and let her lie awake with it.
* [One friendly ring.]
  ~ remember("admiral_smoke", "ring")
  It'll come out more of a kidney, but the intention's there.
- -> DONE

=== three ===
# on: present
# when: days_since.two >= 2, axe_near, form = human, not dead
# shows: bottle
# title: The secret weapon
# priority: story
# once
She's gone over to submarines.
{recall("admiral_smoke") == "puffs":
  "I got your three puffs. I have looked it up and there is no need for that sort of language."
- else:
  "I got your picture of a bean. My spies are working on it."
}
"You leave me no choice. I am CUTTING OFF THE WATER. Me and Wilf have got a plank."
Woodcutter: It did go down a bit, for a minute or two. Then there was a sort of a lump.
That would be the lump with the small wellington in it.
There's a postscript, in a different pencil. "The Admiral is not allowed by the stream until she has thought about it."
-> DONE

=== four ===
# on: present
# when: days_since.three >= 3, axe_near, form = human, not dead
# shows: paper_boat
# title: A very small boat
# priority: story
# once
This one's unarmed, and made out of a sum.
"This is not war, I am only writing. Wilf has gone to live in the town. He was the whole navy."
"It is stupid having a stream by yourself. You are probably not even there. It is probably just a bonfire." # wait: 2
Well, that won't do at all. # mood: worried
* [Make the biggest smoke we can.]
  ~ remember("admiral_answer", "smoke")
  Green boughs, wet bracken, and flap until your arms drop off. I want it seen from the moon.
* [Climb up high and shout her name.]
  ~ remember("admiral_answer", "shout")
  With the rank. From the stomach, and hit the D in "Admiral".
- I won't have a child of eight doubting the enemy.
-> DONE

=== five ===
# on: present
# when: days_since.four >= 2, axe_near, form = human, not dead
# shows: paper_boat
# title: The flagship
# priority: story
# once
Two feet long, best wallpaper, and waxed below the waterline.
{recall("admiral_answer") == "smoke":
  "I SAW. Everybody saw. Mum took the washing in. You ARE there."
- else:
  "I HEARD. So did the sheep. There is a new girl at the mill and she said, is that YOU, are you an ADMIRAL."
}
"I have got a new navy called Posy and we are going to fight Upstream, so I have not got time for you. These are the terms."
"One, you can have the water when we have finished with it. Two, nobody won but it was me."
{recall("admiral_crew") == "prisoner":
  "Three, release all prisoners." Open the tinder box. He won't go, you know; he's got it how he likes it.
- else:
  "Three, look after Kenneth." So that's the Captain's name. He never said.
}
Woodcutter: There's a boat in the boat. It says, "Reparations."
~ give("CARVED_BOAT", 1)
The only war I ever enjoyed. Take your hat off to the stream, {player}. # mood: pleased
-> DONE

=== closing_one ===
# on: visit.closing
# when: days_since.opening = 0, not seen.two
# once
Dismissed. I'll keep an eye on the stream, since we appear to be at war with it.
-> DONE

=== closing_two ===
# on: visit.closing
# when: days_since.two = 0, not seen.three
# once
That's all for today. What would you do next, if you were eight and had lost five ships?
-> DONE

=== closing_four ===
# on: visit.closing
# when: days_since.four = 0, not seen.five
# once
A good day's work, and there's no more we can do from this end. Now it's up to the stream.
-> DONE

=== afterwards ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, seen.opening, not seen.five
# shows: paper_boat
# title: Peace terms
# priority: story
# once
Another boat from the Admiral, coming down fast on the thaw.
"TO DOWNSTREAM. Something has happened to the weather and everything smells. I cannot do a war in this."
"Also a light went past our house in the night and a lady's voice said, that child should be in bed." # wait: 2
"Was she one of yours. If so you have won."
She was one of ours.
~ give("CARVED_BOAT", 1)
-> DONE
