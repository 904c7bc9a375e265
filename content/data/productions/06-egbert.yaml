egbert:
  title: Egbert, or the Triumph of Drainage
  about: A verse drama by Alderman Stoat, who is paying. It is very bad, and may be best done badly.
  found:
    {
      at: dam,
      rumour: 'A parcel has been posted to the company, and has got as far as the dam. It is blocking it.'
    }
  contested:
    role: Miasma
    by: [odo, wren]
  cast: { Hygiene: tam }
  poster: poster_egbert
  jobs:
    sewer:
      title: The Great Sewer
      asks: The Alderman asks for a main sewer, "noble and practicable". The worse it is, the better it may go.
      ways:
        worse:
          label: Make it out of whatever falls off the woodpile
          takes: { WOOD: 3 }
          points: 1
          shows: dragon
          notice: The Great Sewer came slowly apart throughout, and we lived for it.
        proper:
          label: Build it properly
          takes: { WOOD: 8 }
          fine: true
          points: -1
          shows: barn
          notice: The sewer was accurate, and we looked at it for two hours.
        wright:
          label: Build it to collapse on cue, as a Wright can
          takes: { WOOD: 2 }
          class: ENGINEER
          fine: true
          shows: dragon
          notice: The Great Sewer fell down on the word "eternal".
    armour:
      title: Egbert's armour
      asks: Egbert is a Saxon king and a borough surveyor, and must be dressed as both. Do not try too hard.
      ways:
        straw:
          label: Plait it out of straw
          takes: { FIBER: 3 }
          points: 1
          wears: straw
          notice: Egbert's armour was eaten during the interval by the Alderman's pony.
        good:
          label: Sew a handsome tabard
          takes: { FIBER: 7 }
          fine: true
          points: -1
          wears: tabard
          notice: Egbert looked well, which raised hopes.
        killer:
          {
            label: 'Wear my own, as a Giant-Killer, back to front',
            class: SOLDIER,
            fine: true,
            wears: hindquarters,
            notice: 'Egbert appeared to be retreating throughout, even from the heroine.'
          }
    cuts:
      title: The cuts
      asks: The play runs for six hours. Something must be done, and somebody must be fed while it is.
      ways:
        shuffle:
          label: Feed the company jam, and let them pull out pages at random
          takes: { BERRY_JAM: 1 }
          points: 1
          shows: pencils
          notice: A character who had died in the first scene proposed in the second, and was accepted.
        careful:
          label: Sit up and cut it with care
          takes: { HERB_TEA: 1 }
          fine: true
          points: -1
          shows: book
          notice: The play had been skilfully shortened, so that one could follow it, which was a pity.
        riddler:
          {
            label: 'Keep only the worst lines, as a Riddler could',
            class: RESEARCHER,
            fine: true,
            shows: pencils,
            notice: There was not a line in it that we shall ever be able to forget.
          }
    flood:
      title: The Great Flood
      asks: The last scene wants a flood, and any beast will make a mess of it. The Moose will make the most.
      ways:
        moose:
          {
            label: Sit down in the water tank,
            form: moose,
            points: 1,
            shows: flood,
            notice: The flood reached row F.
          }
        beaver:
          {
            label: 'Dam it, channel it and drain it',
            form: beaver,
            fine: true,
            points: -1,
            shows: ferry,
            notice: The flood was under control from the first.
          }
        goose:
          {
            label: Have a bath,
            form: goose,
            points: 1,
            shows: goose,
            notice: 'The flood was a goose in a basin, and took three calls.'
          }
