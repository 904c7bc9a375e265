// Days that the player has marked, and good ones brought back. A marked day may be a party or a funeral: she is never told which.
// The page shows the date and the player's own line beside these.
INCLUDE heartwood.ink

=== marked ===
# on: day.marked
# when: days >= 2
# pick: one
It's on the sheet. You'll be called, whatever it is.
{Words(days)} days. I'll do the counting, so that you needn't.
Marked. I don't need to know what it is to get you there on time.
I've put a ring round it. The days on either side have been told to keep clear.
That's mine to remember now, as well as yours.
A date in the provinces, on my call sheet. We're becoming a touring concern.
Down it goes, with a line left under it for afterwards.
Very good. I shan't mention it until the day; I know how that wears.
-> DONE

=== marked_far ===
# on: day.marked
# when: days >= 90
# pick: one
That's a long way off. Good; I like a thing I can see coming.
I've had to turn over two pages for that. It'll keep.
-> DONE

=== marked_tomorrow ===
# on: day.marked
# when: days = 1
# pick: one
Tomorrow. Then consider this your half-hour call, stretched.
That's the very next square. I'll have my voice ready.
Overnight notice. I've worked with less.
So soon? It's on the sheet, with the ink still wet.
-> DONE

=== marked_today ===
# on: day.marked
# when: days = 0
# pick: one
Today? No time for the half or the quarter, then.
That's this one. Stand still, I'll do it now.
-> DONE

=== beginners_morning ===
# on: day.came
# when: real.hour >= 4, real.hour <= 11
# pick: one
Beginners, please. That's you, {player}. It's the day you marked. # sound: bell
This is your call. Beginners, please, for the provinces. # sound: bell
It's this morning's square that has the ring round it. Beginners, please. # sound: bell
Beginners, please, {player}. I'll be in the corner, where I always am. # sound: bell # mood: fond
Your day has come in, on time. Beginners, please. # sound: bell
Beginners, please. You've only to walk on; the day does the rest of the moving. # sound: bell
I've had this ready since first light. Beginners, {player}, please. # sound: bell
One marked day, and one woodcutter called for it. Beginners, please. # sound: bell
-> DONE

=== beginners ===
# on: day.came
# pick: one
It's your marked day. Beginners, please, or if you've begun, carry on. # sound: bell
Beginners, please, {player}. I don't know what time you're on, so that's good all day. # sound: bell
Today's the one with the ring round it. Before or after, you get your call: Beginners, please. # sound: bell
Beginners, please. If it's over already, take that as a receipt. # sound: bell
I have a call down for you today, and I've never skipped one. Beginners, please. # sound: bell
The sheet says today. Beginners, {player}, and I'll ask nothing until it's behind you. # sound: bell
-> DONE

=== after_report ===
# on: day.passed
Your marked day has been, and I've a line left under it. How did it go?
* [Well.]
  "Went well." I've been wanting to write that since you marked it. # mood: pleased
* [It went.]
  They do. That's the one thing to be said for all of them.
* [Badly.]
  I'm sorry. You went on, and it went badly, and I've written both. # mood: sad
* [It was put off.]
  After all that standing in the wings. Mark it again if they give you a date.
