# The day's first visit.

# Where it opens is found by asking hints.yaml what it would say to a rested woodcutter at camp, days
# from now. These facts are taken as given for that; a family such as `today` stands for all of its facts.
supposing:
  {
    place: camp,
    form: human,
    dead: false,
    asleep: false,
    hunger_pct: 100,
    thirst: 0,
    axe_near: true,
    axe_held: true,
    telling: nothing,
    fire_lit: true,
    fire_fuel: 600,
    monster_meals: 0,
    wants_word: false,
    today: 0,
    dawns_since: 100000,
    since: 100000
  }

# What the woodcutter has gathered up, wherever it was left.
brings:
  - { item: AXE }
  - { item: PIP, when: 'met.pip, memory.ending = written' }

# Seconds of quiet before each thing that Maud has on her call sheet, and after the house lights come up.
gapSeconds: 3
afterLightsSeconds: 11
# Seconds into the visit by which she gets to each, if the player has not done the day's one thing first.
dueSeconds: { question: 45, callback: 120, closing: 250 }
# From so far into the visit, the closing thought goes ahead of the rest and waits for no more quiet than this.
late: { seconds: 280, gapSeconds: 2 }
