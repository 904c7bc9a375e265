# How the player's tree is tended and recorded.

# A branch becomes the companion's haft on the first anniversary, of the meeting or of the planting, that finds the tree this old.
haftAfterDays: 300

# The name of the tree that the studio and the bots plant.
rehearsalName: Gerald

# What each month's ring counts: an event as `count.` names it, and its heading.
counted:
  work.finished.chop: Trees felled
  crafted: Things made
  building.constructed: Buildings finished
  ate: Meals and mouthfuls
  form.changed.beaver: Turns as the Beaver
  form.changed.moose: Turns as the Moose
  form.changed.goose: Turns as the Goose
  tale.told: Tales told
  performance.finished: Performances

# What `tend_tree` can give it, and how a ring records that. A mark takes the place of the last one in its `slot`.
# One with no slot changes the tree's shape for good. src/lib/art/camp draws them.
marks:
  stake: { slot: support, record: You tied it to a stake. }
  waist: { slot: support, record: You took its stake away. }
  sock: { slot: support, record: You padded its tie with a sock. }
  crutch: { slot: support, record: You gave it a crutch. }
  lean: { record: You let it lean. }
  lead_left: { record: You kept the left of its two tops. }
  lead_right: { record: You kept the right of its two tops. }
  fork: { record: You kept both its tops. }
  prune_low: { record: You cut off its lowest shoot. }
  low_limb: { record: You spared its lowest shoot. }
  prune_left: { record: You took a branch from its left side. }
  prune_right: { record: You took a branch from its right side. }
  spread: { record: You trained it outwards. }
  reach: { record: You sent it upwards. }
  topped: { record: You took out its tip. }
  fed: { record: You fed it with ash. }
  scorched: { slot: health, record: Odo's tonic scorched it. }
  rinsed: { slot: health, record: It got over the tonic. }
  wattle: { slot: guard, record: You wove a hurdle round it. }
  thorns: { slot: guard, record: You heaped thorns round it. }
  stockade: { slot: guard, record: The Beaver built it a stockade. }
  stones: { slot: guard, record: You ringed it with white stones. }
  picket: { slot: guard, record: You gave it a fence with an open gate. }
  nibbled: { slot: bite, record: The hare bit it. }
  bandage: { slot: bite, record: You bound the bite with your shirt. }
  clay: { slot: bite, record: You plastered the bite with clay. }
  gnawed: { slot: gnawing, record: The Beaver gnawed it. }
  stitches: { slot: gnawing, record: You bridged the Beaver's bite with twigs. }
  hoop: { slot: gnawing, record: You put an iron hoop round it. }
  label_wood: { slot: label, record: You carved it a label. }
  label_slate: { slot: label, record: You wrote its name on a slate. }
  label_tin: { slot: label, record: It had a tin label from Odo. }
  marigolds: { slot: bed, record: You planted marigolds under it. }
  forget_me_nots: { slot: bed, record: You planted forget-me-nots under it. }
  mint: { slot: bed, record: 'You planted mint, which spread.' }
  mint_bucket: { slot: bed, record: You got the mint into a bucket. }
  foxgloves: { slot: bed, record: You fought the mint with foxgloves. }
  box: { slot: lodging, record: You put up a nest box. }
  boot: { slot: lodging, record: You hung up a boot for the birds. }
  kettle: { slot: lodging, record: You hung up the jam kettle. }
  wasps: { slot: lodging, record: Wasps took the kettle. }
  paper_nest: { slot: lodging, record: You saw the wasps off with a paper nest. }
  nuts: { slot: board, record: You strung up nuts for the lodger. }
  bath: { slot: board, record: You gave the lodger a bath. }
  barrel: { slot: water, record: You stood a rain barrel by it. }
  wheel: { slot: water, record: You made it a water wheel. }
  graft_apple: { slot: graft, record: You grafted an apple on it. }
  graft_pear: { slot: graft, record: You grafted a pear on it. }
  graft_dead: { slot: graft, record: 'You grafted a walking stick on it, which did not take.' }
  graft_rose: { slot: graft, record: You grafted a wild rose on it. }
  graft_hat: { slot: graft, record: You hung your hat on the failed graft. }
  honeysuckle: { slot: climber, record: You let honeysuckle climb it. }
  beans: { slot: climber, record: You let a runner bean climb it. }
  ivy: { slot: climber, record: 'You let ivy climb it, which did not stop.' }
  ivy_cut: { slot: climber, record: You cut the ivy off it. }
  ivy_collar: { slot: climber, record: You clipped the ivy to a collar. }
  face_glad: { slot: face, record: You carved it a smile. }
  face_asleep: { slot: face, record: You carved it a sleeping face. }
  face_cross: { slot: face, record: You carved it a disapproving face. }
  lashed: { slot: lashing, record: You lashed two of its branches together. }
  swing: { slot: swing, record: You hung a swing in it. }
  swing_broken: { slot: swing, record: The swing broke a branch. }
  ladder: { slot: swing, record: You made the swing into a rope ladder. }
  door: { slot: hollow, record: You fitted its hollow with a door. }
  letter_box: { slot: hollow, record: You made its hollow a letter box. }
  pennant: { slot: top, record: You tied a pennant to its top. }
  vane: { slot: top, record: You tied a tin weathercock to its top. }
  struck: { slot: scar, record: Lightning struck it. }
  wire: { slot: scar, record: 'You ran a wire down it, against lightning.' }
  gilded: { slot: scar, record: You filled its scar with yellow wax. }
  bench: { slot: seat, record: You built a bench under it. }
  thwart: { slot: seat, record: You set a boat's seat under it. }
  rooks: { slot: nest, record: You let rooks build in it. }
  straw_rook: { slot: nest, record: You put a straw rook in it. }
  star: { slot: paint, record: You painted the merchant's cross into a star. }
  painted_bird: { slot: paint, record: You painted the merchant's cross into a bird. }
  shelf_candle: { slot: shelf, record: You kept a candle on its fungus. }
  shelf_cup: { slot: shelf, record: You kept your cup on its fungus. }
  hive: { slot: trade, record: You hung a hive in it. }
  harp: { slot: trade, record: You strung a wind harp in it. }
  root_white: { slot: root, record: You painted its root white. }
  root_bridge: { slot: root, record: You built a bridge over its root. }
  jars: { slot: light, record: You strung it with lights. }
  paper_moon: { slot: light, record: You hung a paper moon in it. }
  mistletoe: { slot: mistletoe, record: You let mistletoe stay in it. }
  wreath: { slot: mistletoe, record: You made its mistletoe into a wreath. }
  dial: { slot: clock, record: You marked off its shadow with stones. }
  dinner_bell: { slot: clock, record: You hung a dinner bell in it. }
  cairn: { slot: hoard, record: You buried a list of everyone between its roots. }
  marker: { slot: hoard, record: You buried a warning between its roots. }
  seedling: { slot: heir, record: You left its seedling to grow. }
  seedling_pot: { slot: heir, record: You potted its seedling. }
  wool: { slot: early, record: You hung out wool for the birds. }
  ribbon: { slot: early, record: You tied a ribbon on it. }
  mulch: { slot: early, record: You heaped wet straw round its roots. }
  parasol: { slot: early, record: You lent it a parasol. }
  basket: { slot: early, record: You put a basket under it. }
  dolly: { slot: early, record: You stood a corn dolly under it. }
  straw: { slot: early, record: You wrapped it in straw. }
  scarf: { slot: early, record: You gave it your spare scarf. }
  grease_band: { slot: late, record: You banded it against caterpillars. }
  cocoons: { slot: late, record: You gave the caterpillars a branch. }
  shells: { slot: late, record: You hung shells in it. }
  washing: { slot: late, record: You hung the washing in it. }
  guys: { slot: late, record: You roped it down for the gales. }
  streamer: { slot: late, record: You let it face the gales. }
  suet: { slot: late, record: You hung up fat for the birds. }
  sheaf: { slot: late, record: You tied up oats for the birds. }
  haft: { slot: haft, record: It gave a branch for a new haft. }
