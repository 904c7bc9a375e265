# A recipe's id is the item that it makes.
COSTUME_LAMP:
  name: Lamp's shade
  skill: CRAFTING
  needs: { LAMP_PAPER: 1, WOOD: 2 }
