# The jobs of the main story, each on offer while its `when` holds. They have the shape of a production's (docs/productions.md).
# The hint line puts one that is `needed` ahead of the next scene, and the rest in spare time. No scene is barred for want of one.
# `hamper` is what the hamper at the stage holds while a beast is wanted.
woodpile:
  title: The inn's woodpile
  asks: The inn in the play has a fire, and nothing to put on it. Stack it some logs.
  at: camp
  when: memory.knows_theatre, scenes.winter_guest <= 1
  ways:
    stacked:
      label: Split and stack them
      takes: { WOOD: 5 }
      fine: true
      shows: forest
sign:
  title: The inn sign
  asks: The inn needs a sign. A board and some berry juice would do it.
  at: camp
  when: scenes.winter_guest >= 1, scenes.winter_guest <= 2, seen.tale_early.one_over
  ways:
    painted:
      label: Paint it
      takes: { WOOD: 2, BERRY: 3 }
      fine: true
      shows: inn
door:
  title: The inn's door
  asks: Somebody is going to knock, and the inn has no door. Make one out of logs.
  at: camp
  when: scenes.winter_guest = 2, seen.tale_early.last_nail
  needed: true
  ways:
    ledged:
      label: Make it of planks
      takes: { WOOD: 4 }
      fine: true
      shows: door
first_supper:
  title: Supper for the company
  asks: Tam has not had a hot meal in some time. Make jam at the fire, and call it a company supper.
  at: camp
  when: scenes.winter_guest >= 2, scenes.winter_guest <= 3, met.tam
  ways:
    jam:
      label: Serve it
      takes: { BERRY_JAM: 1 }
      fine: true
boards:
  title: New boards
  asks: The stage has rotten boards, and only the Beaver can cut new ones to fit.
  at: stage
  when: scenes.winter_guest = 3, seen.tale_middle.magistrate
  needed: true
  hamper: { IDOL_BEAVER: 1 }
  ways:
    beaver: { label: Gnaw them to fit, form: beaver, fine: true }
bench:
  title: A settle for the inn
  asks: The inn's guests have nowhere to sit. Make them a settle.
  at: camp
  when: scenes.winter_guest >= 3, scenes.winter_guest <= 4, seen.tale_middle.coach
  ways:
    pegged:
      label: Peg one together
      takes: { WOOD: 5 }
      fine: true
      shows: chair
beam:
  title: The roof beam
  asks: The inn's great beam is lying in the nettles, and only the Moose can lift it.
  at: stage
  when: scenes.winter_guest = 4, seen.tale_middle.cold_hand
  needed: true
  hamper: { IDOL_MOOSE: 1 }
  ways:
    moose: { label: Carry it in on the antlers, form: moose, fine: true }
second_supper:
  title: Something hot
  asks: The company is working late. Brew herb tea at the fire for whoever comes.
  at: camp
  when: scenes.winter_guest >= 4, scenes.winter_guest <= 5, met.odo
  ways:
    tea:
      label: Pour it
      takes: { HERB_TEA: 1 }
      fine: true
lantern:
  title: The lantern on the island
  asks: The play's lantern was left on the island, up a tree. Only the Goose can fetch it.
  at: island
  when: scenes.winter_guest = 4, seen.tale_middle.one_sheep_over
  needed: true
  hamper: { IDOL_GOOSE: 1 }
  ways:
    goose: { label: Fetch it down, form: goose, fine: true, shows: lanterns }
shutters:
  title: Shutters
  asks: It is to be a bad night at the inn. Make shutters for its window.
  at: camp
  when: scenes.winter_guest >= 5, scenes.winter_guest <= 6
  ways:
    hinged:
      label: Hinge them with flax
      takes: { WOOD: 3, FIBER: 3 }
      fine: true
      shows: window
third_supper:
  title: Something put by
  asks: It will be a cold last act. Make jam, so that the company has something put by.
  at: camp
  when: scenes.winter_guest >= 6, scenes.winter_guest <= 7, memory.saw_the_book
  ways:
    jam:
      label: Put it by
      takes: { BERRY_JAM: 2 }
      fine: true
      shows: jug
rope:
  title: A new curtain rope
  asks: The curtain still hangs by a knot. Lay up a new rope from flax.
  at: camp
  when: memory.knows_rope, not memory.choice
  ways:
    laid:
      label: Lay it up
      takes: { FIBER: 6 }
      fine: true
      shows: cut_rope
