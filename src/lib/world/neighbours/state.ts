import * as v from 'valibot';
import { defineState } from '../../kernel/mechanic';
import { byName, numbersByName } from '../../kernel/schema';
import { savedBag } from '../items/state';

export const savedNeighbour = v.object({
	node: v.number(),
	met: v.boolean(),
	trust: v.number(),
	/** Trust that today's trading has earned, which has a limit. */
	earned: v.number(),
	bag: savedBag,
	/** Until these times the neighbour keeps the woodcutter company, and makes no new offer. */
	lingersUntil: v.number(),
	offersAfter: v.number(),
	/** Where a scream has called the neighbour. */
	errand: v.optional(v.object({ node: v.number(), until: v.number() }))
});
export type Neighbour = v.InferOutput<typeof savedNeighbour>;

const trade = v.object({
	id: v.string(),
	who: v.string(),
	/** The neighbour proposed it. */
	incoming: v.boolean(),
	/** Both sides as the woodcutter sees them. */
	give: numbersByName,
	get: numbersByName,
	status: v.picklist(['pending', 'accepted', 'rejected', 'lapsed'])
});
export type Trade = v.InferOutput<typeof trade>;

export const state = defineState(
	{
		neighbours: byName(savedNeighbour),
		/** The latest few, oldest first. */
		trades: v.array(trade)
	},
	() => ({ neighbours: {}, trades: [] })
);
