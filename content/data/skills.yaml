# Every skill grows with use. A use within `recharge` seconds of the last is weaker and teaches less;
# `reuse` is how much of the charge is left at once. `slotted` is what the skill gives from a slot.
WOODCUTTING:
  name: Woodcutting
  about: Felling trees, by axe or by tooth.
  recharge: 6
  reuse: 0.6
  slotted: { chop_speed: 1.15 }
FORAGING:
  name: Foraging
  about: Finding what the hedge is hiding.
  recharge: 6
  reuse: 0.6
  slotted: { yield: 1.08 }
MINING:
  name: Delving
  about: Getting stone and ore out of the ground.
  recharge: 6
  reuse: 0.6
  slotted: { carry: 1.15 }
FISHING:
  name: Fishing
  about: Waiting, with string.
  recharge: 6
  reuse: 0.6
  slotted: { stress_rate: 0.9 }
CRAFTING:
  name: Handiwork
  about: Carving, stitching and smithing.
  recharge: 4
  reuse: 0.7
  slotted: { craft_speed: 1.2 }
COOKING:
  name: Cookery
  about: Turning food into supper.
  recharge: 4
  reuse: 0.7
  slotted: { nourishment: 1.1 }
HERBALISM:
  name: Herb-lore
  about: Remedies, and which leaf is which.
  recharge: 4
  reuse: 0.7
  slotted: { healing: 1.15 }
BUILDING:
  name: Building
  about: Putting one thing on another so that it stays.
  recharge: 4
  reuse: 0.7
  slotted: { build_speed: 1.2 }
MELEE:
  name: Scrapping
  about: Fighting at arm's length.
  recharge: 2
  reuse: 0.8
  slotted: { damage: 1.1 }
ARCHERY:
  name: Archery
  about: Fighting from a sensible distance.
  recharge: 2
  reuse: 0.8
  slotted: { ranged_damage: 1.15 }
AWARENESS:
  name: Noticing
  about: Seeing what is there, and what is pretending not to be.
  recharge: 0
  reuse: 0
  slotted: { perception: 2 }
WAYFARING:
  name: Wayfaring
  about: Getting there, and getting away.
  recharge: 4
  reuse: 0.7
  slotted: { travel_speed: 1.1 }
BARTERING:
  name: Haggling
  about: Parting with less than you came away with.
  recharge: 10
  reuse: 0.5
  slotted: { trade: 1.08 }
STORYTELLING:
  name: Telling
  about: Tales at the fire and speeches on the stage.
  recharge: 5
  reuse: 0.5
  slotted: { stress_rate: 0.9 }
