# A recipe's id is what it makes. `station` is a building that must stand here (a campfire must be lit).
# `rank` is the rank of the skill that it asks for. A `hidden` recipe must be learned first:
# from an item that `teaches` it, or from a perk or class in `taughtBy`.
CARVED_SPOON: { name: Spoon, skill: CRAFTING, needs: { WOOD: 1 } }
CARVED_BIRD: { name: Bird, skill: CRAFTING, needs: { WOOD: 2 } }
CARVED_WHISTLE: { name: Whistle, skill: CRAFTING, rank: 3, needs: { WOOD: 2 } }
CARVED_BOAT: { name: Boat, skill: CRAFTING, rank: 8, needs: { WOOD: 2, FIBER: 1 } }
CARVED_AXE: { name: Likeness of Maud, skill: CRAFTING, rank: 12, needs: { WOOD: 3, BERRY: 1 } }
CARVED_MASK: { name: Mask, skill: CRAFTING, rank: 20, station: WORKBENCH, needs: { WOOD: 3, CLAY: 1 } }
MANNEQUIN: { name: Mannequin, skill: CRAFTING, needs: { WOOD: 4, FIBER: 2 } }
IDOL_BEAVER: { name: Beaver idol, skill: CRAFTING, needs: { MONSTER_MEAT: 1, WOOD: 3 } }
IDOL_MOOSE: { name: Moose idol, skill: CRAFTING, needs: { MONSTER_MEAT: 1, WOOD: 1, STONE: 2 } }
IDOL_GOOSE: { name: Goose idol, skill: CRAFTING, needs: { MONSTER_MEAT: 1, WOOD: 1, FIBER: 3 } }

COSTUME_BEAVER:
  { name: Beaver costume, skill: CRAFTING, hidden: true, needs: { TORN_BEAVER: 1, FIBER: 4, WOOD: 2 } }
COSTUME_MOOSE:
  { name: Moose costume, skill: CRAFTING, hidden: true, needs: { TORN_MOOSE: 1, FIBER: 4, HIDE: 2 } }
COSTUME_GOOSE:
  { name: Goose costume, skill: CRAFTING, hidden: true, needs: { TORN_GOOSE: 1, FIBER: 6, CLAY: 1 } }
