# distance: the least and most hexes from camp. resources: the most of each that it holds.
# No creature starts a fight in a haven. A crossing is the other end of the ferry.
# A look with `perception` needs that much of the attribute; one with `when` shows while that holds.
# A secret is noticed by a challenge of awareness against its level, on arriving or by searching.
camp:
  name: The clearing
  terrain: clearing
  distance: [0, 0]
  haven: true
  water: true
  buildings: [CAMPFIRE]
  resources: { WOOD: 14, BERRY: 12, FIBER: 4, HERB: 2 }
  looks:
    - text: A stump, a spring, a ring of stones, and more trees than one season will get through.
    - { perception: 5, text: The stump has seven cuts in it. Six have weathered grey. }
    - { perception: 15, text: The path to the spring was worn by six different lengths of stride. }
  secrets:
    tally:
      level: 2
      text: Behind the spring, days are scratched on the rock in six hands. One tally stops at two.
stage:
  name: The stage
  terrain: clearing
  distance: [1, 1]
  haven: true
  known: true
  roofed: true
  sound: reciting
  resources: { FIBER: 6, BERRY: 4, MUSHROOM: 3 }
  looks:
    - text: A stage of grey boards stands in the nettles. Its curtain was red once.
    - {
        perception: 5,
        text: 'One board is missing, down left. The gap is about the length of an axe handle.'
      }
    - { perception: 15, text: The end of the curtain rope is not frayed at all. }
  secrets:
    stub:
      level: 1
      text: Something is wedged in the back row of benches.
      gives: { TICKET: 1 }
wardrobe:
  name: The wardrobe wagon
  terrain: meadow
  distance: [2, 2]
  roofed: true
  items: { COSTUME_KEEPER: 1 }
  resources: { FIBER: 10, HERB: 3 }
  looks:
    - text: A painted wagon lies on its side, with sleeves hanging out of the door.
    - { perception: 5, text: 'There is a hollow in the heap of cloaks, the shape of a man asleep.' }
    - {
        perception: 15,
        text: Every hanger is labelled. The one marked GUEST still has its dust sheet buttoned.
      }
  secrets:
    cough_bottle:
      level: 3
      text: An empty bottle has rolled under the cloaks. Its label comes away in your hand.
      gives: { PAGE_TONIC: 1 }
wagon:
  name: Odo's wagon
  terrain: meadow
  distance: [2, 3]
  haven: true
  roofed: true
  sound: coins
  resources: { FIBER: 5, BERRY: 4 }
  looks:
    - text: A narrow wagon with a little arched window. Everything on it has a price, including the wheels.
    - { perception: 5, text: Under the paint above the window you can make out the word TICKETS. }
    - {
        perception: 15,
        text: 'One column of figures has been chalked on the shaft, rubbed out and chalked again until the wood is hollow.'
      }
ferry:
  name: The ferry
  terrain: shore
  distance: [3, 3]
  haven: true
  roofed: true
  sound: oars
  crossing: island
  resources: { FISH: 6, SAND: 6, CLAY: 6 }
  looks:
    - text: A jetty, a flat boat and a bell with a rag tied round its clapper.
      when: not memory.bell_untied
    - text: A jetty, a flat boat and a bell with a new flax rope.
      when: memory.bell_untied
    - { perception: 5, text: The one chair has been set with its back to the stage. }
    - { perception: 15, text: The right oar is padded with flannel. The left is bare. }
  secrets:
    initials:
      level: 4
      text: An H and a drover's mark are cut in the last post of the jetty.
island:
  name: The island
  terrain: meadow
  distance: [5, 5]
  water: true
  crossing: ferry
  items: { TORN_GOOSE: 1 }
  resources: { FIBER: 8, BERRY: 6, FISH: 4, SALT: 3 }
  looks:
    - text: A hump of grass and goose down. All the nests are on the south side.
    - {
        perception: 5,
        text: "A woodcutter's shirt and boots lie folded on a rock, with a stone on top against the wind."
      }
  secrets:
    nest:
      level: 3
      text: The oldest nest is lined with things that shine.
      gives: { GEM: 1, FEATHER: 3 }
