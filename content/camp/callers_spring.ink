// The visitors who are about from the spring: a first meeting, a later one, and a word for any call after that.
INCLUDE heartwood.ink

=== toad_first ===
# on: meeting
# when: visitor = toad, meeting = first
# speaker: Woodcutter
# title: A right of way
# priority: story
# once
A toad's walked up to the tent, and stopped with his nose against it.
He isn't going round. His people have come this way to the pond since before there were tents.
{companion == "pip":
  Pip: Shall I tell him there's a way round? He's shut his eyes. I think he knows.
- else:
  Maud: He'll stay there until it rots. I admire it. I've done it.
}
* [Lift the back of the tent.]
  He's gone through, over my pillow, looking straight ahead.
* [Carry him across.]
  He's walked back to where I picked him up, and put his nose against the tent.
  I've lifted the back.
- -> DONE

=== toad_later ===
# on: meeting
# when: visitor = toad, meeting = later
# speaker: Woodcutter
# title: The way home
# priority: story
# once
The toad's coming back from the pond. He's thinner, and he's got weed on his head.
He's stopped by the mushroom, and he's just sitting.
* [Ask how it went.]
  He's blinked, one eye and then the other. I shan't ask again.
* [Say nothing, and lift the tent.]
  He paused on the pillow. I think it was thanks, and I'll be turning it over.
-
{companion == "pip":
  Pip: He's been to a party! That's what people look like afterwards!
- else:
  Maud: Four thousand children, and he won't know one of them to speak to.
}
-> DONE

=== toad_again ===
# on: visitor.met
# when: visitor = toad, meeting = again
# speaker: Woodcutter
Straight through the tent. I hardly wake now.
-> DONE

=== lamb_first ===
# on: meeting
# when: visitor = lamb, meeting = first
# speaker: Woodcutter
# title: A case of mistaken identity
# priority: story
# once
There's a lamb pressed up against what I put out, telling it everything.
{companion == "pip":
  Pip: Oh no. Oh, it thinks that's its mum. Nobody tell it. Somebody tell it!
- else:
  Maud: It thinks that's its mother. Well, she's a good listener.
}
* [Go and look for the real one.]
  She was behind the second bush, eating. She hadn't noticed.
* [Say "Baa", low down.]
  Now it's got two mothers. Here comes a third, at a gallop, and she's not pleased with either of us.
- It's gone in underneath her like a cork. Its tail's going round.
-> DONE

=== lamb_later ===
# on: meeting
# when: visitor = lamb, meeting = later
# speaker: Woodcutter
# title: Too big for that now
# priority: story
# once
The lamb's back, with three friends. It's twice the size, and it's got the start of horns.
It's walked right past the table. It's never seen that thing before in its life.
{companion == "pip":
  Pip: It's pretending! Why's it pretending? They were so close!
- else:
  Maud: One doesn't acknowledge one's old nurse in front of the fellows.
}
* [Look the other way.]
  I've looked at the sky. There was a small, quick noise, like a nose being pushed into fur.
* [Ask if it wants to say hello.]
  It's butted me in the knee. The friends thought that was very good.
- They've all run off sideways.
-> DONE

=== lamb_again ===
# on: visitor.met
# when: visitor = lamb, meeting = again
# speaker: Woodcutter
It only came because it was passing.
-> DONE

=== sweep_first ===
# on: meeting
# when: visitor = sweep, meeting = first
# speaker: Woodcutter
# title: No chimney
# priority: story
# once
Mr Tuckett: Where's your flue?
There isn't one. It just goes up.
Mr Tuckett: Goes up what?
Up.
Mr Tuckett: And who does that? Who's been doing that for you? Look at the state of it.
He's pointing at a cloud.
{companion == "pip":
  Pip: Could you? Could you do the sky? It gets ever so black at night.
- else:
  Maud: Let him quote. I'd like to hear the figure.
}
* [It clears itself, mostly.]
  Mr Tuckett: That's what they all say. Then it's birds.
* [What would it cost?]
  Mr Tuckett: I'd have to send for more rods.
- Mr Tuckett: I'm not happy. I'll say that now. I'm not happy about any of it.
-> DONE