COSTUME_INSPECTOR: { name: Inspector's cape, skill: CRAFTING, hidden: true, needs: { FIBER: 4, BERRY: 2 } }
COSTUME_SERPENT: { name: Serpent costume, skill: CRAFTING, hidden: true, needs: { FIBER: 4, HERB: 2 } }
COSTUME_QUEEN:
  { name: Queen's robes, skill: CRAFTING, hidden: true, needs: { TIN_CROWN: 1, FIBER: 4, BERRY: 3 } }
COSTUME_HORSE: { name: Back half of a horse, skill: CRAFTING, hidden: true, needs: { FIBER: 4, WOOD: 2 } }
GUEST_MITTENS: { name: Mittens for Winter, skill: CRAFTING, hidden: true, needs: { FIBER: 4 } }
BOOK_RIBBON: { name: Ribbon for the book, skill: CRAFTING, hidden: true, needs: { FIBER: 2, BERRY: 1 } }
FUR_HAT: { name: Fur hat, skill: CRAFTING, needs: { HIDE: 1, FIBER: 2 } }
WORK_GLOVES: { name: Work gloves, skill: CRAFTING, needs: { HIDE: 1, FIBER: 3 } }
WALKING_BOOTS: { name: Walking boots, skill: CRAFTING, needs: { HIDE: 2, FIBER: 3 } }
BREECHES: { name: Hide breeches, skill: CRAFTING, station: WORKBENCH, needs: { HIDE: 2, FIBER: 2 } }
JERKIN: { name: Hide jerkin, skill: CRAFTING, rank: 5, station: WORKBENCH, needs: { HIDE: 3, FIBER: 3 } }
PLAITED_BAND: { name: Plaited band, skill: CRAFTING, needs: { FIBER: 5 } }
WATERSKIN: { name: Skins of water, skill: CRAFTING, station: WELL, makes: 2, needs: { HIDE: 1 } }

BERRY_JAM: { name: Jam, skill: COOKING, station: CAMPFIRE, needs: { BERRY: 3 } }
ROAST_MEAT: { name: Roast, skill: COOKING, station: CAMPFIRE, needs: { MEAT: 1 } }
GRILLED_FISH: { name: Grilled trout, skill: COOKING, station: CAMPFIRE, needs: { FISH: 1 } }
BAKED_APPLE: { name: Baked apple, skill: COOKING, station: CAMPFIRE, needs: { APPLE: 1, BERRY: 1 } }
MUSHROOM_STEW: { name: Mushroom stew, skill: COOKING, station: CAMPFIRE, needs: { MUSHROOM: 2, HERB: 1 } }
HERB_TEA: { name: Herb tea, skill: COOKING, station: CAMPFIRE, needs: { HERB: 2 } }
SALT_MEAT:
  { name: Salt meat, skill: COOKING, rank: 5, station: CAMPFIRE, needs: { MONSTER_MEAT: 1, SALT: 1 } }
KEEPERS_SUPPER:
  {
    name: Keeper's supper,
    skill: COOKING,
    hidden: true,
    taughtBy: [COOKING_SECOND_HELPING, CHEF],
    station: CAMPFIRE,
    needs: { MEAT: 1, MUSHROOM: 2, APPLE: 1 }
  }

BANDAGE: { name: Bandage, skill: HERBALISM, needs: { FIBER: 2, HERB: 1 } }
SALVE: { name: Salve, skill: HERBALISM, station: ALCHEMY_TABLE, needs: { HERB: 2, CLAY: 1 } }
HEARTENING:
  {
    name: Heartening cordial,
    skill: HERBALISM,
    station: ALCHEMY_TABLE,
    needs: { HERB: 3, BERRY: 3, SALT: 1 }
  }
TONIC:
  {
    name: Second-act tonic,
    skill: HERBALISM,
    hidden: true,
    taughtBy: [HERBALISM_POULTICE, MEDIC],
    station: ALCHEMY_TABLE,
    needs: { MUSHROOM: 2, PEAT: 1 }
  }

MALLET: { name: Mallet, skill: BUILDING, needs: { WOOD: 3 } }
FISHING_ROD: { name: Fishing rod, skill: BUILDING, needs: { WOOD: 1, FIBER: 3 } }
PICKAXE: { name: Pick, skill: BUILDING, station: WORKBENCH, needs: { WOOD: 2, STONE: 3, FIBER: 1 } }
SPEAR: { name: Boar spear, skill: BUILDING, station: WORKBENCH, needs: { WOOD: 3, STONE: 1, FIBER: 2 } }
SHIELD: { name: Plank shield, skill: BUILDING, station: WORKBENCH, needs: { WOOD: 4, HIDE: 1 } }
BOW: { name: Bow, skill: BUILDING, station: WORKBENCH, needs: { WOOD: 2, FIBER: 4 } }
THORN_BOW:
  { name: Thorn bow, skill: BUILDING, rank: 15, station: WORKBENCH, needs: { WOOD: 2, THORN: 3, FEATHER: 2 } }

IRON: { name: Iron bar, skill: CRAFTING, station: FORGE, needs: { ORE: 2, COAL: 1 } }
GLASS: { name: Glass, skill: CRAFTING, station: FORGE, needs: { SAND: 2, COAL: 1 } }
LANTERN: { name: Lantern, skill: CRAFTING, station: FORGE, needs: { IRON: 1, GLASS: 1 } }
IRON_AXE: { name: Plain axe, skill: CRAFTING, station: FORGE, needs: { IRON: 2, WOOD: 1 } }
GARNET_RING: { name: Garnet ring, skill: CRAFTING, rank: 8, station: FORGE, needs: { IRON: 1, GEM: 1 } }
SPYGLASS: { name: Opera glasses, skill: CRAFTING, rank: 12, station: FORGE, needs: { IRON: 1, GLASS: 2 } }
RIME_CHARM:
  {
    name: Rime charm,
    skill: CRAFTING,
    hidden: true,
    taughtBy: [CRAFTING_MAKERS_MARK, JEWELER],
    station: FORGE,
    needs: { IRON: 1, RIME: 2 }
  }

TORCH: { name: Torch, skill: CRAFTING, station: CAMPFIRE, needs: { WOOD: 1, PEAT: 1 } }
SNARE_STICK: { name: Snaring pole, skill: CRAFTING, needs: { WOOD: 2, FIBER: 4 } }
ANTIDOTE: { name: Bitter draught, skill: HERBALISM, station: CAMPFIRE, needs: { HERB: 2, COAL: 1 } }
EYEBRIGHT: { name: Eyebright, skill: HERBALISM, station: CAMPFIRE, needs: { HERB: 2, MUSHROOM: 1 } }
BARK_TEA: { name: Bark tea, skill: HERBALISM, station: ALCHEMY_TABLE, needs: { WOOD: 1, HERB: 2 } }
CLAY_BALM: { name: Clay balm, skill: HERBALISM, station: ALCHEMY_TABLE, needs: { CLAY: 1, SALT: 1 } }
FIRE_DRAUGHT:
  { name: Fire-eater's draught, skill: HERBALISM, station: CAMPFIRE, needs: { PEAT: 1, BERRY: 2 } }
