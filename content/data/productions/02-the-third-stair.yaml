the_third_stair:
  title: The Third Stair
  about: A ghost story. A stair creaks, and an hour later somebody treads on it.
  found:
    {
      at: hut,
      rumour: 'There is a play in the hut, face down, with a stone on it. Somebody wanted it to stay there.'
    }
  contested:
    role: Landlady
    by: [wren, tam]
  cast: { Doctor: odo }
  poster: poster_the_third_stair
  jobs:
    stair:
      title: The staircase
      asks: The ghost story needs a stair that goes up into the dark.
      ways:
        built:
          label: Build thirteen treads, and a door at the top
          takes: { WOOD: 9 }
          fine: true
          shows: door
          notice: The staircase went up further than the theatre does.
        chair:
          {
            label: Stand a chair there,
            shows: chair,
            notice: 'The staircase was a chair, and had no third stair.'
          }
        carved:
          label: Carve the banister, as a Whittler would
          takes: { WOOD: 3 }
          class: ARTISAN
          fine: true
          shows: door
          notice: The banister was worn in one place, as if by a hand, and we could not stop looking at it.
    clock:
      title: The clock
      asks: The house needs a clock, so that the audience can watch the hour go.
      ways:
        made:
          label: Make one that goes, with a stone for a weight
          takes: { WOOD: 3, FIBER: 4 }
          fine: true
          shows: clock
          notice: The clock kept real time, and by ten to the hour nobody was looking at anything else.
        sun:
          {
            label: Paint a face on a pot lid,
            shows: sun,
            notice: 'The clock was painted on, and it was twenty past four all night.'
          }
        forged:
          label: Forge a proper movement
          takes: { STONE: 2 }
          building: FORGE
          fine: true
          shows: clock
          notice: The clock struck with a note that seemed to come from under the seats.
    candles:
      title: The light
      asks: The whole play is lit by one candle, and it must last.
      ways:
        dipped:
          label: Dip a rushlight, in herbs to burn blue
          takes: { FIBER: 3, HERB: 3 }
          fine: true
          shows: lanterns
          notice: The single candle burned lower and bluer exactly as required.
        daylight:
          {
            label: Play it in the afternoon,
            shows: window,
            notice: 'The terrors of the night were presented at half past two, with a blackbird.'
          }
        reckoned:
          label: Work out the wick to the minute, as a Riddler would
          takes: { FIBER: 1 }
          class: RESEARCHER
          fine: true
          shows: lanterns
          notice: The candle went out by itself upon the last word.
    draught:
      title: The cold breath
      asks: A breath of air has to cross the house, from above, with nobody there. It is work for the Goose.
      ways:
        goose:
          {
            label: Glide over their heads in the dark,
            form: goose,
            fine: true,
            shows: moon,
            notice: 'At a certain moment something passed over us, and the hair of the whole house rose like barley.'
          }
        moose:
          {
            label: Breathe on them from the back row,
            form: moose,
            shows: moose,
            notice: 'The unearthly breath was warm, and smelt of pondweed.'
          }
        beaver:
          {
            label: Fan them with the tail,
            form: beaver,
            shows: beaver,
            notice: The cold breath was accompanied by a loud slapping.
          }
