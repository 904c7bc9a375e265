// Somebody is leaving pebbles, and Maud takes them for marks out of five.
INCLUDE heartwood.ink

=== opening ===
# on: present
# shows: stone
# title: Three pebbles
# priority: story
# once
Three pebbles in a row, just where we were last working. Did you put them there?
Woodcutter: No. It's only pebbles.
It's three out of five, {player}. We've been reviewed. # mood: cross
Woodcutter: It might be three out of three.
It never is. Not that I take any notice of these people. What do you suppose he didn't like?
* [My swing, probably.]
  ~ remember("critic_fault", "swing")
  I didn't like to say, but we'll have more follow-through.
* [It may be a bit samey.]
  ~ remember("critic_fault", "samey")
  Tree, tree, tree. Yes, I see that. We might open with a shrub.
- Three. # mood: cross
-> DONE

=== two ===
# on: present
# shows: stone
# title: The second notice
# priority: story
# once
Don't tell me. I don't want to know. How many?
Woodcutter: Two.
{recall("critic_fault") == "swing":
  Two, after all that follow-through? You went round twice and sat down.
- else:
  Two? With the shrub?
}
Woodcutter: And a bit of old root.
That's just a man showing off his vocabulary. # mood: cross
* [Write him a stiff letter.]
  ~ remember("critic_tactic", "letter")
  "Sir, I have been cutting timber since before you were thought of." Leave it under the root.
* [Leave him a little something.]
  ~ remember("critic_tactic", "bribe")
  Bribery is beneath us. Call it refreshments, and pick out the big berries.
- -> DONE

=== three ===
# on: present
# shows: cairn
# title: A rave
# priority: story
# once
Woodcutter: Maud, there's forty-one.
Forty-one out of five. # wait: 1
Well, one doesn't do it for that, of course. Is there anyone about? Could you carry me past them slowly?
{recall("critic_tactic") == "letter":
  It takes a big man to read a letter like mine and think again.
- else:
  You can tell that it's nothing to do with the berries.
}
I always said he had an eye. I thought the root was very fair, looking back.
Woodcutter: There's a lot of loose earth with them.
That's depth, {player}. # mood: pleased
-> DONE

=== four ===
# on: present
# shows: paw_prints
# title: The critic in person
# priority: story
# once
He's here. The ground's moving. Stand up straight, and let me do the talking. # voice: whisper
Woodcutter: It's a mole. # wait: 2
Woodcutter: He's shoving out a pebble. I think they're just in his way.
{recall("critic_tactic") == "letter":
  Woodcutter: He's got a bit of your letter on his head.
- else:
  Woodcutter: He's got berry all down his front.
}
He can't see, can he? He's been underground the whole time, facing the other way.
He could get work on a national paper.
* [You were good, though.]
  ~ remember("critic_comfort", "praise")
  Don't be kind, I shall chip.
* [Laugh.]
  ~ remember("critic_comfort", "laugh")
  Yes, all right. Forty-one. And I asked to be carried past them. # mood: pleased
- -> DONE

=== five ===
# on: present
# shows: stone
# title: Five pebbles
# priority: story
# once
Five, in a row. I'm not going to be caught twice, thank you; it's only his spoil.
Woodcutter: I expect so.
Although he's moved on to the far bank. And these have been washed.
They're all the same size, too, and white. Somebody must have been an hour in the stream, choosing. # wait: 1
Your cuffs are wet.
{recall("critic_comfort") == "laugh":
  Woodcutter: I felt bad about laughing.
- else:
  Woodcutter: I did say you were good.
}
It's an ignorant, partial notice, by somebody far too close to the production. # mood: fond
I want them kept, all five. # mood: fond
~ give("STONE", 5)
-> DONE

=== closing_one ===
# on: visit.closing
# when: days_since.opening = 0, not seen.two
# once
That will do for today. I shan't give those pebbles another thought, and we'll see what he says next time.
-> DONE

=== closing_three ===
# on: visit.closing
# when: days_since.three = 0, not seen.four
# once
A triumph, and now go home. I should so like to meet that critic; I feel we'd have a great deal in common.
-> DONE

=== afterwards ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, seen.opening, not seen.five
# shows: stone
# title: The last notice
# priority: story
# once
More pebbles. It's only a mole, clearing his passages; I've just watched him at it.
I turned round to tell her how many. # wait: 2
There was a note under the end one.
Maud's note: "I have decided not to mind what he thinks. I have been doing some reviewing of my own. Look behind you."
Five, in a row, on the log where I sit. She must have had the Prompter down on his knees.
~ give("STONE", 5)
-> DONE
