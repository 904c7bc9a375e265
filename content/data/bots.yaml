# The playtest's bots. Each field is explained in src/lib/game/bots/data.ts.
# What a point of each counts for beside a point of experience, to the greedy bot and in a report.
worth: { trust: 3, regard: 3, ranks: 2 }
# How likely each way of spending its own time is, unless a temperament says otherwise.
likes:
  chop: 5
  gather: 3
  make: 5
  build: 3
  explore: 5
  hunt: 12
  tendFire: 1
  train: 0.7
  rummage: 3
  improve: 6
  settle: 0.2
  talk: 4
  visit: 3
  trade: 3
  tellTale: 3
  perform: 1.5
  call: 0.7
  loiter: 4
  sleep: 1
  leave: 0.7
  mislayAxe: 0.3
  packAxe: 0.3
  sellAxe: 0.1
  tempt: 1
  dropSomething: 0.3
  moonbathe: 0.5
  dare: 0
  errand: 0
  cook: 0
  dabble: 0
  prowl: 0
  bridge: 0
  dither: 0
  strikeNote: 0
# What a daily visitor says of its own days.
ownDays: { tells: 0.6, marks: 0.04, writes: 0.3, hows: { good: 9, middling: 8, hard: 3 }, mostDaysAhead: 21 }
temperaments:
  # The likest to a real player: follows the hints, and pokes about in between.
  story:
    heed: 1
    eatsAt: 35
    bears: 65
    fleesAt: 45
    eatsMonsters: false
    walksOut: 0
    forgets: 0.004
    stint: 6
    loiters: 60
  diligent:
    heed: 0.4
    eatsAt: 55
    bears: 50
    fleesAt: 60
    eatsMonsters: false
    walksOut: 0
    forgets: 0
    stint: 14
    loiters: 130
    likes:
      chop: 8
      make: 10
      build: 6
      train: 2
      loiter: 3
      mislayAxe: 0
      sellAxe: 0
      tempt: 0.3
      moonbathe: 0
      dare: 3
      errand: 4
      cook: 4
      dabble: 3
      bridge: 1
  careless:
    heed: 0.4
    eatsAt: 8
    bears: 88
    fleesAt: 0
    eatsMonsters: true
    walksOut: 0.2
    forgets: 0.03
    stint: 12
    loiters: 200
    likes:
      build: 1
      hunt: 25
      call: 2
      leave: 1.5
      mislayAxe: 2
      packAxe: 1
      sellAxe: 1.5
      tempt: 5
      dropSomething: 1.5
      moonbathe: 20
      dare: 3
      errand: 4
      dabble: 4
      prowl: 6
      dither: 3
      strikeNote: 1
  # Has no pastimes and no ear for the story: it looks for farms.
  greedy:
    hunts: 1
    heed: 0
    eatsAt: 30
    bears: 70
    fleesAt: 30
    eatsMonsters: false
    walksOut: 0
    forgets: 0
    stint: 1
    loiters: 0
# What no bot fires or meets, and why that is as it should be.
idle:
  event content.error: Only a faulty story file fires it.
  event item.returned: Only a game in which an earlier version let a pack take a story item fires it.
  event options.changed: The settings page fires it, and no command does.
  event health.held: It takes a killing blow in the 30 seconds of the perk Not Today, or just after an encounter is lost.
  event day.came: It takes a visit on a marked date, which a bot makes with --days.
  event day.passed: It takes a visit after a marked date, which a bot makes with --days.
  event day.recalled: It takes a good day told two months earlier, which a bot has with --days.
  event festival.held: It takes a visit on or after a festival's date, which a bot makes with --days.
  event visitor.came: It takes something left out and an hour away, which a bot has with --days.
  event nobody.came: It takes something left out and an hour away, which a bot has with --days.
  event visitor.met: It takes a visitor, whom a bot attracts with --days.
  command meet_visitor: It takes a visitor, whom a bot attracts with --days.
