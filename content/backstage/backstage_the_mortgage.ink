// Between the calls of The Mortgage. A property deed that turns out to be good, money for the Widow, and life at full size.
INCLUDE heartwood.ink

=== deed_is_good ===
# on: production
# when: play = the_mortgage, step = meanwhile
# speaker: Woodcutter
# shows: notice
# title: The property deed
# once
We needed a mortgage for the Squire to flourish, so I filled in a form out of Odo's stock.
It blew away, and it's been brought back by Mr Gedge, who collects debts.
Mr Gedge: It was in the ditch on the lower road. The north ditch. I've had it stamped.
It's only a prop.
Mr Gedge: It's very nicely drawn. Twenty pounds, owing to the Squire for the time being.
Mr Gedge: You'll have meant to sign it "The Widow". You've put your own name. Many do.
I was pleased with the pen.
{companion == "pip":
  Pip: You've made a real thing by accident! Out of a pretend one! Is it bad?
- else:
  Maud: I have told every actor I ever had. On stage, one signs with the dry end.
}
Mr Gedge: You've left the security blank. I can't leave a blank. Is there anything you'd be sorry to lose?
* [Put down my boots.]
  ~ remember("the_mortgage_security", "boots")
  Mr Gedge: One boot, left. One boot, right. You may remain in occupation.
  They feel different already. I'm walking like a lodger.
* [Put down my frying pan.]
  ~ remember("the_mortgage_security", "pan")
  Mr Gedge: One pan, with handle. One sausage, which I'll treat as a sitting tenant.
  I never knew how fond I was of that pan.
- Mr Gedge: I'll notify the Squire. It's generally a pleasant surprise for one of the parties.
-> DONE

=== the_landlord ===
# on: production
# when: play = the_mortgage, step = meanwhile, seen.deed_is_good
# speaker: Woodcutter
# shows: key
# title: A call from the Squire
# once
The Squire's heard from Mr Gedge that my mortgage is real, and has called to see the property.
{star == "tam":
  Tam: I'm not going to do anything, am I? I only thought I'd look. Is it really mine if you don't pay?
  Tam: I've never had anything over anybody. Why does it make me want to walk slowly?
- else:
  Wren: Not here to foreclose. Just passing. Thought I'd stand near it.
  Wren: Never owned anything that I didn't have to bail out.
}
{recall("the_mortgage_security") == "boots":
  I've had to lift each foot, like a horse. There's been some tutting about the heels.
  I'm not to go through puddles without written consent.
- else:
  The pan's been held up to the light, and rung with a knuckle.
  I'm not to fry onions in it without written consent.
}
I said, "Good morning," and found that I'd taken my hat off.
Odo: It's doing wonders for the scene. You've begun to cringe from the inside.
{companion == "pip":
  Pip: But you're friends! Why's everybody standing at different heights?
- else:
  Maud: One sheet of paper. I've seen a crown do less to a person.
}
* [Pay something on account, in firewood.]
  ~ remember("the_mortgage_tenant", "paid")
  I've promised an armful a week. Odo's worked out that I'll be clear in sixty years.
  {star == "tam":
    Tam: Only an armful? With arms like those? # wait: 1
    Tam: Oh. Did you hear that? Was that me?
  - else:
    Wren: Leave it round the back.
    I've never been sent round the back of a boat before.
  }
* [Refuse to pay a twig. Number six, Spurning.]
  ~ remember("the_mortgage_tenant", "spurned")
  It's the first time that I've got it right. It helps to be really annoyed.
  Odo: Hold it! Chin higher! Oh, if only we'd a house in.
  {star == "tam":
    Tam: So that's how it is? Then we'll see, won't we, on quarter day? When is that?
  - else:
    Wren: Pity. Till quarter day, then.
  }
  That was a twirl. There's no moustache on, and it was twirled.
- -> DONE

