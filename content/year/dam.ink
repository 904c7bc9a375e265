// A real beaver moves in, and the woodcutter works for her. What is left in the Beaver depends on the ending.
INCLUDE heartwood.ink

=== wet ===
# on: present
# speaker: Woodcutter
# shows: tracks
# title: Water, where there wasn't
# priority: story
# once
The path by the alders has gone. There's a long puddle there instead, with a duck on it, looking as if she'd always lived there.
And here's a stump that I didn't do. It's been sharpened like a pencil.
{companion == "pip":
  Pip: Was it you? In the night, with the teeth?
- else:
  Maud: I have to ask. Have you been out in the teeth?
}
It wasn't me. Look, there she is, in the brook. That's a real one.
She's smaller than I'd thought. She's got a notch out of her tail, and she hasn't so much as glanced at us.
{companion == "pip":
  Pip: So that's what it's a costume of! She's left out all the gestures!
- else:
  Maud: So that's the original. She does a great deal less with the eyebrows.
}
She's putting a dam across, all by herself. If it gets much higher it'll be in at the rabbits' front door.
* [Pull a few sticks out, to let the water by.]
  ~ remember("dam_began", "pulled")
  There. That's only fair to the rabbits. # wait: 1
  She's come and taken the stick out of my hand. She's put it back. She's waiting to see if I have any other ideas.
* [Hand her a stick.]
  ~ remember("dam_began", "offered")
  It's a nice one, with a fork. # wait: 1
  She's turned it over twice, and dropped it behind her. That seems to be the pile for sticks from me.
- She's slapped her tail. I think I've been told to come back with proper materials, or not at all.
I've never been interviewed so quickly.
-> DONE

=== timber ===
# on: present
# speaker: Woodcutter
# shows: parcel
# title: Taken on
# priority: story
# once
~ give("WOOD", -4)
I've brought her four good logs, and laid them on the bank with the best sides showing.
She's gone along them with her nose. She's bitten one, and she's thinking about it, like a man with a wine.
She's taken three. The fourth she's rolled back on to my foot.
{companion == "pip":
  Pip: Three out of four! Mine would have been nought!
- else:
  Maud: That's the one I told you was shaky. I like her.
}
Now she's looking from me to the water. I think I start at once. # wait: 1
It's over my boots. It's over my knees. I'm to hold this end, and not have opinions.
The rabbits have come out to watch. They've got their things in a heap by the door.
There's a low place on the far side. If the water went that way it would miss them. But I can't say so in Beaver.
* [Dig a little channel there, and let her find it.]
  ~ remember("dam_plan", "channel")
  I've done it with my heel, looking the other way.
  She's found it. She's gone all round it. She's widening it, and I can see that she thinks it was her idea.
* [Move the rabbits uphill instead.]
  ~ remember("dam_plan", "rabbits")
  Fourteen trips, with my hat. Some of them went back so as to have another ride.
  They've got a view now. They're being rather grand about it.
- She's knocked off, and gone under the bank without a word.
There's a peeled twig been left on my coat. It's either wages or litter.
-> DONE

=== night_work ===
# on: present
# speaker: Woodcutter
# shows: paw_prints
# title: In the teeth
# priority: story
# once
There's a part under the water that I can't do with hands. She keeps taking me to it, and sighing.
She's seen me looking at my own teeth in the pond. I think she's heard things.
{
- recall("ending") == "rewritten":
  Maud: Edwin's been hanging about behind your face, hoping to be asked. He's never met a professional, and he's brushed his tail.
- recall("ending") == "written":
  Pip: The Beaver's still on its hook, isn't it? There's no one in it now. You'd have to do all the knowing yourself.
- recall("ending") == "book":
  Maud: There's no Edwin in it now, remember. You'll have the teeth, and nobody to tell you what they're for.
- else:
  Maud: You could go as the Beaver. I don't recommend it, but I can see that it's that or breathe through a reed.
}
* [Go down as the Beaver.]
  ~ remember("dam_dive", "beaver")
  I'll tell you how it was, now that I've got my lips back.
  It's brown down there, and you can hear every leak, like someone calling you from another room.
  {recall("ending") == "rewritten":
    Edwin did a dovetail. He was so nervous. She looked at it for a long time, and then she put mud on it.
    And it was better with mud on. I felt him see that. He's never been so happy, or so insulted.
  - else:
    I tried to do it the way the Beaver does in the play, all square and finished. She pulled it out, and shoved it in anyhow.
    And anyhow held. It isn't meant to be finished. It's meant to be gone back to.
  }
