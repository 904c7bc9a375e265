# Two perks at each fork of each skill. A perk gives `stats`, or an ability from abilities.yaml.

WOODCUTTING_CLEAN_STROKE: { name: Clean Stroke, skill: WOODCUTTING, rank: 50, stats: { chop_speed: 1.25 } }
WOODCUTTING_WORK_SONG: { name: Work Song, skill: WOODCUTTING, rank: 50, ability: WORK_SONG }
WOODCUTTING_STRONG_BACK: { name: Strong Back, skill: WOODCUTTING, rank: 100, stats: { carry: 1.3 } }
WOODCUTTING_OLD_HABIT:
  { name: Old Habit, skill: WOODCUTTING, rank: 100, stats: { stamina_cost: 0.8, might_drain: 0.75 } }
WOODCUTTING_BARKSKIN: { name: Barkskin, skill: WOODCUTTING, rank: 150, ability: BARKSKIN }
WOODCUTTING_CALL_THE_BEAVER:
  { name: Call the Beaver, skill: WOODCUTTING, rank: 150, ability: CALL_THE_BEAVER }

FORAGING_DEEP_APRON: { name: Deep Apron, skill: FORAGING, rank: 50, stats: { yield: 1.15 } }
FORAGING_POCKET_BERRIES: { name: Pocket Berries, skill: FORAGING, rank: 50, ability: POCKET_BERRIES }
FORAGING_SMALL_APPETITE: { name: Small Appetite, skill: FORAGING, rank: 100, stats: { hunger_rate: 0.85 } }
FORAGING_DEW_DRINKER: { name: Dew Drinker, skill: FORAGING, rank: 100, stats: { thirst_rate: 0.7 } }
FORAGING_SECOND_SPRING: { name: Second Spring, skill: FORAGING, rank: 150, ability: SECOND_SPRING }
FORAGING_HEDGE_FEAST:
  { name: Hedge Feast, skill: FORAGING, rank: 150, stats: { nourishment: 1.3, yield: 1.1 } }

MINING_HARD_HEAD: { name: Hard Head, skill: MINING, rank: 50, stats: { reduction: 1 } }
MINING_STEADY_PICK: { name: Steady Pick, skill: MINING, rank: 50, stats: { work_speed: 1.1 } }
MINING_STRIKE_A_SPARK: { name: Strike a Spark, skill: MINING, rank: 100, ability: STRIKE_A_SPARK }
MINING_RICH_SEAM: { name: Rich Seam, skill: MINING, rank: 100, stats: { yield: 1.2 } }
MINING_ROCKFALL: { name: Rockfall, skill: MINING, rank: 150, ability: ROCKFALL }
MINING_STONE_SLEEP: { name: Stone Sleep, skill: MINING, rank: 150, stats: { exhaustion_rate: 0.6 } }

