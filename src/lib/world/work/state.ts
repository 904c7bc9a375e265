import * as v from 'valibot';
import { defineState } from '../../kernel/mechanic';
import { mark, names, numbersByName } from '../../kernel/schema';

export const WORK_ACTIONS = ['chop', 'gnaw', 'pick', 'fish', 'trap', 'dig', 'mine'] as const;
export type WorkAction = (typeof WORK_ACTIONS)[number];

export const JOB_ACTIONS = [
	...WORK_ACTIONS,
	'travel',
	'flee',
	'ferry',
	'build',
	'craft',
	'search',
	'train',
	'attack'
] as const;
export type JobAction = (typeof JOB_ACTIONS)[number];

const job = v.object({
	action: v.picklist(JOB_ACTIONS),
	/** The timer that lands it. */
	timer: v.string(),
	/** An item, recipe, building, creature or neighbour; for a journey, its last node. */
	target: v.string(),
	seconds: v.number(),
	/** The nodes still to be entered. */
	route: v.optional(v.array(v.number())),
	/** This is the second try at the step. */
	stumbled: v.optional(v.boolean()),
	/** When it lands, the next blow or step begins. */
	carryOn: mark
});
export type Job = v.InferOutput<typeof job>;

export const state = defineState(
	{
		job: v.nullable(job),
		/** When each harvested resource will be whole again, by `node.ITEM`. */
		regrown: numbersByName,
		/** Hidden recipes that are known. */
		learned: names
	},
	() => ({ job: null, regrown: {}, learned: [] })
);
