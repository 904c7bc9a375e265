// Backstage at Come Down and Fight: Wren climbs a ladder, the company learns fencing by post, and the days between.
INCLUDE heartwood.ink

=== revive ===
# on: production
# when: play = come_down_and_fight, step = revive
# speaker: Woodcutter
# title: All aboard again
We're doing the pirates again. We'd all remembered it as fun, until the swords came out.
{star == "wren":
  Wren's the Admiral this time. Odo's handing over the hat.
  Odo: You'll find it comes down over the eyes. I had that done specially.
  Wren: And the plank?
  Odo: Think of it as a very narrow shop.
- else:
  Odo's the Admiral this time. Wren's handing over the hat.
  Wren: Tooth marks in the brim are mine. Use the other side.
  Odo: And when the blade comes at one?
  Wren: It's only the woodcutter. Look at that sorry face.
}
Tam: Has the mast grown? Do they, if you leave them?
* [Say that it's easier the second time.]
  Tam: Is that true, or is it managing?
  It's managing. The first time, we didn't know.
* [Own that I've been dreading it for weeks.]
  Odo: Oh, thank heaven. I thought I should have to be an example.
  We've all sat down on the floor. It's like coming home.
- -> DONE

=== rung_one ===
# on: production
# when: play = come_down_and_fight, step = meanwhile
# speaker: Woodcutter
# shows: height_marks
# title: A rung a day
# once
Wren's brought a ladder. She's carrying it well away from herself.
Wren: Ten rungs. Going to do one a day. Need a witness.
How can she mind heights? She's out on sixty feet of water every morning.
Wren: That's full. It's the empty kind I don't like.
She's leaned it on a tree, and taken off her coat, and folded it.
Wren: If anything happens, boat goes to Tam.
She's on the first rung. She's about as tall as me now.
Wren: So this is what you see. Don't know how you stand it.
{companion == "pip":
  Pip: You're doing it! You're higher than a hen!
- else:
  Maud: Eight inches. I've known people made Dames for less.
}
Wren: Say something. Not encouraging.
* [Read her the price of turnips.]
  ~ remember("come_down_and_fight_talk", "turnips")
  I've done the whole market column. Swedes are steady.
  Wren: Steady. Good for them. Go on.
* [Criticise her rowing.]
  ~ remember("come_down_and_fight_talk", "rowing")
  I've said that she pulls to the left, and splashes.
  Wren: Splash? Me? Come up here and say that.
- -> DONE

=== rung_six ===
# on: production
# when: play = come_down_and_fight, step = meanwhile, seen.rung_one
# speaker: Woodcutter
# shows: boot
# title: The sixth rung
# once
Wren's been stuck at the sixth rung for days. She gets there, and comes down, and goes home.
{recall("come_down_and_fight_talk") == "turnips":
  I've been through turnips, and on to store cattle. Nothing shifts her.
- else:
  I've been rude about her steering, her knots and her hat. Nothing shifts her.
}
Today she's told me why.
Wren: Was small. Father put me on a wardrobe. Said, jump, I'll catch you.
And he didn't?
Wren: Did. Every time. Lovely man.
Wren: Then one day there was a knock at the door. He only turned his head.
Wren: Hadn't even jumped. Just saw that he could. # wait: 1
Wren: Sixth rung's the wardrobe.
* [Promise not to look away, whatever happens.]
  ~ remember("come_down_and_fight_wardrobe", "watched")
  A wasp's walked right across my face, and I've let it.
  Wren: Seven. There. You can blink.
* [Pile up bracken, so that she needn't trust anyone.]
  ~ remember("come_down_and_fight_wardrobe", "bracken")
  It's waist deep. I've turned my back on purpose, and I'm whistling.
  Wren: Seven. Bracken's got no callers. Should have thought of that.
- -> DONE

=== rung_ten ===
# on: production
# when: play = come_down_and_fight, step = meanwhile, seen.rung_six
# speaker: Woodcutter
# shows: nest_empty
# title: The top of the ladder
# once
Wren did the tenth rung today. She was up there so long that I asked if she'd died.
{recall("come_down_and_fight_wardrobe") == "watched":
  I'd not taken my eyes off her. I've a crick that I'll have for life.
- else:
  I had to ask it over my shoulder, from beside the bracken.
}
She's down now, with an old nest in her pocket, and she's cross.
Wren: You can see the ferry from there. Both banks at once.
Wren: It's tiny. It's no distance. Forty years, and it's about that long.
She's showing me with a finger and thumb.
Wren: Might have been told.
{companion == "pip":
  Pip: But you did it lots of times! If you put them end to end it's enormous!
- else:
  Maud: Never look at your own work from the gallery.
}
So is she cured?
Wren: No. Hated it. Just know what it's like now, all the way up.
* [Ask whether she'll go up again.]
  Wren: Once a year. Keep the lake in its place.
* [Offer to saw the ladder up.]
  ~ give("WOOD", 2)
  Wren: Leave me the sixth. Want it for a towel rail.
- -> DONE

=== master_writes ===
# on: production
# when: play = come_down_and_fight, step = meanwhile
# speaker: Woodcutter
# shows: letter
# title: Fencing by post
# once
Odo's enrolled us with a fencing master. It's by post, so that nobody need be near anybody.
"Major Sabretache, victor of ninety duels. Lesson One. Stand sideways. There is less of you."
Odo: There isn't, in my case. But one feels the authority.
"Lesson Two. Note where the door is."
"Lesson Three. Many a quarrel can be avoided by having a cold."
Tam: When does he get to the sword?
I've looked ahead. It's mentioned in Lesson Twelve, as a thing not to trip over.
Odo: Ninety duels, and not a scratch. You can see why.
There's a coupon, for one question.
* [Ask him how to attack.]
  ~ remember("come_down_and_fight_major", "attack")
  Odo: Must we? It seems so personal.
  I've posted it. I put "if convenient".
* [Ask him how to stop shaking.]
  ~ remember("come_down_and_fight_major", "shaking")
  Odo: Say that it's for a nephew.
  I've had to write it out twice, to be legible.
- -> DONE

=== master_answers ===
# on: production
# when: play = come_down_and_fight, step = meanwhile, seen.master_writes
# speaker: Woodcutter
# shows: postcard
# title: The Major replies
# once
Here's the fencing master's answer. It's not printed, like the lessons. It's in violet ink.
{recall("come_down_and_fight_major") == "attack":
  "Nobody has ever asked me that. I understand that one goes forward."
- else:
  "If you find out, would you let me know?"
}
"I had better tell you that I am a Miss Pym, and keep a wool shop."
"The Major was my father. He left me eight hundred envelopes, ready stamped."
"I threw out his lessons, as people were getting hurt, and put what I thought."
Odo: Seven and six, I paid. To be taught cowardice by an amateur.
"I have never held a sword. I keep his in the shop, for getting down the top boxes."
"I have had two thousand pupils, and they are all alive."
Odo: That's a good figure, mind you. I'd put that on the envelope.
{companion == "pip":
  Pip: I want to be in her regiment!
- else:
  Maud: It's the best record of any officer I've heard of.
}
* [Invite her to come and take a rehearsal.]
  ~ remember("come_down_and_fight_pym", "asked")
  I've said that we're all terrified, and she'd be among friends.
* [Ask for Lesson Thirteen, and say nothing about it.]
  ~ remember("come_down_and_fight_pym", "kept")
  I've addressed it to the Major. I've put that his secret's safe, and two ounces of grey four-ply.
- -> DONE

=== master_calls ===
# on: production
# when: play = come_down_and_fight, step = meanwhile, seen.master_answers
# speaker: Woodcutter
# shows: knitting
# title: Miss Pym takes a class
# once
{recall("come_down_and_fight_pym") == "asked":
  Miss Pym's been, the fencing master. She waited outside for an hour, in case it was a bad time.
- else:
  Miss Pym's been, the fencing master. She said she was only delivering wool, and saluted.
}
She watched our duel through her fingers. Then she asked if we'd mind doing it again.
She said, "But that's only moss stitch."
In, over, through and off. She did it with two needles, faster than I could see.
Odo: Forty years she's been at it, eight hours a day. She has a wrist like a cobra.
A moth came out of his waistcoat. She pinned it to the door without looking up.
Then she saw what she'd done, and had to be given water.
Odo: The finest blade in the county, and she must never be told.
She's left us the whole fight, written out as a pattern.
* [Fight it as she's written it.]
  ~ review(1, "The swordplay had a curious, homely regularity, and at the end of it we half expected a sleeve.")
  Knit two, purl two, cast off. I wasn't frightened once. I was counting.
  Odo: You dropped one by the mast. We'll have to unpick to the boarding.
* [Knit it, and see what it comes out as.]
  It's taken three evenings. It's two tubes, hopelessly tangled, with one cuff between them.
  Odo: Well, that's the plot.
- -> DONE

=== parrot ===
# on: production
# when: play = come_down_and_fight, step = meanwhile
# speaker: Woodcutter
# shows: hen
# title: The parrot
# once
A pirate needs a parrot. Odo's got me one, at a very fair price.
It's a hen.
Odo: It's a Dorking parrot. They're a heavier bird, and keep their own counsel.
I've put her on my shoulder. She's looked down, and taken hold of my ear.
Tam: Is she shaking? Is she frightened of heights too?
She's a bird. She can't be.
Tam: But she's never been up a person before, has she?
{last_beast == "goose":
  She keeps giving me a look, as one who knows what I do at weekends.
- else:
  She's shut her eyes, and she's making a noise like a slow hinge.
}
{companion == "pip":
  Pip: She's one of us! Give her a hat!
- else:
  Maud: She'll fit in. She has the company's whole range.
}
* [Let her play it from the floor.]
  She's to walk behind me, and I'll bend down when I want advice.
  Tam: She's laid an egg. Is that relief?
* [Go about on my knees, until she's used to it.]
  We've worked up to a crouch. She's opened one eye.
  Odo: It's the first time that I've seen you brave. It only wanted a worse case.
- -> DONE

=== odos_wound ===
# on: production
# when: play = come_down_and_fight, step = meanwhile
# speaker: Woodcutter
# shows: card
# title: Odo is wounded
# once
Odo's been wounded. He's being brought to me on a hurdle, at his own request.
Odo: Don't look. Is it very bad? Don't tell me. Come closer, it's getting dark.
I can't find it.
Tam: It's that finger. No, the other side. Do you see where it's a bit pink?
Was it the cutlass?
Odo: It was the page with the cutlass on it. I turned over too fast.
Odo: I leave the stock to be sold, and the proceeds to be counted.
{companion == "pip":
  Pip: I've got a nick too! We can show each other!
- else:
  Maud: I've seen worse done by a lettuce leaf. Don't say so. He's really gone white.
}
He has, too. It's a very small cut, but he's the same size of frightened.
* [Bandage him to the elbow.]
  Odo: A sling as well, do you think? People ought to be warned.
  He's told the carrier that it was an affair of honour, and he can't name the paper.
* [Tell him that was it. That's what being cut is.]
  Odo: That? That's what I've been dreading since I was four?
  Odo: I've had a lifetime's worry out of it. I suppose that's value.
- -> DONE

=== insurance ===
# on: production
# when: play = come_down_and_fight, step = meanwhile
# speaker: Woodcutter
# shows: notice
# title: Mr Gedge assesses the risk
# once
Mr Gedge: I'm here for the insurers. I understand that there's to be swinging.
Only a bit.
Mr Gedge: I have watched three rehearsals, and I've never had to write a report like it.
Mr Gedge: You test each rung. You say "Coming through" when there's nobody there.
Mr Gedge: One of you wore a cushion to read the script.
Is it going to be dear?
Mr Gedge: It's the safest place in the county. You are less likely to be hurt here than in bed.
Mr Gedge: By the tables, we owe you fourpence.
He'd like to put it in the company's advertisements, with a picture.
{companion == "pip":
  Pip: We've won! We're the least exciting!
- else:
  Maud: If that gets about we shan't sell a seat.
}
* [Beg him to call us a bad risk.]
  Mr Gedge: I can't falsify. But I could leave this pencil on the floor, where it might be trodden on.
  We've all walked round it. He's put "Hazard", and he's quite flushed.
* [Take the fourpence.]
  Mr Gedge: Sign here. Mind the nib.
  I'd already asked him to pass it blunt end first.
- -> DONE

=== real_sailor ===
# on: production
# when: play = come_down_and_fight, step = meanwhile
# speaker: Woodcutter
# shows: bottle
# title: A man who has been to sea
# once
A real sailor's been to look at us. He was thirty years before the mast, and he's not pleased.
He says that our knots are for parcels, and our ship's going backwards.
He says nobody ever said "Avast" to him in his life.
He went on for an hour and a half. A good deal of it was about a man called Higgs.
I asked, when I could get in, how he'd got used to going aloft.
He said, "Used to it?"
He was sick every time. They all were. You didn't stand underneath.
Then why did he go up?
He said the bosun was at the bottom.
{companion == "pip":
  Pip: So it's just being more frightened of something else! We could get one of those!
- else:
  Maud: I've always said that courage is a matter of who's behind you.
}
* [Ask Mrs Thrale to stand at the foot of the ladder.]
  Mrs Thrale: I don't know why I've been sent for. Is that a button hanging off you?
  I was at the top before I'd noticed. Now there's no reason to come down.
* [Ask what became of Higgs.]
  He stopped, and said that nobody'd ever asked. Higgs keeps bees, and they don't write.
  I got another two hours. I've only myself to blame.
- -> DONE

=== the_kiss ===
# on: production
# when: play = come_down_and_fight, step = meanwhile
# speaker: Woodcutter
# shows: flowers
# title: Page fifty-one
# once
We've been so taken up with the swords that nobody'd read page fifty-one.
"They kiss."
{star == "wren":
  Wren: Done hundreds. You aim left, and think about laundry.
  Wren: You've gone a bad colour. Worse than the mast.
- else:
  Odo: Is there no cork that one can put on it?
  Odo: I mean nothing personal. I'd as soon it was you as any other hardware.
}
Tam: Shall I count you in, like the fight? High, low, turn?
We've had one run at it. The hats met first, and we never got any nearer.
Tam: Is it supposed to sound like two boats?
{companion == "pip":
  Pip: Try the duel again! You were much closer in the duel!
- else:
  Maud: Fourteen inches of brim apiece. That author knew what he was about.
}
It's odd. I'd give anything to be up a rope.
* [Do it behind a hat.]
  We hold one up, and count five. Behind it we're just two people breathing.
  Tam: That was lovely! What did you talk about?
* [Shake hands instead, and not let go.]
  We've tried it. After the first few seconds it gets very serious.
  Tam: Oh. Should the little ones be let in for that?
- -> DONE

=== black_spot ===
# on: production
# when: play = come_down_and_fight, step = meanwhile
# speaker: Woodcutter
# shows: card
# title: The black spot
# once
I've been handed a bit of paper with a black spot on it. It was under my mug.
In the play, that means the crew's turned against you, and you've until sunset.
I've been going over what I've done. There's more than I'd have thought.
So I went to Wren, and said I was sorry about her oar.
Wren: What about my oar?
Then I told Odo that it was me who'd been at the raisins.
Odo: I'd been blaming a mouse. I've had words with it.
Tam: Has anyone seen my blotter? It's only got one blot on, it's nearly new?
{companion == "pip":
  Pip: What else have you done? You'd got a long list out!
- else:
  Maud: And I was next, I think. Do go on.
}
* [Give it back, and say no more.]
  Wren: Still here. Still waiting about the oar.
  I've said that it's a long story, and the short end's in the reeds.
* [Keep it, and slip it under Odo's mug.]
  He turned it over, and went grey, and left without his hat.
  I've since had elevenpence through the post, with no name.
- -> DONE

=== treasure_map ===
# on: production
# when: play = come_down_and_fight, step = meanwhile
# speaker: Woodcutter
# shows: parcel
# title: X marks it
# once
Tam drew a treasure map for the play, and browned it with tea. It blew away.
Now there's a man digging behind the theatre. He's down to his waist.
I told him that it's a prop. He said that I would say that.
Tam: I only put the cross there because there was a stain. Should I tell him about the sea serpent?
I showed him the spelling practice on the back. He says it's a cipher.
He's got a wife and a good job at the gasworks. He's taken his week's holiday.
He's got blisters, and he's singing.
Odo: I've hired him the spade. I feel that I'm in too deep to advise.
{companion == "pip":
  Pip: What if there is some? By accident? It has to be somewhere!
- else:
  Maud: We've wanted a drain there since the autumn before last.
}
* [Bury something for him to find.]
  We put in a brass button and a foreign penny, while he was at lunch.
  He sat on the edge and looked at them for an hour. He said, "I knew," very quietly.
* [Have Tam draw him another, a long way off.]
  Tam: I've put it at the seaside, near a nice hotel. Was that right?
  He's taking his wife. We've been left with a very good hole.
- -> DONE

=== tams_fear ===
# on: production
# when: play = come_down_and_fight, step = meanwhile
# speaker: Woodcutter
# shows: kite
# title: Tam has a question
# once
Tam: Can I ask about being frightened? Am I doing it right?
Tam: Only I waited so long for things to happen, and I was never scared of any of them.
Tam: And now it's just a barrel on a pole, and my legs go. Have I got worse?
I asked what Tam thinks about, up there.
Tam: That there's dumplings on Friday. And I'm halfway through a book. And I'd miss it all.
Tam: I never used to have anything I was in the middle of. Is that what does it?
I said I thought it might be.
Tam: So the more nice things you've got, the higher up everything is?
{companion == "pip":
  Pip: Then I'm miles up! All the time! Hold on to me!
- else:
  Maud: Yes. That's the arrangement. Nobody's found a way round it.
}
* [Tie Tam on with a proper rope.]
  ~ change("trust.tam", 3)
  I've used the knot that I use for things I want to keep.
  Tam: Can I still be frightened, with it on? I was getting to like it.
* [Say what I think about, up there.]
  I said it's mostly the company, and who'd do the kindling.
  Tam: Am I in it? Am I one of the things that makes your legs go?
- -> DONE

=== sea_legs ===
# on: production
# when: play = come_down_and_fight, step = meanwhile
# speaker: Woodcutter
# shows: oar
# title: Which way the ship leans
# once
The ship doesn't move, so we have to. When there's a wave, we all lean.
Nobody had said which way.
Wren: Port.
Odo: I went to port. I went to my port. I was facing the other way.
Tam: Is the sea meant to come from both sides, and meet in the middle?
So now I call the waves, and we've had an hour of it, all together. Left, and up, and right.
It got very lifelike. Odo went quiet first.
Wren: Never been sick on water. Not once. Not in gales.
Wren: Excuse me. # wait: 1
{hunger_pct <= 50:
  It's the first time that I've been glad I missed dinner.
- else:
  I'm regretting my dinner, a course at a time.
}
* [Declare a flat calm for the rest of the voyage.]
  We're all standing quite upright, holding on to each other.
  Tam: Why is the valley still doing it?
* [Press on, and get our sea legs.]
  ~ review(1, "The company rolled so truly that a lady in the second row had to be taken out and shown the horizon.")
  It passed off about teatime. Now none of us can walk on land.
  The carrier's seen us go down the lane, and he's told everyone that we drink.
- -> DONE

=== sharp_company ===
# on: production
# when: play = come_down_and_fight, step = meanwhile
# speaker: Woodcutter
# shows: stone
# title: A word about the swords
# once
I left the swords by the chopping block overnight, and I've been spoken to.
{companion == "pip":
  Pip: I tried to make friends! I said hello to both! They just lay there being long!
  Pip: Is that what people think I am? A thing for poking people?
  Pip: When Odo backs away from them, he does the same face he did when he met me.
  Pip: I thought it was his face for being pleased.
- else:
  Maud: I'll thank you not to put me down next to those.
  Maud: I know that they're only pretending. It's what they're pretending.
  Maud: I have an edge, and I never asked for it. I've taken some trouble to be a tool.
  Maud: Then in comes a thing that's for nothing but people, and it gets a tassel.
}
I'd never thought. It's not a thing that I think of as a blade. It's more who I talk to.
I've said so. There was a bit of a silence.
{companion == "pip":
  Pip: Say it again! Slower! I want to keep it!
- else:
  Maud: That's a very poor grasp of ironmongery. Thank you.
}
I've moved the swords to the umbrella stand.
* [Make a tassel.]
  It's red wool, and it's tied on just below the head.
  {companion == "pip":
    Pip: I've got hair! Swing me! Not at anything!
  - else:
    Maud: Ridiculous. It will catch in things. A little more to the left.
  }
* [Go and split some kindling, for the sake of it.]
  We did a basketful, nice and even, and nobody said "Have at you."
  {companion == "pip":
    Pip: That's going to be toast! I'm for toast!
  - else:
    Maud: There. That's six people warm. Let them do that with a cutlass.
  }
- -> DONE
