import * as v from 'valibot';
import { defineState } from '../../kernel/mechanic';
import { byName } from '../../kernel/schema';
import { savedBag } from '../../world/items/state';

export const MEETINGS = ['first', 'later', 'again'] as const;
export type Meeting = (typeof MEETINGS)[number];

export const state = defineState(
	{
		/** What has been put out, and the hour and weather in which it was. */
		leftOut: v.optional(v.object({ bag: savedBag, phase: v.string(), raining: v.boolean() })),
		/** Who is at the camp now. */
		caller: v.optional(v.object({ id: v.string(), meeting: v.picklist(MEETINGS), greeted: v.boolean() })),
		/** Those who have been met: the calendar's stamps of the first meeting and the last, and whether the later one has been. */
		visitors: v.optional(
			byName(v.object({ first: v.number(), last: v.number(), calls: v.number(), friend: v.boolean() }))
		)
	},
	() => ({})
);
