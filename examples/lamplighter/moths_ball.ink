// A whole production. data/productions.yaml has its jobs, and docs/productions.md explains the steps.
INCLUDE heartwood.ink

=== found ===
# on: production
# when: play = moths_ball, step = found
# speaker: nesta
It's only act one that I've burnt. It was mostly introductions.
Woodcutter: "The Moths' Ball." I'll take what's left before it gets dark.
-> DONE

=== casting ===
# on: production
# when: play = moths_ball, step = cast
# speaker: Woodcutter
Nesta: I've known four hundred lamps. I know what they think about.
Odo: But can she stand still and be adored? I've put in years.
* [Nesta is the Lamp.]
  ~ give_part("nesta")
* [Odo is the Lamp.]
  ~ give_part("odo")
- That's settled, and I'm going to look at my boots for a bit.
-> DONE

=== minds ===
# on: production
# when: play = moths_ball, step = minds
# speaker: Woodcutter
{star == "nesta":
  Odo: I don't mind. I'd only bought the oil.
- else:
  Nesta: He'll smoke. That sort always does.
}
* [Ask them to work the lights.]
  ~ make_amends(10)
  ~ review(1, "The lighting was done with real feeling.")
* [Leave them to get over it.]
  ~ review(-1, "The lights went out twice, and it did not seem to be an accident.")
- -> DONE

=== wings ===
# on: production
# when: play = moths_ball, step = job, job = wings
# speaker: Woodcutter
{way == "sewn": I can't get through the door. That's how you know they're good.|It's all in the wrists, and I've tucked those in.}
-> DONE

=== post ===
# on: production
# when: play = moths_ball, step = job, job = post
# speaker: nesta
That's Corporation property. I never saw you, and I particularly never saw the {way}.
-> DONE

=== rehearsal ===
# on: production
# when: play = moths_ball, step = rehearsal
# speaker: Woodcutter
I've been round the Lamp forty times, and the stage is still going.
-> DONE

=== trouble ===
# on: production
# when: play = moths_ball, step = trouble
# speaker: Woodcutter
Real moths have come{fact("made_well.wings"):, and they're eating my wings}. There are hundreds.
* [Put them in the ballroom scene.]
  ~ review(2, "We have never seen so large a chorus, nor one so attentive to the star.")
* [Shoo them out.]
  They've gone as far as the stalls.
- -> DONE

=== the_ball ===
# on: stage
# play: moths_ball
# act: 1
# scene: 1
# cast: Moth, Lamp, Mother
# when: first_night = moths_ball
# title: The Ball
Mother: Not that one, dear. Your father liked that one, and where is he now? # animation: curtain # set: parlour
{star == "nesta":
  Lamp: I'm on until six, and I promise nothing.
- else:
  Lamp: Come closer. The first circuit is free.
}
* [Keep your distance.]
  Moth: I shall admire you from this curtain, which is also delicious.
* [Fly straight at it.]
  ~ review(1, "The Moth's first approach was heard in the gallery.")
  Moth: Ow. Again!
- Mother: It's getting light. Are you coming home, or are you going to be a smell?
* [Go home.]
  Moth: It looks smaller by day. I expect that I do.
* [Stay until it goes out.]
  ~ review(2, "At the last the Moth sat by the cold glass, and so did we.")
  Lamp: Nobody has ever stayed for this part.
- Mother: Wipe your feet. All of them. # animation: curtain # sound: applause
-> DONE

=== notice ===
# on: production
# when: play = moths_ball, step = verdict
# speaker: nesta
{verdict == "flop": They say it gave more heat than light.|They liked it. I've had people asking after the lamps by name.}
{praise != "":
  And here: "{praise}" # id: moths_ball.praise
}
-> DONE
