# A recipe's id is the item that it makes, which is in items.yaml.
CONKER:
  name: Conker
  skill: CRAFTING
  needs: { WOOD: 1, FIBER: 1 }
