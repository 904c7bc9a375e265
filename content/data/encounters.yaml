# The company's lost properties, by their ids in creatures.yaml. Each keeps to its `lair`, and does nothing until roused.
# heard: when its lair goes on the map. about: when it can be roused (always, if left out).
# moves: each blow is told beforehand, and one `answer` beats it: guard, hide or strike. That leaves an opening.
# parley: `words` spoken in openings settle it, given what it `wants`. Beasts can try only with `anyShape`.
bear:
  lair: den
  heard: memory.heard_of_bear
  rouse: Wake the Bear
  warning: The Bear is asleep, and dangerous. Before you wake it, bring jam, a moose idol, or a shield and bandages.
  opening: The Bear has overbalanced.
  moves:
    swipe: { tell: The Bear rears over you. Get something between you and that paw., answer: guard }
    chase: { tell: 'The Bear drops to all fours, to run down whatever it can see.', answer: hide }
  parley: { label: Offer the jam, wants: { BERRY_JAM: 1 }, words: 3 }
  gives: { BEARSKIN: 1 }
shears:
  lair: green
  heard: memory.heard_of_shears
  rouse: Pluck the line
  warning: The Shears take off whatever sticks out. Before you pluck their line, bring six flax, or a shield and bandages.
  opening: The Shears are stuck fast.
  moves:
    snip: { tell: 'The Shears open wide, and leave their rivet bare.', answer: strike }
    stab: { tell: The Shears close to a point. Get something in the way., answer: guard }
    mow: { tell: The Shears go through the grass at whatever is standing up., answer: hide }
  parley: { label: Hold out the flax, wants: { FIBER: 6 }, words: 3 }
  gives: { THIMBLE: 1 }
thunder:
  lair: crag
  heard: memory.heard_of_thunder
  rouse: Call the Thunder
  warning: The Thunder can flatten you. Before you call it, bring a mallet, a moose idol, or a shield and bandages.
  opening: The Thunder hangs slack.
  moves:
    roll: { tell: The Thunder starts to quiver. One good knock would stop it., answer: strike }
    clap: { tell: 'The Thunder swings up overhead, looking for someone out in the open.', answer: hide }
    gust: { tell: The Thunder fans up a hail of stones. Cover your face., answer: guard }
  parley: { label: Beat time, wants: { MALLET: 1 }, words: 4 }
  gives: { THUNDER_SHIELD: 1 }
limelight:
  lair: kiln
  heard: memory.heard_of_limelight
  about: days_to_full_moon = 0, phase != day
  away: The Limelight walks only on the evening of the full moon.
  rouse: Step into the light
  warning: The Limelight cuts what it shines on. Before you step in, bring a mannequin. The moon will change you, so choose your idol.
  opening: The Limelight has lost you, and gutters.
  moves:
    sweep: { tell: 'The Limelight sweeps the ground, looking for you.', answer: hide }
    pin: { tell: The Limelight narrows to a needle. Shade yourself., answer: guard }
  parley: { label: Show the mannequin, wants: { MANNEQUIN: 1 }, words: 3, anyShape: true }
  gives: { LENS: 1 }
