// Left Luggage. A dumb show. A porter, a passenger and a very large trunk, and not one word.
INCLUDE heartwood.ink

=== found ===
# on: production
# when: play = left_luggage, step = found
# speaker: Woodcutter
# title: Nothing to learn
Odo: It's a notebook. Some fool's put "Porter" and "Passenger" down the side, but the rest is perfectly good.
There's tiny writing, in brackets. "He sees the trunk. The trunk sees him."
{companion == "pip":
  Pip: A play with no talking? What do they do with their mouths?
- else:
  Maud: That's a dumb show. Twenty minutes and not a syllable. I used to look forward to it all week.
}
* [Ask for it without speaking.]
  I've pointed, and clasped my hands, and turned out my pockets.
  Odo: That's very affecting. It's still fourpence.
* [Read a page aloud.]
  That didn't take long.
- -> DONE

=== casting ===
# on: production
# when: play = left_luggage, step = cast
# speaker: Woodcutter
# title: Two who can keep quiet
Tam: Can I be the Passenger? Do you think I could not ask anything for twenty minutes? Shall I start now? Is this it?
Odo: I have a speaking face. People have often told me they knew what I wanted before I opened my mouth.
Wren: I'll be the Guard. Won't notice the difference.
{companion == "pip":
  Pip: I'd be no good. I've just proved it.
- else:
  Maud: It's a choice between two kettles, as to which will whistle last.
}
* [Tam is the Passenger.]
  ~ give_part("tam")
  Tam's opened the mouth, and shut it again, and gone red with not asking.
* [Odo is the Passenger.]
  ~ give_part("odo")
  Odo's put a finger to his lips. Then he's held out the other hand, for a tip.
- -> DONE

