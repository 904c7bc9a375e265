// The visitors who are about in any month: a first meeting, a later one, and a word for any call after that.
INCLUDE heartwood.ink

=== robin_first ===
# on: meeting
# when: visitor = robin, meeting = first
# speaker: Woodcutter
# title: The landlord
# priority: story
# once
There's a robin on the table, with one foot on the berry.
He's looked at the tent, and the fire, and me. He's not pleased with the state of any of it.
{companion == "pip":
  Pip: He's so round! Is he cross, or is that just the shape?
- else:
  Maud: That's a landlord. I've been looked at like that in every lodging house on the circuit.
}
* [Good morning. We live here.]
  He's said something short, twice. I think it was "Since when?"
* [Sorry about the mess.]
  He's gone and stood on the worst of it, so I'll know which bit he means.
- He's taken the berry. I've a feeling that was a week's rent.
-> DONE

=== robin_later ===
# on: meeting
# when: visitor = robin, meeting = later
# speaker: Woodcutter
# title: A rival claim
# priority: story
# once
The robin's back, and there's another one on the tent pole.
They're singing at each other. It's the prettiest thing I ever heard.
{companion == "pip":
  Pip: It's a duet! No. No, that one's got a feather in his mouth.
- else:
  Maud: I'll translate, if you like. It's mostly about what he'll do to the other one's face.
}
* [Stand by ours.]
  I've folded my arms behind him. The other one's remembered an appointment.
  Ours thinks he did it alone.
* [Put half the berry at each end.]
  They've both gone for the same half.
- He's come and sat on my boot, facing outwards. I believe I'm property.
-> DONE

=== robin_again ===
# on: visitor.met
# when: visitor = robin, meeting = again
# speaker: Woodcutter
He's been round to check the inventory.
-> DONE

