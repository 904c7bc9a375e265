come_down_and_fight:
  title: Come Down and Fight
  about: A pirate romance, all rigging and cutlasses. None of you can bear heights, or the cutlasses.
  found:
    at: lookout
    rumour: Something is pinned up at the lookout with a dagger, rather near the edge.
  contested:
    role: Admiral
    by: [wren, odo]
  cast: { Lookout: tam }
  poster: poster_come_down_and_fight
  jobs:
    mast:
      title: The mast
      asks: The ship needs a mast, with a crow's nest, and people will have to go up it.
      ways:
        stepped:
          label: Raise a real one, and rig it
          takes: { WOOD: 6, FIBER: 2 }
          fine: true
          shows: ship
          notice: The mast went up into the dark, and the actors looked at it as sailors look at weather.
        chalked:
          label: Chalk one on the floor
          shows: ferry
          notice: The rigging was climbed lying down, and the Lookout was twice trodden on.
        wright:
          label: Hide a stair in it, as a Wright would
          takes: { WOOD: 2 }
          class: ENGINEER
          fine: true
          shows: ship
          notice: The pirates went aloft with wonderful speed, and a sound of slippers on a landing.
    swords:
      title: The swords
      asks: There are six fights, and they need two swords that the company will consent to touch.
      ways:
        whittled:
          label: Whittle them, and whiten the blades with clay
          takes: { WOOD: 6, CLAY: 2 }
          fine: true
          shows: swords
          notice: The cutlasses looked so wicked that even those who held them leaned away.
        leeks:
          label: Use leeks
          shows: soup
          notice: The duel was fought with leeks, and we understand that the loser was made into soup.
        forged:
          label: Beat out a blunt pair at the forge
          takes: { STONE: 2 }
          building: FORGE
          fine: true
          shows: swords
          notice: The blades rang like bells, and went on ringing while they were only being held.
    coat:
      title: The Captain's coat
      asks: The Captain needs a coat that is braver than its contents.
      ways:
        scarlet:
          label: Sew one with great cuffs, and dye it with berries
          takes: { FIBER: 6, BERRY: 2 }
          fine: true
          wears: cloak
          notice: The Captain's coat could have taken a galleon by itself.
        apron:
          label: Pin a skull on my overalls
          wears: overalls
          notice: The scourge of the Indies appeared to have come about the boiler.
        doctor:
          label: Tar one, and stock the pockets, as a Hedge Doctor would
          takes: { HERB: 1 }
          class: MEDIC
          fine: true
          wears: cloak
          notice: The Captain had the easy swagger of one who knows where the lint is.
    plank:
      title: The plank
      asks: A whole trunk must be pared down to one long, thin, springy plank. It is work for the Beaver.
      ways:
        beaver:
          label: Gnaw it until it quivers
          form: beaver
          fine: true
          shows: cliff_edge
          notice: The plank dipped at every step, and the whole house dipped with it.
        moose:
          label: Find a board, and try my weight on it
          form: moose
          shows: moose
          notice: The plank was eleven inches long, and the condemned had to mark time.
        goose:
          label: Fetch a stick, and call it done
          form: goose
          shows: ferns
          notice: The plank had leaves on, and a caterpillar walked it first.
