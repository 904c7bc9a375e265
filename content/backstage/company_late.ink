// The company's own news, when it has a name: the critic, a tour that nearly happens, and what a year has left behind.
INCLUDE heartwood.ink

// Who writes the notices.

=== critic_wrong ===
# on: production
# when: step = meanwhile, not play, first_nights >= 10
# speaker: Woodcutter
# shows: pie
# title: The man in the muffler
# once
Odo: I have a confession, and it comes to four pounds six.
Odo: You know the man in the muffler? Third row, never smiles, writes in a little book?
That's the critic. Everyone knows that.
Odo: He has had the best seat since we opened. A hot brick. Pork pies.
Tam: Isn't he who we do the sad bits at?
Odo: I've now had a look in the little book. It is a list of the pies.
He's a Mr Sprott. He only came in out of the rain.
Wren: Gave that man my whole second act. Looked right in his eyes.
{companion == "pip":
  Pip: What did he give the pies? Was it a triumph?
- else:
  Maud: I did wonder why the notices never mentioned the brick.
}
* [Stop the pies.]
  ~ remember("company_dunnock", "stopped")
  I told him myself. He took it quietly, and asked what he should do in the interval.
  Then he asked what all the talking was, at the far end. He's going to try facing it.
* [Keep them up. He's never missed a night.]
  ~ remember("company_dunnock", "pies")
  ~ change("trust.odo", -2)
  Odo: Pies, to a member of the public. For nothing but coming.
  Odo: If this gets out, they'll all expect to enjoy themselves.
- Tam: But then who is it? Who's been watching us all this time, while we watched him?
We've been through the regulars, and now I don't trust any of them.
-> DONE

=== critic_found ===
# on: production
# when: step = meanwhile, not play, first_nights >= 11, days_since.critic_wrong >= 3
# speaker: Woodcutter
# shows: knitting
# title: Behind the column
# once
I found some knitting behind the left-hand column, in our worst seat.
It's a scarf, with the pattern all anyhow. Long smooth stretches, then a patch of knots.
{recall("company_dunnock") == "stopped":
  Mr Sprott says it's Miss Limb's. He notices things, now he's nothing to eat.
- else:
  Mr Sprott says it's Miss Limb's. She holds his pie while he does his muffler.
}
She came back for it. She's about five foot, and does the flowers at the chapel.
I said she'd dropped a lot of stitches, near the end. She said, "So did you."
"Plain is when I am bored. Knots are the acting. Where there's a hole, I forgot to knit."
Then she said, "We are sorry to have been detected," and I knew the voice. It's the paper.
She's shaking. She says if it's known, nobody in Sallow will have her to tea again.
{companion == "pip":
  Pip: She's the "we"! All of it! I thought there'd be more of her!
- else:
  Maud: That mouse. I've had whole sentences of hers lodged in me for months.
}
* [Promise to tell nobody.]
  ~ remember("company_critic", "secret")
  She says it won't get us a single adjective. I said I knew.
  Odo's asked who I was talking to. I said it was only a lady about some wool.
* [Promise, if she'll show me where the holes are.]
  ~ remember("company_critic", "holes")
  She's got the whole year in her bag. We unrolled it along a bench.
  Most of the holes are Wren. One's me, and it's where I thought I'd gone wrong.
- She won't change seats. She's never seen stage left, and prefers to hope.
-> DONE

=== critic_writes ===
# on: production
# when: step = meanwhile, not play, first_nights >= 12, days_since.critic_found >= 3
# speaker: Woodcutter
# shows: parcel
# title: A play by a lady
# once
Miss Limb, who writes our notices, has left a parcel under a bush, and walked past it twice.
It's a play. "The Heart's Lighthouse, by A Lady." She's been at it for twenty-two years.
{recall("company_critic") == "holes":
  The note says, "I showed you my holes. Be as frank as we should be."
- else:
  The note says, "You can keep a secret. Be as frank as we should be."
}
I've read it. I've read it again, in case it was me.
Everyone says just what they feel. A child takes two acts to die.
It's got every single thing she's ever told us off for.
There's one bit, on page sixty. An aunt's left alone, and eats the sugar out of the bowl.
It's four lines. I've thought about it all day.
{companion == "pip":
  Pip: I liked the lighthouse! I liked it the first five times it was a symbol!
- else:
  Maud: Knowing the way and having legs are separate gifts.
}
* [Write her a true notice.]
  ~ remember("company_her_play", "true")
  I've put, "We were not moved, except on page sixty. We should like to meet the aunt."
  It took six goes. I'd thought it must be fun, being them.
* [Tell her it's lovely.]
  ~ remember("company_her_play", "kind")
  I've put, "A fine play, full of feeling. It's only a pity we haven't room for the lighthouse."
  It came very easily, and I feel as if I'd short-changed a child.
- I've put it back under the bush. There's a hat behind the wall, keeping very still.
-> DONE

=== critic_answers ===
# on: production
# when: step = meanwhile, not play, first_nights >= 13, days_since.critic_writes >= 3
# speaker: Woodcutter
# shows: scarf
# title: The author replies
# once
Miss Limb's been to see me about her play. She didn't sit down.
{recall("company_her_play") == "true":
  She said my notice was ignorant, brutal and badly punctuated, and she'd been in bed two days.
  Then she said, "Is that what it's like? Every month? And you all say good morning?"
- else:
  She knew what "full of feeling" meant. It's what she puts for school concerts.
  She said, "I have never once lied to you. I did think I'd earned the same." So I told her.
}
She's burnt the lighthouse. She's kept the aunt, and the sugar bowl.
It's a page and a half now. Nobody says what they feel, and it's nearly unbearable.
I've shown it to Wren, and not said whose.
Wren: Who wrote this? Knows me. Been watching me like a cat.
{companion == "pip":
  Pip: It's a lady! That's all I'm saying! It's not a lady we know! I've stopped!
- else:
  Maud: Twenty-two years for a page and a half. That's about the usual rate.
}
* [Put it on, for one night, unsigned.]
  ~ remember("company_aunt", "played")
  Wren did it with one lump. Behind the column, the needles never moved.
  It's had a paragraph. "A slight piece. The author should not be encouraged."
  She's never been so happy. She says it's perfectly fair.
* [Have Wren read it to her, with nobody else there.]
  ~ remember("company_aunt", "read")
  I said we needed a person to sit in front, for the sound, and any lady would do.
  Afterwards Wren asked what she thought. She said she knew nothing about plays.
  Wren: Liar. Nice one, though.
- She's left me a scarf. It's our whole year, and it lets in a good deal of air.
-> DONE

// The tour.

=== tour_offer ===
# on: production
# when: step = meanwhile, not play, first_nights >= 10
# speaker: Woodcutter
# shows: postcard
# title: From the seaside
# once
Here's a card with a pier on it, from the Pavilion, Marram Sands.
"Have heard of you. Can offer six nights, later on. Eight hundred seats. Own towels."
Odo: Eight hundred. Excuse me. I'm going to multiply something, and I'd like to be alone.
Tam: Is that the sea, behind it? Where's the other side? Have they not drawn it?
Wren: Played it once. Tide comes up through the stalls. You time your lines between waves.
It's ninety miles. I've never been ninety miles on purpose.
{recall("ending") == "rewritten":
  Tam: Can we go that far, with the old play still running? What if we leave a light on?
- else:
  Tam: And we can just go, can't we? There's nothing stopping us now? Isn't that odd?
}
{companion == "pip":
  Pip: A tour! I'll be foreign! I'll be a hatchet from away!
- else:
  Maud: The last time this company went somewhere for one night, it was here. I merely mention it.
}
* [Write "Yes" before I can think.]
  ~ remember("company_tour", "yes")
  The carrier's got it. I ran after him a little way, but only a little.
  Odo: You didn't haggle. He'll think there's something wrong with us.
* [Put it to a vote.]
  ~ remember("company_tour", "vote")
  Everyone looked at everyone else, and then all the hands went up together.
  I've never seen people so keen. Nobody's finished their tea.
- So we're going on tour. I've stood the card where I can see it.
I've turned it round now. It's a lot of water.
-> DONE

=== tour_practice ===
# on: production
# when: step = meanwhile, not play, first_nights >= 11, days_since.tour_offer >= 3
# speaker: Woodcutter
# shows: trunk
# title: Lodgings drill
# once
Wren says we're not fit to tour, and she's holding a class. She's being the landlady.
She's put on a hairnet, and her whole face has shut.
Wren: No boots, no callers, no singing. Bath's sixpence. Plug's extra.
Tam: Please, what's that on the plate?
Wren: That's your kipper. It's for the week.
Odo: Madam, I see that you have charged us for the use of the stairs.
Wren: Both ways.
Odo: Oh, she's superb. I could go to school to this woman.
Now it's me. I've to get a second potato out of her.
{companion == "pip":
  Pip: Tell her about the turning into a moose! People like to know beforehand!
- else:
  Maud: Look in the visitors' book first. If it says "Quite a home from home", run.
}
* [Let her see me go thin.]
  ~ remember("company_landlady", "thin")
  I've just stood there and thought about dinner, till my collar went loose.
  Wren: Oh, you poor lamb. Have the dish. No. Drat. That's never worked on me.
* [Offer to see to her woodpile.]
  ~ remember("company_landlady", "wood")
  Wren: And the gutter. And my sister's gutter. Half a potato.
  I've done a real gutter, somehow. I'm not sure where the class stopped.
- She's taken off the hairnet, and given us each a bill.
-> DONE

=== tour_feet ===
# on: production
# when: step = meanwhile, not play, first_nights >= 11, days_since.tour_practice >= 3
# speaker: Woodcutter
# shows: card
# title: Three private words
# once
I've had three visits about the tour. Each waited till the last had gone.
Odo: I'm wild to go, myself. It's Wren I think of. She'd pine, away from that lake.
Odo: If you were to call it off for her sake, I'd try to bear it.
Wren: Don't mind for me. It's the child. Eight hundred's a lot of faces.
Tam: Is Odo strong enough for the seaside? Shouldn't we stay, for him?
Wren came back afterwards, for a glove she hadn't left.
Wren: Here, I'm the best they've seen. They've not seen any.
Wren: Might just be a woman who talks quietly. Ninety miles is far to go to find out. # wait: 1
{companion == "pip":
  Pip: Everybody's being so kind that nobody can move!
- else:
  Maud: Three cases of cold feet, each in another person's boots.
}
* [Tell them all what the others said.]
  ~ remember("company_feet", "told")
  There was a silence, and then Wren said, "Pine!" and Odo said, "Strong enough!"
  They're all going now, to show each other.
* [Tell them I'm frightened, and need them to get me there.]
  ~ remember("company_feet", "me")
  ~ change("trust.wren", 3)
  It was meant as a trick, but it came out rather well.
  They've bucked up no end. Tam's going to hold my hand on the pier.
- I've ordered the cart.
-> DONE

=== tour_starts ===
# on: production
# when: step = meanwhile, not play, first_nights >= 12, days_since.tour_feet >= 3
# speaker: Woodcutter
# shows: trunk
# title: The company sets out
# once
We've been on tour. I'll tell it in order.
{recall("company_feet") == "told":
  We left with the whole theatre roped on a cart, and nobody speaking, out of pride.
- else:
  We left with the whole theatre roped on a cart, and everyone asking if I felt sick.
}
We'd done four miles when we met the carrier, coming the other way with a telegram.
The carrier: I've not read it. It's a shocking thing, though. The whole end of the pier!
"Pavilion left in night gale. Last seen making for Norway. Do not come."
Odo: Eight hundred seats. At sea. With nobody in them.
Wren: Would have gone on, you know. I'd got ready. Got ready about the second milestone.
Two road menders had stopped to stare, and a woman with a goat.
{companion == "pip":
  Pip: That's three! Four with the goat! And it's not our valley, it's got different nettles!
- else:
  Maud: A company, a cart and three strangers. I've known tours with less.
}
* [Unload, and play it to the road menders.]
  ~ remember("company_road", "played")
  We did all of it, off the tail of the cart. They'd never heard of any of us.
  In Wren's speech, one of them took off his cap and didn't know he had.
  Wren: That'll do. That's all I was going for.
* [Go on to the top of the hill, and look.]
  ~ remember("company_road", "looked")
  There's a bright line, a long way off, under the sky. It might have been a greenhouse.
  Tam: Is that it? Is that the sea? Can we say it is?
  Wren said her first line to it, good and loud. She thinks it carried.
- We were home before the kettle was cold. It seemed to have got smaller, the kettle.
-> DONE

=== tour_recalled ===
# on: production
# when: step = meanwhile, not play, first_nights >= 13, days_since.tour_starts >= 6
# speaker: Woodcutter
# shows: bunting
# title: When we were on the road
# once
Odo's had the bills altered. They say, "Direct from Their Tour".
It was four miles. We were out for five hours.
Odo: One learns so much on the road. I find I can't settle to a bed now.
Tam: Do you remember the second milestone? Do you remember how young we were?
{recall("company_road") == "played":
  Wren: Tough house, roadmen. But if they like you, they like you for life.
- else:
  Wren: Coast's overrated. Glad to have seen it, though.
}
They've a joke about a gate that nobody else is allowed to understand.
Now a girl from the parish magazine's asking how far we got.
They've all stopped what they're doing.
{companion == "pip":
  Pip: It was ever so far for me! I'm only ten inches!
- else:
  Maud: All tours are four miles, in the end. The rest is waiting at junctions.
}
* ["Four miles."]
  ~ remember("company_tour_end", "true")
  She's asked if that was each way. I said it was.
  Odo: Eight, then. Put eight. Put "the best part of ten".
* ["The theatre we were booked at is in Norway."]
  ~ remember("company_tour_end", "norway")
  ~ change("trust.odo", 4)
  She's written "Norway", and underlined it.
  Odo: And every word true. I have never been so proud of a pupil.
- The Pavilion's manager has written, from over there. It's come ashore, and he's reopened.
He can offer six nights. I've put it behind the clock, but not very far behind.
-> DONE

=== number_fourteen ===
# on: production
# when: step = meanwhile, not play, first_nights >= 10
# speaker: Woodcutter
# shows: hats
# title: Cloakroom ticket fourteen
# once
A brown hat's been in our cloakroom for months. Now a woman's brought the ticket.
She found it in his good jacket, when she was doing the pockets for the jumble.
She says there's some mistake. He went to bowls. He'd no time for this sort of thing.
Odo: Mr Arkle. End of the fifth row. He had the exact money, always, warm from his hand.
Tam: Isn't he the one who laughs late? When everyone's finished? Why hasn't he been?
Tam: Oh. # wait: 2
She's not crying. She's angry. She says thirty-eight years, and she never heard him laugh at anything.
She wants to know what at.
{companion == "pip":
  Pip: I don't know what to be. I'll just be quiet, and near.
- else:
  Maud: Tell her exactly. She hasn't come for kindness.
}
* [Do the bit for her.]
  ~ remember("company_hat", "shown")
  It's only where Odo treads in a bucket, and goes on talking.
  She watched with her bag on her knee. She said, "That's not funny."
  She'd got to the bend in the path when we heard her. Late.
* [Give her the hat, and his seat for a while.]
  ~ remember("company_hat", "seat")
  She sat an hour at the end of the fifth row, with nothing on the stage.
  She said you can't see very well from there, and it was just like him not to move.
  She said she'd have come, if he'd asked. Then she said no, she wouldn't.
- Odo: There's a penny to pay on the hat. I seem to have lost the page.
-> DONE

=== caught_acting ===
# on: production
# when: step = meanwhile, not play, first_nights >= 10
# speaker: Woodcutter
# shows: tracks
# title: An ordinary tree
# once
Mr Oake wanted a dead ash down. It made a change from scenery.
I thought it went rather well.
Mr Oake: What was the walking round it for?
I was establishing the tree.
Mr Oake: You went away and came back in again.
The first one wasn't right.
Mr Oake: And when it was down you stood with your arm out. I thought you'd been stung.
I've been going over it. I did say "Timber" to the back of the field.
{companion == "pip":
  Pip: You cut from the wrong side, so he'd see your face! It nearly hit us!
- else:
  Maud: I've been waiting for this. You held for a laugh, and there were only sheep.
}
* [Do him another, with no acting at all.]
  ~ remember("company_ash", "plain")
  ~ give("WOOD", 2)
  I spat on my hands and thought about nothing but ash. It was like getting into my own bed.
  Wren: Saw that, from the lane. Best thing you've done. Can you keep it in?
  He's let me have two logs. I'm trying not to know I was good.
* [Ask him, honestly, how he thought it went.]
  ~ remember("company_ash", "notes")
  Mr Oake: Well, it's down.
  Mr Oake: Dragged a bit in the middle. I didn't believe you were tired.
  I was, too. That's what hurts.
- He's an elm wants doing. He's asked if his wife can come, and is there an interval.
-> DONE

=== flag_up ===
# on: production
# when: step = meanwhile, not play, first_nights >= 11, seen.mending.flag
# speaker: Woodcutter
# shows: washing_line
# title: The flag was up
# once
Our flag got wet, so I ran it up the pole to dry. I never thought.
It means there's a play on. You can see it from the road.
By the time I'd wrung out my socks, we had fifty in.
Tam: What do I tell them? Did you know one's brought her mother, on a door?
Odo: I've taken their money. It was a reflex.
There was nothing set. Wren had her head in a towel.
{companion == "pip":
  Pip: They just believed it! Because it was us! That's quite frightening!
- else:
  Maud: Once you couldn't get a soul up here with a band. Now they come for laundry.
}
* [Go out and own up.]
  ~ remember("company_flag", "owned")
  I went out with a sock in each hand, and explained. They roared.
  The more I said there wasn't a play, the better it went.
  It ran twenty minutes. The mother says it's the best we've done.
* [Ask whether any of them can do anything.]
  ~ remember("company_flag", "turns")
  A man did a pig, and two sisters sang, and a boy showed us his elbow.
  We four sat in the front row. I'd never been in it. The seats are shocking.
  The mother recited from her door, for an hour, and nobody dared stop her.
- I dry it indoors now.
But I hung a red shirt on a bush yesterday, and two people came and stood by it.
-> DONE

=== tam_is_full ===
# on: production
# when: step = meanwhile, not play, first_nights >= 12
# speaker: Woodcutter
# shows: book
# title: Tam is full
# once
Tam: Can I ask something? How much does a head hold?
Tam's learnt every part of every play we've done, and never let go of a word.
Tam: Only I went for bread, and do you know what I said to the baker?
{
- fact("opened.the_crown_against_a_pig") > 0:
  Tam: Why would I ask where he was that night? And why did he go white?
- fact("opened.the_mortgage") > 0:
  Tam: Why would I turn him out into the snow? And why did he go?
- else:
  Tam: Why would I tell him I was his mother? And that I forgave him?
}
Tam: And now I can't think which is my own birthday. Is it the one with the thunder?
Wren: Got to put them down, after. I forget mine on the way to the boat.
Tam: But what if one of you is ill? In any of them? Who'd have it ready?
Nobody's ever told Tam to stand down. I don't think it's occurred to us.
{companion == "pip":
  Pip: I love forgetting! I've found out about hedgehogs four times!
- else:
  Maud: That's my fault. I said "Stand by" to that child once, and never took it off.
}
* [Have Tam write them all out, and keep them in a box.]
  ~ remember("company_tam_full", "box")
  It came to eleven exercise books. Tam's put in the coughs.
  Tam: So it's the box that's ready now? And I only have to know where the box is?
* [Go through the plays, and dismiss each one.]
  ~ remember("company_tam_full", "dismissed")
  ~ change("trust.tam", 4)
  I read out the titles, and said, "Thank you, that's all," and Tam breathed out after each.
  Tam: Will they come back if we need them? Do they know the way?
- Tam's been sitting a good while now, with nothing going on at all.
Tam: Is this what it's like for you?
-> DONE

=== nothing_to_ask ===
# on: production
# when: step = meanwhile, not play, first_nights >= 13, seen.company_early.blue_or_green
# speaker: Woodcutter
# shows: parcel
# title: Nobody has asked
# once
Nobody's asked me anything all day. I went up to the theatre to see what was wrong.
The ladder was where I'd have said. Odo had turned down some gloves by himself.
I stood about for a bit, and was moved, so that they could sweep.
{companion == "pip":
  Pip: They've learnt you! They ask what you'd say, and then Tam does the pause!
- else:
  Maud: It's running by itself. That's all the thanks a manager gets, and it feels like the sack.
}
Now here they all come, with a flat box, in step.
Wren: Asked you a question once. Early on. Blue or green.
Odo: A slow tailor, and slow payers. It's been a penny a week, each.
{recall("company_colour") == "blue":
  It's a manager's coat, with a fur collar, as blue as a jay's wing.
- else:
  It's a manager's coat, with a fur collar, as green as new beech leaves.
}
They ordered it back then? I didn't know upstage from a ditch.
Tam: Weren't we meant to? Didn't you know you'd be staying?
* [Put it on.]
  ~ remember("company_managers_coat", "worn")
  It fits. It's got gussets, so it'll fit after dinner too.
  I've tried to say a few words, and the collar's got in my eyes.
* [Hang it in the theatre, for first nights.]
  ~ remember("company_managers_coat", "hung")
  It's on the peg by the stage door. It looks as if it knew what it was doing.
  I've seen Odo lower his voice, going past it.
- Wren: One more thing. Brass or horn?
Brass. I'm not even going to ask.
-> DONE
