// Treasury, in autumn: pay day, in apples, and a quarrel. The player's fines are read from what they have really done.
INCLUDE heartwood.ink

=== notice ===
# on: present
# speaker: Woodcutter
# shows: pay_table
# title: An empty pay packet
# priority: story
# once
It's a little brown envelope, with nothing in it.
{companion == "maud":
  Maud: That is a notice of Treasury. Other companies were paid weekly. We found once a year less upsetting.
- else:
  Pip: It's for Treasury! That's when everyone gets paid, and then doesn't speak for a bit!
}
I didn't know I was getting wages.
{companion == "maud":
  Maud: You are on the strength. There being no money, it's done in apples.
- else:
  Pip: It's in apples! There isn't any money, and anyway you can't bake it!
}
Who provides the apples?
{companion == "maud":
  Maud: The newest member. Five, from the orchard. At a pinch we have paid in berries, but it was remembered.
- else:
  Pip: The newest one! That's you, because I'm equipment. Five, from the orchard! Berries if you're desperate!
}
So I bring the apples, and then I'm given one.
{companion == "maud":
  Maud: Less deductions. You have grasped the whole of economics. What shall I put as your occupation?
- else:
  Pip: Yes! Isn't it generous? What shall we put that you are?
}
* [Woodcutter.]
  ~ remember("treasury_grade", "labour")
  {companion == "maud":
    Maud: Outdoor staff. It's the lowest grade, but you can't be fined for your diction.
  - else:
    Pip: That's just what I'd have guessed!
  }
* [Leading actor.]
  ~ remember("treasury_grade", "actor")
  {companion == "maud":
    Maud: It's the same apple, but you are allowed to complain about it.
  - else:
    Pip: Ooh! Will you still know me?
  }
- -> DONE

=== fines ===
# on: present
# speaker: Woodcutter
# when: met.odo
# shows: book
# title: The book of fines
# priority: story
# once
Odo: Ah. With Treasury coming, I like to give staff sight of their fines. It saves screaming on the day.
Odo: It's all reckoned in bites. Twenty bites, one apple. The last six are core.
{fact("count.work.finished.chop") > 0:
  Odo: Removing scenery, namely trees. I make it {words(fact("count.work.finished.chop"))}. You get the trade rate: one bite.
- else:
  Odo: Being a woodcutter and not cutting any wood. One bite.
}
{
- fact("count.died") > 0:
  Odo: Dying, without notice. One bite.
- fact("count.promise.broken") > 0:
  Odo: Promises, breakage of. One bite.
- else:
  Odo: Neither dying nor breaking a promise, and so making the rest of us look shabby. One bite.
}
{
- fact("count.form.changed.goose") > 0:
  Odo: Being a goose in company time. One bite.
- fact("count.form.changed") > 0:
  Odo: Appearing in fur without a fitting. One bite.
- else:
  Odo: Persistently remaining the same shape. One bite.
}
How do you know all this?
Odo: I have a spyglass and no hobbies. Now, there's one I can't place. A jar of jam, opened, and put back with the lid on crooked.
Odo: Small fingermarks. Low shelf. That's four bites, when I find the party. You wouldn't know anything?
* [It was me.]
  ~ remember("treasury_jam", "me")
  Odo: With those hands? You must have used the very tips.
  I was being dainty.