=== no_stopping_it ===
# on: production
# when: play = the_mortgage, step = meanwhile, seen.the_landlord
# speaker: Woodcutter
# shows: letter
# title: A final notice
# once
A letter's come from Mr Gedge, in red. The Squire's brought it, at a run.
{star == "tam":
  Tam: I only asked him what would happen! How was I to know that asking was the form?
  Tam: I've told him I don't want it any more. Why doesn't that count?
- else:
  Wren: Signed something. Was enjoying myself. Thought it was just a threat.
  Wren: Been to call it off. He gave me a leaflet about the road.
}
{recall("the_mortgage_tenant") == "paid":
  It says that by paying in firewood I've admitted the debt.
- else:
  It says that by spurning I've brought the date forward.
}
{recall("the_mortgage_security") == "boots":
  He's coming for the boots, and I'm to give them up empty.
- else:
  He's coming for the pan, and I'm to give it up clean.
}
Odo: In the play, I come home from sea with a will in my boot.
Have you got twenty pounds, Odo?
Odo: I said that I come home from sea. Let's not drag real life into it.
{companion == "pip":
  Pip: Nobody's being wicked any more, and it's still happening! Who do we hiss?
- else:
  Maud: That's where the play flatters us. It supposes that there has to be a villain.
}
* [Go through the deed for a mistake.]
  ~ remember("the_mortgage_defence", "flaw")
  We've taken a clause each. Mine's got "hereinbefore" in it twice, facing different ways.
  Odo: Wait. Who's this, that witnessed it? Who's "Baby, his mark"? Say nothing. Let him come.
