// The week before the longest night: the light, the logs, and an eve that differs with the ending.
// "longest_light" and "longest_log" are this year's, and the night clears the log.
INCLUDE heartwood.ink

=== custom ===
# on: present
# when: not memory.ending
# shows: key
# title: A knocker with no door
# priority: story
# once
That has worked its way out from under the stump. It does it every winter.
Woodcutter: It's a door knocker. We haven't got a door.
It's for the longest night. {recall("knows_theatre"):The company always kept it, in whatever barn we'd got to.|People used to keep it, round here.}
You want a light, a fire that will last, and that. You knock three times, and each time you say, "Come in."
Woodcutter: Who to?
Whoever it is. That's rather the point.
* [It sounds friendly.]
  It's meant to be. I've known it go very well.
* [You don't sound as if you like it.]
  I like the first three quarters.
- I can't keep it by myself, for want of knuckles. So you may as well choose the light.
-> choose_a_light ->
Put the knocker down now. Face down, please. # mood: worried
-> DONE

=== notice ===
# on: present
# speaker: Tam
# when: memory.ending
# shows: notice
# title: Whoever knocks
# priority: story
# once
Have you seen the notice? Did you know it's got a border? We're keeping the longest night, properly, with the door!
{recall("festival_longest_night"):
  Is it true that you did it on a stump, last time? Just the two of you? How did anyone get in?
}
We put up the inn, and you're the Keeper. Three of us knock, and we each have to pay our way in with a bit of your year.
Woodcutter: There are four knocks in the play.
Yes. I've left that line blank. Do you think it shows? # wait: 1
{
- fact("companion") == "pip": Pip: I'd do it, but I'd go through.
- recall("ending") == "book": Maud: Don't look it up, {player}. I can see your thumb moving.
- else: Maud: It shows from the lake. Get on to the arrangements.
}
Wren has to know what sort of year you've had, so that she can get her line ready. What shall I tell her?
* [A full one.]
  ~ remember("longest_year", "full")
  Full of what? No, she said not to ask you anything else.
* [A hard one, in places.]
  ~ remember("longest_year", "hard")
  Shall I put "in places" in smaller writing, or the same size?
  Woodcutter: The same size.
* [It went by before I'd had a look at it.]
  ~ remember("longest_year", "quick")
  Do they do that? Can't you ask them to go round again?
- And the Keeper puts a light in the window. What are you having?
-> choose_a_light ->
Then that's everything but the logs. Is it too early to be excited? When would be the right time?
-> DONE

=== choose_a_light ===
* [A candle in a jam jar.]
  ~ remember("longest_light", "jar")
  Woodcutter: I've one that still says "Damson". It'll throw it on the wall.
* [A turnip with a face.]
  ~ remember("longest_light", "turnip")
  Woodcutter: We always had a turnip at home. I can only do the one expression.
* {fact("has.KEEPSAKE_GHOST_LIGHT") > 0} [The wire lamp, from the Ghost Light.]
  ~ remember("longest_light", "wire")
  Woodcutter: It's used to sitting up for people.
- ->->

=== notice_again ===
# on: present
# speaker: Woodcutter
# when: memory.festival_longest_night
# shows: key
# title: The knocker, polished
# priority: story
The knocker's been polished, and left where I'd fall over it. That'll be the longest night coming round.
{fact("companion") == "pip":
  Pip: It was me! I did it with my flat! I can see both of us in it, and we're mostly nose!
- else:
  Maud: I merely mentioned brass, in the hearing of a rag.
}
{
- recall("longest_light") == "turnip": Last time it was the turnip in the window. I could have him again, or his nephew.
- recall("longest_light") == "wire": Last time it was the wire lamp in the window. I needn't stick to that.
- else: Last time it was the jam jar in the window. I needn't stick to that.
}
-> choose_a_light ->
That leaves six logs to find.
-> DONE

=== logs ===
# on: present
# when: companion = maud
# shows: basket
# title: Six logs for the night
# priority: story
# once
~ give("WOOD", -6)
Lay them in a row. One for dusk, one for supper, two for the middle, and one for when it seems it ought to be over.
Woodcutter: That's five.
The sixth is the last log. It goes on at the very bottom of the night, and it has to last until the sky changes.
I've known a family stop speaking over the choice. Turn them over, and let me see their ends.
There's a dry ash, which will do as it's told. There's that brute with the knot, which we both remember.
And there's a green one with the moss still on, which I mention only so that you won't pick it.
* [The dry ash.]
  ~ remember("longest_log", "ash")
  Sound, dull and punctual. I'd have married it.
* [The one with the knot.]
  ~ remember("longest_log", "knot")
  It took eleven blows and jarred me to the wedge. Yes, I should like to watch that burn. # mood: sly
* [The green one. It's pretty.]
  ~ remember("longest_log", "green")
  It is a bucket of water with bark on.
  Woodcutter: It might dry.
  I shall say nothing more. I shall want it remembered how much nothing I said. # mood: cross
- Chalk a cross on it, and put it where you won't burn it by mistake for toast.
-> DONE

=== logs_pip ===
# on: present
# speaker: Pip
# when: companion = pip
# shows: basket
# title: Six logs for the night
# priority: story
# once
~ give("WOOD", -6)
Six! I've interviewed them all! Five are just for being warm, but one gets to be the Last Log!
It goes on at the very bottom of the night, and it has to keep going till the sky changes. It's a huge part.
Woodcutter: Who's on the short list?
The ash is very dry and has done this sort of thing before. The one with the knot wouldn't answer any questions.
And there's a green one with moss on, who's got no experience and is wet through, and wants it so much.
* [The dry ash.]
  ~ remember("longest_log", "ash")
  That's who she'd have picked. I'll tell the others it was very close.
* [The one with the knot.]
  ~ remember("longest_log", "knot")
  The difficult one! They're always best on the night!
* [Give the green one its chance.]
  ~ remember("longest_log", "green")
  Oh, it's dripping! That's joy!
  Woodcutter: It may smoke a bit.
  We all do, our first time!
- I'm going to sit with it until then, and go over what's expected.
Woodcutter: What is expected?
I'm leading up to that.
-> DONE

=== logs_again ===
# on: present
# speaker: Woodcutter
# shows: basket
# title: Six logs, as before
# priority: story
~ give("WOOD", -6)
Five for the night, and one to go on last. I find I've been eyeing them since the leaves fell.
* [A dry ash.]
  ~ remember("longest_log", "ash")
* [One with a knot in.]
  ~ remember("longest_log", "knot")
* [A green one, whatever anyone says.]
  ~ remember("longest_log", "green")
- {fact("companion") == "pip":
  Pip: Congratulations, log! Don't change a thing! Well, you'll have to!
- else:
  Maud: Chalk it. You've stopped asking my opinion, I notice, and I had one ready.
}
-> DONE

=== eve_before ===
# on: present
# when: not memory.ending
# shows: icicle
# title: A run-through
# priority: story
# once
We'll run through the knocking, with your fist and a log. Three, evenly, and then hands in your lap.
Woodcutter: One. Two. Three. # sound: knock
Your hand's still up.
Woodcutter: It feels as if there's another one in it.
It always does. There's a place for it, like the stair that isn't there. That lasts about a minute, and then it's over for a year.
I don't care for that minute. I generally count through it, but I've been all the way up the numbers and they're no help. # mood: worried
It would be a convenience to have something to listen to. What can you do?
* [I could hum.]
  ~ remember("longest_cover", "hum")
  Is it a tune that I'd know?
  Woodcutter: Not the way I do it.
* [I could tell you the way to my aunt's.]
  ~ remember("longest_cover", "road")
  Is it long?
  Woodcutter: There are four stiles, and I can describe them.
* [I could just hold on to you.]
  ~ remember("longest_cover", "hold")
  That isn't a noise. # wait: 1
  It may do, however.
- Don't rehearse it. I'd like it fresh.
-> DONE

=== eve_written ===
# on: present
# speaker: Tam
# when: memory.ending = written
# shows: lantern
# title: A light on the pass
# priority: story
# once
Have you seen it? Up on the pass, after dark? It's lower down every night, and the frost's always just behind it.
Woodcutter: It might be a shepherd.
Does a shepherd stop at every gate, to see if it's shut? # wait: 2
Pip: We could go up! We could take sandwiches!
Woodcutter: No, Pip. Whoever goes to him doesn't come back. That's what she went for.
She can't come in, and it's too far to shout. So shall I teach you cue lights, in case? She used them when the band was loud.
Held steady is "Stand by". Cover it up, and that's "Go". And little dips are her counting heads, one dip each.
She always made it one short of how many there were. Did you know? She never did the one holding the lamp.
There's a milestone at the bend that she'd have to go past. Should we leave something on it? What would she want?
* [The spare whetstone.]
  ~ remember("longest_left", "stone")
  Will she still need it? Well, she'll like being thought sharp, won't she?
* [My breakfast plate, scraped clean.]
  ~ remember("longest_left", "plate")
  As evidence? Shall I sign it, as a witness?
* [A list of everything that's going well.]
  ~ remember("longest_left", "list")
  Numbered? She won't believe it unless it's numbered.
- Pip: It might really be a shepherd.
Woodcutter: It might.
Pip: I only said it so that we'd have it ready. # voice: whisper
-> DONE

=== eve_rewritten ===
# on: present
# when: memory.ending = rewritten
# shows: icicle
# title: The lodger is unwell
# priority: story
# once
The lodger has sent word that he has a slight warmth, and won't be able to attend. Come out from behind the butter, dear.
Guest: It is only that I have seen the notice. There is a line left blank, and everybody is being so careful not to look at me.
Guest: If I go outside and knock, it will all be just as it was. And suppose that this time you thought better of it?
Woodcutter: We wouldn't.
Guest: No. But I should be standing there for the whole of the time that you were not.
He's shaking. There's sleet all down the dresser. # mood: worried
Woodcutter: Then he stays in. He can wear the apron and answer it, and I'll do the knock.
Guest: Answer it? I? I have only ever seen the side with the weather on. What does one say?
* ["Come in, you must be frozen."]
  ~ remember("longest_welcome", "frozen")
  Guest: Will it not sound like boasting?
* ["What time do you call this?"]
  ~ remember("longest_welcome", "time")
  Guest: And that is a welcome?
  It's the warmest there is.
* [Say whatever comes.]
  ~ remember("longest_welcome", "own")
  Guest: It is usually hail. But I shall try.
- So you'll be going out of that door. With me, I suppose, as you never put me down.
Woodcutter: Only if you want.
It's a door, {player}. I've no feelings about it at all. How many steps is it, these days? Still eleven? # wait: 1
-> DONE

=== eve_book ===
# on: present
# when: memory.ending = book
# shows: book
# title: Two pages, frozen together
# priority: story
# once
You've been picking at that book since breakfast. What's the matter with it?
Woodcutter: It's the longest night. I've got the three knocks, and Odo's bill. Then two pages are frozen together.
Since when?
Woodcutter: They came like it. There's a fern on the edge, like a seal on a letter.
Only one man ever had the nerve to tamper with the prompt copy. So he's passing, and he's up to something.
I could get my edge in there, you know. It would take a second.
* [Leave them. I'd like not to know.]
  ~ remember("longest_pages", "left")
  You've gone quite pink. It's like seeing a coal come back.
* [Just lift the corner.]
  ~ remember("longest_pages", "lifted")
  There. What have you got? # sound: page
  Woodcutter: It's pencil. It says, "I thought you might. Put it back."
  And now we've torn it, and he'll mention that.
- Woodcutter: Do you want him to come?
I want a word with him about the state he left that corner in. There were eleven pencils down the back of the stool.
Is there any rust on me? Round the back, where I can't see? Not that it matters, in the dark. # wait: 1
-> DONE

=== closing_written ===
# on: visit.closing
# speaker: Pip
# when: companion = pip, thread.longest_night = alive, days_since.eve_written = 0, not seen.longest_night.written
# once
Off you go. I'm going to face the pass for a bit. I'm not watching it, it's only the way I've been put down.
-> DONE

=== closing_maud ===
# on: visit.closing
# when: companion = maud, thread.longest_night = alive, days_since.logs = 0, thread_days_to_date > 0
# once
That's the fire provided for. Go home, and notice how early they're lighting the windows.
-> DONE