* [I couldn't say.]
  ~ remember("treasury_jam", "silent")
  Odo: No. Well, it'll go to the lowest member of staff, by height. That's only fair.
- Odo: Don't look so glum. I have never made a mistake in this book. It's what I have instead of being liked.
-> DONE

=== meeting ===
# on: present
# speaker: Woodcutter
# when: met.odo, met.wren, met.tam
# shows: card
# title: A meeting, behind the boat
# priority: story
# once
Wren: Meeting. Staff only. Tam, tell it.
Tam: I only looked at the book because it was open. Is seven and five fourteen?
It's twelve.
Tam: Then why have I been getting a core?
Wren: He carried wrong. Years back. Been bringing it forward ever since. Two bites a year, off a child.
He'd never do that on purpose.
Wren: No. Wish he had. He could stand being a crook.
Tam: I don't mind, do I? I quite like the core. Isn't it where the pips are?
Wren: You mind. I'm minding for you.
Wren: Wants saying. He'll take it from you, you can't add.
* [I'll bring it up at Treasury.]
  ~ remember("treasury_plan", "speak")
  Wren: Carried.
  Tam: Is that what he did wrong?
* [Let me think how to do it.]
  ~ remember("treasury_plan", "think")
  Wren: Think, then. I'll be looking at you.
- -> DONE

=== gathering ===
# on: present
# speaker: Woodcutter
# when: met.odo, met.wren, met.tam
# shows: pay_table
# title: Treasury
# priority: story
# once
{fact("thread_late") >= 2:
  Odo: Treasury is late this year, and I want it noted that for once it's the staff who kept the wages waiting. # set: treasury
}
Odo: Treasury is open! One at a time, hats off, no leaning on the table. Has the float arrived? # set: treasury # sound: bell
{
- fact("has.APPLE") >= 5:
  ~ give("APPLE", -5)
  ~ remember("treasury_float", "apples")
  Five apples. I've polished them on my front.
  Odo: Sound currency! Listen to the ring of that one.
- fact("has.APPLE") > 0:
  ~ give("APPLE", -1)
  ~ remember("treasury_float", "short")
  I couldn't get five. I've cut one into five, and stood the bits well apart.
  Odo: A devaluation. We'll call each of those an apple, and nobody's to look at a real one.
- fact("has.BERRY") >= 5:
  ~ give("BERRY", -5)
  ~ remember("treasury_float", "berries")
  I've only berries.
  Odo: Small change. Very well, each of those is an apple, and you'll take very little bites.
- else:
  ~ remember("treasury_float", "paper")
  I haven't brought anything.
  Odo: Then we go on to paper. Tam, draw five apples. Not that big, you'll cause inflation.
}
{first_nights > 0:
  Odo: First, the annual report. Takings, some. Outgoings, the same. It's been a year of consolidation.
- else:
  Odo: First, the annual report. Takings, nil. Outgoings, nil. It's been a year of consolidation.
}
Odo: Any questions from the floor? There never are.
* [What happens to all the bites you take off?]
  ~ remember("treasury_asked", "bites")
  Odo: They go into the Reserve.
  Where's the Reserve?
  Wren: He's wearing it.
* [Could we be paid twice a year?]
  ~ remember("treasury_asked", "twice")
  Odo: Certainly. Half an apple in the spring, and the same half in the autumn.
  Wouldn't it have gone brown?
  Odo: That's called interest.
- Odo: Report adopted. Wages.
Odo: Wren. One apple, less one bite for dumb insolence.
Wren: Mm.
Odo: Two bites. Self, one apple, no fines, as I was with me the whole time.
{companion == "maud":
  Maud: I waive mine, as usual, on grounds of having no mouth.
- else:
  Pip: I get the stalks! I've been promised all the stalks!
}
{recall("treasury_grade") == "actor":
  Odo: To {player}, leading actor. One apple, less trees, sundries and temperament.
- else:
  Odo: To {player}, outdoor staff. One apple, less trees, sundries and mud.
}
That leaves about as much as a maggot would.
Odo: The maggot has seniority.
{recall("treasury_jam") == "me":
  Odo: Less jam.
  Tam: But that was... why would you say that you... is that allowed? # voice: whisper
}
Odo: And Tam. Seven bites for questions and five for running, fourteen. Out of twenty, that leaves the core.
Tam: Thank you. Isn't it a nice long one?
{recall("treasury_plan") == "speak":
  Wren: Woodcutter's got something to bring up. Said so.
- else:
  Wren's looking at me. It's like being leaned on by a gate. # wait: 1
}
* [Odo, seven and five is twelve.]
  ~ remember("treasury_sum", "aloud")
  ~ change("trust.tam", 4)
  ~ change("trust.odo", -5)
  Odo: I think you'll find that it's... seven, eight... # wait: 2
  Odo: It's a trade fourteen.
  Wren: It's twelve.
  Odo: In front of everybody. With my hat off.
  Odo: The child is owed arrears. The child may have mine. I find that I'm not hungry.
* [Lean over, and put a thumb by the place.]
  ~ remember("treasury_sum", "thumb")
  ~ change("trust.odo", 4)
  ~ change("trust.wren", -3)
  Odo: No leaning on the... # wait: 2
  He's gone the colour of lard.
  Odo: I have an announcement. Owing to my brilliant management, there's a bonus for anyone called Tam.
  Tam: Is there? Aren't you good?
  Wren: So he's thanked for it.
* [Say nothing, and swap packets with Tam.]
  ~ remember("treasury_sum", "swapped")
  ~ change("trust.tam", 3)
  Tam: Why's mine got heavy? Why have you got a core?
  I like the pips.
  Wren: Very pretty. And next year?
- Odo: Four paid, out of five. That leaves the Odd Apple, which goes to the most deserving.
Odo: The newest member decides, so that the rest of us can stay friends.
Odo: I say nothing of my own claims. They're in this pamphlet.
Wren: Rowed four hundred miles. Ended up where I started. Worth an apple.
Tam: Does wanting it count as deserving it? Or does it count against?
{
- recall("ending") == "rewritten":
  The Guest's not putting in for it. He says that he only makes them go brown.
- recall("ending") == "book":
  I already know what each of them will say if they lose. It doesn't make it easier.
}
* [Wren.]
  ~ remember("treasury_odd", "wren")
  Wren: Right answer.
  Odo: It's always the quiet ones. They've nothing to do all day but look deserving.
* [Tam.]
  ~ remember("treasury_odd", "tam")
  Odo: Oh, give it to youth. Youth's never had anything, except all that youth.
  Wren: Four hundred miles.
* [Odo.]
  ~ remember("treasury_odd", "odo")
  Wren: Him? Today?
  Odo: I didn't even believe the pamphlet.
* [I'm having it myself.]
  ~ remember("treasury_odd", "self")
  Tam: Can you do that? Has it always been possible?
  Odo: All these years, and not one of us thought of it. I'm disgusted. I'm also a little moved.
- Odo: Sign for your packet. The deductions go on overleaf. Treasury is closed. # sound: bell
~ keep()
They've gone off in three different directions. # wait: 1
{companion == "maud":
  Maud: Nothing thrown. That's the best Treasury that we have had in years.
- else:
  Pip: Nobody's speaking! It's exactly like I was told!
}
-> DONE

=== small ===
# on: present
# speaker: Woodcutter
# when: not seen.gathering
# shows: pay_table
# title: Treasury
# priority: story
There's no treasurer, and no queue. # set: treasury
{companion == "maud":
  Maud: Then you must be both. Go round behind the table and look mean.
- else:
  Pip: You'll have to be both! Go behind the table and call yourself in!
}
"Next." That's me. "Name?" You know my name.
{fact("has.APPLE") > 0:
  "One apple." I brought that. "Then you'll know it's a good one."
- else:
  "There are no apples." Whose fault's that? "Yours."
}
{companion == "maud":
  Maud: Now the fines. Be thorough, you know what you did.
- else:
  Pip: Now you tell yourself off! It's called deductions!
}
* [Go easy on myself.]
  "Late once or twice. We'll say no more about it." That's decent of you.
  {companion == "maud":
    Maud: Corruption, on the first day.
  - else:
    Pip: What a nice treasurer! I hope we get that one again!
  }
* [Throw the book at myself.]
  I've run out of room, and gone on overleaf. I'd no idea that I'd noticed so much.
  {companion == "maud":
    Maud: Strike out the last six. Even I thought those were harsh.
  - else:
    Pip: Stop it! You leave {player} alone!
  }
- I've signed for the packet, and thanked myself. I got no answer.
~ keep()
-> DONE

=== after ===
# on: present
# speaker: Woodcutter
# when: seen.gathering
# shows: notice
# title: After the reckoning
# priority: story
# once
{
- recall("treasury_sum") == "aloud":
  There's a card on Odo's shutter. "Closed for counting."
  Odo: Go away. I'm doing every sum I ever did, again. I've got as far as when I was six.
  Have you found any more?
  Odo: No. That's what's so horrible. It looked exactly like the others.
- recall("treasury_sum") == "thumb":
  Wren: He's going about being thanked. Tam's made him a card.
  Tam got the two bites, though.
  Wren: Got a present. Was owed a debt. Not the same thing to eat.
  Odo: I can hear you, you know. I've been able to hear you since Treasury, even when you're not there.
- else:
  Odo: I've been looking at why you had a core. I thought, that's not like my arithmetic. And then I looked at my arithmetic.
  Odo: You knew. You all knew, and you went round me, like a hole in the road.
  We didn't want to upset you.
  Odo: Well, I've had to do it myself, and it's taken all night.
}
Odo: It comes to four whole apples, all told. Off a child. What does one do?
* [Tell Tam you were wrong. In those words.]
  ~ remember("treasury_end", "said")
  ~ change("trust.odo", 5)
  ~ change("trust.wren", 3)
  Odo: Tam! I was wr. I have been wr. There has been a wrongness, and I was near it. # wait: 1
  Odo: I was wrong.
  Tam: I know. Do you want to sit down? Does it hurt the first time?
* [Let Tam check the book from now on.]
  ~ remember("treasury_end", "auditor")
  ~ change("trust.odo", 5)
  ~ change("trust.tam", 3)
  Odo: Audited. By a person with a catapult.
  Tam: Do I get a pencil? What's this one, "Toffee, dropped"? Why is it every day?
  Odo: That one's correct. Turn over.
- -> DONE

=== later_notice ===
# on: present
# speaker: Woodcutter
# when: seen.gathering
# shows: pay_table
# title: Treasury is posted
# priority: story
Here's the little brown envelope. I'm still the newest, so that's five apples.
{companion == "maud":
  Maud: The staff are putting in a claim this year. You are to say what for.
- else:
  Pip: We're having a demand this year! What do we want? I've been told when we want it!
}
* [Twenty-one bites to the apple.]
  ~ remember("treasury_claim", "bites")
  It's the same apple, but it'll feel like progress.
* [The right to fine Odo.]
  ~ remember("treasury_claim", "fine")
  Wren's had a list ready for some time.
- -> DONE

=== later ===
# on: present
# speaker: Woodcutter
# when: seen.gathering
# shows: pay_table
# title: Treasury
# priority: story
Odo: Treasury is open. Why is nobody queueing? Why have you all sat down? # set: treasury
Wren: Strike.
Tam: What do we do now? Is it just this? Can I strike lying on my front?
{recall("treasury_claim") == "fine":
  We want to be able to fine you.
  Odo: For what? Wren, put that away. That's a roll of wallpaper.
- else:
  We want twenty-one bites to the apple.
  Odo: And where's the extra one to come from? Do you think that bites grow on trees?
}
Odo: Besides, you can't refuse to be paid. That's not a strike. That's a saving. # wait: 1
{recall("treasury_asked") == "bites":
  Odo: And I can live on the Reserve for weeks.
}
Wren: Hadn't thought of that.
{fact("has.APPLE") >= 5:
  ~ give("APPLE", -5)
  I've still got all five apples in my pack, though.
  Odo: The workers have seized the fruit.
- else:
  I haven't brought the apples, either.
  Odo: So I can't pay, and you won't be paid. It's the soundest we've ever been.
}
* [Hold out.]
  We've held out for eleven minutes. He's started to look lonely.
  Odo: Oh, have it, then. Only come and stand in a line. I do so like the line.
* [Settle, if he says what seven and five is.]
  Odo: That was a long time ago, and I was under a strain. # wait: 1
  Odo: Twelve. Vultures.
- {recall("treasury_odd") == "self":
  Tam: And can we hide the Odd Apple this time, before {player} deserves it?
- else:
  Tam: Can the Odd Apple go to a wasp this time, so that we can all stay friends?
}
{companion == "maud":
  Maud: Carried. Back to work, whatever that may be.
- else:
  Pip: We won! Or they did! I was cheering for both!
}
-> DONE

=== hello_maud ===
# on: visit.started
# when: thread.treasury = alive, seen.fines, not memory.festival_treasury, not birthday, not anniversary
# once
Walk in quietly. There's a glint from Odo's direction, and until Treasury everything is an offence.
-> DONE

=== hello_pip ===
# on: visit.started
# speaker: Pip
# when: companion = pip, here.pip, thread.treasury = alive, seen.fines, not memory.festival_treasury, not birthday, not anniversary
# once
I've been fined! Half a bite, for glee! I'm in the book, {player}, with a line to myself!
-> DONE

=== closing_maud ===
# on: visit.closing
# when: thread.treasury = alive, seen.meeting, not memory.festival_treasury
# once
Go along. There are three ways to tell a man that he can't add, and by Treasury you'll have to like one of them.
-> DONE

=== closing_pip ===
# on: visit.closing
# speaker: Pip
# when: companion = pip, here.pip, thread.treasury = alive, seen.meeting, not memory.festival_treasury
# once
Goodbye! I'm going to check seven and five before Treasury. I'll need to borrow some fir cones.
-> DONE

=== the_odd_apple ===
# on: callback
# speaker: Woodcutter
# when: days_since.gathering >= 55
# once
{
- recall("treasury_odd") == "wren":
  Odo's sent me a second edition of his pamphlet on the Odd Apple. There's a new chapter, on boats.
- recall("treasury_odd") == "self":
  They've started saying "doing a {player}", for when you take the last of anything. It's that Odd Apple.
- else:
  I said good morning to Wren, and she said, "Four hundred and twelve miles." It's that Odd Apple.
}
{companion == "maud":
  Maud: It was only ever invented to give them something to talk about in the winter.
- else:
  Pip: It's lasted much longer than the eating kind!
}
-> DONE

=== the_jam ===
# on: callback
# speaker: Woodcutter
# when: days_since.fines >= 110, memory.treasury_jam = me
# once
There was a jar of jam on my blanket, with the lid on crooked. The label says, "Four bites? Are we square?"
It's had about four bites taken out of it.
~ give("BERRY_JAM", 1)
-> DONE

=== function keep() ===
{not recall("festival_treasury"):
  ~ give("KEEPSAKE_TREASURY", 1)
}
~ remember("festival_treasury", true)
