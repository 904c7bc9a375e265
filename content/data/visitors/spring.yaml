toad:
  name: A toad
  clue: Walks to the same pond every spring, after sundown, and likes a mushroom to sit by.
  about: Has a right of way through your tent, and can prove it.
  likes: [MUSHROOM]
  months: [early spring, mid spring]
  when: phase != day
lamb:
  name: A lamb
  clue: Has lost its mother, and is not particular. A fur hat would do.
  about: Was briefly the child of your hat.
  likes: [FUR_HAT, HIDE]
  months: [early spring, late spring]
sweep:
  name: The sweep
  clue: Follows the smell of coal in the spring, hoping for a chimney. Try the smithy for a lump.
  about: Cannot believe in a fire with nothing over it.
  likes: [COAL]
  months: [early spring, mid spring]
  speaks: walk_on_sweep
martin:
  name: A house martin
  clue: A builder, just back from abroad, and short of clay.
  about: Builds in mud, a beakful at a time, and is always let down by suppliers.
  likes: [CLAY]
  months: [mid spring, mid summer]
duck:
  name: A duck and family
  clue: Counts her children often and badly. Would take a carved boat for one of them.
  about: Has seven ducklings, or eight with the boat.
  likes: [CARVED_BOAT]
  months: [mid spring, early summer]
surveyor:
  name: The surveyor
  clue: Is mapping the county, and cannot begin until she finds a stone that will stay where it is put.
  about: Makes the clearing forty feet across on the way out and forty-three on the way back.
  likes: [STONE]
  months: [mid spring, late spring]
  speaks: walk_on_surveyor
nightingale:
  name: A nightingale
  clue: Plain, brown and famous. Cannot let a whistle go unanswered, once the sun is down.
  about: The greatest singer in the county, and looks like somebody's clerk.
  likes: [CARVED_WHISTLE]
  months: [late spring, early summer]
  when: phase != day
mole:
  name: A mole
  clue: Has heard that the soil is better on the high moor. Bring a cut of peat, and save him the journey.
  about: Has travelled widely, and seen none of it.
  likes: [PEAT]
  months: [early spring, late spring]
bride:
  name: A bride, running
  clue: Has come a long way in the wrong shoes, in the wedding season. A bandage.
  about: Left a church at ten past eleven, and has not yet decided why.
  likes: [BANDAGE, SALVE]
  months: [late spring, mid summer]
  speaks: walk_on_bride
woodpecker:
  name: A woodpecker
  clue: In the same trade as you. Will try any log, if you have a tree a month old to show that you are serious.
  about: Does with his face what you need an axe for.
  likes: [WOOD]
  months: [early spring, early summer]
  when: tree_days >= 30
heron:
  name: A heron
  clue: Tall, grey and in no hurry. A raw fish, at the cold end of the year.
  about: Has never been given anything before, and prefers to catch it.
  likes: [FISH]
  months: [late winter, mid spring]
