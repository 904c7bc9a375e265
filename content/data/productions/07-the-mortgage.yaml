the_mortgage:
  title: The Mortgage
  about: A melodrama. Snow, a widow, a sawmill and a villain to hiss.
  found:
    { at: lookout, rumour: 'Some pages have been blowing round the lookout, and one of them says "Aha!"' }
  contested:
    role: Squire
    by: [tam, wren]
  cast: { Sailor: odo }
  poster: poster_the_mortgage
  jobs:
    cottage:
      title: The old home
      asks: The Widow needs a cottage worth being turned out of.
      ways:
        thatched:
          label: Build it, with roses round the door
          takes: { WOOD: 6, HERB: 2 }
          fine: true
          shows: cottage
          notice: The cottage was so dear a little place that a man offered to pay the mortgage himself.
        umbrella:
          {
            label: Suggest it with an umbrella,
            shows: umbrella,
            notice: 'The old home was an umbrella, and the Widow seemed well out of it.'
          }
        chapman:
          {
            label: 'Have a real one on approval, as a Chapman can',
            class: MERCHANT,
            fine: true,
            shows: cottage,
            notice: "The cottage was a real one, and somebody's grandfather was still in it."
          }
    snow:
      title: The snow
      asks: She has to go out into the snow, and there must be plenty.
      ways:
        flax:
          label: Comb flax until it floats
          takes: { FIBER: 7 }
          fine: true
          shows: snow
          notice: The snow fell softly, and only on the Widow.
        chips:
          {
            label: Throw wood chips,
            shows: storm,
            notice: 'The snow could be heard landing, and the Widow said "Ow."'
          }
        youngest:
          {
            label: 'Know where the thistledown is, as a Youngest Child does',
            class: SCOUT,
            fine: true,
            shows: snow,
            notice: The snow hung in the air like a held breath.
          }
    saw:
      title: The sawmill
      asks: The Sailor is to be tied to a log and sawn, very nearly.
      ways:
        wooden:
          label: Cut a great toothed wheel
          takes: { WOOD: 7 }
          fine: true
          shows: sun
          notice: The saw came within an inch of the Sailor, and a lady went up and tried to stop it.
        spoon:
          {
            label: 'Use a bread knife, slowly',
            shows: spoon,
            notice: 'The Sailor was threatened with a piece of cutlery, and would have been through by Easter.'
          }
        forge:
          label: Forge a real one
          takes: { STONE: 2 }
          building: FORGE
          fine: true
          shows: sun
          notice: The saw was real. So, we believe, was the scream.
    rescue:
      title: The door comes in
      asks: The mill door has to be burst open in the nick of time, and break the same way every night. It is work for the Moose.
      ways:
        moose:
          {
            label: 'Go through it, and see where it gives',
            form: moose,
            fine: true,
            shows: door,
            notice: 'The mill door burst into nine pieces, with a noise like the end of the world.'
          }
        beaver:
          {
            label: Nibble round the lock,
            form: beaver,
            shows: key,
            notice: 'The rescuers got in by removing the lock, neatly, which took some time.'
          }
        goose:
          {
            label: Go round by the window,
            form: goose,
            shows: window,
            notice: 'The door was never opened, and help arrived through the ventilator.'
          }
