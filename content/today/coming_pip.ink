// Pip on marked days and good ones brought back. See coming_maud.ink.
INCLUDE heartwood.ink

=== marked ===
# on: day.marked
# speaker: Pip
# when: days >= 2, memory.ending = written, here.pip
# pick: one
It's on the sheet! I get to do the call! I'll start clearing my throat now, I've got to find it first!
{Words(days)} sleeps! I'll count them, you just do the sleeping!
I've put a ring round it. It took three goes, so it's got three rings.
I don't know if it's a nice one or a nervous one, so I'm getting ready for both.
A day that hasn't happened, and we already know where it is!
I'll look after it till it's ripe.
That square was empty a moment ago, and now it's got a job!
I won't go on about it. I'll go on about it inside.
-> DONE

=== marked_far ===
# on: day.marked
# speaker: Pip
# when: days >= 90, memory.ending = written, here.pip
# pick: one
That's so far off, the weather for it hasn't been born!
I had to walk down the page for ages to get to that one!
-> DONE

=== marked_tomorrow ===
# on: day.marked
# speaker: Pip
# when: days = 1, memory.ending = written, here.pip
# pick: one
That's the next one! It's right behind this one!
Tomorrow! I'll stay up! I always do, but this time on purpose!
One sleep. I'll have the bell out ready.
That's so near I can see its ears!
-> DONE

=== marked_today ===
# on: day.marked
# speaker: Pip
# when: days = 0, memory.ending = written, here.pip
# pick: one
That's this one! Wait, wait, I've got a thing to say!
Today? Where's the bell? I'm lying on it!
-> DONE

=== beginners_morning ===
# on: day.came
# speaker: Pip
# when: real.hour >= 4, real.hour <= 11, memory.ending = written, here.pip
# pick: one
Beginners, please! That's you! It's the day with the ring round it! # sound: bell
It's this morning, {player}. I'm going to say it properly. Beginners, please. # sound: bell
Beginners, please! I've been saying it to a mushroom since dawn, to get it smooth! # sound: bell
Your marked day's here. Beginners, please, and I'll be thinking of you with my whole head. # sound: bell
Beginners, please! It only means the ones who go first. You don't have to be new at it! # sound: bell
I watched your day come up over the hill. It looked about the usual size. Beginners, please! # sound: bell
This is your call, {player}, from me. Beginners, please! # sound: bell
No more sleeps. Beginners, please! # sound: bell
-> DONE

=== beginners ===
# on: day.came
# speaker: Pip
# when: memory.ending = written, here.pip
# pick: one
It's your marked day! Beginners, please! Or Middlers, if you've started! # sound: bell
Beginners, please, {player}! I've been holding that all day, and it's still warm! # sound: bell
Today's the ringed one. I don't know if it's been yet, so: Beginners, please, just in case! # sound: bell
Beginners, please! If I'm late, put it at the front when you remember it! # sound: bell
The sheet says it's today, and I say Beginners, please. That's both of us! # sound: bell
I've one call to give today, and it's yours. Beginners, please. # sound: bell
-> DONE

=== note_beginners ===
# on: day.came
# speaker: Note
# when: memory.ending = written, not here.pip
# pick: one
"For a day that you have marked. Beginners, please. You did not think I would leave that to chance." # sound: bell
"Beginners, please, {player}. Read it aloud, and rather drily." # sound: bell
-> DONE

=== note_marked ===
# on: day.marked
# speaker: Note
# when: memory.ending = written, not here.pip
# pick: one
"If you have marked a day, the call is in hand. I wrote out a supply."
"A date of your own, on the sheet. Quite right. That is what the gaps were for."
-> DONE

=== after_burst ===
# on: day.passed
# speaker: Pip
# when: memory.ending = written, here.pip
Your marked day's been! I've not asked for as long as I can! How was it?
* [It went well.]
  It went well! I'm going to run round you! Imagine it!
* [It was all right.]
  All right is all of it right! Nearly! I know what you mean!
* [It went badly.]
  Oh. I'm sorry. I'll put the bell away. # mood: sad
* [It was put off.]
  It got away! If you see where it lands, we can ring it again!
