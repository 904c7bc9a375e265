import * as v from 'valibot';
import { defineState } from '../../kernel/mechanic';
import { byName, names, numbersByName } from '../../kernel/schema';
import { entry } from '../../kernel/values';
import type { WorldData } from '../context';
import { CAMP } from './data';
import { generateValley } from './generate';

/** Stored, not drawn again from the seed, so that a new release never moves a player's hills. */
const valley = v.object({
	seed: v.number(),
	/** The terrain of each node. */
	terrain: names,
	/** The node of each named place. It is replaced and never changed, since `placeIdAt` indexes it. */
	places: v.pipe(numbersByName, v.readonly())
});
export type Valley = v.InferOutput<typeof valley>;

export const state = defineState(
	{
		valley,
		node: v.number(),
		safeNode: v.number(),
		/** False between `unspawn` and `spawn`. */
		present: v.boolean(),
		/** For each node on the map, when it was first and last in sight. */
		seen: byName(v.tuple([v.number(), v.number()])),
		visited: v.array(v.number())
	},
	(data: WorldData, seed) => {
		const valley = generateValley(data, seed);
		const camp = entry(valley.places, CAMP);
		return { valley, node: camp, safeNode: camp, present: true, seen: {}, visited: [camp] };
	}
);