* [Give him the Widow's big speech, when he comes.]
  ~ remember("the_mortgage_defence", "speech")
  It's never failed on an audience. I'll want the shawl, and a person up a ladder with the snow.
  Odo: On Gedge? It'll be like playing to a milestone. I'll sell tickets.
- -> DONE

=== quarter_day ===
# on: production
# when: play = the_mortgage, step = meanwhile, seen.no_stopping_it
# speaker: Woodcutter
# shows: boot
# title: Mr Gedge forecloses
# once
Mr Gedge has come to foreclose. He's brought his own sack.
Mr Gedge: I'm four minutes late. There was a hen on the upper road.
{recall("the_mortgage_defence") == "flaw":
  Odo: One moment. I call the witness to the deed. I'll just unwrap him.
  Mr Gedge: This is a turnip.
  Mr Gedge: That's not fatal in itself. But he's plainly under twenty-one.
  Mr Gedge: No, I can't act on that. It's void. What a pity, with such nice margins.
- else:
  I've gone down on one knee, and given him all of it, down to "the cold, cold hearth".
  Mr Gedge: They don't say that, as a rule. They mostly ask if I'd like some tea.
  Mr Gedge: They give me the good cup. Then I have to list it. # wait: 2
  Mr Gedge: I find that I've come to the wrong valley. I shall put that. It can't be served twice.
}
{recall("the_mortgage_security") == "boots":
  So they're my boots again. I've gone straight out and stood in something.
- else:
  So it's my pan again. I'm going to do onions until my eyes run.
}
{star == "tam":
  Tam: Am I foiled? Really? Oh, isn't it a relief? Do all villains feel like this?
- else:
  Wren: Foiled. Thank goodness. Haven't slept since I was rich.
}
{companion == "pip":
  Pip: It was the nick of time! I've always wanted to see it! It's quite slow!
- else:
  Maud: Put your hat back on. You're a freeholder.
}
* [Keep the deed for the play, stamp and all.]
  ~ review(1, "The mortgage itself had a real stamp on it, and a groan went up from every tenant in the house.")
  Mr Gedge: Then hold it by the top. On the stage they always shake it, and it weakens the fold.
  He's asked for a seat near the document.
* [Tear it up.]
  It's very good paper. I've had to put my foot on it.
  Mr Gedge: Two halves. Four quarters. I'll just count those, and then I'll be getting along.
- -> DONE

=== for_the_widow ===
# on: production
# when: play = the_mortgage, step = meanwhile
# speaker: Woodcutter
# shows: letter
# title: For the Widow
# once
There's a twist of paper been left for us, with threepence in it.
It says, "For the Widow, toward the arrears." There's no name.
Tam: Do they think she's real? Did they hear us through the wall?
Odo: It happens, with this piece. At Culver we were sent a goat.
Wren: Look at the pennies. Been polished. That's not spare money.
One's so old that the king's worn off. It's been kept in something with lavender.
Odo: I wish you wouldn't. I was about to enter it as takings.
{companion == "pip":
  Pip: But she gets rescued! They don't know! They're out there, not knowing!
- else:
  Maud: We set out to wring their hearts. It's always awkward when some comes out.
}
* [Leave a note, to say that it's only a play.]
  ~ remember("the_mortgage_threepence", "explained")
  I've put that the Widow is me, and I'm in work, and the baby's a vegetable.
  Tam: Isn't that a lot to find out at once?
  I've left it in the same place, with the threepence on top.
* [Leave a note of thanks, from the Widow.]
  ~ remember("the_mortgage_threepence", "thanked")
  I've put, "Bless you, kind stranger. Baby is a little better."
  Wren: That's a lie with a shawl on.
  I know. But I couldn't think how to give it back without it being rude.
- -> DONE

=== more_for_the_widow ===
# on: production
# when: play = the_mortgage, step = meanwhile, seen.for_the_widow
# speaker: Woodcutter
# shows: knitting
# title: A very small vest
# once
The Widow's friend has been again. It's sixpence this time, and a knitted vest.
{recall("the_mortgage_threepence") == "explained":
  My note's come back, where I said it was only a play. There's an answer on it.
  "That is what I used to tell people. That I was managing."
- else:
  There's an answer to my thank-you, on the back of a tea packet.
  "Do not say he is better if he is not. I used to say that."
}
There's a list, too. It's headed, "When they come."
"Wear all your clothes. They cannot take what you have on."
"Put the kettle with a neighbour. Do not let the children see you carry the bed."
"Do not look back at the window. They will have lit the lamp." # wait: 2
Wren: That's not out of a play.
{companion == "pip":
  Pip: I don't want to hiss any more today. # mood: sad
- else:
  Maud: Those are the best notes that this piece has ever had.
}
* [Wait up, and see who comes.]
  ~ remember("the_mortgage_friend", "watched")
  I'll sit behind the water butt with a blanket. I'm good at keeping still.
  Wren: Don't jump out. She's had people at the door.
* [Leave a ticket, and let her choose.]
  ~ remember("the_mortgage_friend", "ticket")
  I've picked an end seat, near the door, where she can get out.
  Odo: Mark it "Paid". She won't touch it if it says "Free".
- The vest fits the turnip. She must have judged it by ear.
-> DONE

=== mrs_ansty ===
# on: production
# when: play = the_mortgage, step = meanwhile, seen.more_for_the_widow
# speaker: Woodcutter
# shows: basket
# title: The Widow's friend
# once
{recall("the_mortgage_friend") == "watched":
  I've met the Widow's friend. I sat up three nights, and on the third she brought me a cushion.
- else:
  I've met the Widow's friend. She came to return the ticket, as she doesn't hold with theatres.
}
She's a Mrs Ansty. She's about as high as my elbow, and she's not in the least confused.
She knows it's a play. She said that she's poor, not soft.
She was put out of Cray Bottom fifty years ago, with two, in the sleet.
The whole lane stood behind its curtains. She says that threepence would have done it.
Not the rent. Just one of them coming out with threepence.
So when she heard it going on again, through our wall, she came out.
I told her about the Sailor and the will. She laughed till she had to hold my belt.
{companion == "pip":
  Pip: She called me a nasty sharp thing and told me to wrap up! I'd do anything for her!
- else:
  Maud: She's fifty years late on her cue, and it wasn't even hers.
}
I've still got her money, and she won't have it back.
* [Put her in the play: one door opens.]
  ~ review(1, "As the Widow went out, one neighbour opened a door and gave her threepence. We were not ready for that.")
  We've no one spare, so it'll be an arm, round the side of the scenery.
  She's been to see the arm. She says it's to be quicker, and not wait to be thanked.
* [Ask her who needs it now.]
  She had it ready. There's a family at the brickfield, with a notice on the gate.
  I took it over, with a load of logs. It's a very long way, up a person's path.
  All down the lane I could see the curtains going.
- -> DONE

=== aside ===
# on: production
# when: play = the_mortgage, step = meanwhile
# speaker: Woodcutter
# shows: card
# title: Aside
# once
The play's full of asides. You put up the back of your hand, and nobody on the stage can hear.
Odo's taken to doing it at other times.
Odo: Good day to you both! How well you look! (The woodcutter has slept in that shirt.)
Odo, we can hear you.
Odo: Hear what? (They suspect nothing.)
Wren: Been like it since breakfast. Called my tea a crime, to a hedge.
Odo: It's delicious tea. (It tastes of rope.)
Wren: Right. (He's been wearing a corset since the read-through.)
Odo: It's a nautical belt! And you can't have heard me, I had my hand up!
{companion == "pip":
  Pip: I haven't got a hand! Everybody's going to know what I think! It's that you're all lovely!
- else:
  Maud: I've known this break up a company in an afternoon. Stop it, or pick a side.
}
* [Rule that asides can be heard, from now on.]
  Odo: Since when? Does it go back? Does it cover what I said to the vicar?
  He's gone rather grey, and asked if anybody has a nice cake that he could take round.
* [Put up my own hand.]
  ~ change("trust.odo", 3)
  ~ change("trust.wren", 3)
  (I don't know what I'd do without either of them.) # wait: 2
  Wren: Didn't hear that.
  Odo: Nor I. Not a word. It's this wind, it gets in one's eyes.
- -> DONE

=== bonny_baby ===
# on: production
# when: play = the_mortgage, step = meanwhile
# speaker: Woodcutter
# shows: ticket
# title: Second prize
# once
Tam took the baby to Sallow, to get it used to crowds, and has come back with a card.
Tam: I only put him down on a table for a minute. How was I to know it was a show?
It says, "Second Prize, Infants Under One Year."
Tam: The judge didn't lift the bonnet. He said he'd never known a child so contented.
Tam: And he said what a good firm head. Was it my place to say anything?
Who came first?
Tam: A real one. But it was close, wasn't it? She'd got more hair, but his is greener.
The mother of the third has sent a message. She wants to know what I feed him on.
{companion == "pip":
  Pip: He was robbed! Did they see him roll?
- else:
  Maud: That turnip has had a better notice than any of you, and it hasn't altered him.
}
* [Send the prize back, and own up.]
  I've written to the committee, and said that he's a turnip.
  Tam: Won't it be hard on the third? And the fourth? Finding out what beat them?
  I hadn't thought of that. I've changed it to say that he's over age.
* [Keep it, and answer the mother.]
  I've put, "Plenty of rain, and keep the slugs off."
  Tam: Should we enter him for the vegetables as well? Or would that be showing off?
  I've pinned the card to his shawl. I know that it's silly, but he did sit very nicely.
- -> DONE

=== moustache_at_large ===
# on: production
# when: play = the_mortgage, step = meanwhile
# speaker: Woodcutter
# shows: moth
# title: The moustache is missing
# once
The Squire's moustache has gone from its box.
{star == "tam":
  Tam: I only took it off to eat. Could it have gone by itself? It was getting very strong.
- else:
  Wren: Put it on a stump to dry. Turned round. Gone.
}
Odo: There's been a sighting by the woodpile. It was heading east, and it looked pleased.
We've spread out with jars. I've found three caterpillars, and accused them.
Wait. There's a robin on that branch, and he's got it crossways in his beak.
It curls up at both ends. I never saw a bird look so much as if he owned land.
He's just turned a sparrow off the next twig. She had little ones, too.
{companion == "pip":
  Pip: It's the moustache that does it! It was never the acting! Sss!
- else:
  Maud: He's using the whole branch, and he lets them come to him. You might all watch this.
}
* [Buy him off with crumbs.]
  He's looked at the crumbs, and he's looked at the loaf.
  Odo: Don't go above half! He's bluffing! Oh, you've no head for it.
  It's cost me the loaf and a bacon rind. He dropped it in a puddle, on purpose.
* [Everybody hiss.]
  {last_beast == "goose":
    Mine came up from where the Goose lives. The others have stopped to look at me.
  - else:
    We've all had a go together. It sounds like a wet log on a good fire.
  }
  He's opened his beak to answer back, and down it's come.
  Odo: Undone by a speech. They never learn.
- The sparrow's moved back in. She's making the most of it, with one wing across her brow.
-> DONE

=== tied_up ===
# on: production
# when: play = the_mortgage, step = meanwhile
# speaker: Woodcutter
# shows: lantern
# title: We forgot something
# once
I've had a feeling since we practised the sawmill that I'd left something on.
It was Odo. I'd left him on the log.
{star == "tam":
  Tam: I got the knots out of a book. Was there a second volume, about undoing?
- else:
  Wren: Ferry knots. They tighten if you complain.
}
We've carried him here, log and all, as it seemed quicker.
Odo: Five hours. I called out, naturally. Two people came by, and said how good I was.
{
- fact("made.saw") == "spoon":
  Odo: With nothing to look at but a bread knife. I began to wish that it would get on.
- fact("made.saw") != "":
  Odo: I've counted the teeth on that saw so often that I've given them names.
- else:
  Odo: And there isn't even a saw. I've been menaced by a chalk mark.
}
Odo: I've prepared my account. It's by the quarter hour, with a supplement for the earwig.
{companion == "pip":
  Pip: Rope! I can do rope! Oh, please, I've never rescued anybody!
- else:
  Maud: I counted heads, and got his. I didn't ask why it was horizontal.
}
* [Cut him loose at once.]
  Odo: Not the rope! That's my rope! It's fourpence a yard!
  It's too late. He's sat up, in a dozen pieces of it.
  Odo: Saved, and ruined. I shall know how to play it now.
* [Get him to drop the bill first.]
  ~ change("trust.odo", -2)
  Odo: You'd bargain with a bound man? You'd stand there and name terms?
  I've said that I would, and looked at my nails.
  Odo: Half, and I keep the earwig. Oh, that was wicked. Who taught you? Was it me?
- He's gone home still slightly curved.
-> DONE

=== page_twelve ===
# on: production
# when: play = the_mortgage, step = meanwhile
# speaker: Woodcutter
# shows: paper_boat
# title: Page twelve
# once
Page twelve's turned up, that we never found. It had been made into a boat.
We've always gone straight from eleven to thirteen, and I've sighed to cover the join.
Wren: Don't open it yet. Guess. Loser does the washing-up.
Eleven ends with the Widow saying, "Things can get no worse."
Thirteen begins, "And the piano, too."
Odo: A fire. I'll go as far as a fire and a lawyer.
Tam: Is it bees?
{companion == "pip":
  Pip: I think she has a nice day! And she's given a cake! And the piano, too!
- else:
  Maud: I know, so I'm not playing. We used to lose it on purpose.
}
* [Guess a flood.]
  ~ remember("the_mortgage_twelve", "flood")
* [Go in with Tam, on bees.]
  ~ remember("the_mortgage_twelve", "bees")
- I've unfolded it. Her mother's struck by lightning, while bringing the news that the bank has failed.
She falls on the hives.
{recall("the_mortgage_twelve") == "bees":
  Tam: It's bees! They get into everything, don't they? And the piano, too?
  Odo: Collusion. I'll wash, but I want it known that lightning is a kind of fire.
- else:
  Tam: It's bees! Have I won? Is it all right to be glad, with her mother like that?
  There isn't a drop of water on the page. I'll be seeing plenty, with the pans.
}
Wren's folding it back into a boat. Nobody's stopping her.
-> DONE

=== dry_eyed ===
# on: production
# when: play = the_mortgage, step = meanwhile
# speaker: Woodcutter
# shows: bottle
# title: Tears, one bottle
# once
The Widow has to weep seven times, and I can't get a drop.
Odo's left me a bottle of onion water, on approval. Wren's stayed behind.
Wren: You screw your face up. People crying are trying not to.
Wren: Ever lost a house?
Not lost. We moved, when I was six. I was quite looking forward to it.
Wren: What did you leave?
Nothing. It all went on the cart. There was only a nail, where my coat went.
It was lower than the other nails. My father put it in specially.
I don't suppose that it was any use to the next people. It'd be down by their knees. # wait: 2
Wren: There.
{companion == "pip":
  Pip: You're leaking. Shall I look at something else? I'll look at this leaf. # voice: whisper
- else:
  Maud: Hold for the woodcutter, please. There's no hurry. # voice: whisper
}
* [Use the nail, on the night.]
  Wren: Once. Not all seven. It wears smooth, and then you've not got it.
  Wren: Had a dog I can't feel a thing about now. Spent him in Culver.
* [Keep the nail to myself, and use the onion.]
  ~ change("trust.wren", 4)
  Wren: Good. Wish I'd been told that you could.
  She's had a sniff of the bottle, to keep me company.
- -> DONE

=== old_salt ===
# on: production
# when: play = the_mortgage, step = meanwhile
# speaker: Woodcutter
# shows: oar
# title: Odo's years at sea
# once
Odo's been wearing the Sailor's jersey to work, and now he's come to hide behind me.
Odo: It was only to shift some tinned fish. I may have mentioned the Horn.
Odo: One thing led to another. I've been wrecked twice, and I'm a sort of king, in one place.
Wren: Gets sick on the ferry. Got sick on the jetty, once.
Odo: And now there's a Captain Maddern come to live in Sallow, who wants to talk over old times!
That'll be her, coming up the path. She's got a face like a walnut, and she rolls.
{companion == "pip":
  Pip: Tell her about the whale, Odo! You told me! I cried!
- else:
  Maud: He's got "Mother" on that arm in laundry ink, and it's running.
}
She's asked me, as his friend, what ship he was in.
* [Back him up. Invent a ship.]
  ~ change("trust.odo", 5)
  I've said the Saucy Ledger. It was all that I could think of.
  She says she knew her well. She says that she was alongside her at Rio.
  They've gone off arm in arm, each watching to see what the other does with the legs.
  Wren: Had her in the boat last week. Asked me which end went first.
* [Tell her that he's never been past the island.]
  She's let out a long breath, and stopped rolling. She kept a wool shop, inland.
  She bought the cap at a sale, and a man called her Captain, and it got away from her.
  Odo: Madam, I'm appalled. Have you been wrecked at all? I can let you have one of mine.
  They're dividing up the oceans, so as not to meet in any.
- -> DONE

=== revive ===
# on: production
# when: play = the_mortgage, step = revive
# speaker: Woodcutter
# title: The moustache changes hands
The Mortgage is coming round again. It seems that I've fallen behind with the payments.
{star == "tam":
  Wren: Here. Moustache. Comb it away from the nose, and don't wear it to meals.
  Tam: Is it really my turn? It's still warm. Is that you, or is it always?
  Wren: Third day, you'll want to kick something small. It passes.
- else:
  Tam: I've brought you the moustache. Will you take it quickly? Before I think of a scheme?
  Wren: Been ready since you got it. Had a list of people to look at.
  She's hooked it on, and looked at me. I've felt in my pocket for the rent.
}
Odo: And I'm to be sawn by a different firm. One does like to be consulted.
{companion == "pip":
  Pip: She's losing the same house again! Hasn't anybody told her? Can I?
- else:
  Maud: Same snow, same log, fresh turnip. It's the nearest thing we have to a harvest.
}
* [Ask the new Squire for more time to pay.]
  {star == "tam":
    Tam: How much would you like? A month? And wouldn't it be awful if I said no?
  - else:
    Wren: Of course. Take all the time you want. There. That was it.
  }
  I've gone cold right down one side. It's going to be a good run.
* [Ask the old Squire for any hints on spurning this one.]
  {star == "tam":
    Wren: Don't answer the questions. That's how they get in.
  - else:
    Tam: Could you try not looking at her? Or being somewhere else?
  }
  I've written it inside the shawl.
- -> DONE
