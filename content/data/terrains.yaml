# seconds: to walk into it. water: it can be drunk from. deep: only a goose, a bridge or the ferry crosses it.
# height: extra hexes of sight. muffles: levels added to hearing a sound that comes from it.
# footing: a challenge to enter it. Failing costs a second try, which always works.
# resources: each is [the chance that such a place has it, the most it holds].
# A look with `perception` needs that much of the attribute. Each wild place takes one of the `names`.
clearing:
  name: clearing
  seconds: 4
  resources: { WOOD: [1, 4], BERRY: [0.8, 5], FIBER: [0.7, 5], HERB: [0.4, 3] }
  names: [A glade, A gap in the trees, An old charcoal ring]
  looks:
    - text: The trees stand back here, as though somebody had fainted.
    - perception: 5
      text: The grass is flattened in a circle. Something turned round three times and lay down.
forest:
  name: forest
  muffles: 2
  seconds: 8
  resources: { WOOD: [1, 10], MUSHROOM: [0.6, 4], BERRY: [0.4, 4], HIDE: [0.4, 2], HERB: [0.2, 2] }
  names: [Pinewood, Birch wood, Old oaks, A larch slope, Close firs, Beech hanger]
  looks:
    - text: Trunks go back and back, each a little greyer than the one before.
    - perception: 5
      text: The buds are all ready. They have the look of having been ready for some time.
    - perception: 15
      text: It is the hush of a great many things not coughing.
meadow:
  name: meadow
  seconds: 6
  resources: { FIBER: [1, 8], HERB: [0.7, 4], BERRY: [0.5, 5], HIDE: [0.4, 2] }
  names: [Long grass, A flax field gone wild, A hay meadow, Thistle ground]
  looks:
    - text: Grass to the knee, and the wind going through it on some errand.
    - perception: 5
      text: Two ruts run under the grass. Heavy wagons came in this way, and did not go out.
    - perception: 15
      text: The lark overhead sings the same eleven bars and goes back to the top.
hills:
  name: hills
  muffles: 1
  seconds: 10
  height: 1
  resources: { STONE: [1, 8], ORE: [0.5, 4], COAL: [0.4, 4], HERB: [0.3, 2], WOOD: [0.4, 3] }
  names: [A bald hill, Sheep tracks, A stony rise, The upper circle]
  looks:
    - text: Thin turf with the stone showing through at the elbows.
    - perception: 5
      text: The slope is terraced by sheep into rows, all facing the same way.
mountain:
  name: mountain
  footing: { skills: [WAYFARING], level: -3, message: The scree slides you back to where you began. }
  muffles: 3
  seconds: 13
  height: 1
  resources: { STONE: [1, 10], ORE: [0.8, 6], COAL: [0.6, 5], GEM: [0.35, 1], SALT: [0.4, 3] }
  names: [Scree, A crag, Under the pass, The gods]
  looks:
    - text: Rock, wind, and a long way down to supper.
    - perception: 5
      text: The snow above you has not moved up or down in years. It has left a tidemark.
    - perception: 15
      text: From here the far peaks look flat, as if they were propped from behind.
marsh:
  name: marsh
  seconds: 11
  water: true
  resources: { PEAT: [0.9, 6], CLAY: [0.8, 5], FIBER: [0.7, 6], MUSHROOM: [0.4, 3], HERB: [0.4, 3] }
  names: [Reed beds, A quaking bog, Alder carr]
  looks:
    - text: The ground takes each boot and gives it back reluctantly.
    - perception: 5
      text: The frogs stop as you come, and one goes on a moment too long.
shore:
  name: shore
  seconds: 7
  water: true
  resources: { SAND: [1, 8], FISH: [0.8, 4], CLAY: [0.6, 4], SALT: [0.3, 2] }
  names: [A shingle bank, A white strand, A muddy landing]
  looks:
    - text: Small waves come in, think better of it, and go out.
    - perception: 5
      text: Webbed footprints go up and down the waterline, as on a platform.
river:
  name: river
  footing: { skills: [WAYFARING], level: -4, message: A stone turns underfoot and you sit down in the river. }
  muffles: 4
  seconds: 10
  water: true
  resources: { FISH: [1, 5], CLAY: [0.7, 5], SAND: [0.5, 4], STONE: [0.5, 4] }
  names: [A ford, Stepping stones, A bend in the river]
  looks:
    - text: Knee deep, quick, and cold enough to make you say something.
    - perception: 5
      text: Every branch that has fallen in has been trimmed and stacked.
lake:
  name: lake
  seconds: 8
  water: true
  deep: true
  resources: { FISH: [1, 6] }
  names: [Open water, The deep of the lake]
  looks:
    - text: Black water, holding the sky very carefully.
    - perception: 5
      text: In the reflection it is snowing.
moor:
  name: moor
  seconds: 9
  resources: { PEAT: [0.8, 6], BERRY: [0.6, 4], HIDE: [0.6, 3], HERB: [0.4, 3], STONE: [0.3, 3] }
  names: [Heather, A peat cutting, High bare ground]
  looks:
    - text: Heather in every direction, and nothing to stand behind.
    - perception: 5
      text: One line of great hoofprints crosses it, and goes round nothing.
