// A swindler sells an echo, on the woodcutter's good name. He gets away with it, and the harm is the player's to mend.
INCLUDE heartwood.ink

=== arrives ===
# on: present
# speaker: Woodcutter
# shows: card
# title: A very fine echo
# priority: story
# once
There's a gentleman in the old quarry with a tape measure, shouting "Halloo".
Mr Ruddock: Ruddock, of Ruddock's Natural Wonders. You have the finest echo north of the river, and you're letting it run to waste.
I've never noticed one.
Mr Ruddock: It's shy with locals. Do try.
* [Halloo!]
  It's said "Halloo". There was a gap first, as if it had its mouth full.
* [Who's there?]
  It's said, "Who's there?" Then, more quietly, "Nobody."
- Mr Ruddock: Trippers will pay twopence a shout. I see a turnstile. I see teas. All that I lack is an honest face to stand beside it.
Mr Ruddock: People here trust you. I've asked about, and it's quite remarkable. Might I just mention that you've heard it?
{companion == "pip":
  Pip: He's got such clean cuffs. I like him! I like him so much that I feel a bit sick.
- else:
  Maud: I knew a manager with that smile. We found out at a railway station. # mood: worried
}
* [You can say I think it's a fine echo.]
  ~ remember("echo_word", "given")
  Mr Ruddock: "A fine echo." How simply you put things. I may tidy it a little.
* [Leave my name out of it.]
  ~ remember("echo_word", "withheld")
  Mr Ruddock: But of course. "Too moved to speak." I'll just make a note.
- He's shaken my hand with both of his. I've still got all my fingers. I did look.
-> DONE

=== excursion ===
# on: present
# speaker: Woodcutter
# shows: ticket
# title: Your face, on a gatepost
# priority: story
# once
There's a bill on every gatepost, with a drawing of me pointing at a quarry.
{recall("echo_word") == "given": Underneath it says, "I WOULD STAKE MY LIFE ON THIS ECHO."|Underneath it says, "WORDS FAIL ME. GO."}
The carrier: I've bought the sole right to bring the trippers! Sixty booked for the opening. I'm having the cart done yellow.
What did you pay him with?
The carrier: What I'd put by for when the horse retires. She'll not mind. She'll have a field twice the size.
Odo: I have told him. {fact("thread.odo_debt") == "done": I said, I know those cuffs. They are cousins to the gloves.|I said, no honest man has that much shirt.}
The carrier: You'd say that of anyone. But that's the woodcutter on the bill, and the woodcutter's never had the wit to lie.
Tam: I went and shouted "Constantinople", and it said, "What?" Are they meant to?
{companion == "pip":
  Pip: I heard it sneeze. Nobody had sneezed first. Is it getting ahead?
- else:
  Maud: That echo dried on a long word and asked for a prompt. I know the sound as I know my own name.
}
* [I never said that. Get your money back.]
  ~ remember("echo_warned", "yes")
  The carrier: He told me you'd be modest. "Deny it to your face," he said. Oh, he's got you to the life!
* [Say nothing. He looks so happy.]
  ~ remember("echo_warned", "no")
  The carrier: I've never been the sole anything. I keep saying it over to the horse.
- The grand opening is on the bills. There's to be a band.
-> DONE

=== opening ===
# on: present
# speaker: Woodcutter
# shows: bunting
# title: The grand opening
# priority: story
# once
It took the carrier five trips to get them all to the quarry. There was a ribbon. There wasn't a band, or Mr Ruddock.
After an hour a lady stepped up to the ribbon and said "Halloo".
It was very quiet. # wait: 2
Tam: There's a stool behind this bush. And a lot of apple cores. And a list of hard words.
Tam: There's a note! It says, "Gone with Dad."
The carrier: Halloo. # wait: 1
The carrier: It'll be the damp.
They've all had their fares back, out of his hat. And he's still got to take them home.
The carrier: I didn't buy it off him, you know. I thought he was oily. I bought it off the picture.
{recall("echo_warned") == "yes": I did tell you.|I had a feeling. I ought to have said.}
The carrier: {recall("echo_warned") == "yes": You did. It's funny how that doesn't make me like you any better.|Yes. I tell you everything, and some of it's not even mine.}
{companion == "pip":
  Pip: But he'll be caught. That's what happens next. Who does the catching? Is it us? # mood: worried
- else:
  Maud: Let him drive off. And then think what you can do with your hands, because talk has had its turn.
}
He's gone past the camp five times without a word. He's never gone past anything without a word.
-> DONE

=== amends ===
# on: present
# speaker: Woodcutter
# shows: shop_sign
# title: Something for the horse
# priority: story
# once
~ give("WOOD", -5)
I can't pay the carrier back, so I've taken my wood up to the quarry, and waited until the yellow cart came by.
The carrier: I'm not speaking to you. What's that going to be?
* [A fence. There's good grass in here.]
  ~ remember("echo_amends", "field")
  It only needed one rail across the mouth. It's out of the wind, and nobody owns it but him.
  The carrier: It's not twice the size. # wait: 1
  The carrier: She's eating it, though. Look at her, the traitor.
* [A booth. You still have the sole right.]
  ~ remember("echo_amends", "booth")
  I've done a sign. "THE PLACE WHERE THERE WAS NO ECHO. ONE PENNY."
  The carrier: Who'd pay to hear nothing? # wait: 1
  The carrier: Mind, I could tell them the whole story on the way up. With the voices. You'd not come out of it well.
- The carrier: We're not square. And you're to keep your face off things. It's a public danger.
The carrier: Have you heard about the sexton? No, I'm not speaking to you. Well, he's dyed it.
{companion == "pip":
  Pip: He's been not speaking to you for twenty minutes now. I think it's wearing off!
- else:
  Maud: He'll go on not speaking to you until dark, at this rate. Sit down and look sorry.
}
-> DONE

=== news ===
# on: present
# speaker: Woodcutter
# shows: postcard
# title: What became of Mr Ruddock
# priority: story
# once
I wrote to the constable about Mr Ruddock, and here's the answer. They've found him.
He's at the seaside. He's been made an alderman. # wait: 1
The constable says he's very well thought of, and has given a drinking fountain.
There's a card in with it. "To my old partner. Am opening a Whispering Cave. Have used the same drawing."
{companion == "pip":
  Pip: Turn it over. There'll be some more, where he falls in something. # wait: 1
  Pip: It's just a picture of a pier. That's not FAIR. I don't know where to put it, {player}. It's all in my handle. # mood: cross
- else:
  Maud: Ours got a knighthood. I used to lie awake arranging sandbags over him.
  Maud: They don't get their last act, that sort. One has to go on without it.
}
* [Write back, and tell him what he is.]
  ~ remember("echo_last", "wrote")
  I've covered four sides. It's the best thing that I've ever written. I expect he'll quote from it.
* [Go up to the quarry and shout it.]
  ~ remember("echo_last", "shouted")
  I've been, and I used a word of my aunt's. Nothing came back, so it's still out there, heading for the coast.
- The carrier: {recall("echo_amends") == "booth": The booth took fivepence this week. They say it's the most restful thing in the district, once I've stopped.|She has her Sundays in the quarry now. She neighed in there once, and waited, and looked at me.}
Odo: If you have finished with that card, the stamp has not been franked.
-> DONE
