tortoise:
  name: An escaped tortoise
  clue: Broke out of a rectory garden some years ago, and is still fleeing. Herbs, in broad day.
  about: Has an address painted on his back, and is getting away from it.
  likes: [HERB]
  months: [early summer, late summer]
  when: phase = day
swarm:
  name: A swarm of bees
  clue: Twenty thousand of them, looking for rooms. Jam, by daylight.
  about: Decide everything by dancing, and are seldom wrong.
  likes: [BERRY_JAM]
  months: [early summer, mid summer]
  when: phase = day
painter:
  name: The painter
  clue: 'Wants an apple to paint, and something picturesque behind it: four ornaments at the least.'
  about: Has painted the same apple in thirty counties.
  likes: [APPLE]
  months: [early summer, early autumn]
  when: ornaments_up >= 4
  speaks: walk_on_painter
grass_snake:
  name: A grass snake
  clue: Harmless, and sorry about the shape. Wants a stone that has been put out in the sun.
  about: Dies whenever she is looked at, and is getting very good.
  likes: [STONE]
  months: [early summer, late summer]
  when: phase = day
hawk_moth:
  name: A hawk moth
  clue: Pink and olive, and steers by the moon. A torch after sundown would be taken for it.
  about: Believes that he has been to the moon, and that you live there.
  likes: [TORCH, LANTERN]
  months: [mid summer, early autumn]
  when: phase != day
peacock:
  name: A peacock
  clue: Has walked from a great house in search of somebody worth looking at. Glass, from a forge, would show him one.
  about: Has met his equal once, in a piece of glass.
  likes: [GLASS, SPYGLASS]
  months: [mid summer, late summer]
rambler:
  name: The rambler
  clue: Will stop for a pair of walking boots, and tell you by what route he came.
  about: Has walked through the finest scenery in the country, and can give you the times.
  likes: [WALKING_BOOTS, OLD_BOOT]
  months: [mid summer, early autumn]
  speaks: walk_on_rambler
stag_beetle:
  name: A stag beetle
  clue: Spent six years inside a log, and flies at dusk, badly. Put out another.
  about: Armed to the teeth, and cannot bite.
  likes: [WOOD]
  months: [early summer, mid summer]
  when: phase != day
balloonist:
  name: The balloonist
  clue: Comes down wherever she sees sand, being always short of it. The shore has plenty.
  about: Goes wherever the wind does, and takes the credit.
  likes: [SAND]
  months: [late summer, early autumn]
  speaks: walk_on_balloonist
kingfisher:
  name: A kingfisher
  clue: Seen, as a rule, just after it has gone. A raw fish, at a camp with a well.
  about: Blue. That is all that anyone has had time to establish.
  likes: [FISH]
  months: [late summer, mid autumn]
  when: camp_has.WELL
wasp:
  name: A wasp
  clue: Out of work at the end of summer, and looking for a baked apple and an argument.
  about: Worked all summer without a day off, and would like to know what you are looking at.
  likes: [BAKED_APPLE, BERRY_JAM]
  months: [late summer, mid autumn]
