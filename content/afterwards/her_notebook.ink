// Something that Maud once noted about the player turns up again, found by Pip or left in a note.
INCLUDE heartwood.ink

=== found_window ===
# on: callback
# speaker: Pip
# when: memory.ending = written, here.pip, noted.you_window >= 2, seen.letters_away.basket
# once
I found a drawing in the back of her notebook. She must have talked the Prompter through it. It's your window!
{
- recall("you_window") == "buildings": She's put all the buildings opposite, and a tiny person in each one, and they're all looking after you.
- recall("you_window") == "green": She's put your green thing, with a little sign on it that says "Spared".
- recall("you_window") == "street": She's put your road, and she's marked where everybody comes on and goes off.
- recall("you_window") == "sky": It's just a square with nothing in. Underneath it says, "Sky. Check this."
}
It's worn nearly through at the fold.
-> DONE

=== found_drink ===
# on: callback
# speaker: Note
# when: memory.ending = written, noted.you_drink >= 2
# once
"I have been going through what you told me, to see that nothing is left without cover."
{
- recall("you_drink") == "tea": "Tea. Nobody will now remind you that you have made it. It is on the side, going cold. Go and look."
- recall("you_drink") == "coffee": "Coffee. I have told the hatchet not to speak until you are halfway down. It will not manage it."
- recall("you_drink") == "chocolate": "Hot chocolate. As I shall not be there to mention it: upper lip."
- recall("you_drink") == "cold": "Something cold. That is my department now. Think of me when it clinks."
}
-> DONE

=== found_cake ===
# on: callback
# speaker: Pip
# when: memory.ending = written, here.pip, noted.you_cake >= 2
# once
Odo's got a standing order in his book, from her! It says, "In the event of a bad day."
{
- recall("you_cake") == "chocolate": It's for one chocolate cake. He's to say it fell off a cart.
- recall("you_cake") == "fruit": It's for one cake with fruit in. He's to say he over-ordered.
- recall("you_cake") == "icing": It's for icing, "with as little cake as will hold it up".
- recall("you_cake") == "savoury": It's for one cake, and then in brackets, "pie".
}
She remembered what you said. He hasn't got an oven, but he looks at the page a lot.
-> DONE

=== found_animal ===
# on: callback
# speaker: Note
# when: memory.ending = written, noted.you_animal >= 2
# once
{
- recall("you_animal") == "cat": "Please inform the cat of my departure. It will not care, and I should like one person to take it well."
- recall("you_animal") == "dog": "The dog you know will have noticed that you are sad before you did. Take its advice, which will be a walk."
- recall("you_animal") == "other": "I never did get to the bottom of that animal of yours. Give it my regards, at whichever end."
- recall("you_animal") == "passing": "Those animals you nod to: I may be passing some of them. I shall say that I know you."
}
"That is the livestock dealt with."
-> DONE

=== found_stars ===
# on: callback
# speaker: Note
# when: memory.ending = written, noted.you_stars >= 2
# once
"You told me about your stars, so I know what I shall have to compete with, carrying a lantern."
{
- recall("you_stars") == "lots": "With the number you get, you will never pick me out. Choose any, and I shall not contradict you."
- recall("you_stars") == "few": "You get only a handful, so if there is ever one over, low down and walking briskly, do not report it."
- recall("you_stars") == "glow": "You get only a glow. Very well, I shall be some of the glow."
- recall("you_stars") == "unsure": "You had not checked. This is a ruse to make you go and look."
}
-> DONE

=== found_smell ===
# on: callback
# speaker: Pip
# when: memory.ending = written, here.pip, noted.you_smell >= 2
# once
There's a list here headed "Packing", and there's only one thing on it. She didn't have pockets, did she?
{
- recall("you_smell") == "rain": It says, "Smell of rain on dry ground, borrowed."
- recall("you_smell") == "baking": It says, "Smell of something in the oven, borrowed."
- recall("you_smell") == "books": It says, "Smell of old books, borrowed."
- recall("you_smell") == "washing": It says, "Smell of clean washing, borrowed."
}
That was yours, wasn't it? It's ticked. She took it with her. # wait: 2
-> DONE

