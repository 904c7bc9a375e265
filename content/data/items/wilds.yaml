# What the encounters and the beasts' errands give. There is one of each to be had.
BEARSKIN:
  name: bearskin
  plural: bearskins
  kind: clothing
  weight: 2.5
  value: 60
  gear: { slots: [CHEST], stats: { absorption: 0.25, stress_rate: 0.85 } }
  looks:
    - Mostly hearthrug, and very warm. It has stopped breathing.
    - Inside the neck is inked NOT TO BE LENT.
THIMBLE:
  name: silver thimble
  plural: silver thimbles
  kind: jewel
  weight: 0
  value: 50
  gear: { slots: [RING_LEFT, RING_RIGHT], stats: { craft_speed: 1.4, bleeding: 0.6 } }
  looks:
    - Worn smooth on one side. Fiddly work goes quicker, and cuts close sooner.
    - It is a child's size. It fits your little finger, as far as the nail.
THUNDER_SHIELD:
  name: offcut of thunder
  plural: offcuts of thunder
  kind: weapon
  weight: 2
  value: 60
  gear: { slots: [OFF_HAND], stats: { absorption: 0.3 } }
  looks:
    - A corner of sheet iron with a handle. It grumbles when struck, and before rain.
LENS:
  name: limelight lens
  plural: limelight lenses
  kind: jewel
  weight: 0.3
  value: 70
  gear: { slots: [AMULET], light: true, stats: { perception: 4 } }
  looks:
    - It keeps a little of the full moon in it, enough to walk by.
    - Everyone seen through it looks about to say something marvellous.
PENCIL:
  name: carpenter's pencil
  plural: carpenter's pencils
  kind: tool
  weight: 0
  value: 30
  gear: { slots: [HELMET], stats: { build_speed: 1.5 } }
  looks:
    - Flat, red and worn behind the ear. Building goes half as fast again.
    - The toothmarks get larger towards the end.
TUNING_FORK:
  name: tuning fork
  plural: tuning forks
  kind: jewel
  weight: 0.1
  value: 40
  gear: { slots: [AMULET], stats: { stress_rate: 0.6 } }
  looks:
    - It hums one low note against your breastbone, and things seem more manageable.
STOPWATCH:
  name: stopwatch
  plural: stopwatches
  kind: jewel
  weight: 0.1
  value: 45
  gear: { slots: [BRACELET_LEFT, BRACELET_RIGHT], stats: { travel_speed: 1.15 } }
  looks:
    - You walk faster with it on. It is the feeling of being timed.
    - On the back is scratched M., AND I KNOW WHO HAS IT.
