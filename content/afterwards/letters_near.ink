// Post after the "written" ending: the Prompter by the sea, Tam and Nell, and Odo and Wren, who stay in the valley.
// The six from Odo and Wren are stages of the thread `courtship`, which follows "book" too.
INCLUDE heartwood.ink

=== ambrose_one ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, here.pip, days_since.letters_away.basket >= 7
# shows: letter
# title: From the Prompter
# priority: story
# once
I know this writing. It's the same as all her notes, and for a moment I thought... but it's only him, being himself.
"My dear Woodcutter, having closed the book, I have taken a room at the seaside, on the side of the street that gets the sun."
"You will forgive some awkwardness, for I have not begun a sentence of my own in fifty years, and had forgotten how far off the other end looks."
"At breakfast the landlady asked whether I would have the kipper or the egg, and I waited, with real interest, to hear what I would say."
"Nobody came to my assistance. We remained so until ten."
"I am, I find, yours sincerely, Ambrose."
Pip: Egg! Quick, write and tell him! Egg!
-> DONE

=== ambrose_two ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, here.pip, days_since.ambrose_one >= 2
# shows: postcard
# title: A sunburnt nose
# priority: story
# once
It's one of those photographs they take on the front. A long man in a deckchair, and you can see all of him.
"My dear Woodcutter, I am peeling, and cannot pass a shop window without stopping to admire it."
"I have made myself disliked at the bowling club, where the members are elderly and pause a good deal, by telling them how their stories end."
"It has been put to me that a man may be looking for a word and not wish to be handed it."
"I should value your opinion, as the slowest speaker I have ever had the pleasure of not interrupting."
* [Count ten before you help.]
  ~ remember("ambrose_rule", "ten")
  "Dear Ambrose, count ten. It's often on its way, and only has the gate to shut."
* [Let them find a different word.]
  ~ remember("ambrose_rule", "other")
  "Dear Ambrose, if you leave them, they sometimes come back with a better..." # wait: 2
  Pip: Sandwich!
- That'll do. I'll sign it.
-> DONE

=== ambrose_three ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, here.pip, days_since.ambrose_two >= 2
# shows: letter
# title: The Major's word
# priority: story
# once
{
- recall("ambrose_rule") == "ten": "My dear Woodcutter, I counted ten, gripping the bench, while the Major tried to tell me what his late wife had been."
- else: "My dear Woodcutter, I sat upon my hands, as you advised, while the Major tried to tell me what his late wife had been."
}
"The word was 'devoted'. I could see it coming up the road. I have never suffered so."
"And after nearly a minute he said, 'She was very good at knowing where the wasp was.'" # wait: 1
"I should never have got that. It is not in any book."
"I have been lying awake, wondering what else people were going to say."
Pip: I'm usually going to say this. But sometimes it swerves!
-> DONE

=== ambrose_four ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, here.pip, days_since.ambrose_three >= 2
# shows: parcel
# title: The spoiled sheets
# priority: story
# once
A bundle of her notes, all crossed out. There's a letter on top.
"These are the ones she had me strike. I ought to burn them, but I have never been able to destroy a variant."
"They are all the same note. She began it on eleven separate nights."
This one says, "If you are ever lonely," and stops. This one's, "I hope you will not," and stops.
This one's just my name. # wait: 2
"I knew the next word each time, of course, but she had not dried. She was only looking at you, asleep. Do you want it?"
* [Yes. Ask him for the word.]
  ~ remember("ambrose_word", "asked")
  "Dear Ambrose, I've dried. Line, please."
* [No. I know how it goes.]
  ~ remember("ambrose_word", "known")
  "Dear Ambrose, no thank you. I was there for the performance."
- Pip: What did she put in the end, instead?
I think it's the one about airing the blanket.
-> DONE

=== ambrose_five ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, here.pip, days_since.ambrose_four >= 2
# shows: card
# title: A prompt
# priority: story
# once
{
- recall("ambrose_word") == "asked":
  A small card. "You asked for the line. It was a different word each night, but it was always going to end in 'blanket'."
  "She knew only the one way of saying it, until the door, and I think you will find it is in all of them."
- else:
  A small card. "You are perfectly right, and it is the first time that anyone has refused a prompt and made me happy."
  "I have put the word back where I found it."
}
"In other news I have bought a notebook with nothing in it, and carry it about, open, from habit."
"People keep looking over my shoulder and going away soothed."
Pip: I've read that one! It's the same as the inside of my head, first thing!
I'm going to go and air that blanket.
-> DONE

