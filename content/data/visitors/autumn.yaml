hedgehog:
  name: A hedgehog
  clue: Sounds like a burglar, and must put on weight by winter. An apple, after sundown.
  about: Needs to weigh as much as a loaf by the first frost.
  likes: [APPLE, MEAT]
  months: [early autumn, late autumn]
  when: phase != day
pig:
  name: A truffle pig
  clue: A professional, on her day off. A common mushroom, in daylight.
  about: Finds truffles for a living, and has never been allowed to eat one.
  likes: [MUSHROOM]
  months: [early autumn, late autumn]
  when: phase = day
truant:
  name: A truant
  clue: Ought to be somewhere else, now that term has begun. Jam.
  about: Is at home with a bad chest, according to the note.
  likes: [BERRY_JAM]
  months: [early autumn, mid autumn]
  speaks: walk_on_truant
dormouse:
  name: A dormouse
  clue: Never touches the ground, so you will need a tree a month old. One berry, if it can stay awake.
  about: Awake five months in the year, in theory.
  likes: [BERRY]
  months: [mid autumn, late autumn]
  when: tree_days >= 30
badger:
  name: A badger
  clue: An old resident, who does not call on new people. He might for mushroom stew, after sundown.
  about: His family has had the same bank for four hundred years.
  likes: [MUSHROOM_STEW]
  months: [mid autumn, early winter]
  when: phase != day
stag:
  name: A stag
  clue: Has been shouting for a month and has lost his voice. Salt, from the far rocks or the pedlar.
  about: Monarch of the hill, and very tired.
  likes: [SALT]
  months: [mid autumn, late autumn]
scarecrow:
  name: A scarecrow
  clue: Out of work after harvest, and has never seen a bird close to. A carved one would not fly off.
  about: Is very fond of birds, which has been the sorrow of his career.
  likes: [CARVED_BIRD]
  months: [mid autumn, early winter]
  speaks: walk_on_scarecrow
astronomer:
  name: The astronomer
  clue: Up all night in the cold months, looking at something else. Herb tea, put out at night.
  about: Has found a star that is not in the catalogue, and it is hung on a wire.
  likes: [HERB_TEA]
  months: [late autumn, late winter]
  when: phase = night
  speaks: walk_on_astronomer
spider:
  name: A garden spider
  clue: A spinner, who would like to see how the competition does it. Flax.
  about: Rebuilds every morning, and eats the old premises.
  likes: [FIBER]
  months: [early autumn, late autumn]
collector:
  name: The collector
  clue: Collects axes, and has heard a rumour. Carve a likeness, and he will come to see the original.
  about: Keeps two hundred axes under glass, and has never cut anything but himself.
  likes: [CARVED_AXE]
  months: [late autumn, mid winter]
  speaks: walk_on_collector
