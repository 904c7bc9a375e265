import * as v from 'valibot';
import { defineState } from '../../kernel/mechanic';
import { savedBag } from '../items/state';

export const BUILDINGS = [
	'CAMPFIRE',
	'STORAGE_CHEST',
	'SHELTER',
	'WORKBENCH',
	'FORGE',
	'ALCHEMY_TABLE',
	'FARM_PLOT',
	'WELL',
	'WOODEN_WALL',
	'ROAD',
	'BRIDGE'
] as const;
export type BuildingType = (typeof BUILDINGS)[number];

const building = v.object({
	id: v.string(),
	type: v.picklist(BUILDINGS),
	node: v.number(),
	stepsLeft: v.number(),
	/** A campfire's seconds of burning. */
	fuel: v.optional(v.number()),
	/** A chest's contents. */
	bag: v.optional(savedBag)
});
export type Building = v.InferOutput<typeof building>;

export const state = defineState({ buildings: v.array(building) }, () => ({ buildings: [] }));
