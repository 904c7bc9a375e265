// Questions about how the player goes about things, and what Maud makes of the answers.
INCLUDE heartwood.ink

=== putting_off ===
# on: question
# when: days_visited >= 8
# once
What are you putting off? I shan't tell you to do it. I only collect them.
* [Answering somebody.]
  ~ note_down("you_putting_off", "message", "Was putting off answering somebody. Not to be nagged.")
  And the longer it's left, the better it has to be.
* [Cleaning or mending something.]
  ~ note_down("you_putting_off", "chore", "Was putting off a job about the place. Not to be nagged.")
  You've learnt to step round it by now, I expect, quite gracefully.
* [Starting something big.]
  ~ note_down("you_putting_off", "big", "Was putting off something big. Not to be nagged.")
  They're so perfect, before they're started.
* [Nothing. I'm all caught up.]
  ~ note_down("you_putting_off", "nothing", "Was, on one occasion, putting off nothing at all.")
  I've read about people like you.
* [Answering this.]
  A perfect specimen, and I'll leave it in the wild.
- -> DONE

=== putting_off_callback ===
# on: callback
# when: noted.you_putting_off >= 6
# once
{
- recall("you_putting_off") == "message":
  You were putting off answering somebody. I'm not asking; I have one of my own.
  It's to a woman who lent me a fish kettle, before you were thought of.
  So far I have "Dear Enid, You will be surprised".
- recall("you_putting_off") == "chore":
  To keep you company with that job you were putting off, I've put one off too.
  I was going to count the pine cones.
  It's wonderful how interesting everything else has become.
- recall("you_putting_off") == "big":
  That big thing you hadn't started. I asked how the oak went about it.
  It seems it lay in a ditch all winter, doing nothing whatever.
  I draw no moral. I was just surprised at an oak.
- recall("you_putting_off") == "nothing":
  "All caught up," you said, as if it were a thing that people are.
  Is there a noise? Does one just stand there, with the arms hanging down?
}
-> DONE

=== putting_off_again ===
# on: callback
# when: noted.you_putting_off >= 12, days_since.putting_off_callback >= 8
# once
{
- recall("you_putting_off") == "message":
  You once had somebody to answer, and I had Enid and her fish kettle.
  Well, I've finished mine. It says, "I still have it, and I often think of you."
  All those years, and it was ten words.
- recall("you_putting_off") == "chore":
  I've counted those pine cones that I was putting off, alongside your job.
  Four hundred and twelve, and it took six minutes.
  I rather miss having them hanging over me.
- recall("you_putting_off") == "big":
  I've kept a space in the notes beside that big thing of yours.
  It isn't waiting for anything. I've found that I like a page with some room on it.
- recall("you_putting_off") == "nothing":
  Ever since you said you were all caught up, I've been trying to get there myself.
  I did it on Tuesday, for a moment. Then I thought, I must make a note of this.
}
-> DONE

=== punctual ===
# on: question
# when: days_visited >= 7
# once
You're expected somewhere at three. When do you arrive?
* [Ten to, and wait about.]
  ~ note_down("you_punctual", "early", "Arrives early and waits about.")
  Reading a notice very thoroughly. I'd have been there since half past two, reading the other one.
* [At three.]
  ~ note_down("you_punctual", "exact", "Arrives on the dot. Method unknown.")
  On the dot? But where do you keep the spare time, in case?
* [At three, I'm just setting off.]
  ~ note_down("you_punctual", "late", "For three o'clock, call at half past two.")
  Thank you for your frankness. I shall simply lie to you about when things are.
* [When you see me.]
  Then I'll keep the doorway clear for your entrance.
- -> DONE

=== punctual_callback ===
# on: callback
# when: noted.you_punctual >= 4
# once
{
- recall("you_punctual") == "early":
  All those ten minutes you've spent being early. I've totted them up, and it's about a fortnight.
  A fortnight's holiday, taken outside doors!
  I hope you had nice weather.
- recall("you_punctual") == "exact":
  You're more punctual than the sun. I checked.
  It comes at a different time every single morning, and gets poems written about it.
- recall("you_punctual") == "late":
  You set off at the time you should be arriving, and I think I see why.
  You believe that the journey takes no time, because you know the way.
  It's the most hopeful thing I ever heard, and I haven't the heart to correct it.
}
-> DONE

=== lists ===
# on: question
# when: days_visited >= 7
# once
Do you make lists? Take your time. Nothing hangs on it but my opinion of you.
* [Yes, and I tick things off.]
  ~ note_down("you_lists", "ticks", "Makes lists and ticks them. One of us.")
  And put down things you've already done, for the tick? Oh, my dear colleague. # mood: pleased
* [I make them and never look again.]
  ~ note_down("you_lists", "loses", "Makes lists and releases them into the wild.")
  Well, the list has had the worry explained to it.
* [I keep it all in my head.]
  ~ note_down("you_lists", "head", "Keeps the list in the head, loose.")
  Loose? Rolling about in there with the songs?
* [I'd prefer to stay unlisted.]
  Very exclusive. I'll not press.
- -> DONE

=== lists_callback ===
# on: callback
# when: noted.you_lists >= 3
# once
{
- recall("you_lists") == "ticks":
  As you're a ticker, I've saved you one off my own list.
  "Find someone who understands about ticks." Go on, you do it.
  * [Tick.]
    Oh, that's a lovely action you have. # mood: pleased
    -> DONE
  * [Let's leave it on a bit longer.]
    And look forward to it. You really are one of us.
    -> DONE
- recall("you_lists") == "loses":
  Where do your lists go, after you've stopped looking at them?
  I think there's a valley somewhere, like this one, where they all blow about.
  "Eggs," they call to each other. "Eggs, stamps, that thing."
- recall("you_lists") == "head":
  I was severe with you for keeping your list in your head.
  I have since remembered where I keep mine. # wait: 1
  Mine is at least made of iron.
}
-> DONE

=== waking ===
# on: question
# when: days_visited >= 8
# once
Who gives you your call in the mornings?
* [An alarm. Once.]
  ~ note_down("you_waking", "alarm", "Gets up at the first bell.")
  At the first bell! I've known firemen who couldn't.
* [An alarm. Several times.]
  ~ note_down("you_waking", "snooze", "Gets up at the fourth or fifth bell, after talks.")
  The half, the quarter, the five and beginners. That's perfectly correct procedure.
* [A person, or an animal.]
  ~ note_down("you_waking", "someone", "Is woken by hand, or paw.")
  You don't often see it done by hand these days.
* [I just wake up.]
  ~ note_down("you_waking", "self", "Wakes unassisted.")
  With no cue at all? How do you know it's you that's wanted?
* [Let sleeping woodcutters lie.]
  I'll draw the blanket over the question.
- -> DONE

=== waking_callback ===
# on: callback
# when: noted.you_waking >= 5
# once
{
- recall("you_waking") == "alarm":
  Your alarm has one line a day, and you cut it off in the middle.
  Have you ever heard how it ends? It might go on to something rather lovely.
- recall("you_waking") == "snooze":
  I hear that your alarm can be sent away for nine minutes at a time.
  Why nine? I've gone into it from every side.
  I can only think that it asked for five and you asked for the morning, and that's where you settled.
- recall("you_waking") == "someone":
  Whoever wakes you gets a moment first, you know, when you're still asleep.
  I've had that job. One always waits a second longer than one needs to.
- recall("you_waking") == "self":
  You wake with no one calling you, so there must be somebody in there who stays up.
  Sitting by a small lamp all night, with one eye on the time.
  I should like to meet them. We'd have such a lot to talk about.
}
-> DONE

=== mislaid ===
# on: question
# when: days_visited >= 9
# once
What is it that you're always losing?
* [Keys, glasses, things I just had.]
  ~ note_down("you_mislaid", "keys", "Loses things that were there a second ago.")
  And you go round patting yourself, like someone putting out a small fire.
* [One of every pair.]
  ~ note_down("you_mislaid", "socks", "Loses one of every pair.")
  Never both. It's the cruelty of it.
* [Track of the time.]
  ~ note_down("you_mislaid", "time", "Loses track of the time.")
  It doesn't leave much of one.
* [What I came in for.]
  ~ note_down("you_mislaid", "thread", "Loses the reason for coming into the room.")
  So you stand there, and then take something else so as not to look silly.
* [I've mislaid my answer.]
  It'll turn up when we've stopped wanting it.
- -> DONE

=== mislaid_callback ===
# on: callback
# when: noted.you_mislaid >= 7
# once
{
- recall("you_mislaid") == "keys":
  I've a theory about those things you lose that you'd only just had.
  They're put down by the other hand, the one that wasn't at the meeting.
- recall("you_mislaid") == "socks":
  There's one glove on a thorn bush up the hill, and no one here has lost it.
  You're always missing one of a pair. I think this may be where they come out.
- recall("you_mislaid") == "time":
  I've found some of that time you lost track of.
  It was under a hedge, about twenty minutes of it, with the sun on it.
  I'm afraid I've used it.
- recall("you_mislaid") == "thread":
  You forget what you came in for, and I believe that it's the doorways that do it.
  They wipe you, like a mat.
  We've hardly a door in the valley, and look how you remember about trees.
}
-> DONE

=== mislaid_odo ===
# on: callback
# when: noted.you_mislaid >= 9, days_since.mislaid_callback >= 5, met.odo
# once
I've reported your losses to Odo, who runs the lost property.
{
- recall("you_mislaid") == "keys":
  He asked where you last had them, and charged me a farthing for the question.
- recall("you_mislaid") == "socks":
  He has a whole sack of odd ones, and will do you a near miss for a penny.
- recall("you_mislaid") == "time":
  He says time's handed in constantly, but nobody can ever prove it's theirs.
- recall("you_mislaid") == "thread":
  He went into the back of his stock to look for what you came in for.
  He was gone ten minutes, and came out with a colander and a puzzled expression.
}
-> DONE

=== instructions ===
# on: question
# when: days_visited >= 10
# once
A thing arrives in pieces, with instructions. Describe your next move.
* [Read them right through.]
  ~ note_down("you_instructions", "read", "Reads the instructions first. All of them.")
  Even "Congratulations on your purchase"? Somebody wrote that, and never dared to hope.
* [Start, and read them when it goes wrong.]
  ~ note_down("you_instructions", "dive", "Reads the instructions afterwards, to see what happened.")
  As one reads the papers, to find out about the disaster.
* [Find someone who likes that sort of thing.]
  ~ note_down("you_instructions", "fetch", "Finds someone who likes instructions, and holds things for them.")
  Casting is nine tenths of it.
* [Leave it in the box, with this question.]
  Where all the pieces are at least together.
- -> DONE

=== instructions_callback ===
# on: callback
# when: noted.you_instructions >= 6
# once
{
- recall("you_instructions") == "read":
  It's a pity that I came without instructions, when you'd have read them.
  I've begun some. "One, take by the blunt end. Two, it is normal for the axe to sigh."
- recall("you_instructions") == "dive":
  You build first and read later, so you must have some bits left over.
  What would they make, if you put them all together?
  Something small, I think, that holds everything else up.
- recall("you_instructions") == "fetch":
  You find someone who likes putting things together, and let them.
  And you came into a wood knowing nothing, and picked up the one axe that gives orders.
  I've been cast! I never felt a thing. # mood: alarmed
}
-> DONE

=== things ===
# on: question
# when: days_visited >= 11
# once
Do you talk to objects? Other objects, I mean.
* [I apologise when I bump into them.]
  ~ note_down("you_things", "sorry", "Apologises to furniture.")
  It gets about, you know, that sort of thing.
* [Only when they won't work.]
  ~ note_down("you_things", "cross", "Speaks to objects when they misbehave.")
  "Oh, come on." Yes, that's most of what we hear.
* [All the time.]
  ~ note_down("you_things", "chat", "Talks to all manner of objects. I am not jealous.")
  I see. No, it's good that you have other interests. # mood: cross
* [You're the only one.]
  ~ note_down("you_things", "only", "Talks to no object but me.")
  Well. I wasn't fishing. # mood: pleased
* [That's between me and the kettle.]
  I wouldn't dream of coming between you.
- -> DONE

=== things_callback ===
# on: callback
# when: noted.you_things >= 4
# once
{
- recall("you_things") == "sorry":
  I've canvassed the logs about your apologising to furniture.
  Several have relatives in that line, and they were very moved.
  One's cousin is a table, and has been kicked for thirty years without a word.
- recall("you_things") == "cross":
  On behalf of those objects you speak sharply to, I've prepared a statement.
  "We were doing our best, and it was not plugged in."
  I don't know what it means, but I'm told it covers most cases.
- recall("you_things") == "chat":
  These other objects you chat to. Has any of them ever answered?
  Only I said nothing for ages myself, at first, out of shyness.
  I'd go carefully in front of the teapot.
- recall("you_things") == "only":
  Being the only object you speak to, I feel I represent the rest.
  So, from all of us, thank you for the dusting, such as it is.
  And the thing at the back of the drawer would like you to know it's still there.
}
-> DONE

=== things_pip ===
# on: callback
# when: noted.you_things >= 8, days_since.things_callback >= 5, met.pip
# once
{
- recall("you_things") == "sorry":
  Pip has heard that you apologise to things you bump into.
  If you find it lying across your path a good deal, that's why.
- recall("you_things") == "cross":
  I told Pip that you speak to objects when they won't work, and it's been trying not to work.
  It can't find anything to leave off doing.
- recall("you_things") == "chat":
  Pip asks to be remembered to all the objects you talk to.
  It's never met them, but it says that the teapot sounds so brave.
- recall("you_things") == "only":
  You did say that I was the only object you talk to. And then there's the hatchet.
  I've put it down as weather, and the entry can stand. # mood: sly
}
-> DONE

=== handwriting ===
# on: question
# when: days_visited >= 12
# once
What's your handwriting like?
* [Rather nice, actually.]
  ~ note_down("you_handwriting", "neat", "Writes a fair hand.")
  Then you shall do the labels.
* [Even I can't read it.]
  ~ note_down("you_handwriting", "scrawl", "Writes in a cipher to which there is no key.")
  The only really safe way to keep a secret.
* [It starts well and goes downhill.]
  ~ note_down("you_handwriting", "downhill", "Handwriting starts well and tires.")
  Like most second acts.
* [I hardly ever use a pen.]
  ~ note_down("you_handwriting", "typed", "Writes by tapping, like a thrush with a snail.")
  You do it all by tapping? Like a thrush with a snail?
* [I'll leave that line blank.]
  Perfectly legible, too.
- -> DONE

=== handwriting_callback ===
# on: callback
# when: noted.you_handwriting >= 8
# once
{
- recall("you_handwriting") == "neat":
  I do my notes in my head, and lately I've been doing them in your nice handwriting.
  I hope you don't mind. Even "rust" looks like an invitation.
- recall("you_handwriting") == "scrawl":
  I found some writing under a bit of bark, all loops and wandering, and thought it must be yours.
  It turns out that it's done by a grub, eating.
  I'd got as far as "Dear Maud".
- recall("you_handwriting") == "downhill":
  Your handwriting starts well and then runs downhill, and so does the river.
  Very small and neat at the top, and by the bottom it's all over the meadow.
  But that's the end where it has something to say.
- recall("you_handwriting") == "typed":
  If you write by tapping, then what is the woodpecker working on?
  It's either a novel or a very long complaint.
  He does a line, and stops, and goes back and does the same line again, so I think a novel.
}
-> DONE
