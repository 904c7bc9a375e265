// The Mortgage. A melodrama. Snow, a widow, a sawmill and a villain to hiss.
INCLUDE heartwood.ink

=== found ===
# on: production
# when: play = the_mortgage, step = found
# speaker: Woodcutter
# title: Aha
I've chased it all round the top of the hill. I've got every page but twelve, and I can guess twelve.
"The Mortgage, or, Out into the Snow." Everybody in it is either very good or has a moustache.
{companion == "pip":
  Pip: There's a sawmill! There's a part for a saw! I know some saws!
- else:
  Maud: We did it whenever we were broke. It never failed. They like to be told who to hate, and then see it attended to.
}
* [Try the villain's laugh.]
  "Ha, ha." No. It's come out as if I'd understood something.
* [Try the Widow's swoon.]
  That was easy. I've only just missed the edge.
- -> DONE

=== casting ===
# on: production
# when: play = the_mortgage, step = cast
# speaker: Woodcutter
# title: The moustache
Tam: Could I be the Squire? I've never been hated. What's it like? Does it come all at once?
Wren: Always the one tied to things. Twenty years of it. I'd like to hold the rope.
Odo: And I'm the honest sailor. I'm told it's called casting against type.
{companion == "pip":
  Pip: But they're both nice! How will we know to boo?
- else:
  Maud: Either will be a revelation. The other will be a nuisance.
}
* [Tam is the Squire.]
  ~ give_part("tam")
  Tam: Aha? Is that right? Aha?
  Wren: No question mark. You'll get there.
* [Wren is the Squire.]
  ~ give_part("wren")
  Wren: Aha.
  Tam: Oh, that's horrible. I could never have done that, could I? Could I, though?
- -> DONE

=== minds ===
# on: production
# when: play = the_mortgage, step = minds
# speaker: Woodcutter
# title: A real grievance
{star == "tam":
  Wren's still got the moustache. She'd made her own, out of tarred rope. She's sitting with it in her lap.
  Wren: Silly. It's only that I'd have been good.
- else:
  Tam's been trying to be wicked, to show me. My boots have been put on the wrong sides of the tent.
  Tam: Did you notice? Were you thwarted? I put them back after, was that wrong?
}
* [The house has to be taught when to hiss. Will you lead them?]
  ~ make_amends(12)
  ~ review(1, "The hissing was led from the front by an expert, and had light and shade.")
  {star == "tam":
    Wren: Sit in the dark and hate the one who got my part. Out loud. Yes, I could do that.
  - else:
    Tam: With a board? Saying "Now"? Can I have another that says "Why?"
  }
* [Promise them the next villain.]
  {star == "tam":
    Wren: Heard that at Culver. But all right.
  - else:
    Tam: Is there always a next one? Is that what's sad about the world?
  }
- -> DONE

=== job_cottage ===
# on: production
# when: play = the_mortgage, step = job, job = cottage
# speaker: Woodcutter
# title: The old home
{
- way == "thatched":
  I've put a little curtain in. I'll be really sorry to go.
- way == "umbrella":
  It's got a roof, and it's been in the family for years.
- else:
  It's a hen house, strictly. I've got it for a month, with an option.
}
Odo: What's owing on it? I like to know what I'm saving.
* [Eleven pounds.]
  Odo: On that? She's been robbed already. I shall play it angrier.
* [Fourpence.]
  Odo: Oh, that's dreadful. That's much worse. I could nearly lend it to her.
- -> DONE

=== job_snow ===
# on: production
# when: play = the_mortgage, step = job, job = snow
# speaker: Woodcutter
# title: The snow
{
- way == "flax":
  It takes a full minute to come down. You can suffer a lot in that.
- way == "chips":
  It's more of a hail. It's more of a stoning, really.
- else:
  There's a bank behind the quarry that nobody else has ever bothered to go round.
}
{companion == "pip":
  Pip: Can some go on me? Just a bit? So I can be brave?
- else:
  Maud: Who's it to fall on? There's only enough for one.
}
* [The Widow, wherever she goes.]
  I've tried dodging. It's very affecting.
* [The baby.]
  It's only a turnip in a shawl, and I can't look.
- -> DONE

=== job_saw ===
# on: production
# when: play = the_mortgage, step = job, job = saw
# speaker: Woodcutter
# title: The sawmill
{
- way == "wooden":
  Sixty teeth, and it turns with a handle. It wouldn't cut butter, but it looks as if it's thought about it.
- way == "spoon":
  It'll be a long scene. He may have to be turned over.
- else:
  It sings when it goes round. Odo's asked to see his contract.
}
Odo: Which end of me goes first? I've a preference.
* [Feet.]
  Odo: Good. I can go on talking.
* [Head.]
  Odo: Then I'll want the hat insured separately.
- -> DONE

=== job_rescue ===
# on: production
# when: play = the_mortgage, step = job, job = rescue
# speaker: Woodcutter
# title: The door comes in
{
- way == "moose":
  Odo: Nine bits, and they all go back on pegs. I was behind that. I've seen my whole stock pass before me.
- way == "beaver":
  Odo: That's lovely work. I'll have been two sailors for a quarter of an hour.
- else:
  Odo: That's all very well for you. What's the Widow to do, be posted?
}
{companion == "pip":
  Pip: Crash! Do it again! Crash!
- else:
  Maud: That's your nick of time. Don't let it get any wider.
}
* [Stand in the doorway, looking noble.]
  Odo: Yes, very fine. I'm still tied to this log, you know.
* [Untie Odo.]
  Odo: With the mouth? No, no, I'll wait.
- -> DONE

=== rehearsal ===
# on: production
# when: play = the_mortgage, step = rehearsal
# speaker: Woodcutter
# title: Attitudes
It's all done in attitudes. There's a chart. Number six is "Spurning", and I keep doing fourteen, "Hailing a Cab".
{star == "tam":
  Tam: Is it still a sneer if I'm sorry afterwards? How long do I have to leave it?
- else:
  Wren: Been practising on the ducks. They've left.
}
Odo: I've to say "Keep your gold" and I can't get it out. It sticks just here.
* [Do it full size, and mean it.]
  ~ review(1, "Every attitude was held until it rang, and nobody was ashamed.")
  I've spurned so hard I've put my shoulder out. It feels wonderful.
* [Make it more natural.]
  ~ review(-1, "The Widow took the loss of her home quite sensibly.")
  I've said, "Oh, that's a nuisance." It's what I would say.
- -> DONE

=== trouble_of_its_own ===
# on: production
# when: play = the_mortgage, step = trouble, real.season = summer
# speaker: Woodcutter
# title: Out into the snow
It's the hottest week of the year. I've to freeze to death in three shawls, with the sweat running off my nose.
Odo: The audience will be envying you. They'll want to be turned out too.
{companion == "pip":
  Pip: The snow's sticking to you! You look like a chicken!
- else:
  Maud: They'll believe anything but weather. You'll have to give them something.
}
* [Change it. She's turned out into the heat.]
  ~ review(2, "‘Out into the glare, without a hat!’ In that house, on that night, it was the cruellest thing we ever heard.")
  He takes my parasol. They'll tear up the seats.
* [Shiver harder.]
  ~ review(-1, "The Widow died of cold, scarlet in the face.")
  I've fainted twice, but it was in the right place once.
- -> DONE

=== trouble ===
# on: production
# when: play = the_mortgage, step = trouble
# speaker: Woodcutter
# title: Too good
{star == "tam":
  Tam's got too good at it. A woman in Sallow crossed the road. Tam's been sick behind the wagon.
  Tam: She used to give me a bun. Doesn't she know it's pretend? Is it pretend? It came from somewhere, didn't it?
- else:
  Wren's got too good at it. Nobody will get in the ferry. They're walking round by the bridge, nine miles.
  Wren: Child threw a turnip. Was proud, for a minute. Then it was just a turnip.
}
* [Have the Squire take the moustache off, at the end, in front of them all.]
  ~ review(1, "At the call the Squire unhooked the moustache, and was a neighbour again, and the cheer took the roof off.")
  So they can see where it stops. So can we.
* [Tone it down.]
  ~ review(-1, "The Squire seemed a reasonable person, with a fair claim.")
  He says "I'm afraid" now, before he forecloses.
- -> DONE

=== scene_one ===
# on: stage
# play: the_mortgage
# act: 1
# scene: 1
# cast: Widow, Squire, Sailor
# when: first_night = the_mortgage
# title: Quarter Day
Widow: Hush, my babe. Your father is drowned, the cow is sold, and I think that I hear a horse. # animation: curtain # set: field # prop: robes, cloak, oilskins
{star == "tam":
  Squire: Good evening, Widow! Do you know what day it is? Do you know what this paper is? Shall I tell you slowly? # animation: enter
- else:
  Squire: Widow. It's midnight. I've come for the roof. # animation: enter
}
{fact("made.cottage") == "umbrella":
  Squire: Fold it up. I shall take it with me.
}
Squire: There is, of course, another way. Be mine.
{might == "mighty":
  Widow: I am only a poor weak woman. I am sorry about your hand.
}
{hunger_pct <= 60:
  Widow: I have not eaten for days. You may hear for yourself.
}
{last_beast == "goose":
  Squire: It is the audience who hiss, madam. Not you.
}
* [Spurn him. Number six.]
  ~ review(1, "The spurning was felt at the back of the gallery.")
  Widow: Sooner would I wed the pump! It is as cold, but it has done some good in the village!
* [Ask what the terms would be.]
  ~ review(-1, "The Widow appeared to be considering it, and the house did not know where to look.")
  Squire: What? Well, there's a pony. You are not supposed to ask.
- Squire: Then out! Out into the night! And leave the mat! # animation: snow
Sailor: Avast! What's this? A female, in a drift? I have been ten years at sea, and know nobody here. # animation: enter
Widow: That voice! That ear! But no. He was thinner.
* [Recognise him now.]
  Widow: William!
  Sailor: Not yet, ma'am, there's another scene.
* [Fail to recognise him, at length, from a foot away.]
  ~ review(1, "The house screamed ‘It's him!’ for two minutes, and the Widow looked everywhere else.")
  Widow: You have his very tattoo, with my name on it. Did you know him?
- Squire: That sailor has a wallet. I have a sawmill. Aha. # animation: curtain # sound: applause
-> DONE

=== scene_two ===
# on: stage
# play: the_mortgage
# act: 1
# scene: 2
# cast: Widow, Squire, Sailor
# when: first_night = the_mortgage
# title: The Old Mill
Sailor: You may saw me, Squire, but you'll find "True" written all the way through! # animation: curtain # set: field # prop: robes, cloak, oilskins
{star == "tam":
  Squire: Are you comfortable? Is the rope too tight? Good! Was that right? Good!
- else:
  Squire: We'll see. I'll do it in slices.
}
Sailor: Keep your... keep your g... I don't want your money! There. It's out.
{fact("visits_from.collector") > 0:
  Squire: The gentleman in the box will stop making offers for the saw.
}
Widow: Stop! I have walked eleven miles through the snow, and round the back! # sound: thunder
* [Throw myself between him and the saw.]
  Widow: Take me instead! I am narrower!
  Sailor: Mary! I'd know that shawl anywhere. It's my spare sail.
* [Stop the saw with the baby.]
  ~ review(1, "The stopping of the saw with the infant, who proved to be a turnip, caused a sensation.")
  Squire: A turnip? All these years?
  Widow: We were too poor for a real one.
- Sailor: And here in my boot is the true will, which leaves the whole county to whoever is tied to this log!
Squire: Foiled. And I had just had it sharpened.
* [Forgive him.]
  ~ review(-1, "The Squire was forgiven, and three hundred people went home with their hisses still in them.")
  Squire: Oh. Must you? I had a speech for being dragged off.
* [Turn him out into the snow.]
  ~ review(1, "When the snow began to fall on the Squire, we stood on our seat, and we are sixty-four.")
  Widow: Out! And leave the moustache! # animation: snow
  Squire: You have not heard the last of me. There is a matinée.
- Sailor: And now, my dear, what's for supper? Not the baby? # animation: curtain # sound: applause
-> DONE

=== notice ===
# on: production
# when: play = the_mortgage, step = verdict
# speaker: Woodcutter
# title: The notice
{
- verdict == "flop":
  "We were for the Squire." It says they're getting up a subscription for him.
  Odo: And the bank's been on. They want it for the staff, as a training. I've said we can make the Widow ruder.
- verdict == "mixed":
  "We hissed, but it was partly the urn."
- verdict == "hit":
  "Virtue was rewarded, and so were we."
- else:
  "The Squire had to be got out through the roof, and the Widow has been sent eleven hams."
}
{praise != "":
  "{praise}" # id: the_mortgage.praise
}
{blame != "":
  "{blame}" # id: the_mortgage.blame
}
{companion == "pip":
  Pip: I hissed till I whistled! I didn't know I had a hole there!
- else:
  Maud: There's not a true word in it, and I've never seen it fail to make them kinder going home.
}
* [Give the turnip a decent supper.]
  It seemed wrong to eat it. I've planted it.
* [Keep the moustache, in case.]
  It's in a tin. You can hear it curling.
- -> DONE
