// The End, to Begin With. It runs backwards, from the curtain call to the first line. The author speaks only by card.
INCLUDE heartwood.ink

=== found ===
# on: production
# when: play = the_end_to_begin_with, step = found
# speaker: Woodcutter
# title: A young man in a cape
He's about twenty. He's passed me a printed card, over his shoulder.
"Goodbye. Auberon Thripp has given up speech, which has been done."
Here's another. "You will not understand the enclosed. Do not reproach yourself."
It's a play. It starts with the bows, and goes back from there to the first line.
Two old people have tea, and get younger, and there's a kite.
The first page is sealed with wax. It's only to be opened on the night.
{companion == "pip":
  Pip: He's given me one too! "You are a symbol." Thank you! What of?
- else:
  Maud: I've met him in every town we ever played. He's generally grown out of it by the return visit.
}
* [Tell him that I like the kite.]
  "It is not a kite." He had that one ready, on top.
  But the backs of his ears have gone pink.
* [Ask if it would work forwards.]
  He's gone through the whole pack for the right card. It's got a black border.
  It says, "So would a sausage machine."
- -> DONE

=== casting ===
# on: production
# when: play = the_end_to_begin_with, step = cast
# speaker: Woodcutter
# title: Seventy to seven
There are two friends, the Former and the Latter. Mr Thripp doesn't hold with names.
They're seventy when the curtain goes up, and seven when it comes down. I'm the Former.
Odo: The Latter keeps a grievance for fifty years, in perfect condition. That's storage. That's my trade.
Tam: But haven't I been old and young at the same time? Who else has had the practice?
Wren: Waitress. I bring the bill, then take away their dinner. Always wanted to.
{companion == "pip":
  Pip: Odo would start right and go wrong! And Tam would start wrong and go right!
- else:
  Maud: Either will be the right age for about ten minutes. Do you want them first, or last?
}
* [Odo is the Latter.]
  ~ give_part("odo")
  Odo: Seven. I must have been, I suppose. I'll look it up in the books.
  Tam: Never mind. If it's backwards, does that mean I've had the part already?
* [Tam is the Latter.]
  ~ give_part("tam")
  Tam: I get to be seventy? With knees? What do they feel like?
  Odo: You may hire mine. I shan't be using them.
- -> DONE

=== minds ===
# on: production
# when: play = the_end_to_begin_with, step = minds
# speaker: Woodcutter
# title: In the wrong order
{star == "odo":
  Tam's minding backwards, so as to be in keeping.
  Tam: I got over it yesterday, did you notice? And today I'm being brave.
  Tam: So tomorrow's when it really hurts. Should I do that somewhere else?
- else:
  Odo's minding backwards. He says that it's the house style.
  Odo: I forgave you on Monday. Today I am merely distant.
  Odo: By the end of the week I shall be saying things that can never be taken back.
}
It's a horrid thing to watch coming.
Mr Thripp has a card for it. "Suffering is material." I've put it in the stove.
* [Ask them to be Time, and put things back between the scenes.]
  ~ make_amends(12)
  ~ review(1, "Between the scenes Time came on and put things back, and seemed sorry to have taken them.")
  You'd go round returning people's hair. There's an hourglass with it.
  {star == "odo":
    Tam: And it only moves when I say? It doesn't stop unless I want it to?
    Tam: Could I give everybody a little longer at twelve? It's not a bad one, really.
  - else:
    Odo: Time. Of which it's so often said that it is money.
    Odo: And I hand it back to them, a year at a go? It'll be agony. I'll be superb.
  }
* [Wait for it to get back to before the casting.]
  ~ review(-1, "There was a grievance in the wings, and it alone was running forwards.")
  If I sit tight, it ought to come out at being hopeful.
  {star == "odo":
    Tam: Yes, and then I'll ask you for the part. What do you think you'll say?
  - else:
    Odo: It will. I'll come to you all shining, with my speech learned. Look forward to that.
  }
  I hadn't thought it through.
- -> DONE

