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
    beast: false,
    staying: false,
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
# Where the next scene or tale is to be given, the closing thought waits until the player has let so long go by.
beforePerformingSeconds: 20

# A question at each of the first visits, and then so many real days apart. The last few are spread further.
questions: { dailyForVisits: 7, everyDays: 4, last: { left: 12, everyDays: 7 } }
# One state of the story is recapped at most so many times, each in new words, and again after a long absence.
recap: { tellings: 3, againAfterDaysAway: 14 }
# While one of these holds there is no question, callback or second visit's game: the last scene is near, or just over.
noSmallTalk:
  - scenes.winter_guest = 8, not memory.ending, days_since.talk_last_act.half_hour < 3
  - memory.choice, not memory.ending
  - days_since.endings.written = 0
  - days_since.endings.rewritten = 0
  - days_since.endings.book = 0
