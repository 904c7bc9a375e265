# Status effects, for the woodcutter and for creatures. A second dose starts the time again.
# `redirect` pays for blows from another meter, and `hungerFrom` for hunger. `starves` makes starving raise a need instead.
poisoned:
  name: Poisoned
  about: Health seeps away until it passes or is cured.
  seconds: 30
  harmful: true
  pulse: { every: 3, harm: 1 }
  stats: { thirst_rate: 2 }
blinded:
  name: Blinded
  about: Everything is a smear.
  seconds: 15
  harmful: true
  stats: { sight: -3, perception: -10, accuracy: -6 }
burning:
  name: Burning
  about: Alight, and it will hurt in a moment.
  seconds: 5
  harmful: true
  pulse: { every: 0.25, fire: 1 }
  ends: [chilled]
chilled:
  name: Chilled
  about: Stiff fingers and slow feet.
  seconds: 40
  harmful: true
  stats: { work_speed: 0.8, travel_speed: 0.8, hunger_rate: 1.25 }
  ends: [burning, warm]
moonstruck:
  name: Moonstruck
  about: A splinter of moonlight under the skin. It burns after a moment.
  seconds: 16
  harmful: true
  moonstruck: true
dazed:
  name: Dazed
  about: The valley will not hold still.
  seconds: 10
  harmful: true
  stats: { accuracy: -5, evasion: -5, work_speed: 0.5 }
snared:
  name: Snared
  about: Going nowhere quickly.
  seconds: 20
  harmful: true
  stats: { travel_speed: 0.25, evasion: -8, damage: 0.6 }
queasy:
  name: Queasy
  about: Something eaten is having second thoughts.
  seconds: 45
  harmful: true
  stats: { stamina_regen: 0.6 }
well_fed:
  name: Well fed
  about: A proper meal stays with you.
  seconds: 180
  stats: { hunger_rate: 0.75, might_drain: 0.5 }
  regeneration: { amount: 1, period: 10 }
mending:
  name: Mending
  about: Health comes back faster, when it comes back at all.
  seconds: 60
  regeneration: { amount: 1, period: 2 }
keen_eyed:
  name: Keen-eyed
  about: Far things seem near, and hidden things careless.
  seconds: 180
  stats: { sight: 1, perception: 6 }
  ends: [blinded]
fleet:
  name: Fleet
  about: The path does some of the walking.
  seconds: 120
  stats: { travel_speed: 1.5, evasion: 2 }
  ends: [snared]
barkskin:
  name: Barkskin
  about: No one blow can do much.
  seconds: 90
  stats: { reduction: 2, hit_cap: 6, fire_damage: 1.5 }
fireproof:
  name: Fireproof
  about: Flames lose interest.
  seconds: 180
  stats: { fire_damage: 0 }
  ends: [burning]
warm:
  name: Warm
  about: Thawed right through. While it lasts, an empty belly tires you instead of harming you.
  starves: { need: exhaustion, rate: 0.5 }
  seconds: 180
  stats: { stress_rate: 0.6 }
  ends: [chilled]
in_the_swing:
  name: In the swing
  about: The work keeps its own time, and runs on breath instead of dinner.
  hungerFrom: stamina
  seconds: 45
  stats: { work_speed: 1.5, stamina_cost: 0.5 }
lucky:
  name: Lucky
  about: Things turn out better than they were made.
  seconds: 90
  stats: { luck: 20, yield: 1.25 }
silver_tongued:
  name: Silver-tongued
  about: Everything you own sounds like an heirloom.
  seconds: 60
  stats: { trade: 1.4 }
unseen:
  name: Unseen
  about: Easily taken for a shrub.
  seconds: 45
  stats: { stealth: 12, evasion: 5 }
braced:
  name: Braced
  about: Blows cost breath instead of health, while there is any.
  seconds: 20
  redirect: stamina
stubborn:
  name: Stubborn
  about: You decline to die.
  seconds: 30
  stats: { health_floor: 1 }
offstage:
  name: Offstage
  about: Nothing can touch someone who is not in the scene.
  seconds: 12
  stats: { invincible: 1 }
guarding:
  name: On guard
  about: Blows are blunted, the more so behind a shield.
  seconds: 8
  stats: { absorption: 0.35 }
  ends: [hidden]
hidden:
  name: Hiding
  about: Down low, and hardly breathing.
  seconds: 12
  stats: { stealth: 6 }
  ends: [guarding]
let_off:
  name: Let off
  about: The fight is over, and nothing that it did will be the end of you.
  seconds: 70
  stats: { health_floor: 1 }
off_balance:
  name: Off balance
  about: For a moment, the thickest hide is no help.
  seconds: 60 # The next tell ends it sooner.
  stats: { hide: -1 }
