// What Maud tells once an encounter is settled or a far errand is done. Each waits until it gives nothing away.
INCLUDE heartwood.ink

=== bear ===
# on: talk
# when: settled.bear, memory.knows_theatre, form = human, not dead
# title: Who was in the Bear
# priority: story
# once
{fact("count.encounter.soothed.bear") > 0:
  You gave the Bear an exit. It's all it was ever written to have.
- else:
  You needn't feel badly about the Bear. It had worse from the moths.
}
Look in the neck, under the label. There's a tuck, where it was taken up for somebody short.
* [Who was short?]
  Somebody of a perfectly practical height.
* [It was you.]
  ~ change("regard", 2)
  It was mumps. Everyone else had it.
- I had only to cross from right to left behind a duke. But you can't see in there.
I went down the steps, along row C and out through the bar, and I pursued a coal merchant into the street.
They stood on the seats, {player}. They called "Bear! Bear!" until the manager put the gas out.
* [Did you take a bow?]
  ~ remember("bear_bow", "asked")
  I was back in the corner by then, calling the curtain. I held it for the Bear a good while.
  She didn't come. Very modest, people said. # mood: sly
* [Did you like it?]
  ~ remember("bear_bow", "liked")
  ~ change("regard", 2)
  So much that I had the thing locked in a hamper. # wait: 1
  Somebody has to want to be in the corner.
- Wear it, it's warm. If you feel a pull to the left, that's me.
-> DONE

=== thimble_later ===
# on: idle
# when: settled.shears, not memory.knows_one_night, form = human, not dead
# once
I know whose thimble that is. Tell a few more of your aunt's tales, and I'll be able to say.
-> DONE

=== shears ===
# on: talk
# when: settled.shears, memory.knows_one_night, form = human, not dead
# title: The hem
# priority: story
# once
That thimble the Shears were keeping is Nell's. Your aunt's.
Tam was two inches taller than she was, so the nightshirt had to be let down. You've seen the hem.
She lost her voice on the Saturday, at teatime. Very sudden.
I found her sewing that hem on the Thursday.
* [So you knew.]
  I knew what a stage manager knows. Everything, and not officially.
* [What did you say to her?]
  That her stitches were too big. Then I held the candle.
- It took until two. She asked me whether a whisper was hard to keep up, and I said I shouldn't think so, for one night.
{fact("count.encounter.soothed.shears") > 0:
  The Shears did the cutting. I suppose they've been minding it for her, in their way.
- else:
  The Shears did the cutting. They might have just handed it in.
}
* [She still sews like that.]
  ~ change("regard", 3)
  Too big? # wait: 1
  Oh, good. # mood: fond
* [It was a kind thing to do.]
  ~ change("regard", 2)
  It was. I've been over that week a great many times, and I always stop for a while on the Thursday.
- -> DONE

=== thunder ===
# on: talk
# when: settled.thunder, memory.knows_theatre, form = human, not dead
# title: Standing by
# priority: story
# once
A cue comes in two halves. First I say "Stand by", and whoever it is takes hold and stops breathing.
Then I say "Go". It's generally about ten seconds.
I stood the Thunder by near the end of the last act. And then the play stopped.
* [And you never said go.]
  It wasn't the place for it. It would have made nonsense of the scene.
* [Forty years is a long ten seconds.]
  It never once went early. I'd like that remembered, whatever it did to your ribs.
- {fact("count.encounter.soothed.thunder") > 0:
  Well, it's had its cue now, and you kept quite decent time.
- else:
  There's a proper thing to say when a cue's cut. "Stand down, and thank you." I wish I'd got it in before you hit it.
}
Is there anybody you've left standing by?
* [One or two.]
  ~ remember("standing_by", "some")
  They'll take either word, you know. It's the holding on that makes them loud.