* [Go down as yourself, and hold your breath.]
  ~ remember("dam_dive", "self")
  I'll tell you how it was, when I've got the pond out of my nose.
  It took me twenty goes. I couldn't see, so she took my sleeve in her teeth and put my hand on the place.
  It was a hole no bigger than a plum, with the whole brook leaning on it. I put a bit of mud in, and felt everything go quiet.
- Afterwards we sat on the top, and she combed her stomach.
She did a bit of my arm, too, by mistake. Then she saw what it was, and stopped.
-> DONE

=== spate ===
# on: present
# speaker: Woodcutter
# shows: stone
# title: The brook comes down
# priority: story
# once
~ give("STONE", -3)
There's been a storm in the hills, and the brook's coming down the colour of tea, with whole bushes in it. I've run here with the stones.
The dam's humming. You can feel it in your feet. She's out in the middle, with her shoulder against it.
She won't leave. Why won't she leave? It's only sticks. # wait: 1
There's something squeaking inside the bank.
{companion == "pip":
  Pip: There's more of her! There's small ones! That's what it's FOR! # mood: alarmed
- else:
  Maud: She has a family in there. If the pond goes, their door's open to every stoat in the county. Move, {player}. # mood: alarmed
}
It's going in two places, and I can only get to one.
* [The middle, where she is.]
  ~ remember("dam_spate", "middle")
  One. Two. The third's on my thumb. I'm sitting on it now, with my back to the water, and she's standing on my head. # sound: thunder
  There goes the far end, and all my three logs. But the middle's holding.
* [The far end, and trust her with the middle.]
  ~ remember("dam_spate", "end")
  One, two, three, and my boot. I can't see her. The water's right over where she was. # sound: thunder # wait: 2
  There's a nose. She's still got hold. She never even looked to see if I'd done mine.
- {recall("dam_plan") == "channel": And the little channel's taking the rest, away round the side. She'll be so pleased that she thought of it.|And there's the rabbits' old front door, a yard under. They're all along the top of the hill, saying that they never liked it.}
It's dropping. It's gone down a finger. # wait: 2
{recall("dam_dive") == "beaver": The bit that I did underneath has held. I'd know if it hadn't; I can still hear leaks.|The plum-sized place has held. I put my foot on it, to be sure.}
I'd thought that there might be a moment, now, between the two of us.
She's handed me a stick.
-> DONE

=== pond ===
# on: present
# speaker: Woodcutter
# shows: frog
# title: The new pond
# priority: story
# once
It's cleared, and it's a pond. It looks as if it had been here for ever. There's a heron, who's come about the frogs.
And she's brought them out. Three of them, like wet loaves. They're so full of air that they can't get under.
{companion == "pip":
  Pip: That one's trying to dive! His bottom won't go! Oh, I know just how he feels!
- else:
  Maud: Three. And the mother, four. I shan't put them on the call sheet, but I shall know.
}
She's taking them along the dam, and showing them things. That's good mud. That's a leak.
Now she's brought them to {recall("dam_spate") == "middle": the dent where I sat|the end with my boot in it}. They're all having a good look.
I think it's the example of what not to do.
{recall("dam_began") == "offered":
  But there's my forked stick, from the first day. It's right on top of the lodge. She must have gone and got it off the pile.
- else:
  And one of them's pulled a stick out, just as I did the first day. She's taken it off him, and looked round at me.
}
It ought to have a name, now that it's staying.
* [Notch Water, after her.]
  ~ remember("dam_name", "notch")
  She won't care at all. That's how you know that she deserves it.
* [The Long Way Round, after the path.]
  ~ remember("dam_name", "round")
  It puts ten minutes on every journey. I've been going that way on purpose.
- I've turned up for work, but there doesn't seem to be any. She's got the three of them carrying twigs.
I've been let go, haven't I?
{companion == "pip":
  Pip: You've been replaced by babies! But it took three!
- else:
  Maud: It's how all the best engagements end. Wring out your hat.
}
-> DONE

=== passing ===
# on: callback
# speaker: Woodcutter
# when: days_since.pond >= 14, form = human
# once
I came by {recall("dam_name") == "notch": Notch Water|the Long Way Round}. She's built on at the side, and the small ones can get under now.
She slapped her tail at me. Only once, and not very hard.
{companion == "pip":
  Pip: That's "hello"! Or "go away"! I think with her it's the same word!
- else:
  Maud: From her, that's a card at midwinter.
}
-> DONE

=== in_costume ===
# on: form.changed
# when: to = beaver, seen.pond, companion = maud
# once
Keep away from the new pond, in that. She knows your work.
-> DONE

=== in_costume_pip ===
# on: form.changed
# speaker: Pip
# when: to = beaver, seen.pond, companion = pip, here.pip
# once
You're doing it with less eyebrows! You've been studying the real one!
-> DONE