=== minds ===
# on: production
# when: play = left_luggage, step = minds
# speaker: Woodcutter
# title: Not speaking
{star == "tam":
  Odo isn't speaking to me. He's doing it very well. It's a pity he didn't at the audition.
  He's handed me a card. It says, "Hurt, 1s. 6d."
- else:
  Tam isn't speaking to me. There hasn't been a question since breakfast, and the whole wood feels wrong.
  There's a note pinned to the curtain. It's only a question mark.
}
* [There's one noise in it: the train. Will you be the train?]
  ~ make_amends(12)
  ~ review(1, "The train, which was the only speaking part, was given with great feeling.")
  {star == "tam":
    Odo: First class or goods? I'll do both. I'll do the branch line.
  - else:
    Tam: The whole train? Can it be late? Can it be sorry?
  }
* [Don't speak back.]
  ~ review(-1, "The train was represented by a man saying ‘Train.’")
  That's two of us. It's going to be a long month.
- -> DONE

=== job_trunk ===
# on: production
# when: play = left_luggage, step = job, job = trunk
# speaker: Woodcutter
# title: The trunk
{
- way == "light":
  I can lift it with one finger. I've been practising not being able to.
- way == "real":
  It's no trouble to act. I can't stand up straight.
- else:
  It's about what I'm used to. I'll have to pretend it's heavy, like anybody else.
}
Wren: What's in it? Audience never finds out. We should know.
* [Another, smaller trunk.]
  Wren: Yes. All the way down. That's how he walks.
* [Nothing at all.]
  Wren: Heaviest thing there is. Good.
- -> DONE

=== job_face ===
# on: production
# when: play = left_luggage, step = job, job = face
# speaker: Woodcutter
# title: The white face
{
- way == "clay":
  I've only to think of something and it's all over my forehead.
- way == "flour":
  I'm told I've got two expressions, and one's the back of my head.
- else:
  It's the one for when the others have gone to the fair. I didn't know I'd still got it.
}
Wren: Eyebrows up or down? Only get the one pair.
* [Up. He's hopeful.]
  Wren: That'll hurt more.
* [One of each.]
  Wren: That's my uncle. Leave it.
- -> DONE

=== job_station ===
# on: production
# when: play = left_luggage, step = job, job = station
# speaker: Woodcutter
# title: The station
{
- way == "clock":
  As soon as I put the bench under the clock, I felt I'd missed something.
- way == "sheep":
  There was a sheep, from something. It might be waiting for a train.
- else:
  It's even got the slat missing, where they always have.
}
{companion == "pip":
  Pip: It needs something! Not a big something!
- else:
  Maud: One thing more would finish it. Only one.
}
* [One glove, on the bench.]
  That's a whole other play, just lying there.
* [A fire bucket with a flower in it.]
  Somebody's been here a long time, and had hopes.
- -> DONE

=== job_rails ===
# on: production
# when: play = left_luggage, step = job, job = rails
# speaker: Woodcutter
# title: The railway
{
- way == "beaver":
  Wren: Ninety sleepers. Last one's a matchstick. Went to pick it up and it looked a mile off.
- way == "moose":
  Wren: Still got the leaves on. Train won't like it.
- else:
  Wren: Goes round in a ring, then out the window. Scenic route.
}
{companion == "pip":
  Pip: You're already doing a dumb show! You have been since you got the tail!
- else:
  Maud: Not a word out of you the whole time. You're a natural, in that shape.
}
* [Mime being pleased.]
  Wren: Either pleased or about to be sick. Work on it.
* [Look down the line.]
  Wren: Nothing coming. Good, isn't it?
- -> DONE

=== rehearsal ===
# on: production
# when: play = left_luggage, step = rehearsal
# speaker: Woodcutter
# title: The wall
We're practising leaning on things that aren't there. I've been through the mantelpiece twice.
{star == "tam":
  Tam's got it straight away, and is sitting on nothing, reading nothing, and has just turned over two pages by mistake.
- else:
  Odo's made a counter. I can see it. I've just been short-changed across it.
}
Wren: Have to agree where the door is. Been three so far.
* [Chalk it all on the floor, and stick to it.]
  ~ review(1, "There was a door on that stage, of a particular size, and it stuck; yet we are told there was none.")
  I've shut my finger in it. It really hurts.
* [Let everyone have their own.]
  ~ review(-1, "The characters walked through one another's furniture.")
  It's roomier. But Wren's standing in my stove.
- -> DONE

=== trouble_of_its_own ===
# on: production
# when: play = left_luggage, step = trouble, made.trunk = real
# speaker: Woodcutter
# title: The trunk has gone through
The trunk's gone through the stage. There's a square hole, with some dust going round in it.
Wren: Heard it land. Then heard it land again.
{companion == "pip":
  Pip: It's done an exit! It's better than any of ours!
- else:
  Maud: That's what comes of realism.
}
* [Play it with no trunk at all.]
  ~ review(2, "There was no trunk. We have never seen one so clearly.")
  I've picked up where it was. It's heavier than ever.
* [Haul it up, and go round the hole.]
  ~ review(-1, "Everybody kept to the left of the stage, for a reason that was not explained.")
  We've put a chair over it. We're all acting a bit sideways.
- -> DONE

=== trouble ===
# on: production
# when: play = left_luggage, step = trouble
# speaker: Woodcutter
# title: Hiccups
{star == "tam":
  Tam's got hiccups. It's all the questions, with nowhere to go.
- else:
  Odo's got hiccups. He says it's the prices, backing up.
}
It's one every nine seconds, in a play with no other sound in it.
Wren: Tried a key. Tried a fright. Tried the lake.
* [Time the whole play to them.]
  ~ review(1, "The Passenger's hiccup, which came always at the worst moment, must have taken months to perfect.")
  Every time I get the trunk up, there's a hiccup, and I drop it. We ought to have thought of it.
* [Stuff a sock in.]
  ~ review(-1, "The Passenger appeared to be eating a sock, and jumped at intervals.")
  It's quieter. It comes out at the ears.
- -> DONE

=== scene_one ===
# on: stage
# play: left_luggage
# act: 1
# scene: 1
# cast: Porter, Passenger, Guard
# when: first_night = left_luggage
# title: The Up Platform
Porter: (Sweeps one spot. Looks at it. Sweeps it back.) # animation: curtain # set: bare # prop: overalls, tweeds, tailcoat
{star == "tam":
  Passenger: (Enters backwards, very small, towing a trunk. Raises one finger, to ask something. Lowers it.) # animation: enter
- else:
  Passenger: (Enters, ahead of a trunk. Holds up a coin. Lets the Porter smell it. Puts it away.) # animation: enter
}
Guard: (Looks at watch. Looks at the Porter. Winds the Porter.)
{might == "mighty":
  Porter: (Lifts the trunk by mistake, with one hand. Sees the audience. Puts it down and starts again.)
}
{hunger_pct <= 60:
  Porter: (Stomach speaks. Is glared at by the whole cast.)
}
{last_beast == "goose":
  Porter: (Means to shrug. Flaps.)
}
* [Take off my jacket, fold it, spit on my hands, and lift the label.]
  ~ review(1, "The Porter's preparations to lift the label will be talked of when we are all dead.")
  Porter: (Gets the label as high as the knee. Rests.)
  Guard: (Brings a chair, for the label.)
* [Run at it.]
  Porter: (Runs at it. Is now on the other side of it, lying down.)
  Passenger: (Steps over. Points to the far platform.)
- Porter: (Gets it on his back, an inch at a time. Crosses the bridge. It takes a year.)
Guard: (Turns the sign round. The train is now from the first platform.)
* [Look at the audience.]
  ~ review(1, "There was one look, straight at us, for which alone the ticket was cheap.")
  Porter: (Looks.) # wait: 3
  Porter: (Goes on looking. Turns round.)
* [Say "Oh, for heaven's sake."]
  ~ review(-1, "Somebody spoke.")
  Porter: Oh, for heaven's sake.
  Guard: (Takes out a notebook. Takes his name. Cannot spell it, as he may not say it.)
- Passenger: (Has been sitting on top the whole time.) # animation: curtain # sound: applause
-> DONE

=== scene_two ===
# on: stage
# play: left_luggage
# act: 1
# scene: 2
# cast: Porter, Passenger, Guard
# when: first_night = left_luggage
# title: The Last Train
Guard: (Lights a lamp. It is night. Blows it out. It is still night.) # animation: curtain # set: bare # prop: overalls, tweeds, tailcoat
Porter: (Has got the trunk to the edge. Pats it. They have been through a good deal.)
{star == "tam":
  Passenger: (Looks down the line. Looks at a letter. It has been folded so often that it bends like cloth.)
- else:
  Passenger: (Looks down the line. Takes out a ring box. Checks the price. For once, does not mind it.)
}
Guard: (The train comes. Everyone's head goes left, left, left, and stops.) # sound: wind
Passenger: (Looks at each door. Nobody gets down.) # wait: 2
{fact("visits_from.postman") > 0:
  Guard: (Directs a postman in the audience to Upper Fenning.)
}
* [Load the trunk anyway. It's my job.]
  Porter: (Heaves it aboard. Dusts hands. The train goes.)
  Passenger: (Was not travelling. It was for the person who was coming. Waves to it.)
* [Put the trunk down, and sit on it, leaving room.]
  ~ review(1, "When the Porter sat down and moved along, there was a general search for handkerchiefs.")
  Passenger: (Stands a while. Sits. The train goes.)
  Porter: (Has a sandwich. Looks at it. Tears it in two, and looks at which is bigger.)
- Guard: (Chalks up the next train. It is tomorrow's.)
Passenger: (Gets out the coin, at last, and holds it out.)
* [Bite it.]
  ~ review(-1, "The ending was spoiled for a cheap laugh, which we regret having supplied.")
  Porter: (It bends. So does the moment.)
* [Close the Passenger's hand over it, and point at the clock: same time tomorrow.]
  ~ review(1, "We understood from the last gesture that it had all happened before, every night, for years.")
  Passenger: (Nods. Takes hold of the handle, or of where it was.)
- Porter: (Sweeps one spot.) # animation: curtain # sound: applause
-> DONE

=== notice ===
# on: production
# when: play = left_luggage, step = verdict
# speaker: Woodcutter
# title: The notice
{
- verdict == "flop":
  The notice is a blank column, with our name at the top. Underneath it says, "Two can play at that."
  Wren: School for the deaf's written. Say we mumbled. Offering lessons. I'm going.
- verdict == "mixed":
  "We believe that it concerned a railway." They liked the part with the sandwich, which some of them saw.
- verdict == "hit":
  "We have nothing to say, and it was all said."
- else:
  "The house rose, and then, not liking to make a noise, waved." I did wonder what they were doing.
}
{praise != "":
  "{praise}" # id: left_luggage.praise
}
{blame != "":
  "{blame}" # id: left_luggage.blame
}
{companion == "pip":
  Pip: CAN WE TALK NOW? Oh, good. I've got so many saved up.
- else:
  Maud: Twenty minutes, and I could hear the lamps burning. I've never been so happy at work.
}
* [Say a few words to the company.]
  I've opened my mouth, and there's nothing there I couldn't do better with my hat.
* [Carry the trunk home.]
  It's funny. I keep putting it down to rest, and I left it at the theatre.
- -> DONE
