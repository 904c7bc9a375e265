# The rates of all active states are added together.
#   secondsToFill: how long a need takes to rise by 100; negative, to fall by 100
#   hunger: a share of the usual hunger rate    stamina, mana: gained a second
#   lift: the health penalty lifted in a day
# A state ends after `seconds` or once `until` holds. One with `when` is active while that holds.
awake:
  name: Awake
  secondsToFill: { thirst: 1440, exhaustion: 1920, stress: 960 }
  hunger: 1
  stamina: 2
  mana: 0.05
  regeneration: { amount: 0.5, period: 5 }
asleep:
  name: Asleep
  secondsToFill: { thirst: 9600, exhaustion: -160, stress: -160 }
  hunger: 0.5
  stamina: 4
  mana: 0.25
  lift: 0.75
  regeneration: { amount: 0.5, period: 1 }
snug:
  name: Asleep under a roof
  when: asleep, sheltered
  lift: 0.75
  regeneration: { amount: 0.5, period: 1 }
resting:
  name: Sitting down
  seconds: 40
  until: busy
  secondsToFill: { exhaustion: -480, stress: -320 }
  stamina: 3
  mana: 0.15
  lift: 0.25
  regeneration: { amount: 0.5, period: 2 }
working:
  name: Working
  secondsToFill: { thirst: 4800, exhaustion: 3840 }
  hunger: 0.2
  stamina: -1
running:
  name: On the move
  secondsToFill: { thirst: 3840, exhaustion: 3840, stress: 19200 }
  hunger: 0.1
  stamina: -0.5
combat:
  name: Fighting
  seconds: 8
  secondsToFill: { thirst: 1440, exhaustion: 960, stress: 960 }
  hunger: 0.5
  stamina: -0.5
afraid:
  name: Afraid
  when: in_danger
  secondsToFill: { exhaustion: 4800, stress: 480 }
