// After "book": page nine hundred has a gap, where Maud says something that is not written. Eight conversations,
// one a valley day, kept in step by "thread" and "thread_day" as in thread_lodger.ink.
INCLUDE heartwood.ink

=== campaign ===
# on: talk
# when: memory.ending = book, memory.rep, not memory.thread, dawns_since.thread_day >= 1, form = human, not dead
# title: Page eight hundred and twelve
# priority: story
# once
What page are we on?
Woodcutter: Eight hundred and twelve.
Already? You said nine hundred, for the gap. I thought I had years. # mood: alarmed
Woodcutter: You've been talking a good deal.
At this rate I have about a week to think of something that isn't in there, and that makes you laugh. What makes you laugh?
* [People falling over.]
  ~ remember("gap_taste", "falls")
  I can't fall over, I can only be dropped, and then it's your joke.
* [You, when you're cross.]
  ~ remember("gap_taste", "cross")
  I am never cross, I am accurate with emphasis. Stop that. That doesn't count, it's the wrong page. # mood: cross
* [Nothing much, lately.]
  ~ remember("gap_taste", "nothing")
  No. You get there before the joke does, and have to stand about. I had noticed.
- Well, we'll go at it methodically. One attempt a day, and you're not to be kind.
~ remember("thread", "lots")
~ remember("thread_day", day)
-> DONE

=== lots ===
# on: talk
# when: memory.thread = lots, dawns_since.thread_day >= 1, form = human, not dead
# title: Words out of a hat
# priority: story
# once
Attempt one. Tam has written sixty words on sixty leaves, and they're in your hat. If I don't know what I'll say, nor can the book.
* [Draw three from the top.]
  "Bishop. Gravy. Underneath."
* [Stir them well first.]
  "Elbow. Tuesday. Regrettable."
* [Let the wind pick.]
  "Turnip." And the other fifty-nine have gone in the spring. # sound: wind
- Well?
Woodcutter: It's here. It's even got the one Tam spelled wrong.
How did it know that Tam would... no, I know, it says I ask that.
Woodcutter: It says, "She is quiet for a bit, and then says a word that the company doesn't use."
Then I shan't, and that'll show it. # wait: 2
Oh, fishhooks. # mood: cross
Woodcutter: Page eight hundred and twenty-six.
~ remember("thread", "ahead")
~ remember("thread_day", day)
-> DONE

=== ahead ===
# on: talk
# when: memory.thread = ahead, dawns_since.thread_day >= 1, form = human, not dead
# title: Reading ahead
# priority: story
# once
No attempt today. You were up in the night with that book, and your finger was a long way from the place.
Woodcutter: I only meant to look at tomorrow. Then I wanted to see if Tam gets the boots.
And this morning Tam came running to tell you about a heron, and you said, "Yes, on one leg."
Woodcutter: I saw Tam's face. I'd read about the face, too.
* [I can't seem to stop.]
  Nor could Ambrose, at first. He went a whole season without saying "Really?"
* [I wanted to know you're all safe.]
  I know. I used to count you all for the same reason, and it never kept the rain off anybody.
- He had a ribbon, you know. He tied up everything after today, with a bow, so that it would be a bother to get at.
It went over the pass in his pocket. Plait yourself another; there's flax enough, and berries to dye it.
~ give("RIBBON_END", 1)
~ remember("thread", "ribbon")
~ remember("thread_day", day)
-> DONE

=== ribbon ===
# on: talk
# when: memory.thread = ribbon, dawns_since.thread_day >= 1, has.BOOK_RIBBON >= 1, form = human, not dead
# title: Tying up tomorrow
# priority: story
# once
Let me see. It's lumpy, and it's the colour of a nosebleed, and it will do beautifully. How much are you going to leave yourself?
* [Just the day.]
  ~ remember("gap_ribbon", "day")
  A day's plenty. I ran a theatre on less.
* [Just the page.]
  ~ remember("gap_ribbon", "page")
  That's hardly further than the rest of us can guess. You'll be walking into things. # mood: pleased
- Round twice, and put your finger on the knot. Now, what's for supper tomorrow?
Woodcutter: I don't know. # wait: 1
Woodcutter: I don't know! It might be anything!
It'll be berries. But I like to see you with some colour in your shadow.
Woodcutter: Something fell out when I pulled it tight. It's his writing. "For my successor, at the stones."
Then we'll go tomorrow, and you can wonder about it all night like a person.
~ remember("thread", "stones")
~ remember("thread_day", day)
-> DONE

=== stones ===
# on: talk
# when: memory.thread = stones, dawns_since.thread_day >= 1, place = stones, form = human, not dead
# title: Ambrose's gap
# priority: story
# once
Woodcutter: It's under the small stone, in a spectacle case. # sound: page
Woodcutter: "My dear successor, you will by now have found a gap, and I write to tell you that I had one too, on page four hundred and six."
Woodcutter: "It was hers. She drew breath, and there was nothing on the paper, and I have never been so frightened in my life."
Woodcutter: "So I gave her the next line. She took it, being a professional, and I have wondered for thirty years what I trod on."
I remember that. It was raining, and he said, "Mind the ropes." # wait: 1
* [What were you going to say?]
  I was going to ask if he'd like to come and sit where it was dry. That's all it was. # mood: sad
* [Read on.]
  Yes, do. I'd as soon not be looked at.
- Woodcutter: "Do not help her. It is the only advice I have. You may find it odd that in all these pages there is not one prompt of mine."
Woodcutter: "But of course they are never written down. Yours, from a long way on, Ambrose."
Not one? Fifty years of them. # wait: 1
Hm. No, nothing. Carry me home, I want to think. # mood: sly
~ remember("thread", "waiting")
~ remember("thread_day", day)
~ remember("rep_day", day)
-> DONE

=== waiting ===
# on: talk
# when: memory.thread = waiting, dawns_since.thread_day >= 1, form = human, not dead
# title: Not helping
# priority: story
# once
Today we rehearse your part, which is keeping your mouth shut. I shall dry, and you'll let me.
It was a fine morning, and the woodcutter went out to chop some... some...
* ["Wood."]
  One second! You didn't last one second! Again. # mood: cross
* [Bite your tongue.]
  Good. You've gone a dreadful colour, but good. Again, and harder.
- A stitch in time saves... oh, what is it? Saves... it's a number. Is it eleven? # wait: 2
* [Hold on.]
  Saves eleven. A stitch in time saves eleven, and I'm going to leave it like that.
  Woodcutter: My ears are ringing.
* ["Nine! It's nine!"]
  There, there. Sit down and put your head between your knees. You got as far as the eleven.
- It's a horrid thing, watching somebody not know. You'd do anything to make it stop.
But it's the only time that they're making it up, and now and then you have to let them. Page?
Woodcutter: Eight hundred and eighty.
~ remember("thread", "eve")
~ remember("thread_day", day)
-> DONE

=== eve ===
# on: talk
# when: memory.thread = eve, dawns_since.thread_day >= 1, form = human, not dead
# title: Page eight hundred and ninety-nine
# priority: story
# once
Don't say anything, it uses up paper. # voice: whisper
Woodcutter: We're near the bottom of eight hundred and ninety-nine.
I've put two hundred first nights on, and I've told every one of those actors that nerves are only wind. I should like to write and apologise.
Suppose it isn't funny, and you laugh because it says so?
* [I wouldn't do that to you.]
  ~ change("regard", 3)
  No, you wouldn't. You'd stand there being honest with your whole face, and break the book.
* [I don't mind if it isn't.]
  I mind. You gave up being surprised so that I could stay here and nag you, and I'd like to pay something off.
- Woodcutter: I can see it through the paper. It's about so long. It's the only white I've seen in weeks.
Are you frightened?
Woodcutter: Yes. It's lovely.
Then not another word until tomorrow. Not even good night. # wait: 1
Good night. Blast.
~ remember("thread", "gap")
~ remember("thread_day", day)
-> DONE

=== gap ===
# on: talk
# when: memory.thread = gap, dawns_since.thread_day >= 1, form = human, not dead
# title: Page nine hundred
# priority: story
# once
Turn over. # sound: page
Woodcutter: Nine hundred. You say, "Here we are, then."
Here we are, then.
Woodcutter: And that's the gap.
* [Wait.]
  Woodcutter: She isn't saying anything. # wait: 3
* [Take your finger off the page.]
  Woodcutter: There. Now I've lost the place altogether. # wait: 3
- * [Keep waiting.]
- Woodcutter: Maud? I don't know what comes next. I don't know what I'm meant to... I can't think what I...
"Ha." # voice: whisper # wait: 1
Woodcutter: What?
You've dried, dear. Your line is "Ha." Then there's another one like it. # voice: whisper
Woodcutter: You're prompting me. You're prompting the... and they're never written down. Ha. Oh, ha! Oh, help. # wait: 2
That's more than it says. You're padding. # mood: pleased
* [Do it again.]
  Whenever you dry, and you'll never know when that's going to be, because I shall arrange it.
* [Wipe your eyes.]
  Use the ribbon, it can't get any worse.
- Stay there a moment. When you laughed, you leaned, and the sun got the end of your nose. # wait: 1
You've a freckle. It must come with the job. # mood: fond
~ change("regard", 5)
~ give("RIBBON_END", -1)
~ remember("thread", "done")
-> DONE