=== ambrose_six ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, here.pip, days_since.ambrose_five >= 2
# shows: ticket
# title: Second Gardener
# priority: story
# once
A ticket for the Sandling Amateurs, and it's been used. He's only sent it to show.
"My dear Woodcutter, they asked me to hold the book, and I heard somebody say, 'I would rather be in it,' and it was I."
"I was Second Gardener. I had one line, which was, 'The carriage is here, my lady.'"
"I walked on. The light fell upon me from three directions. I saw all the faces, like a tray of buns."
"And it went. Every syllable. I, who have the whole of the drama by heart!" # wait: 1
"Then from the corner a child of nine, with her finger on the place, breathed, 'The carriage.'"
"Oh, my dear Woodcutter. Is that what it was like? Was I that, to all of them? I had no idea it felt like being caught."
Pip: Did the carriage come?
He doesn't say. He's just put, "I had the egg."
-> DONE

=== tam_one ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, here.pip, days_since.letters_away.basket >= 3
# shows: boot
# title: Tam's boots
# priority: story
# once
One boot, with a note in it. It's Tam's.
"Can you see what's wrong with this? Nothing? That's because it's my foot that's wrong. It's too big! Isn't that good?"
"Odo's found me a new pair, so I'm going over to Nell's with the carrier. It's only one night. You won't notice, will you?"
"What do you take someone when you're forty years late?"
* [A bun. You owe her one.]
  ~ remember("tam_takes", "bun")
  "Dear Tam, take a bun, and don't eat this one."
