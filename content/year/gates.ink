// A dull man counts the valley's gates. He once had an adventure, and cannot see why anyone should care.
INCLUDE heartwood.ink

=== arrives ===
# on: present
# speaker: Woodcutter
# shows: book
# title: A man with a tape
# priority: story
# once
There's a man in a mackintosh, measuring a gap between two bushes.
Mr Blount: Blount. County Gates. You'll be wondering why I've come by the top road.
I wasn't.
Mr Blount: Ordinarily I'd take the bottom road, as far as the pump. But they've had the pump up. So I thought, Norris, top road.
Mr Blount: Now, this is not a gate. But it's where one would be. We call that a nil return, and it's a different form.
Mr Blount: It's a buff form. It used to be more of a fawn.
{companion == "pip":
  Pip: What happened to the fawn ones?
  Mr Blount: I'm glad you asked that.
  Pip: So am I! # wait: 2
  Pip: It's wearing off. {player}, what's happening? It's never worn off before. # voice: whisper
- else:
  Maud: I have sat through a five-hour Danish tragedy with a broken stove, and I tell you to run. # voice: whisper
}
Mr Blount: I've been in Gates since just after the business with the balloon. Before that I was in Stiles.
What business with the balloon?
Mr Blount: Oh, that was only when I was carried off. Now, a stile, people think, is a kind of gate.
* [Say that you've got a bad leg, and must lie down.]
  ~ remember("gates_excuse", "leg")
  Mr Blount: Which leg? I'll make a note, and ask after it.
* [Say that you've left something on the boil.]
  ~ remember("gates_excuse", "pot")
  Mr Blount: What sort of thing? I'll make a note, and ask how it turned out.
- Mr Blount: I shall be here some weeks. You've a great many places where there isn't a gate.
He's written it down. He's ruled a line under it, with a little ruler that he keeps for that.
-> DONE

=== sandwiches ===
# on: present
# speaker: Woodcutter
# shows: basket
# title: Mr Blount's lunch
# priority: story
# once
Mr Blount: There you are. I looked for you behind that tree, but you'd just moved round it.
{recall("gates_excuse") == "leg":
  Mr Blount: How's the leg? I have it down as the left, but I see that you're limping on the right. I'll put "spreading".
- else:
  Mr Blount: How did it turn out, on the boil? I've been thinking about it a good deal. I've put "turnips", provisionally.
}
Mr Blount: I have paste on weekdays. I did try egg.
Mr Blount, about the balloon.
Mr Blount: It's funny you should say that, because it was paste that day. I remember offering one to the Archduchess.
What Archduchess?
Mr Blount: The one in the basket. She didn't care for it. Of course, she'd been up all night with the lion.
Mr Blount: Now, it's not the same paste. They changed the jar.
{companion == "pip":
  Pip: There was a LION, and he's doing the JAR. # voice: whisper
- else:
  Maud: There is a lion in that man, and he's going to tell us about the jar. # voice: whisper
}
* [Never mind the jar. What about the lion?]
  ~ remember("gates_lunch", "pressed")
  Mr Blount: I'm coming to that. But you won't follow it unless you understand about the jar. I'd better go back to the old lid.
  The sun's moved a good way.
* [Let him finish the jar. It can't be long.]
  ~ remember("gates_lunch", "waited")
  Mr Blount: ...and that's with the shoulder, which the old one didn't have. # wait: 2
  I've been asleep. A spider's joined me to the log.
- Mr Blount: And that's two o'clock, so I must get on. I have enjoyed this. People so often have to be somewhere.
-> DONE

=== plot ===
# on: present
# speaker: Woodcutter
# shows: notice
# title: A plan to draw him out
# priority: story
# once
Tam: Did you know that he's got a medal? He uses it to weigh down the forms? It says "For Saving the Fleet"!
Odo: I've offered him a shilling for the story. He gave me the history of the shilling.
Tam: And there's a tooth mark in his ruler? He says it's put the inches out?
We need to come at it sideways. He'll only talk about gates.
{companion == "pip":
  Pip: Then we have to get a gate into the balloon!
- else:
  Maud: Then one must make it a question about gates. It's how we used to get our contralto on to a train.
}
* [Ask what gates look like from above.]
  ~ remember("gates_plan", "above")
  Mr Blount, I suppose that nobody's ever seen a gate from the top?
  Mr Blount: I have. Eleven hundred of them, and then the sea. They look like a line.
  And then what?
  Mr Blount: Then there weren't any, so I read my book.
* [Ask for the worst gate that he ever met.]
  ~ remember("gates_plan", "worst")
  Mr Blount, what's the worst gate you ever saw?
  Mr Blount: The palace. It was hung on the wrong side. I said so at the time, though it was hard to be heard over the cannon.
  Why were there cannon?
  Mr Blount: I didn't ask. It wasn't my department.
- Odo: I could weep. It's like watching a man light his pipe with banknotes.
Mr Blount: Since you're all so keen, I could give a talk. With the slides.
Tam: Has it got the balloon in?
Mr Blount: It does come into it.
We've all said yes. I heard us.
-> DONE

=== talk ===
# on: present
# speaker: Woodcutter
# shows: lantern
# title: A talk, with slides
# priority: story
# once
He's hung up a sheet, and the whole company's come. The talk is called "Some Latches".
Mr Blount: This is a latch. # wait: 1
Mr Blount: This is the same latch, from the Sallow side.
That's the sixtieth. Odo's gone. He's sitting up with his eyes open, but he's gone.
{companion == "pip":
  Pip: I've found something good about every one so far. But I had to use "it's the sixtieth" for that one. # voice: whisper
- else:
  Maud: I've counted the threads in the sheet. I'm going to do it again, for the plot. # voice: whisper
}
Mr Blount: Now, this is an interesting one.
There it is! It's the balloon! It's on fire, over a city, and there's a lion at the ropes, and a lady with a sword!
And that's him, hanging underneath by one foot!
Mr Blount: If you look past all that, at the bottom left, you can just make out a Culver drop-latch.
Mr Blount: I'll take one question.
* [How did you get down?]
  ~ remember("gates_question", "down")
  Mr Blount: Gradually.
  Mr Blount: Next slide.
* [Tell us about the drop-latch.]
  ~ remember("gates_question", "latch")
  Tam: WHAT?
  Mr Blount: Well. # wait: 1
  Mr Blount: Do you know, I've shown that slide for thirty years, and you're the first who's ever asked.
  Mr Blount: It's in three parts.
- There were a hundred and twelve more.
Wren: Liked the fortieth.
-> DONE

=== report ===
# on: present
# speaker: Woodcutter
# shows: letter
# title: The county's report
# priority: story
# once
Mr Blount's gone, by the bottom road. They've put the pump back. He's left a copy of his report.
"Gates, none. Places where a gate might be, four thousand and six."
{recall("gates_excuse") == "leg": "The occupier is lame in alternate legs, and bears it well."|"The occupier has had something on the boil since my arrival. I have informed the fire brigade."}
{recall("gates_lunch") == "pressed": "Is inclined to rush a jar."|"Is the best listener I have met, and closes the eyes to concentrate."}
There's a sheet pinned on the back. "As there was some interest, I have written out the balloon in full."
{companion == "pip":
  Pip: Read it! No, wait, stand me up! Now read it!
- else:
  Maud: Slowly. I've earned this.
}
"I was inspecting a stile when my foot caught in a rope. There followed some delay. I was back at the office on the Monday." # wait: 2
{recall("gates_question") == "latch":
  "P.S. To you only, because of the latch. The lion's name was Gerald, and I think of him every day."
- else:
  "P.S. I said 'gradually'. On reflection, the last part was quite quick."
}
* [Write back, and beg for the rest.]
  ~ remember("gates_end", "begged")
  I've put, "Please tell me everything." # wait: 1
  I've just seen what I've done. It'll start with the jar.
* [Put up a gate, for him to find next time.]
  ~ remember("gates_end", "gate")
  Two sticks and a bit of string, between those bushes. It doesn't go anywhere.
  It'll mean a different form. He'll be so pleased.
- {companion == "pip":
  Pip: I've been looking at that gap he measured, and it is quite a good one. Oh, no. It's catching.
- else:
  Maud: {recall("gates_plan") == "above": Eleven hundred gates and the sea, and he read his book.|Cannon, and it wasn't his department.} I believe that's the only contented man I ever met.
}
-> DONE

=== afterwards ===
# on: callback
# speaker: Woodcutter
# when: days_since.report >= 18, form = human
# once
{recall("gates_end") == "begged":
  Mr Blount's sent the first forty pages. He's got as far as leaving the house.
- else:
  There's a little enamel number on our gate. He must have come all that way, and not liked to wake us.
}
{companion == "pip":
  Pip: I hope he never gets to the lion. I'd have nothing to look forward to.
- else:
  Maud: I find that I think about latches now. I shall never forgive him.
}
-> DONE
