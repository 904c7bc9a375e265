// A child upstream declares war by paper boat. Boats go only one way, so nobody can answer.
INCLUDE heartwood.ink

=== opening ===
# on: present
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

// The same story, for a game in which it begins after Maud has gone.

=== opening_pip ===
# on: present
# speaker: Pip
# when: companion = pip, here.pip
# shows: paper_boat
# title: A warship
# priority: story
# once
Look! Something's come down the stream with a thorn on the front, and it's got writing on its bottom!
Woodcutter: "TO DOWNSTREAM. That is OUR water and you never asked. It is now WAR. Signed, Bryony, Admiral, age 8."
A war! For us! And we didn't even write in for it!
Woodcutter: She'll be at one of the farms past the ridge. We can't answer. Boats don't go up.
Have they tried?
Woodcutter: It's not meant to be a treat, Pip. She's the enemy.
I've never had one. I'm going to be so nice to her.
There's a woodlouse in the hold, pretending to be a full stop. What do we do with him?
* [Take him prisoner.]
  ~ remember("admiral_crew", "prisoner")
  I'll be the guard! He can have the tinder box, and I'll stand outside being sharp.
* [Offer him a job on our side.]
  ~ remember("admiral_crew", "captain")
  He's uncurled. That's a yes. Make him a captain, he's got the legs for it.
- Put me where I can see the bend. I don't want to miss any of the horrors.
-> DONE

=== two_pip ===
# on: present
# speaker: Pip
# when: seen.opening_pip, here.pip
# shows: paper_boat
# title: The second fleet
# priority: story
# once
Five more! Four of them have sunk, but they sank towards us.
Woodcutter: "I have had no answer. I know what you are doing and it will not work."
What are we doing?
Woodcutter: That's what the next one says.
Oh, she's good. She's thought of everything I've thought of, and she's only eight. How old am I?
Woodcutter: Less.
Then I've got time to catch up. Look, she can see our smoke from up there. We could say something with a wet blanket.
* [Three stern puffs.]
  ~ remember("admiral_smoke", "puffs")
  One. Two. That one's got a tail. Three! I feel quite told off myself.
* [One friendly ring.]
  ~ remember("admiral_smoke", "ring")
  It's going up, it's going round, it's going in at one side. Well, she'll know what we meant.
- Woodcutter: I've got it all in my eyes.
You're our first casualty. I'm so proud.
-> DONE

=== three_pip ===
# on: present
# speaker: Pip
# when: seen.opening_pip, here.pip
# shows: bottle
# title: The secret weapon
# priority: story
# once
This one's come underneath the water! In a bottle! That's cheating, isn't it? Can we do it?
{recall("admiral_smoke") == "puffs":
  Woodcutter: "I got your three puffs. I am not allowed to say that word and I do not think you should be."
- else:
  Woodcutter: "I got your smoke potato. My spies say it is a threat."
}
Woodcutter: "You have brought this on yourself. I am TURNING OFF THE STREAM. Wilf is holding the plank."
All of it? But I was using that. It's where I keep my reflection.
Woodcutter: It did drop, for a minute. Then it all came at once, with a wellington in it.
Was there anyone in the wellington?
Woodcutter: No. There's a bit more, in a grown-up's pencil. "The Admiral is not allowed by the stream until she has thought about it."
So we've won. # wait: 1
It's very quiet, winning. What happens to the boot?
* [Hang it on a pole, where she can see it's safe.]
  ~ remember("admiral_boot", "pole")
  Upside down, so it dries. She'll think it's a flag. It is a flag!
* [It's ours now. Plant cress in it.]
  ~ remember("admiral_boot", "cress")
  Spoils of war! And in a week we can have them in a sandwich.
- I hope she's a quick thinker.
-> DONE

=== four_pip ===
# on: present
# speaker: Pip
# when: seen.opening_pip, here.pip
# shows: paper_boat
# title: A very small boat
# priority: story
# once
Here's one! It hasn't got a thorn. It's made out of a sum, and the sum's wrong.
Woodcutter: "This one is not a warship. Wilf has moved to the town and he was all the navy I had."
Woodcutter: "Streams are stupid on your own. I do not think you are even there. I think you are a bonfire." # wait: 2
Read the funny part.
Woodcutter: There isn't one.
Oh. # wait: 1
She keeps turning round to tell him things, doesn't she? And then it's just the place where he stood.
Woodcutter: I expect so.
We know about that. We're practically experts. She's not to think we're a bonfire, {player}.
* [Make the biggest smoke we can.]
  ~ remember("admiral_answer", "smoke")
  More bracken! Flap! I can't see you any more, so it's going really well!
* [Climb up high and shout her name.]
  ~ remember("admiral_answer", "shout")
  Hold me over your head. You do the Bryony and I'll do the Admiral, it's higher.
- There. No bonfire ever went to that much trouble.
-> DONE

=== five_pip ===
# on: present
# speaker: Pip
# when: seen.opening_pip, here.pip
# shows: paper_boat
# title: The flagship
# priority: story
# once
Look at the size of it! It's got roses all over! She's used somebody's wall!
{recall("admiral_answer") == "smoke":
  Woodcutter: "I SAW. So did the fire brigade. You are NOT a bonfire, or not only."
- else:
  Woodcutter: "I HEARD. So did the sheep. Which of you is the squeaky one."
}
Woodcutter: "I have got a new navy called Posy and we are going to fight Upstream, so I have not got time for you."
She's leaving us for another enemy?
{recall("admiral_boot") == "pole":
  Woodcutter: "These are the terms. One, take my boot off that pole, people are asking. Two, nobody won but it was me."
- else:
  Woodcutter: "These are the terms. One, if you have got my boot keep it, I have been bought more. Two, nobody won but it was me."
}
{recall("admiral_crew") == "prisoner":
  Woodcutter: "Three, release all prisoners."
  I let him out the first night. He keeps coming back for meals.
- else:
  Woodcutter: "Three, look after Kenneth."
  Kenneth! And I've been calling him sir!
}
Woodcutter: She's sent a little wooden one inside. It's labelled "Damages."
~ give("CARVED_BOAT", 1)
I thought I'd mind more, her getting a new one. Does it mean she's finished with Wilf?
* [No. There's room for both.]
  Like you with me and the list. Yes. I thought it might be like that.
* [It means she's got someone to tell about him.]
  Poor Posy. She's going to hear such a lot about that plank.
- Wave at the stream, {player}. It won't get there, but wave.
-> DONE
