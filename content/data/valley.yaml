# The valley's tuning. Times are game seconds, weights kilograms and distances hexes.
carrying: { perStrength: 5, chest: 50, overloadedPace: 0.5 }
travel: { roadPace: 2, darkPace: 0.8, ferrySeconds: 20, bellSeconds: 10, passageSeconds: 6 }
# The lie of a new valley. Height runs from 0 at the centre to 1 at the rim, give or take the roughness; wetness from -1 to 1.
land:
  roughness: 0.3
  hillWidth: 3
  dampWidth: 2.5
  mountainAbove: 1.05
  hillsAbove: 0.8
  marshAbove: 0.3
  moorWetter: 0
  marshWetter: 0.55
  meadowDrier: -0.3
  clearingChance: 0.12
# However dazed, lame or laden, nobody's pace falls under these.
slowest: { work: 0.2, travel: 0.2, creature: 0.25 }
sight: { hexes: 1, awarenessRanksPerHex: 60 }
# The perception at which inspection shows its second and third layers.
inspection: [5, 15]
search: { seconds: 4, stamina: 3, bonus: 4, levelsPerPerception: 0.5 }
drink: { thirst: -25 }
gnaw: { label: Gnaw, gives: { beaverness: 20 } }
craft: { seconds: 3, stamina: 5, ranksPerTier: 40, strengthPerTier: 0.15, extraFromTier: 2 }
build: { seconds: 2.5, stamina: 4, might: 4 }
# The first fire outlasts the first night. Rain on an open fire burns `rainRate` seconds of fuel a second.
fire: { first: 600, new: 300, most: 720, low: 45, rainRate: 2 }
rain: { firstAfter: [620, 1100], lasts: [50, 130], gap: [500, 1300] }
speech:
  reach: { WHISPER: 1, NORMAL: 3, SCREAM: 5 }
  longest: 500
  # Trust lost by screaming in a neighbour's face.
  rudeness: 2
  # How long a neighbour called by a scream keeps coming, or stays.
  summons: 150
neighbours:
  stepSeconds: 8
  # How long one will put off the round to keep the woodcutter company.
  lingers: 90
  # Trust goes no further than this, either way.
  trustLimit: 100
  performance: { reach: 1, trust: 4 }
trade:
  large: 100
  trustForLarge: 25
  likedWorth: 2
  # At full trust the markup falls by this share.
  trustDiscount: 0.35
  trustPerTrade: 2
  trustPerGiftWorth: 0.5
  trustPerDay: 10
  offerChance: 0.2
  offerGap: 480
creatures:
  # Nothing turns up before `quiet`. After that the valley stirs this often, and something may.
  quiet: 330
  stirs: 20
  most: 3
  # The chance that it turns up here, and not one place off.
  hereChance: 0.5
  # Further from the woodcutter than this, a creature is forgotten.
  farthest: 3
  stepSeconds: 5
  # Between a threat and the first blow, and between a flight and the next threat.
  warning: 6
  respite: 30
  # The warning given by one that has been struck, and the unanswered blows after which one loses interest.
  retort: 2
  blows: 3
  # It comes each dusk until one has been killed, and to a moose with nothing to face.
  tempter: gloamer
  # Hearing one in the next place is a challenge of this level, and the terrain's.
  hearing: -6
# `winTeaches`: the uses of the weapon's skill that a fight won is worth.
combat:
  {
    seconds: 1.5,
    stamina: 4,
    might: 2,
    winTeaches: 4,
    advantage: 5,
    inflictChance: 0.3,
    weaponInflictChance: 0.7,
    fleeSeconds: 1.5,
    stateSeconds: 8
  }
# How a creature looks from this share of its health upwards.
healthBands: [{ from: 1, name: unhurt }, { from: 0.5, name: hurt }, { from: 0, name: badly hurt }]
# A place that has not been visited can be heard from this far, which helps in finding it.
landmarkReach: 2
heardFrom: '{sound}, off to the {direction}.'
sounds:
  rustle: Something rustles
  howl: A howl goes up
  grunt: Something grunts and roots
  caw: A crow passes comment
  rattle: Dry thorns rattle
  chime: Small icicles chime
  murmur: A crowd seems to murmur
  knock: Someone knocks, politely
  water: Water pours over a sill
  coins: Coins are being counted
  oars: An oar creaks
  reciting: A young voice is running lines