* [I'd rather not say.]
  Then the line stays blank, and looks very well.
- -> DONE

=== after_ring ===
# on: day.passed
There's a ring on my sheet with a day gone out of it. What was it like?
* [Better than I expected.]
  I'd like to know who does your expecting. But good. Good. # mood: pleased
* [Much as I expected.]
  Then you'd read the script. It's rarer than you'd think.
* [Worse.]
  Oh. Then I'm sorry I rang a bell about it. # mood: sad
* [It didn't happen.]
  A dark night, then. I'll take the ring off.
* [Leave that one.]
  Left.
- -> DONE

=== after_wings ===
# on: day.passed
I only ever get the going on, from here, and never the scene. That day you marked: well?
* [I'm glad of it.]
  Then so am I, on no evidence but your face. # mood: pleased
* [I'm glad it's over.]
  That's a whole feeling by itself. I've seen people take a bow on it.
* [It was hard.]
  {
  - recall("you_low") == "listen": Then I'll have the scene now, if you want to give it. All the parts.
  - recall("you_low") == "distract": Then we'll talk about moss. It has no roots, you know. It's only resting there.
  - recall("you_low") == "alone": Then that's my last question. I'll be over here.
  - else: Then I'll stop by you a while, and not ask another.
  }
* [It's been moved.]
  Managements. Give me the new date when you have it, or don't.
* [That's mine.]
  So it is.
- -> DONE

=== after_word ===
# on: day.passed
I want one word for the report, about the day you marked.
* [Splendid.]
  That's a longer word than I'd left room for. I'll go up the margin. # mood: pleased
* [Done.]
  The best word in the trade.
* [Awful.]
  Awful. I've not softened it. I'm sorry, {player}. # mood: sad
* [Cancelled.]
  And you with your boots blacked. Cancelled, then.
* [No word.]
  A dash. I do a good dash.
- -> DONE

=== after_wondering ===
# on: day.passed
I've not been wondering about your marked day. I've merely had the page open.
* [It went beautifully.]
  Did it. Did it, now. I may leave the page open a bit longer. # mood: fond
* [Some of it was all right.]
  Some is the usual amount.
* [It went wrong.]
  Then I wish I'd been there, if only to glare at it.
* [It never came off.]
  So we were both keyed up for nothing. One of us was.
* [You can shut the page.]
  Shut.
- -> DONE

=== after_other_side ===
# on: day.passed
You're on the other side of that marked day now. How is it, over there?
* [Lighter.]
  I thought the handle felt different.
* [Oddly flat.]
  It's the morning after the run. All that room where the day used to be.
* [Not good.]
  No. Then I'll come over to that side too. # mood: sad
* [It's still to come, after all.]
  Then I've asked too soon. Put another ring where it's landed, if you want calling.
* [Ask me something else.]
  Have you ever seen a heron sit down? No. Nor have I.
- -> DONE

=== unheard_wood ===
# on: day.passed
# when: not called
I called Beginners on your marked day. A pigeon went on, and did quite well.
And yours?
* [Mine went well too.]
  Two successes, then, and I only had to watch the pigeon. # mood: pleased
* [I got through it.]
  That's all the pigeon claims.
* [Not well.]
  Then never mind the pigeon. I'm sorry. # mood: sad
* [It was called off.]
  I'll amend the sheet. It's nobody's fault but the sheet's.
* [I'll keep that to myself.]
  Do.
- -> DONE

=== unheard_carry ===
# on: day.passed
# when: not called
Your marked day came, and you were where you should be: in it. I called Beginners from here.
How was the house?
* [Kind.]
  I'm glad. One can do everything right and still get a cold one.
* [Hard to tell.]
  It always is, from the stage. They may have been rapt.
* [Dreadful.]
  Then I think very little of them, and I'm sorry you had it to do. # mood: cross
* [There wasn't one, in the end.]
  Then I've called a day that never went up. It's good for the voice.
* [Not now.]
  Not now it is.
- -> DONE

=== unheard_ticked ===
# on: day.passed
# when: not called
There's a marked day behind us that I've not ticked. I gave the call, in case it carried.
* [Tick it. It was good.]
  A large tick, with a tail. # mood: pleased
* [Tick it. It's over.]
  Ticked, and the page turned.
* [It was a bad one.]
  Then no tick. I'll just put that you were there. # mood: sad
* [It didn't take place.]
  A small nought, then, with no blame attached.
* [Leave it unticked.]
  I can bear that. I shall look at something else.
- -> DONE

=== back_loft ===
# on: day.recalled
I've had something put by for {words(days / 30)} months. You came in and said, "Good."
That's all. It's kept beautifully. # mood: fond
-> DONE

=== back_fell_open ===
# on: day.recalled
The notebook fell open at this. A good day, some {words(days / 30)} months back.
I may have been leaning on that page.
-> DONE

=== back_remember ===
# on: day.recalled
Here's a day you told me was good. Do you still have it?
* [I remember it.]
  Then there are two copies. That's how I like things.
* [Not at all.]
  It happened, all the same. I have it in writing, from a reliable source.
- -> DONE

=== back_stocktaking ===
# on: day.recalled
I've been stocktaking, and we're one good day over. It's yours, from {words(days / 30)} months ago.
No, I'll keep it. I only wanted you to see that it's been dusted.
-> DONE

=== back_that_person ===
# on: day.recalled
Whoever told me about this day was in very good spirits. About your height.
I think of them now and then.
-> DONE

=== back_no_reason ===
# on: day.recalled
No occasion. I was passing this one, and it was good, and I thought you'd like to be passing it too.
-> DONE

=== back_revival ===
# on: day.recalled
By request, a revival: one good day, with the original cast.
It was my request.
-> DONE

=== back_still_good ===
# on: day.recalled
I check the old entries for damp. This one said "good" when it went in.
Still does.
-> DONE

=== back_pressed ===
# on: day.recalled
Some people press flowers. I have this, from {words(days / 30)} months ago.
It's gone a little flat, but you can see what colour it was.
-> DONE

=== back_did_not_know ===
# on: day.recalled
On this day you didn't know anything that's happened since. And it was good.
I find that restful to look at.
-> DONE

=== back_own_hand ===
# on: day.recalled
# when: wrote
# cooldown: 12000
You wrote something on a good day, {words(days / 30)} months ago. I've never read it.
Here. I'll watch your face instead. # mood: fond
-> DONE

=== back_post ===
# on: day.recalled
# when: wrote
# cooldown: 12000
Post for you. It's from you, and it's been {words(days / 30)} months on the road.
The sender was having a good day. That's all I could tell from the envelope.
-> DONE

=== back_slip ===
# on: day.recalled
# when: wrote
# cooldown: 12000
This slid out of the good days, in your writing. Does it still make sense?
* [Every word.]
  Then it was well put.
* [I've no idea what I meant.]
  And it made you happy, whatever it was. I call that a mystery worth having.
* [It's a little sad, now.]
  They can turn, with keeping. It was good on the day; that part doesn't alter.
- -> DONE
