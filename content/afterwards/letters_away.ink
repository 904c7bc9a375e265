// The first present after the "written" ending, and the post from the three who were beasts.
INCLUDE heartwood.ink

=== basket ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, form = human, not dead, not asleep, not in_danger
# shows: basket
# title: A labelled basket
# priority: urgent
# once
There's a basket, with a label in the Prompter's writing. "To be delivered afterwards."
"Item: one loaf. Item: one clean handkerchief, which you are to use and not keep for best."
"Item: the company has been told to write. They are actors, so allow for exaggeration."
{fact("met.pip") or fact("here.pip"):
  "Item: the hatchet, whom you have. Keep it by you. It is mostly tin, and it means every word."
- else:
  "Item: one hatchet, from the smithy, name of Pip. It is mostly tin, and it means every word."
  ~ give("PIP", 1)
  Something under the cloth has just said, "Oh! Is this a picnic? Am I in it?"
}
"I am not leaving it to you. I am leaving you to it."
{not recall("pip_step"): And there's a small envelope, sealed. "The hatchet. Not yet."}
I think I'll have that handkerchief now.
-> DONE

=== edwin_one ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, here.pip, days_since.basket >= 1
# shows: letter
# title: From Edwin
# priority: story
# once
It's from Edwin, who was the Beaver. He's ruled his own lines.
"Dear Woodcutter, thank you for the use of your teeth. I hope I left them as I found them."
"I have walked home. The shelf I was putting up when the company called for me is still half up."
"The people who live here now have been keeping things on it at a slant for sixty years, and call it the heirloom."
"They have let me have the shed. I mean to finish everything I ever began, in order. I enclose the list."
Pip: It's still unrolling! It's gone in the nettles!
Two hundred and twelve things. The last one just says, "M.'s stool."
-> DONE

=== edwin_two ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, here.pip, days_since.edwin_one >= 2
# shows: card
# title: Edwin's progress
# priority: story
# once
"Dear Woodcutter, forty done. A gate, a rabbit hutch, and a sentence I began to my brother."
"He is eighty-eight. He said, 'Well, go on,' as if I had only stopped to cough."
"Yesterday I could not see a pencil line, and had to hold it further off. The oculist says it is my age."
"I made him say it again."
"I am stuck at forty-one, a rocking horse for a niece. She is now a judge. Advise."
* [Finish it, and deliver it.]
  ~ remember("edwin_horse", "judge")
  "Dear Edwin, she's been waiting long enough. Make it judge size."
* [Find a child who fits it.]
  ~ remember("edwin_horse", "child")
  "Dear Edwin, there's always somebody who's four. Ask about."
- Pip: Put that I'm available, if it needs anyone to sit on it and scream!
-> DONE

=== edwin_three ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, here.pip, days_since.edwin_two >= 2
# shows: parcel
# title: A box of shavings
# priority: story
# once
It's a box of wood shavings. I thought they were the packing, but they're the present.
{
- recall("edwin_horse") == "judge": "These are off the horse. She said it was most irregular, and shut the door. I could hear it going for an hour."
- else: "These are off the horse. It has gone to the baker's boy, who has named it Edwin and feeds it coal."
}
"One hundred and ninety done. I find I am slowing down, and it is not the knees."
"I caught myself taking the hinges off a finished box, so as to have it to do."
"What do people do when they get to the bottom of the page? I never thought to ask, it seemed so far off."
Pip: Smell them for me! I bet it's like the inside of a good idea!
-> DONE

=== edwin_four ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, here.pip, days_since.edwin_three >= 2
# shows: letter
# title: The last item
# priority: story
# once
"Dear Woodcutter, two hundred and eleven. That leaves the stool."
"She stood for every performance. I said I would make her something to sit on, and she said, 'When there is time.'"
"It has three legs and a seat. It wants one peg. I have had the peg in my waistcoat for nine days."
"While it is not done, I am making something for Maud." # wait: 2
"You knew her last. Tell me what to do and I will do it."
* [Knock the peg in, Edwin.]
  ~ remember("edwin_stool", "finished")
  "Dear Edwin, there is time. That's what she went for."
* [Keep the peg.]
  ~ remember("edwin_stool", "kept")
  "Dear Edwin, you're allowed one. Most people have hundreds."
- Pip: I'll lick the stamp. No, I won't, will I? I'll be near it.
-> DONE

=== edwin_five ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, here.pip, days_since.edwin_four >= 2
# shows: parcel
# title: A stool
# priority: story
# once
It's the stool. It's just the height for somebody who'd want to get up again quickly.
{
- recall("edwin_stool") == "finished": "One tap. I had thought there would be more of a noise. Then I went in and had my tea, all of it, sitting down."
- else: "It rocks a little, for want of the peg. I have the peg on my watch chain, and I have never slept so well."
}
"It is no use to her, so it had better be sat on. Please do not keep it nice."
"I woke on Monday with nothing to finish, and do you know what I did? I began a boat."
"It is far too big. I shall never live to see the end of it. I am so happy. Edwin."
Pip: Put me on it! Oh, you can see everybody's entrances from here!
-> DONE

=== beatrix_one ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, here.pip, days_since.basket >= 1
# shows: postcard
# title: From Beatrix
# priority: story
# once
A postcard of a crossroads. There's an arrow, and "ME", pointing at a blur.
"Darlings! Caught the coach! Presented my ticket, and the man said it was forty years out of date."
"I said, 'So is the upholstery.' Inside seat."
"Am going Elsewhere. Have wanted to all my life. Will report on what it's like."
"Still hiss at dogs, but it's wearing off. Beatrix (the Goose, as was)."
Pip: Where's Elsewhere? Is it near Otherwise?
She hasn't left an address. She's drawn some legs going off the edge.
-> DONE

=== beatrix_two ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, here.pip, days_since.beatrix_one >= 2
# shows: postcard
# title: Not Elsewhere yet
# priority: story
# once
This one's a pier, and it's been sent on from three places.
"Darlings, a swindle. Got to Elsewhere on Tuesday, and the minute I put my bag down it turned into Here."
"Tried the next town. Same trick. Tried an island, and took it by surprise, at night. Here again, with puffins."
"Have found a line beside my mouth! It's from laughing, so I've only myself to thank."
"Where next? You choose, I've worn out my pin. Write care of any station."
* [Somewhere hot.]
  ~ remember("beatrix_way", "south")
  "Dear Beatrix, go south until the butter runs."
* [As far north as there is.]
  ~ remember("beatrix_way", "north")
  "Dear Beatrix, keep going up until they run out of map."
- Pip: We're in Here too! Tell her! She might have seen us!
-> DONE

=== beatrix_three ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, here.pip, days_since.beatrix_two >= 2
# shows: bottle
# title: The far end
# priority: story
# once
It's come in a bottle, but with a stamp on. She wasn't taking chances.
{
- recall("beatrix_way") == "south": "Darlings, have got to the bottom. Lemons everywhere, just hanging about, with nobody guarding them."
- else: "Darlings, have got to the top. One hut, one man, one herring, and they've all heard each other's stories."
}
"Did the one about the bishop. Not a word of the language, and they still knew he'd sit on it."
"Then some geese went over, and I stood up in the middle of supper with my arms out."
"They looked so sure. I always thought we were getting away from something. It turns out they're going home, both ways."
"Rather spoilt my pudding. B."
Pip: There's a wet bit on the signature. That'll be the bottle.
-> DONE

=== beatrix_four ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, here.pip, days_since.beatrix_three >= 2
# shows: letter
# title: Four whole sides
# priority: story
# once
A proper letter, with an address at the top. She's never had one before.
"Darlings, have turned my ankle, and been in one place for eleven days. It is a room over a chip shop in Little Sallow."
"The woman brings up my tea and says, 'Same as usual?' I have a usual!"
"I know which stair creaks. I know the cat's business. I am following a quarrel about a hedge."
"The ankle has been better since Friday, and I am still limping, in case anyone notices and fetches my bag."
"Maud would see through it at once. What would she say?"
* ["Unpack, Beatrix."]
  ~ remember("beatrix_word", "unpack")
  I'll put just that, in the middle of the page.
* ["You're limping on the wrong foot."]
  ~ remember("beatrix_word", "foot")
  She will be, too.
- Pip: Ask who's winning the hedge!
-> DONE

=== beatrix_five ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, here.pip, days_since.beatrix_four >= 2
# shows: ticket
# title: A ticket, unused
# priority: story
# once
It's a coach ticket. Open return, anywhere to anywhere, and it hasn't been clipped.
{
- recall("beatrix_word") == "unpack": "Darlings, I did. There was a sandwich at the bottom from before you were born."
- else: "Darlings, I was. The whole street knew. They'd been taking it in turns to ask after the other one."
}
"I do Saturdays at the Assembly Rooms, and the rest of the week I am a woman who is thinking of getting a bigger teapot."
"Yesterday a girl on the coach looked out at our street, all lit up and frying, and I saw her think, 'Oh, to live there.'"
"So that's where it is! I'm in it! I waved."
"Have this, I shan't need it. The hedge was a draw. Your Beatrix, Here."
Pip: She found it by sitting on it. That's how you found me, that time.
-> DONE

=== constance_one ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, here.pip, days_since.basket >= 4
# shows: letter
# title: From Constance
# priority: story
# once
This is from Constance, who was the Moose. I'll have to hold it further away, it's very loud handwriting.
"WOODCUTTER. I understand that I broke a number of things while I was you. Send me their names."
"I have been home nine days and have faced the landlord, the vicar and a swan."
"I have also faced the looking-glass. There is a white hair. We regarded one another for some time."
"It has not backed down. I respect it enormously."
"You will be being brave. Stop it at once and have a proper howl. CONSTANCE."
Pip: I stood up straight for that, and I'm all one piece!
-> DONE

=== constance_two ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, here.pip, days_since.constance_one >= 2
# shows: notice
# title: A choir is formed
# priority: story
# once
She's sent a handbill. "A CHOIR WILL BE FORMED. YOU WILL BE IN IT."
"WOODCUTTER. Thirty-one came, some of whom had only been passing."
"We are to give a concert, and I shall close it with 'The Deep, Deep Well', in which I go down to the low D."
"There is a small man in the basses, a Mr Tibb, who mends clocks. When I look at him he does not look away."
"He SMILES. It has never happened before, and I do not know the procedure."
* [Look harder.]
  ~ remember("constance_tibb", "stare")
  "Dear Constance, give him the one you gave the magistrate, and see."
* [Try smiling back.]
  ~ remember("constance_tibb", "smile")
  "Dear Constance, it's like a stare, but you let the ends go up."
- Pip: Is he being eaten, or is it the other thing?
-> DONE

=== constance_three ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, here.pip, days_since.constance_two >= 2
# shows: card
# title: Very small writing
# priority: story
# once
It's from Constance, but I hardly knew it. It's all in small letters.
{
- recall("constance_tibb") == "stare": "Woodcutter. I gave him the full look. He said I had remarkable eyes, and might he see them again on Thursday."
- else: "Woodcutter. I smiled. Two sopranos left the room, but he has asked me to come and see his clocks."
}
"That is not why I write. I went down for the low D this morning and it was not there."
"I am told that voices move as one gets on. I wanted to get on. I did not think it would take anything with it."
"I have told nobody. I crossed the road to avoid the accompanist. I, Constance. I hid behind a horse."
* [Tell the choir. Face it.]
  ~ remember("constance_note", "told")
  "Dear Constance, they're only thirty-one people. You've done a swan."
* [Stay behind the horse a bit. Everybody does.]
  ~ remember("constance_note", "hid")
  "Dear Constance, it's quite nice back there. Come out when you're ready."
- Pip: She can have my lowest one. It's this. It's not very.
-> DONE

=== constance_four ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, here.pip, days_since.constance_three >= 2
# shows: book
# title: A concert programme
# priority: story
# once
It's the programme, with a ring round the last item, and she's written all down the margin.
{
- recall("constance_note") == "told": "I told them. I looked at the FLOOR. It is parquet; I had no idea."
- else: "I stayed behind the horse three days, and found it restful. Then Mr Tibb came round it with a flask."
}
"On the night I went down the Well as far as E, and stood at the edge, and opened my mouth on nothing."
"And the D came. From behind me. Very small and perfectly on time, like a clock in another room."
"He had been practising in a cupboard." # wait: 2
"The whole hall thought it was I. I have of course written to the newspaper to correct them."
Pip: Read the cupboard again.
-> DONE

=== constance_five ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, here.pip, days_since.constance_four >= 2
# shows: pie
# title: A slice of cake
# priority: story
# once
A slice of cake in a box, with silver bells on. It weighs about the same as the axe.
"WOODCUTTER. I have asked him and he has survived it. We were married on Saturday."
"I am to grow old in a house with ninety clocks, all of them going. I lie awake and listen to it being later. BLISS."
"Edwin made the arch. Beatrix objected, for the laugh."
"We left a chair at the side, by the light switch. Nobody was told to. Everybody came in on time."
"Eat this FACING it. Constance Tibb."
{recall("pip_use") == "cake":
  Pip: Stand back, please. This is what I trained for.
- else:
  Pip: There IS cake! I always thought there must be!
}
-> DONE