=== found_low ===
# on: callback
# speaker: Pip
# when: memory.ending = written, here.pip, noted.you_low >= 2, not seen.hard_pip.asks, memory.pip_step >= 6
# once
There's a page in her notes about what you like on a bad day. I've learned it, for whenever you have one.
{
- recall("you_low") == "listen": It's listening. I've been practising on the river, and I only interrupted it twice.
- recall("you_low") == "distract": It's changing the subject. I've got eleven subjects ready, and the first is whether frogs have knees.
- recall("you_low") == "near": It's being near and quiet. I've got near perfect, and I'm working on the rest.
- recall("you_low") == "alone": It's leaving you be. I'll be behind that tree, not even peeping, and it won't mean I've gone.
}
-> DONE

=== found_goodbyes ===
# on: callback
# speaker: Note
# when: memory.ending = written, noted.you_goodbyes >= 2
# once
"I asked you once how you say goodbye. I was taking measurements, I am afraid."
{
- recall("you_goodbyes") == "quick": "You said once, and go. I have tried to cut it to your pattern, and then spoiled it with all this paper."
- recall("you_goodbyes") == "long": "You said in instalments. You will see that I have taken you at your word."
- recall("you_goodbyes") == "wave": "You said you wave until there is nothing to wave at. I shall not have turned round, but I shall have known."
- recall("you_goodbyes") == "slip": "You said you slip away. I am sorry to have made you do it in front of everybody."
}
-> DONE

=== found_best_bit ===
# on: callback
# speaker: Note
# when: memory.ending = written, noted.you_best_bit >= 2
# once
{
- recall("you_best_bit") == "first": "You eat the best bit first, so you will be thinking that you have had it. I have seen the plate. You have not."
- recall("you_best_bit") == "last": "You save the best bit for last. I should like it understood that I was not the last. Keep going."
- recall("you_best_bit") == "spread": "You make the best bit last the whole plate. That is where I got the idea for these."
}
"This note is about dinner."
-> DONE

=== found_department ===
# on: callback
# speaker: Pip
# when: memory.ending = written, here.pip, noted.you_department >= 2
# once
I found the company list, the real one, in ink! And you're on it! She's put you in at the bottom!
{
- recall("you_department") == "star": It says, "Leading parts. Own boots."
- recall("you_department") == "scenery": It says, "Paint and needle. Not to be hurried."
- recall("you_department") == "wings": It says, "Wings, with me."
- recall("you_department") == "audience": It says, "The house." And she's underlined "the".
}
You said what you'd be if you ran away with them, and she went and made it official.
-> DONE

=== found_rain ===
# on: callback
# speaker: Pip
# when: memory.ending = written, here.pip, noted.you_rain >= 2
# once
There's a note been rolled up in a hollow stick, to keep it dry. It's instructions for me, about you and rain!
{
- recall("you_rain") == "ready": "Will have brought something. Admire it."
- recall("you_rain") == "dash": "Will run for it. Hold on."
- recall("you_rain") == "shelter": "Will stand in a doorway. This is a good time to ask things."
- recall("you_rain") == "wet": "Will stay out in it on purpose. I never understood this, and you will. Go too."
}
-> DONE

=== found_laugh ===
# on: callback
# speaker: Note
# when: memory.ending = written, noted.you_laugh >= 2
# once
"I have it in my notes what makes you laugh, and I do not like to leave it unused."
{
- recall("you_laugh") == "puns":
  "So: I am going away for a spell, but I was always a little detached. I am an axe. The head comes off. There."
  "The Prompter has asked for a moment."
- recall("you_laugh") == "falls": "So you should know that I fully expect to go over on the first patch of ice, lantern and all, in front of Winter."
- recall("you_laugh") == "person": "It is a person, you said. Go and find them. Say that you have been sent."
- recall("you_laugh") == "solemn": "It is not being allowed. Very well: this is an extremely sad note, and you are on no account to think of the word 'trousers'."
}
-> DONE
