# weight is in kg; value is what a neighbour reckons one is worth.
# `looks` are what inspection shows: the first always, the second at perception 5, the third at 15.
WOOD:
  name: log
  plural: logs
  kind: material
  weight: 1
  value: 1
  fuel: 120
  looks:
    - Pale, straight and still cold from the tree.
    - Forty of the rings are narrow and all alike, as if the tree had been marking time.
BERRY:
  name: berry
  plural: berries
  kind: food
  weight: 0.1
  value: 1
  use: { hunger: 12, thirst: -2 }
  looks:
    - Dark and sharp. It takes a good many to make a breakfast.
    - Ripe in every season. The bushes have lost their place in the year.
HERB:
  name: herb
  plural: herbs
  kind: food
  weight: 0.1
  value: 2
  use: { hunger: 2, health: 4, stress: -3 }
  looks:
    - A grey-green sprig that smells of clean cupboards.
    - Good for cuts, and better once it has been pounded.
MUSHROOM:
  name: mushroom
  plural: mushrooms
  kind: food
  weight: 0.1
  value: 2
  use: { hunger: 15 }
  looks:
    - Brown on top, buff beneath, and honest all through.
    - They come up in rows here, with an aisle down the middle.
FISH:
  name: fish
  plural: fish
  kind: food
  weight: 0.5
  value: 3
  use: { hunger: 15, stress: 2 }
  looks:
    - A speckled trout with an offended expression. It would be better cooked.
HIDE:
  name: hide
  plural: hides
  kind: material
  weight: 1
  value: 4
  looks:
    - Stiff at the edges and warm in the middle.
FIBER:
  name: flax
  plural: flax
  kind: material
  weight: 0.1
  value: 1
  looks:
    - A hank of long grey stalks. Rolled on the knee, it becomes string.
CLAY:
  name: clay
  plural: clay
  kind: material
  weight: 1
  value: 1
  looks:
    - A cold blue lump that remembers your thumb.
PEAT:
  name: peat
  plural: peat
  kind: material
  weight: 0.5
  value: 2
  fuel: 200
  looks:
    - A brick of old summers. It burns slowly and smells of rain.
SAND:
  name: sand
  plural: sand
  kind: material
  weight: 1
  value: 1
  looks:
    - Fine and white. A forge would make glass of it.
    - One grain in a thousand is a spangle.
STONE:
  name: stone
  plural: stones
  kind: material
  weight: 1.5
  value: 1
  looks:
    - Grey, and flat on one side, which is all you can ask of a stone.
ORE:
  name: ore
  plural: ore
  kind: material
  weight: 1.5
  value: 4
  looks:
    - Heavier than it looks, and it leaves rust on your hands.
COAL:
  name: coal
  plural: coal
  kind: material
  weight: 0.5
  value: 3
  fuel: 300
  looks:
    - Black and bright. There is a fern pressed in it, like a keepsake.
GEM:
  name: gem
  plural: gems
  kind: material
  weight: 0.1
  value: 30
  looks:
    - A garnet the size of a tooth.
    - Real, which in this valley is worth checking.
SALT:
  name: salt
  plural: salt
  kind: material
  weight: 0.2
  value: 3
  looks:
    - Coarse grey crystals. Cold things dislike it.
IRON:
  name: iron bar
  plural: iron bars
  kind: material
  weight: 1
  value: 12
  looks:
    - A bar of iron with no opinions yet.
GLASS:
  name: pane of glass
  plural: panes of glass
  kind: material
  weight: 0.3
  value: 7
  looks:
    - Greenish, with a bubble in it. The valley looks kinder through it.
FEATHER:
  name: feather
  plural: feathers
  kind: material
  weight: 0
  value: 2
  looks:
    - Black, until it turns and is blue.
THORN:
  name: long thorn
  plural: long thorns
  kind: material
  weight: 0.1
  value: 5
  looks:
    - As long as your hand. It was thrown at you by someone who had plenty.
RIME:
  name: rime
  plural: rime
  kind: material
  weight: 0.1
  value: 14
  looks:
    - A pinch of frost that does not melt.
    - Every flake is the same flake.