=== sweep_later ===
# on: meeting
# when: visitor = sweep, meeting = later
# speaker: Woodcutter
# title: More rods
# priority: story
# once
Mr Tuckett: I've brought sixty foot. Stand back.
He's screwing them together. The brush has gone up past the trees, and it's waving about.
Mr Tuckett: There's your trouble. Feel that? Nothing. Not a thing. That's a very bad sign.
He's given it a twist. # wait: 1
The sun's come out.
* [That's a lovely job.]
  Mr Tuckett: It'll want doing again. It's the way it's built.
* [That would have happened anyway.]
  Mr Tuckett: And they all say that, and all.
-
{companion == "pip":
  Pip: He did it! I saw! He did the sky!
- else:
  Maud: I saw nothing, and I'd like his card.
}
-> DONE

=== sweep_again ===
# on: visitor.met
# when: visitor = sweep, meeting = again
# speaker: Woodcutter
He's looked up, and sucked his teeth.
-> DONE

=== martin_first ===
# on: meeting
# when: visitor = martin, meeting = first
# speaker: Woodcutter
# title: Materials
# priority: story
# once
A little blue and white bird's trying the clay. She's rolled a bit round her beak, like a wine.
She's taken a piece the size of a pea. She's back. She's taken another.
{companion == "pip":
  Pip: Where's she putting it? Is it a very slow way of stealing?
- else:
  Maud: A thousand trips to a house, and no drawings. I've known sets go up that way.
}
* [Wet it for her.]
  That's better. She's told another one, and now there's a queue.
* [Follow her.]
  It's under the eaves of the stage. So far it's a sort of moustache.
- -> DONE

=== martin_later ===
# on: meeting
# when: visitor = martin, meeting = later
# speaker: Woodcutter
# title: The first one fell down
# priority: story
# once
The martin's sitting on the table, not doing anything. I've never seen her not doing anything.
There's half a mud cup on the grass. It came away in the night. It was empty, thank goodness.
* [Mix some flax in the clay.]
  She's pulled at it, and it held. She's given me a look, one tradesman to another.
* [Nail up a ledge for her.]
  She's built next to it. But she stands on it to think.
- She's off again. A pea, and a pea, and a pea.
{companion == "pip":
  Pip: Can we have the broken one? It's got all her little mouth marks in.
- else:
  Maud: Keep the old one. It's good work. It was the wall that was wrong.
}
-> DONE

=== martin_again ===
# on: visitor.met
# when: visitor = martin, meeting = again
# speaker: Woodcutter
She can't stop, she's got a ceiling going off.
-> DONE

=== duck_first ===
# on: meeting
# when: visitor = duck, meeting = first
# speaker: Woodcutter
# title: One over
# priority: story
# once
There's a duck here with seven ducklings, and she's got my boat in the line.
She's counted them. She's pleased. She was expecting fewer.
{companion == "pip":
  Pip: It's got a family! I knew it'd get on!
- else:
  Maud: It's the only one that's keeping still. It'll be the favourite by tonight.
}
* [Explain that it's a boat.]
  She won't hear a word against him. He's just quiet.
* [Let it go down to the water with them.]
  It's the best swimmer of the lot. She's making the others watch.
- She's brought it back, and left it with me. I think I'm the school.
-> DONE

=== duck_later ===
# on: meeting
# when: visitor = duck, meeting = later
# speaker: Woodcutter
# title: Leaving home
# priority: story
# once
The ducklings have got their proper feathers. They're running up and down, flapping.
One's up. They're all up, all seven, over the trees.
She's still here. She's looking at the boat.
* [Throw it, a little way.]
  It went ten feet, and landed in the ferns. She's beside herself. She always knew he had it in him.
* [Tell her one ought to stay at home.]
  She's tucked a bit of moss round it, and gone after the rest.
-
{companion == "pip":
  Pip: I can't fly either. I'll keep an eye on him.
- else:
  Maud: There's one in every family. They generally end up running the shop.
}
-> DONE

=== duck_again ===
# on: visitor.met
# when: visitor = duck, meeting = again
# speaker: Woodcutter
She's come to see how he's getting on.
-> DONE

=== surveyor_first ===
# on: meeting
# when: visitor = surveyor, meeting = first
# speaker: Woodcutter
# title: A fixed point
# priority: story
# once
Miss Orde: Is this stone permanent?
I put it there yesterday.
Miss Orde: It's the best I've been offered. Hold this end, please, and don't breathe on it.
Miss Orde: Forty feet. Now back. Forty-three. Which of you moved?
{companion == "pip":
  Pip: I might have. I was excited.
- else:
  Maud: It's the valley. It's built on a rake, and the far side's painted smaller.
}
* [Couldn't you call it forty-one and a half?]
  Miss Orde: I could call it Susan. It wouldn't be a measurement.
* [Does it matter?]
  Miss Orde: Somebody may want to put a railway through you. You'd like it to come out the other side.
- She's written "Forty, with reservations", and ruled it off.
-> DONE

=== surveyor_later ===
# on: meeting
# when: visitor = surveyor, meeting = later
# speaker: Woodcutter
# title: Sheet fifty-two
# priority: story
# once
Miss Orde: It's printed. I thought you should see it before you heard from somebody else.
It's a beautiful map. There's the pass, and the next valley, and the one before. They're touching.
We're not on it.
Miss Orde: It was the only way it would add up. I've put you in the fold.
* [I don't mind. It's quiet in the fold.]
  Miss Orde: It wears through first, you know. In ten years you'll be a small hole. People will put their finger on you.
* [Could you put the tree in, at least?]
  She's looked round, and made one dot with a hard pencil. She says if she's asked, it's a fly.
-
{companion == "pip":
  Pip: I've always wondered what was in the fold! It's us!
- else:
  Maud: Forty years, and we're still not in the programme.
}
-> DONE

=== surveyor_again ===
# on: visitor.met
# when: visitor = surveyor, meeting = again
# speaker: Woodcutter
Forty-two today. She's had to sit down.
-> DONE

=== nightingale_first ===
# on: meeting
# when: visitor = nightingale, meeting = first
# speaker: Woodcutter
# title: Not what I expected
# priority: story
# once
There's a small brown bird looking into the whistle. I thought it was a sparrow with a cold.
The wind's blown across it, and it's given one toot.
Oh. # wait: 2
Oh, that's not a sparrow.
{companion == "pip":
  Pip: How's it all coming out of there? Where does he keep it? # voice: whisper
- else:
  Maud: Don't move. Don't cough. I'll have anyone who coughs. # voice: whisper
}
* [Keep perfectly still.]
  It went on until I'd forgotten I had legs.
* [Blow the whistle back.]
  He listened right to the end. Then he did it again, the way I'd meant it.
- He's wiped his beak, and he's eating a grub.
-> DONE

=== nightingale_later ===
# on: meeting
# when: visitor = nightingale, meeting = later
# speaker: Woodcutter
# title: Out of voice
# priority: story
# once
The nightingale's opened his beak, and a noise came out like a gate.
That's all he's got. They stop, once the eggs hatch. He's been carrying caterpillars since four.
* [Play him his own tune.]
  I got about one note in five. He had his head on one side, like someone hearing of a place he used to live.
* [Help look for caterpillars.]
  I found three. He took them without a word, which is how he takes everything now.
-
{companion == "pip":
  Pip: I liked the gate one too. I'm going to tell him.
- else:
  Maud: Six weeks at the top of the bill, and then the pram. He doesn't look sorry.
}
-> DONE

=== nightingale_again ===
# on: visitor.met
# when: visitor = nightingale, meeting = again
# speaker: Woodcutter
He's croaked at me, in a friendly way.
-> DONE

=== mole_first ===
# on: meeting
# when: visitor = mole, meeting = first
# speaker: Woodcutter
# title: Foreign soil
# priority: story
# once
The table's got a heap under it, and there's a mole on top with his face in the peat.
He's taking long breaths. He's never been abroad before.
{companion == "pip":
  Pip: His hands are on sideways! He's all ready to swim, and it's ground!
- else:
  Maud: He'll be unbearable at home. "Of course, on the moor, they have it much blacker."
}
* [Describe the view from up there.]
  He waited politely until I got to the part about the drains.
* [Crumble some down his hole.]
  He's gone down after it. I can hear him moving it about, to see where it looks best.
- -> DONE

=== mole_later ===
# on: meeting
# when: visitor = mole, meeting = later
# speaker: Woodcutter
# title: Up
# priority: story
# once
The mole's come right out, and he's pointing his nose straight up, and paddling.
I think he wants to know what's on top of the top.
* [Lift him as high as I can.]
  He's felt about in all directions. Nothing. No roots, no stones, nothing to hold the roof up.
  He'd like to go down now.
* [Tell him it's just more of the same, but thinner.]
  He thought as much.
- He's gone in, and pulled the hill shut.
{companion == "pip":
  Pip: He's worried about us! He's left a worm!
- else:
  Maud: He thinks we're very brave, living in a hole with no sides.
}
-> DONE

=== mole_again ===
# on: visitor.met
# when: visitor = mole, meeting = again
# speaker: Woodcutter
There's a new heap, so he's had his holiday.
-> DONE

=== bride_first ===
# on: meeting
# when: visitor = bride, meeting = first
# speaker: Woodcutter
# title: The wrong shoes
# priority: story
# once
The bride: I'm not running away. I want that understood. I went out for some air, and it kept being further on.
How far have you come?
The bride: Is this still the same county? Oh, my heel. Is that a bandage? You angel.
{companion == "pip":
  Pip: You look like a cake! I mean it nicely! I've only seen one cake!
- else:
  Maud: That's eight yards of satin, and a good deal of it is hedge.
}
* [Is he horrible?]
  The bride: He's lovely. He's so lovely. He's got a drawer for string. I could see the whole thing, right to the end, with the drawer in it.
* [You needn't say anything.]
  The bride: Thank you. It's the drawer, you see. No, you're right, I needn't.
- The bride: If anyone comes in a grey hat, looking understanding, you haven't seen me.
-> DONE

=== bride_later ===
# on: meeting
# when: visitor = bride, meeting = later
# speaker: Woodcutter
# title: The grey hat
# priority: story
# once
The bride: It's the other heel now. He caught me up, you know. At the coast.
What did he say?
The bride: Nothing. He was too puffed. He'd run the whole way, and lost the hat, and he'd been sleeping in ricks.
The bride: He said it was the best fortnight he'd ever had, and could we not go back just yet.
* [So are you married?]
  The bride: We're going to, at the first church we don't feel like running past.
* [Where is he now?]
  The bride: About a mile behind. He's getting much better on hills.
- She's thrown the bouquet, and there's only me here.
{companion == "pip":
  Pip: You're next! What does it mean, next?
- else:
  Maud: Well caught. It isn't binding.
}
-> DONE

=== bride_again ===
# on: visitor.met
# when: visitor = bride, meeting = again
# speaker: Woodcutter
She waved, going by. He's only half a mile behind now.
-> DONE

=== woodpecker_first ===
# on: meeting
# when: visitor = woodpecker, meeting = first
# speaker: Woodcutter
# title: In the same line
# priority: story
# once
There's a green bird with a red cap, and he's hit my log thirty times while I said that.
{companion == "pip":
  Pip: He's a hatchet! He's a hatchet with wings on! Nobody told me that was allowed!
- else:
  Maud: No backswing at all. And he's his own handle. I don't know where to look.
}
* [Show him how I'd do it.]
  One stroke, two halves. He's looked at them, and laughed till he had to fly off a bit.
* [Ask if it doesn't give him a headache.]
  He didn't catch that. I don't think he catches much.
- He's had a look at {tree_name}, and I've had a word with him.
-> DONE

=== woodpecker_later ===
# on: meeting
# when: visitor = woodpecker, meeting = later
# speaker: Woodcutter
# title: Piece work
# priority: story
# once
The woodpecker's made a hole in the log. It's perfectly round, and he's standing by it.
I think it's a sample.
* [Order a dozen.]
  He's done them in a row. I don't know what I've got, but it's very well made.
* [Say I do my own holes.]
  He's looked at the one in my elbow, and he has to admit it.
-
{companion == "pip":
  Pip: I tried it his way while you were out. I only did one, and I'm still in it a bit.
- else:
  Maud: Ask him who does his edge. No, don't. I couldn't bear it if it's nobody.
}
-> DONE

=== woodpecker_again ===
# on: visitor.met
# when: visitor = woodpecker, meeting = again
# speaker: Woodcutter
He's laughing at the woodpile.
-> DONE

=== heron_first ===
# on: meeting
# when: visitor = heron, meeting = first
# speaker: Woodcutter
# title: Standing
# priority: story
# once
There's a heron by the table. The trout's right there, and he's waiting for it to come closer.
{companion == "pip":
  Pip: Is he on? Is he switched on? He hasn't done anything since I started looking.
- else:
  Maud: Now that's a pause. Look at it. You could drive a cart through, and he'd still have the house.
}
* [Wait with him.]
  I've stood on one leg. He's glanced at it, and I've put the other one down.
* [Give the trout a push.]
  I never saw him move. He's just got a trout-shaped neck.
- He's unfolded, a piece at a time, and rowed away.
-> DONE

=== heron_later ===
# on: meeting
# when: visitor = heron, meeting = later
# speaker: Woodcutter
# title: A lesson
# priority: story
# once
The heron's left room beside him. I think I'm meant to stand there.
We're looking at a puddle. There's nothing in it. He knows there's nothing in it.
* [Keep looking.]
  There's the sky in it. There's a very small beetle, rowing. There's a bubble on a stalk, and it's been about to go for ages.
  There it goes.
* [Ask what we're waiting for.]
  He's sighed through his nose, and we've had to start again.
-
{companion == "pip":
  Pip: I did it too! Did you hear me not saying anything?
- else:
  Maud: That's the longest you've been still with your eyes open. I'd have paid for it.
}
-> DONE

=== heron_again ===
# on: visitor.met
# when: visitor = heron, meeting = again
# speaker: Woodcutter
We've had a stand together.
-> DONE
