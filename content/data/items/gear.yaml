# An item with `gear` is worn or held, and each one made has its own rarity.
# `stats` count while it is worn, and grow with its rarity. `speeds` quicken a kind of job while it is carried.
AXE:
  name: Maud
  plural: Maud
  kind: tool
  weight: 2
  value: 0
  story: true
  gear: { slots: [MAIN_HAND], axe: true, weapon: { damage: 14, type: slashing } }
  looks:
    - A dark felling axe with a bright edge, very clean. She is looking back.
    - The haft is not ash or hickory. It is floorboard, and there is a chalk mark on it.
    - There is one nick in the blade, the width of a rope. She has never let it be ground out.
PIP:
  name: Pip
  plural: Pip
  kind: tool
  weight: 0.7
  value: 0
  story: true
  gear:
    {
      slots: [OFF_HAND, MAIN_HAND],
      axe: true,
      weapon: { damage: 8, type: slashing },
      stats: { work_speed: 1.1 }
    }
  looks:
    - A small bright hatchet, quivering slightly.
    - Stamped on the cheek are the words PROPS, RETURN AFTER USE.
IRON_AXE:
  name: plain axe
  plural: plain axes
  kind: tool
  weight: 2.5
  value: 28
  gear: { slots: [MAIN_HAND], axe: true, weapon: { damage: 15, type: slashing } }
  looks:
    - It cuts wood and says nothing. You keep waiting.
PICKAXE:
  name: pick
  plural: picks
  kind: tool
  weight: 2
  value: 10
  speeds: { mine: 0.6, dig: 0.4 }
  gear: { slots: [MAIN_HAND], twoHanded: true, weapon: { damage: 11, type: piercing } }
  looks:
    - Carried anywhere about you, it makes short work of stone.
FISHING_ROD:
  name: fishing rod
  plural: fishing rods
  kind: tool
  weight: 0.5
  value: 6
  speeds: { fish: 1 }
  looks:
    - Twice as quick as standing in the river with your hands out.
SPEAR:
  name: boar spear
  plural: boar spears
  kind: weapon
  weight: 2
  value: 12
  gear: { slots: [MAIN_HAND], twoHanded: true, weapon: { damage: 19, type: piercing } }
  looks:
    - A long way of saying no.
BOW:
  name: bow
  plural: bows
  kind: weapon
  weight: 1
  value: 14
  gear: { slots: [MAIN_HAND], twoHanded: true, weapon: { damage: 12, type: piercing, range: 1 } }
  looks:
    - It reaches the next place along, if you can see what is there.
THORN_BOW:
  name: thorn bow
  plural: thorn bows
  kind: weapon
  weight: 1.2
  value: 36
  gear: { slots: [MAIN_HAND], twoHanded: true, weapon: { damage: 18, type: piercing, range: 2 } }
  looks:
    - It reaches two places off, and hums while it waits.
MALLET:
  name: mallet
  plural: mallets
  kind: tool
  weight: 1.5
  value: 5
  speeds: { build: 0.5 }
  gear: { slots: [MAIN_HAND, OFF_HAND], weapon: { damage: 10, type: bludgeoning, inflicts: [dazed] } }
  looks:
    - Building goes quicker with one in the pack.
SHIELD:
  name: plank shield
  plural: plank shields
  kind: weapon
  weight: 2.5
  value: 9
  gear: { slots: [OFF_HAND], stats: { absorption: 0.15 } }
  looks:
    - A small door, for carrying about.
LANTERN:
  name: lantern
  plural: lanterns
  kind: tool
  weight: 0.8
  value: 18
  gear: { slots: [OFF_HAND], light: true }
  looks:
    - Held up, it lets you walk as fast by night as by day, and gloamers keep off.
    - The flame leans a little towards the ice house, wherever you stand.
FUR_HAT:
  name: fur hat
  plural: fur hats
  kind: clothing
  weight: 0.4
  value: 7
  gear: { slots: [HELMET], stats: { absorption: 0.06 } }
  looks:
    - It has flaps. You have stopped minding.
JERKIN:
  name: hide jerkin
  plural: hide jerkins
  kind: clothing
  weight: 2
  value: 16
  gear: { slots: [CHEST], stats: { absorption: 0.15 } }
  looks:
    - Thick enough to make a wolf think about its teeth.
BREECHES:
  name: hide breeches
  plural: pairs of hide breeches
  kind: clothing
  weight: 1.2
  value: 11
  gear: { slots: [PANTS], stats: { absorption: 0.08 } }
  looks:
    - They can stand up by themselves, and prefer to.
WALKING_BOOTS:
  name: walking boots
  plural: pairs of walking boots
  kind: clothing
  weight: 1
  value: 13
  gear: { slots: [BOOTS], stats: { absorption: 0.03, travel_speed: 1.2 } }
  looks:
    - The valley is a fifth smaller in these.
WORK_GLOVES:
  name: work gloves
  plural: pairs of work gloves
  kind: clothing
  weight: 0.2
  value: 8
  gear: { slots: [GLOVES], stats: { absorption: 0.02, work_speed: 1.15 } }
  looks:
    - Already bent to the shape of a haft.
PLAITED_BAND:
  name: plaited band
  plural: plaited bands
  kind: jewel
  weight: 0.1
  value: 6
  gear: { slots: [BRACELET_LEFT, BRACELET_RIGHT], stats: { carry: 1.1 } }
  looks:
    - It steadies the wrist under a load.
GARNET_RING:
  name: garnet ring
  plural: garnet rings
  kind: jewel
  weight: 0
  value: 60
  gear: { slots: [RING_LEFT, RING_RIGHT], stats: { perception: 3 } }
  looks:
    - Small things catch your eye while you wear it.
RIME_CHARM:
  name: rime charm
  plural: rime charms
  kind: jewel
  weight: 0.1
  value: 50
  gear: { slots: [AMULET], stats: { absorption: 0.1, stress_rate: 0.7 } }
  looks:
    - It keeps your head cool, and blows slide off it.
SPYGLASS:
  name: opera glasses
  plural: pairs of opera glasses
  kind: jewel
  weight: 0.3
  value: 40
  gear: { slots: [AMULET], stats: { sight: 1, perception: 2 } }
  looks:
    - On a ribbon. You see one place farther, as if from a good seat.
TORCH:
  name: torch
  plural: torches
  kind: tool
  weight: 0.8
  value: 4
  gear:
    {
      slots: [OFF_HAND, MAIN_HAND],
      light: true,
      weapon: { damage: 6, type: fire, inflicts: [burning, blinded] }
    }
  looks:
    - Peat on a stick. It lights your way and most of your sleeve.
SNARE_STICK:
  name: snaring pole
  plural: snaring poles
  kind: tool
  weight: 1
  value: 7
  speeds: { trap: 0.8 }
  gear: { slots: [MAIN_HAND], twoHanded: true, weapon: { damage: 5, type: bludgeoning, inflicts: [snared] } }
  looks:
    - A loop of string with ambitions.
