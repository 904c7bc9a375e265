# The player's tree. What each stage does to it is in its ink, as `tend_tree`.
own_tree:
  title: Your tree
  when: tree_days >= 2
  aside: true
  kept: true
  stages:
    - { tells: own_tree_young.stake, call: The new tree wants a decision about the wind. }
    - { tells: own_tree_young.hare, after: 7, call: There are small square tooth marks near the tree. }
    - { tells: own_tree_young.nibbled, after: 2, call: The bitten bark needs dressing. }
    - { tells: own_tree_young.label, after: 7, call: The tree ought to have a label. }
    - { tells: own_tree_young.leaders, after: 7, call: 'The tree has two tops, and must be asked about it.' }
    - { tells: own_tree_young.tie, after: 7, call: 'The tree has grown, and its tie has not.' }
    - { tells: own_tree_young.leaning, after: 7, call: The tree is leaning further. }
    - { tells: own_tree_young.bed, after: 7, call: The ground under the tree is bare. }
    - { tells: own_tree_young.mint, after: 4, call: The mint is doing very well. }
    - { tells: own_tree_young.first_cut, after: 7, call: 'A low shoot has to come off the tree, or not.' }
    - { tells: own_tree_young.lodging, after: 7, call: A bird has been looking over the tree. }
    - { tells: own_tree_young.tenant, after: 6, call: The tree's lodger is moving in. }
    - { tells: own_tree_young.wasps, after: 4, call: Something has moved into the kettle. }
    - { tells: own_tree_young.wasps_out, after: 3, call: The wasps have to be spoken to. }
    - {
        tells: own_tree_young.water,
        after: 7,
        call: 'The tree is thirsty, and the spring is a long way off.'
      }
    - { tells: own_tree_young.feed, after: 11, call: Odo has something for the tree. }
    - { tells: own_tree_young.scorched, after: 3, call: The tree has not got over Odo's tonic. }
    - { tells: own_tree_young.beaver, after: 11, call: The Beaver has been dreaming about the tree. }
    - { tells: own_tree_young.gnawed, after: 3, call: The Beaver's bite has to be mended. }
    - { tells: own_tree_young.graft, after: 11, call: There are cuttings to graft on the tree. }
    - { tells: own_tree_young.dead_graft, after: 5, call: The graft has not taken. }
    - { tells: own_tree_grown.spread, after: 11, call: The tree can be trained outwards or upwards. }
    - { tells: own_tree_grown.climber, after: 11, call: Something wants to climb the tree. }
    - { tells: own_tree_grown.ivy, after: 5, call: The ivy has not stopped. }
    - { tells: own_tree_grown.knot, after: 11, call: There is a knot in the tree that looks like something. }
    - { tells: own_tree_grown.crossing, after: 11, call: Two of the tree's branches are rubbing. }
    - { tells: own_tree_grown.swing, after: 11, call: Tam has been measuring the tree with an eye. }
    - { tells: own_tree_grown.swing_mended, after: 3, call: The swing is hanging by one rope. }
    - { tells: own_tree_grown.hollow, after: 11, call: A hole has opened at the foot of the tree. }
    - { tells: own_tree_grown.top, after: 11, call: The top of the tree is nearly out of reach. }
    - { tells: own_tree_grown.lightning, after: 4, call: There is thunder about. }
    - { tells: own_tree_grown.seat, after: 11, call: The tree has enough shade to sit in. }
    - { tells: own_tree_grown.nest, after: 11, call: Something large is building in the tree. }
    - { tells: own_tree_grown.merchant, after: 11, call: A timber merchant is going round the wood. }
    - { tells: own_tree_grown.fungus, after: 11, call: Something is growing out of the tree sideways. }
    - { tells: own_tree_grown.bees, after: 11, call: There is room under the tree for a hive. }
    - { tells: own_tree_grown.root, after: 11, call: One of the tree's roots has come up for air. }
    - { tells: own_tree_grown.lights, after: 11, call: The tree cannot be seen after dark. }
    - { tells: own_tree_grown.mistletoe, after: 11, call: A bird has planted something in the tree. }
    - { tells: own_tree_grown.dial, after: 9, call: The tree's shadow has started keeping time. }
    - { tells: own_tree_grown.hoard, after: 9, call: 'There is a gap between the roots, the size of a tin.' }
    - { tells: own_tree_grown.outgrown, after: 11, call: The tree has outgrown its guard. }
    - { tells: own_tree_grown.height, after: 11, call: The tree is about to be taller than the wood. }
    - { tells: own_tree_grown.seedling, after: 11, call: Something has come up under the tree. }

# These come round every year.
own_tree_sap:
  title: Your tree
  when: tree_days >= 21
  kept: true
  date: { season: spring, day: 20 }
  stages: [{ tells: own_tree_seasons.sap, call: The sap is rising in the tree. }]
own_tree_caterpillars:
  title: Your tree
  when: tree_days >= 21
  kept: true
  date: { season: spring, day: 70 }
  stages: [{ tells: own_tree_seasons.caterpillars, call: Something is eating the tree's new leaves. }]
own_tree_heat:
  title: Your tree
  when: tree_days >= 21
  kept: true
  date: { season: summer, day: 35 }
  stages: [{ tells: own_tree_seasons.heat, call: The tree is feeling the heat. }]
own_tree_hammock:
  title: Your tree
  when: tree_days >= 21
  kept: true
  date: { season: summer, day: 75 }
  stages: [{ tells: own_tree_seasons.hammock, call: The evenings under the tree are at their best. }]
own_tree_seeds:
  title: Your tree
  when: tree_days >= 21
  kept: true
  date: { season: autumn, day: 25 }
  stages: [{ tells: own_tree_seasons.seeds, call: The tree has things to drop. }]
own_tree_gales:
  title: Your tree
  when: tree_days >= 21
  kept: true
  date: { season: autumn, day: 70 }
  stages: [{ tells: own_tree_seasons.gales, call: 'The gales are coming, and the tree is in their way.' }]
own_tree_frost:
  title: Your tree
  when: tree_days >= 21
  kept: true
  date: { season: winter, day: 12 }
  stages: [{ tells: own_tree_seasons.frost, call: There is a hard frost coming for the tree. }]
own_tree_lean_time:
  title: Your tree
  when: tree_days >= 21
  kept: true
  date: { season: winter, day: 55 }
  stages: [{ tells: own_tree_seasons.lean_time, call: The birds in the tree have nothing to eat. }]
