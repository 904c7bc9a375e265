# How each thing is gathered. seconds: one job. yields: what it gives. regrows: seconds for one job's worth to return.
# plentiful: the real seasons in which a job gives one more. Nothing is ever out of season.
WOOD:
  {
    label: Chop,
    action: chop,
    skill: WOODCUTTING,
    seconds: 5.5,
    stamina: 6,
    might: 5,
    yields: 2,
    regrows: 15
  }
BERRY:
  {
    label: Pick berries,
    action: pick,
    skill: FORAGING,
    seconds: 3,
    stamina: 3,
    might: 3,
    yields: 2,
    regrows: 90,
    plentiful: [summer]
  }
APPLE:
  {
    label: Pick apples,
    action: pick,
    skill: FORAGING,
    seconds: 3,
    stamina: 3,
    might: 3,
    yields: 2,
    regrows: 120,
    plentiful: [autumn]
  }
HERB:
  {
    label: Gather herbs,
    action: pick,
    skill: HERBALISM,
    seconds: 3,
    stamina: 3,
    might: 3,
    yields: 2,
    regrows: 150,
    plentiful: [spring]
  }
MUSHROOM:
  {
    label: Gather mushrooms,
    action: pick,
    skill: FORAGING,
    seconds: 3,
    stamina: 3,
    might: 3,
    yields: 2,
    regrows: 150,
    plentiful: [autumn]
  }
FIBER:
  {
    label: Pull flax,
    action: pick,
    skill: FORAGING,
    seconds: 3,
    stamina: 3,
    might: 3,
    yields: 2,
    regrows: 60
  }
FISH:
  {
    label: Fish,
    action: fish,
    skill: FISHING,
    seconds: 10,
    stamina: 4,
    might: 4,
    yields: 1,
    regrows: 90,
    plentiful: [winter]
  }
HIDE:
  {
    label: Set snares,
    action: trap,
    skill: FORAGING,
    seconds: 9,
    stamina: 5,
    might: 4,
    yields: 1,
    regrows: 240
  }
CLAY:
  { label: Dig clay, action: dig, skill: MINING, seconds: 5, stamina: 6, might: 5, yields: 2, regrows: 120 }
PEAT:
  { label: Cut peat, action: dig, skill: MINING, seconds: 5, stamina: 6, might: 5, yields: 2, regrows: 120 }
SAND:
  { label: Dig sand, action: dig, skill: MINING, seconds: 4, stamina: 5, might: 4, yields: 2, regrows: 60 }
SALT:
  {
    label: Scrape salt,
    action: dig,
    skill: MINING,
    seconds: 5,
    stamina: 4,
    might: 4,
    yields: 1,
    regrows: 200
  }
STONE:
  {
    label: Break stone,
    action: mine,
    skill: MINING,
    seconds: 7,
    stamina: 8,
    might: 6,
    yields: 3,
    regrows: 90
  }
ORE:
  { label: Mine ore, action: mine, skill: MINING, seconds: 9, stamina: 9, might: 6, yields: 2, regrows: 240 }
COAL:
  { label: Mine coal, action: mine, skill: MINING, seconds: 8, stamina: 8, might: 6, yields: 2, regrows: 240 }
GEM:
  {
    label: Prise out a gem,
    action: mine,
    skill: MINING,
    seconds: 14,
    stamina: 12,
    might: 6,
    yields: 1,
    regrows: 1440
  }
