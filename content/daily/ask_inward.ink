// The questions that wait until Maud knows the player better, and what she makes of the answers.
INCLUDE heartwood.ink

=== dreams ===
# on: question
# when: days_visited >= 16
# once
Do you dream? I don't want the plot, only the kind.
* [Complete nonsense.]
  ~ note_down("you_dreams", "odd", "Dreams nonsense, on a large budget.")
  And it all seems so well run at the time.
* [I'm late, or I can't find something.]
  ~ note_down("you_dreams", "late", "Dreams of being late, or of looking for things.")
  So you do my job all night, for nothing.
* [Places that don't exist, but I know them.]
  ~ note_down("you_dreams", "places", "Dreams of places that are not there, and knows the way round.")
  With an extra room that you'd somehow never noticed.
* [They're gone when I wake.]
  ~ note_down("you_dreams", "forget", "Dreams are cleared away before morning.")
  What a crew, to have it all cleared away by daybreak!
* [Those are for an audience of one.]
  The most select house there is.
- -> DONE

=== dreams_callback ===
# on: callback
# when: noted.you_dreams >= 7
# once
{
- recall("you_dreams") == "odd":
  I don't dream, so I've had a go at making up one of your nonsensical ones.
  I was in a shop, and it was shut. # wait: 1
  No? I felt that I was letting myself go.
- recall("you_dreams") == "late":
  About those dreams where you're late, or hunting for something. I've sent word ahead.
  They've been told to hold the start until you come, and the thing is in your other coat.
  I can't promise that it'll be passed on. It's a very slack management.
- recall("you_dreams") == "places":
  You know your way round places that don't exist, and I've had a nasty thought.
  A wood, say, with a talking axe in it. # mood: worried
  But I've been here the whole time you were awake, so I think we're all right.
- recall("you_dreams") == "forget":
  If you forget your dreams, then somebody's putting on a new piece every night for no notices at all.
  Full scenery, cast of hundreds.
  I've come to think that they must just love the work.
}
-> DONE

=== smell ===
# on: question
# when: days_visited >= 18
# once
I can't smell a thing, you know. Lend me one. Which would you pick?
* [Rain on dry ground.]
  ~ note_down("you_smell", "rain", "Has lent me the smell of rain on dry ground.")
  The whole street breathing out. Yes, I'll take that.
* [Something in the oven.]
  ~ note_down("you_smell", "baking", "Has lent me the smell of something in the oven.")
  From the stairs, with five minutes still to go. Oh, that's generous.
* [Old books.]
  ~ note_down("you_smell", "books", "Has lent me the smell of old books.")
  Dust, glue and somebody else's afternoon.
* [Clean washing.]
  ~ note_down("you_smell", "washing", "Has lent me the smell of clean washing.")
  It's only cloth and air, and nobody knows how it's done.
* [I'm using all of mine.]
  Of course, and I'd only have bent it.
- -> DONE

=== smell_callback ===
# on: callback
# when: noted.you_smell >= 4
# once
{
- recall("you_smell") == "rain":
  I've been getting a lot of use out of your rain on dry ground.
  It's the only way I've ever had rain without the rust.
  I had it twice on Sunday, with thunder.
- recall("you_smell") == "baking":
  That oven smell you lent me had a kitchen attached. Did you know?
  There was a blue jug in it that I haven't thought of since I was four.
  I stayed rather a long time. # mood: fond
- recall("you_smell") == "books":
  I had a good long go at your old books, and there's something underneath the dust.
  It's trees, a very old, very well-read wood.
  I might have known I'd end up back at work.
- recall("you_smell") == "washing":
  I've had your clean washing out on the line in my head ever since you lent it.
  I keep walking through the sheets, on purpose, with my face.
  It's perfectly dry, but I'm not bringing it in.
}
-> DONE

=== smell_returned ===
# on: callback
# when: noted.you_smell >= 12, days_since.smell_callback >= 8
# once
I'm returning the smell that you lent me.
{
- recall("you_smell") == "rain":
  Your rain may have a little pine in it now. Next time the ground's dry, see if you can tell.
- recall("you_smell") == "baking":
  The oven's as you left it, but I'm afraid that someone has had the corner off the loaf.
- recall("you_smell") == "books":
  You'll find I've left a leaf in the old books, to mark where I'd got to.
- recall("you_smell") == "washing":
  I've folded the washing. Sides to middle, then in three; you'll soon get used to it.
}
-> DONE

=== good_day ===
# on: question
# when: days_visited >= 24
# once
You get to the end of a day and think, that was a good one. What was in it?
* [I got something done.]
  ~ note_down("you_good_day", "done", "A good day has something finished in it.")
  And you go back once or twice, just to look at it.
* [The right people.]
  ~ note_down("you_good_day", "people", "A good day has the right people in it.")
  Doing nothing much, I expect, and at length.
* [Something I'd never seen before.]
  ~ note_down("you_good_day", "new", "A good day has something new in it.")
  It makes them longer, doesn't it? They go in the memory sideways.
* [Nobody wanted anything from me.]
  ~ note_down("you_good_day", "peace", "A good day is one when nobody wants anything.")
  A blank call sheet. I saw one once, and I had it by my bed for a year.
* [I'd hate to jinx it.]
  Touch wood, then. # wait: 1
  That's what the handle's for.
- -> DONE

=== good_day_callback ===
# on: callback
# when: noted.you_good_day >= 9
# once
{
- recall("you_good_day") == "done":
  I've tried measuring a day your way, by what got finished.
  It came to a puddle drying up, which I'd been supervising since Monday.
  And do you know, I went to bed quite tired and happy.
- recall("you_good_day") == "people":
  Your good days are the ones with the right people in, so I went back through mine to check.
  I'd filed them under "went smoothly", but some of them didn't at all.
  It's the same few faces every time. You might have warned me. # mood: fond
- recall("you_good_day") == "new":
  You like a day with something new in it, and I'd have sworn that we had run out.
  Then I saw a crow slide down a bank on its back, and walk up to do it again.
  All these years, and they'd been keeping that back.
- recall("you_good_day") == "peace":
  You like a day when nobody wants anything, so I am going to not want something. Ready? # wait: 2
  There. That was about your bootlace, and you'll never know.
}
-> DONE

=== low ===
# on: question
# when: days_visited >= 28, regard != wary, not memory.you_low
# once
On a day that's gone wrong, what do you like people to do? I'd sooner know beforehand.
* [Let me go on about it.]
  ~ note_down("you_low", "listen", "On a bad day, likes to be listened to.")
  With "No!" and "They never!" in the gaps. I can do that.
* [Talk about something else.]
  ~ note_down("you_low", "distract", "On a bad day, likes a change of subject.")
  I've any amount of something else.
* [Just be about, and not say much.]
  ~ note_down("you_low", "near", "On a bad day, likes somebody near and quiet.")
  I could lean against a wall near you for hours.
* [Leave me be for a bit.]
  ~ note_down("you_low", "alone", "On a bad day, likes to be left be.")
  With a plate put down outside the door, and footsteps going away.
* [I'd rather not go into it.]
  Then we shan't. It's a nice bit of ground here, to stand and not go into things.
- -> DONE

=== low_callback ===
# on: callback
# when: noted.you_low >= 5
# once
{
- recall("you_low") == "listen":
  I've been rehearsing my listening, for when you've a bad day to go on about.
  I did two hours with the stream, and never once said what I'd have done in its place.
  It's very hard, isn't it? It seemed to run a bit clearer, though.
- recall("you_low") == "distract":
  I've laid in some changes of subject, against your next bad day.
  Why eggs are that shape; a man I knew who was afraid of Wednesdays; whether fish get thirsty.
  They're on the top shelf, and they don't go off.
- recall("you_low") == "near":
  You like someone about and not talking, on a bad day, so here's a sample. # wait: 3
  That comes in any length.
- recall("you_low") == "alone":
  For leaving you be on a bad day, I'm taking lessons from the hedge.
  Something goes in, all ruffled, and the hedge doesn't look at it.
  And by and by it comes out of the other side, and the hedge doesn't mention that either.
}
-> DONE

=== small_self ===
# on: question
# when: days_visited >= 26
# once
What were you like when you were very small?
* [Always asking why.]
  ~ note_down("you_small_self", "why", "When small, asked why.")
  And did they ever get to the bottom of it, or just say "bedtime"?
* [Into everything.]
  ~ note_down("you_small_self", "wild", "When small, was into everything.")
  One of those who go quiet, and everybody runs.
* [Off in my own world.]
  ~ note_down("you_small_self", "dreamy", "When small, was mostly elsewhere.")
  With one sock on, for a quarter of an hour.
* [Quiet, and taking it all in.]
  ~ note_down("you_small_self", "watchful", "When small, watched and said little.")
  Under the table, I expect, where one hears the most.
* [That was before your time.]
  So little is. I'll leave it where it lies.
- -> DONE

=== small_self_callback ===
# on: callback
# when: noted.you_small_self >= 11
# once
{
- recall("you_small_self") == "why":
  I had you round, in my head, aged four and asking why.
  We got from "Why do we chop trees?" to "Because the sun is hot" in seven moves.
  Then you asked why, and I said it was bedtime.
- recall("you_small_self") == "wild":
  Suppose you'd come here when you were small and into everything!
  I'd be fencing the river, corking the brambles and putting the mountain on a high shelf.
  You'd still get at it. I was rather proud, thinking so.
- recall("you_small_self") == "dreamy":
  That world you were off in, when you were small. Who's been looking after it?
  I expect it's all still there, under dust sheets.
  They keep very well, those places, and the key's always where you left it.
- recall("you_small_self") == "watchful":
  You were a quiet child who took things in, and so was I.
  We might have been under the same table.
  We shouldn't have spoken, naturally. But I'd have moved my feet. # mood: fond
}
-> DONE

=== far_away ===
# on: question
# when: days_visited >= 34, regard != wary
# once
Is there something you miss? You need only say what kind.
* [A person.]
  ~ note_down("you_far_away", "person", "Misses a person.")
  Yes. They leave such an exact shape. # mood: sad
* [A place.]
  ~ note_down("you_far_away", "place", "Misses a place.")
  And you could still find the door handle in the dark.
* [How things were for a while.]
  ~ note_down("you_far_away", "time", "Misses how things were for a while.")
  Nobody rings a bell to say that this is the good bit. I've often thought they should.
* [Not really. I like where I am.]
  ~ note_down("you_far_away", "nothing", "Likes it where things are now.")
  I'm very glad to hear it, and I'm going to write it large.
* [I'll keep that one, Maud.]
  Do. It's in good hands.
- -> DONE

=== far_away_callback ===
# on: callback
# when: noted.you_far_away >= 6
# once
{
- recall("you_far_away") == "person":
  You told me that you miss somebody. I haven't anything clever.
  Only that when I count heads at night, I've been leaving a little gap after yours.
  It's no trouble. I leave several.
- recall("you_far_away") == "place":
  That place you miss. I don't know what it looks like, so I give it our best evenings.
  When we get a really good one, with the light coming low, I think, that can go there.
- recall("you_far_away") == "time":
  You miss how things were for a while, and so do I, about one wet summer in particular.
  I complained the whole way through it.
  So I've been listening to what I complain about now, and paying it more attention.
- recall("you_far_away") == "nothing":
  You said you like where you are, and I've been trying the sentence on.
  I said it to myself the other evening, just to hear how it sounded.
  I'd expected it to need taking in. # mood: fond
}
-> DONE
