seed: 7
packs: [hungry.ink]
core: false
choices: manual
steps:
  - set: { hunger: 20 }
  - do: harvest
    itemId: WOOD
  - expect: seen.hungry.hungry_chopping, has.WOOD
  - wait: 30
  - reload: true
  - play: hungry.promise
  - choose: 1
  - expect: memory.promised_to_eat
  - give: { MONSTER_MEAT: 2 }
  - do: consume
    itemId: MONSTER_MEAT
  - do: consume
    itemId: MONSTER_MEAT
  - expect: form != human
  - away: 3600
  - expect: form = human
  - facts: true
