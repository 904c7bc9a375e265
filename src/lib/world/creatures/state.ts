import * as v from 'valibot';
import { NEEDS } from '../../character/meters/state';
import { defineState } from '../../kernel/mechanic';
import { each } from '../../kernel/schema';

const creature = v.object({
	id: v.string(),
	kind: v.string(),
	node: v.number(),
	/** It has been struck, and is no longer minding its own business. */
	provoked: v.boolean(),
	/** It has given its warning. */
	hostile: v.boolean(),
	/** Blows landed since it was last struck. It soon tires of someone who does not fight back. */
	blows: v.number(),
	/** Each from 0 to 100. One that is left out is at 0. */
	needs: v.optional(each(NEEDS, v.optional(v.number()))),
	actsAt: v.number(),
	leavesAt: v.number()
});
export type Creature = v.InferOutput<typeof creature>;

export const state = defineState(
	{
		creatures: v.array(creature),
		/** The last day on which the tempter came unasked, and whether one has been killed. */
		tempter: v.object({ day: v.number(), killed: v.boolean() })
	},
	() => ({ creatures: [], tempter: { day: 0, killed: false } })
);
