# docs/camp.md explains each key. A clue must name the first of `likes`, and all that `when` asks.
robin:
  name: A robin
  clue: Small, red in front, and owns the place. Any berry will do, on any day.
  about: Holds the freehold of the clearing, and allows you to stay on.
  likes: [BERRY]
squirrel:
  name: A squirrel
  clue: Hangs mushrooms up to dry, and forgets where. Wants a tree of yours at least a week old to do it in.
  about: Has plans for your tree, and has mislaid them.
  likes: [MUSHROOM]
  when: tree_days >= 7
spoon_woman:
  name: Mrs Abney
  clue: A lady on the road who cannot pass a carved spoon without telling you what is wrong with it.
  about: Owns three hundred and six spoons, and eats with her fingers so as not to spoil them.
  likes: [CARVED_SPOON]
  speaks: walk_on_spoon_woman
cat:
  name: A cat with two homes
  clue: Has never been fed in its life, it says. Grilled trout, or raw at a pinch.
  about: Answers to Duchess at the mill and to Gerald at the toll house.
  likes: [GRILLED_FISH, FISH]
postman:
  name: The wrong postman
  clue: Carries the post for quite another valley, and would give anything for a herb tea.
  about: Has been about to find Upper Fenning since the spring before last.
  likes: [HERB_TEA]
  speaks: walk_on_postman
magpie:
  name: A magpie
  clue: A dealer. Calls only where three or more ornaments are on show, and only for a gem from the far rocks.
  about: Buys nothing, sells nothing, and has the largest stock in the valley.
  likes: [GEM, GLASS, GARNET_RING]
  when: ornaments_up >= 3
goat:
  name: A goat
  clue: Comes to look at any ornament that you have put up, and stays to eat the flax.
  about: Has eaten a washing line, a summons and most of a hymn book, and agreed with none of them.
  likes: [FIBER, PLAITED_BAND]
  when: ornaments_up >= 1
ghost:
  name: Somebody else's ghost
  clue: Haunts another house altogether, and gets out when she can. A lantern, put out at night.
  about: Walks the long gallery at Harbury, except on her evening off.
  likes: [LANTERN, TORCH]
  when: phase = night
  speaks: walk_on_ghost
snail:
  name: A snail
  clue: Set out some while ago. Herbs, put out while the rain is falling.
  about: Is on the way to the far side of the clearing, and asks you not to wait.
  likes: [HERB]
  # All but the winter, when the rain falls as snow.
  months: [early spring, late autumn]
  when: raining
donkey:
  name: A retired donkey
  clue: Has done with work, and wants an apple and a shelter to stand just outside of.
  about: Turned a mill for nineteen years, and still thinks of everywhere as on the left.
  likes: [APPLE, BAKED_APPLE]
  when: camp_has.SHELTER
