never_a_cross_word:
  title: Never a Cross Word
  about: A fairy tale for the children, with puppets. The puppets are the best of friends, and the people under them are not.
  found:
    at: wagon
    rumour: Three very small faces have been seen looking out of a hatbox at the wagon.
  contested:
    role: Witch
    by: [tam, wren]
  cast: { Dragon: odo }
  poster: poster_never_a_cross_word
  jobs:
    booth:
      title: The booth
      asks: The puppets need a booth, with room to hide three people who are not getting on.
      ways:
        striped:
          label: Frame one, and hang it with stripes
          takes: { WOOD: 3, FIBER: 4 }
          fine: true
          shows: curtain
          notice: The booth was so gay a little house that one child asked to be left there.
        sheet:
          label: Kneel behind a clothes horse
          shows: table
          notice: We could see the puppeteers throughout, and wished that they could have seen their faces.
        wright:
          label: Fit it with partitions, as a Wright would
          takes: { WOOD: 2 }
          class: ENGINEER
          fine: true
          shows: curtain
          notice: The booth took several heavy blows from within, and never stirred.
    puppets:
      title: The puppets
      asks: The Baker, the Witch and the Dragon are only heads, and need the rest.
      ways:
        carved:
          label: Carve their hands, and dress them
          takes: { WOOD: 6, FIBER: 2 }
          fine: true
          shows: dragon
          notice: The puppets had been carved by one who knew them well, and had not forgiven them.
        potatoes:
          label: Stick potatoes on my fingers
          shows: hand
          notice: The cast were potatoes, and the Witch had begun to sprout.
        doctor:
          label: Joint them properly, as a Hedge Doctor can
          takes: { WOOD: 2 }
          class: MEDIC
          fine: true
          shows: dragon
          notice: The Dragon could sulk with his shoulders, and we saw him breathe.
    fire:
      title: The Dragon's fire
      asks: The Dragon must breathe fire at the end, a yard from forty infants.
      ways:
        ribbons:
          label: Dye streamers with berries, and blow them down a reed
          takes: { FIBER: 6, BERRY: 2 }
          fine: true
          shows: sun
          notice: When the fire came at last, the front row held out its hands to it.
        word:
          label: Hold up a card that says so
          shows: pencils
          notice: The Dragon breathed a small placard, which had to be read out to the house.
        forester:
          label: Use puffball dust and a glow-worm, as a Forester might
          takes: { HERB: 1 }
          class: HUNTER
          fine: true
          shows: sun
          notice: The Dragon's breath was green and gold, and was asked for again until bedtime.
    flight:
      title: The Witch's flight
      asks: The Witch must fly out over the children and round the world. It is work for the Goose.
      ways:
        goose:
          label: Take her string in my beak, and go
          form: goose
          fine: true
          shows: moon
          notice: The Witch flew three times round the house and out over the trees, and forty mouths stayed open.
        moose:
          label: Hang her on an antler, and stroll
          form: moose
          shows: moose
          notice: The Witch went round the world at a walk, above a large animal that nobody could stop looking at.
        beaver:
          label: Build her a way across
          form: beaver
          shows: beaver
          notice: The Witch crossed the sky by a sound timber viaduct.