=== job_cup ===
# on: production
# when: play = the_end_to_begin_with, step = job, job = cup
# speaker: Woodcutter
# title: The cup
{
- way == "threaded":
  It's in fourteen bits, on a thread. I pull, and they run together like chicks.
- way == "paste":
  It takes twenty minutes, and you've to hold the handle on for ten more.
- else:
  There's a spring in the saucer. It's had one of my eyebrows already.
}
Wren: Let me. So I tip the pieces out of the dustpan. Arrange them. Stand back.
Wren: Then the crash. Then it's whole. Then I look as if I might drop it.
She's done it. Her face went from sorry to nothing the matter.
Wren: Again.
That's six times now. She had it perfectly the first.
* [Let her go on as long as she likes.]
  Wren: It's that bit after. When it hasn't happened yet.
  Wren: One more.
* [Ask why the cup gets dropped.]
  Wren: Sees who's come in. Fifty years she's kept those two at separate tables.
  Wren: Not in the script. Waitresses know things.
- -> DONE

=== job_tree ===
# on: production
# when: play = the_end_to_begin_with, step = job, job = tree
# speaker: Woodcutter
# title: The tree on the hill
{
- way == "sleeved":
  It slides down into itself, a ring at a time. It's how they're made, only I've left them loose.
- way == "chopped":
  It does get smaller. I can't honestly say that it looks younger.
- else:
  There's five of them. The last one's two leaves, and it took me longest.
}
Mr Thripp has been round it, and left a card in the fork. "Too like a tree."
Tam: It says they cut their initials in it when they're ten. So do they go away?
They'll have to. We run the knife along, and the bark closes up behind.
Tam: And then nobody knows they were friends?
No. But they're just going to be.
* [Cut the initials deep, so they show from the back.]
  Tam: F and L. Is that all the names they get?
  Tam: It's the two ends of "fall", isn't it? And "full"? And "fool"?
* [Cut them low down, where a child could reach.]
  Tam: Wouldn't they have gone up, as it grew?
  They don't. People think so, but a mark stays the height you were.
- -> DONE

=== job_years ===
# on: production
# when: play = the_end_to_begin_with, step = job, job = years
# speaker: Woodcutter
# title: The years
{
- way == "coats":
  I've got all seven on. I don't have to act seventy, I can't lift my arms.
- way == "numbers":
  I tear them off like a calendar. I was nineteen just now, but it was sixty-one upside down.
- else:
  I don't need anything. I just think of the others going on ahead, and my socks come down.
}
Odo: And the pockets? That's where age is kept. I've brought a selection.
Odo: Seventy, lozenges. Fifty, other people's keys. Thirty, a bill.
Odo: Twenty, a poem, I'm afraid. Seven, a dead beetle and a really good stone.
You'd think it would get less, going back. It gets lumpier.
Odo: One article might go right through. It's a nice touch, and I have it in stock.
* [A bit of kite string, in every pocket.]
  Odo: Four inches, with a broken end. Carried for fifty years.
  Odo: I can't charge for that. I shall put it on the lozenges.
* [The really good stone.]
  Odo: They'll wonder all night what it signifies.
  And then they'll find out that it's just a really good stone.
- -> DONE

=== job_kite ===
# on: production
# when: play = the_end_to_begin_with, step = job, job = kite
# speaker: Woodcutter
# title: The kite
{
- way == "goose":
  Wren: Right out of sight. Then back, tail first, the whole way. Didn't know they could.
  Wren: Nor did you, by the look.
- way == "moose":
  Wren: Came back all right. Took the gatepost with it.
  Wren: Could do with a man walking behind. In front. With a flag.
- else:
  Wren: Lovely joints. Took two of us to lean it on the wall.
  Wren: Want a good breeze. Sort that moves churches.
}
Wren: Author's here. Got a card for you.
Wren: "The animal is the only one of you who has understood the text."
{companion == "pip":
  Pip: Well done! What does it mean? Tell me when you've got a mouth!
- else:
  Maud: Don't preen. He said the same of the fire bucket.
}
Wren: Odd, though. Said it wasn't a kite. Now he's retying the tail. Knows the knot.
* [Nudge the string towards him.]
  Wren: He's taken it. Feeling for the wind with his ear.
  Wren: Seen us looking. Dropped it. Gone to despise something.
