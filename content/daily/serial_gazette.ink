// Tam starts a newspaper, in which every headline is a question.
// Later instalments have four clauses, so that they come before a new serial or a seasonal caller.
INCLUDE heartwood.ink

=== opening ===
# on: present
# when: days_visited >= 44, met.tam
# shows: notice
# title: A newspaper
# priority: story
# once
Tam has started a newspaper. It's called The Valley Enquirer, and it certainly does.
"IS THIS THE FIRST ISSUE?" And under Weather, "Did you see it?"
"LOG FALLS OFF OTHER LOG. Were you there? How did it make you feel?"
It's the only honest paper I ever read. There's a space on page two for a statement from a local figure.
* [Say that I saw a very large fish.]
  ~ remember("gazette_story", "fish")
  Keep your hands there while I estimate.
* [Say "No comment."]
  ~ remember("gazette_story", "no_comment")
  You innocent, that's the most interesting thing you could have said.
- -> DONE

=== two ===
# on: present
# when: days_since.opening >= 2, axe_near, form = human, not dead
# shows: notice
# title: The front page
# priority: story
# once
{recall("gazette_story") == "fish":
  "IS THERE A MONSTER IN THE LAKE? Was it as long as a woodcutter's arms? Did it have the woodcutter's arms?"
- else:
  "WHAT IS THE WOODCUTTER HIDING? Is it in the pack? Is it a pie? WHOSE PIE?"
}
There's an artist's impression, and I'm in the background looking shifty.
The circulation has doubled. Something ate the other copy.
And we're offered a column. "Could Maud answer readers' problems? Or could you, if she's too frightening?"
* [Let Maud do it.]
  ~ remember("gazette_column", "maud")
  I shall need a pen name. "A Well-Wisher." No, that's going too far. "An Axe."
* [I'll have a go.]
  ~ remember("gazette_column", "you")
  Good, and I'll stand behind you and breathe in sharply.
- -> DONE

=== three ===
# on: present
# when: days_since.two >= 2, axe_near, form = human, not dead
# shows: letter
# title: The problem page
# priority: story
# once
Only one reader has written in, and the handwriting is strangely like the editor's.
"Suppose somebody had a newspaper, and had used up everything that ever happened here by issue two?"
"Would it be wrong to push a log off a log? Yours, Worried, Aged Twelve?"
{recall("gazette_column") == "maud":
  Take this down. "Dear Worried, yes. Also, I saw you do the first one." And what shall I say to try instead?
- else:
  It's your column. I should only point out that I saw who pushed the first log.
}
* [Report the very small things.]
  ~ remember("gazette_advice", "small")
  Woodcutter: "Lie on your front anywhere for ten minutes. You will need extra pages."
* [Ask people what they remember.]
  ~ remember("gazette_advice", "remember")
  Woodcutter: "Old news is still news if nobody was told. Ask, and then wait longer than is comfortable."
- -> DONE

=== four ===
# on: present
# when: days_since.three >= 3, axe_near, form = human, not dead
# shows: book
# title: A bumper number
# priority: story
# once
Find somewhere to sit, it's sixteen pages and sewn.
{recall("gazette_advice") == "small":
  "DID YOU KNOW THAT ANTS STOP AND TOUCH EACH OTHER'S FACES? Every time? Even when they're busy?"
  "Has anyone else noticed that the moss has tiny lamp-posts in it? How long has this been going on?"
- else:
  "DID YOU KNOW THAT THE TINKER WANTED TO BE A DANCER? Did you know he still does the feet, sitting down?"
  "Why does everybody say they don't remember anything, and then go on until it's dark?"
}
{recall("gazette_story") == "fish":
  There's a correction, too. "Was the monster a log? Is the editor sorry?"
- else:
  There's a correction, too. "Was there never any pie? Is the editor sorry? Would anyone like to make one?"
}
That child can write. I'd been so busy seeing to the buttons that I never noticed.
What's this at the foot? "Next issue, OUR BIGGEST STORY? Have we checked it enough?"
-> DONE

=== five ===
# on: present
# when: days_since.four >= 3, axe_near, form = human, not dead
# shows: notice
# title: The final edition
# priority: story
# once
One sheet. "Is this the last Enquirer? Has the editor run out of paper, and got interested in stilts?"
{recall("gazette_column") == "maud":
  "Do we thank our columnist, An Axe, who was only a bit frightening?"
- else:
  "Do we thank our columnist, the woodcutter, who took it seriously?"
}
And then the big story, right across the page. You read it. # wait: 1
Woodcutter: "IT IS NICER HERE SINCE THE WOODCUTTER CAME."
Look at the end of it.
Woodcutter: It's a full stop.
It's been rubbed out and put in again three times. I don't believe Tam has ever used one before. # mood: fond
~ change("trust.tam", 5)
And I can find no inaccuracy. # mood: fond
-> DONE

=== closing_one ===
# on: visit.closing
# when: days_since.opening = 0, not seen.two
# once
That's us put to bed, as they say in the papers. I dread to think what Tam will do with your statement.
-> DONE

=== closing_four ===
# on: visit.closing
# when: days_since.four = 0, not seen.five
# once
No more today. What can Tam's biggest story be? I've been everywhere you have, and I didn't see one.
-> DONE

=== afterwards ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, seen.opening, not seen.five
# shows: notice
# title: A special edition
# priority: story
# once
Tam's brought out one more Enquirer, with a blackberry border.
"DID YOU KNOW MAUD? Did she ever tell you to put a coat on? Did you put it on? Weren't you glad, later?"
"Will anyone who was counted by her please tell the editor, so that we can see how many it comes to?"
There's a list. It goes on over the page, and somebody's put down the owl. # wait: 1
Then at the bottom, "She got everybody home." With a full stop.
I've added my name.
-> DONE
