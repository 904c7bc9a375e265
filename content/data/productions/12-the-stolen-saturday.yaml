the_stolen_saturday:
  title: The Stolen Saturday
  about: A pantomime. The Demon Monday has made off with the best day of the week, and you are the Demon.
  found:
    {
      at: stage,
      rumour: 'Spangles are working up through a crack in the stage. There is something under it.'
    }
  contested:
    role: Dame
    by: [odo, wren]
  cast: { Fairy: tam }
  poster: poster_the_stolen_saturday
  jobs:
    frocks:
      title: The Dame's frocks
      asks: The Dame needs a new frock every time she comes on, and each must be worse than the last.
      ways:
        sewn:
          label: Sew five, and dye them with berries
          takes: { FIBER: 6, BERRY: 2 }
          fine: true
          shows: giantess
          notice: The Dame's fourth frock, in which she was a tea table laid for six, was called back twice.
        sack:
          label: Cut three holes in a sack
          shows: woman
          notice: The Dame wore brown throughout, and might have come about the cleaning.
        chapman:
          label: Buy up what no shop could sell, as a Chapman would
          class: MERCHANT
          fine: true
          shows: giantess
          notice: We saw colours on the Dame that we had believed to be withdrawn.
    pies:
      title: The pies
      asks: The pantomime needs two dozen pies, for throwing.
      ways:
        whipped:
          label: Whip them up out of jam, with plenty of froth
          takes: { BERRY_JAM: 2 }
          fine: true
          shows: pudding
          notice: Each pie clung for a moment, thought it over, and slid.
        plates:
          label: Throw the plates, and say "splat"
          shows: cracked_jug
          notice: The pies had nothing in them, and the kitchen scene looked like a marriage ending.
        doctor:
          label: Raise a lather of soapwort, as a Hedge Doctor can
          takes: { HERB: 1 }
          class: MEDIC
          fine: true
          shows: pudding
          notice: The front three rows went home cleaner than they came.
    trap:
      title: The Demon's trap
      asks: The Demon has to shoot up through the floor, with a bang.
      ways:
        sprung:
          label: Build a platform, with a bent sapling under it
          takes: { WOOD: 7 }
          fine: true
          shows: dragon
          notice: The Demon arrived as Monday does, all at once and before we were ready.
        steps:
          label: Climb up through the hole, off a bucket
          shows: man
          notice: The Demon rose from the pit one knee at a time, and was given a hand by the Fairy.
        wright:
          label: Rig a counterweight, as a Wright would
          takes: { WOOD: 2 }
          class: ENGINEER
          fine: true
          shows: dragon
          notice: The Demon went up eight feet, and delivered the first couplet on the way down.
    transformation:
      title: The transformation
      asks: A grey gauze as wide as the stage must fly off in one breath, and show the fair. It is work for the Goose.
      ways:
        goose:
          label: Take one corner, and leave
          form: goose
          fine: true
          shows: dancers
          notice: The grey world went up like a flock of birds, and there was Saturday, where it had been all along.
        moose:
          label: Walk through it
          form: moose
          shows: moose
          notice: The transformation had a large hole in it, through which we had been watching the fair since seven.
        beaver:
          label: Take it down properly, and fold it
          form: beaver
          shows: curtain
          notice: The magical change took a quarter of an hour, and was very neatly put away.