* [Eat the card.]
  Wren: Best notice he's had.
  Wren: He's writing that down. Be in the next one.
- -> DONE

=== rehearsal ===
# on: production
# when: play = the_end_to_begin_with, step = rehearsal
# speaker: Woodcutter
# title: The answer first
Every line's the answer to the one that comes after it. I keep being hurt too late.
{star == "odo":
  Odo: I have to stop crying, then cry, then be told. It's like being paid before the goods. I distrust it.
- else:
  Tam: I've to slam in, and then be furious, and then be quite happy. Where do I put it all, after?
}
Mr Thripp wants it done with no expression, facing the wall. He's sent up a card.
"I detected a feeling on page forty. Kindly see to it."
Wren: He's wrong about his own play. They often are.
Wren: Saw him at page forty. Had his cape in his mouth.
* [Play each moment as if I didn't know what came before.]
  ~ review(1, "They grew happier and happier, with no idea what was behind them, and we could have shouted a warning.")
  It's dreadful. The better things get, the worse it is.
  Wren: That's the play. Don't tell him.
* [Do it the author's way, to the wall.]
  ~ review(-1, "The actors addressed the back wall in a flat voice, and we hope that it enjoyed itself.")
  He's sent up "Almost bearable." It's the first he's had to take out of its tissue.
  Wren: Good wall, anyway. Listens.
- -> DONE

=== trouble_of_its_own ===
# on: production
# when: play = the_end_to_begin_with, step = trouble, made.cup = paste
# speaker: Woodcutter
# title: It will not mend
The cup's been broken and pasted so often that it's mostly paste. Today it wouldn't go back.
Wren: Held it an hour. Let go. Sat down like a cowpat.
It's the first thing in the play that comes undone. If that won't, they'll not believe the rest.
Mr Thripp has sent a card. "Matter has always been jealous of me."
{companion == "pip":
  Pip: Maybe it doesn't want to! Maybe it's been through too much!
- else:
  Maud: Some things don't go back. It's a poor moment for the crockery to find that out.
}
Wren: Got one other cup. Or there's this.
* [Let it be the one thing that stays broken.]
  ~ review(2, "Everything was mended but one cup, which lay there through all their childhood, waiting. We could not take our eyes off it.")
  We'll leave the bits on the floor. The children can play round them, and not see.
  Wren: Oh, that's nasty. That's very good.
* [Swap it for the other while Wren coughs.]
  ~ review(-1, "A white cup was broken, and after some coughing was restored as a blue mug.")
  Wren: Says "A Present from Culver".
  Keep your thumb over it.
- -> DONE

=== trouble ===
# on: production
# when: play = the_end_to_begin_with, step = trouble
# speaker: Woodcutter
# title: The author withdraws
Mr Thripp has locked himself in the property basket, with the first page.
The woman who does the benches watched a run, and told him it was lovely.
He's posting cards out through the wicker. "I have been understood. I am ruined."
{star == "odo":
  Odo: He wants to cut the children, and end on ten minutes of a dripping tap. I've learned to skip for this.
- else:
  Tam: He wants to end on a dripping tap instead. Don't we get to be seven? After coming all that way?
}
{companion == "pip":
  Pip: He's not cross, you know. The basket's shaking.
- else:
  Maud: That's fright. He meant to be hated, and he's nothing else packed.
}
Here's one in pencil. "They will know that I meant it."
* [Sit by the basket, and say that they will.]
  ~ review(1, "We had come prepared for cleverness, and towards the end the author, with great courage, left it off.")
  I said that everybody would know, and he'd live, and I'd stand by the door with him.
  It was a long while. Then the page came out through the lid, a bit damp.
* [Let him have his tap, after the last line.]
  ~ review(-1, "When all was over a tap dripped for ten minutes, and undid it.")
  He's come out, and handed over the page, and he's quite himself again.
  He's auditioning taps.
- -> DONE

=== scene_one ===
# on: stage
# play: the_end_to_begin_with
# act: 1
# scene: 1
# cast: Former, Latter, Waitress
# when: first_night = the_end_to_begin_with
# title: The Last Scene
Waitress: Good night, and mind the step. That was The End. # animation: curtain # set: parlour # prop: tweeds, cloak, white_coat
Former: (Bows, worn out. Has done nothing yet.) # animation: bow # sound: applause
Waitress: Seventy years old. A tea room. Each thing you hear was said just before the last.
* ["So it is."]
  ~ remember("the_end_to_begin_with_tea", "sat")
  Former: (Sits at the other's table.) So it is.
* ["I've had mine, thank you."]
  ~ remember("the_end_to_begin_with_tea", "left")
  Former: (Has one hand on the door.) I've had mine, thank you.
- Latter: It's teatime. # wait: 2
Former: Fifty years, and not a word. Have you nothing to say to me?
{star == "odo":
  Latter: (Takes a long breath, and puts it back. Has rehearsed this. Has it written on his cuff.)
- else:
  Latter: (Is very old, and very small, and has been watching the clock since noon.)
}
Waitress: (Sweeps a broken cup on to the floor. It rises. She sees who is coming in.)
{hunger_pct <= 60:
  Waitress: (Takes a bun out of the Former, who can ill spare it.)
}
{last_beast == "goose":
  Waitress: (Picks a feather off the floor, and puts it back on the Former.)
}
Waitress: Forty-five years old. The same tea room. Separate tables.
Former: No. Nothing.
Latter: Did you say something?
* [Open my mouth, and leave it a long time, and shut it.]
  ~ review(1, "We heard ‘Nothing’, and then the question, and then were made to watch the thing not being said.")
  Former: (Very nearly.) # wait: 3
  Waitress: (Stands with the pot. Would give a week's wages.)
* [Wink at the house, to show that I know it's odd.]
  ~ review(-1, "The Former let us know that it was all nonsense, and we took the Former's word.")
  Former: (Winks. It is the same in both directions.)
  Waitress: (Treads on the Former's foot, and then approaches it.)
- Waitress: Thirty years old. A wedding. One chair empty.
Latter: No, don't take it away. It's not for anyone. I like a chair there.
Waitress: Shall I move this, if your friend's not coming?
* [Be outside the window, with a present.]
  ~ review(1, "The Former came backwards up the street to the wedding, and we knew from the first step that it had been too hard.")
  Former: (Takes a long flat parcel out of a dustbin. Carries it to the window. Looks in. Hopes.) # wait: 2
* [Be a long way off, doing well.]
  Former: (Seals an envelope. Unseals it. Takes out "Regret", and "Unable", and is left with "Dear".)
- Waitress: There will now have been an interval. # animation: curtain # sound: applause
-> DONE

=== scene_two ===
# on: stage
# play: the_end_to_begin_with
# act: 1
# scene: 2
# cast: Former, Latter, Waitress
# when: first_night = the_end_to_begin_with
# title: The First Line
Waitress: Twenty years old. A hill. I'm not in this, I'm only passing with a tray. # animation: curtain # set: field # prop: overalls, tweeds, white_coat
Latter: Then don't. # sound: wind
Former: If that's how you feel, I shan't speak to you again.
Latter: Thirteen years we had that kite.
Former: It's only paper.
{star == "odo":
  Latter: You let go. It was the one thing I ever had that I didn't know the price of.
- else:
  Latter: You let go? You weren't even looking? What were you looking at?
}
Waitress: (There is a speck in the sky. It is getting bigger.)
{might == "mighty":
  Waitress: (It is hard to believe that anything ever got out of that hand.)
}
* [Put up my hand without looking, and let the string arrive.]
  ~ review(1, "The string came back into a hand that did not know it had been empty, and a sound went through the house.")
  Former: (Has it. Has always had it. Is watching the road to the city.) # wait: 2
  Latter: What a day for it. I could do this for ever.
* [Run about underneath, shouting "Mine!"]
  ~ review(-1, "The Former went after the past like a person in the deep field, and dropped it.")
  Former: (Gets it on the second bounce.)
  Latter: What a day for it, I was going to have said.
- Waitress: Fifteen. Twelve. Ten. They're going too fast, I can't keep up. Eight.
Waitress: Seven. They've never met. This is the first page, and I'm breaking the wax. # sound: page
Former: All right, then.
Latter: Till teatime. # wait: 2
Former: How long's a bit?
Latter: Then I'll be cross for a bit.
Former: What if I let go? # wait: 2
{recall("the_end_to_begin_with_tea") == "sat":
  Waitress: (Has begun laying a table, sixty-three years off. Two cups. They will both be used.)
- else:
  Waitress: (Looks at the door, sixty-three years off. Puts down her tray. She will go after that customer.)
}
* [Be seven, and know nothing, and look at the kite.]
  ~ review(1, "It ends with two children and a question. We then remembered how it began, and had to be given a chair.")
  Former: (Has never seen anything so red. Comes a step nearer. Wipes both hands.)
* [Turn to the house, and make sure they've got it.]
  ~ review(-1, "The point was explained to us just as it was going in.")
  Former: That's why it was teatime, you see. At the start. It means I'm forgiven.
  Waitress: They know, dear.
-
{star == "odo":
  Latter: (Has scabs on his knees. Holds out the string, free of charge.)
- else:
  Latter: (Is not acting at all. Holds out the string.)
}
Latter: Do you want a go? # wait: 3
Waitress: Please take your seats. The play is about to begin. # animation: curtain # sound: applause
-> DONE

=== notice ===
# on: production
# when: play = the_end_to_begin_with, step = verdict
# speaker: Woodcutter
# title: The notice
Mr Thripp doesn't read notices. He's standing behind me, not reading this one.
{
- verdict == "flop":
  "It began with the end, and we have never been so sorry to have our hopes raised."
  He's radiant. He's ordered two hundred copies, and a card that says "Reviled".
  Odo: And half the house went home after the bows, perfectly satisfied. They're recommending it.
- verdict == "mixed":
  "We did not follow it, but we may have been going the wrong way."
  He's got no card for being quite liked. He's given me the one for the laundry.
- verdict == "hit":
  "We went in order to be annoyed, and regret to report that we were not, after the first hour."
  He's passed me "The critics are always wrong." He's kept hold of one end of it.
- else:
  "Nobody left. We all sat on, in case it should begin, and they might do better this time."
  He's dropped the cards, all over the floor. He's said, "Oh, crumbs." He's got a Sallow accent.
}
{praise != "":
  "{praise}" # id: the_end_to_begin_with.praise
}
{blame != "":
  "{blame}" # id: the_end_to_begin_with.blame
}
{companion == "pip":
  Pip: I like it this way round! Everybody you've lost turns up, and then you meet them!
- else:
  Maud: I've called it from the back of the book to the front. It's the only one that ever left me with everything to come.
}
He's off now. He's got as far as the trees, and stopped, with his back to us.
* [Call out "Hello."]
  It's the right end for it. He's put one hand up, without turning round.
  There's a card on the path. It says, "How do you do. I have written a play."
* [Run after him with the kite.]
  He looked at it as if it were a kite.
  It's showing over the top of the wood now. He's rather good.
- -> DONE

=== poster_the_end_to_begin_with ===
# on: pointed
# when: thing = ornament, which = poster_the_end_to_begin_with
# speaker: Woodcutter
# priority: urgent
{companion == "pip":
  Pip: That's the backwards one! I can't wait for us to have not done it yet!
- else:
  Maud: The End, to Begin With. He wanted it hung facing the tree.
}
-> DONE
