// Queen Ingrith the Doomed, a tragedy in two scenes of verse, in which the player picks the rhymes.
INCLUDE heartwood.ink

=== found ===
# on: talk
# when: memory.rep = queen_find, dawns_since.rep_day >= 1, place = moor, memory.ending != written, form = human, not dead
# title: Under the thorn tree
# priority: story
# once
Under the thorn, on the side that gets the worst of the wind. She'd have thought the other side was cheating.
Woodcutter: A biscuit tin. "Queen Ingrith the Doomed." It's all in rhyme.
Constance died in it two hundred times, and never in less than a quarter of an hour.
{recall("ending") == "rewritten":
  Guest: The lady with the antlers? She stood here for forty years, looking at my door. I used to put the lamp out so that she could rest.
  She's agreed to let you have the part, provided you don't lie down until you have to.
- else:
  Woodcutter: She's gone off without it. It says here she's got a room over a bakery and hasn't died once.
  I'm glad of it. Don't tell me any more, I like getting letters.
}
Woodcutter: The damp's been at the edge. Half the lines have lost their last word.
* [We'll guess the rhymes.]
  In a tragedy? One wrong rhyme and somebody's left alive. Well, it'll keep you all awake.
* [Is it very sad?]
  People used to be helped out. Though it's a long play, and some of that was cramp.
- The robes we can dye, but you'll need the crown, and I last saw that going into Odo's wagon under a cloth.
~ give("SCRIPT_QUEEN", 1)
~ remember("rep", "queen_fetch")
~ remember("rep_day", day)
-> DONE

=== found_left ===
# on: talk
# speaker: Note
# when: memory.rep = queen_find, dawns_since.rep_day >= 1, place = moor, memory.ending = written, form = human, not dead
# title: A tin on the moor
# priority: story
# once
"Under the thorn, on the windy side. Do your coat up first." # sound: page
Woodcutter: A biscuit tin. "Queen Ingrith the Doomed." It's all in rhyme, and the damp's had the ends of the lines.
"This is the tragedy. I have put it third on purpose. It is about a woman who knows when she is going, and makes a great fuss."
"I thought that by now you might be ready to find that funny."
* [Nearly.]
  "If it is 'nearly', that will do. Most things open on 'nearly'."
* [You made no fuss at all.]
  "If you are thinking that I made no fuss, consider how many notes you have found so far."
- {fact("here.pip"):
  Pip: I can do rhymes! Hatchet, catch it! Hatchet, match it! It's mostly about me so far!
}
"You will need the crown. Odo has it, and will say that he has not. M."
~ give("SCRIPT_QUEEN", 1)
~ remember("rep", "queen_fetch")
~ remember("rep_day", day)
-> DONE

=== crown ===
# on: talk
# speaker: Odo
# when: memory.rep = queen_fetch, dawns_since.rep_day >= 1, form = human, not dead
# title: The crown jelly
# priority: story
# once
Crown? No. No call for them round here. Can I interest you in a jelly?
Woodcutter: It's got points on.
It's a regal jelly. It's my best line; people like to feel they're overthrowing something.
* [I'll give you a credit in the programme.]
  "Crown by Odo." In what size of type? Bigger than the author? He's dead, he won't feel it.
* [I'll eat the jelly, and then it's empty.]
  ~ change("hunger", 15)
  That's sharp practice, that is. I'm proud of you. Here's a spoon.
- {
- recall("ending") == "written": I found I'd a second grey hair, you know. I'm thinking of keeping the pair. Everything's worth more as a set.
- recall("ending") == "rewritten": It never set properly till the lodger came. Now I only have to mention him.
- else: You knew I'd give in, and you still let me do the bit about the jelly. That's custom, that is.
}
Rinse it before the death scene, or you'll have wasps.
~ give("TIN_CROWN", 1)
~ remember("rep", "queen_dress")
-> DONE

=== casting ===
# on: talk
# speaker: Tam
# when: memory.rep = queen_dress, count.crafted.COSTUME_QUEEN >= 1, form = human, not dead
# title: How to be doomed
# priority: story
# once
Are those the robes? Is it meant to come off on your hands?
There's the Queen, a Herald and her father's Ghost. Did you know the Ghost's sheet is the one off my bed? Can I have it back at nights?
{
- recall("ending") == "written": My voice went funny yesterday, in the middle of a word. Would that be good for a Ghost, or only for a Herald?
- recall("ending") == "rewritten": The lodger's asked what dying is. I said it's like going out, only you don't get a key. Was that all right?
- else: Is it hard, being doomed, when you've read it? Or is that what doomed is?
}
You have to have a fatal flaw, or it doesn't count. Which one do you want?
* [Pride.]
  ~ remember("queen_flaw", "pride")
  The usual? Can you do it with your nose, so they see it at the back?
* [I can't leave a thing alone.]
  ~ remember("queen_flaw", "fidget")
  Like a scab? Can a whole kingdom fall because of that? Should I stop?
* [I'm too polite.]
  ~ remember("queen_flaw", "manners")
  Oh, that's a bad one, isn't it? Isn't that how we got into all this?
- It's only two scenes, so we open on the second. Have you practised falling over?
~ remember("rep", "queen_play")
~ remember("rep_day", day)
-> DONE

=== the_doom ===
# on: stage
# play: queen_ingrith
# act: 1
# scene: 1
# cast: Queen=COSTUME_QUEEN, Herald=COSTUME_SPARE, Ghost=COSTUME_ODDMENTS
# when: memory.rep = queen_play, dawns_since.rep_day >= 1, axe_near
# title: The Doom Is Delivered
{
- recall("ending") == "written": Note: "Queen Ingrith, scene one. It is verse. Breathe at the commas, and do not bounce." # animation: curtain # set: castle # shadow: crown # prop: robes, tabard, sheet, caller
- recall("ending") == "rewritten": Maud: Queen Ingrith, scene one. Row C has brought a handkerchief, and it's already stiff. Go. # animation: curtain # set: castle # shadow: crown # prop: robes, tabard, sheet, caller
- else: Maud: Queen Ingrith, scene one. For once the gloom round the lead is an asset. Go. # animation: curtain # set: castle # shadow: crown # prop: robes, tabard, sheet, caller
}
Queen: Now is my kingdom quiet as a sheep. What news, good Herald? Give me cause to weep.
Herald: The harvest's in. The drains are running clear. It's been, I fear, another lovely year.
Queen: No plague? No plot? No cousin with a claim? My mother had three wars. I die of shame.
{
- fact("playing.Herald") == "tam": Herald: Would it be any help if I fell ill? Or shall I run and come back up the hill?
- fact("playing.Herald") == "odo": Herald: Bad news is extra, madam. I can do a flood for ninepence, or a shilling, two.
- fact("playing.Herald") == "maud": Herald: I've checked the list, and then I've checked the list. If there were woe, it would not have been missed.
- fact("playing.Herald") == "wren": Herald: No news. I looked. There wasn't any. So. That's half a couplet, and I'd like to go.
- fact("playing.Herald") == "mannequin": Queen: He stands there like a post. He does not speak, except to rhyme. He's been like that all week.
}
Ghost: Ingrith! I am your father, from the tomb! I can't stop long. I've brought you round your doom. # animation: enter # sound: thunder # shadow: moon # prop: robes, tabard, sheet
Queen: At last! Speak on! What horror lies in wait?
Ghost: On Thursday next you perish, by a...
* ["...gate."]
  ~ remember("queen_doom", "gate")
  Ghost: A gate, that's it. The small one, by the bins.
  Queen: So ends my house, and so the squeak begins.
* ["...plate."]
  ~ remember("queen_doom", "plate")
  Ghost: A plate, that's it. The one with the blue rim.
  Queen: My uncle gave us that. I'll start with him.
* ["...skate."]
  ~ remember("queen_doom", "skate")
  Ghost: A skate, that's it. The fish, or else the shoe.
  Queen: You might have asked.
  Ghost: There was a dreadful queue.
- {
- recall("queen_flaw") == "pride": Queen: I'd hoped for lions. Still, it shall be said no queen was ever more superbly dead.
- recall("queen_flaw") == "fidget": Queen: I must not go and touch it. That is plain. I'll only look. And then I'll look again.
- else: Queen: How kind of you to come, and in this weather. Do thank the Fates, when you're all next together.
}
{
- recall("ending") == "rewritten":
  Guest: Oh, madam, do not do it! Stay indoors!
  Maud: Row C will keep its feelings off the floors. Oh, blast, it's catching.
- recall("ending") == "book":
  Ghost: And now I must... I must... I've lost the thread.
  Woodcutter: "And now I must get back to being dead."
  Ghost: It's eerie, being prompted by the Queen. That's meant to be my job, to be unseen.
- else:
  Note: "By now you will be rhyming when you're off. It passes in a day, much like a cough."
}
Herald: Three days, my liege! What orders shall I give? How does your highness mean, till then, to live?
Queen: Go, tell my people, high and low and least, their Queen commands a universal...
* ["...feast."]
  ~ remember("queen_order", "feast")
  Herald: With jelly?
  Queen: Aye, with jelly. Spare no cost. Let them have seconds, seeing all is lost.
* ["...rest, at least."]
  ~ remember("queen_order", "rest")
  Herald: It doesn't scan.
  Queen: I'm dying. Let it go. Put everyone to bed, and tell them so.
* ["...hunt for yeast."]
  ~ remember("queen_order", "yeast")
  Herald: For yeast?
  Queen: It rhymed. A monarch can't retract. Go, scour the land, and look as if it's tact.
- Ghost: Till Thursday, then. Wear something warm. Adieu! # animation: exit
Queen: O, wretched me! At last, a thing to do! # animation: curtain # sound: applause
~ remember("rep_day", day)
-> DONE

=== thursday ===
# on: stage
# play: queen_ingrith
# act: 1
# scene: 2
# cast: Queen=COSTUME_QUEEN, Herald=COSTUME_SPARE, Ghost=COSTUME_ODDMENTS
# when: memory.rep = queen_play, dawns_since.rep_day >= 1, axe_near
# title: Thursday
{
- recall("ending") == "written": Note: "First night. I have had a mattress put behind the throne. Aim for it." # animation: curtain # set: castle # shadow: clock # prop: robes, tabard, sheet
- recall("ending") == "rewritten": Maud: First night. There's a moose at the back with her arms folded, so die properly. Go. # animation: curtain # set: castle # shadow: clock # prop: robes, tabard, sheet
- else: Maud: First night. You know how she ends and so does she, so you should get on. Go. # animation: curtain # set: castle # shadow: clock # prop: robes, tabard, sheet
}
Herald: It's Thursday, ma'am. It's five to twelve at night. You're looking, if I may say so, all right.
Queen: I've sat beside this {recall("queen_doom")} since break of day. It hasn't made a move in any way.
{
- recall("queen_order") == "feast": Herald: The people, full of jelly, line the street. They never knew you cared. They think you're sweet.
- recall("queen_order") == "rest": Herald: The people, having had three days in bed, have never liked you more. They wish it said.
- else: Herald: The yeast was found. The land has risen, ma'am. Not in revolt: in loaves. They've sent some jam.
}
Queen: Now they tell me! Now, when I must go, I find there's lots of them I'd like to know.
{
- fact("playing.Ghost") == "tam": Ghost: Are you not ready? Have you packed a comb? Is it all right if I show you round the tomb?
- fact("playing.Ghost") == "odo": Ghost: I've booked the hearse, it's standing in the drive. They charge the same if you are still alive.
- fact("playing.Ghost") == "maud": Ghost: This is your five, your majesty. Your five. I can't have people loitering alive.
- fact("playing.Ghost") == "wren": Ghost: It's time. It's not so bad. It's like the lake. You get across. It's mostly just the wake.
- fact("playing.Ghost") == "mannequin": Herald: Your father's here. He's wearing that fixed stare. I think it might be kind to fetch a chair.
}
Queen: Then take my dying words, and write them big. The thing I've learned is, life is like a...
* ["...twig."]
  ~ remember("queen_words", "twig")
  Queen: It forks, it buds, it pokes you in the eye, and birds have been there. Herald, do not cry.
* ["...pig."]
  ~ remember("queen_words", "pig")
  Queen: It's larger than you thought, and won't be led, and just when you've grown close, it's time for bed.
* ["...wig."]
  ~ remember("queen_words", "wig")
  Queen: It's hot, it slips, it's someone else's hair, and yet one feels the draught when it's not there.
- {
- recall("ending") == "rewritten": Guest: I did not know that it was like a {recall("queen_words")}. I have been so careless with people.
- recall("ending") == "book": Woodcutter: Both endings are on this page. They're the same length. That seems wrong, somehow.
- else: Note: "Either way is a proper ending. I have had to think about this, and you may take it from me."
}
Ghost: The clock! It strikes! Come, daughter, shut your eyes. The text is clear. It says, "Queen Ingrith..." # sound: bell
* ["...dies."]
  ~ remember("queen_end", "dies")
  {
  - recall("queen_flaw") == "pride": Queen: Stand back. No common {recall("queen_doom")} shall lay me low: I'll trip on it myself. Like this. And so.
  - recall("queen_flaw") == "fidget": Queen: It's crooked, look. I'll only set it straight. Oh. So that's how it's done, then, with a {recall("queen_doom")}.
  - else: Queen: The poor thing's tried all day, it seems unkind. I'll just fall over it. No, I don't mind.
  }
  Queen: I go. I fade. I'm going. I have gone. # shadow: wilted_flower # wait: 2
  Queen: One other thing. No, never mind. Go on.
  Herald: She's dead, and left us nothing but the sky, and lists of where things are. And so, goodbye.
* ["...buys some pies."]
  ~ remember("queen_end", "pies")
  Ghost: It can't say that.
  Queen: The damp has had the end. It might say anything. It does, my friend. # shadow: pudding
  Ghost: It's Friday! Now they'll say I got it wrong. Is one of those a pork? I can't stop long.
  Herald: So lived our Queen, still doomed, as are we all, but not just yet, and handy for the stall.
- Ghost: Go home, good people. Mind the step. Sleep tight.
Queen: And if you have a {recall("queen_doom")}, be kind. Good night. # animation: curtain # sound: applause
~ remember("rep", "queen_notes")
~ remember("rep_day", day)
-> DONE

=== notes ===
# on: talk
# when: memory.rep = queen_notes, dawns_since.rep_day >= 1, memory.ending != written, form = human, not dead
# title: Notes on a tragedy
# priority: story
# once
Notes on Queen Ingrith, and I'll thank you to stop me if I start to rhyme. I haven't got the time. Oh, for pity's sake. # mood: cross
{recall("queen_end") == "dies":
  You died in under a minute. Constance would call that popping out, but I saw a man take his hat off.
- else:
  Two hundred performances, and it never once occurred to Constance to buy a pie.
}
The Advertiser has been again. # sound: page
-> advertiser ->
{recall("ending") == "rewritten":
  Guest: I should like to see another. What comes after the tragedy?
  Nothing, dear, that's the whole trunk.
- else:
  Woodcutter: And now you say that's the last play in the trunk, and look at me.
  I can't look, I've no face, but the rest is correct.
}
Somebody will have to make one up. Somebody who can tell a tale, and has had some practice at endings.
* [I've never written a play.]
  Nor had anyone, the day before they did.
* [I've had an idea for a while.]
  I know, you've been chopping in dialogue.
- Let it stew for a play or two. Then get a hero from Tam, a villain from Odo and an ending from Wren. I'll do the commas. # mood: pleased
~ remember("rep", "own_rest")
~ remember("rep_day", day)
-> DONE

=== notes_left ===
# on: talk
# speaker: Note
# when: memory.rep = queen_notes, dawns_since.rep_day >= 1, memory.ending = written, form = human, not dead
# title: The bottom of the trunk
# priority: story
# once
"Notes on Queen Ingrith. There are two of these, and the Prompter was to leave whichever applied." # sound: page
{recall("queen_end") == "dies":
  "You let her go, and you did not hurry her. That is twice now. You have a gift for it, and I hope you never need it again."
- else:
  "You found a way to keep her. I thought you might like to, once. It is what the theatre is for."
}
-> advertiser ->
"That is the last play in the trunk, and so the last that I can give notes on. The next one you will have to make up."
* [I can't write a play.]
  "You told me a dozen stories with your boots off. It is the same, with more standing."
* [What should it be about?]
  "Do not ask me what it should be about. I should like there to be something I don't know."
- "Let it stew for a play or two. Then get a hero from Tam, a villain from Odo and an ending from Wren. It will do you good to have to call on people. M."
~ remember("rep", "own_rest")
~ remember("rep_day", day)
-> DONE

=== advertiser ===
Woodcutter: "We learn that life is like a {recall("queen_words")}. I have tried this on several people, and it holds."
{recall("queen_end") == "dies":
  Woodcutter: "The Queen's death was so affecting that I have had our own {recall("queen_doom")} put in the shed."
- else:
  Woodcutter: "The first tragedy I have attended at which the audience came out hungry."
}
->->
