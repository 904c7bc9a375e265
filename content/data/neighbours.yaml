# round: where each is from that second of the day on. They walk between, a place at a time.
# One who `rows` keeps the ferry, and will not leave it for a scream.
# level: what look_around reports, 1 if left out.
# markup: what they ask for each unit of worth they give, before trust. likes: worth double to them.
# stock: what they hold, made up again each dawn. offers: what they may propose, as `gives` for `wants`.
odo:
  name: Odo
  level: 6
  home: wagon
  round: [{ from: 0, at: wagon }, { from: 150, at: stage }, { from: 250, at: wagon }]
  markup: 1.5
  likes: [TICKET, GEM, CARVED_MASK, CARVED_SPOON]
  stock:
    {
      FIBER: 10,
      HIDE: 4,
      SALT: 4,
      CLAY: 4,
      STONE: 8,
      COAL: 4,
      BANDAGE: 3,
      BERRY_JAM: 2,
      LANTERN: 1,
      IRON_AXE: 1,
      WALKING_BOOTS: 1,
      SPYGLASS: 1,
      HEARTENING: 1,
      MANNEQUIN: 2
    }
  offers:
    - { gives: { BANDAGE: 1 }, wants: { WOOD: 5 } }
    - { gives: { SALT: 2 }, wants: { CARVED_SPOON: 2 } }
    - { gives: { BERRY_JAM: 1 }, wants: { MONSTER_MEAT: 2 } }
    - { gives: { WALKING_BOOTS: 1 }, wants: { TICKET: 1 } }
    - { gives: { HIDE: 2 }, wants: { WOOD: 8 } }
  looks:
    - A round man in a coat made chiefly of pockets.
    - His lips move when you speak. He is adding it up.
    - His thumb still tears a ticket that is not there, whenever anyone comes in.
wren:
  name: Wren
  level: 9
  home: ferry
  round: [{ from: 0, at: ferry }, { from: 430, at: island }]
  rows: true
  markup: 1.1
  likes: [CARVED_BOAT, CARVED_BIRD, HERB_TEA, APPLE, PEAT]
  stock: { FISH: 6, GRILLED_FISH: 2, FIBER: 8, CLAY: 4, SAND: 4, FISHING_ROD: 1, SALVE: 1 }
  offers:
    - { gives: { GRILLED_FISH: 1 }, wants: { WOOD: 3 } }
    - { gives: { FISHING_ROD: 1 }, wants: { HERB: 2 } }
    - { gives: { SALVE: 1 }, wants: { APPLE: 2 } }
  looks:
    - A tall woman in an oilskin, looking at the water.
    - She wears one glove, on the right hand.
    - Even coiling a rope, she finds the light and stands in it.
tam:
  name: Tam
  home: stage
  round: [{ from: 0, at: stage }, { from: 60, at: wardrobe }, { from: 120, at: stage }]
  markup: 1
  likes: [CARVED_WHISTLE, CARVED_AXE, BERRY_JAM, BAKED_APPLE, FEATHER]
  stock: { BERRY: 6, MUSHROOM: 3, FIBER: 4, FEATHER: 2, APPLE: 1 }
  offers:
    - { gives: { FEATHER: 2 }, wants: { BERRY: 3 } }
    - { gives: { MUSHROOM: 2 }, wants: { CARVED_SPOON: 1 } }
    - { gives: { APPLE: 1 }, wants: { WOOD: 1 } }
  looks:
    - Twelve years old, and standing ready just to one side.
    - Tam's lips keep half a line ahead of whoever is talking.
    - The left hand is always a little closed, as if round the ring of a lantern.
