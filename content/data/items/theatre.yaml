# A `story` item can be used up only by one of the game's own recipes, or by the storylet in its `takenBy`.
# The map shows where one was left.
COSTUME_KEEPER:
  name: Keeper's apron
  plural: Keeper's aprons
  kind: costume
  weight: 0.5
  value: 0
  story: true
  gear: { slots: [CHEST] }
  looks:
    - A long blue apron with a ring of wooden keys.
    - The right cuff is scorched white, as if by cold.
COSTUME_CHILD:
  name: Child's nightshirt
  plural: Child's nightshirts
  kind: costume
  weight: 0.3
  value: 0
  story: true
  gear: { slots: [CHEST] }
  looks:
    - A nightshirt and a red muffler, ironed every week for forty years.
    - The hem was let down in a hurry, for somebody taller.
COSTUME_GUEST:
  name: Guest's greatcoat
  plural: Guest's greatcoats
  kind: costume
  weight: 1.5
  value: 0
  story: true
  gear: { slots: [CHEST], stats: { absorption: 0.1 } }
  looks:
    - A tall grey coat with snow on the shoulders.
    - You brush the snow off. There is snow on the shoulders.
COSTUME_BEAVER:
  name: Beaver costume
  plural: Beaver costumes
  kind: costume
  weight: 1
  value: 0
  story: true
  gear: { slots: [CHEST], stats: { work_speed: 1.1 } }
  looks:
    - Brown plush, with a tail like a bread paddle.
    - Somebody added a pocket for nails.
COSTUME_MOOSE:
  name: Moose costume
  plural: Moose costumes
  kind: costume
  weight: 1.5
  value: 0
  story: true
  gear: { slots: [CHEST], stats: { absorption: 0.1 } }
  looks:
    - It has to go through doors sideways, and never would.
    - The seams have been let out round the lungs.
COSTUME_GOOSE:
  name: Goose costume
  plural: Goose costumes
  kind: costume
  weight: 0.7
  value: 0
  story: true
  gear: { slots: [CHEST], stats: { travel_speed: 1.1 } }
  looks:
    - White, with one long sleeve for the neck.
    - A coach ticket is sewn into the wing.
TORN_BEAVER:
  name: torn Beaver costume
  plural: torn Beaver costumes
  kind: prop
  weight: 0.8
  value: 0
  story: true
  teaches: COSTUME_BEAVER
  looks:
    - Split down the back and packed with mud. It was keeping out a leak.
TORN_MOOSE:
  name: torn Moose costume
  plural: torn Moose costumes
  kind: prop
  weight: 1
  value: 0
  story: true
  teaches: COSTUME_MOOSE
  looks:
    - One antler gone. All the damage is at the front.
TORN_GOOSE:
  name: torn Goose costume
  plural: torn Goose costumes
  kind: prop
  weight: 0.5
  value: 0
  story: true
  teaches: COSTUME_GOOSE
  looks:
    - Several families have been raised in it.
MANNEQUIN:
  name: mannequin
  plural: mannequins
  kind: prop
  weight: 3
  value: 6
  looks:
    - A post with shoulders. In costume it can take a part, and never misses a rehearsal.
    - It has been given no face, and is doing a good deal with it.
CARVED_SPOON:
  name: carved spoon
  plural: carved spoons
  kind: carving
  weight: 0.1
  value: 3
  looks:
    - Everybody's first carving. It holds nearly a spoonful.
CARVED_BIRD:
  name: carved bird
  plural: carved birds
  kind: carving
  weight: 0.2
  value: 5
  looks:
    - A wren, or a potato with a tail.
CARVED_WHISTLE:
  name: carved whistle
  plural: carved whistles
  kind: carving
  weight: 0.1
  value: 6
  looks:
    - Two notes. It is bad luck to sound either backstage.
CARVED_BOAT:
  name: carved boat
  plural: carved boats
  kind: carving
  weight: 0.3
  value: 8
  looks:
    - It floats, a little on one side, like the ferry.
CARVED_MASK:
  name: carved mask
  plural: carved masks
  kind: carving
  weight: 0.4
  value: 14
  looks:
    - Laughing or crying, according to where you put the lamp.
CARVED_AXE:
  name: likeness of Maud
  plural: likenesses of Maud
  kind: carving
  weight: 0.3
  value: 10
  looks:
    - A little wooden axe. You have caught something about the jaw.
OLD_BOOT:
  name: one boot
  plural: odd boots
  kind: prop
  weight: 0.5
  value: 1
  looks:
    - A left boot, still laced.
    - Its owner left it at speed, and downhill.
TICKET:
  name: ticket stub
  plural: ticket stubs
  kind: prop
  weight: 0
  value: 6
  looks:
    - THE WINTER GUEST. One night only.
    - Numbered in a neat hand, out of sixty-one.