* [I'd rather not say.]
  Then I've finished asking, and it was lovely to ask.
- -> DONE

=== after_faces ===
# on: day.passed
# speaker: Pip
# when: memory.ending = written, here.pip
I've got three faces ready for how your marked day went. Which do I need?
* [The glad one.]
  Oh, good, it's the one I was already wearing! # mood: pleased
* [The in-between one.]
  There. It's the glad one with the corners tucked in.
* [The sorry one.]
  Here it is. I didn't have to get it ready, really. # mood: sad
* [None. It didn't happen.]
  I'll keep them in a cool place, then!
* [Save them for now.]
  Saved. This is just my ordinary one.
- -> DONE

=== after_inside ===
# on: day.passed
# speaker: Pip
# when: memory.ending = written, here.pip
I only ever saw the outside of that day you marked. It was a square. What was it like inside?
* [Lovely.]
  And it looked just like the others! You'd never know!
* [Smaller than I'd thought.]
  They do that! It's the opposite of burrows!
* [Hard.]
  {
  - recall("you_low") == "listen": Take me round it, if you want. I'll not touch anything.
  - recall("you_low") == "distract": Then here's a different square. A nettle's stalk is one, if you cut it across. Nobody knows who it's for.
  - recall("you_low") == "alone": Then I'll shut its lid, and go and be over there.
  - else: Then I'll sit here by you, outside it.
  }
* [Empty. It's been moved.]
  Like a hermit crab! It'll be in another square by now!
* [Private.]
  I'll draw curtains on it.
- -> DONE

=== after_report ===
# on: day.passed
# speaker: Pip
# when: memory.ending = written, here.pip
I've got to do the report on your marked day. There's a box. What goes in the box?
* [A star.]
  I can only do them with seven points, so you're getting extra!
* [A tick.]
  Tick! That's a thing that's been done, by you!
* [A blot.]
  One blot. I've made it gently. I'm sorry, {player}. # mood: sad
* [An arrow. It's been put back.]
  Off it goes, then, to the right!
* [Nothing.]
  It's a nice box by itself.
- -> DONE

=== after_thinking ===
# on: day.passed
# speaker: Pip
# when: memory.ending = written, here.pip
I thought about you on your marked day, as hard as I could. Did any of it arrive?
* [It must have. It went beautifully.]
  That was mostly you! But I did the corners!
* [I managed, anyway.]
  You managed! That's what managers do, and they're the top!
* [It was a bad day, Pip.]
  Then I'm sorry. I'm still doing it, the thinking. # mood: sad
* [The day was called off.]
  Then it's all still out there, and you can have it for something else!
* [Let's not talk about it.]
  We're not. Look how well we're not.
- -> DONE

=== after_behind ===
# on: day.passed
# speaker: Pip
# when: memory.ending = written, here.pip
That ringed day's behind you now! What does it look like from the back?
* [I'd have it again.]
  Oh, those are the best backs!
* [I'm just glad it's there and not in front.]
  And it'll get smaller, too, without you doing anything. Like a cart.
* [I don't like looking.]
  Then we'll face this way. I'll face it with you.
* [It's slipped round to the front again.]
  The sneak! You can mark it again, and I'll watch it this time!
* [That's between me and it.]
  I'll leave you two alone.
- -> DONE

=== unheard_frog ===
# on: day.passed
# speaker: Pip
# when: not called, memory.ending = written, here.pip
I did your Beginners on the day! You were busy having it, so I did it to a frog, and he went!
How did yours go?
* [Really well.]
  Both of you! I'm so good at this!
* [I got to the end.]
  That's further than the frog!
* [Not well.]
  Oh. I'm sorry. That matters more than the frog. # mood: sad
* [It didn't happen after all.]
  Then the frog was your understudy, and it all worked out!
* [I'll keep it to myself.]
  So did he.
- -> DONE

=== unheard_wind ===
# on: day.passed
# speaker: Pip
# when: not called, memory.ending = written, here.pip
On your marked day I shouted "Beginners" towards the provinces. The wind was going that way.
Was it a good one?
* [It was.]
  I thought so! The wind came back looking pleased!
* [So-so.]
  It might only have got as far as "Begin".
* [No.]
  Then I'm sorry it was that one you had to be in. # mood: sad
* [It was cancelled.]
  Then there's a call blowing about loose. I hope it finds a lamb.
* [Not telling.]
  Nor's the wind. You're both very discreet.
- -> DONE

=== unheard_kept ===
# on: day.passed
# speaker: Pip
# when: not called, memory.ending = written, here.pip
Your marked day came while you were out in it! I said Beginners, and I've kept the asking for you.
Here it is: how was it?
* [Wonderful.]
  That was worth keeping it for!
* [Ordinary, in the end.]
  Even with a ring on! It must be very down to earth!
* [Horrid.]
  Oh, {player}. I wish it had been anything else. # mood: sad
* [It never came.]
  It came here! It must have had the wrong address!
* [Keep it a bit longer.]
  I'll keep it for good. It's no size.
- -> DONE

=== back_hers ===
# on: day.recalled
# speaker: Pip
# when: days >= 60, days_since.endings.written <= 55, days_since.endings.written >= 0, memory.ending = written, here.pip
# once
Look what I found. It's one of your good days, and it's in her writing.
She's pressed so hard it's come through on the next page. # mood: fond
-> DONE

=== back_found ===
# on: day.recalled
# speaker: Pip
# when: memory.ending = written, here.pip
Look what was in the notebook! A good day! It's {words(days / 30)} months old and it hasn't gone off at all!
-> DONE

=== back_visit ===
# on: day.recalled
# speaker: Pip
# when: memory.ending = written, here.pip
I go and visit your good days sometimes, when you're out. This is the one I've been seeing most of.
It asked after you!
-> DONE

=== back_remember ===
# on: day.recalled
# speaker: Pip
# when: memory.ending = written, here.pip
Shut your eyes! No, open them, it's writing! Do you remember this one?
* [I do.]
  It's been in you and in the book, all this time, and they never met!
* [Not a bit.]
  Then it's a free one! You get to have had it all over again!
- -> DONE

=== back_buried ===
# on: day.recalled
# speaker: Pip
# when: memory.ending = written, here.pip
This got buried {words(days / 30)} months ago, and I've just dug it up, and I'm amazed!
It's a good day! It's yours! Squirrels are right about everything!
-> DONE

=== back_rings ===
# on: day.recalled
# speaker: Pip
# when: memory.ending = written, here.pip
If you were a tree, this day would be in you, about that far in. A good one.
It still would be, whatever grew on top. I've seen inside a lot of trees.
-> DONE

=== back_airing ===
# on: day.recalled
# speaker: Pip
# when: memory.ending = written, here.pip
I'm giving the good days an airing, one at a time. It's this one's turn.
You don't have to do anything. It just likes to be out.
-> DONE

=== back_star ===
# on: day.recalled
# speaker: Pip
# when: memory.ending = written, here.pip
This good day's {words(days / 30)} months away, and I can still see it from here!
That's how stars work! You've done a star!
-> DONE

=== back_same_you ===
# on: day.recalled
# speaker: Pip
# when: memory.ending = written, here.pip
The person who had this good day had your exact hands!
I think about that, when you're carrying me.
-> DONE

=== back_bookmark ===
# on: day.recalled
# speaker: Pip
# when: memory.ending = written, here.pip
There's a grass stalk in the notebook, and I wondered what I'd been marking.
It's this. It just says it was good. I can see why I did!
-> DONE

=== back_birthday ===
# on: day.recalled
# speaker: Pip
# when: memory.ending = written, here.pip
This good day is {words(days / 30)} months old, and a bit! It can probably sit up by now!
-> DONE

=== back_own_hand ===
# on: day.recalled
# speaker: Pip
# when: wrote, memory.ending = written, here.pip
# cooldown: 12000
You wrote this on a good day, and it's gone unread for {words(days / 30)} whole months!
You read it. I'll read you!
-> DONE

=== back_message ===
# on: day.recalled
# speaker: Pip
# when: wrote, memory.ending = written, here.pip
# cooldown: 12000
There's a message for you, from a person who was having a good day!
It's you! I've spoiled it! Look anyway!
-> DONE

=== back_slip ===
# on: day.recalled
# speaker: Pip
# when: wrote, memory.ending = written, here.pip
# cooldown: 12000
Here's one of your good ones, with your own words on. I'm holding it facing away. Is it nice?
* [It's very nice.]
  I knew it was! It's been warm on that side!
* [I can't think what I meant.]
  You've got a secret even from you! That's the best kept one there is!
* [It makes me miss it.]
  Oh. Yes. I've got some like that. We can hold it a bit longer. # mood: fond
- -> DONE
