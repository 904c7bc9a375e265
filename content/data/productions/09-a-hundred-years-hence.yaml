a_hundred_years_hence:
  title: A Hundred Years Hence
  about: A play of the future. A sleeper wakes among marvels, and is looked after by a machine.
  found:
    {
      at: stones,
      rumour: 'A tin box has come up at the standing stones, marked "Not to be opened for a century". It is open.'
    }
  contested:
    role: Machine
    by: [tam, odo]
  cast: { Citizen: wren }
  poster: poster_a_hundred_years_hence
  jobs:
    city:
      title: The city
      asks: The future needs towers, and they have to shine.
      ways:
        towers:
          label: Build towers, and burnish them with clay
          takes: { WOOD: 6, CLAY: 2 }
          fine: true
          shows: lighthouse
          notice: The city of the future went up out of sight, and we should not care to live there, and could not look away.
        village:
          {
            label: 'Use the old village, and say that it is later',
            shows: village,
            notice: 'In a hundred years, it appears, everything will be thatched.'
          }
        wright:
          label: Make the pavements move, as a Wright could
          takes: { WOOD: 2 }
          class: ENGINEER
          fine: true
          shows: lighthouse
          notice: The pavement really moved, and carried off a critic.
    dinner:
      title: Dinner in a pill
      asks: The people of the future dine on pills, and the company will need a real supper afterwards.
      ways:
        rolled:
          label: Boil jam down to pills, and keep the rest for supper
          takes: { BERRY_JAM: 2 }
          fine: true
          shows: pennies
          notice: The dinner of the future was swallowed with a look that we recognised from our own boarding house.
        gravel: { label: Use gravel, shows: tooth, notice: The Citizen broke a tooth on the soup. }
        doctor:
          label: Roll real ones, as a Hedge Doctor can
          takes: { HERB: 1 }
          class: MEDIC
          fine: true
          shows: pennies
          notice: After the pill the whole cast seemed remarkably well.
    nightshirt:
      title: A century of sleep
      asks: The Sleeper has been in bed for a hundred years, and must look it.
      ways:
        cobwebs:
          label: Weave a nightshirt, with cobwebs
          takes: { FIBER: 6 }
          fine: true
          wears: sheet
          notice: The Sleeper rose in a cloud of real dust, with a bird's nest in one armpit.
        clothes:
          {
            label: Go on in my working clothes,
            wears: overalls,
            notice: The Sleeper had evidently been chopping wood until a moment before.
          }
        youngest:
          {
            label: 'Really go to sleep, as a Youngest Child can anywhere',
            class: SCOUT,
            fine: true,
            wears: sheet,
            notice: 'The Sleeper was really asleep, and the waking was the finest thing of its kind that we have seen.'
          }
    flying:
      title: The flying omnibus
      asks: An omnibus has to cross the sky, with nothing holding it up. It is work for the Goose.
      ways:
        goose:
          {
            label: 'Wear it, and fly',
            form: goose,
            fine: true,
            shows: ship,
            notice: 'An omnibus flew over the stage, unsupported, and was heard to honk, as they no doubt will.'
          }
        moose:
          {
            label: Carry it across on the antlers,
            form: moose,
            shows: coach,
            notice: The flying omnibus was attached to a moose.
          }
        beaver:
          {
            label: Dig it a tunnel instead,
            form: beaver,
            shows: quarry,
            notice: 'We were told that the omnibus went under the ground, which is absurd.'
          }
