// The Ghost Light: a lamp is left on the empty stage for those who have gone. The insurance office objects.
INCLUDE heartwood.ink

=== letter ===
# on: present
# speaker: Tam
# shows: letter
# title: From the fire office
# priority: story
# once
Will you read this? It comes whenever it's nearly the Ghost Light. Why does he never put "Dear"?
Woodcutter: What's the Ghost Light?
Don't you have it? We leave one lamp on the stage all night, and go away. It's so that anyone who's gone can have a turn.
{fact("companion") == "pip":
  Pip: Anyone who's gone where? # wait: 1
  Read the letter, shall we? Shall we just read the letter?
- else:
  Maud: It is so that nobody falls off the front. The rest was added by actors.
}
Woodcutter: "County Fire Office. Sir or Madam. It has again come to my notice that you propose to leave a flame in a wooden building."
Woodcutter: "I have never attended a theatre and do not need to. They are all the same and they all burn down."
Woodcutter: "State for whose use the lamp is intended. Do not enclose complimentary tickets. H. Sprake."
We've never answered. Do you think that's why he's like that? What shall we put?
* [The truth. "For ghosts."]
  ~ remember("ghost_reply", "ghosts")
  Should I say how many? Shall I put "Various"?
* [Say it's for a night watchman.]
  ~ remember("ghost_reply", "watchman")
  Have we got one? Oh, is it a lie? Do I have to do different handwriting?
* [Send him two complimentary tickets.]
  ~ remember("ghost_reply", "tickets")
  But he said not to! Is this what being wicked is? Shall I give him the ones behind the pillar?
- And can you find three lengths of fibre, for a wick? The mice had the old one. Do you think they knew what it was for?
-> DONE

=== letter_again ===
# on: present
# speaker: Tam
# when: memory.festival_ghost_light
# shows: letter
# title: Mr Sprake writes
# priority: story
Mr Sprake's written! Doesn't it make you feel it's really autumn?
{
- recall("ghost_reply") == "ghosts": Woodcutter: "Your ghosts have now been resident for over a year, and are liable for the water rate."
- recall("ghost_reply") == "watchman": Woodcutter: "Your watchman is due for a medical. He is to bring his own bucket."
- else: Woodcutter: "I have been moved to a smaller office. I attribute this to your tickets."
}
* [Send him a card.]
  With the lamp on? Shall I colour the flame in, or would that be cruel?
* [Put it on the spike with the others.]
  Isn't it getting thick? Do you think he knows that he's the most flammable thing we've got?
- Will you do the wick again? Three lengths, the same as before?
-> DONE

=== wick ===
# on: present
# speaker: Tam
# shows: lamp
# title: Plaiting the wick
# priority: story
# once
~ give("FIBER", -3)
Will you hold the end, while I plait? You're meant to say a name at each crossing, so that it knows who it's for.
Old Mr Ferris, who did the kings. Miss Oake, wardrobe. The dog from the pantomime. Mr Crale.
Woodcutter: Who was Mr Crale?
Our manager, before. He kept the fines, and he called me "It". He once sold Constance's bed while she was in the bath.
Everyone was glad when he went. Nobody's ever found out anything nice about him since, and we have looked.
But he always goes in the wick. Does he have to? He'll only take the middle of the stage and not let the dog have a go.
{fact("companion") == "pip":
  Pip: Perhaps he was horrible because he was sad!
  No, he was ever so cheerful. That was the worst part.
- else:
  Maud: He docked me a shilling for a thunderstorm. A real one. I shall abstain.
}
* [Leave him in. It's for everyone or it's nothing.]
  ~ remember("ghost_crale", "in")
  All right. Can I pull his bit very tight?
* [Leave him out. You don't owe him a light.]
  ~ remember("ghost_crale", "out")
  Can you do that? Just stop? # wait: 1
  Miss Oake, the dog, Miss Oake again. Oh, it lies much flatter!
- There's an inch left over. I'll leave it plain, in case you've got anyone. You don't have to say now, do you?
~ remember("ghost_wick", true)
-> DONE

=== wick_again ===
# on: present
# speaker: Tam
# when: memory.festival_ghost_light
# shows: lamp
# title: This year's wick
# priority: story
~ give("FIBER", -3)
Have you got the end? Mr Ferris, Miss Oake, the dog. {recall("ghost_crale") == "out":And not Mr Crale. Isn't it odd that not saying him takes just as long?|Mr Crale, ugh.}
Shall I leave your inch?
* [Yes, please.]
  There. I never look at it, you know. I plait that bit with my eyes shut.
* [Make it two, this year.]
  Oh. # wait: 1
  There's plenty. Do you want to do that part yourself?
- ~ remember("ghost_wick", true)
-> DONE

=== kept ===
# on: present
# when: companion = maud
# shows: lamp
# title: The Ghost Light
# priority: story
# once
-> lighting ->
Now everyone says who they're leaving it for. Briskly; it's a lamp, not a banquet.
Tam: The dog, mostly. Who's yours, Maud? You always say "Safety".
{
- recall("knows_marl"): Marl. He never saw the stage lit, and he'd only want to know what wood it was. # mood: sad
- recall("knows_six"): Some woodcutters. They're not all dead, but they've all left, and the lamp isn't fussy.
- else: Safety. And one or two people who used to stand about in it.
}
{
- recall("ending") == "book":
  And turn it a little towards the prompt corner. He isn't dead, he's abroad. But he may as well see what it's like with a light in it.
- recall("ending") == "rewritten":
  Guest: I shall stay at the back, if I may. I was there when a good many of them went, and I should not like to put them off.
}
-> your_inch ->
Now we all walk away, and nobody looks round. They won't come on if they're watched. Amateurs, most of them, by now.
Woodcutter: There's a board creaking, back there. # wait: 1
It's the wood cooling.
Tam: It's cooling in waltz time, isn't it? # voice: whisper
* [Keep walking.]
  ~ remember("ghost_looked", "no")
  Good. Left, right. # wait: 2
  That's the loose one, upstage. Miss Oake always did forget it. # voice: whisper
* [Look round.]
  ~ remember("ghost_looked", "yes")
  Woodcutter: It's only the lamp, and a moth. It's stopped creaking. # wait: 2
  Tam: Oh. They'd only just started.
  Everybody does it once. You'll send round an apology in the morning, like any other member of the public.
- Tam has bent you a small one out of the spare wire. It's for seeing where the edge is. I still say that's all that any of them are for.
-> held

=== kept_pip ===
# on: present
# speaker: Tam
# when: companion = pip
# shows: lamp
# title: The Ghost Light
# priority: story
# once
-> lighting ->
Now we say who it's for. I've got the dog. And I wondered if we ought to say...
Pip: No. # wait: 1
I haven't said it yet.
Pip: She's not one of those. She's got a job. If you put her in the lamp she'll be in with the dog, and it'll be true.
But what if she comes by, and everyone's got a light except her? Won't she think that we forgot?
Pip: I don't want to be thrilled about this. I've looked at it from all round, and I'm not going to be.
Will you say, {player}? We can't both be right, can we?
* [Say her name. It only means we miss her.]
  ~ remember("ghost_maud", "named")
  Woodcutter: Maud. # wait: 3
  Pip: It didn't make her any more gone. I was listening for it.
  Pip: Maud. There. But only as a visitor.
* [Leave her out. She's got a lantern of her own.]
  ~ remember("ghost_maud", "working")
  Then can she be who it's from? She did always light it, didn't she? Or stand over whoever did?
  Pip: From Maud. Yes. She'd want to be on the staff side.
- There's a label tied on underneath. Has that always been there? # sound: page
Note: "This lamp is so that nobody falls off the front. If you are all standing round it having feelings, you are too near the front."
-> your_inch ->
Now we walk away, and we mustn't look round, or they won't come on. Is that a board creaking? # voice: whisper
* [Keep walking.]
  ~ remember("ghost_looked", "no")
  Pip: I'm over your shoulder, so I'm facing them anyway. I've shut my shine. # voice: whisper
* [Look round.]
  ~ remember("ghost_looked", "yes")
  Woodcutter: It's only the lamp, and a moth. It's stopped now. I thought it might be... no.
  They'd only just started. Never mind. Who wouldn't have?
- I bent you a little one, out of the spare wire. Will you have it by your bed? It's got no one in it yet.
-> held

=== lighting ===
{fact("thread_late") > 0:
  Tam: We waited for you. They don't mind, do they? It's not as if they've got to be up. Will you carry it to the middle? # set: ghost_light
- else:
  Tam: Is everything else out? Is the curtain right across? Will you carry it to the middle? # set: ghost_light
}
{
- not recall("ghost_wick"):
  Tam: We never made a wick, so it's my bootlace. Will it matter that it's been in puddles?
- recall("ghost_crale") == "in":
  Woodcutter: It's lit. It's spitting, in one place.
  Tam: That's Mr Crale. It'll be better when it's got past him, won't it?
- else:
  Woodcutter: It's lit. It's as steady as a pear.
}
{
- fact("seen.ghost_light.kept") + fact("seen.ghost_light.kept_pip") > 0:
- recall("ghost_reply") == "ghosts":
  Tam: Mr Sprake's answered. He says ghosts count as lodgers, and it's another four shillings. And have they got a fire escape?
- recall("ghost_reply") == "watchman":
  Tam: Mr Sprake's sent a helmet for the watchman, and wants it signed for hourly. So you'll be getting up a good deal, won't you?
- recall("ghost_reply") == "tickets":
  Tam: Mr Sprake's sent the tickets back, in a bucket of sand. We had to pay the postage. Did you know how much sand weighs?
}
{fact("met.odo"): Woodcutter: Odo's sent the oil, and no bill. He's put "Sample" on it, to be safe.}
{fact("met.wren"): Woodcutter: There's another, a long way off, on the water. Wren keeps hers in the boat.}
~ remember("ghost_wick", false)
->->

=== your_inch ===
Tam: Have you got anyone, {player}? It needn't be dead. It can be just not here. And you needn't say it out loud.
* [Yes. I'll say it to myself.]
  ~ remember("ghost_yours", "person")
  Tam: We'll look at our feet. Take as long as you like. # wait: 4
  Tam: They can have the middle. The dog won't mind.
* [An animal I knew.]
  ~ remember("ghost_yours", "animal")
  Tam: Is it all right with dogs? I'll put a saucer down, shall I, on the other side? # wait: 2
* [No one, tonight.]
  ~ remember("ghost_yours", "none")
  Tam: Then yours can be for whoever hasn't been asked for. There's always a few, aren't there?
- ->->

=== held ===
{not recall("festival_ghost_light"):
  ~ give("KEEPSAKE_GHOST_LIGHT", 1)
}
~ remember("festival_ghost_light", true)
-> DONE

=== kept_again ===
# on: present
# speaker: Tam
# when: memory.festival_ghost_light
# shows: lamp
# title: The Ghost Light again
# priority: story
-> lighting ->
{
- fact("companion") == "maud": Maud: Safety, and the usual people. # mood: fond
- recall("ghost_maud") == "named": Pip: Maud, visiting. I can say it straight off now, without a run-up.
- else: Pip: From Maud, to all of you, and mind the edge.
}
{
- recall("ghost_yours") == "person": I've chalked a mark in the middle, for yours. I don't know how big they were, so I've done it generous.
- recall("ghost_yours") == "animal": I've put the saucer down. It was empty last time, did I tell you? It might have been the hedgehog.
- else: And one for whoever hasn't been asked for. Do you think it's the same ones, or do they hear about it?
}
There's a new rule. Whoever's been before can choose what they put on. What shall we leave out for them?
* [The dancing shoes.]
  All of them? In pairs, or shall we let them sort it out?
* [A comedy, open at the first page.]
  The one with the wardrobes? They'll be good at that, won't they, not needing the doors?
* [Just some chairs. They may want to talk.]
  In a ring? I never thought of them having news.
- {recall("ghost_looked") == "yes":
  Now walk. I'm going to hold your ears, so your head can't turn. Is that all right? # wait: 2
- else:
  Now walk. You're good at this part, aren't you? Can I shut my eyes and hold your coat? # wait: 2
}
There it goes. Doesn't it sound like more of them? # voice: whisper
-> held

=== morning ===
# on: present
# speaker: Tam
# when: memory.festival_ghost_light
# shows: tracks
# title: Marks in the dust
# priority: story
# once
I went to put the lamp away, and I've drawn you what was in the dust. Do you want it the right way up?
{recall("ghost_looked") == "yes":
  It's two steps out from the side, and then two steps back. That's when you looked, isn't it?
  Woodcutter: I spoiled it for them.
  You could write a card. Then they'd have something to read next time, while they're waiting for you to go.
- else:
  It goes round and round, right to the edges, and never once over. So it does work, doesn't it? For safety?
}
{
- recall("ghost_crale") == "out": And the fines box has been turned upside down. Do you think he came anyway? In the dark? I hope he barked his shin.
- recall("ghost_crale") == "in": And there's one big flat place in the middle, where nobody else got a go. I did say, didn't I?
}
{fact("companion") == "pip":
  Pip: It might be mice! In shoes!
- else:
  Maud: It's mice, and a draught. I have been saying so since before you were twelve.
}
I'm meant to sweep it now. Do I have to?
* [Sweep it. They'll want a clean floor next year.]
  ~ remember("ghost_dust", "swept")
  Like making the spare bed? All right. I'll do it in the same direction that they went.
* [Leave a corner.]
  ~ remember("ghost_dust", "left")
  The clearest bit? I'll put a bucket over it.
- {recall("ghost_looked") == "yes":And I'll leave your card by the lamp. Shall I just put "Sorry, do go on"?|Can I tell Mr Sprake that nothing caught fire, or would it spoil his week?}
-> DONE

=== dust ===
# on: callback
# speaker: Tam
# when: here.tam, days_since.morning >= 10
# once
{recall("ghost_dust") == "left":
  The paw from the Ghost Light's still under its bucket. I lift it up sometimes and say "Stay". Is that silly?
- else:
  Ever since I swept up after the Ghost Light, I've been doing the corners. You never know who'll be using them, do you?
}
-> DONE
