# Below this per cent of health a fight is not carried on: each blow is the player's own decision.
waryPercent: 40
# Ways of meeting a creature besides striking it and running. Each lasts as long as its effect, or until the next job.
guard: { stamina: 12, effect: guarding }
hiding:
  stamina: 8
  effect: hidden
  # Abilities can hide the woodcutter too, and last through work.
  alsoBy: [unseen]
  # Levels added to stealth: by the ground, by night, for carrying a light, and against a creature that has been struck.
  cover: { forest: 3, marsh: 3, mountain: 2, meadow: 1, hills: 1, shore: -2, moor: -3, lake: -4 }
  night: 2
  light: -5
  grudge: -5
# The beats of an encounter, in seconds: before the first tell, from a tell to its blow (`answered` once the
# woodcutter has chosen), after a blow that landed, after one that was beaten, and after a word.
# A player who has asked for more reading time gets longer tells and openings.
bout:
  entrance: 5
  tell: 7
  answered: 1
  recovery: 3
  opening: 5
  word: 5
  openEffect: off_balance
  # Whoever is alive at the end stays so. It must outlast the worst wound's bleeding.
  afterEffect: let_off
  # A blow rightly guarded with one of these jars, but cannot wound.
  shields: [SHIELD, THUNDER_SHIELD]
