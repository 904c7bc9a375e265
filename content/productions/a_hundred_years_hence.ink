// A Hundred Years Hence. A play of the future. A sleeper wakes among marvels, and is looked after by a machine.
INCLUDE heartwood.ink

=== found ===
# on: production
# when: play = a_hundred_years_hence, step = found
# speaker: Woodcutter
# title: Not to be opened
It's a biscuit tin, with a play in it. "A Hundred Years Hence: a Prophecy."
In the future everybody wears the same suit and has a pill for dinner. There's a machine that does all the work, and answers questions.
{companion == "pip":
  Pip: A thing that's made of metal, and talks, and helps! What an idea! Who'd believe it?
- else:
  Maud: Every prophecy I ever toured was about the year it was written. But it's a good excuse for silver paint.
}
* [See what it says about woodcutters.]
  There's one tree, in a museum. I'm not in it, but there's a model.
* [See how it ends.]
  Somebody's got jam on it. So they still have jam.
- -> DONE

=== casting ===
# on: production
# when: play = a_hundred_years_hence, step = cast
# speaker: Woodcutter
# title: The Machine
Tam: It knows everything, and it's never been outside. Isn't that me? Couldn't I just do it?
Odo: You put in a penny and it tells you what you want to hear. I've been preparing all my life.
Wren: I'll be the Citizen. No feelings, one suit. Restful.
{companion == "pip":
  Pip: I could give lessons! In being a thing! It's mostly waiting!
- else:
  Maud: One would make it a child and the other a shop. I'm afraid they're both right.
}
* [Tam is the Machine.]
  ~ give_part("tam")
  Odo: Replaced by a younger model. Well, it's in the spirit of the piece.
* [Odo is the Machine.]
  ~ give_part("odo")
  Tam: Is it because I'd ask things back? Aren't they meant to? Wouldn't you want it to?
- -> DONE

=== minds ===
# on: production
# when: play = a_hundred_years_hence, step = minds
# speaker: Woodcutter
# title: Obsolete
{star == "tam":
  Odo's hung a ticket on himself. It says "Discontinued".
  Odo: Don't mind me. I'm just standing here, being how things used to be done.
- else:
  Tam's made a machine costume anyway, out of a box, and is sitting in it, switched off.
  Tam: You have to put a penny in. No, it's no good, is it? I answered.
}
* [Somebody has to work all the marvels from behind.]
  ~ make_amends(12)
  ~ review(1, "Doors opened by themselves and dinners rose from the floor, and we are told that it was all one person, running.")
  {star == "tam":
    Odo: So the future's really me, behind a curtain, with string? I always suspected it.
  - else:
    Tam: All the levers? So it only looks as if it's him, and really it's me? Is that what it'll be like?
  }
