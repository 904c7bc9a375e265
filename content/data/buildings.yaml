# `each` is what every step uses up; `last` is needed as well for the final step.
CAMPFIRE:
  name: campfire
  steps: 5
  each: { WOOD: 1 }
  use: Cook on it, and tell tales by it after dusk. Nothing attacks first beside a lit fire.
  looks:
    - A ring of stones with room round it for more people than you have.
STORAGE_CHEST:
  name: chest
  steps: 8
  each: { WOOD: 1 }
  use: Holds 50 kg.
  looks:
    - Square, more or less. The lid shuts if you ask it firmly.
SHELTER:
  name: shelter
  steps: 12
  each: { WOOD: 1 }
  last: { FIBER: 4 }
  use: Keeps the rain off you and the fire. On cursed ground it stops the moonlight burning.
  looks:
    - Three walls and a roof. The fourth side is open to the audience.
WORKBENCH:
  name: workbench
  steps: 10
  each: { WOOD: 1 }
  use: For tools, bows and heavier clothes.
  looks:
    - It only wobbles when watched.
FORGE:
  name: forge
  steps: 15
  each: { STONE: 1 }
  last: { CLAY: 3 }
  use: For iron, glass and jewellery.
  looks:
    - A stone hearth with a wheezing bellows.
ALCHEMY_TABLE:
  name: remedy table
  steps: 12
  each: { WOOD: 1 }
  last: { CLAY: 2, HERB: 2 }
  use: For salves and cordials.
  looks:
    - Small pots in a row, each stained a different green.
FARM_PLOT:
  name: garden
  steps: 6
  each: { BERRY: 1 }
  last: { WOOD: 2 }
  grows: { BERRY: 8, HERB: 3, FIBER: 5 }
  use: Berries, herbs and flax grow here.
  looks:
    - Six rows, one of them straight.
WELL:
  name: well
  steps: 14
  each: { STONE: 1 }
  last: { FIBER: 3 }
  use: Water to drink here, and skins of it to carry.
  looks:
    - Whatever you say down it comes back better delivered.
WOODEN_WALL:
  name: wall
  steps: 8
  each: { WOOD: 2 }
  use: No creature comes into this place, or shoots into it.
  looks:
    - Sharpened logs, shoulder to shoulder.
ROAD:
  name: road
  steps: 6
  each: { STONE: 1 }
  use: Walking into this place takes half the time.
  looks:
    - A short stretch of level going, very proud of itself.
BRIDGE:
  name: bridge
  steps: 16
  each: { WOOD: 1 }
  last: { FIBER: 4 }
  use: On a shore, it lets you walk out over the deep water. On a river, it halves the crossing.
  looks:
    - Planks and rope. It comments on every step.
