# `target` is self (the default), one creature here, or the whole place.
# `self` works like a food; `strike`, `inflicts` and `fate` fall on creatures; a `deed` is done to the valley.
WORK_SONG:
  name: Work Song
  about: Work half as fast again, for half the breath, for 45 seconds.
  pays: mana
  cost: 8
  cooldown: 180
  self: { effects: [in_the_swing] }
BARKSKIN:
  name: Barkskin
  about: For a minute and a half, no blow does more than 6.
  pays: mana
  cost: 12
  cooldown: 240
  self: { effects: [barkskin] }
CALL_THE_BEAVER:
  name: Call the Beaver
  about: Become the Beaver, with no idol.
  pays: mana
  cost: 20
  cooldown: 480
  self: { idol: beaver }
POCKET_BERRIES:
  name: Pocket Berries
  about: Find three berries you had forgotten about.
  pays: mana
  cost: 8
  cooldown: 240
  deed: { deed: conjure, item: BERRY, amount: 3 }
SECOND_SPRING:
  name: Second Spring
  about: Everything that grows here grows back.
  pays: mana
  cost: 20
  cooldown: 480
  target: place
  deed: { deed: regrow }
STRIKE_A_SPARK:
  name: Strike a Spark
  about: A flash that blinds every creature here.
  pays: stamina
  cost: 25
  cooldown: 60
  target: place
  inflicts: blinded
ROCKFALL:
  name: Rockfall
  about: Batter and daze every creature here.
  pays: stamina
  cost: 50
  cooldown: 120
  target: place
  strike: { amount: 20, type: bludgeoning }
  inflicts: dazed
ANGLERS_LUCK:
  name: Angler's Luck
  about: Better finds and finer work, for a minute and a half.
  pays: mana
  cost: 10
  cooldown: 300
  self: { effects: [lucky] }
STILL_WATER:
  name: Still Water
  about: Let 40 stress sink to the bottom.
  pays: mana
  cost: 15
  cooldown: 480
  self: { stress: -40 }
MAKE_DO:
  name: Make Do
  about: Tear a bandage from something you were wearing.
  pays: stamina
  cost: 30
  cooldown: 240
  deed: { deed: conjure, item: BANDAGE, amount: 1 }
BANK_THE_EMBERS:
  name: Bank the Embers
  about: Give the fire here two more minutes, and warm yourself.
  pays: mana
  cost: 6
  cooldown: 240
  target: place
  deed: { deed: kindle, amount: 120 }
  self: { effects: [warm] }
STONE_SOUP:
  name: Stone Soup
  about: A full meal, from a pebble and confidence.
  pays: mana
  cost: 20
  cooldown: 480
  self: { hunger: 50, thirst: -20, effects: [well_fed] }
POULTICE:
  name: Poultice
  about: Close every wound, draw poison and heal 15.
  pays: mana
  cost: 10
  cooldown: 120
  self: { health: 15, dress: true, cures: [poisoned, queasy] }
NETTLE_DUST:
  name: Nettle Dust
  about: Poison one creature.
  pays: mana
  cost: 5
  cooldown: 30
  target: creature
  inflicts: poisoned
GOOD_AS_NEW:
  name: Good as New
  about: Put back lost parts and the health that one death took.
  pays: mana
  cost: 20
  cooldown: 480
  self: { mend: true, lift: 0.25, effects: [mending] }
BRACE:
  name: Brace
  about: For 20 seconds, blows cost stamina instead of health.
  pays: mana
  cost: 6
  cooldown: 90
  self: { effects: [braced] }
OWN_FRONT_DOOR:
  name: Own Front Door
  about: Open a door that was not there, and step out at your safe place.
  pays: mana
  cost: 15
  cooldown: 300
  deed: { deed: homeward }
FELLING_BLOW:
  name: Felling Blow
  about: One great stroke, for 24, that cannot miss.
  pays: stamina
  cost: 30
  cooldown: 20
  target: creature
  strike: { amount: 24, type: slashing }
LAST_WORD:
  name: Last Word
  about: Finish a creature that has half its health or less. Otherwise, a shove.
  pays: stamina
  cost: 35
  cooldown: 45
  target: creature
  fate: finish
  strike: { amount: 6, type: bludgeoning }
NOT_TODAY:
  name: Not Today
  about: For 30 seconds, nothing can take your last point of health.
  pays: mana
  cost: 10
  cooldown: 300
  self: { effects: [stubborn] }
CALL_THE_MOOSE:
  name: Call the Moose
  about: Become the Moose, with no idol.
  pays: mana
  cost: 20
  cooldown: 480
  self: { idol: moose }
PINNING_SHOT:
  name: Pinning Shot
  about: Prick one creature and snare it.
  pays: stamina
  cost: 20
  cooldown: 30
  target: creature
  strike: { amount: 8, type: piercing }
  inflicts: snared
FIREBRAND:
  name: Firebrand
  about: Set one creature alight.
  pays: mana
  cost: 8
  cooldown: 45
  target: creature
  strike: { amount: 8, type: fire }
  inflicts: burning
THUNDERBOLT:
  name: Thunderbolt
  about: Borrow a bolt from the weather for one creature.
  pays: mana
  cost: 18
  cooldown: 120
  target: creature
  strike: { amount: 40, type: electric }
  inflicts: dazed
LIE_OF_THE_LAND:
  name: Lie of the Land
  about: Learn the map for three places around.
  pays: mana
  cost: 12
  cooldown: 300
  deed: { deed: reveal, amount: 3 }
LOOKING_GLASS:
  name: Looking Glass
  about: One creature becomes exactly as well, or as ill, as you are.
  pays: mana
  cost: 15
  cooldown: 180
  target: creature
  fate: mirror
STAND_VERY_STILL:
  name: Stand Very Still
  about: Go unnoticed for 45 seconds.
  pays: stamina
  cost: 20
  cooldown: 120
  self: { effects: [unseen] }
SECOND_WIND:
  name: Second Wind
  about: Trade a little health for 60 stamina and less exhaustion.
  pays: health
  cost: 10
  cooldown: 180
  self: { stamina: 60, exhaustion: -10 }
SHORT_CUT:
  name: Short Cut
  about: Travel half as fast again for two minutes.
  pays: mana
  cost: 8
  cooldown: 240
  self: { effects: [fleet] }
CALL_THE_GOOSE:
  name: Call the Goose
  about: Become the Goose, with no idol.
  pays: mana
  cost: 20
  cooldown: 480
  self: { idol: goose }
PATTER:
  name: Patter
  about: For a minute, your goods are worth far more.
  pays: mana
  cost: 10
  cooldown: 300
  self: { effects: [silver_tongued] }
OLD_FRIENDS:
  name: Old Friends
  about: Everyone here trusts you a little more.
  pays: mana
  cost: 15
  cooldown: 480
  target: place
  deed: { deed: charm, amount: 8 }
GHOST_STORY:
  name: Ghost Story
  about: Every creature here remembers an appointment.
  pays: mana
  cost: 10
  cooldown: 180
  target: place
  deed: { deed: scare }
INTERVAL:
  name: Interval
  about: For 12 seconds, nothing can touch you.
  pays: mana
  cost: 15
  cooldown: 300
  self: { effects: [offstage] }
THE_END:
  name: The End
  about: Write one creature out of the story, whatever protects it.
  pays: mana
  cost: 40
  cooldown: 960
  target: creature
  fate: banish