* [Just go. You're the present.]
  ~ remember("tam_takes", "self")
  "Dear Tam, knock, and stand where she can see you."
- Pip: Can I have the boot? I've always wanted a place in the country!
-> DONE

=== tam_two ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, here.pip, days_since.tam_one >= 2
# shows: letter
# title: From Aunt Nell
# priority: story
# once
It's from my aunt. There's a hen's footprint on the envelope, there always is.
"Well, I was doing the mash, and I looked up, and there was Tam at the gate. The same. The same scab."
{
- recall("tam_takes") == "bun": "Holding out a bun. I said, 'You took your time,' and the child said, 'Did I get to the end?'"
- else: "Standing very straight, with nothing in either hand. I said, 'Well?' and the child said, 'Did I get to the end?'"
}
"I said, 'You did, my duck, and you were the best I ever saw.' And it came out at full size."
"Every hen went up on the roof. Mrs Dunnock came round to ask who was being murdered."
"I had forgotten I was an alto. Wear your vest. Nell."
I've never heard her above a whisper. I wonder if I'll know her. # wait: 1
Pip: She'll be the one the hens are above.
-> DONE

=== tam_three ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, here.pip, days_since.tam_two >= 2
# shows: card
# title: Tam's report
# priority: story
# once
Tam's left this, though we could have just talked. I think it's for the pleasure of the envelope.
"Did you know Nell's got a drawer with nothing in but string and old keys? Does everyone get one? When?"
"She's still thirteen, you know. It's just further in. We had a spitting contest."
"She says I can come every week and go to the school there on Fridays. I tried it. Nobody had a script!"
"A girl asked what I was going to be, and I said, 'Who's off?' Was that wrong? What should I have said?"
* [Say you don't know yet.]
  ~ remember("tam_be", "unknown")
  "Dear Tam, say 'I don't know yet.' It's the best part there is."
* [Say something different each week.]
  ~ remember("tam_be", "various")
  "Dear Tam, try one on every Friday and see what fits."
- Pip: Put that hatchet's taken, but I could have a word.
-> DONE

=== tam_four ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, here.pip, days_since.tam_three >= 2
# shows: letter
# title: Nell complains
# priority: story
# once
My aunt again. She's pressed so hard you can read it from the back.
"That child slammed my door on Friday. Said I did not understand, and nobody did, and what was the point of turnips."
"Then came back in and asked if that had been all right, and did it again with more follow-through."
{
- recall("tam_be") == "unknown": "Tells everyone, 'I don't know yet,' as if it was a knighthood."
- else: "So far we have had vet, diver, bishop and a person who paints the lines on things."
}
"I went out to the hens and cried for joy. Forty years I thought I had put a child out in the snow by being kind."
"And all the time I had only been putting off a lot of door-slamming."
"You did that, you and your Maud. I don't say it twice. Nell."
Pip: She has, though. It's come through on the other side.
-> DONE

=== tam_five ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, here.pip, days_since.tam_four >= 2
# shows: card
# title: An invitation
# priority: story
# once
A card with a hen on it, wearing a hat.
"Did you know it's going to be my birthday? It's been going to for forty years, but now it's going to on an actual day?"
"Nell's doing it at hers. She says it's either thirteen candles or fifty-three, and she's not made of wax."
"You needn't come over the pass, I'll bring you back the corner piece. But will you do my wish? I've only ever had the one, and it's happened."
* [Wish to be fourteen.]
  ~ remember("tam_wish", "fourteen")
  "Dear Tam, wish for fourteen. I've a feeling about it."
* [Wish for something silly.]
  ~ remember("tam_wish", "silly")
  "Dear Tam, wish for something you don't need at all. You've never had a go at that."
- Pip: I'm nought! Tell Tam it flies by!
-> DONE

=== tam_six ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, here.pip, days_since.tam_five >= 2
# shows: candle
# title: One candle
# priority: story
# once
A corner of cake, a bit sat on, and one burnt candle. They've both written.
{
- recall("tam_wish") == "fourteen": "I wished for fourteen, and Nell says it's already on its way! How do they know where I live?"
- else: "I wished for a trombone. I don't even like them! Isn't it lovely?"
}
"There was a note under the cake plate. How did she get it there? It said, 'Thirteen. Go.'" # wait: 2
"So I went. I didn't even count the steps."
Then my aunt's put, "I have had that note in the dresser since the tall gentleman brought it. Nearly used it for a jam label."
"We sang. I was asked to be a little quieter."
Pip: Keep the candle. It's got a whole year on the end of it.
-> DONE

=== odo_one ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, here.pip
# shows: notice
# title: A bill from Odo
# priority: story
# once
It's a bill, from Odo. He's only over the way, but he's charged for delivery.
"To not mentioning how tired you looked, 2d. To walking past your camp by accident, four times, 4d."
"To soup, left on stump by persons unknown, no charge, as I know nothing about it."
"P.S. I require spectacles. It turns out that I have been writing my own small print too small."
"P.P.S. With them on I happened to look across the lake. Has the ferry always had that woman in it? Reply free of charge."
Pip: It's Wren! He's known her for sixty years!
He's only ever seen her from the box office. I suppose it was mostly the top of her hat.
* [Reply, "Yes. All along."]
  ~ remember("odo_specs", "all_along")
  "Dear Odo, yes, she comes with it. Thank the persons unknown for the soup."
* [Reply, "Go and have a closer look."]
  ~ remember("odo_specs", "closer")
  "Dear Odo, I can't tell from here. You'd better go across. The soup was just right."
- Pip: Put a penny in, for the walking past. He did it ever so slowly.
-> DONE

=== odo_two ===
# on: present
# speaker: Woodcutter
# shows: paper_boat
# title: From Wren
# priority: story
# once
A paper boat, and it's from Wren. It's long, for her.
"Odo has crossed eleven times this week. Doesn't get out at the other side."
"Says he's checking the fare. There is no fare."
{
- recall("odo_specs") == "closer": "Says you sent him. Keeps wiping his spectacles."
- recall("odo_cup") == "saucer": "Have now got his cup, his saucer and a toast rack."
}
"Yesterday he said my rowing was worth one and nine. Then went red and said two shillings."
"Is he ill."
* [He's courting you.]
  ~ remember("wren_told", "courting")
  "Dear Wren, I don't think he's ever gone up threepence for anyone."
* [He's lonely, and you're good at quiet.]
  ~ remember("wren_told", "lonely")
  "Dear Wren, he's counted everything, and he's nothing to do in the evenings."
-
{companion == "pip":
  Pip: Fold it up the same way! I want to see it go back!
- else:
  Maud: Eleven crossings. I once knew him refuse to cross a room, on account of the shoe leather.
}
-> DONE

=== odo_three ===
# on: present
# speaker: Woodcutter
# shows: parcel
# title: Samples enclosed
# priority: story
# once
Odo's sent three things in a box, with a form to fill in.
"A customer of mine wishes to give something to a party with a boat. He has given things before, but never on purpose."
"Sample A, a brooch, nine shillings. Sample B, a tin of grease for rowlocks, twopence."
"Sample C is a stone he saw that was the colour of the party's eyes. No commercial value. He does not know why he has enclosed it."
"Kindly tick one, and return the brooch."
* [Tick the grease.]
  ~ remember("odo_gift", "grease")
  It's been squeaking since I came here. She'll know he was listening.
* [Tick the stone.]
  ~ remember("odo_gift", "stone")
  It is, too. It's exactly the colour.
-
{companion == "pip":
  Pip: I hope it goes well for the customer. He sounds just like Odo!
- else:
  Maud: Return the brooch by hand. He'll be sitting up for it. # mood: sly
}
-> DONE

=== odo_four ===
# on: present
# speaker: Woodcutter
# shows: paper_boat
# title: Wren, at length
# priority: story
# once
Another boat. She's used both sides of the sail.
{
- recall("odo_gift") == "grease": "He gave me grease. Boat's silent now. So we had to talk."
- else: "He gave me a stone. Asked what I owed. He said 'Nothing,' and had to put his head between his knees."
}
{recall("wren_told") == "courting": "You were right. Don't be pleased."|"You said lonely. It's that too. So was I, it turns out."}
"Twenty years on the road and he never saw me act. Not once. Minding the box."
"Only man alive who doesn't know I was good."
"Restful." # wait: 1
"Found a grey hair. Showed him. He's offered to match it."
{companion == "pip":
  Pip: That's the most I've ever heard her say, and she wasn't even here.
- else:
  Maud: That is longer than her part in two of our plays.
}
There's a bit more, under the keel. "What happens next. Only ever did it with a script."
* [He'll ask you to supper. Go.]
  ~ remember("wren_next", "wait")
  "Dear Wren, I think it's generally a meal. You needn't learn anything."
* [Tell him you eat.]
  ~ remember("wren_next", "hint")
  "Dear Wren, mention that you have supper most days. He'll get there."
- I'll fold it back the way it came.
-> DONE

=== odo_five ===
# on: present
# speaker: Woodcutter
# shows: ticket
# title: Admit one
# priority: story
# once
A ticket, hand made. "Admit one. The jetty, dusk." And Odo's written all over the back.
"I asked if she would do a bit of the play. I said I quite understood if not. She said, 'Sit in the middle.'"
"She did the whole Keeper, in the boat, in her ordinary voice, while bailing."
"I have been trying to put a figure on it. I got to the end of the numbers I know."
"Sixty-one people had that for a penny, and I was outside with my back to it, counting the pennies."
"I asked what she would take to do it again. She said, 'Every night, if you like. I'm not going anywhere.'"
"Was that an offer? It had the shape of one."
* [It was an offer, Odo. Close the deal.]
  ~ remember("odo_answer", "close")
  I'll put "Today only", to hurry him up.
* [Ask her. Don't mention money.]
  ~ remember("odo_answer", "ask")
  I'll underline "don't". I'll underline "money" too.
-
{companion == "pip":
  Pip: I knew it was him all along! Not the customer, though. I'm still worried about the customer.
- else:
  Maud: The whole Keeper, while bailing, and I wasn't there to time it. # mood: fond
}
-> DONE

=== odo_six ===
# on: present
# speaker: Woodcutter
# shows: notice
# title: Notice of merger
# priority: story
# once
A notice, very handsomely lettered. "Messrs Odo and Wren beg to announce a merger."
"Both branches will remain open as usual. The partners will be growing old together, at a rate of one year per annum."
{
- recall("odo_answer") == "close": "The junior partner closed the deal on the jetty, on one knee, and had to be helped up by the senior."
- else: "The junior partner put the question without naming any sum, and is expected to make a full recovery."
}
"The agreement was signed with a pencil, held in stock forty years for a valued customer."
{companion == "pip":
  "It was felt that she would like to be the one who got it in writing." # wait: 2
- else:
  "The customer will find it a little shorter, and is let off the storage." # wait: 2
}
"A wedding will follow, as soon as the partners have agreed on anything."
And along the bottom, in a different hand: "Happy. Doesn't hurt. W."
{companion == "pip":
  Pip: Can you have a thing in your eye if you haven't got one?
- else:
  Maud: Pin that up where I can see it. Lower. It's the light, it's making my edge run. # mood: fond
}
-> DONE

=== all_in ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, here.pip, seen.odo_six, seen.tam_six, seen.ambrose_six, seen.letters_away.edwin_five, seen.letters_away.beatrix_five, seen.letters_away.constance_five
# shows: parcel
# title: The company, present
# priority: story
# once
One sheet of paper, and it's been all round the country. It's ruled like her call sheet, and they've each signed in.
"Edwin, in the boat, so far." "Beatrix, HERE." "CONSTANCE, and Mr Tibb, by permission."
"Ambrose, in his own words." "Tam, is this the right line?" "Odo and Wren, one entry, to save ink."
"Nell, and I was only ever on a bucket."
At the top it says, "To go round once a year, for as long as there's anyone to sign. She'd want to know we were all in."
There are two lines left at the bottom. # wait: 2
Pip: Is one of those for me?
It's got a very small box. Go on, use your corner.
-> DONE

=== first_frost ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, here.pip, days_since.letters_away.basket >= 14, real.season = winter
# shows: icicle
# title: Exactly on time
# priority: story
# once
There's been a frost on the stump, and nowhere else. It stops dead at the edge, as if someone had ruled it.
It's gone round the woodpile, so as not to get the kindling damp.
It's gone round a ladybird.
Pip: Is there a note?
No. # wait: 2
Pip: It's very well done, isn't it? You can tell it's been supervised.
I'll just leave it till the sun's had it.
-> DONE
