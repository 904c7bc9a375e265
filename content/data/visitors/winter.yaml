fox:
  name: A fox
  clue: Thin in winter, and too proud to be fed. Leave some meat where it could be stolen.
  about: Accepts nothing, and has robbed you several times.
  likes: [MEAT, ROAST_MEAT]
  months: [early winter, late winter]
barn_owl:
  name: A barn owl
  clue: White, silent and not as wise as people think. A carved bird, after sundown.
  about: Has a great reputation, and is mostly feathers.
  likes: [CARVED_BIRD]
  months: [early winter, early spring]
  when: phase != day
bass:
  name: The bass
  clue: Has mislaid the rest of his choir in the snow, and needs a note. A whistle would give him one.
  about: Knows the bottom line of two hundred songs, and none of the tunes.
  likes: [CARVED_WHISTLE]
  months: [early winter, mid winter]
  speaks: walk_on_bass
waxwing:
  name: A waxwing
  clue: Comes from the far north in the dead of winter, for one berry, to anyone who has planted a tree.
  about: Has come a thousand miles for the warm weather.
  likes: [BERRY]
  months: [mid winter, late winter]
  when: tree_planted
stoat:
  name: A stoat in ermine
  clue: Dressed as a judge for the winter, and cannot resist a feather. The understudy trades them.
  about: Perfectly white but for the tip of the tail, which gives the whole thing away.
  likes: [FEATHER]
  months: [mid winter, late winter]
stick_gatherer:
  name: The stick gatherer
  clue: Takes only what has fallen, in winter, and wants no favours. A log might be said to have fallen.
  about: Has a right to whatever is lying about, by a charter that she will recite.
  likes: [WOOD]
  months: [early winter, late winter]
  speaks: walk_on_stick_gatherer
cold_snap:
  name: A cold snap
  clue: A very small piece of winter, left behind by the rest. Rime, from the cold things of the far valley.
  about: Will be a hard frost one day, if it keeps at it.
  likes: [RIME]
  months: [late winter, early spring]
hare:
  name: A hare
  clue: Has designs on any tree over a fortnight old, as winter ends. Herbs might take her mind off it.
  about: Boxes, and has never been beaten.
  likes: [HERB, APPLE]
  months: [late winter, early spring]
  when: tree_days >= 14
