// Backstage at The Shed. The author's daughter writes, Mr Skerritt moves into the scenery, and other news.
INCLUDE heartwood.ink

=== daughter_objects ===
# on: production
# when: play = the_shed, step = meanwhile
# speaker: Woodcutter
# shows: letter
# title: Kindly stop
# once
Here's a letter, and the pen's gone through it twice.
"I hear that you are acting an exercise book from behind the smithy bellows."
"It was left there by my father, Jory, who cut wood. He died six years ago."
"He did not write plays. He did not write birthday cards."
"When I told him I was engaged he said 'Right', and went and tarred something."
"Kindly stop. Yours truly, Hester Noakes, Mrs."
{companion == "pip":
  Pip: We've been told off by post! From miles away!
  Pip: Oh. Look where the holes are. They're both in "father".
- else:
  Maud: She came for him with the cart. She called him a nuisance, and tucked in his knees.
  Maud: Six years. I had done the sum. One doesn't care to see it in ink. # mood: sad
}
Tam: Do we have to stop? Has she even read it?
She hasn't. It's a lot to find out about a man, once he can't be asked.
* [Lend her the exercise book.]
  ~ remember("the_shed_sent", "book")
  Tam: The only one? What if she puts it on the fire?
  Then it's hers to put. You'll have to say it all to me, slowly.
* [Copy out one page, and send that.]
  ~ remember("the_shed_sent", "page")
  Tam: Which page? The one where nothing happens, or one of the others?
  The one about the washing. I'll stop in the middle of a line.
- -> DONE

