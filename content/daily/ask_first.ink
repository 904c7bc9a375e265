// The first six questions about the player's own days, in order, and what Maud makes of the answers.
INCLUDE heartwood.ink

=== window ===
# on: question
# when: days_visited >= 1
# priority: story
# once
That other place you go to, when you aren't here. I call it the provinces.
I can't picture it at all. What's outside the nearest window?
* [Other buildings.]
  ~ note_down("you_window", "buildings", "Looks out on other buildings, which presumably look back.")
  All those windows, and somebody behind each one looking for their other shoe.
* [Something green.]
  ~ note_down("you_window", "green", "Has something green outside the window. Not to be chopped.")
  And you just let it stand there? What restraint.
* [A road, and whatever's going by.]
  ~ note_down("you_window", "street", "Has a road going past the window, with a change of cast all day.")
  Entrances and exits all day long, and none of them your responsibility!
* [Sky, mostly.]
  ~ note_down("you_window", "sky", "Has a window full of sky.")
  We have one of those. I wonder if it's the same one.
* [I'll keep the curtains drawn, thanks.]
  A good curtain is nothing to apologise for.
- I keep notes, by the way, when you do tell me a thing.
They're under "Maud's notes". Read them when you like, and strike out what you please.
What's struck, I forget. It's a knack.
-> DONE

=== window_callback ===
# on: callback
# when: noted.you_window >= 1
# once
{
- recall("you_window") == "buildings":
  I've been putting people in those buildings outside your window.
  There's a retired admiral opposite, and a woman who is secretly learning the bassoon.
  You needn't check. I've grown attached to them.
- recall("you_window") == "green":
  That green thing outside your window kept me up.
  Nobody's coming for it with an axe, so what does it suppose it's for?
  Towards morning I thought, perhaps it's for being outside your window.
- recall("you_window") == "street":
  You have a road to watch, so I tried watching our path.
  One hare, left to right. Four hours later, the same hare, right to left.
  I'm afraid I got very involved.
- recall("you_window") == "sky":
  I picked out a cloud for that window of yours, and sent it off.
  Greyish, with a lump at one end. Has it come?
  It may have changed on the way.
}
-> DONE

=== window_later ===
# on: callback
# when: noted.you_window >= 12, days_since.window_callback >= 11, days_visited >= 30
# once
I have the provinces pretty well by heart now. I always begin at your window.
{
- recall("you_window") == "buildings":
  There's news from the buildings opposite. The admiral has heard the bassoon.
  He's been standing on the landing, with his hat in his hand.
- recall("you_window") == "green":
  I've let the green thing grow a bit, and put a bird in it.
  If you ever see one there looking punctual, that's mine.
- recall("you_window") == "street":
  Lately I've had myself going by in your road, on legs, with a parcel.
  I don't stop. I just glance up, and see that you're in.
- recall("you_window") == "sky":
  That cloud I sent you came back this morning, a good deal thinner.
  I take it that it rained on you. I'm so glad it found the place. # mood: pleased
}
-> DONE

=== drink ===
# on: question
# when: days_visited >= 2, seen.window
# priority: story
# once
Suppose you came in at the door, and I had hands. What would I be pouring you?
* [Tea.]
  ~ note_down("you_drink", "tea", "Takes tea. Warm the pot.")
  Oh, thank goodness, a civilisation. # mood: pleased
* [Coffee.]
  ~ note_down("you_drink", "coffee", "Takes coffee, and is not to be asked anything until it has gone down.")
  I'd put it down near you and back away quietly.
* [Hot chocolate.]
  ~ note_down("you_drink", "chocolate", "Takes hot chocolate, and should be told about the moustache.")
  You'd get a moustache from it, and I should tell you after a bit.
* [Something cold.]
  ~ note_down("you_drink", "cold", "Takes something cold. No kettle required.")
  No kettle to wait for! You must save hours.
* [Nothing for me just now.]
  Then I'd take your coat and leave you in peace.
- -> DONE

=== drink_callback ===
# on: callback
# when: noted.you_drink >= 1
# once
{
- recall("you_drink") == "tea":
  What am I to make your tea of, out here? It's come down to three.
  Nettles, pine needles, or the puddle under the oak, which is at least the right colour.
- recall("you_drink") == "coffee":
  Help me with the smell of your coffee, it's nearly gone.
  I got as far as burnt toast with good news in it. Is that close?
- recall("you_drink") == "chocolate":
  There's no chocolate in this valley. I went through the inventory twice.
  So next time you have a cup, go slowly over the sludge at the bottom.
  I shall want it described.
- recall("you_drink") == "cold":
  I've found where I'd keep your cold drink.
  There's a hollow under the bank, where the stream comes straight off the mountain.
  A frog has it at present, but I don't believe he has anything in writing.
}
-> DONE

=== drink_odo ===
# on: callback
# when: noted.you_drink >= 8, days_since.drink_callback >= 5, met.odo
# once
I asked Odo what he could do about your usual drink.
{
- recall("you_drink") == "tea":
  He has one tea leaf. He'll show it to hot water for a penny.
- recall("you_drink") == "coffee":
  He offered me coffee, and I said that those were acorns.
  He said they'd been told they were coffee, and I wasn't to upset them.
- recall("you_drink") == "chocolate":
  At the word "chocolate" he took his hat off and looked at the hills.
  He had a square once, and he's still getting the use out of the wrapper.
- recall("you_drink") == "cold":
  Cold is twopence, it seems. Or he'll sell it you hot, for a penny, and you wait.
}
-> DONE

=== animal ===
# on: question
# when: days_visited >= 3, seen.drink
# priority: story
# once
Is there an animal in your life? I need it for the head count.
* [A cat.]
  ~ note_down("you_animal", "cat", "Is on the staff of a cat.")
  Then I'll put the cat first, and you underneath.
* [A dog.]
  ~ note_down("you_animal", "dog", "Knows a dog, and is thought the world of.")
  Somebody who thinks it's a triumph whenever you come through a door!
* [Something else, or several somethings.]
  ~ note_down("you_animal", "other", "Has livestock of some description. Count legs and divide.")
  I'll put "livestock", and leave room for legs.
* [Only ones I meet in passing.]
  ~ note_down("you_animal", "passing", "Keeps no animal, but is on nodding terms with some.")
  All of the conversation and none of the sweeping up.
* [Leave that column empty.]
  Ruled off, and very neat it looks.
- -> DONE

=== animal_callback ===
# on: callback
# when: noted.you_animal >= 1
# once
{
- recall("you_animal") == "cat":
  I have been trying out your cat's way of life.
  I lay in a patch of sun, and when I was wanted I didn't answer.
  Why is this not more widely known?
- recall("you_animal") == "dog":
  Does that dog of yours know about me?
  Only it's dawned on me that I am, for the most part, a stick. # mood: worried
- recall("you_animal") == "other":
  You never said what your livestock was, so I've had to order for all eventualities.
  Hay, seed, a warm rock, a small wheel and six buckets of herring.
- recall("you_animal") == "passing":
  You meet your animals in passing, so I tried it, and said good morning to a crow.
  It's been back three times, and today it brought its mother.
  How do you get them to keep passing?
}
-> DONE

=== animal_again ===
# on: callback
# when: noted.you_animal >= 12, days_since.animal_callback >= 7
# once
{
- recall("you_animal") == "cat":
  I've drafted a letter to your cat, as one manager to another.
  It says that you're coming along nicely, and asks how it gets you to sit still.
- recall("you_animal") == "dog":
  I've come round about your dog. It may carry me once round the clearing.
  By the haft, tell it, and I'm not to be buried afterwards.
- recall("you_animal") == "other":
  I count heads last thing at night, and your livestock has crept into the total.
  I say "and the others", and then I can settle.
- recall("you_animal") == "passing":
  That crow I greeted, after your example, has left a bit of blue glass beside me.
  I've never been in this position. Does one write? # mood: pleased
}
-> DONE

=== cake ===
# on: question
# when: days_visited >= 4, seen.animal
# priority: story
# once
A serious matter. If there had to be a cake, what sort?
* [Chocolate.]
  ~ note_down("you_cake", "chocolate", "In the event of cake, chocolate.")
  I do like a person who has done their thinking beforehand.
* [Something with fruit in it.]
  ~ note_down("you_cake", "fruit", "In the event of cake, one with fruit in it.")
  Practically a walk in an orchard.
* [Any, if there's enough icing.]
  ~ note_down("you_cake", "icing", "Regards cake as somewhere to keep icing.")
  So the cake's only there to hold it off the plate.
* [I'd sooner have something savoury.]
  ~ note_down("you_cake", "savoury", "In the event of cake, would rather it were a pie.")
  A pie will take a candle.
* [I couldn't possibly say.]
  No, it's a big thing to be asked without warning.
- {not knows_birthday:
  If you keep a birthday in the provinces, you can pencil it into my notes.
  Only the day and the month, and only if you care to.
- else:
  I have the date already, you see, and I hate to be caught unprepared.
}
-> DONE

=== cake_callback ===
# on: callback
# when: noted.you_cake >= 2
# once
I've been making your cake, in my head, where I have a very good oven.
{
- recall("you_cake") == "chocolate":
  Three goes it took. Somebody kept eating the chocolate, and there's only me in there.
- recall("you_cake") == "fruit":
  All the fruit sank, so I've turned it over and we'll say no more.
- recall("you_cake") == "icing":
  I kept adding icing and taking away cake, and it's now held up by reputation.
- recall("you_cake") == "savoury":
  It's a cheese and onion pie, as requested, with your initial on in pastry.
  The initial has puffed up, and could be anyone's, but you'll know.
}
-> DONE

=== hours ===
# on: question
# when: days_visited >= 5, seen.cake
# priority: story
# once
When are you at your best? I'd like to know if I've seen it.
* [First thing.]
  ~ note_down("you_hours", "morning", "Best first thing, and probably hums.")
  One of those. Do you hum at people?
* [The middle of the day.]
  ~ note_down("you_hours", "middle", "Best in the middle of the day, with a run-up.")
  A long run-up, a short flight and a gentle descent into supper.
* [When everyone else has gone to bed.]
  ~ note_down("you_hours", "night", "Comes into flower after dark.")
  My own hours exactly. It's the only time the day holds still. # mood: pleased
* [I'm still waiting to find out.]
  ~ note_down("you_hours", "waiting", "Best hour not yet located. The search continues.")
  How exciting, it might be any minute.
* [You'll have to judge for yourself.]
  With pleasure, and I'll keep the findings to myself.
- -> DONE

=== hours_callback ===
# on: callback
# when: noted.you_hours >= 2
# once
{
- recall("you_hours") == "morning":
  I attended a dawn properly, since you think so much of mornings.
  The birds all come in at once and the light's late.
  And then it reached the top of one pine, and I hadn't a single note.
- recall("you_hours") == "middle":
  You're at your best around noon, and I've noticed that's when shadows are smallest.
  My theory is that you're carrying less.
- recall("you_hours") == "night":
  At two in the morning I remembered that you like the night as well.
  It made it quite a different sort of two.
- recall("you_hours") == "waiting":
  We shall find that best hour of yours by elimination.
  It isn't Tuesday at three, because that's nobody's.
  One down, a hundred and sixty-seven to go.
}
-> DONE

=== pockets ===
# on: question
# when: days_visited >= 6, seen.hours
# priority: story
# once
Turn out your pockets, the provincial ones. What do I generally find?
* [Just what I need.]
  ~ note_down("you_pockets", "needful", "Carries what is needed and no more. Suspiciously well run.")
  I don't know whether to promote you or have you watched.
* [Old bits of paper.]
  ~ note_down("you_pockets", "paper", "Carries old bits of paper, some of them washed.")
  Been through the wash, have they, and come out as a sort of felt?
* [Things I've picked up.]
  ~ note_down("you_pockets", "treasure", "Picks things up and keeps them. Shake before washing.")
  Well, you could hardly have left them there, with nobody looking after them.
* [Nothing. I'm lucky to have pockets.]
  ~ note_down("you_pockets", "nothing", "Pockets empty, where provided.")
  They make clothes without? Who is in charge down there? # mood: cross
* [Not without a warrant.]
  Quite right, know your rights. As you were.
- -> DONE

=== pockets_callback ===
# on: callback
# when: noted.you_pockets >= 2
# once
{
- recall("you_pockets") == "needful":
  You carry only what you need, so I tried cutting my own kit down to match.
  I did away with the string, the chalk and the second string.
  I haven't owned any of it for years, and I still felt undressed.
- recall("you_pockets") == "paper":
  Those old papers in your pockets must say where you've been, and on what day.
  Do you realise that you've been keeping a diary by accident?
- recall("you_pockets") == "treasure":
  I saw a pebble with a white ring round it, and thought of your pockets.
  I couldn't pick it up, of course. So it's yours, and it's being kept where it is.
- recall("you_pockets") == "nothing":
  I've designed you a coat, since your pockets are such a poor show.
  It has nineteen, including one for a sandwich and one for a smaller coat.
}
-> DONE

=== pockets_again ===
# on: callback
# when: noted.you_pockets >= 12, days_since.pockets_callback >= 8
# once
{
- recall("you_pockets") == "needful":
  I've thought of one thing that you might add to those well-run pockets.
  It's a conker, and it's for nothing at all. I believe there should be one.
- recall("you_pockets") == "paper":
  I've written you a bit of paper to find in a pocket, some day, with the others.
  It says "Thursday, ask M. about the ladder". You'll puzzle over it for years.
- recall("you_pockets") == "treasure":
  Your pebble with the white ring is still where I'm keeping it.
  A robin stood on it for a while, and I allowed that. I hope I did right.
- recall("you_pockets") == "nothing":
  I had you try on that coat with nineteen pockets, and we've lost the sandwich.
  It's in there somewhere. You're to think of it as a nice surprise, for a few days.
}
-> DONE