=== squirrel_first ===
# on: meeting
# when: visitor = squirrel, meeting = first
# speaker: Woodcutter
# title: A prospective tenant
# priority: story
# once
A squirrel's been up {tree_name} and down again. It didn't take her long.
She's wedged the mushroom in a fork, and patted it. Now she's turned round.
She's found a mushroom! Somebody's left it in a fork.
{companion == "pip":
  Pip: Oh, I want to be like that. Hide something from me!
- else:
  Maud: That's the happiest I've seen anyone this year, and it can be done every four seconds.
}
* [Tell her it's her own.]
  She's clutched it and screamed at me. So she knows that much.
* [Congratulate her.]
  She's hidden it again, in the same fork, for safety.
- -> DONE

=== squirrel_later ===
# on: meeting
# when: visitor = squirrel, meeting = later
# speaker: Woodcutter
# title: The audit
# priority: story
# once
The squirrel's dug fifteen holes, and there's nothing in any of them.
She's sitting in the middle with her hands pressed to her chest.
{companion == "pip":
  Pip: I know where they are! I watched! Am I allowed to say, or is it a game?
- else:
  Maud: I saw where it all went. I've had nothing else to look at. Third stump, under the moss, and your left boot.
}
* [Show her.]
  She's checked each one, and moved it somewhere I won't know about. Nor will she.
* [Leave them to come up as trees.]
  That's how you get a wood, I suppose. It's all somebody's lost dinner.
- I did wonder about the boot.
-> DONE

=== squirrel_again ===
# on: visitor.met
# when: visitor = squirrel, meeting = again
# speaker: Woodcutter
She's found another mushroom. It's a wonderful country.
-> DONE

=== spoon_woman_first ===
# on: meeting
# when: visitor = spoon_woman, meeting = first
# speaker: Woodcutter
# title: An opinion on a spoon
# priority: story
# once
Mrs Abney: Is this yours? Did you do it on purpose?
It's a spoon.
Mrs Abney: It's a paddle with a dent in it. The neck's thick, the bowl's shallow, and you've cut against the grain there, and panicked.
{companion == "pip":
  Pip: I helped with that bit! I was the panic!
- else:
  Maud: She's right about the panic. I was there.
}
* [What would you give me for it?]
  Mrs Abney: Advice, and you've had it.
* [It holds soup.]
  Mrs Abney: So does a hat.
- Mrs Abney: I've three hundred and six at home, and I've never seen one so bad that was so nearly good.
She's put it back. She's picked it up again. She's put it back.
-> DONE

=== spoon_woman_later ===
# on: meeting
# when: visitor = spoon_woman, meeting = later
# speaker: Woodcutter
# title: Number three hundred and seven
# priority: story
# once
Mrs Abney: I was passing. It's only six miles out of my way.
Mrs Abney: This one's better. I don't like it as much.
What was it about the other?
Mrs Abney: My father did them like that. Thick in the neck. He'd no gift at all, and he made one every Sunday.
Mrs Abney: We burned them, the bad winter. You don't think, do you? They were only spoons.
* [I'll make you a bad one.]
  Mrs Abney: You couldn't, now. You've learned. It's a great pity.
* [Stop and use this one.]
  She's had some water off it, with her eyes shut. She says it's too smooth.
- Mrs Abney: You'd better have this teapot. It doesn't pour. I can't have it in the house, it's not a spoon.
-> DONE

=== spoon_woman_again ===
# on: visitor.met
# when: visitor = spoon_woman, meeting = again
# speaker: Woodcutter
She says the handle's coming on, and I'm not to get ideas.
-> DONE

=== cat_first ===
# on: meeting
# when: visitor = cat, meeting = first
# speaker: Woodcutter
# title: A hard case
# priority: story
# once
There's a cat here who's never had a meal. She's just told me.
She's about the size of a bolster.
{companion == "pip":
  Pip: The poor thing! She's so weak she's had to lie on the whole fish!
- else:
  Maud: Two collars. Look under the chin. That's a bigamist.
}
* [Stroke her.]
  That was allowed. So was that. That one wasn't, and I'm bleeding.
* [Read the collars.]
  One says "Duchess". The other says "Gerald".
- She's finished the trout, and she's telling me she's never had a meal.
-> DONE

=== cat_later ===
# on: meeting
# when: visitor = cat, meeting = later
# speaker: Woodcutter
# title: A third collar
# priority: story
# once
The cat's brought me something. It's a bit of red string, and she's sitting with her neck out.
{companion == "pip":
  Pip: She wants to be ours! On some days!
- else:
  Maud: She's offering you a share. I should ask to see the other contracts.
}
* [Tie it on, and call her Margaret.]
  She's answered to it straight away. It's a bit chilling.
* [Say we'd better just be friends.]
  She's got on my knee. She's never done that for anyone who wanted her.
- She's gone off towards the mill, practising a limp.
-> DONE

=== cat_again ===
# on: visitor.met
# when: visitor = cat, meeting = again
# speaker: Woodcutter
Starving again, she says. The table's creaking.
-> DONE

=== postman_first ===
# on: meeting
# when: visitor = postman, meeting = first
# speaker: Woodcutter
# title: Not known at this address
# priority: story
# once
Mr Dimmock: Upper Fenning?
No.
Mr Dimmock: It's not Lower Fenning?
It's not any Fenning.
Mr Dimmock: No. No, it hasn't the look. Is that tea anybody's?
{companion == "pip":
  Pip: Is there anything for me? It'd say "Pip". I've never had one, so it might be in there.
- else:
  Maud: That bag has moss on the north side. He could steer by it, if he knew.
}
* [Point him over the pass.]
  Mr Dimmock: I've been over that. It comes out here.
* [How long have you been looking?]
  Mr Dimmock: Well, I set off with a seed catalogue, and it's come up.
- Mr Dimmock: They'll be wondering about their letters. That's what keeps me going, the wondering.
-> DONE

=== postman_later ===
# on: meeting
# when: visitor = postman, meeting = later
# speaker: Woodcutter
# title: Upper Fenning
# priority: story
# once
Mr Dimmock: I found it. I thought you'd like to know. It was behind a hill.
What did they say?
Mr Dimmock: They said, "Oh, the post." And took it in.
Mr Dimmock: One of them had been proposed to, and one had been left a cow. It had all sorted itself out without.
* [You still got it there.]
  Mr Dimmock: I did. I stood in the street a bit, after, with the bag so light. I didn't care for it.
* [What will you do now?]
  Mr Dimmock: Go back to the sorting office. It's in a town. I'll know it when I see it.
- Mr Dimmock: There was one over, with no address. A view of somewhere. You have it, you've been so good about not being Fenning.
{companion == "pip":
  Pip: Post! For us! It doesn't say anything, so it could be about me!
- else:
  Maud: He's gone the wrong way. No, let him. He's got his colour back.
}
-> DONE

=== postman_again ===
# on: visitor.met
# when: visitor = postman, meeting = again
# speaker: Woodcutter
He asked if this was the sorting office. I think he only wanted the tea.
-> DONE

=== magpie_first ===
# on: meeting
# when: visitor = magpie, meeting = first
# speaker: Woodcutter
# title: A valuation
# priority: story
# once
A magpie's going round the camp, looking at the underside of everything.
He's come to the gem. He's yawned, and looked at the view.
{companion == "pip":
  Pip: He doesn't like it. He's standing on it so he needn't see it.
- else:
  Maud: Oh, he wants it dreadfully. Don't speak first.
}
* [Say it's not for sale.]
  He quite understands. He's walking away. He's walking oddly, with one foot shut.
* [Ask what he'll offer.]
  He's put down a snail shell. He's thought again, and taken back the snail shell.
- It's gone, anyhow, and I feel I've been done a favour. That's skill.
-> DONE

=== magpie_later ===
# on: meeting
# when: visitor = magpie, meeting = later
# speaker: Woodcutter
# title: Goods returned
# priority: story
# once
The magpie's dropped a key on the table, and he's standing well back from it.
It's a big one. It's got a label: "Vestry. Do not remove."
{companion == "pip":
  Pip: A present! And he's in such a hurry not to be thanked!
- else:
  Maud: It's too hot to hold, and he wants it found on you.
}
* [Keep it.]
  If anyone comes asking, I'll say a bird gave it me. That'll go well.
* [Tell him to take it back.]
  He's never seen it before. He's never seen me before. He's a pigeon.
- I'll hang it somewhere plain, where an honest person would.
-> DONE

=== magpie_again ===
# on: visitor.met
# when: visitor = magpie, meeting = again
# speaker: Woodcutter
He's counted the ornaments. So have I, now.
-> DONE

=== goat_first ===
# on: meeting
# when: visitor = goat, meeting = first
# speaker: Woodcutter
# title: A critic
# priority: story
# once
There's a goat looking at what we've put up. She's giving it time.
The flax is going in at the side of her mouth, like a rope down a well.
{companion == "pip":
  Pip: What do you think? We did it ourselves! You can be honest! Not very honest!
- else:
  Maud: We had one like her in the second row at Sallow. Same beard. He wrote for the Courier.
}
* [Ask what she makes of it.]
  She's tried a corner. It's not for her, but she can see what we were after.
* [Stand in front of it.]
  She's started on my scarf, without taking her eyes off the work.
- She's gone up on the woodpile, to see it from there.
-> DONE

=== goat_later ===
# on: meeting
# when: visitor = goat, meeting = later
# speaker: Woodcutter
# title: Off the premises
# priority: story
# once
The goat's back, and she's got her bell caught in her own beard. She's walking in a ring.
She'd like it understood that she means to.
* [Cut the strap.]
  {companion == "pip":
    Pip: I'll do it! Keep still, madam! I did it!
  - else:
    Maud: Hold her still. There. I haven't done a quick change in years.
  }
* [Unpick it, hair by hair.]
  That took a quarter of an hour, and she ate my cuff to pass the time.
- She's taken a step, and nothing rang. She's taken another.
She's gone off through the bracken without a sound. Somebody's cabbages are in for a shock.
She's left us the bell.
-> DONE

=== goat_again ===
# on: visitor.met
# when: visitor = goat, meeting = again
# speaker: Woodcutter
She's had another look at the ornaments, and one of them's damp.
-> DONE

=== ghost_first ===
# on: meeting
# when: visitor = ghost, meeting = first
# speaker: Woodcutter
# title: An evening off
# priority: story
# once
The grey lady: Don't get up. I'm not appearing. I'm only out.
You're a ghost.
The grey lady: At Harbury, yes. Long gallery, midnight to two, wringing my hands. I saw your light and thought, nobody there knows me.
{companion == "pip":
  Pip: I can see the tent through you! Is that rude? It's a nice tent!
- else:
  Maud: Two hundred years in one part. And they say there's no security in the profession.
}
* [What are you wringing them about?]
  The grey lady: Do you know, it's gone. There was a letter, I think. Or a horse.
* [Sit down, and don't haunt anything.]
  She's put her hands in her lap. They keep starting up, and she keeps stopping them.
- The grey lady: How lovely. Nobody's dropped a tray.
-> DONE

=== ghost_later ===
# on: meeting
# when: visitor = ghost, meeting = later
# speaker: Woodcutter
# title: Notice given
# priority: story
# once
The grey lady: They've sold Harbury. It's to be a school.
The grey lady: Eighty girls. I did the gallery on the first night, and one of them asked if I was Matron.
What did you say?
The grey lady: I said, "Why aren't you in bed?" It just came out. It's the first new line I've had since the old king.
* [You'd make a good Matron.]
  The grey lady: There's a small one who cries at about one o'clock. I've been sitting on the end of her bed. It's on my way.
* [You could always come here.]
  The grey lady: That's kind. But they've got a geography test on Friday, and I remember where it all used to be.
- She's left a candle. It burns quite cold, and it doesn't get any shorter.
-> DONE

=== ghost_again ===
# on: visitor.met
# when: visitor = ghost, meeting = again
# speaker: Woodcutter
She can't stop. It's half term, and she's worn out.
-> DONE

=== snail_first ===
# on: meeting
# when: visitor = snail, meeting = first
# speaker: Woodcutter
# title: An arrival
# priority: story
# once
A snail's got to the top of the table. You can see the whole road he came by, shining.
It goes round the leg eight times. He could have gone straight up.
{companion == "pip":
  Pip: He's putting his eyes out! On stalks! One's looking at me and one's still on its way!
- else:
  Maud: It's the only entrance I ever saw that needed an interval.
}
* [Welcome him.]
  He's gone in. I was too sudden.
* [Wait until he's ready.]
  I've waited. I've thought about my whole life, and some of my aunt's.
- He's started on the leaf. If you hold your breath, you can hear it.
-> DONE

=== snail_later ===
# on: meeting
# when: visitor = snail, meeting = later
# speaker: Woodcutter
# title: The return journey
# priority: story
# once
It's the same snail. I know him by the chip.
I don't think he's come back. I think this is still the first visit, and he's leaving.
* [Carry him to the other side.]
  I've set him down by the ferns. He's looked about, and turned round.
  He's coming back to do it properly.
* [Walk with him.]
  I've taken a step. I'll take the other one tomorrow.
-
{companion == "pip":
  Pip: Goodbye! Goodbye! Goodbye! He's still there. Goodbye!
- else:
  Maud: I'll put him down for the autumn after next.
}
-> DONE

=== snail_again ===
# on: visitor.met
# when: visitor = snail, meeting = again
# speaker: Woodcutter
He's made good time. That's nearly a yard.
-> DONE

=== donkey_first ===
# on: meeting
# when: visitor = donkey, meeting = first
# speaker: Woodcutter
# title: Round and round
# priority: story
# once
There's a donkey walking round the table. He's worn a ring in the grass already.
He looks at the apple each time he passes.
{companion == "pip":
  Pip: It's a game! I'll count! Fourteen! Fifteen!
- else:
  Maud: Mill donkey. Nobody's told him he can go to the middle.
}
* [Say "Whoa."]
  He's stopped, and let out a breath I think he's had since he was a foal.
* [Walk round with him, holding the apple.]
  He ate it on the move. He seemed glad of a colleague.
- Now he's standing next to the shelter. Not in it. He just likes to know there is one.
-> DONE

=== donkey_later ===
# on: meeting
# when: visitor = donkey, meeting = later
# speaker: Woodcutter
# title: A straight line
# priority: story
# once
The donkey's at the edge of the clearing, looking down the path. It goes straight for sixty yards.
He's tried it twice, and come back round to me both times.
* [Walk on his left, so he can't turn.]
  He leaned on me the whole way. At the end he looked back, and there was where he'd been, a long way off.
* [Put the apple at the far end.]
  He went in five big loops, like handwriting. But he got there.
- He's made a noise like a pump. I think it was joy.
{companion == "pip":
  Pip: He's been somewhere! It was only there, but he's been!
- else:
  Maud: Nineteen years in the round, and he's discovered the exit.
}
-> DONE

=== donkey_again ===
# on: visitor.met
# when: visitor = donkey, meeting = again
# speaker: Woodcutter
He came by the straight path, and wants it noticed.
-> DONE
