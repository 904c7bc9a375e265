# Times are game seconds; rates are a second.
hunger:
  max: 150
  rate: 0.15625
  starving: 1.25
  # Health comes back by itself only above this much hunger.
  fedPercent: 25
  # In the gentle setting, starving stops at this much health.
  gentlePercent: 20
# The per cents at which a meter announces itself: as it falls through them, or for a need as it rises.
warnings:
  hunger: { peckish: 66, hungry: 50, low: 25, famished: 10 }
  needs: { high: 75, critical: 90 }
  health: 25
  stamina: 10
  wereness: 25
  beaverness: 25
health:
  base: 150
  penalty: 0.25
  maxPenalty: 0.75
  # Lost while thirst or exhaustion is at 100.
  needDrain: 0.5
  # A finishing stroke kills a creature with no more than this much health left.
  finishPercent: 50
  fadeSeconds: 6
  ghostSeconds: 25
# A fire stays low in one whose `fire_damage` is under `lowUnder`.
fire: { delay: 1, perSecond: 120, gap: 0.5, lowUnder: 1 }
lunarBurn: { delay: 6, perFlag: 0.75 }
# The shortest sleep by day, and the longest during an absence.
# A sleeper wakes rested with no more exhaustion than `rested`.
# On screen, `speed` seconds of sleep pass in a real one.
sleep: { nap: 30, longest: 180, rested: 10, speed: 40 }
# After an hour away, each meter is at least this good, in per cent.
absence:
  keptAt:
    { hunger: 95, health: 100, stamina: 100, mana: 100, mightiness: 70, thirst: 5, exhaustion: 5, stress: 5 }
curse: { mealsToTransform: 2, forgetSeconds: 240 }
wereness:
  contentSeconds: 240
  restlessSeconds: 60
  contentFor: 4
  fullMoon: 0.5
  hungerAfterPercent: 20
  beavernessRate: 1.5
mightiness:
  start: 50
  drain: 0.2
  byHunger:
    - { from: 75, times: 0.5 }
    - { from: 50, times: 1 }
    - { from: 25, times: 2 }
    - { from: 0, times: 3 }
  whenEmpty: 8
  delay: 4
  lookDelay: 3
  states:
    wimpy: { from: 0, size: 0.9, stats: { damage: 0.75, work_speed: 0.75, hunger_rate: 0.75 } }
    normal: { from: 25, size: 1, stats: {} }
    mighty: { from: 75, size: 1.2, stats: { damage: 2, work_speed: 1.5 } }
  gym: { when: place = camp, gain: 10, over: 25, stamina: 12, seconds: 4 }
  # Each point of hunger that food makes up gives this much, as far as `upTo`, and `holds` the drain
  # at or under that for so many seconds, up to `longest`.
  meals: { perHunger: 1, upTo: 55, holds: 6, longest: 720 }
sheet:
  stamina: 100
  manaPerIntelligence: 5
  maxLevel: 100
  pointsPerLevel: 2
  maxAttribute: 255
  milestones: [50, 100, 200]
  attributes: { strength: 10, dexterity: 5, constitution: 5, perception: 4, intelligence: 4, luck: 2 }
  # What each point spent gives, besides the pools.
  perPoint:
    dexterity: { accuracy: 0.2, evasion: 0.2 }
    constitution: { thirst_rate: 0.99, exhaustion_rate: 0.99, stress_rate: 0.99 }
learning:
  growth: 0.0355
  # At this pace, rank 50 takes about 60 uses, and rank 150 about 270.
  pace: 4
  recovery: 0.05
  forgetDays: 60
  # The level of everyday work, until the skill has passed it.
  difficulty: 2
  usesToRecommend: 8
vocation: { slots: 8, levelsPerSlot: 10, forks: [50, 100, 150], classLevel: 10, evolutionLevel: 50 }
rewards:
  # Each level adds this share to every award of experience below.
  perLevel: 0.5
  # Experience sinks in `atOnce` up to a point, and then `perSecond`. Of what can be repeated, no more than
  # `mostOwed` waits its turn. The seconds here are the player's: a pause or a sleep is none, and an absence counts.
  sinking: { perSecond: 1, atOnce: 240, mostOwed: 300 }
  # Maud notices, and the character page lists, whatever pays less than this share.
  staleUnder: 0.4
  # repeat: each time that the same thing was done lately `keeps` this share of its reward, down to `least`.
  #   The count of those times halves in `halfLife` seconds.
  # seconds: one that comes sooner than this after the last of its kind pays in proportion.
  # on: the event that pays it. `story.ended.KIND` counts only when it was heard out.
  kinds:
    work: { xp: 8, repeat: { keeps: 0.95, least: 0.25, halfLife: 180 } }
    craft: { xp: 20, repeat: { keeps: 0.75, least: 0.1, halfLife: 600 } }
    build: { xp: 8, repeat: { keeps: 0.97, least: 0.25, halfLife: 300 } }
    # The share also scales the mightiness gained.
    lift: { xp: 1, repeat: { keeps: 0.88, least: 0.3, halfLife: 120 } }
    # A creature, an encounter and an errand each name their own experience.
    hunt: { repeat: { keeps: 0.75, least: 0.1, halfLife: 600 } }
    feat: {}
    trade: { xp: 15, seconds: 10, repeat: { keeps: 0.75, halfLife: 480 } }
    hex: { xp: 12 }
    place: { xp: 60 }
    secret: { xp: 40 }
    promise: { on: promise.kept, xp: 30, stress: -5, repeat: { keeps: 0.25, halfLife: 1440 } }
    conversation:
      { on: story.ended.conversation, xp: 8, stress: -8, seconds: 10, repeat: { keeps: 0.25, halfLife: 720 } }
    listening: { on: tale.ticked, stress: -1 }
    tale:
      on: tale.told
      xp: 60
      stress: -20
      teaches: { skill: STORYTELLING, uses: 4 }
      seconds: 40
      repeat: { keeps: 0.25, halfLife: 1440 }
    performance:
      on: performance.finished
      xp: 90
      stress: -30
      teaches: { skill: STORYTELLING, uses: 3 }
      seconds: 40
      repeat: { keeps: 0.25, halfLife: 1440 }
    # The share scales the trust of each neighbour who hears a tale or a performance.
    audience: { seconds: 40, repeat: { keeps: 0.25, halfLife: 1440 } }
