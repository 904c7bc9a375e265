// Odo is swindled, is frightened, and has to let himself be helped.
INCLUDE heartwood.ink

=== prospectus ===
# on: present
# speaker: Odo
# shows: letter
# title: A prospectus
# priority: story
# once
Wipe your hands. This is the Grand Sallow and Ocean Canal, and that's a picture of it with swans.
A Mr Sleath called. Beautiful gloves. He said that he could see at once I wasn't an ordinary shopkeeper.
It's to come right through the valley. Barges, at my door! He's letting a few men of vision have shares.
Woodcutter: How does it get over the pass?
By engineering.
{companion == "pip":
  Pip: I didn't know water could go up! It's been holding out on us!
- else:
  Maud: Ask him why a man with a canal needs to walk here.
}
I needn't even find the money. I just sign a little note, against the stock.
All my life I've dealt in buttons. He's the first who ever looked at me and saw tonnage.
* [It's a swindle, Odo.]
  ~ remember("odo_canal", "warned")
  I think I'd know. I'm in a related field.
  You chop things down, and that's very nice, but it doesn't train the eye for what could be there.
  I'll take ten shares and not twenty, to show that I've listened. And I'll thank you not to bring it up.
* [You deserve a bit of luck.]
  ~ remember("odo_canal", "urged")
  I do, don't I? I was going to take ten, but if you feel like that I'll have the twenty.
  I did just wonder about the pass. I'm glad I asked.
-
-> DONE

=== wharf ===
# on: present
# speaker: Odo
# shows: tracks
# title: Pegs and string
# priority: story
# once
Mind the string! You're standing in the canal.
I've pegged out the wharf. That's the crane, that's the bonded warehouse, and that thistle is the harbour master.
Woodcutter: Have they started digging?
They'll have begun at the ocean end. It's where the water is.
I've written to Mr Sleath four times, and he's so busy that they've all come back.
Woodcutter: This one says, "No such street."
They'll have had to knock it down. For the canal. # wait: 1
{companion == "pip":
  Pip: I've been listening for the barges, and I think they're being very quiet on purpose.
- else:
  Maud: He's not slept. Look at his buttons; he's one out all the way down. # mood: worried
}
It would be a very odd thing, wouldn't it? To have swans drawn specially?
* [Odo, there isn't a canal.]
  ~ remember("odo_wharf", "told")
  You're standing in it. # wait: 2
  I'd like you to go now, please. Round by the bridge.
* [Help him peg out the rest.]
  ~ remember("odo_wharf", "helped")
  A bit to the left. We must leave room for them to turn. # wait: 2
  You're very good. You needn't keep going round the water.
-
-> DONE

=== bailiff ===
# on: present
# speaker: Odo
# shows: notice
# title: A man with a list
# priority: story
# once
Mr Gedge: I act today for the holder of a note. I'm to list the goods. One kettle.
Sleath sold it on. {recall("odo_canal") == "urged":Twenty pounds. It'd have been ten, but I was encouraged.|Ten pounds. It would have been twenty, but for you, and I was rude about it.}
Mr Gedge: One kettle lid. I list them separately. Some don't, but I've always found it best.
{recall("odo_wharf") == "told":
  I pulled up the pegs after you'd gone. I'd known since the second letter.
- else:
  You knew, when you held the string. I knew too. It was a nice afternoon.
}
If it isn't met, he takes the lot. The counter. The wagon.
I sleep in it, {player}. I don't know where I'd... I haven't got an inside, apart from that. # wait: 2
Mr Gedge: One mat, worn. I came by the lower road. It's longer, but there's less of a camber.
{companion == "pip":
  Pip: Odo's hands are going. Can you put me in one? I'm good to hold.
- else:
  Maud: Sit him down. Head low. It's only stage fright, with a reason. # mood: worried
}
The egg man's been admiring my shares. He doesn't know. I could let him have them, and be clear by tonight.
Tell me not to. Tell me what else there is.
* [Tell everyone what happened, and ask for help.]
  ~ remember("odo_rescue", "asked")
  Stand up and say that I was done? Me? # wait: 1
  At least the egg man would hear it.
* [Hold a sale. Nobody need know why.]
  ~ remember("odo_rescue", "sale")
  "Everything must go." I've been shouting it for years, and I never thought it was listening.
  I'll burn the shares. Before I get any cleverer.
- Mr Gedge: I can take timber, at valuation. Six logs would go some way. Not a long way. Some.
-> DONE

=== settled ===
# on: present
# speaker: Odo
# shows: basket
# title: The reckoning
# priority: story
# once
~ give("WOOD", -6)
Mr Gedge: Six logs. I'll count them again from the other end. Six.
{recall("odo_rescue") == "asked":
  I stood on the counter and told them. I'd expected laughter, and there was a good deal.
  Then they went home and came back with things. Eggs. A fender. {recall("odo_wren_wed"):Wren sold her good oars, and hasn't said a word about it. She's not said it several times.|Wren brought eleven eels, and didn't stop to be thanked.}
  It turns out that the sisters had four shares each. They'd been too ashamed to say.
- else:
  I sold the clock, the spare bed and my mother's scales. I said that I was going in a new direction.
  People paid the marked price. Not one of them haggled. So they knew.
}
{recall("crake") == "rival":
  And Crake came down from the pass and bought all my rubbish string. She said it had gone up.
- else:
  And Crake went through Mr Gedge's list and found that he'd had the kettle twice.
}
Mr Gedge: With the logs, that's met. I shall go back by the upper road, for the change.
Woodcutter: He's gone, Odo. You can let go of the wheel.
In a moment. First, those logs. How am I to enter them?
* [As a present.]
  ~ remember("odo_logs", "gift")
  With nothing to be done about it? I'm just to go about, having been helped?
  It's like wearing a wet hat. I suppose that one warms it up in time.
* [As a loan. A twig a week.]
  ~ remember("odo_logs", "loan")
  A twig a... that'll take two hundred years. I should have to call every week.
  It's extortion. Where do I sign?
-
{companion == "pip":
  Pip: I've still got the picture of the swans, if nobody's using it!
- else:
  Maud: Have him eat something, and don't let him see you not charging.
}
-> DONE

=== debtor ===
# on: present
# speaker: Odo
# shows: parcel
# title: A very small delivery
# priority: story
# once
{recall("odo_logs") == "loan":
  One twig, as per agreement. I'd like a receipt. I chose it myself, it has a bud on.
- else:
  I haven't brought you anything. I set out with several things, and made myself leave them along the path.
}
I've been a creditor all my life, you know. I thought that it was the warm end.
But you look at people differently when you owe them. You hope they're keeping well.
A man came by with a scheme for getting silver out of herring. He said he could see I was no ordinary shopkeeper.
Woodcutter: What did you say?
I said, "I am, though." He didn't know where to go from there.
{companion == "pip":
  Pip: I'm no ordinary hatchet! I'm well under!
- else:
  Maud: That's the best line he's ever had, and he wasted it on one herring man.
}
I've still got eighty pegs and the hole where I began the crane. What's to be done with a hole?
* [Let it fill, and call it the canal.]
  ~ remember("odo_hole", "canal")
  Four feet long, and serving no ports. I'll be the only shareholder who ever got one.
* [Put beans in it.]
  ~ remember("odo_hole", "beans")
  You put in one and get back forty? It sounds exactly like Mr Sleath.
  I'll try a few.
-
-> DONE

=== after_wharf ===
# on: visit.closing
# when: companion = maud, days_since.wharf = 0, not seen.bailiff
# once
That's the day. Odo signed a note, and notes come home. I'd keep a few logs by.
-> DONE

=== after_wharf_pip ===
# on: visit.closing
# speaker: Pip
# when: companion = pip, days_since.wharf = 0, not seen.bailiff
# once
All done! I hope whoever comes to see Odo next has brought a canal.
-> DONE

=== magnate ===
# on: met, talk
# speaker: Odo
# when: who = odo, seen.prospectus, not seen.wharf, form = human, not dead
# pick: one
I can give you a minute. I'm thinking about tonnage.
Do you say "a fleet" of barges, or is that showing off?
I shan't forget the small customer, when it comes.
-> DONE

=== listed ===
# on: met, talk
# speaker: Odo
# when: who = odo, seen.bailiff, not seen.settled, form = human, not dead
# pick: one
I can still sell it. I just have to tell Mr Gedge, and he crosses it off with a ruler.
I'm quite all right. I've had some water.
He's put a ticket on my pillow. It's less than I'd have asked.
-> DONE

=== wiser ===
# on: talk, chatter
# speaker: Odo
# when: thread.odo_debt = done, not memory.odo_offended, seen.wiser < 4, form = human, not dead
# cooldown: 180
# pick: one
{recall("odo_hole") == "canal":There's a frog using the canal. I've let the first year's dues go.|The beans have declared a dividend. I've had them looked into, and it's genuine.}
I can't see a nice pair of gloves now without counting my spoons.
Mr Gedge sends a card, now and then. It's about roads.
{recall("odo_logs") == "loan":This week's twig is in hand. I'm letting it season.|I thought of your six logs in the night, and hardly sweated at all.}
-> DONE
