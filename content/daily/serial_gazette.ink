// Tam starts a newspaper, in which every headline is a question.
INCLUDE heartwood.ink

=== opening ===
# on: present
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

// The same story, for a game in which it begins after Maud has gone.

=== opening_pip ===
# on: present
# speaker: Pip
# when: companion = pip, here.pip
# shows: notice
# title: A newspaper
# priority: story
# once
Tam's made a newspaper! A whole one, with a fold! Read it out, I want to know what's been happening to us.
Woodcutter: "The Valley Enquirer. IS THIS THE FIRST ISSUE?"
Is it?
Woodcutter: It doesn't say. Under Weather it's got, "Did you see it?"
I did!
Woodcutter: "LOG FALLS OFF OTHER LOG. Did you know either of them? How are you bearing up?"
Shaken! I'd no idea until now! You think you live somewhere quiet.
Woodcutter: There's a space on page two, for a statement from a local figure.
That's you. You're the most local figure I know.
* [Say that I saw a very large fish.]
  ~ remember("gazette_story", "fish")
  How large? Wider. Go on, it's for the paper.
* [Say "No comment."]
  ~ remember("gazette_story", "no_comment")
  Ooh. What about? You can tell me, I'm not press.
- And it's all true, isn't it? It must be, or they wouldn't have ruled the lines.
-> DONE

=== two_pip ===
# on: present
# speaker: Pip
# when: seen.opening_pip, here.pip
# shows: notice
# title: The front page
# priority: story
# once
{recall("gazette_story") == "fish":
  Woodcutter: "WHAT IS IN THE LAKE? Is it a monster? Is it as long as a woodcutter's arms? Has it got the woodcutter's arms?"
  There's a monster in the lake! And it's got your arms! What are those, then?
- else:
  Woodcutter: "WHY WON'T THE WOODCUTTER COMMENT? Is it because of a mouthful? Is it pie? WHOSE PIE?"
  You've got a pie! All this time! And you let me go on thinking I knew you!
}
Woodcutter: Pip, you were there when I said it.
I know, but I hadn't seen it written down.
Woodcutter: They're only questions. It's got a curly thing on the end of every one.
I thought that was Tam's way of drawing a hook, to hang the news on. # wait: 1
So it mightn't be so. Just like that. And they're allowed.
Woodcutter: We're offered a column. "Could one of you answer readers' problems? Is either of you wise?"
* [Let Pip do it.]
  ~ remember("gazette_column", "pip")
  Me? But I've never had a problem. I'll be completely fresh!
* [I'll have a go.]
  ~ remember("gazette_column", "you")
  And I'll check it. I'm very suspicious now. I have been for a minute.
- Is that really a tree, over there? Who says?
-> DONE

=== three_pip ===
# on: present
# speaker: Pip
# when: seen.opening_pip, here.pip
# shows: letter
# title: The problem page
# priority: story
# once
We've had a problem! Only one, and it's in the same writing as the newspaper.
Woodcutter: "Suppose a person had a paper, and had used up everything that ever happened here by issue two?"
Woodcutter: "Would it be wrong to push a log off a log? Yours, Worried?"
That's a coincidence, because there was that other log. # wait: 2
Oh, no. {player}. It didn't fall.
Woodcutter: I don't think it did.
I felt things about that log.
{recall("gazette_column") == "pip":
  Take this down. "Dear Worried, yes it would, and the hatchet is disappointed." Then something to do instead. You pick.
- else:
  You'll have to be kind, because I'm not ready to. What should Worried do instead?
}
* [Report the very small things.]
  ~ remember("gazette_advice", "small")
  Woodcutter: "Dear Worried, get down on the ground and stay there till something happens. It will not be long."
  That's where I live! I could have told them. It never stops, down here.
* [Ask people what they remember.]
  ~ remember("gazette_advice", "remember")
  Woodcutter: "Old news is still news if nobody was told. Ask, and then wait."
  It's all news to me. I missed everything up to quite recently.
- And put that the log should be put back.
-> DONE

=== four_pip ===
# on: present
# speaker: Pip
# when: seen.opening_pip, here.pip
# shows: book
# title: A bumper number
# priority: story
# once
It's so fat it's been sewn! I'm going to doubt every word, so go slowly.
{recall("gazette_advice") == "small":
  Woodcutter: "DID YOU KNOW THAT ANTS STOP AND TOUCH EACH OTHER'S FACES? Even when they're busy?"
  That's true. I've seen it. One of them did me.
- else:
  Woodcutter: "IS THE TINKER A DANCER AT HEART? Have you seen what his feet do, under the cart?"
  That's true. I'm at foot height. I thought he had a wasp.
}
{recall("gazette_story") == "fish":
  Woodcutter: "Corrections. Was there no monster? Was the log pushed? Is the editor sorry?"
- else:
  Woodcutter: "Corrections. Was there never any pie? Was the log pushed? Is the editor sorry?"
}
Well, is the editor?
Woodcutter: The ink's run a bit, just there.
Oh. Then I'd like to write in. How do you tell a newspaper that it's all right?
* [Renew our subscription.]
  ~ remember("gazette_forgiven", "subscribed")
  For ever, please. And one for the log.
* [Go and say so.]
  ~ remember("gazette_forgiven", "said")
  With my face? That's much harder. Yes, all right. Carry me slowly.
- Woodcutter: There's a bit at the foot. "Next issue, OUR BIGGEST STORY? Have we checked it enough?"
They're checking them now! We've ruined the press!
-> DONE

=== five_pip ===
# on: present
# speaker: Pip
# when: seen.opening_pip, here.pip
# shows: notice
# title: The final edition
# priority: story
# once
It's only one sheet. Has the rest come off?
Woodcutter: "Is this the last Enquirer? Has the editor run out of paper?"
{recall("gazette_forgiven") == "subscribed":
  Woodcutter: "Will the two subscribers accept a conker? Will the log?"
- else:
  Woodcutter: "Was it decent of the hatchet to come round? Did it have to do it so loudly?"
}
{recall("gazette_column") == "pip":
  Woodcutter: "Do we thank our columnist, who was disappointed in us at just the right time?"
- else:
  Woodcutter: "Was our columnist, the woodcutter, kinder than we deserved?"
}
And the big one? It goes right across. I can see it from here, like a fence.
Woodcutter: "THE VALLEY IS BETTER WITH THE WOODCUTTER AND PIP IN IT." # wait: 1
Where's the hook?
Woodcutter: There isn't one. It's a full stop. It's been rubbed out and put in again three times.
Then it's a statement, and I shall have to look into it. I'm in it, so I shall have to be extra strict.
* [Take Tam's word for it.]
  No, I've learnt my lesson. I'll ask around.
* [Check it, then.]
  I'm checking. Hold still. # wait: 2
- ~ change("trust.tam", 5)
It's no good, I can't think of it any better. They can print that.
-> DONE
