import * as v from 'valibot';
import { defineState } from '../../kernel/mechanic';
import { byName, numbersByName } from '../../kernel/schema';
import { savedBag } from '../items/state';
import { savedNeighbour } from '../neighbours/state';

const shelf = v.object({
	/** The node of each. */
	places: numbersByName,
	neighbours: byName(savedNeighbour),
	/** Things that lay on the ground or in a chest, by node. */
	goods: byName(v.object({ ground: savedBag, chest: savedBag })),
	/** The slot that each piece of gear was worn in, by its id. */
	worn: byName(v.string())
});
export type Shelf = v.InferOutput<typeof shelf>;

export const state = defineState(
	{
		/** What has left the data, as with a removed pack, kept as it was in case it comes back. */
		shelf: v.optional(shelf),
		/** The things that have been laid at each place, so that an update adds only what is new. */
		furnished: v.optional(byName(numbersByName))
	},
	() => ({})
);
