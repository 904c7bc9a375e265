// Odo and Wren's courtship, after "written" or "book". Its six letters are in afterwards/letters_near.ink.
// A released game may have read those letters already. It joins after the last that it read, and `belated` is for one that read all six.
INCLUDE heartwood.ink

=== second_cup ===
# on: present
# speaker: Odo
# when: memory.ending = book
# shows: teapot
# title: A question of crockery
# priority: story
# once
A word, in your professional capacity. And shut that book, I don't want to be told what I'm getting at.
It's about the tea. She said, "Get two cups," and I got two cups.
Well, one of them's still down there. On her shelf. She's put a hook up for it.
Woodcutter: Do you want it back?
It's stock! It's on the books! I've been going down every day to see that it's all right.
And I've had to get spectacles, with this growing older, and I happened to have them on.
Has she always had that bit of hair that comes down? Sixty years I've known the woman. I'd have put her at a good plain tenpence.
Maud: And now?
I can't get a figure to stay still. # wait: 1
* [Leave the cup where it is.]
  ~ remember("odo_cup", "left")
  As a sort of branch. Yes. A branch would need visiting.
* [Take the saucer down as well.]
  ~ remember("odo_cup", "saucer")
  It's madness. It's how people lose whole services. I'll go after lunch.
- Maud: Don't look ahead, {player}. I want to have this one as it comes. # mood: pleased
-> DONE

=== supper ===
# on: present
# speaker: Odo
# shows: pie
# title: Supper for three
# priority: story
# once
{recall("wren_next") == "hint":She told me that she eats. Out of a clear sky! I thought about it for three days, and then I saw my opening.}
I've asked her to supper, and she said, "Mm," and I've had it looked at, and it's a yes.
You're coming too. You're to sit between us, and cough if I mention what anything cost.
She's here. She's done something to her oilskin. Good evening! Or whatever it is! Have a chair!
Wren: Got one.
This is a pie. It's a pie that I happened to have. You wouldn't think to look at it that it was one and...
Woodcutter: Ahem.
...only. My one and only pie. The candle's new. The cloth's from a bankrupt. The weather's been very reasonable.
Wren: Odo.
I've some remarks prepared on eels.
{companion == "pip":
  Pip: He's going ever so fast. Is there a bit where he comes down?
- else:
  Maud: He's gabbling. He'll be through the whole evening in four minutes. # voice: whisper
}
* [Keep coughing until he stops.]
  ~ remember("court_supper", "coughed")
  Woodcutter: Ahem. Ahem. Ahem.
  I haven't mentioned a... oh. You mean altogether. # wait: 3
  Wren: There. That's the bit I came for.
* [Remember an urgent tree, and leave them.]
  ~ remember("court_supper", "left")
  What tree? You can't! You're the cough!
  Wren: Let the woodcutter go. Tell me what the pie cost. You'll be ill otherwise.
  One and four. Oh, thank you. With the dish.
  Wren: Good pie.
- Woodcutter: I don't think they'll notice if we take the crust.
-> DONE

=== ledger ===
# on: present
# speaker: Wren
# shows: book
# title: A small red book
# priority: story
# once
He left this in the boat. Wasn't prying. It fell open, when I opened it.
Woodcutter: "The ferry, one hour, four shillings. Supper, {recall("court_supper") == "left":with dish|with silence}, eleven and six. She laughed, two pounds."
Every time. Every time we've met. Added up at the foot and carried over.
Thought I was being kept company. I was being run up.
Had a manager did that. Flowers, cabs. Then one day he showed me the total, and said what he'd take for it.
{companion == "pip":
  Pip: There's a bit of the top of the page turned down. Shall we...
- else:
  Maud: There's a corner turned down, at the head of the column. I should want to see under it.
}
I've read enough. Hundred and twelve pounds, I come to. # wait: 1
Was going to drop it in the middle. Tell me why not.
* [Drop it in. He should know better.]
  ~ remember("court_ledger", "drowned")
  Good. Wanted someone to say so. # wait: 1
  And his cup after it.