dam:
  name: The dam
  terrain: river
  distance: [3, 4]
  sound: water
  items: { TORN_BEAVER: 1 }
  resources: { WOOD: 8, FISH: 6, CLAY: 6 }
  looks:
    - text: A dam forty years in the building, and very nearly finished.
    - { perception: 5, text: The joints are dovetailed. }
    - { perception: 15, text: 'It has a trapdoor, two wings and a slight rake towards the front.' }
  secrets:
    toolbox:
      level: 3
      text: A carpenter's box is built into the wall, just where he could reach it.
      gives: { MALLET: 1 }
    trapdoor:
      level: 5
      text: Under the trapdoor is a dry, well-carpentered tunnel. It comes up beneath the stage.
      passage: stage
moor:
  name: The high moor
  terrain: moor
  distance: [4, 4]
  items: { TORN_MOOSE: 1 }
  resources: { PEAT: 8, HIDE: 4, BERRY: 5 }
  looks:
    - text: One thorn tree stands against the whole north wind. Something has been standing beside it.
    - { perception: 5, text: 'The hoofprints all face the ice house, and are very deep.' }
    - { perception: 15, text: 'When the wind drops, the ground is still holding a low note.' }
orchard:
  name: The orchard
  terrain: meadow
  distance: [2, 3]
  resources: { APPLE: 8, HERB: 4, WOOD: 3, MUSHROOM: 3 }
  looks:
    - text: 'Eleven apple trees, each a year younger than the last, and a long low mound.'
    - {
        perception: 5,
        text: 'A notch is worn in the nearest fork, where an axe used to be hung to see the view.'
      }
    - { perception: 15, text: A twelfth hole was dug and never planted. }
  secrets:
    tin:
      level: 2
      text: A tin is pushed into the oldest tree, with a page inside.
      gives: { PAGE_SUPPER: 1 }
smithy:
  name: The smithy
  terrain: hills
  distance: [3, 4]
  roofed: true
  buildings: [FORGE]
  items: { PIP: 1 }
  resources: { ORE: 6, COAL: 6, STONE: 8 }
  looks:
    - text: 'A stone shed with a cold forge in it, left very tidy.'
    - {
        perception: 5,
        text: "A split axe handle hangs over the door, as you might keep a friend's old coat."
      }
  secrets:
    sketch:
      level: 4
      text: A drawing is folded under the anvil's short foot.
      gives: { PAGE_CHARM: 1 }
lookout:
  name: The lookout
  terrain: mountain
  distance: [3, 4]
  height: 3
  items: { OLD_BOOT: 1 }
  resources: { STONE: 8, SALT: 3, GEM: 1 }
  looks:
    - text: A flat rock above everything. The whole valley is laid out below.
    - { perception: 5, text: 'It is a bowl with the stage at the bottom, and there is not a bad seat in it.' }
    - {
        perception: 15,
        text: 'One patch of the far woods is white, and the smoke of your fire bends towards it.'
      }
hut:
  name: The hut
  terrain: forest
  distance: [3, 4]
  roofed: true
  buildings: [WORKBENCH]
  items: { LANTERN: 1 }
  resources: { WOOD: 10, MUSHROOM: 6, HERB: 4, HIDE: 2 }
  looks:
    - text: 'A sound little hut. The bed is made, and the door was shut gently.'
    - {
        perception: 5,
        text: 'Names are chalked on the wall and joined with lines. There are seven, and a question mark.'
      }
    - { perception: 15, text: 'An eighth has been rubbed out with a sleeve. It had four letters.' }
  secrets:
    shelf:
      level: 3
      text: Behind a loose log someone left supplies for whoever came next.
      gives: { SALVE: 1, BANDAGE: 2 }
