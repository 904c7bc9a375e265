// Questions that belong to one real hour, day or season. Their callbacks may fall in any other.
INCLUDE heartwood.ink

=== up_late ===
# on: question
# when: days_visited >= 7, real.part = small_hours
# once
It's the middle of the night where you are. I'm not scolding, I'm curious. What's up?
* [Me. I like it.]
  ~ note_down("you_up_late", "choice", "Has been up in the small hours for the pleasure of it.")
  It is nice, with everybody else put away.
* [Something needs doing, or someone needs me.]
  ~ note_down("you_up_late", "duty", "Has been up in the small hours, on duty.")
  Then you're the night staff, and I salute you.
* [Sleep hasn't turned up.]
  ~ note_down("you_up_late", "awake", "Has been up in the small hours, waiting for sleep to come on.")
  It's a shocking timekeeper. Wait with me, I'm not going anywhere.
* [I said "one more" some time ago.]
  ~ note_down("you_up_late", "more", "Has been up in the small hours on account of one more.")
  It's the longest number there is.
* [Shh.]
  Quite right. Sorry. # wait: 1
- -> DONE

=== up_late_callback ===
# on: callback
# when: noted.you_up_late >= 2
# once
{
- recall("you_up_late") == "choice":
  Those small hours that you like to be up in. Why small?
  I measured one, and it was enormous.
- recall("you_up_late") == "duty":
  After you said you were up in the night on duty, I counted who else would have been.
  Bakers, sailors, lighthouse keepers, anybody with a new baby, and the owl.
  It's a very good company. It's a pity that you never all meet.
- recall("you_up_late") == "awake":
  That night when sleep didn't turn up for you, I think I know where it was.
  There was a hedgehog here having a great deal more than his share.
  I've spoken to him, but you can imagine how far I got.
- recall("you_up_late") == "more":
  I tried your "one more" the other night, with stars.
  The next I knew it was broad day, and I had a crick in my wedge.
  Who designs these things?
}
-> DONE

=== up_early ===
# on: question
# when: days_visited >= 7, real.part = early
# once
You're about very early, by the provincial clock. Is this usual?
* [Yes, I like having it to myself.]
  ~ note_down("you_up_early", "choice", "Gets up early to have the day before it is handled.")
  Before it's been handled.
* [Yes, but it wasn't my idea.]
  ~ note_down("you_up_early", "must", "Gets up early, under protest.")
  I'll speak softly and use short words.
* [No. I hardly recognise the place.]
  ~ note_down("you_up_early", "rare", "Has been seen up early, once, looking surprised.")
  It's all the same things, but they haven't their faces on.
* [Too early for questions.]
  Withdrawn. Just lean on something.
- -> DONE

=== up_early_callback ===
# on: callback
# when: noted.you_up_early >= 3
# once
{
- recall("you_up_early") == "choice":
  You get to the morning before other people, so perhaps you can tell me.
  Have you ever caught them laying the dew?
  I've sat up for it again and again, and I look away for one second.
- recall("you_up_early") == "must":
  I've drafted a complaint about the hour you have to get up.
  The difficulty is who to send it to. I've traced it back as far as a cockerel.
- recall("you_up_early") == "rare":
  That time you were up so early, the regulars will have noticed.
  There'll be a blackbird and a man with a van still saying, "Whatever became of that new one?"
}
-> DONE

=== day_off ===
# on: question
# when: days_visited >= 7, real.weekend
# once
It's the weekend with you. Does that make any difference?
* [Everything goes slower.]
  ~ note_down("you_day_off", "slow", "Takes weekends slowly.")
  Breakfast running on until it meets lunch coming the other way.
* [It's when I go and do things.]
  ~ note_down("you_day_off", "out", "Goes out and does things at weekends.")
  And come home needing a weekend.
* [It's my busiest time.]
  ~ note_down("you_day_off", "busy", "Is busiest at weekends.")
  Mine always was. Somebody has to be the thing that other people are out doing.
* [One day's much like another.]
  ~ note_down("you_day_off", "same", "Does not hold with weekends.")
  The trees take the same view.
* [I'm off duty, even from questions.]
  Then put your feet up on this one.
- -> DONE

=== day_off_callback ===
# on: callback
# when: noted.you_day_off >= 4
# once
{
- recall("you_day_off") == "slow":
  I had a slow weekend, after your pattern. I lay on my other side.
  By Sunday afternoon I'd a strange sad feeling that I should have done more with it.
  Is that included?
- recall("you_day_off") == "out":
  In case you're ever short of a weekend outing, here are our attractions.
  The Big Rock; the Other Side of the Big Rock; Where the Big Rock Used to Have a Fern.
  Allow a full day.
- recall("you_day_off") == "busy":
  As you're busiest at weekends, you'll know the great secret, which is Tuesday.
  The whole world at its desk, and me with a bun, looking at a canal.
- recall("you_day_off") == "same":
  Since your days are much alike, I've tried going without the names, too.
  I had This One, and then This One again.
  It was very peaceful until I needed to know when I'd started.
}
-> DONE

=== winter ===
# on: question
# when: days_visited >= 8, real.season = winter
# once
It's winter in the provinces. What sort do they put on, where you are?
* [The full thing, with snow.]
  ~ note_down("you_winter", "snow", "Gets winter with snow.")
  No expense spared. Who sweeps up?
* [Grey and wet, mostly.]
  ~ note_down("you_winter", "grey", "Gets a grey, wet winter.")
  The cheap touring version, with one backcloth.
* [Cold and bright.]
  ~ note_down("you_winter", "bright", "Gets a cold, bright winter.")
  Everything with an edge on it.
* [It hardly gets cold at all.]
  ~ note_down("you_winter", "mild", "Gets hardly any winter.")
  It just doesn't come? And nobody had to do anything? # wait: 1
* [Let's not let the cold in.]
  Door shut, and a sausage along the bottom.
- -> DONE

=== winter_callback ===
# on: callback
# when: noted.you_winter >= 5
# once
{
- recall("you_winter") == "snow":
  You get real snow, so you'll know that moment when you wake and the ceiling's the wrong colour.
  I can't think how I would light it.
  It comes from underneath, and it's somehow quiet.
- recall("you_winter") == "grey":
  I was rude about your grey winters, and I've since been counting greys.
  Pigeon, pewter, wet slate, dry slate, old rope, and one like the inside of a shell.
  I got to thirty-one. I'd like to withdraw "cheap".
- recall("you_winter") == "bright":
  In those bright cold winters of yours, you'll be able to see your breath.
  So everything that anyone says has a shape. I'd give a lot for that.
  I think that mine would come out in columns.
- recall("you_winter") == "mild":
  A place where winter hardly calls. I keep going back to that, like a shop window.
  What do you do for a first warm day? Or do you have to share it out among all of them?
}
-> DONE

=== spring ===
# on: question
# when: days_visited >= 8, real.season = spring
# once
They tell me it's spring with you. What gives it away?
* [The light lasts longer.]
  ~ note_down("you_spring", "light", "Knows spring by the longer light.")
  A minute or two a day, so that nobody can say when it was done. Lovely work.
* [Things coming into flower.]
  ~ note_down("you_spring", "flowers", "Knows spring by what comes into flower.")
  All at once, and no two of them have discussed colours.
* [I go out in the wrong coat.]
  ~ note_down("you_spring", "coat", "Knows spring by being in the wrong coat.")
  Whichever one you take.
* [Only the calendar.]
  ~ note_down("you_spring", "calendar", "Has only the calendar's word for spring.")
  Then yours is about as convincing as ours.
* [I've been asked not to spoil it.]
  No, let it make its own entrance.
- -> DONE

=== spring_callback ===
# on: callback
# when: noted.you_spring >= 5
# once
{
- recall("you_spring") == "light":
  That extra light that you know spring by. I asked where they get it.
  Apparently it's taken off the other half of the world, and has to go back in autumn.
  Even the daylight's on tour.
- recall("you_spring") == "flowers":
  Your spring flowers were all packed in the autumn, you know. I split a bud and looked.
  Every petal, folded, in the order that it would be wanted.
  I have never seen a hamper to touch it.
- recall("you_spring") == "coat":
  You told me that spring means the wrong coat, and I find it's the same for the stoat.
  Every year he changes out of white as far as the shoulders, and loses his nerve.
- recall("you_spring") == "calendar":
  You've only the calendar's word for spring, but think of whoever prints it.
  They put "spring" on that page a year ahead, in the dark, with no evidence at all.
  I'd like to shake their hand.
}
-> DONE

=== summer ===
# on: question
# when: days_visited >= 8, real.season = summer
# once
Summer, where you are. What do you do when it's really hot?
* [Get out in it.]
  ~ note_down("you_summer", "bask", "Basks.")
  Turning at intervals, I trust.
* [Hide until it's over.]
  ~ note_down("you_summer", "shade", "Hides from the heat.")
  Curtains drawn, like a house with a scandal.
* [Get into some water, or eat something frozen.]
  ~ note_down("you_summer", "water", "Treats heat with water, liquid or frozen.")
  Inside or out, the principle's the same.
* [Really hot? Here?]
  ~ note_down("you_summer", "rare", "Is not much troubled by heat.")
  One of those summers that you have to be told about.
* [It's too warm to think.]
  Then I'll fan you with a silence.
- -> DONE

=== summer_callback ===
# on: callback
# when: noted.you_summer >= 5
# once
{
- recall("you_summer") == "bask":
  I lay out on a stone and basked, on your recommendation.
  By two o'clock you could have fried an egg on me, and I'd forgotten four things I was worried about.
  They came back at dusk, but they'd caught the sun.
- recall("you_summer") == "shade":
  Should you ever need to hide from the heat here, I've graded the shade.
  Birch is thin stuff, and pine is stuffy.
  But under the beech it's like being inside a cold green bottle. I've reserved it.
- recall("you_summer") == "water":
  You cool off with water, and I've remembered that I did once.
  Straight from the forge into a bucket, and I screamed the place down.
  But they tell me it was the making of me.
- recall("you_summer") == "rare":
  You so seldom get a hot day that I've put one by for you.
  It's in a flat stone, on the south side. I felt it still giving out at midnight.
}
-> DONE

=== autumn ===
# on: question
# when: days_visited >= 8, real.season = autumn
# once
Autumn in the provinces. Are you for it or against?
* [For. Blankets and early lamps.]
  ~ note_down("you_autumn", "cosy", "Is for autumn, on account of blankets and lamps.")
  It's the season for people who wanted to go home anyway.
* [For. It's the colours.]
  ~ note_down("you_autumn", "leaves", "Is for autumn, on account of the colours.")
  They do save the best costumes for the last scene.
* [Against. I miss the light.]
  ~ note_down("you_autumn", "against", "Is against autumn, and wants the light back.")
  It's taken off you so quietly, too, like a plate you hadn't finished.
* [We don't get much of one.]
  ~ note_down("you_autumn", "little", "Gets very little autumn.")
  So the leaves just stay on? Don't they get dusty?
* [I abstain.]
  One abstention. The autumn is carried regardless.
- -> DONE

=== autumn_callback ===
# on: callback
# when: noted.you_autumn >= 5
# once
{
- recall("you_autumn") == "cosy":
  You like autumn for the lamps, and I've remembered that they work from outside as well.
  I used to come into strange towns at dusk, and choose a lit window to be going to.
  Yours may have been picked any number of times.
- recall("you_autumn") == "leaves":
  I've found out something about those autumn colours you like.
  The yellow's there all summer, underneath. The green just goes home first.
  I've been looking at quiet people very differently.
- recall("you_autumn") == "against":
  I lodged your objection to autumn with the nearest maple.
  It went red, and dropped everything.
  I don't think that anyone had ever complained before.
- recall("you_autumn") == "little":
  As you get so little autumn, I've costed sending you some.
  Twenty sacks of leaves, a mist, and a feeling that you ought to buy pencils.
  It's the feeling that's so awkward to pack.
}
-> DONE
