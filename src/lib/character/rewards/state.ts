import * as v from 'valibot';
import { defineState } from '../../kernel/mechanic';
import { byName, numbersByName } from '../../kernel/schema';

export const REWARD_KINDS = [
	'work',
	'craft',
	'build',
	'lift',
	'hunt',
	'trade',
	'hex',
	'place',
	'secret',
	'feat',
	'promise',
	'conversation',
	'listening',
	'tale',
	'performance',
	'audience'
] as const;
export type RewardKind = (typeof REWARD_KINDS)[number];

export const state = defineState(
	{
		rewards: v.object({
			/** Seconds that the player has given: awake, listening or away, and never paused. */
			clock: v.number(),
			/** Experience that has sunk in lately, and leaves that much less room for more. */
			taken: v.number(),
			/** Experience that is earned and has yet to sink in. */
			owed: v.number(),
			/** How many times each thing has been done lately, by `kind.thing`, as it stood when last done. */
			repeats: byName(v.object({ count: v.number(), at: v.number() })),
			/** When each kind last paid. */
			paidAt: numbersByName
		})
	},
	() => ({ rewards: { clock: 0, taken: 0, owed: 0, repeats: {}, paidAt: {} } })
);
