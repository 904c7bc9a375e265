# `use` is what consuming one does: amounts added to meters, and a few special effects.
APPLE:
  name: apple
  plural: apples
  kind: food
  weight: 0.2
  value: 2
  use: { hunger: 15, thirst: -5 }
  looks:
    - Small, russet and very good.
    - Somebody chose this sort because it keeps.
MEAT:
  name: meat
  plural: meat
  kind: food
  weight: 0.5
  value: 4
  use: { hunger: 18, stress: 5, effects: [queasy] }
  looks:
    - Raw. A minute at the fire would improve you both.
MONSTER_MEAT:
  name: monster meat
  plural: monster meat
  kind: food
  weight: 0.5
  value: 1
  use: { hunger: 45, stamina: 30, monster: true }
  looks:
    - Plum-coloured and already warm. It smells like the best dinner you ever had.
    - One helping is a meal. Two is an invitation.
    - It is made of the same stuff as the dark at the back of a stage.
BERRY_JAM:
  name: pot of jam
  plural: pots of jam
  kind: meal
  weight: 0.3
  value: 5
  use: { hunger: 45, stress: -4 }
  looks:
    - Boiled until it gave in.
ROAST_MEAT:
  name: roast
  plural: roasts
  kind: meal
  weight: 0.4
  value: 6
  use: { hunger: 45, health: 5 }
  looks:
    - Black outside and right inside.
GRILLED_FISH:
  name: grilled trout
  plural: grilled trout
  kind: meal
  weight: 0.4
  value: 5
  use: { hunger: 35, health: 5 }
  looks:
    - Cooked on a stick, and served on the same stick.
MUSHROOM_STEW:
  name: mushroom stew
  plural: mushroom stews
  kind: meal
  weight: 0.5
  value: 9
  use: { hunger: 55, thirst: -15, stress: -6, effects: [well_fed] }
  looks:
    - Brown, hot and forgiving.
BAKED_APPLE:
  name: baked apple
  plural: baked apples
  kind: meal
  weight: 0.2
  value: 6
  use: { hunger: 35, stress: -12 }
  looks:
    - It tastes of being indoors.
SALT_MEAT:
  name: salt meat
  plural: salt meat
  kind: meal
  weight: 0.3
  value: 7
  use: { hunger: 50, thirst: 8 }
  looks:
    - Salted and smoked until it is only meat.
    - Whatever was in it has moved out.
KEEPERS_SUPPER:
  name: Keeper's supper
  plural: Keeper's suppers
  kind: meal
  weight: 1
  value: 22
  use: { hunger: 120, health: 30, stress: -25, mightiness: 15, effects: [well_fed] }
  looks:
    - A pie large enough for whoever else may knock.
HERB_TEA:
  name: herb tea
  plural: cups of herb tea
  kind: meal
  weight: 0.3
  value: 5
  use: { thirst: -35, stress: -12, exhaustion: -8, effects: [warm], cures: [chilled] }
  looks:
    - Hot, green and mostly an excuse to sit down.
WATERSKIN:
  name: skin of water
  plural: skins of water
  kind: food
  weight: 1
  value: 5
  use: { thirst: -50 }
  looks:
    - Enough for one dry hill, there and back.
BANDAGE:
  name: bandage
  plural: bandages
  kind: remedy
  weight: 0.1
  value: 5
  use: { health: 8, dress: true }
  looks:
    - Flax and a bruised leaf. It stops the bleeding.
SALVE:
  name: salve
  plural: salves
  kind: remedy
  weight: 0.2
  value: 10
  use: { health: 30, dress: true, effects: [mending], cures: [burning] }
  looks:
    - It stings, so that you know it has arrived.
HEARTENING:
  name: heartening cordial
  plural: heartening cordials
  kind: remedy
  weight: 0.3
  value: 25
  use: { health: 25, lift: 0.25, mend: true }
  looks:
    - For those who have been dead and have not felt quite themselves since.
TONIC:
  name: second-act tonic
  plural: second-act tonics
  kind: remedy
  weight: 0.3
  value: 14
  use: { stamina: 100, exhaustion: -35, mana: 25, effects: [fleet] }
  looks:
    - The company swore by it.
    - And, at the taste, at it.
IDOL_BEAVER:
  name: beaver idol
  plural: beaver idols
  kind: idol
  weight: 0.5
  value: 6
  use: { idol: beaver }
  looks:
    - A squat little figure with its sleeves rolled up. Bite it and the Beaver comes.
    - You do not remember carving the pencil behind its ear.
IDOL_MOOSE:
  name: moose idol
  plural: moose idols
  kind: idol
  weight: 0.5
  value: 6
  use: { idol: moose }
  looks:
    - All chest and antlers. Bite it and the Moose comes.
    - Put it down any way you like, and it ends up facing the door.
IDOL_GOOSE:
  name: goose idol
  plural: goose idols
  kind: idol
  weight: 0.5
  value: 6
  use: { idol: goose }
  looks:
    - Mostly neck. Bite it and the Goose comes.
    - It is never quite where you packed it.
PAGE_SUPPER:
  name: stained page
  plural: stained pages
  kind: page
  weight: 0
  value: 10
  teaches: KEEPERS_SUPPER
  use: {}
  looks:
    - A recipe in pencil, headed "Act two, practical, to be eaten."
PAGE_TONIC:
  name: chemist's label
  plural: chemist's labels
  kind: page
  weight: 0
  value: 12
  teaches: TONIC
  use: {}
  looks:
    - It lists what went into the bottle, and advises against it.
PAGE_CHARM:
  name: smith's sketch
  plural: smith's sketches
  kind: page
  weight: 0
  value: 15
  teaches: RIME_CHARM
  use: {}
  looks:
    - How to set frost in iron, drawn by someone who never asked why it was wanted.
ANTIDOTE:
  name: bitter draught
  plural: bitter draughts
  kind: remedy
  weight: 0.2
  value: 8
  use: { cures: [poisoned, queasy, moonstruck] }
  looks:
    - Whatever is wrong with you leaves rather than share a room with it.
EYEBRIGHT:
  name: eyebright
  plural: pots of eyebright
  kind: remedy
  weight: 0.1
  value: 8
  use: { effects: [keen_eyed], cures: [blinded] }
  looks:
    - A dab under each eye, and the valley has more in it.
BARK_TEA:
  name: bark tea
  plural: cups of bark tea
  kind: remedy
  weight: 0.3
  value: 8
  use: { thirst: -10, effects: [barkskin] }
  looks:
    - For a while afterwards you are rather hard to bite.
CLAY_BALM:
  name: clay balm
  plural: pots of clay balm
  kind: remedy
  weight: 0.3
  value: 8
  use: { effects: [fireproof], cures: [burning] }
  looks:
    - Every theatre keeps some beside the footlights.
FIRE_DRAUGHT:
  name: fire-eater's draught
  plural: fire-eater's draughts
  kind: remedy
  weight: 0.3
  value: 10
  use: { mightiness: 40, stamina: 100, thirst: -1, effects: [burning] }
  looks:
    - It makes you mighty and sets you alight, in that order. Clay balm first is the custom.
    - From the interval entertainment. The label says NOT NEAR THE CURTAIN.
