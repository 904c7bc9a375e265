# Things to carry. A story hands one over with ~ give("CONKER", 1).
CONKER:
  name: conker
  plural: conkers
  kind: material
  weight: 0.05
  value: 1
  # picture: conker.png
  looks:
    - Baked, pickled and undefeated.