* [I think I'm the one standing by.]
  ~ remember("standing_by", "me")
  ~ change("regard", 2)
  Then you're allowed to put it down and shake your arms out. I always pretended not to see.
* [I'd rather not say.]
  Quite right. It's not on the sheet.
- -> DONE

=== limelight ===
# on: talk
# when: settled.limelight, memory.knows_theatre, form = human, not dead
# title: Her first job
# priority: story
# once
That lamp was my first job. I was fourteen, on a plank, forty feet up, with no eyebrows.
{fact("count.encounter.soothed.limelight") > 0:
  I'm glad it went out on something it was proud of.
- else:
  Don't look like that. I've kicked it harder myself.
}
The first night, I pointed it at the tenor, and he walked out of it. So I pointed it at him again.
All evening I lit the place where a man had just been.
* [What's the trick?]
  There's no trick. You watch them until you know them better than they'd like.
* [Were you sacked?]
  Twice, but nobody would climb up to tell me.
- They breathe before they move. One looks at a door, another does something with his thumb.
After a month I could have the light there waiting, and they thought the whole world was bright.
* [Do you do that with me?]
  ~ change("regard", 3)
  You scratch your ear before you ask something awkward. I've been ready since the kiln. # mood: sly
* [Did anyone ever light you?]
  ~ change("regard", 3)
  It doesn't turn that far. # wait: 1
  Put that lens down, {player}. I know what you're doing. # mood: fond
- -> DONE

=== logjam ===
# on: talk
# when: count.errand.done.logjam >= 1, memory.knows_theatre, form = human, not dead
# title: What Edwin was making
# priority: story
# once
You won't remember much of the logjam. You were mostly teeth.
There was a bench in the back room, and a long box on it. Pearwood, lined with moss, with a lid to keep the rain off.
The hollow inside was my shape. He'd even allowed for the nick.
* [How did he get your measurements?]
  I've ridden on his back often enough. I did think he kept looking round.
* [Why hasn't he given it to you?]
  It's short of one hinge.
- There were thirty-nine more behind it, each short of one hinge.
{fact("memory.ending"):
  He couldn't finish anything, you see, while the play hadn't. I think by now he's just shy.
- else:
  He can't finish anything, you see, until the play does. So every year he gets as near as he can, and starts another.
}
* [I could fit the hinge.]
  ~ remember("edwin_box", "offered")
  ~ change("regard", 2)
  You could, and thank you. Don't. It's his.
* [Forty presents, then.]
  ~ remember("edwin_box", "counted")
  ~ change("regard", 3)
  I hadn't counted it that way. # wait: 1
  And I count everything. # mood: fond
- Keep the pencil. He has a barrel of them.
-> DONE

=== windgap ===
# on: talk
# when: count.errand.done.windgap >= 1, memory.knows_theatre, form = human, not dead
# title: Where Constance stands
# priority: story
# once
I always thought Constance went up to that gap to pick a fight with the weather.
But I was facing backwards, on the antlers, and I saw where the wind would go if she weren't in it.
Straight down the valley and in at the back of the stage. Where Tam sleeps.
* [She's a draught excluder.]
  The finest contralto of her generation. Yes.
* [Does Tam know?]
  Tam thinks it's a very sheltered spot.
- She'd wedged her tuning fork in the rock, to have something to hum against. It's a long night otherwise.
* [Should we tell Tam?]
  She'd never forgive us. She has a reputation for being frightening, and she's worked at it.
* [I won't say a word.]
  ~ change("regard", 2)
  No. But you might go the long way round a thistle for her, next time you're in there.
- -> DONE

=== needle ===
# on: talk
# when: count.errand.done.needle >= 1, memory.knows_theatre, form = human, not dead
# title: The running time
# priority: story
# once
That's my stopwatch. Hold it where I can see.
I started it as the curtain went up. We generally came down at two hours and ten.
It's still going. # wait: 1
It runs for a day and a half on one winding, {player}. Look at the knob.
* [Those are beak marks.]
  Every other day, for forty years. From a woman who couldn't be got to a rehearsal.
* [Jackdaws?]
  Jackdaws don't leave white feathers. That's Beatrix.
- All that talk of leaving, and she's never been more than a day and a half away.
* [Shall I stop it?]
  ~ remember("stopwatch", "offered")
  Not on my account. I should only have to write the figure down.
* [I'll keep it wound.]
  ~ remember("stopwatch", "wound")
  ~ change("regard", 3)
  When you think of it. She'll do the other days. # mood: fond
- -> DONE

// On the spot.

=== in_the_logjam ===
# on: arrived
# when: place = logjam, count.errand.done.logjam = 0
Wet, Edwin, that was very wet. What's behind the wall with KEEP OUT chewed in it?
-> DONE

=== in_the_windgap ===
# on: arrived
# when: place = windgap, count.errand.done.windgap = 0
I can't hear myself count. Turn and face it, Constance, since we've come.
-> DONE

=== on_the_needle ===
# on: arrived
# when: place = needle, count.errand.done.needle = 0
I am not going to look down. Try the nest, Beatrix, under the spoons.
-> DONE

=== done ===
# on: errand.done
# priority: urgent
{
- fact("place") == "logjam": Oh. # wait: 1
  Oh, Edwin. We'll talk about this when there's somebody here with a chin.
- fact("place") == "windgap": It's dropped. You out-stared the wind. And now I see why; remind me, when you've hands.
- fact("place") == "needle": That's it. That's mine. Don't swallow it.
- fact("place") == "ferry": Four new piles, and not a ripple. Wren will go on stepping over that plank for years. # mood: pleased
- fact("place") == "orchard": Upright. Hold it while the roots think. # wait: 1
  The man who planted that would have given you an apple, so take six. # mood: fond
- else: A shuttlecock. Forty years of drip, and I know exactly whose. Don't look at the horizon, Beatrix. # mood: cross
}
-> DONE

=== done_after_her ===
# on: errand.done
# when: memory.ending = written
# speaker: Note
# priority: urgent
{
- fact("place") == "logjam": "If you have found the boxes: I knew. Put the axe in the nicest."
- fact("place") == "windgap": "Constance stood here to keep the draught off Tam. You may tell people now."
- fact("place") == "needle": "That is my stopwatch. You can press the button. Put down: ran long."
- else: "Cross that off. Is it not a lovely feeling?"
}
-> DONE

// Answers come back.

=== bear_again ===
# on: idle
# when: memory.bear_bow = liked, wearing.BEARSKIN, form = human
# once
Lead with the shoulder when you wear that. I found it got a bigger laugh.
-> DONE

=== bow_again ===
# on: performance.finished
# when: memory.bear_bow = asked
# once
Take a second bow. I've one owing that I'm never going to use.
-> DONE

=== standing_by_again ===
# on: idle
# when: memory.standing_by = me, days_since.thunder >= 2, form = human
# once
You told me you were standing by for something. In case nobody's said it: thank you for holding.
-> DONE

=== ticking ===
# on: idle
# when: memory.stopwatch = wound, days_since.needle >= 2, has.STOPWATCH >= 1, form = human
# once
That watch was fully wound this morning, and there's a feather in your pack.
-> DONE

=== box_in_the_rain ===
# on: rain.started
# when: memory.edwin_box = counted, not sheltered, form = human
# once
Rain. And me with forty boxes.
-> DONE
