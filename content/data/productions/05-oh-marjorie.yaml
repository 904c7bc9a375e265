oh_marjorie:
  title: Oh, Marjorie!
  about: A musical comedy, with fourteen numbers. The band parts are lost, and so is the band.
  found:
    {
      at: ferry,
      rumour: Wren has been stopping a leak with something that has tunes in it. Go down to the ferry.
    }
  contested:
    role: Marjorie
    by: [wren, odo]
  cast: { Band: tam }
  poster: poster_oh_marjorie
  jobs:
    band:
      title: The orchestra
      asks: Tam is to be twenty-six musicians, and needs something to hit.
      ways:
        kitchen:
          label: Carve a rack of spoons, and string a bow
          takes: { CARVED_SPOON: 3, FIBER: 2 }
          fine: true
          shows: fiddle
          notice: The orchestra, which was one child and some spoons, had a better tone than Culver's.
        mouth:
          {
            label: Let Tam say the noises,
            shows: jug,
            notice: The accompaniment consisted of the words "tiddly pom".
          }
        whittler:
          label: Whittle a set of pipes, as a Whittler would
          takes: { WOOD: 2 }
          class: ARTISAN
          fine: true
          shows: fiddle
          notice: There was a set of wooden pipes on which the overture really seemed to have been written.
    cow:
      title: The cow
      asks: There is a love duet sung across a cow, and there is no cow.
      ways:
        built:
          label: Build one, with a head that nods in time
          takes: { WOOD: 6, FIBER: 2 }
          fine: true
          shows: cow
          notice: The cow kept excellent time.
        dog: { label: Borrow the carrier's dog, shows: dog, notice: 'The cow was a dog, and joined in.' }
        wright:
          label: Give her bellows, as a Wright would
          takes: { WOOD: 2 }
          class: ENGINEER
          fine: true
          shows: cow
          notice: The cow supplied the bass.
    supper:
      title: Something for the throat
      asks: The whole company is hoarse, and must be dosed and fed.
      ways:
        tea:
          label: Brew herb tea, with jam in it
          takes: { HERB_TEA: 2, BERRY_JAM: 1 }
          fine: true
          shows: teapot
          notice: Every word could be heard, for which we were in some cases sorry.
        water:
          {
            label: Tell them to gargle,
            shows: cracked_jug,
            notice: By the second scene the lovers were conversing like rooks.
          }
        doctor:
          label: Mix a linctus, as a Hedge Doctor would
          takes: { HERB: 1 }
          class: MEDIC
          fine: true
          shows: teapot
          notice: A top note in the second scene was heard at the ferry, and answered.
    moon:
      title: The moon
      asks: The big number needs a moon hung from the very top of the roof. It is work for the Goose.
      ways:
        goose:
          {
            label: 'Fly it up, and hook it on',
            form: goose,
            fine: true,
            shows: moon,
            notice: 'The moon rose on the first note and set on the last, and we have had worse from the real one.'
          }
        moose:
          {
            label: 'Toss it up, and hope',
            form: moose,
            shows: cracked_jug,
            notice: 'The moon had a hole in it, of the shape of an antler.'
          }
        beaver:
          {
            label: Bring the roof down to the moon,
            form: beaver,
            shows: sun,
            notice: The moon was at the height of the singers' knees.
          }
