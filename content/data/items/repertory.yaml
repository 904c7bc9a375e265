# The scripts, costumes and keepsakes of the life after the ending. content/repertory gives them out.
SCRIPT_PELLOW:
  name: script of Lord Pellow
  plural: scripts of Lord Pellow
  kind: prop
  weight: 0.1
  value: 0
  story: true
  teaches: COSTUME_INSPECTOR
  looks:
    - A mystery in three scenes and five cheeses. The last page is missing.
SCRIPT_FERRY:
  name: script of Two Hundred Yards
  plural: scripts of Two Hundred Yards
  kind: prop
  weight: 0.1
  value: 0
  story: true
  teaches: COSTUME_SERPENT
  looks:
    - Written on the backs of tide tables, for a lake.
SCRIPT_QUEEN:
  name: script of Queen Ingrith
  plural: scripts of Queen Ingrith
  kind: prop
  weight: 0.1
  value: 0
  story: true
  looks:
    - The damp has had the rhymes. Beside every speech, Constance has written "Louder".
SCRIPT_OWN:
  name: script of your own play
  plural: scripts of your own play
  kind: prop
  weight: 0.1
  value: 0
  story: true
  teaches: COSTUME_HORSE
  looks:
    - It looks so much shorter than it felt.
TIN_CROWN:
  name: tin crown
  plural: tin crowns
  kind: prop
  weight: 0.2
  value: 0
  story: true
  teaches: COSTUME_QUEEN
  looks:
    - It holds a pint and a half, and smells of raspberry.
COSTUME_SPARE:
  name: costume from the hamper
  plural: costumes from the hamper
  kind: costume
  weight: 0.3
  value: 0
  story: true
  looks:
    - It has been a duchess, a dentist and a herald. It depends which way up you put it on.
COSTUME_ODDMENTS:
  name: bundle of oddments
  plural: bundles of oddments
  kind: costume
  weight: 0.3
  value: 0
  story: true
  looks:
    - A tailcoat, a sheet and a moustache, which between them have done every butler, ghost and villain.
COSTUME_INSPECTOR:
  name: Inspector's cape
  plural: Inspector's capes
  kind: costume
  weight: 0.5
  value: 0
  story: true
  gear: { slots: [CHEST] }
  looks:
    - A loud check, for going unnoticed in.
COSTUME_CAPTAIN:
  name: Captain's oilskins
  plural: Captain's oilskins
  kind: costume
  weight: 0.5
  value: 0
  story: true
  gear: { slots: [CHEST] }
  looks:
    - Wren's second best. They can stand up by themselves, and prefer to.
COSTUME_SERPENT:
  name: Serpent costume
  plural: Serpent costumes
  kind: costume
  weight: 0.6
  value: 0
  story: true
  gear: { slots: [CHEST] }
  looks:
    - The first six feet of it. The rest is understood to be under water.
COSTUME_QUEEN:
  name: Queen's robes
  plural: Queen's robes
  kind: costume
  weight: 0.6
  value: 0
  story: true
  gear: { slots: [CHEST] }
  looks:
    - Berry red, and padded down the side that she falls on.
COSTUME_HORSE:
  name: back half of a horse
  plural: back halves of horses
  kind: costume
  weight: 0.6
  value: 0
  story: true
  gear: { slots: [CHEST] }
  looks:
    - It has braces, a tail and a surprising amount of expression.
MITTEN_PATTERN:
  name: tracing of a long hand
  plural: tracings of a long hand
  kind: prop
  weight: 0
  value: 0
  story: true
  takenBy: thread_lodger.footprints
  teaches: GUEST_MITTENS
  looks:
    - He had only to lay it on the paper. The frost did the outline.
GUEST_MITTENS:
  name: pair of mittens for Winter
  plural: pairs of mittens for Winter
  kind: prop
  weight: 0.2
  value: 0
  story: true
  takenBy: thread_lodger.mittens
  looks:
    - Joined by a string, so that he will not lose one over the north of anywhere.
SNOWDROP:
  name: snowdrop
  plural: snowdrops
  kind: prop
  weight: 0
  value: 0
  story: true
  looks:
    - From the Guest's left footprint. It shows no sign of going over.
RIBBON_END:
  name: end of old ribbon
  plural: ends of old ribbon
  kind: prop
  weight: 0
  value: 0
  story: true
  takenBy: thread_gap.gap
  teaches: BOOK_RIBBON
  looks:
    - An inch of the Prompter's, caught in the binding. You can see how the plait goes.
BOOK_RIBBON:
  name: ribbon for the book
  plural: ribbons for the book
  kind: prop
  weight: 0
  value: 0
  story: true
  looks:
    - Long enough to go twice round the future.
