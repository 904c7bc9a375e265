# `hide` is the share of each blow that the form shrugs off; `fists` is its damage with no weapon.
human:
  name: Woodcutter
  about: Two hands, and an axe with opinions.
  body: humanoid
  stats: { fists: 3 }
beaver:
  name: Beaver
  about: Fells trees with its teeth, and must. Keep gnawing and it stays.
  body: quadruped
  loves: gnaw
  stats: { hide: 0.25, fists: 10, chop_speed: 1.6, carry: 1.5, thirst_rate: 0.5 }
moose:
  name: Moose
  about: Hardly feels a blow, and hits like a falling tree. Keep fighting and it stays.
  body: quadruped
  loves: fight
  stats: { hide: 0.9, fists: 22, accuracy: 4, thirst_rate: 1.5, stress_rate: 0.5 }
goose:
  name: Goose
  about: Goes fast, sees far and crosses water. It will not work or fight. Keep moving and it stays.
  body: bird
  loves: travel
  stats: { travel_speed: 2.5, swim: 1, sight: 1, evasion: 6, stamina_cost: 0.25, exhaustion_rate: 0.5 }