* [Give it back, and ask him what it is.]
  ~ remember("court_ledger", "asked")
  Ask. With words. # wait: 1
  Not yet. I'd say something I'd be good at.
  I'll keep it dry. That's as far as I go.
- If you see him, ferry's not running. It's running for everyone else.
-> DONE

=== ashore ===
# on: present
# speaker: Odo
# when: memory.court_ledger = drowned
# shows: tracks
# title: The long way round
# priority: story
# once
I've been walking round the lake. It's seven miles, and there's nothing on the other side that I want. I just keep arriving.
She dropped it in. She held it up first, so that I could see which book it was. Then the cup.
She said that you agreed with her.
Woodcutter: You'd put a price on her, Odo.
On her? It's the left-hand column! Doesn't anyone in this valley know how to read a ledger?
That isn't what she owes. It's what I do. # wait: 2
It's everything I've had and not paid for. I wasn't going to present it. I just liked to see how rich a debt could get.
{companion == "pip":
  Pip: Oh no. Oh, we've drowned a nice thing.
- else:
  Maud: It was under the corner. I might have spoken louder, and you might have been slower. # mood: sad
}
It's the only book I ever kept that I'd have liked to read again.
* [I'll tell her I was wrong.]
  ~ remember("court_amends", "told")
  You might mention the columns. Draw her a picture. Left is owing.
* [I'll fish it out, if it takes all week.]
  ~ remember("court_amends", "fished")
  It's thirty feet, and there's a pike. # wait: 1
  I'll lend you a rake. There's no charge. I haven't the heart.
-
-> DONE

=== owing ===
# on: present
# speaker: Wren
# shows: book
# title: The left-hand column
# priority: story
# once
{
- recall("court_amends") == "fished": You looked a fool, with that rake. Got it, though. Dried it a page at a time, and saw the top of the column.
- recall("court_amends") == "told": Got your picture. "Left is owing." Went down with a grapnel that night. Took till morning.
- else: Asked him. He turned up the corner. Says "Owed by me." It's what he thinks he's had for nothing.
}
Odo: It's perfectly standard bookkeeping.
Hundred and twelve pounds. For sitting in a boat with me.
Odo: It's a conservative figure.
I thought the worst of you. Straight off. Didn't even have to look for it.
Odo: You'd had a bad supplier. One gets wary. But I'd be obliged if next time you shouted first and sank things after.
Fair. # wait: 1
Don't like being owed, though. Can't row with it. What do we do?
* [Wren should keep a book too.]
  ~ remember("court_books", "two")
  What I've had off him. # wait: 1
  Need a bigger book than that.
  Odo: They might come out level. Oh, I should have to be held up.
* [Rule it off, and stop counting.]
  ~ remember("court_books", "none")
  Odo: Just let it happen? And not know how much?
  That's how the lake does it.
  Odo: I'll try. I may move my lips.
-
{companion == "pip":
  Pip: Are they mended? They're standing like it!
- else:
  Maud: Come away. This is where I'd bring the lights down. # mood: fond
}
Ferry's running.
-> DONE

=== cold_feet ===
# on: present
# speaker: Wren
# shows: candle
# title: Wren, not sleeping
# priority: story
# once
He had a cough. Three days. It's gone now. It was only a cough.
I stood outside that wagon every night, listening to it.
Forty years, nothing could happen to anyone. Hated it. Didn't know it was doing anything for me.
He's older than I am. Eats dripping. One of us is going to be left, and I've worked out which.
So I thought, stop now. While it's only a cup on a hook.
Woodcutter: Have you told him?
Told him I'd a lot on. # wait: 1
{companion == "pip":
  Pip: I only had Maud a little while. I wouldn't swap it for not having.
- else:
  Maud: I have been left by six woodcutters, one way and another. I notice that I keep taking them on.
}
You've had to let someone go up that pass. Don't be wise. Just say.
* [It's as bad as you think. It's still worth it.]
  ~ remember("court_fear", "worth")
  As bad as I think. # wait: 2
  Thank you. Everyone else would've said it mightn't be.
* [It's too late. You already stood outside.]
  ~ remember("court_fear", "late")
  I did, didn't I. In the wet. # wait: 2
  So I'd get the bad end anyway, and miss the middle.
- He's coming off dripping.
-> DONE

=== proposal ===
# on: present
# speaker: Odo
# shows: oar
# title: Holding the boat
# priority: story
# once
It's now. I had it down for next month, but I find it's now. Come to the jetty, I need you to hold the boat. # wait: 2
Wren: Why's the woodcutter here?
Ballast. Wren, I have a... that is, it has come to the attention of the firm...
{recall("odo_answer") == "close":
  Woodcutter: He's going down on one knee. It's taking a while. # voice: whisper
  One careful owner. Some wear. No reasonable offer refused, and it's today only, and also every other day.
- else:
  Woodcutter: He's put his hands in his pockets, so as not to count on them. # voice: whisper
  I had a speech, but it was all figures. With those taken out, it goes: I, you, and if.
}
Wren: That's not a question.
No. I've gone dry. I've never had to ask for anything that I couldn't go up on. # wait: 2
{companion == "pip":
  Pip: He's stuck! You could push him! Or is it the kind where you stay where you can be reached? # voice: whisper
- else:
  Maud: You have the line in front of you. It's up to you, prompter. # voice: whisper
}
* [Whisper, "Will you."]
  ~ remember("court_asked", "prompted")
  Will you! That's it! Will you marry me? Thank you. Not you. Her.
* [Hold the boat, and wait.]
  ~ remember("court_asked", "alone")
  Woodcutter: There's a duck going by. It's gone. # voice: whisper # wait: 3
  Will you marry me, Wren?
- Wren: I'll be left, you know. I've worked it out.
I'll go as slowly as I can.
Wren: Yes, then. # wait: 2
She didn't haggle. {player}, she took the first price.
Wren: You can let go of the boat. We're not in it.
-> DONE

=== belated ===
# on: present
# speaker: Odo
# when: not seen.proposal
# shows: card
# title: A deferred expense
# priority: story
# once
You'll remember our merger. You were sent a notice.
Wren: Took four minutes. Registrar kept his coat on.
It was very economical, and I've been perfectly wretched about it ever since.
There was no cake. Nobody cried but me. And the party who ticked the sample wasn't even there.
Wren: He wants a wedding.
I want the rest of the one I've had. It was only a deposit.
Wren: I've been looked at enough. Said I'd do it if you thought so.
Pip: Think so! Think so! I've never been to the rest of a wedding!
* [Have the wedding. I want to be there.]
  ~ remember("court_belated", "wanted")
  Wren: Well. If it's wanted.
  There, it's by public demand. That makes it practically advertising.
* [Only if Wren can keep her oilskin on.]
  ~ remember("court_belated", "oilskin")
  Wren: Done.
  I'd not know her without it. I might marry a guest.
- We'll be round about the arrangements. There are going to be arrangements! I've bought a folder.
-> DONE

=== arrangements ===
# on: present
# speaker: Odo
# shows: ring
# title: The arrangements
# priority: story
# once
~ give("FIBER", -2)
That's the flax? It's for the rings. I offered her garnets, and she said that they'd catch on things.
Wren: Plaiting them. When they wear out, we plait more.
A ring with repeat business. I'd never have thought of it. Now, we're agreed on everything but two points.
Wren: Where.
I say the stage, with seats. She says the middle of the lake, with nobody.
* [On the stage.]
  ~ remember("wedding_place", "stage")
  Wren: Then he comes on it with me. He's never been looked at from the front. See how he likes it.
* [On the lake, with guests on the bank.]
  ~ remember("wedding_place", "lake")
  They'll not hear a word. I could sell programmes.
- And the other point is you. We both want you, and there's only the one in stock.
Wren: I need giving away.
And I need a best man, or best whatever you please, to stop me valuing the presents.
* [I'll give Wren away.]
  ~ remember("wedding_part", "wren")
  Given away! A woman like that! Well, I'm the gainer.
* [I'll stand by Odo.]
  ~ remember("wedding_part", "odo")
  Wren: Good. He'll need it more. I'll bring myself, I know the way.
-
{companion == "pip":
  Pip: What am I? Can I be the thing they throw?
- else:
  Maud: I shall call it. I don't recall being asked, but it would have been a formality.
}
You're cutting the cake.
{companion == "pip":
  Pip: I'm... # wait: 2
  Pip: There's CAKE, and it's ME.
- else:
  Maud: With the flat, I hope you mean. I shall want wiping afterwards. # mood: pleased
}
-> DONE

=== wedding ===
# on: present
# speaker: Odo
# shows: cake
# title: The wedding
# priority: story
# once
There you are! We've held it for you. Nobody minded but the jelly. Come along, come along. # wait: 1
{recall("wedding_place") == "lake":
  Woodcutter: The whole bank's full. Tam's in front, saying everyone's responses. There's just room in the boat, if the registrar kneels.
- else:
  Woodcutter: Every bench is full. Tam's in front, saying everyone's responses. The door's propped open, and there's nobody on it.
}
{recall("wedding_part") == "wren":
  Wren: Give me your arm. Not for show. Knees have gone.
  Wren: When they ask who gives me, say "Lends." I'll still want to come and sit.
- else:
  Have you got the rings? Have I got my legs? That fish slice is three and six, I can't help it, hold my sleeve.
  Oh, there she is. She's put a flower in the oilskin.
}
{companion == "pip":
  Pip: I've counted everybody, and it came out at lots! Go! Can I say go? Go!
- else:
  Maud: Stand by, bride. Stand by, groom. Stand by, ducks. And go.
}
{fact("seen.courtship.belated") > 0:
  Registrar: I have done these two already, so this has no legal force. I am told you have words of your own.
- else:
  Registrar: I have another at three, and a burial. I am told you have words of your own.
}
Wren, I have been through the stock. It's a wagon, some string, and however long there is.
I don't know how long that is. It's the first thing I ever offered without measuring. It's all yours.
Wren: Had a lot of good lines. Other people's. This one's mine. # wait: 2
Wren: Stay in the boat, Odo. # wait: 2
Registrar: Is that all of it? Then I suppose that's that. The witness may say something, briefly.
* ["To Odo and Wren. No returns."]
  ~ remember("wedding_toast", "returns")
  And no refunds! Oh, I'm going. Has anyone a handkerchief? I'll buy it.
* ["To the slow crossing."]
  ~ remember("wedding_toast", "slow")
  Wren: Sixty years, for two hundred yards. # wait: 1
  Wren: Wind was against us.
* ["To absent friends."]
  ~ remember("wedding_toast", "absent")
  {companion == "pip":
    Wren: She'd have said we were four minutes over. # wait: 1
    Pip: We are. I've been keeping it for her.
  - else:
    Maud: He'd have known every word, and wept at it anyway. # mood: fond
  }
- ~ remember("odo_wren_wed", true)
~ change("trust.odo", 10)
~ change("trust.wren", 10)
Woodcutter: They're tying each other's rings on. Hers is a reef knot, and his is how you do a parcel. # sound: bell
Ladies and gentlemen, there's cake, and there's ale, and it's all... it is entirely...
Wren: Go on.
Free! # sound: applause
-> DONE

=== after_supper ===
# on: callback
# when: companion = maud, days_since.supper >= 4, not seen.ledger
# once
Odo has been seen carrying one of her oars. She had the other. Neither of them was going towards water.
-> DONE

=== after_supper_pip ===
# on: callback
# speaker: Pip
# when: companion = pip, days_since.supper >= 4, not seen.ledger
# once
I saw Odo carrying an oar! Just the one! Wren had the other, and they weren't anywhere near the lake!
-> DONE

=== after_ledger ===
# on: visit.closing
# when: companion = maud, days_since.ledger = 0, not seen.owing
# once
We'll stop there. It isn't over, that business of the red book. I know an interval when I see one.
-> DONE

=== after_ledger_pip ===
# on: visit.closing
# speaker: Pip
# when: companion = pip, days_since.ledger = 0, not seen.owing
# once
That's today. I keep thinking about that turned-down corner.
-> DONE

=== before_wedding ===
# on: visit.closing
# when: companion = maud, days_since.arrangements = 0, not seen.wedding
# once
That's all. There's a wedding on the sheet, and you will be washing your neck for it.
-> DONE

=== before_wedding_pip ===
# on: visit.closing
# speaker: Pip
# when: companion = pip, days_since.arrangements = 0, not seen.wedding
# once
That's all for now! There's going to be a wedding, and I'm going to practise on a mushroom!
-> DONE

=== smitten ===
# on: talk, chatter
# speaker: Odo
# when: seen.letters_near.odo_two, not seen.ledger, not seen.letters_near.odo_five, not memory.odo_offended, seen.smitten < 4, form = human, not dead
# cooldown: 180
# pick: one
Do I smell of lake? I've been told so, and I was absurdly pleased.
I gave a man too much change. I was thinking about rowlocks.
What would you say this waistcoat says? I was hoping for "solvent, but with depths".
I've been asked why I'm humming. It's a fault in the coat.
-> DONE

=== jilted ===
# on: met, talk
# speaker: Odo
# when: who = odo, seen.ledger, not seen.owing, form = human, not dead
# pick: one
Take what you like, and put down what you think. I'm not in the mood to win.
Is the ferry running? No, I only wondered. For other people, is it?
-> DONE

=== engaged ===
# on: talk, chatter
# speaker: Odo
# when: seen.proposal, not seen.wedding, not memory.odo_offended, seen.engaged < 3, form = human, not dead
# cooldown: 180
# pick: one
I'm under offer. I've put a little ticket on my lapel.
{recall("court_asked") == "prompted":Two words, you lent me. I've never had such a return on two words.|You let me get there by myself. I've not forgiven you, and I never shall forget it.}
Do you know what they ask for icing? I do. It's me that asks it. I'm appalled.
-> DONE

=== husband ===
# on: talk, chatter
# speaker: Odo
# when: memory.odo_wren_wed, not memory.odo_offended, seen.husband < 6, form = human, not dead
# cooldown: 180
# pick: one
My wife says... I've nothing to follow that with. I just like the opening.
We live at the wagon when it's wet and the jetty when it's fine. It's called having a portfolio.
I'm on my second ring already. I wear them out with looking.
{recall("court_books") == "two":We compared books on Sunday. She's fourpence ahead, and I mean to catch her.|I don't count it, you know. I'm told that it's been a good deal.}
She said eleven words at breakfast. I said, "What's brought this on?"
We've had a row about a shelf. It was wonderful. We both knew that we'd be there afterwards.
-> DONE

=== courted ===
# on: talk, chatter
# speaker: Wren
# when: seen.letters_near.odo_four, not seen.ledger, not seen.letters_near.odo_five, not memory.wren_offended, seen.courted < 3, form = human, not dead
# cooldown: 180
# pick: one
Boat sits lower, these days. At one end. Don't mind it.
He's learning the knots. Calls them all "the expensive one".
Looked in the lake this morning. At me, I mean. Not like me.
-> DONE

=== wife ===
# on: talk, chatter
# speaker: Wren
# when: memory.odo_wren_wed, not memory.wren_offended, seen.wife < 6, form = human, not dead
# cooldown: 180
# pick: one
He talks in his sleep. Prices. They're coming down.
{fact("seen.courtship.cold_feet") > 0:Found the dripping. Behind the cash box. Left him half.|He warms my side of the bench. Says it's an introductory offer.}
{recall("wedding_part") == "wren":You only lent me, remember. Bench is still there.|He says you held his sleeve all through. He's not had it washed.}
Two cups. Two hooks. Keep looking at them.
{recall("court_fear") == "worth":He sneezed. Bad as I thought. Still worth it.|Lie there and listen to him breathe. Better than the lake.}
Married's all right. It's like quiet, with the kettle on.
-> DONE

=== the_toast ===
# on: met, talk
# speaker: Wren
# when: who = wren, not memory.wren_offended, days_since.wedding >= 21, form = human, not dead
# once
{
- recall("wedding_toast") == "returns": He's painted your toast over the bed. "No returns." Small print underneath. I haven't read it.
- recall("wedding_toast") == "slow": "The slow crossing." Say it to each other, when one of us is being a long time with a boot.
- else: Glad you said it. Absent friends. We'd both been going round it all day.
}
-> DONE
