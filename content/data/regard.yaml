# Maud's regard is a number that starts at 0. Stories add to it with change("regard", n).
range: [-20, 100]
usedAt: 20
fondAt: 60
# How far below a threshold it must fall before she goes back a step.
slack: 5

# What moves it. `every` is the fewest seconds of play between two awards.
conduct:
  - { on: ate, when: 'item != MONSTER_MEAT', points: 0.5, every: 180 }
  - { on: promise.kept, points: 4 }
  - { on: promise.broken, points: -5 }
  - { on: tale.told, points: 0.5, every: 300 }
  - { on: performance.finished, points: 0.5, every: 300 }
  - { on: story.ended, when: 'kind = conversation, completed, speaker = maud', points: 0.5, every: 180 }
  - { on: axe.rained_on, points: -4, every: 240 }
  - { on: axe.left, points: -1, every: 240 }
  - { on: axe.refused_owner, points: -5, every: 240 }
  - { on: starving.started, points: -2, every: 240 }
  - { on: died, points: -2 }
