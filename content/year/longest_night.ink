// The longest night, and the morning after. There is a gathering for each ending, and a small one before any.
// "longest_kept" says which was last held, so that the morning follows the right night.
INCLUDE heartwood.ink

=== before ===
# on: present
# when: not memory.ending
# shows: candle
# title: The longest night
# priority: story
# once
{fact("thread_late") > 0:
  The almanac has had its longest night. Ours is when we're both here, and I've kept some dark back for it. # set: longest_night
- else:
  This is the one. Whatever it's doing in the provinces, here it's as dark as it gets. # set: longest_night
}
-> the_light ->
Now we count what we have to get through it. You say, and I'll check.
Woodcutter: One light. One woodcutter. {fact("food") > 0:Something to eat.|Nothing to eat.} One axe.
You needn't put me in, I'm equipment.
* [One axe.]
  ~ remember("longest_counted", "insisted")
  I heard you. Very well, under Sundries.
* [One Maud, then.]
  ~ remember("longest_counted", "named")
  That isn't a unit. # wait: 1
  Leave it, you've said it now.
- -> the_log ->
Take up the knocker. One, for whoever's out there with work to finish.
Woodcutter: Come in. # sound: knock
Two, for whoever's too proud to say that they're cold.
Woodcutter: Come in. # sound: knock
Three, for whoever's only stopping a minute.
Woodcutter: Come in. # sound: knock
{recall("knows_beasts"): Good evening, all three of you, wherever you've got to. # mood: fond}
And hands in your lap. This is the minute. # voice: whisper # wait: 2
* [See her through it.]
  ~ remember("longest_minute", "kept")
  {
  - recall("longest_cover") == "hum":
    Woodcutter: Hm, hm, hm-hm. Hm, hm. It goes up here. Hm. # voice: sing
    It doesn't go up as far as that. Don't stop. # voice: whisper
  - recall("longest_cover") == "road":
    Woodcutter: You go left at the pump. The first stile's got a loose step. The second one's just ordinary.
    What's the third like? Quickly. # voice: whisper
    Woodcutter: It's more of a gap.
  - else:
    Woodcutter: I've got you. Both hands. # wait: 2
    Your pulse is going through me like a cart over a bridge. No, leave it. # voice: whisper
  }
* [Knock once more, to see.]
  ~ remember("longest_minute", "knocked")
  Don't! # mood: alarmed # sound: knock # wait: 3
  Woodcutter: The flame's leaning over. There isn't any wind. # wait: 2
  Woodcutter: It's stood up again. Maud? I'm sorry. It was only me.
  I know that it was only you. I knew at the time, and it made no difference. # mood: cross
- There. That's the bottom of the year, and we've touched it. It's all uphill to the light from here. # wait: 1
{recall("met_guest"):
  You know what I was listening for. Thank you for not saying it.
- else:
  You haven't asked what I was listening for. One year we'll keep this with a real door and a full house, and you won't need to.
}
Keep the knocker. I'd sooner it was in a pocket, where I know what it's doing.
-> held("before")

=== written ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written
# shows: lantern
# title: The longest night
# priority: story
# once
-> three_knocks ->
Pip: That's three. Is this where the blank is? # voice: whisper # wait: 3
Nobody's going to knock, Pip. She'd never come to the front door.
Tam: Look out of the window. By the milestone. Is it stopping? # wait: 2
It's stopped. All the snow's stopped behind it, in a line, like people told to wait. # animation: snow
Tam: It dipped! That's the count! Stand where she can see you, everybody! Spread out!
{fact("met.odo"):
  Odo: One. That's me. I've got my hat off, Maud. I've got a vest on.
- else:
  Tam: One, that's for Odo, over at the wagon.
}
{fact("met.wren"):
  Wren: Two. Here.
- else:
  Tam: Two's the ferry.
}
Tam: Three. It went back and did me again, higher up. Did you see? Did she see?
Pip: Four! I'm a head! I'm nearly all head, but she's never counted it!
Five. # wait: 3
Tam: That was a long one, wasn't it? That's everyone, then. That's all in.
Pip: It's going again. # wait: 2
Tam: Six? Who's six? There's no one else. There's only the one holding the... # wait: 3
Tam: Oh.
It's holding steady now. I ought to say something, with the light. There's only room for one thing.
* ["All well here."]
  ~ remember("longest_said", "well")
  Up, and round, and level. It's true, too. I hadn't been sure until I had to send it.
* ["I miss you."]
  ~ remember("longest_said", "miss")
  There's no signal for that. I'll just hold it against the glass. # wait: 2
  Pip: Hers has gone wobbly. It's probably the wind. There isn't any, but it's probably that.
* [Hold the axe up, to show it's been kept dry.]
  ~ remember("longest_said", "axe")
  Both sides. And the edge. # wait: 2
  Tam: One very small dip. Was that "Adequate"?
- Pip: Why isn't she moving? She's never late. The whole night's piling up behind her.
Tam: Steady's "Stand by". But it's not for us, is it? She's standing by. She's waiting for her cue.
Tam: If nobody gave it, would she stay there? # wait: 1
She would. And it would go on being tonight. We know how that's done.
* [Cover the light. "Go, Maud."]
  ~ remember("longest_go", "you")
  Stand by, morning. Stand by, Maud. # wait: 2
  Go. # sound: wind # wait: 2
* [Give the light to Tam.]
  ~ remember("longest_go", "tam")
  ~ change("trust.tam", 5)
  Tam: Me? Give her one? # wait: 1
  Tam: You're ready, Maud. You're the readiest I ever saw. Go. # sound: wind # wait: 2
* [One minute more. Then.]
  ~ remember("longest_go", "held")
  Nobody say anything. # wait: 4
  Pip: She's tapping it. That's her foot, if she had one.
  I know. I wanted to be told. All right, Maud. Go. # sound: wind # wait: 2
- She's off on the instant. Over the shoulder of the hill, with all that white coming after her in good order.
Pip: She didn't look back.
She was walking backwards, Pip. That's why we could see the light. # wait: 3
Tam: The knocker's come off in my hand. Will you keep it? Is there any soup?
-> held("written")

=== rewritten ===
# on: present
# when: memory.ending = rewritten
# shows: lantern
# title: The longest night
# priority: story
# once
-> three_knocks ->
That's three. Give the lodger the apron. It goes round him twice, there being nothing in the way.
Guest: I am to wait until I hear it, and then not hide. I have it written on my cuff.
Pick me up, then. It's only blocking. Eight, ten, I've missed one. Mind the mat. # voice: whisper
Woodcutter: That's the door shut behind us. # sound: wind # animation: snow # wait: 2
So this is what I'd have got. # wait: 1
It's very large, isn't it? I had it down as a sort of corridor.
* [Do you wish you'd gone?]
  ~ remember("longest_outside", "asked")
  Some days, for about as long as a sneeze. It would have been so tidy.
  Then one of you does something idiotic, and I think, I'd have missed that.
* [Shall we walk on a little way?]
  ~ remember("longest_outside", "walked")
  As far as the thorn. I'd like to have done some of it. # wait: 2
  Yes. It's all like this, I expect, and nobody to tell about it. That'll do.
- Turn me round. # wait: 2
Oh. Is that us? With the window? # mood: fond
All those years, and I've never seen it from the front. You can't see the ropes at all. It looks like a place where people live.
Well, knock, before I say something about the paintwork.
Woodcutter: Four. # sound: knock # wait: 3
Tam: I've got my foot against it. It isn't a cross day. I only want to ask while I can't see your face.
Tam: Everybody else gets a year older tonight, don't they? Would you do it again? Knowing what I'm like about it?
* [Yes. And I'd be sorry again.]
  ~ remember("longest_answer", "yes")
  Tam: Good. I'd hate it to have been for something you'd gone off.
* [I don't know, Tam.]
  ~ remember("longest_answer", "unsure")
  Tam: Don't you? Nor do I. I thought I was the only one who had to not know.
* [Keep us out here as long as you need.]
  ~ remember("longest_answer", "waited")
  Tam: All right. # wait: 4
  Tam: Is it horrible? Waiting by a door, and nobody says?
  Yes. # mood: sad
  Tam: That's all I wanted. It's much shorter than mine was.
- Tam: I've moved my foot. It's you now. Lift the latch, it goes up.
{
- recall("longest_welcome") == "frozen": Guest: Come in. You must be frozen. I do apologise.
- recall("longest_welcome") == "time": Guest: What time do you call this? I call it mine, as a rule, but you are very welcome to some.
- else: Guest: Oh! It is you! I knew that it would be, and it is still... is this what it is like, on this side? Every time?
}
Guest: Is there just the one of you?
Woodcutter: Two.
Two. # wait: 2
I've never had an entrance. Was it all right? Don't tell me. Shut the door, you're letting the lodger out. # mood: fond
Unscrew that knocker and put it in your pocket. Everybody's in.
-> held("rewritten")

=== book ===
# on: present
# when: memory.ending = book
# shows: lantern
# title: The longest night
# priority: story
# once
-> three_knocks ->
Woodcutter: That's the foot of the page. The next two are still stuck. They're starting to drip. # sound: knock # wait: 2
He's left a pause after it. He always did think that he could time a knock. Open it.
Prompter: I shall not come in, for I have left my companion holding the weather, and he is apt to put it down. # animation: snow
Ambrose. You've no scarf.
Prompter: Maud. I have been round the entire world, and I did hope that would be the first thing you said.
{recall("longest_pages") == "lifted": Prompter: One of you has been at my corner with an edge. I say no more; I have it all written down.}
Prompter: Now, the sun stands still tonight. It is about a minute, and it is not in the book, because nothing happens.
Prompter: It struck me that a person who knew the work might keep the place for that long. Put your finger by mine. Lift. # sound: page # wait: 2
Woodcutter: Oh. It's gone quiet. I don't know what anyone's going to... the fire's on my hands. It's on my sleeves.
It's on your face. Stand still. Let me look. # wait: 3
You've a line that you didn't have. And soot on your ear, and for all I know it's been there since the curtain. # mood: fond
Prompter: Fifty seconds. I should spend it, if I were you.
* [Tell me something, Maud. Anything.]
  ~ remember("longest_spent", "maud")
  I had forty things ready, and they've all gone. Wait. # wait: 1
  I can yodel. I was taught by a Swiss acrobat, and I have never once found the moment.
  Woodcutter: You can't. Can you? Go on!
  No. But you didn't know that I'd say no. Oh, look at you. # mood: pleased
* [Everybody talk at once.]
  ~ remember("longest_spent", "all")
  Tam: Did you know I've been keeping a newt in the Queen's crown? Did you know it's had eleven more?
  Woodcutter: No! I didn't! Who said that about the soup? Say it again! I've no idea how it ends!
  They've set fire to the tea towel. Leave it, you're enjoying it.
* [You two have it. I'll look at the fire.]
  ~ remember("longest_spent", "given")
  Prompter: But I brought it for you. I have nothing prepared. Maud, I only ever... that is, I used to think that you were very...
  Nobody help him. # wait: 3
  Prompter: Audible.
  Thank you, Ambrose. So were you. # mood: fond
- Prompter: Ten seconds. I am bound to point out that the door is open, and that I could not run after you with this on my arm.
Prompter: I should not call out. I should think it perfectly fair.
It would be, {player}. No notes. # wait: 2
* [Give it here. You've a world to get round.]
  ~ remember("longest_back", "his")
  Prompter: There is a place where the sea freezes in plates. I had been so hoping to see it again.
* [I want it back. I like knowing they're all right.]
  ~ remember("longest_back", "mine")
  Prompter: Yes. Nobody tells one that about it, and it is the whole of the wages.
* [I did think about it. Give it here.]
  ~ remember("longest_back", "tempted")
  Prompter: I am glad. It is not really held, I think, until one has seen that it could be put down.
- Woodcutter: There. Finger on. There goes the light. He's going to say, "Same time next year." # sound: page
Prompter: I was, and now I shall have to go without. Have the knocker instead; it has come away. # sound: wind # wait: 2
Shut the door. I've got you by heart now, soot and all. That should last until he's round again. # mood: fond
-> held("book")

// The first half of each full gathering: the neighbours pay their way in with the player's year.
=== three_knocks ===
{fact("thread_late") > 0:
  Tam: The almanac's had its go, but we held the curtain, and the dark's kept beautifully. Have you got your apron on? # set: longest_night
- else:
  Tam: Is this it? It's night on the stage, anyway, isn't it? Have you got your apron on? Shall we go round? # set: longest_night
}
-> the_light ->
Woodcutter: This is the last inn before the pass, and it's enough, if nobody comes. # sound: knock # wait: 1
{fact("met.odo"):
  -> odo_pays ->
- else:
  Tam: I'm being Odo, because you've never been to his wagon. He says you've felled {fact("count.work.finished.chop")} trees and bought nothing. Can I come in?
}
Woodcutter: Whoever knocks. And there's the second. # sound: knock # wait: 1
{fact("met.wren"):
  -> wren_pays ->
- else:
  Tam: Now I'm Wren, from the ferry. She doesn't say much. Was that too much?
}
Woodcutter: Come in to the fire. That one's lower down the door. # sound: knock # wait: 1
-> tam_pays ->
-> the_log ->
Tam: Now the Keeper says what we're keeping, out of the whole year, and the rest goes up the chimney. What are we keeping?
* [The day I pulled an axe out of a stump.]
  ~ remember("longest_toast", "stump")
  Woodcutter: She said I had cold hands. I'd come all that way, and nobody had noticed what I had.
* [The days when nothing happened.]
  ~ remember("longest_toast", "plain")
  Woodcutter: I came, and we did a bit, and I went home. I can't tell them apart. I'd like the lot.
* [Something from the provinces. It's private.]
  ~ remember("longest_toast", "own")
  Woodcutter: I'll just think it, if you'll all wait. # wait: 3
- ->->

=== odo_pays ===
Odo: One pedlar, perished. I'm paying with your account, which I shall read aloud. There's no charge for the voice.
Odo: To trees, {fact("count.work.finished.chop")}. To tales, {fact("count.tale.told")}, some of them used. To one play, got to the end of.
{recall("festival_get_out"): Odo: To packing everything we own, and carriage of same, no miles.}
{recall("festival_airing"): Odo: To hanging out the wardrobe, and putting some forty moths out of a home.}
{recall("festival_understudies"): Odo: To a day of doing other people's jobs. To the week it took to put that right.}
{recall("festival_short_night"): Odo: To sitting up through the short night, one inch of candle. I measured.}
{recall("festival_wet_matinee"): Odo: To one matinée, afloat. My boots are still giving evidence.}
{recall("festival_treasury"): Odo: To wages, paid at Treasury. I don't wish to dwell on it.}
{recall("festival_ghost_light"): Odo: To oil, burnt on an empty stage. I've tried to enter that as waste, and it won't go in.}
{
- fact("count.died") > 0: Odo: Less one funeral, cancelled after I'd ordered the ham.
- fact("count.promise.kept") > 0: Odo: Less promises, kept, for which there's no column. It's never come up.
}
Odo: I've been down it twice, and it keeps coming out that we owe you. I blame the light. Let me in.
->->

=== wren_pays ===
Wren: Me. Brought an eel.
{
- recall("longest_year") == "hard":
  Wren: Heard it was hard, in places. Rowed through some of those. # wait: 1
  Wren: You don't see the bank move. Then it's a different bank.
- recall("longest_year") == "full":
  Wren: Heard it was full. Thought so. You sit lower in the boat.
  Wren: Steadier, that way.
- else:
  Wren: Heard it went by too fast to look at. I was looking. # wait: 1
  Wren: You were good in it.
}
{
- recall("said_to_wren") == "blame": Wren: You weren't kind to me, once, when I needed that. The eel's for that.
- recall("quiet_with_wren"): Wren: You stood and looked at my lake, once. Didn't ask anything. The eel's for that.
}
->->

=== tam_pays ===
Tam: It's me! Did you guess? I couldn't carry mine, so can I just say it?
{
- fact("seen.tam_cover.night") > 0: Tam: You sat on a bucket with me, and we watched Noll be the Child. I never knew it was so short, did you?
- recall("tam_trade") == "post": Tam: You made me a bag, and now people look up the road for me. Did you know that's what it would do?
- recall("tam_trade") == "animals": Tam: You made me a bag, and now things with sore feet come and find me. Did you know that's what it would do?
- fact("seen.tam_friend.mended") > 0: Tam: You got me Bridie, and then you lost me her, and then you got her back. Does that count as three things?
- fact("seen.tam_room.door") > 0: Tam: You made me a door. I knock on it sometimes from inside, and let the whole valley in.
- recall("asked_tam"): Tam: You asked me to be in it when nobody was ill. That's all. Is it enough to get in on?
- else: Tam: You were there when I found out that it wasn't my fault. That's all. Is it enough to get in on?
}
->->

=== the_light ===
{
- recall("longest_light") == "turnip": Woodcutter: The turnip's lit. He looks as if he's been asked a hard question.
- recall("longest_light") == "wire": Woodcutter: The wire lamp's lit. It makes a little cage of shadows, with the door open.
- else: Woodcutter: The jam jar's lit. It's written "Damson" on everything, backwards.
}
->->

=== the_log ===
{
- recall("longest_log") == "ash":
  Woodcutter: On with the last log. The ash has caught all along its length, like a row of footlights.
- recall("longest_log") == "knot":
  Woodcutter: On with the last log. The knot's holding out. It's burning blue, out of spite, and it'll go till morning.
- recall("longest_log") == "green":
  Woodcutter: On with the last log. It's hissing. It's, oh dear. Keep low, there's some air by the floor.
  {fact("companion") == "pip":
    Pip: Look how much it's doing! And now if anyone cries, there's a reason!
  - else:
    Maud: Observe me saying nothing. If you can find me.
  }
- else:
  Woodcutter: I never got the logs in, so the last one's a leg off a bench. It's burning as if it had been waiting to be asked.
}
~ remember("longest_log", "none")
->->

=== held(which) ===
{not recall("festival_longest_night"):
  ~ give("KEEPSAKE_LONGEST_NIGHT", 1)
}
~ remember("festival_longest_night", true)
~ remember("longest_kept", which)
-> DONE

// Later years.

=== before_again ===
# on: present
# when: not memory.ending, seen.before
# shows: candle
# title: The longest night again
# priority: story
Another one, and still no door. I'm not complaining. I've got used to the draught. # set: longest_night
-> the_light ->
-> the_log ->
{recall("longest_minute") == "knocked":
  Three knocks, and then you'll sit on that hand. I haven't forgotten.
- else:
  Three knocks, and then whatever you did before. I've been relying on it since about August.
}
Woodcutter: Come in. Come in. Come in. # sound: knock # wait: 2
* [Talk her through the minute.]
  Woodcutter: I saw a dog once that looked just like a man I knew. And then I saw the man, and he didn't.
  Is that the whole story? It's got us to the other side, at any rate.
* [Listen with her.]
  Nothing. # wait: 3
  It's a smaller nothing, with two of us at it.
- {recall("longest_counted") == "named":One light, one woodcutter, one Maud.|One light, one woodcutter, and Sundries.} All in. # mood: fond
-> held("again")

=== written_again ===
# on: present
# speaker: Woodcutter
# when: memory.ending = written, seen.written
# shows: lantern
# title: The longest night again
# priority: story
-> again_begins ->
Pip: Milestone! She's at the milestone! She's to the second!
Tam: Three, four, five. And six, straight off, without even thinking about it. Has she been practising?
{
- recall("longest_said") == "miss": The first time, I told her that I missed her. I still do, but it's got a handle on it now.
- recall("longest_said") == "axe": The first time, I showed her the axe. It's been oiled for a week, in case.
- else: The first time, I told her that all was well. She'll want to know if it's kept.
}
* [Send her the whole year, in wiggles.]
  That's the spring. That's Odo. That's the thing with the bucket. # wait: 2
  Tam: She's done a sharp little jerk. Is that "Cut the middle"?
* [Just stand where she can see.]
  It doesn't need much, now. It's like passing on the stairs. # wait: 3
- {recall("longest_go") == "tam":Tam gave her the cue, the first time.|I've had my turn at the cue.} Would you like it, Pip?
Pip: I've got my own word. Will she know it? # wait: 1
Pip: Look, Maud! It's morning over there! # sound: wind # wait: 2
She's taken it. She'll have a note for you about the length.
-> held("again")

=== rewritten_again ===
# on: present
# when: memory.ending = rewritten, seen.rewritten
# shows: lantern
# title: The longest night again
# priority: story
-> again_begins ->
Guest: I have been thinking that I might do the knock myself, this year. I believe that I could bear the wait.
{
- recall("longest_answer") == "waited": Tam: I won't put my foot there. I've had my go, haven't I? I still get it out and look at it.
- recall("longest_answer") == "unsure": Tam: Do you know yet, {player}? No? Nor me. Shall we ask again next time?
- else: Tam: Still yes, {player}? And still sorry? All right. I only like to check the stock.
}
Out you go, then, dear. Take the mat with you, if it helps. # sound: wind # wait: 2
* [Open it before he can knock.]
  Guest: But I had my hand up! I had not even begun to be afraid!
  Woodcutter: I saw you through the window, and I couldn't wait.
* [Let him knock, and count three.]
  Woodcutter: One. Two. Three. Whoever knocks. # sound: knock
  Guest: I knew that you would. I stood there and knew it! It was like having a hot brick.
- He's brought half the hill in on his feet. Leave it. All in, and that's counting me. # mood: fond
-> held("again")

=== book_again ===
# on: present
# when: memory.ending = book, seen.book
# shows: lantern
# title: The longest night again
# priority: story
-> again_begins ->
Prompter: You will observe the scarf. I had it from a scarecrow, in the other hemisphere, and left a note. # sound: knock
{
- recall("longest_spent") == "maud": Prompter: I have thought of little but the yodelling. Finger by mine, and lift.
- recall("longest_spent") == "all": Prompter: I trust that the tea towel has been replaced, and the newts. Finger by mine, and lift.
- else: Prompter: I have had a year to improve upon "audible", and I find that I stand by it. Finger by mine, and lift.
}
There you are. You've been cutting your own hair. # mood: fond # wait: 2
* [Ask me a riddle, quick.]
  What has one leg, no manners, and is about to be dropped in the soup?
  Woodcutter: I don't know! I don't know! What?
  I've no idea. I only wanted to hear you say that.
* [Let's just sit in the light.]
  Yes. I might say something, or I might not. # wait: 4
  Woodcutter: You didn't! I really thought you would.
- {recall("longest_back") == "tempted":
  Prompter: The door is open, as before. I like you to have the refusal of it.
- else:
  Prompter: That is time. I shall not mention the door; you were so very clear.
}
Woodcutter: Give it here. Mind how you go, round the bottom of the world. # sound: page
-> held("again")

=== again_begins ===
Tam: Places! Doesn't the door look small? Was it always that colour? # set: longest_night
-> the_light ->
Woodcutter: One, two, three. They don't wait to be asked, now. They knock on their way through. # sound: knock
-> the_log ->
{
- recall("longest_toast") == "stump": Tam: We've still got the day with the stump, from before. Shall I put this year in beside it?
- recall("longest_toast") == "plain": Tam: Are we keeping the days when nothing happened, again? Where are we going to put them all?
- else: Tam: Have you still got your private one? Don't tell me. Has it worn well?
}
->->

// The morning after.

=== morning_before ===
# on: present
# when: memory.longest_kept = before, companion = maud
# shows: icicle
# title: A little more light
# priority: story
# once
Take a stick, and put it in at the very tip of the stump's shadow. I've had my eye on that since the night.
Woodcutter: It's only a shadow.
It's shorter than it was, by the thickness of a biscuit. That's ours. We sat up for that.
{recall("longest_minute") == "knocked":
  I spoke sharply, about the fourth knock. I had told you there was a stair missing, and naturally you put your foot on it.
  Woodcutter: I shouldn't have.
  No. But nothing came, and I'd never have found that out by myself.
- else:
  I believe I was a little absurd, during the minute. You'll oblige me by remembering it as a draught.
}
There's a biscuit more every day now, until the summer. What will you do with yours?
* [Get more done.]
  ~ remember("longest_spend", "work")
  In a biscuit? You might get as far as spitting on your hands.
* [Stand about in it.]
  ~ remember("longest_spend", "idle")
  I'll put you down for that. Bring me, I've had the training.
- Leave the stick in. I like to have something to be ahead of.
-> DONE

=== morning_written ===
# on: present
# speaker: Pip
# when: memory.longest_kept = written
# shows: tracks
# title: At the milestone
# priority: story
# once
Tam's been up to the milestone, and brought back what we left! There's a round place on top where a lantern was put down!
{
- recall("longest_left") == "stone":
  It's the whetstone, and it's been used! Just once, down one side. Then it was put back square with the edge.
- recall("longest_left") == "plate":
  It's your plate, and there's frost on it in the shape of a tick. And a very small ring, round a crust that you missed.
- recall("longest_left") == "list":
  It's your list, and there's frost all down the margin, a tick for each. And one more number at the bottom, with nothing after it.
  Woodcutter: She's left me room.
- else:
  Well, we didn't leave anything, so it's Tam's mitten, from ages ago. It's been turned the right way out and paired with itself.
}
{
- recall("longest_go") == "held": And the sun was a minute late, the next morning. Everyone's noticed. Nobody's going to say.
- recall("longest_go") == "tam": Tam keeps saying "Go" to things. The kettle, and a wren. They've mostly gone.
- else: You did the "Go" just like her, you know. Only with more nose.
}
Is it worse, having seen her? I can't tell. I've been over myself twice.
* [A bit worse. I wouldn't swap it.]
  ~ remember("longest_after", "worse")
  That's it! That's what I've got! I thought it was two things!
* [Better. I know where she is.]
  ~ remember("longest_after", "better")
  She's at work. That's all it is, isn't it? She's just got a very long corridor.
- And every day from now, she's getting further off and nearer at the same time. Tam showed me on an apple.
Woodcutter: We'd better have something to tell her.
We'd better have loads. Pick me up.
-> DONE

=== morning_rewritten ===
# on: present
# when: memory.longest_kept = rewritten
# shows: tracks
# title: Out and back
# priority: story
# once
The lodger has kept our footprints. He's put a rope round them, and he won't let them thaw.
{recall("longest_outside") == "walked":
  Guest: They go all the way to the thorn, you see, and here is where they turn. I think that it is the best part.
- else:
  Guest: They go out, you see, and here they stand about, and then they come back. I have never had any that came back.
}
He's also been answering the door. There's been nobody at it. He says that one can't be too careful.
Guest: I have let in a leaf, and some of Saturday.
{
- recall("longest_answer") == "waited": And Tam brought me a hot brick, and wouldn't say what for. I've no feet. I've kept it by me.
- recall("longest_answer") == "unsure": And Tam has put a new kind of day on the rota. It's headed "Don't Know", and you're both down for it.
- else: And Tam has crossed a cross day off the rota. Only one, and in pencil.
}
I've the report to write. Under "Entrances" I have to put myself, and I've no idea of the form.
* [Put "Maud, on time."]
  ~ remember("longest_report", "time")
  Forty years late, by the book. But I was there when the door opened, which is all that it ever means.
* [Put "Two, together."]
  ~ remember("longest_report", "two")
  It saves a line. I shall say that's the reason. # mood: fond
- Now get him away from that latch. The days are drawing out, and he's due on the butter.
-> DONE

=== morning_book ===
# on: present
# when: memory.longest_kept = book
# shows: book
# title: The two pages
# priority: story
# once
Have those two pages dried? Well, what was on them? I've been very good.
Woodcutter: No print at all. It's only his pencil. He must have done it while he was holding the place. # sound: page
With one hand, in a minute, and talking. He was wasted on us.
Woodcutter: It's a drawing. It's me, with the light on. He's put the soot in.
{
- recall("longest_back") == "tempted": Woodcutter: Underneath it says, "Looked at the door. Good."
- recall("longest_back") == "mine": Woodcutter: Underneath it says, "Asked for it back. I never once thought of liking it."
- else: Woodcutter: Underneath it says, "Sent me on my way. Has M.'s trick of making a kindness sound like a timetable."
}
Woodcutter: And on the other page there's you. Not the axe. A small woman with a pencil behind each ear, looking at me.
He's got the cardigan wrong. # wait: 2
He hasn't. It was just like that. # mood: sad
* [I'll cut them out, and pin them up.]
  ~ remember("longest_drawing", "pinned")
  Use me, then, and go slowly. Put them where the sun gets them, so that one of you is lit.
* [I'll leave them facing each other.]
  ~ remember("longest_drawing", "shut")
  With the book shut, they'll be nose to nose. Well, they're used to it.
- What's next? No, don't tell me. Yes, do. Is it breakfast?
Woodcutter: It's breakfast.
-> DONE

// What the mornings decided comes up once more.

=== biscuits ===
# on: callback
# when: companion = maud, days_since.morning_before >= 21, days_since.morning_before <= 70
# once
{recall("longest_spend") == "work":
  The shadow's a whole packet of biscuits short of your stick. You were going to get more done. I'm only reporting.
- else:
  The shadow's a whole packet of biscuits short of your stick, and you've stood about in every one. A person of your word.
}
-> DONE

=== apple ===
# on: callback
# speaker: Pip
# when: companion = pip, here.pip, days_since.morning_written >= 30, real.season = summer
# once
She's at the very bottom of the apple now. It's the other half's turn to have their gates shut.
{recall("longest_after") == "worse":Is it still a bit worse? Mine's worn down to about the size of a pea, and I like knowing where it is.|So from here on it's all coming back. I thought you'd like to know where she is.}
-> DONE

=== report ===
# on: callback
# when: companion = maud, days_since.morning_rewritten >= 14
# once
I turned up the report of the longest night, looking for something else. {recall("longest_report") == "two":"Two, together."|"Maud, on time."}
It falls open there. It's a fault in the binding.
-> DONE

=== drawing ===
# on: callback
# when: companion = maud, days_since.morning_book >= 14
# once
{recall("longest_drawing") == "pinned":
  Tam says good morning to Ambrose's drawing of you, and then to you. I'm told that the drawing looks better fed.
- else:
  You've been opening the book at Ambrose's drawings. You needn't deny it, my cardigan is getting thumbed.
}
-> DONE
