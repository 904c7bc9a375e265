# Everyone who speaks in this pack. Only `name` is needed.
nesta:
  name: Nesta
  colour: '#f5d76e'
  voice: { wave: triangle, pitch: 247, pace: 0.13, range: 5 }
  puppet:
    height: short
    nose: button
    hair: bun
    face: spectacles
    clothes: coat
    cloth: blue
    trim: red
    hat: cap
    holds: lantern
  home: last_lamp
  chatterSeconds: [30, 60]
  acts: true
  likes: [COAL, HERB_TEA, CARVED_BIRD]
  stock: { HUMBUG: 4, LAMP_PAPER: 3 }
  offers:
    - { gives: { HUMBUG: 2 }, wants: { WOOD: 3 } }
  looks:
    - A small woman in a Corporation coat, with one shoulder lower from the ladder.
    - She has no eyebrows to speak of. It is a hazard of the trade.

# A name alone. He is given a puppet, and walks on when he has a line.
gudgeon:
  name: Mr Gudgeon

inspector:
  name: Mr Wick
