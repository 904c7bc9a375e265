import * as v from 'valibot';
import { defineState } from '../../kernel/mechanic';
import { byName, each, names, numbersByName } from '../../kernel/schema';
import { msg } from '../../kernel/wording';
import { emptyBag } from './bag';

export const SLOTS = [
	'HELMET',
	'CHEST',
	'PANTS',
	'BOOTS',
	'GLOVES',
	'AMULET',
	'RING_LEFT',
	'RING_RIGHT',
	'BRACELET_LEFT',
	'BRACELET_RIGHT',
	'MAIN_HAND',
	'OFF_HAND'
] as const;
export type Slot = (typeof SLOTS)[number];

export const RARITIES = [msg('common'), msg('uncommon'), msg('rare'), msg('epic'), msg('legendary')] as const;
export type Rarity = (typeof RARITIES)[number];

/** Counts by item id. */
export type Goods = Record<string, number>;

const gear = v.object({ id: v.string(), item: v.string(), rarity: v.picklist(RARITIES) });

/** One piece of equipment. */
export type Gear = v.InferOutput<typeof gear>;

export const savedBag = v.object({ stacks: numbersByName, gear: v.array(gear) });

/** Anything that holds things: the pack, the ground, a chest, a neighbour's pockets. */
export type Bag = v.InferOutput<typeof savedBag>;

export const state = defineState(
	{
		pack: savedBag,
		/** Ids of gear in the pack. */
		worn: each(SLOTS, v.optional(v.string())),
		/** By node. */
		ground: byName(savedBag),
		/** Things whose item is missing from the data, kept in case it comes back. */
		aside: savedBag,
		/** Story items that have ever been in the pack. */
		handled: names,
		/** Story items that the story has used up or taken. */
		spent: names,
		axe: v.object({ leftAt: v.nullable(v.number()), wet: v.boolean() })
	},
	() => ({
		pack: emptyBag(),
		worn: {},
		ground: {},
		aside: emptyBag(),
		handled: [],
		spent: [],
		axe: { leftAt: null, wet: false }
	})
);