stones:
  name: The standing stones
  terrain: moor
  distance: [4, 5]
  cursed: true
  sound: murmur
  resources: { STONE: 6, SALT: 4, GEM: 2 }
  looks:
    - text: Grey stones stand about in twos and threes, like people in an interval.
    - { perception: 5, text: 'You make it sixty-one. Counting back, you make it sixty-two.' }
    - { perception: 15, text: 'The extra one is tall, and is never the one you are looking at.' }
    - { when: full_moon, text: The moonlight here has an edge on it. }
icehouse:
  name: The ice house
  terrain: forest
  distance: [5, 6]
  cursed: true
  sound: knock
  items: { COSTUME_GUEST: 1 }
  resources: { SALT: 4, WOOD: 4 }
  entrance:
    secret: icehouse_door
    level: 16
    opensWhen: act >= 3
    text: 'Frost runs along the ground in a straight line, and stops at a door under the ivy.'
  looks:
    - text: 'A brick dome sunk in the hill. Inside are one chair and one peg, and it is very clean.'
    - { perception: 5, text: Whoever waits here has wiped his feet. }
    - {
        perception: 15,
        text: 'The door has no lock. It has never needed one: he has not been given his cue.'
      }
    - { when: full_moon, text: The moonlight here has an edge on it. }

# The far valley. An `outlying` place is sited after the others and moves none of them. `only` admits one beast.
den:
  name: The den
  terrain: forest
  distance: [5, 6]
  outlying: true
  sound: grunt
  resources: { BERRY: 8, MUSHROOM: 4, HERB: 3 }
  looks:
    - text: A property hamper lies burst under a rock. The trees are clawed higher than you can reach.
    - { perception: 5, text: The tracks go round and round. Every lap swerves hopefully to the left. }
green:
  name: The drying green
  terrain: meadow
  distance: [5, 6]
  outlying: true
  resources: { FIBER: 4, HERB: 4 }
  looks:
    - text: A washing line, hung with rags cut into rows of little people. Every thistle has been beheaded.
    - {
        perception: 5,
        text: Each row has seven figures holding hands. The cut stops halfway round an eighth.
      }
crag:
  name: The sounding crag
  terrain: mountain
  distance: [5, 6]
  outlying: true
  sound: rattle
  resources: { STONE: 8, ORE: 5, COAL: 3 }
  looks:
    - text: A split rock with a rope hanging down it. There is not a cloud in sight, and something is rumbling.
    - { perception: 5, text: It rumbles for a count of four and breaks off. It is practising. }
kiln:
  name: The lime kiln
  terrain: hills
  distance: [4, 6]
  outlying: true
  resources: { STONE: 6, SALT: 3, COAL: 3 }
  looks:
    - text: A cold stone kiln. The turf all round is scorched in perfect circles.
    - { perception: 5, text: Each circle is just big enough for one person to stand in and be loved. }
    - { when: days_to_full_moon = 0, text: 'Something inside is hissing, and getting brighter.' }
logjam:
  name: The logjam
  terrain: marsh
  distance: [6, 6]
  outlying: true
  only: beaver
  roofed: true
  sound: water
  resources: { WOOD: 12 }
  looks:
    - text: A hill of drowned timber, whose only door is under water. Inside, it has skirting boards.
    - { perception: 5, text: Every log is numbered. }
windgap:
  name: The wind gap
  terrain: mountain
  distance: [6, 6]
  outlying: true
  only: moose
  resources: {}
  looks:
    - text: The notch where the north wind comes in. Anything lighter than a moose is sent home.
    - { perception: 5, text: Four hoofprints are worn into the rock. None of them has ever slid. }
needle:
  name: The needle
  terrain: mountain
  distance: [6, 6]
  outlying: true
  only: goose
  height: 3
  sound: caw
  resources: {}
  looks:
    - text: A spike of rock with no way up. On top is a jackdaws' nest the size of a cartwheel.
    - { perception: 5, text: The nest is ticking. }
