# temper: shy (never strikes), wary (strikes only back), fierce (threatens, then attacks), roused (an encounter).
# level is what a blow must beat to land, and what its own blows bring. Times are seconds.
# stats: how fast its needs rise, beside the woodcutter's. It goes when one is full, so it can be outlasted.
# haunts: where and when it turns up, and the chance each time the valley stirs.
gloamer:
  name: gloamer
  monster: true
  body: humanoid
  health: 24
  level: -5
  temper: wary
  attack: { damage: 5, type: cold, every: 5 }
  sound: rustle
  stays: 150
  stats: { thirst_rate: 0, exhaustion_rate: 0, stress_rate: 0 }
  xp: 14
  leaves: { MONSTER_MEAT: 2 }
  shunsLight: true
  haunts: { phases: [dusk, night], terrains: [clearing, forest, meadow], from: 1, chance: 0.12 }
  looks:
    - 'A slow, round-shouldered piece of the dusk. It smells wonderfully of dinner.'
    - It is the shadow of someone sitting down, with nobody to cast it.
    - It keeps turning towards the stage, and half rising to let others by.
hare:
  name: hare
  body: quadruped
  health: 10
  level: 0
  temper: shy
  sound: rustle
  stays: 40
  xp: 6
  leaves: { MEAT: 1, HIDE: 1 }
  haunts: { phases: [day, dusk], terrains: [meadow, moor, hills, clearing], from: 1, chance: 0.2 }
  looks:
    - All ears and second thoughts.
    - It is in its white winter coat, to be on the safe side.
crow:
  name: crow
  body: bird
  health: 8
  level: 2
  temper: wary
  attack: { damage: 3, type: piercing, every: 3, inflicts: [blinded] }
  sound: caw
  stays: 50
  stats: { stress_rate: 10 }
  xp: 6
  leaves: { FEATHER: 2 }
  haunts: { phases: [day], terrains: [meadow, moor, shore, hills, marsh], from: 1, chance: 0.14 }
  looks:
    - It watches you work, with the air of one who will be writing it up.
    - It has seen better woodcutters.
boar:
  name: boar
  body: quadruped
  health: 75
  level: 1
  temper: wary
  attack: { damage: 12, type: bludgeoning, every: 3, inflicts: [dazed] }
  sound: grunt
  stays: 90
  stats: { exhaustion_rate: 12, thirst_rate: 3 }
  xp: 30
  leaves: { MEAT: 3, HIDE: 2 }
  haunts: { phases: [day, dusk], terrains: [forest, marsh], from: 2, chance: 0.14 }
  looks:
    - A barrel of bristles, busy with roots. It will let you alone if you return the favour.
    - One tusk is chipped. Whatever did that came off worse.
wolf:
  name: wolf
  body: quadruped
  health: 60
  level: 3
  temper: fierce
  attack: { damage: 9, type: piercing, every: 2 }
  sound: howl
  stays: 90
  stats: { exhaustion_rate: 6, stress_rate: 2 }
  xp: 36
  leaves: { MEAT: 1, HIDE: 2 }
  haunts: { phases: [dusk, night], terrains: [forest, hills, moor, mountain], from: 3, chance: 0.16 }
  looks:
    - Grey, thin and paying close attention.
    - It will not come near a fire.
thornback:
  name: thornback
  monster: true
  body: quadruped
  health: 70
  level: 2
  temper: fierce
  attack: { damage: 8, type: piercing, every: 3, range: 1, inflicts: [poisoned] }
  sound: rattle
  stays: 90
  stats: { thirst_rate: 10, stress_rate: 0 }
  xp: 45
  leaves: { MONSTER_MEAT: 2, THORN: 2 }
  haunts: { phases: [day, dusk, night], terrains: [marsh, moor, mountain], from: 4, chance: 0.12 }
  looks:
    - A bramble bush that has got up. It throws its thorns as far as the next field.
    - Under the briars are canvas and a wooden frame. It used to be scenery.
frostling:
  name: frostling
  monster: true
  body: humanoid
  health: 60
  level: 4
  temper: fierce
  attack: { damage: 10, type: cold, every: 2, inflicts: [chilled, moonstruck] }
  sound: chime
  stays: 70
  stats: { thirst_rate: 0, exhaustion_rate: 10 }
  xp: 55
  leaves: { MONSTER_MEAT: 1, RIME: 1 }
  haunts: { phases: [dusk, night], cursed: true, from: 3, chance: 0.35 }
  looks:
    - Knee high and glittering, with a footman's walk.
    - It would like to take your coat.
    - It came in with the Guest, on his shoulders.

# These come only when roused, and fight as encounters.yaml says. `hide` counts except in an opening.
# A slash or a stab of over 22 could take a head off, which is not that kind of tale.
bear:
  name: Bear
  body: quadruped
  health: 260
  level: 0
  temper: roused
  attack: { damage: 22, type: slashing, every: 10 }
  sound: grunt
  stays: 600
  stats: { hide: 0.7, bleeding: 0, thirst_rate: 0, exhaustion_rate: 0, stress_rate: 0 }
  xp: 200
  leaves: {}
  looks:
    - Eight feet of moth-eaten bearskin, with nobody in it.
    - It keeps glancing to the left, where the way off would be.
shears:
  name: Shears
  body: bird
  health: 280
  level: 0
  temper: roused
  attack: { damage: 22, type: slashing, every: 10 }
  sound: rattle
  stays: 600
  stats: { hide: 0.95, bleeding: 0, thirst_rate: 0, exhaustion_rate: 0, stress_rate: 0 }
  xp: 220
  leaves: {}
  looks:
    - A pair of dressmaker's shears, grown as tall as a heron. They think you are a little long in the arm.
    - A label on one handle says CLOTH ONLY.
thunder:
  name: Thunder
  body: humanoid
  health: 300
  level: 0
  temper: roused
  attack: { damage: 34, type: bludgeoning, every: 10 }
  sound: rattle
  stays: 600
  stats: { hide: 0.7, bleeding: 0, thirst_rate: 0, exhaustion_rate: 0, stress_rate: 0 }
  xp: 260
  leaves: {}
  looks:
    - A sheet of iron the size of a barn door, walking on its frame.
    - There is one bright dent, low down, where it likes to be hit.
limelight:
  name: Limelight
  body: humanoid
  health: 200
  level: 0
  temper: roused
  attack: { damage: 22, type: piercing, every: 10 }
  sound: chime
  stays: 600
  stats: { hide: 0.95, bleeding: 0, thirst_rate: 0, exhaustion_rate: 0, stress_rate: 0 }
  xp: 280
  leaves: {}
  looks:
    - A lamp on three long legs, brimful of moon.
    - It only wants somebody to look at. Nobody has ever stood still for long enough.