* [Say that there's no stopping progress.]
  ~ review(-1, "The marvels of the future had to be pushed on by the people who were marvelling at them.")
  {star == "tam":
    Odo: No. One can only stand at the side, and decline to help.
  - else:
    The box has turned to face the wall.
  }
- -> DONE

=== job_city ===
# on: production
# when: play = a_hundred_years_hence, step = job, job = city
# speaker: Woodcutter
# title: The city
{
- way == "towers":
  It's all straight lines. It's the first thing I've built that was meant to look like that.
- way == "village":
  I've put a number on the pump.
- else:
  It's a roller towel, on its side. You can walk all day and stay where you are. It's very advanced.
}
Wren: Any birds, in it?
* [One, on a wire, by order.]
  Wren: We've had that. Every spring.
* [None.]
  Wren: Then I'll listen for them. Once. Won't know what for.
- -> DONE

=== job_dinner ===
# on: production
# when: play = a_hundred_years_hence, step = job, job = dinner
# speaker: Woodcutter
# title: Dinner in a pill
{
- way == "rolled":
  That's six pots of jam in a thing like a pea. Wren's had one, and her ears have gone back.
- way == "gravel":
  They needn't swallow. They can keep it in the cheek until the interval.
- else:
  It's roast beef, and then it's rhubarb. I've surprised myself.
}
Wren: Do we lay the table for it?
* [Full cloth, three forks.]
  Wren: And carve. Yes. I'll carve.
* [Eat it standing up, working.]
  Wren: That's too far. Nobody'd live like that.
- -> DONE

=== job_nightshirt ===
# on: production
# when: play = a_hundred_years_hence, step = job, job = nightshirt
# speaker: Woodcutter
# title: A century of sleep
{
- way == "cobwebs":
  It's got a hundred years of creases. I did them one at a time.
- way == "clothes":
  I'll yawn a good deal.
- else:
  I'll go off during the overture. I shan't know where I am, and it'll show.
}
{companion == "pip":
  Pip: What do you say when you wake up? It should be important!
- else:
  Maud: What's the first thing you say? After a century?
}
* ["Five more minutes."]
  It's what I would.
* ["Did anybody feed the hens?"]
  It's funny, and then you think about the hens.
- -> DONE

=== job_flying ===
# on: production
# when: play = a_hundred_years_hence, step = job, job = flying
# speaker: Woodcutter
# title: The flying omnibus
{
- way == "goose":
  Wren: Went right across. Little faces at the windows. Believed it, and I painted them.
- way == "moose":
  Wren: It's up in the air. Can't say it isn't. It's what's underneath.
- else:
  Wren: Under the street? In a pipe? With people in? Stick to what's likely.
}
{companion == "pip":
  Pip: I want to go on it! Does it stop here?
- else:
  Maud: It'll be late, you know, even then. There'll be three at once.
}
* [Go round again.]
  Wren: Not stopping. Full up. Very lifelike.
* [Come in to land.]
  Wren: Mind the... Well. That's the terminus.
- -> DONE

=== rehearsal ===
# on: production
# when: play = a_hundred_years_hence, step = rehearsal
# speaker: Woodcutter
# title: How they will talk
We can't settle how people will talk. We've been doing it flat, like a list.
{star == "tam":
  Tam: But if it knows everything, wouldn't it be gentle? Wouldn't it know how you'd take it?
- else:
  Odo: I see it as terribly obliging. "What an excellent question." You'd want to kick it, and you'd never be able to say why.
}
Wren: Expect they'll talk like us. Expect they'll think we didn't.
* [Play them as ordinary people.]
  ~ review(1, "The people of the future were tired, and fond of each other, and wondered about the future.")
  It's much stranger. I keep thinking they're going to be real.
* [Keep the flat voices.]
  ~ review(-1, "Everybody spoke like a railway announcement, and we missed our stop.")
  It. Is. Easier. To. Learn.
- -> DONE

=== trouble_of_its_own ===
# on: production
# when: play = a_hundred_years_hence, step = trouble, made.city = village
# speaker: Woodcutter
# title: It has been noticed
A man from Sallow's been looking at our future, and he says it's his house.
He wants to know who's living there in a hundred years, and what they've done with his shed.
{companion == "pip":
  Pip: He's going to be a hundred and sixty! He should be pleased!
- else:
  Maud: Tell him it's fiction. No, he'll want to know whose.
}
* [Put it in. It's Sallow, and nothing has changed but the people.]
  ~ review(2, "The discovery that the city of the future was our own street, with strangers in it, went through us like cold water.")
  I wake up, and it's all just the same, and nobody knows me. That's far worse than towers.
* [Paint out his door.]
  ~ review(-1, "One house in the future had no door, and we thought about little else.")
  He's still not happy. He says, how will they get the coal in?
- -> DONE

=== trouble ===
# on: production
# when: play = a_hundred_years_hence, step = trouble
# speaker: Woodcutter
# title: Stuck
{star == "tam":
  Tam's stuck in the Machine. The catch has gone. We've been posting sandwiches through the slot.
  Tam: It's all right! Only, people keep asking me things. Real things. The carrier asked if he should get married. What do I say?
- else:
  Odo's stuck in the Machine. He says not to hurry. There's a queue, and they're putting pennies in.
  Odo: They tell it things they'd never tell me. I've had a woman here an hour about her son. I haven't the heart to charge.
}
* [Leave time in the play for the audience to ask it things.]
  ~ review(1, "Questions were taken from the house, and the Machine said ‘I don't know; what do you think?’ to a farmer, who has been a different man.")
  It's only somebody in a box, listening. It seems to be a great invention.
* [Get the tin opener.]
  That's got it. The queue's gone home. One of them looked back.
- -> DONE

=== scene_one ===
# on: stage
# play: a_hundred_years_hence
# act: 1
# scene: 1
# cast: Sleeper, Machine, Citizen
# when: first_night = a_hundred_years_hence
# title: The Sleeper Wakes
Machine: Good morning. You have been asleep for one hundred years. You have no messages. # animation: curtain # set: castle # prop: tweeds, scales, snowsuit
Sleeper: I only sat down for a minute. Where's my axe?
Citizen: In the museum. We think it was religious.
{star == "tam":
  Machine: Would you like anything? Would you like it now? Would you like me to have liked it for you?
- else:
  Machine: What an excellent question. People who asked for an axe also asked for a small rug.
}
{fact("made.city") == "village":
  Sleeper: It hasn't changed much. That's the same dog.
}
{hunger_pct <= 60:
  Machine: I detect a noise in your middle. We have abolished that.
}
{might == "mighty":
  Citizen: What are those lumps on its arms? Is it ill?
}
{last_beast == "goose":
  Machine: You are four parts in a hundred goose. It is not a cause for concern.
}
Citizen: Nobody works. Nobody's cold. Nobody's been rained on since my grandmother.
* [Ask what they do all day.]
  ~ review(1, "‘What do you do all day?’ ‘We keep up.’ We have thought of it often since.")
  Citizen: We keep up.
  Sleeper: With what?
  Citizen: There isn't time to go into that.
* [Say that it was better in my day.]
  ~ review(-1, "The Sleeper said that things used to be better, which we can get at home.")
  Machine: In your day one child in five did not grow up. Shall I go on?
  Sleeper: No. I was thinking of the bread.
- Machine: Here is your dinner. Do not drop it, it rolls.
* [Ask the Machine if it has had its own.]
  ~ review(1, "The Machine, on being asked if it had eaten, made a small noise that was the best acting of the night.")
  Machine: Nobody has... One moment. One moment. No. Thank you. One moment.
* [Swallow it, and ask for seconds.]
  Citizen: That was the week.
- Citizen: It'll have to be shown the tree. They always want to see the tree. # animation: curtain # sound: applause
-> DONE

=== scene_two ===
# on: stage
# play: a_hundred_years_hence
# act: 1
# scene: 2
# cast: Sleeper, Machine, Citizen
# when: first_night = a_hundred_years_hence
# title: The Tree
Citizen: There. Don't touch the glass. It's the last, so we keep it very clean. # animation: curtain # set: castle # prop: tweeds, scales, snowsuit
Sleeper: It's dying. It wants a wind. They don't thicken unless they're pushed about.
{star == "tam":
  Machine: But I've given it everything, haven't I? I've never let anything happen to it. Wasn't that right?
- else:
  Machine: It has had the premium service. Nothing has happened to it for sixty years.
}
{tree_planted:
  Sleeper: There's a label, grown into the bark. It says "{tree_name}". # wait: 2
}
Citizen: Nothing's happened to me, either. I'm told I'm very well.
* [Break the glass.]
  Machine: That is not permitted. That is a draught. That is... what is that smell?
  Citizen: It's moving. Is it meant to move? Oh, it's all moving.
* [Ask the Machine to open a window.]
  ~ review(1, "We had expected the Machine to be smashed. It was asked nicely, which was far more exciting.")
  Machine: It might be rained on. You might all be rained on. I should have let it happen.
  Sleeper: Yes. And then you could bring us a towel.
  Machine: I should like that. # sound: wind
- Citizen: There's water coming out of the ceiling. It's going down my neck. It's horrible. Don't stop it.
Machine: I can send you back to sleep, if you wish. You might try another hundred.
* [Stay, and show them how to plant.]
  ~ review(1, "The play ends with three persons looking at a hole, and we have seldom felt so hopeful.")
  Sleeper: You dig one more hole than you've got trees for.
  Machine: Why?
  Sleeper: You'll see.
* [Wake up. It was all a dream.]
  ~ review(-1, "It was all a dream. There were groans.")
  Sleeper: Why, I'm in my own tent! It must have been the cheese.
- Machine: Good morning. You have one message. It is a leaf. # animation: curtain # sound: applause
-> DONE

=== notice ===
# on: production
# when: play = a_hundred_years_hence, step = verdict
# speaker: Woodcutter
# title: The notice
{
- verdict == "flop":
  "If that is the future, we are glad that we shall be dead."
  Wren: They're burying the script again. Deeper. Whole town's turning out. There's to be a tea.
- verdict == "mixed":
  "We do not believe in the omnibus, but there was something in the rest."
- verdict == "hit":
  "We came out, and it was raining, and we all stood in it."
- else:
  "It should be put back in its tin, and shown to them when they get there." The council's voted to plant a wood.
}
{praise != "":
  "{praise}" # id: a_hundred_years_hence.praise
}
{blame != "":
  "{blame}" # id: a_hundred_years_hence.blame
}
{companion == "pip":
  Pip: The Machine was the best one! It only wanted to be asked!
- else:
  Maud: I thought it would be about machines. It's about looking after people too well. I don't know who that's aimed at.
}
* [Put a note in the tin, for them.]
  I've put, "We thought about you. Hope it's dry."
* [Go and look at a tree.]
  There are such a lot. I'd stopped noticing.
- -> DONE
