// Maud has a knitting pattern stuck in her head, and has forgotten what it makes.
INCLUDE heartwood.ink

=== opening ===
# on: present
# shows: knitting
# title: Wool and two sticks
# priority: story
# once
I had you pick that wool off the thorns for a reason. I've had something going round my head for years.
"Cast on thirty-six, knit two, purl two." It goes on for pages, and I can't think what it makes.
Woodcutter: I can't knit.
You couldn't chop. We'll want it dyed first, and there's a choice of two.
* [Blackberry.]
  ~ remember("knitting_colour", "purple")
  Purple, then, and so will you be to the elbow.
* [Onion skin.]
  ~ remember("knitting_colour", "yellow")
  A good loud yellow, the sort that can be found in the dark.
- In through the front, round the back, out through the window and off. That's one.
Only about four thousand to go. # mood: pleased
-> DONE

=== two ===
# on: present
# shows: knitting
# title: Three inches of something
# priority: story
# once
Hold it up. It's a tube, it's {recall("knitting_colour")}, and beyond that I wouldn't like to say.
Woodcutter: A coat for an eel?
I don't think I knew any well enough.
I used to do it in the corner during the long speeches, by feel. A row for a soliloquy, two for a death.
What's that hole, nine rows down?
* [Unpick it, and do it properly.]
  ~ remember("knitting_hole", "mended")
  All nine rows, without a murmur. I'd have thrown it at somebody.
* [Leave it. That's my bit.]
  ~ remember("knitting_hole", "left")
  Your signature. Very well, but tie it off or it'll run.
- Next it says "make one, knit one, make one". Now why should it want to get wider on only one side?
-> DONE

=== three ===
# on: present
# shows: knitting
# title: It has a branch
# priority: story
# once
Now the twelve stitches that you left on the thorn, round and round.
Woodcutter: It's growing a little spout.
A teapot cosy? I never had a teapot that... # wait: 2
Woodcutter: It's a thumb, Maud.
Yes.
Woodcutter: It's too small for me.
Yes, it would be. I had quite small hands. # mood: sad # wait: 2
That's enough for now, I think.
-> DONE

=== four ===
# on: present
# shows: knitting
# title: The last rows
# priority: story
# once
You've been carrying that about very tactfully. You can get it out.
I'd done the left one. I was wearing it, that night; it was bitter in the corner. I meant to do the right on the road.
Woodcutter: We don't have to finish.
I have never left a thing on the needles in my life, and I don't see that this counts as an excuse.
Stop short of the fingertips. I had them open, for turning pages.
* [What were they like, your hands?]
  ~ remember("knitting_asked", "hands")
  Inky. A burn here from a lamp, and a dent where the pencil went. They could find any knot in the dark.
* [Just knit, and let her count.]
  ~ remember("knitting_asked", "nothing")
  Thirty-four, thirty-five, thirty-six. You've a restful way of not asking things.
- Now cast off, loosely. Loosely. There. # wait: 1
It's stopped. It's been going round for forty years, and it's stopped.
-> DONE

=== five ===
# on: present
# shows: knitting
# title: One mitten
# priority: story
# once
Washed, pressed under a stone, and no use to a living soul. Let me see it again.
{recall("knitting_hole") == "left":
  I find I look for your hole first.
- else:
  Not a fault in it. I can see the nine rows you did twice, because they're the best.
}
Woodcutter: I had an idea. Hold still.
What are you doing? That's my haft. That's... it goes on, does it? With the thumb sticking out? # wait: 2
Woodcutter: It's just where I hold you.
So it is. # wait: 2
{recall("knitting_asked") == "hands":
  A bit to the left. That's where the pencil went. # mood: fond
- else:
  You needn't say anything now, either. # mood: fond
}
~ change("regard", 3)
We'll keep it for best; I can't be seen at work in {recall("knitting_colour")}. But leave it a minute. It's years since I shook hands.
-> DONE

=== closing_one ===
# on: visit.closing
# when: days_since.opening = 0, not seen.two
# once
Needles down, that's the day. Do a row when you think of it, and we'll see what it turns into.
-> DONE

=== closing_two ===
# on: visit.closing
# when: days_since.two = 0, not seen.three
# once
We've done enough. Wider on one side only... I shall get it, you know, it's on the tip of my edge.
-> DONE

=== closing_four ===
# on: visit.closing
# when: days_since.four = 0, not seen.five
# once
Off you go. It wants washing and pressing, and then we must think what one does with it.
-> DONE

=== afterwards ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, seen.opening, not seen.five
# shows: knitting
# title: The pattern, overleaf
# priority: story
# once
I got the knitting out, and there was a paper wound into the middle of the ball.
Maud's note: "It is a mitten. It was to have been mine. I have put the rest of the rows overleaf."
Maud's note: "You will see that I have changed the numbers. Undo it to the cuff, and do not argue."
I've been up most of the night. It's very {recall("knitting_colour")}. # wait: 1
It fits. She never measured me; she just knew what my hand was like.
Maud's note: "Now do the other. It is the same, backwards. Never stop at one."
So I've done the other.
~ give("WORK_GLOVES", 1)
-> DONE
