# The two whose `fits` skills stand highest are offered. An evolution keeps the stats of the class it is `from`.

SOLDIER:
  name: Giant-Killer
  about: Has met worse, and says so.
  fits: [MELEE]
  stats: { damage: 1.2, absorption: 0.1 }
HEAVY_SOLDIER:
  name: Iron Coat
  about: Slow to arrive and impossible to move.
  from: SOLDIER
  fits: [MINING, BUILDING]
  stats: { absorption: 0.2, reduction: 1, travel_speed: 0.9 }
STEALTH_SOLDIER:
  name: Cat's Foot
  about: The first they know of it is afterwards.
  from: SOLDIER
  fits: [AWARENESS, WAYFARING]
  stats: { stealth: 6, damage: 1.25 }
COMMANDER:
  name: Captain of Nobody
  about: Gives excellent orders, and follows them.
  from: SOLDIER
  fits: [STORYTELLING, BARTERING]
  stats: { accuracy: 4, stress_rate: 0.7, trust: 1.25 }

SCOUT:
  name: Youngest Child
  about: Sets out with a crust and gets there first.
  fits: [WAYFARING, AWARENESS]
  stats: { travel_speed: 1.2, sight: 1 }
RANGER:
  name: Greencloak
  about: At home wherever it starts to rain.
  from: SCOUT
  fits: [FORAGING, WOODCUTTING]
  stats: { hunger_rate: 0.8, thirst_rate: 0.8, stealth: 3 }
SNIPER:
  name: Apple-Splitter
  about: Rarely needs a second apple.
  from: SCOUT
  fits: [ARCHERY]
  stats: { ranged_damage: 1.5, accuracy: 4 }
PATHFINDER:
  name: Seven-League Walker
  about: Finds rivers a matter of opinion.
  from: SCOUT
  fits: [WAYFARING]
  stats: { travel_speed: 1.3, swim: 1 }

HUNTER:
  name: Forester
  about: Knows what lives in the wood, and what it is good for.
  fits: [WOODCUTTING, FORAGING, ARCHERY]
  stats: { yield: 1.15, ranged_damage: 1.2, stealth: 2 }
BEASTMASTER:
  name: Skin-Changer
  about: On good terms with all three lodgers.
  from: HUNTER
  fits: [MELEE, WOODCUTTING]
  stats: { wereness_drain: 0.6, beaverness_drain: 0.6 }
TRAPPER:
  name: Snare-Setter
  about: Lets supper do the walking.
  from: HUNTER
  fits: [CRAFTING, FORAGING]
  stats: { yield: 1.25, evasion: 3 }
POACHER:
  name: Moonlighter
  about: Was never here, and has a trout.
  from: HUNTER
  fits: [FISHING, ARCHERY]
  stats: { stealth: 6, luck: 8 }

ARTISAN:
  name: Whittler
  about: Cannot leave a stick alone.
  fits: [CRAFTING, COOKING, WOODCUTTING]
  stats: { craft_speed: 1.3, luck: 6 }
SMITH:
  name: Anvil-Ringer
  about: Has not had eyebrows for years.
  from: ARTISAN
  fits: [MINING, CRAFTING]
  stats: { fire_damage: 0.25, damage: 1.15, might_drain: 0.6 }
CHEF:
  name: Pot-Watcher
  about: It boils anyway.
  from: ARTISAN
  fits: [COOKING]
  stats: { nourishment: 1.5 }
JEWELER:
  name: Magpie
  about: Sees the shine in things.
  from: ARTISAN
  fits: [AWARENESS, BARTERING]
  stats: { luck: 15, trade: 1.15 }

ENGINEER:
  name: Wright
  about: Looks at a gap and sees a bridge.
  fits: [BUILDING, MINING]
  stats: { build_speed: 1.4, carry: 1.2 }
TECHNICIAN:
  name: Tinker
  about: Has a piece left over, and it works better.
  from: ENGINEER
  fits: [CRAFTING]
  stats: { work_speed: 1.2, stamina_cost: 0.8 }
ARTILLERIST:
  name: Stone-Slinger
  about: Solves problems from the next field.
  from: ENGINEER
  fits: [ARCHERY, MINING]
  stats: { ranged_damage: 1.6 }
ARCHITECT:
  name: Steeple-Raiser
  about: Thinks upwards.
  from: ENGINEER
  fits: [BUILDING]
  stats: { build_speed: 1.6, sight: 1 }

MEDIC:
  name: Hedge Doctor
  about: Has a leaf for that.
  fits: [HERBALISM, FORAGING]
  stats: { healing: 1.4, bleeding: 0.7 }
SURGEON:
  name: Bonesetter
  about: Knows where everything goes.
  from: MEDIC
  fits: [CRAFTING, MELEE]
  stats: { bleeding: 0.3, accuracy: 3 }
APOTHECARY:
  name: Bottle-Keeper
  about: Labels most of them.
  from: MEDIC
  fits: [HERBALISM]
  stats: { healing: 1.5, craft_speed: 1.25 }
FIELD_MEDIC:
  name: Come-Quickly
  about: Arrives before being sent for.
  from: MEDIC
  fits: [WAYFARING]
  stats: { travel_speed: 1.2, hit_cap: 10 }

MERCHANT:
  name: Chapman
  about: Left home with a bean.
  fits: [BARTERING, WAYFARING]
  stats: { trade: 1.2, carry: 1.2 }
NEGOTIATOR:
  name: Go-Between
  about: Everyone thinks they won.
  from: MERCHANT
  fits: [STORYTELLING, BARTERING]
  stats: { trust: 1.6, trade: 1.15 }
SMUGGLER:
  name: False Bottom
  about: Is only carrying turnips.
  from: MERCHANT
  fits: [AWARENESS, FISHING]
  stats: { stealth: 6, trade: 1.2 }
CARAVAN_MASTER:
  name: Wagon-Master
  about: Takes everything, just in case.
  from: MERCHANT
  fits: [WAYFARING, BUILDING]
  stats: { carry: 1.6, travel_speed: 1.1 }

RESEARCHER:
  name: Riddler
  about: Asks the third question.
  fits: [AWARENESS, STORYTELLING]
  stats: { xp: 1.2, perception: 4 }
SCHOLAR:
  name: Candle-Burner
  about: Has read how this ends.
  from: RESEARCHER
  fits: [STORYTELLING]
  stats: { xp: 1.35, exhaustion_rate: 0.8 }
ALCHEMIST:
  name: Straw-Spinner
  about: No gold yet, but very good straw.
  from: RESEARCHER
  fits: [HERBALISM, COOKING]
  stats: { luck: 12, healing: 1.25 }
NATURALIST:
  name: Bird-Listener
  about: Gets the news from the hedge.
  from: RESEARCHER
  fits: [FORAGING, AWARENESS]
  stats: { perception: 8, yield: 1.2 }