=== daughter_reads ===
# on: production
# when: play = the_shed, step = meanwhile, seen.daughter_objects
# speaker: Woodcutter
# shows: book
# title: Mrs Noakes has read it
# once
{recall("the_shed_sent") == "book":
  The author's daughter has sent the exercise book back. She's ironed it.
- else:
  The author's daughter got my page, and sent a stamp for the rest.
}
"I have read Father's play, and I consider it a liberty."
"I am obviously the Elder. I never told a soul that it was mostly washing."
"But he wrote this thirty years before he was ill. How did he know?"
"And I am an only child. Who is this person on the bus?"
{star == "wren":
  Wren: Can't know about the washing unless you've done it. Or been told, and not got over it.
- else:
  Odo: He never guessed that line. That's been paid for. I know second-hand when I handle it.
}
He'd have had a father of his own, of course. And he lived a long way out.
{companion == "pip":
  Pip: Fathers have fathers? How far back does it go?
- else:
  Maud: He went off once for two days, in a collar. I complained of being left in the damp.
}
* [Tell her I think that Jory's the one on the bus.]
  ~ remember("the_shed_told", "bus")
  I've put, "I think he got there late, and had a sister who didn't."
  It's a hard thing to post. I may be wrong about a dead man.
* [Ask her whether he ever had a mangle.]
  ~ remember("the_shed_told", "mangle")
  That's the whole letter. It looks a bit bare, so I've underlined "mangle".
  If she gets there, I'd like it to be on her own feet.
- She's put something on the back. "There are two Ls in 'trellis'. He knew that."
-> DONE

=== daughter_sends ===
# on: production
# when: play = the_shed, step = meanwhile, seen.daughter_reads
# speaker: Woodcutter
# shows: parcel
# title: Small, and heavy
# once
It's from Mrs Noakes, the author's daughter. There's more string than parcel.
It's iron, about like a walnut, with a wing on one side. It's worn quite bright.
{recall("the_shed_told") == "bus":
  "I thought your letter impertinent, and went to ask Aunt Win. She said, 'Well, of course.'"
- else:
  "What a stupid question. We never had a mangle. Then I thought, Grandad had."
}
"This was in his pocket for thirty years. It wore out a dozen trousers."
"I asked him once what it was. He said it was off something."
Tam: Is that it? The thing off the mangle? The real one?
So he did say no. And then he did say, "Give it here."
{companion == "pip":
  Pip: It's been in a play all this time, and it thought it was in a pocket!
- else:
  Maud: So that's what clinked. I put it down to his knees.
}
"You may have it for your play. I have no use for it whatever."
* [Use it on the stage.]
  ~ remember("the_shed_iron", "used")
  ~ review(1, "A small piece of iron was handed over, and we cannot say why it seemed to weigh so much.")
  Tam: Will they be able to tell, from the seats?
  No. But my thumb's gone straight to where his went.
* [Send it back. I know that line.]
  ~ remember("the_shed_iron", "returned")
  ~ review(1, "The Younger said ‘No’ like one who had lately had it said to them.")
  Tam: But she says she doesn't want it. Doesn't she? Oh. Is it the last page?
  It's the last page. Hold your finger on this knot.
- -> DONE

=== daughter_clears ===
# on: production
# when: play = the_shed, step = meanwhile, seen.daughter_sends
# speaker: Woodcutter
# shows: card
# title: Jory's own shed
# once
Mrs Noakes again. There's a cobweb stuck under the stamp.
{recall("the_shed_iron") == "used":
  "With that iron gone I had nothing to fidget with. So I have done Father's shed."
- else:
  "I told you I did not want that bit of iron. It was in my apron while I did Father's shed."
}
"I had not been in since the funeral. I took three sacks and a sandwich."
"I went straight to the top shelf, as in the play. It was paint."
"I was so angry that I kicked the bench, and a drawer came out."
"Birthday cards. Fifty-one. He had bought one every year."
"They all say 'Dear Hester', and then there is a dot, where he rested the pencil." # wait: 2
"I do not forgive him. It would have taken two minutes."
"I have put them up along the mantelpiece and the stairs."
{companion == "pip":
  Pip: Fifty-one dots! If you pushed them together it might be a word!
- else:
  Maud: He used to stop like that before a big tree. He always meant to go on. # mood: fond
}
* [Send her a ticket, on the aisle.]
  The aisle's so that she can walk out. She'll like to have the choice.
  I've put in the times of the bus. I've marked the connections.
* [Put her in the programme.]
  "The Shed, by Jory. Spelling corrected by his daughter."
  She'll write to complain. I find I'm looking forward to it.
- -> DONE

=== lodger_found ===
# on: production
# when: play = the_shed, step = meanwhile, made.shed
# speaker: Woodcutter
# shows: boot
# title: A man in the scenery
# once
I opened our shed at rehearsal, and a man said, "Shut that."
It was Mr Skerritt, who fishes. He's followed me here to go on about it.
Mr Skerritt: Three times that door's been opened. You don't get that in a proper shed.
It's scenery, Mr Skerritt. It's on a stage.
Mr Skerritt: I can't help where it's been put.
{fact("made.shed") == "inn":
  Mr Skerritt: It's got a pub sign and no people. I've looked for that all my life.
- else:
  Mr Skerritt: It's dry, it smells right, and there's no chair for a visitor.
}
Mr Skerritt: And who are those two that keep coming in and not saying anything?
That's the play. One of them's me.
Mr Skerritt: Well, it's the first I've come across that a man could sleep through.
{companion == "pip":
  Pip: We built a shed and it's grown its own old man! Like a shell!
- else:
  Maud: I've had mice in a set, and once a bailiff. One can put something down for mice.
}
* [He can stay, if he keeps behind the paint tins.]
  ~ remember("the_shed_lodger", "guest")
  Mr Skerritt: I shan't thank you. It only leads to chat.
  He's gone back. He had a cushion under his coat the whole time.
* [Charge him rent.]
  ~ remember("the_shed_lodger", "tenant")
  Mr Skerritt: One perch a week. And that makes me a tenant, so you'll knock.
  I've got to knock, now, to come into my own dead father's shed.
- -> DONE

=== lodger_mends ===
# on: production
# when: play = the_shed, step = meanwhile, made.shed, seen.lodger_found
# speaker: Woodcutter
# shows: paint_pot
# title: Everything works
# once
Tam: Have you seen? Mr Skerritt's been at the things in the shed!
What's he broken?
Tam: Nothing! He's mended them! Did you know that clock could go?
{recall("the_shed_lodger") == "tenant":
  Mr Skerritt: Tenant's improvements. I'll be taking it off the perch.
- else:
  Mr Skerritt: You put me behind the tins. I'd to look at that hinge all day.
}
It's all supposed to be no use to anyone. That's why it's sad.
Mr Skerritt: It's not sad, it's slack. What did he die of, this father? Rust?
Mr Skerritt: And that thing off the mangle. I've found a mangle that it fits.
{companion == "pip":
  Pip: He's cured the play! Now they can just have a nice day!
- else:
  Maud: At this rate he'll have the father up and about by the first night.
}
* [Ask him to put it all back wrong.]
  ~ remember("the_shed_repairs", "undone")
  Mr Skerritt: Wrong how? There's dropped wrong, and there's left-out-all-winter wrong.
  Meant-to-get-round-to-it wrong.
  Mr Skerritt: That's skilled work. That'll take me till Saturday.
* [Leave the clock going, and lose the mangle.]
  ~ remember("the_shed_repairs", "clock")
  Tam: But if it's going, who wound it? Isn't it an eight-day clock?
  It is. And the funeral was a week ago.
  Mr Skerritt: What are you both looking like that for? It's a good clock.
- -> DONE

=== lodger_leaves ===
# on: production
# when: play = the_shed, step = meanwhile, made.shed, seen.lodger_mends
# speaker: Woodcutter
# shows: flowers
# title: Flowers for Mr Skerritt
# once
Mr Skerritt: I'm giving up that shed of yours. Look what I've been handed.
They're nice. Who are they from?
Mr Skerritt: Ladies. From Cray. They were sat watching your rehearsal.
{recall("the_shed_repairs") == "clock":
  Mr Skerritt: I came out from the tins to wind the clock. That's all I did.
- else:
  Mr Skerritt: I came out from the tins to loosen a hinge. That's all I did.
}
And we went on talking about Dad, and looked straight through you.
Mr Skerritt: One of them says I was "the presence of absence". To my face.
Mr Skerritt: She says she's never seen a man so dead. She wants me for a pageant.
{companion == "pip":
  Pip: You were wonderful! The way you trod on the rake, and bore it!
- else:
  Maud: The worst of it is, she's right. I've known men study thirty years for that walk.
}
Mr Skerritt: Sixty-eight years I've kept out of the theatre. I was only sitting in it.
* [Beg him to do it on the night.]
  ~ review(1, "At one point a cough was heard behind the paint tins, and the whole house thought of its father.")
  Mr Skerritt: I will not. I may have left my maggots there, and I may come for them.
  About ten past eight would be a good time for maggots.
* [Swear that it'll never be mentioned.]
  Mr Skerritt: If this gets down to the lake, I'll know who. Those tench respect me.
  He's thrown the flowers in the nettles. He's kept the wire.
- {recall("the_shed_lodger") == "tenant":
  He says he's left the rent. I expect we'll find it when the lamps warm up.
- else:
  He's left his cushion. It's got his exact shape in it, scowling.
}
-> DONE

=== bad_bus ===
# on: production
# when: play = the_shed, step = meanwhile
# speaker: Woodcutter
# shows: ticket
# title: A complaint from the bus
# once
Mr Gedge: I act, on this occasion, for the County Omnibus Company.
Mr Gedge: It is understood that a character in your play says, "It's a bad bus."
It isn't really about the bus. It's about not visiting your father.
Mr Gedge: Then my clients feel that it should say so.
Mr Gedge: I have the figures. In the year in question it was late on only ninety days.
Mr Gedge: I have them by weekday. I have them also by driver, which is less exciting than it sounds.
{companion == "pip":
  Pip: Do the drivers! Oh. Oh, he's doing them.
- else:
  Maud: I've been sued by a duke and a brewery. I never hoped for a bus.
}
Mr Gedge: We propose, "It is a reasonable bus, given the hill."
* [Try it his way, with feeling.]
  "I would have come more." And then you say yours.
  Mr Gedge: It is a reasonable bus, given the hill. # wait: 2
  Mr Gedge: But then the fellow has no excuse at all. That's horrible. Put it back.
* [Ask how he got here today.]
  Mr Gedge: I walked from Cray. # wait: 1
  Doesn't the bus come on from Cray?
  Mr Gedge: I am not instructed to say what it did.
- Mr Gedge: I shall report that the matter has been gone into. When is the next one back?
Friday.
-> DONE

=== covering_father ===
# on: production
# when: play = the_shed, step = meanwhile
# speaker: Woodcutter
# shows: hats
# title: The biggest part
# once
Tam: Who's understudying the Father?
He isn't in it, Tam. He's died before it starts.
Tam: But he's on every page, isn't he? What if he can't not come on?
I've been round that twice, and I can't find the way in.
Tam: I've been practising. Shall I show you? You have to look at where I'm not.
Tam's gone behind me. There's a cap on the ground. # wait: 2
Tam: Was that all right? Or was it more like he'd popped out?
{companion == "pip":
  Pip: I missed you terribly! I started at about the second second!
- else:
  Maud: It's a shade busy. One can hear the child not breathing.
}
* [Give a note. He should be gone for longer.]
  Tam: Longer than dead? How would I do that?
  Start further off, and don't be so ready to come back.
  Tam's gone right out of sight. It's a good deal better. I don't like it at all.
  That'll do, Tam. Tam? That'll do.
* [Put it on the call sheet, officially.]
  ~ change("trust.tam", 3)
  "In the event of the Father's being present, his absence will be taken by Tam."
  Tam: But I'm on as the Neighbour. Who'll not be there while I am?
  We'll want a second understudy.
  Tam: I know heaps of people who aren't here. Shall I not ask them?
- -> DONE

=== condolences ===
# on: production
# when: play = the_shed, step = meanwhile
# speaker: Woodcutter
# shows: pie
# title: With deepest sympathy
# once
That's the fourth pie. This one's got a black ribbon round it.
I was trying out lines on the road, and the carrier came by.
He heard, "We buried Dad on Monday, and I never even brought a tie."
He took off his cap, and went at a canter to tell everyone.
I meant to explain at the first pie. But it was steak and kidney.
{hunger_pct <= 60:
  And I've had so little today that I do look bereaved.
- else:
  It's hard to look stricken when I'm this well fed.
}
Odo: There's a ham on its way from Sallow. I only mention it. Grief has never been so firm.
{companion == "pip":
  Pip: Is it lying if you only chew?
- else:
  Maud: You've now had more from that father than either child in the play.
}
* [Take this one back, and own up at every door.]
  I'll start with Mrs Oddie, whose dish it is. She's written on the crust.
  It says, "It gets easier. Mine was in March."
  Odo: Ah. That one's not really about you, is it?
  No. I'll own up, and then I'll ask if she's got two forks.
* [Own up after the ham.]
  ~ change("hunger", 20)
  Odo: Very sound. One doesn't interrupt people in the middle of being good.
  It's rabbit. I feel worse with every mouthful, and it's beautifully seasoned.
  Odo: There's talk of a bench, with his name on. What was his name?
  It doesn't say. Oh, no. I told the carrier it was Gerald.
- -> DONE

=== the_lids ===
# on: production
# when: play = the_shed, step = meanwhile
# speaker: Woodcutter
# shows: trunk
# title: Keep, burn, or ask the manager
# once
Odo: I want a ruling. That woman has been making heaps of my things.
Wren: Practice. For the play. Only did one trunk.
Odo: She has put my lids on "burn". Sixty-three lids!
Wren: No jars.
Odo: Not at present! And what about the half oar under her jetty? Is that waiting for half a boat?
Wren: That's different. That's mine.
{recall("odo_wren_wed"):
  Wren: Married him. Didn't marry the lids.
- else:
  Odo: All these years I've known her, and never once been tidied.
}
{companion == "pip":
  Pip: They're much louder than the play! Is this what it's got inside?
- else:
  Maud: They've had this row since the tour. It was a stuffed pike, then.
}
* [The lids stay.]
  ~ change("trust.odo", 3)
  Wren: Right. Hope they're a comfort.
  Odo: They aren't in the least. I can't bear the sight of them. But it's the principle.
  He's dragged the trunk off. It sounds like a knight falling downstairs.
* [He may keep ten.]
  ~ change("trust.wren", 3)
  Odo: Ten! Which? You might as well ask a man to choose among his... that one can go.
  Odo: And that. I never liked that one. Good heavens, there's a bottom to this trunk.
  Wren: There's a jar in it.
  He's tried all sixty-three. None fits, and it's thought to be my fault.
- -> DONE

=== an_hour_off ===
# on: production
# when: play = the_shed, step = meanwhile
# speaker: Woodcutter
# shows: basket
# title: A basket left behind
# once
This basket belongs to a woman who came to our last rehearsal. It's all sheets.
She can't get out at night, she said. It's her father.
She gets one hour off a week, and it's twenty minutes' walk.
She sat at the front with her coat done up, and we began.
When I looked again she was asleep.
{star == "wren":
  Wren: Did the whole scene under my breath. Never played to anyone so carefully.
- else:
  Odo: I took my boots off for the cross to the shelf. I have never wanted a laugh less.
}
She woke on the minute, with no clock. She said it was very true to life, and ran.
{companion == "pip":
  Pip: She missed all of it. I think it's the best it's ever gone.
- else:
  Maud: I held the cue for the ladder. It's the only time I've been glad of a snore.
}
* [Wash the sheets before they go back.]
  There's seven. That's only since Sunday.
  I'll leave them on her step. If I knock, she'll make tea.
  "Mostly washing," the play says. I never knew what they weigh wet.
* [Tell her that we need an audience every week.]
  I'll say it's a help to us. I'll say it has to be the seat with the cushion.
  Wren: Could fetch her by water. Saves ten minutes each way.
  That's twenty more minutes of play. We'll have to take it slower.
- -> DONE

=== longest_pause ===
# on: production
# when: play = the_shed, step = meanwhile
# speaker: Woodcutter
# shows: teapot
# title: The pausing match
# once
Odo: The script says "Pause" eighty times, but not how long. We're having a match.
Tam: First to speak is out, and we use the winner's pause. Have we started?
Tam's out.
Odo: And so are you, for saying so. Ha! Oh.
Wren's just looking at us. I don't think she knew there was a game.
Odo: Start again. The manager against the ferry, for the last cup in the pot.
{companion == "pip":
  Pip: I'll be umpire! I'll tell you all the time how quiet it is!
- else:
  Maud: I did years of this in a stump. Fix on something, and disapprove of it.
}
* [Hold out, whatever happens.]
  {last_beast == "goose":
    Tam: There's a noise coming up the manager's neck. Is that left over from the Goose? # wait: 2
  - else:
    Tam: There's an earwig going up the manager's sleeve. Should I have said? # wait: 2
  }
  Odo: Eleven minutes. The tea's stone cold. I've had time to regret most of my life.
  Wren: Ferry's due. # wait: 1
  I've won. I've won, and at that rate the play lasts fifteen hours.
* [Cheat. Hold up the pot, and raise my eyebrows.]
  Wren: Please. # wait: 1
  Odo: Four seconds! Beaten by manners!
  Wren: That's the length, though. Long enough to want something.
  Tam: So is a pause four seconds, or does there have to be a teapot?
- -> DONE

=== which_heap ===
# on: production
# when: play = the_shed, step = meanwhile
# speaker: Woodcutter
# shows: button
# title: What is in my pockets
# once
I've turned out my pockets, to see what I'd leave to be sorted.
One button, off nothing I own. A wedge. A stone that I must have liked.
{might == "mighty":
  Half a walnut that I cracked by sitting down.
- else:
  A walnut that I've not been able to get into.
}
They'd say, "What did this mean?" It means I never empty my pockets.
{companion == "pip":
  Pip: I did that with her pencil. I thought about it for a month.
  Pip: It's chewed at the wrong end, and I decided that was a message.
  What did it say?
  Pip: It kept changing. Mostly it said I was doing all right.
  Pip: Do you think it was just a pencil?
  * [I think it was just a pencil.]
    Pip: Oh. # wait: 2
    Pip: Then who's been saying I'm doing all right?
    I'd have a think about who else was there.
    -> DONE
  * [I think you read it properly.]
    Pip: Good. I'll read your button now, while you're here to check.
    Pip: It says, "I might meet the coat."
    That's right, as it happens. That's word for word.
    -> DONE
- else:
  Maud: And then they'd come to me. "Keep, burn, or ask."
  Maud: I'm half wood, so there's a case for all three.
  You'd tell them which.
  Maud: I might not feel like talking. I generally don't, for a year or two, afterwards.
  Maud: You had better write a label. I dislike being guessed at.
  * [Write "Keep".]
    Maud: No reason given?
    They'll find out the reason when you've got your breath back.
    Maud: Tie it with a reef knot. That's a granny. Do it again. # mood: fond
    -> DONE
  * [Write "Ask".]
    Maud: Ask whom? That's the whole point of that heap, there's no one to ask.
    Ask you. And then wait a year or two.
    Maud: Put "politely". There's room if you go round the hole.
    -> DONE
}
-> DONE

=== revive ===
# on: production
# when: play = the_shed, step = revive
# speaker: Woodcutter
# title: All to clear again
We're doing The Shed again. It's all got to go back on the shelves.
{star == "odo":
  Wren: Your turn for the Elder. Third shelf's where it gets you. Have something in your hands.
  Odo: I've watched you do it from the side. I can't be as good as that.
  Wren: No. Be as bad as you were at the time.
- else:
  Odo: The Elder's yours. One careful owner. It's a little damp about the cuffs.
  Wren: You stayed to the end, every night. Never have, myself.
  Odo: It's quite easy. They don't let you off the stage.
}
Tam: Is it the same father? Has he had to die again?
{companion == "pip":
  Pip: I know what's on the top shelf now, and it's made it worse! How does it do that?
- else:
  Maud: I have a list of where every object stood. I find I don't want to be asked for it.
}
* [Put everything back exactly where it was.]
  The jars have left rings. It's only a matter of finding whose is whose.
  Tam: So it's as if you'd never come? Isn't that a bit like the play?
* [Let the old Elder hide something for the new one to find.]
  {star == "odo":
    Wren: Done. Shan't say which tin. It's only a matinée ticket.
    Odo: Then I shall open every one of them as though it might go off.
  - else:
    Odo: It's in already. It's one nail, perfectly straight.
    Wren: Shouldn't have told me. Now I've got to not look for it.
  }
- -> DONE
