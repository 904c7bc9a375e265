// The Late Lord Pellow, a mystery in three scenes: found, cast, played and noticed.
INCLUDE heartwood.ink

=== found ===
# on: talk
# speaker: Odo
# when: memory.rep = pellow_find, form = human, not dead
# title: What the cheese came in
# priority: story
# once
Wrapping paper? I don't know what you've heard. It's a superior paper, and it happens to have remarks on it.
Woodcutter: This bit says, "Nobody is to leave this room."
That's the Cheddar. All right! It's "The Late Lord Pellow", and it was going to waste. I've had customers come back for more Stilton just to get the alibi.
{
- recall("ending") == "written":
  She told you, didn't she? Gone right over the pass, and she's still doing my stocktaking. # wait: 1
  Take it. No, put your purse away, I'm having a funny turn and I want to get it over.
- recall("ending") == "rewritten":
  You can have it, now I've got the lodger to keep things fresh. He breathes on the dairy, Mondays and Fridays.
- else:
  I shall want sixpence for it.
  Woodcutter: You come down to a penny.
  Do I? Do I put up a fight? Then let's have the penny and save my voice.
}
There's only the one thing. The last page, where it says who did it, went over the pass round half a pound of Wensleydale.
* [Don't you remember who it was?]
  I was front of house. I only ever heard the gasp, and it was a threepenny gasp, so it's nobody you'd expect.
* [Then I'll have to solve it.]
  On the night? In front of people? I could charge for that twice, once as drama and once as an accident.
- You'll need the Inspector's cape. The moths had ours, but the pattern's on the back of act one, under the rind.
~ give("SCRIPT_PELLOW", 1)
~ remember("rep", "pellow_dress")
~ remember("rep_day", day)
-> DONE

=== casting ===
# on: talk
# speaker: Tam
# when: memory.rep = pellow_dress, count.crafted.COSTUME_INSPECTOR >= 1, form = human, not dead
# title: Casting a murder
# priority: story
# once
Is that the cape? Does it swirl? Can you do it again, but as if you'd noticed something?
There's an Inspector, a Duchess and a Butler, and I've found the other two in the hamper. Did you know I know all three?
~ give("COSTUME_SPARE", 1)
~ give("COSTUME_ODDMENTS", 1)
{
- recall("ending") == "written": Could I be the Duchess, while the frock still fits? It mightn't by the first night.
- recall("ending") == "rewritten": Could I be the Duchess? She's sixty-eight, and it's the only way I'll get there.
- else: You already know who you'll cast, don't you? Could you leave the list lying about, so I can find out by being sneaky?
}
Now, a detective has to have a thing. What's your thing going to be?
* [I'm always eating a sandwich.]
  ~ remember("pellow_habit", "sandwich")
  The same one? For three scenes? Shall I keep it under a damp cloth?
* [I keep mentioning my mother.]
  ~ remember("pellow_habit", "mother")
  Is she cleverer than you? Oh, does she solve them, and you just bring them home?
* [I say "Aha" at the wrong times.]
  ~ remember("pellow_habit", "aha")
  How will we know they're wrong? Will there be a right one, at the end?
- One scene a day, then, and the third's the first night? And will you think hard about who gets what? People do remember.
~ remember("rep", "pellow_play")
~ remember("rep_day", day)
-> DONE

=== no_body ===
# on: stage
# play: lord_pellow
# act: 1
# scene: 1
# cast: Inspector=COSTUME_INSPECTOR, Duchess=COSTUME_SPARE, Butler=COSTUME_ODDMENTS
# when: memory.rep = pellow_play, dawns_since.rep_day >= 1, axe_near
# title: Nobody Is to Leave This Room
{
- recall("ending") == "written": Note: "Lord Pellow, scene one. Somebody will have to say 'go'. It need not be said well." # animation: curtain # set: parlour # shadow: clock # prop: tweeds, robes, tailcoat
- recall("ending") == "rewritten": Maud: Lord Pellow, scene one. Will the gentleman in row C kindly stop frosting the ices. Go. # animation: curtain # set: parlour # shadow: clock # prop: tweeds, robes, tailcoat
- else: Maud: Lord Pellow, scene one. The Inspector is the dim patch by the door. Go. # animation: curtain # set: parlour # shadow: clock # prop: tweeds, robes, tailcoat
}
Inspector: Nobody is to leave this room. I am Inspector Crake, and I have come about the late Lord Pellow.
Duchess: Already? I only began calling him that at ten past eight.
Inspector: The cook overheard you, madam, and ran for the police. Where is the body?
Butler: His lordship generally keeps it with him, sir.
{
- fact("playing.Duchess") == "tam": Duchess: And at my age? With my knees? Do you know what it is to be sixty-eight, young person?
- fact("playing.Duchess") == "odo": Duchess: I am prostrate. I am lying on forty guineas' worth of sofa, and I can't enjoy it.
- fact("playing.Duchess") == "maud": Duchess: Dinner was called for eight. I gave him the half, the quarter and the five.
- fact("playing.Duchess") == "wren": Duchess: I am beside myself. # wait: 1
- fact("playing.Duchess") == "mannequin": Inspector: You take it very calmly, madam. You have not blinked since I came in.
}
* [Examine his chair.]
  ~ remember("pellow_clue", "chair")
  Inspector: This chair has been sat in by nobody. Recently, and for some time.
  Duchess: How horrible! And I was next to it all through the fish.
* [Examine his soup.]
  ~ remember("pellow_clue", "soup")
  Inspector: Stone cold, and a skin on it. I should put the time of soup at eight o'clock.
  Butler: It was a clear soup, sir. It hadn't an enemy in the world.
* [Forget what comes next.]
  ~ remember("pellow_clue", "dried")
  Inspector: I shall now... I shall now...
  {
  - recall("ending") == "written": Note: "If you have dried, look slowly at each of them in turn. In a murder it passes for genius."
  - recall("ending") == "rewritten": Prompter: "Measure the carpet." Forgive me, I had it a moment ago; it is under some Stilton.
  - else: Woodcutter: "Measure the carpet." Thank you. Not at all.
  }
  Duchess: The Inspector knows something, Mulch. I never saw a face so blank.
- {
- recall("pellow_habit") == "sandwich": Inspector: You will excuse my sandwich. It is helping me with my enquiries.
- recall("pellow_habit") == "mother": Inspector: My mother always says, find the man who isn't there, and you've found who's missing.
- else: Inspector: Aha! No, I beg your pardon, that is a lampshade.
}
Inspector: Had he any enemies?
Duchess: Only people who had arranged to meet him.
Butler: He missed his own christening, sir. They went ahead with another baby.
* [Be gentle with the widow.]
  Inspector: Tell me in your own time, madam. When did you last see him?
  Duchess: On our wedding day. He came in as they were stacking the chairs, and he looked so nice that I forgave him.
* [Round on the butler.]
  Inspector: You! Where were you at the time of the crime, whenever that turns out to be?
  {fact("playing.Butler") == "mannequin":
    Inspector: Standing exactly there, eh? With that expression? It's a good story.
  - else:
    Butler: In the pantry, sir, not sharpening anything.
  }
- Inspector: No body, no weapon, and not a mark on him that anyone can find. We are dealing with a master. # sound: thunder
Duchess: Then he is really dead? Oh, Mulch. It worked.
Butler: I was about to say the same, your grace. # wait: 1
{
- recall("ending") == "written": Note: "Curtain, quickly, while they are still working that out. There. You have done one without me." # animation: curtain # sound: applause
- recall("ending") == "rewritten": Guest: Oh, but they have both... I beg your pardon. Is one allowed to notice? # animation: curtain # sound: applause
- else: Maud: Curtain. And next time let them finish the clue before you nod. # animation: curtain # sound: applause
}
~ remember("rep_day", day)
-> DONE

=== confessions ===
# on: stage
# play: lord_pellow
# act: 1
# scene: 2
# cast: Inspector=COSTUME_INSPECTOR, Duchess=COSTUME_SPARE, Butler=COSTUME_ODDMENTS
# when: memory.rep = pellow_play, dawns_since.rep_day >= 1, axe_near
# title: Too Many Confessions
{
- recall("ending") == "written": Note: "Scene two. The thunder sheet is behind the hamper. Shake it from the wrist, and not because you are upset." # animation: curtain # set: parlour # shadow: bottle # prop: tweeds, robes, tailcoat
- recall("ending") == "rewritten": Maud: Scene two, midnight. Our lodger is on weather, and has been told "a light chill". Go. # animation: curtain # set: parlour # shadow: bottle # prop: tweeds, robes, tailcoat
- else: Maud: Scene two, midnight. Eyes off the book, Inspector, it makes the suspects nervous. Go. # animation: curtain # set: parlour # shadow: bottle # prop: tweeds, robes, tailcoat
}
Inspector: I shall now question you with great cunning, until one of you lets something slip.
Duchess: I did it.
Butler: With respect, your grace, I did.
Inspector: I have prepared forty questions.
Duchess: I poisoned his eight o'clock sherry. I have poisoned it every evening for nineteen years, and every evening it has had to be poured on the fern.
Butler: I have been through a great many ferns, sir. For my own part, I balance the bust of his grandfather over the door.
{
- fact("playing.Butler") == "tam": Butler: Have you any idea how heavy a grandfather is? Up a ladder? Every night?
- fact("playing.Butler") == "odo": Butler: Carrara marble, sir, eleven pounds the head. I'd take nine, with the chip.
- fact("playing.Butler") == "maud": Butler: Set at five to, struck at half past, and never once a word of thanks.
- fact("playing.Butler") == "wren": Butler: It's a big bust. I've nothing to add.
- fact("playing.Butler") == "mannequin": Inspector: And he tells me this without a flicker. I've met gateposts with more remorse.
}
* [Ask them why.]
  ~ remember("pellow_method", "why")
  Duchess: I wanted, just once, to know where he was.
  Butler: Nineteen years of soufflés, sir. I have watched every one of them go down.
* [Refuse to believe either.]
  ~ remember("pellow_method", "doubt")
  Inspector: A confession is just what the real murderer would avoid. You are both cleared.
  Duchess: How dare you! I have the receipt!
* [Confess as well.]
  ~ remember("pellow_method", "joined")
  Inspector: It's no good, I can't bear to be left out. I did it. I was to meet him under the station clock, in May.
  Butler: Which May, sir?
  Inspector: I was a constable.
- {
- recall("ending") == "rewritten":
  Guest: Is this the place for the chill? I may have put in rather a lot. # animation: snow # prop: tweeds, robes, tailcoat, snow
  Duchess: It appears to be snowing in the drawing room, Mulch.
  Butler: I shall speak to it, your grace.
- recall("ending") == "book":
  Duchess: Inspector, you are mouthing my confession along with me.
  Inspector: I have been a long time in the force, madam. You've left out "and I'd do it again".
  Duchess: And I'd do it again!
- else:
  Butler: Hark, sir. Thunder. # wait: 2
  Butler: I said, hark. # wait: 1
  Note: "This is where you will all stand waiting for me to cue it. Go on, my dears. Anybody." # sound: thunder
}
Inspector: Wait. There's somebody on the gravel. # shadow: window
* [Put out the lights.]
  Inspector: Now nobody move. Whose hand is this?
  Duchess: It is nobody's, it is the fern's, and it's not at all well.
* [Hide behind the butler.]
  Inspector: I shall observe from here. Act naturally.
  Butler: I have never been asked to before, sir. I shouldn't know where to begin.
- {
- recall("pellow_habit") == "sandwich": Inspector: I am so frightened that I have eaten the paper.
- recall("pellow_habit") == "mother": Inspector: If anything happens to me, tell Mother. She'll have guessed, but she likes to be told.
- else: Inspector: Aha. That one was only nerves.
}
Duchess: I know that step. It stops to look at things. It is my husband, and he has come back from the grave!
Butler: Then we have until tomorrow, your grace. It's a long drive. # animation: curtain # sound: applause
~ remember("rep_day", day)
-> DONE

=== first_night ===
# on: stage
# play: lord_pellow
# act: 1
# scene: 3
# cast: Inspector=COSTUME_INSPECTOR, Duchess=COSTUME_SPARE, Butler=COSTUME_ODDMENTS
# when: memory.rep = pellow_play, dawns_since.rep_day >= 1, axe_near
# title: The Missing Page
{
- recall("ending") == "written": Note: "First night. There will be people from over the pass, now that they can get in. Count them for me. Then go." # animation: curtain # set: parlour # shadow: door # prop: tweeds, robes, tailcoat
- recall("ending") == "rewritten": Maud: First night. Eleven in, counting a badger, and row C has been in his seat since Tuesday. Go. # animation: curtain # set: parlour # shadow: door # prop: tweeds, robes, tailcoat
- else: Maud: First night, and only one of us knows how it ends, and that one has three to choose from. Go. # animation: curtain # set: parlour # shadow: door # prop: tweeds, robes, tailcoat
}
Inspector: You will be wondering why I have called you all together.
Duchess: We have not been allowed to leave the room.
Butler: His lordship has reached the porch, sir. He is reading the doormat.
Inspector: Then he's alive, which is a setback. But I was sent for to name a murderer, and I shall not go home without.
{
- recall("pellow_clue") == "chair": Inspector: It was the empty chair that told me. I sat in it for an hour, and I began to see his side.
- recall("pellow_clue") == "soup": Inspector: It was the soup that told me. I went back to it in the night, and it broke down.
- else: Inspector: You will recall that I went silent on the first evening. You thought I had forgotten my words.
}
{
- recall("ending") == "written": Note: "The script stops here. I do know who did it, and I have decided to take it with me."
- recall("ending") == "rewritten": Prompter: I have nothing further but a grease spot. Oh, this is delicious; who can it be?
- else: Woodcutter: Three columns, and my thumb in the middle. Nobody look at my thumb.
}
* [Accuse the Duchess.]
  ~ remember("pellow_culprit", "duchess")
  Inspector: You, madam. You've been putting the clocks forward, a minute a week, so as to have something to forgive.
  Duchess: It is the only thing I was ever good at! Then what is the right time?
  Inspector: Five to eight, last Thursday. The man is early.
* [Accuse the Butler.]
  ~ remember("pellow_culprit", "butler")
  Inspector: You, Mulch. Every night you go out with a shovel and add a yard to the drive.
  Butler: It began as a hobby, sir. It is eleven miles now, and passes through some lovely country.
  Duchess: And I thought the gates were getting smaller!
* [Accuse yourself.]
  ~ remember("pellow_culprit", "inspector")
  Inspector: Who has kept him out for three days? Who said that nobody was to leave the room, so that no one could answer the bell?
  Duchess: Inspector! You!
  Inspector: I never suspected me for a moment. I shall come quietly.
- {
- fact("playing.Duchess") == "tam": Duchess: Is this where I faint? Can I do it twice, in case anyone was looking at their programme?
- fact("playing.Duchess") == "odo": Duchess: I shall faint. Mulch, move the good vase.
- fact("playing.Duchess") == "maud": Duchess: I shall faint in three, two, one. Stand by, sofa.
- fact("playing.Duchess") == "wren": Duchess: I've fainted. Carry on.
- fact("playing.Duchess") == "mannequin": Butler: Her grace has fainted, sir. She does it standing up, it's the breeding.
}
Butler: The handle is turning. And the bust, sir, is still over the door. # sound: knock
* [Dive for the bust.]
  ~ remember("pellow_bust", "caught")
  Inspector: Got him! Good evening, my lord. This is your grandfather; he was just coming down.
  Duchess: Gerald! Your soup is cold, your sherry is deadly, and I have never been so glad to see anybody.
* [Trust him to be late.]
  ~ remember("pellow_bust", "fell")
  Inspector: Nobody stir. # sound: thunder # wait: 1
  Butler: A direct hit, sir, on the spot where his lordship would have been. He has gone back for his umbrella.
  Duchess: Dear Gerald. He will outlive us all, he'll never get round to anything else.
- {
- recall("pellow_habit") == "sandwich": Inspector: The case is closed. And so, at last, is the sandwich. Egg! I'd never have guessed. # animation: bow
- recall("pellow_habit") == "mother": Inspector: It is all just as Mother wrote it on my cuff. # animation: bow
- else: Inspector: I feel there is something one says, at a moment like this. No. It's gone. # animation: bow
}
Butler: Dinner is served, your grace. It has been for some years. # animation: curtain # sound: applause
~ remember("rep", "pellow_notes")
~ remember("rep_day", day)
-> DONE

=== notes ===
# on: talk
# when: memory.rep = pellow_notes, dawns_since.rep_day >= 1, memory.ending != written, form = human, not dead
# title: Notes on a murder
# priority: story
# once
Notes on Lord Pellow. The cape swirled when it should have, and twice when it shouldn't.
{
- recall("pellow_method") == "joined": Confessing in scene two is not in any edition, and I had to bite my own wedge to keep quiet.
- recall("pellow_method") == "doubt": Clearing both of them in scene two was the first sensible police work I've seen on a stage.
- else: You asked them why, and waited for the answer. Most Inspectors are looking at their next line.
}
And we have a notice, from the carrier's wife, who writes for the Pass Advertiser. # sound: page
-> advertiser ->
{recall("ending") == "rewritten":
  Guest: I suspected the fern. I am afraid that I always think the worst of a plant that dies when I look at it.
- else:
  Woodcutter: She's left out "luminous". She had it in, and then she couldn't remember seeing me.
}
* [Who really did it?]
  The vicar. He's only in the last page, it's a disgraceful play.
* [What's next?]
  Greedy. I like that in a company.
- You're the manager now. Find us a script or two, they're all over the valley. After that, we'll ask Wren what she keeps under the seat.
~ remember("rep", "ferry_rest")
~ remember("rep_day", day)
-> DONE

=== notes_left ===
# on: talk
# speaker: Note
# when: memory.rep = pellow_notes, dawns_since.rep_day >= 1, memory.ending = written, form = human, not dead
# title: Notes on a murder, in advance
# priority: story
# once
"Notes on Lord Pellow. You were too quiet in scene one and made up for it in scene three." # sound: page
{
- recall("pellow_bust") == "caught": "You will have dived for the bust. You never could let a thing drop. Put something on that elbow."
- else: "You will have let the bust fall. It is only plaster, and it has been three other people's grandfathers."
}
"The carrier's wife does the notices for the Pass Advertiser. Read it once, aloud, and then use it for something."
-> advertiser ->
* [I kept listening for you.]
  "If you were listening for me, that is called concentrating. Keep it up."
* [I enjoyed it. Is that all right?]
  "If you enjoyed it, and are wondering whether that is allowed: it was the object of the exercise."
- "It was the vicar, by the way. I find I cannot take it with me after all."
"You are the manager now. Find a script or two; I left them all over the valley. After that, ask Wren what she keeps under the seat. M."
~ remember("rep", "ferry_rest")
~ remember("rep_day", day)
-> DONE

=== advertiser ===
{
- recall("pellow_culprit") == "duchess": Woodcutter: "The Duchess did it, with the clocks. I went home and had a hard look at ours."
- recall("pellow_culprit") == "butler": Woodcutter: "The Butler did it, with a shovel. As one who delivers to that sort of house, my husband wept."
- else: Woodcutter: "The Inspector did it, and made the arrest single-handed, after a struggle."
}
Woodcutter: "Lord Pellow, who does not appear, was the best thing in it. The programme smelled of cheese."
->->