FISHING_LONG_PATIENCE: { name: Long Patience, skill: FISHING, rank: 50, stats: { stress_rate: 0.8 } }
FISHING_ANGLERS_LUCK: { name: Angler's Luck, skill: FISHING, rank: 50, ability: ANGLERS_LUCK }
FISHING_FULL_CREEL: { name: Full Creel, skill: FISHING, rank: 100, stats: { yield: 1.2 } }
FISHING_WET_BOOTS:
  { name: Wet Boots, skill: FISHING, rank: 100, stats: { fire_damage: 0.5, thirst_rate: 0.75 } }
FISHING_OTTERS_LEAVE: { name: Otter's Leave, skill: FISHING, rank: 150, stats: { swim: 1 } }
FISHING_STILL_WATER: { name: Still Water, skill: FISHING, rank: 150, ability: STILL_WATER }

CRAFTING_QUICK_FINGERS: { name: Quick Fingers, skill: CRAFTING, rank: 50, stats: { craft_speed: 1.3 } }
CRAFTING_HAPPY_ACCIDENT: { name: Happy Accident, skill: CRAFTING, rank: 50, stats: { luck: 8 } }
CRAFTING_MAKERS_MARK: { name: Maker's Mark, skill: CRAFTING, rank: 100, stats: { trade: 1.15 } }
CRAFTING_DOUBLE_STITCH: { name: Double Stitch, skill: CRAFTING, rank: 100, stats: { absorption: 0.1 } }
CRAFTING_MASTERS_EYE: { name: Master's Eye, skill: CRAFTING, rank: 150, stats: { luck: 15, perception: 3 } }
CRAFTING_MAKE_DO: { name: Make Do, skill: CRAFTING, rank: 150, ability: MAKE_DO }

COOKING_SECOND_HELPING: { name: Second Helping, skill: COOKING, rank: 50, stats: { nourishment: 1.2 } }
COOKING_BANK_THE_EMBERS: { name: Bank the Embers, skill: COOKING, rank: 50, ability: BANK_THE_EMBERS }
COOKING_OVEN_HANDS:
  { name: Oven Hands, skill: COOKING, rank: 100, stats: { fire_damage: 0.25, craft_speed: 1.15 } }
COOKING_STRONG_STOMACH:
  { name: Strong Stomach, skill: COOKING, rank: 100, stats: { wereness_drain: 0.8, beaverness_drain: 0.7 } }
COOKING_STONE_SOUP: { name: Stone Soup, skill: COOKING, rank: 150, ability: STONE_SOUP }
COOKING_GOOD_TABLE: { name: Good Table, skill: COOKING, rank: 150, stats: { trust: 1.3, hunger_rate: 0.85 } }

HERBALISM_COBWEB_AND_MOSS: { name: Cobweb and Moss, skill: HERBALISM, rank: 50, stats: { bleeding: 0.5 } }
HERBALISM_POULTICE: { name: Poultice, skill: HERBALISM, rank: 50, ability: POULTICE }
HERBALISM_GREEN_FINGERS: { name: Green Fingers, skill: HERBALISM, rank: 100, stats: { healing: 1.4 } }
HERBALISM_NETTLE_DUST: { name: Nettle Dust, skill: HERBALISM, rank: 100, ability: NETTLE_DUST }
HERBALISM_GOOD_AS_NEW: { name: Good as New, skill: HERBALISM, rank: 150, ability: GOOD_AS_NEW }
HERBALISM_NINE_LIVES: { name: Nine Lives, skill: HERBALISM, rank: 150, stats: { hit_cap: 8 } }

BUILDING_MEASURE_ONCE: { name: Measure Once, skill: BUILDING, rank: 50, stats: { build_speed: 1.35 } }
BUILDING_HOD_CARRIER: { name: Hod Carrier, skill: BUILDING, rank: 50, stats: { carry: 1.25 } }
BUILDING_BRACE: { name: Brace, skill: BUILDING, rank: 100, ability: BRACE }
BUILDING_EARLY_START:
  { name: Early Start, skill: BUILDING, rank: 100, stats: { exhaustion_rate: 0.8, work_speed: 1.05 } }
BUILDING_BUILT_TO_LAST: { name: Built to Last, skill: BUILDING, rank: 150, stats: { absorption: 0.15 } }
BUILDING_OWN_FRONT_DOOR: { name: Own Front Door, skill: BUILDING, rank: 150, ability: OWN_FRONT_DOOR }

MELEE_HEAVY_HAND: { name: Heavy Hand, skill: MELEE, rank: 50, stats: { damage: 1.2 } }
MELEE_FELLING_BLOW: { name: Felling Blow, skill: MELEE, rank: 50, ability: FELLING_BLOW }
MELEE_LAST_WORD: { name: Last Word, skill: MELEE, rank: 100, ability: LAST_WORD }
MELEE_NOT_TODAY: { name: Not Today, skill: MELEE, rank: 100, ability: NOT_TODAY }
MELEE_CALL_THE_MOOSE: { name: Call the Moose, skill: MELEE, rank: 150, ability: CALL_THE_MOOSE }
MELEE_OLD_SCARS: { name: Old Scars, skill: MELEE, rank: 150, stats: { absorption: 0.15, bleeding: 0.6 } }

ARCHERY_TRUE_EYE: { name: True Eye, skill: ARCHERY, rank: 50, stats: { accuracy: 3 } }
ARCHERY_PINNING_SHOT: { name: Pinning Shot, skill: ARCHERY, rank: 50, ability: PINNING_SHOT }
ARCHERY_LONG_DRAW: { name: Long Draw, skill: ARCHERY, rank: 100, stats: { ranged_damage: 1.35 } }
ARCHERY_FIREBRAND: { name: Firebrand, skill: ARCHERY, rank: 100, ability: FIREBRAND }
ARCHERY_THUNDERBOLT: { name: Thunderbolt, skill: ARCHERY, rank: 150, ability: THUNDERBOLT }
ARCHERY_NEVER_THERE: { name: Never There, skill: ARCHERY, rank: 150, stats: { evasion: 5, stealth: 3 } }

AWARENESS_SECOND_LOOK: { name: Second Look, skill: AWARENESS, rank: 50, stats: { perception: 4 } }
AWARENESS_LIE_OF_THE_LAND: { name: Lie of the Land, skill: AWARENESS, rank: 50, ability: LIE_OF_THE_LAND }
AWARENESS_FAR_SIGHT: { name: Far Sight, skill: AWARENESS, rank: 100, stats: { sight: 1 } }
AWARENESS_PRICKED_EARS: { name: Pricked Ears, skill: AWARENESS, rank: 100, stats: { evasion: 4 } }
AWARENESS_LOOKING_GLASS: { name: Looking Glass, skill: AWARENESS, rank: 150, ability: LOOKING_GLASS }
AWARENESS_STAND_VERY_STILL: { name: Stand Very Still, skill: AWARENESS, rank: 150, ability: STAND_VERY_STILL }

WAYFARING_LONG_STRIDE: { name: Long Stride, skill: WAYFARING, rank: 50, stats: { travel_speed: 1.2 } }
WAYFARING_SECOND_WIND: { name: Second Wind, skill: WAYFARING, rank: 50, ability: SECOND_WIND }
WAYFARING_LIGHT_TREAD: { name: Light Tread, skill: WAYFARING, rank: 100, stats: { stealth: 4, evasion: 2 } }
WAYFARING_SHORT_CUT: { name: Short Cut, skill: WAYFARING, rank: 100, ability: SHORT_CUT }
WAYFARING_CALL_THE_GOOSE: { name: Call the Goose, skill: WAYFARING, rank: 150, ability: CALL_THE_GOOSE }
WAYFARING_TIRELESS:
  { name: Tireless, skill: WAYFARING, rank: 150, stats: { exhaustion_rate: 0.7, stamina_regen: 1.3 } }

BARTERING_HONEST_FACE: { name: Honest Face, skill: BARTERING, rank: 50, stats: { trust: 1.4 } }
BARTERING_PATTER: { name: Patter, skill: BARTERING, rank: 50, ability: PATTER }
BARTERING_THUMB_ON_THE_SCALE: { name: Thumb on the Scale, skill: BARTERING, rank: 100, stats: { trade: 1.2 } }
BARTERING_PEDLARS_PACK: { name: Pedlar's Pack, skill: BARTERING, rank: 100, stats: { carry: 1.4 } }
BARTERING_OLD_FRIENDS: { name: Old Friends, skill: BARTERING, rank: 150, ability: OLD_FRIENDS }
BARTERING_LAST_PENNY: { name: Last Penny, skill: BARTERING, rank: 150, stats: { trade: 1.25, luck: 5 } }

STORYTELLING_GOOD_LISTENER:
  { name: Good Listener, skill: STORYTELLING, rank: 50, stats: { xp: 1.1, trust: 1.2 } }
STORYTELLING_GHOST_STORY: { name: Ghost Story, skill: STORYTELLING, rank: 50, ability: GHOST_STORY }
STORYTELLING_IN_CHARACTER:
  { name: In Character, skill: STORYTELLING, rank: 100, stats: { wereness_drain: 0.7 } }
STORYTELLING_INTERVAL: { name: Interval, skill: STORYTELLING, rank: 100, ability: INTERVAL }
STORYTELLING_THE_END: { name: The End, skill: STORYTELLING, rank: 150, ability: THE_END }
STORYTELLING_OLD_HAND:
  { name: Old Hand, skill: STORYTELLING, rank: 150, stats: { xp: 1.25, stress_rate: 0.7 } }
