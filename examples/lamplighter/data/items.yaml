HUMBUG:
  name: humbug
  plural: humbugs
  kind: food
  weight: 0.05
  value: 2
  use: { hunger: 5, stress: -8 }
  picture: humbug.svg
  looks:
    - It lasts eleven lamps, if you don't crunch.
LAMP_PAPER:
  name: sheet of lamp paper
  plural: sheets of lamp paper
  kind: page
  weight: 0.05
  value: 2
  looks:
    - Oiled until the light comes through, and smelling of chips.

# A costume is an item that can be worn. `dress` says how it is drawn.
COSTUME_MOTH:
  name: Moth's wings
  plural: pairs of moth's wings
  kind: costume
  weight: 0.5
  value: 0
  story: true
  gear: { slots: [CHEST] }
  dress: { clothes: cloak, cloth: grey, trim: white, hat: feathered }
  looks:
    - Cut from a blanket. The holes were put in by the real thing.
COSTUME_LAMP:
  name: Lamp's shade
  plural: lamp's shades
  kind: costume
  weight: 0.5
  value: 0
  story: true
  gear: { slots: [CHEST] }
  dress: { clothes: gown, cloth: yellow, trim: black, hat: tall, holds: lantern }
  looks:
    - It can be stood in, but not sat in.
