# He comes to the bird table for what he `likes`. His meetings are in inspector.ink.
lamp_inspector:
  name: The inspector of lamps
  clue: Goes round after sundown, counting other people's lights. He can be got at with a humbug.
  about: Has never found a lamp that was not a little too bright or a little too dim.
  likes: [HUMBUG]
  when: phase != day
  speaks: inspector
  puppet: { height: tall, face: moustache, clothes: coat, cloth: blue, hat: tall, holds: book }
