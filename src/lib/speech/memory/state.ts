import * as v from 'valibot';
import { defineState } from '../../kernel/mechanic';
import { byName, factValue, numbersByName } from '../../kernel/schema';
import { savedLasting } from '../../story/lasting';

export const REGARDS = ['wary', 'used', 'fond'] as const;

const tally = v.object({
	count: v.number(),
	/** When it last happened, on the survival clock, and the counts for that day and the day before. */
	at: v.number(),
	onDay: v.number(),
	dayBefore: v.number(),
	/** Days running, up to that day. */
	streak: v.number(),
	/** Its last few places in the order of all events. */
	recent: v.array(v.number())
});
export type Tally = v.InferOutput<typeof tally>;

const openPromise = v.object({ keptBy: v.string(), brokenBy: v.string() });
export type OpenPromise = v.InferOutput<typeof openPromise>;

export const state = defineState(
	{
		/** How often each storylet has been seen, when it last began, and the calendar's stamp of the day when it was last seen. */
		seen: byName(v.object({ count: v.number(), at: v.number(), stamp: v.optional(v.number()) })),
		/** When each line was last heard. */
		heard: numbersByName,
		/** How often each line that has been repeated was heard again. */
		repeats: v.optional(numbersByName),
		/** For the lines that rest by real days, the calendar's stamp of the day when each was last heard. */
		heardOn: v.optional(numbersByName),
		/** By file, what its `lasting` storylets have kept. */
		lasting: v.optional(byName(savedLasting)),
		memory: byName(factValue),
		tallies: v.object({ sequence: v.number(), byKey: byName(tally) }),
		promises: byName(v.union([openPromise, v.picklist(['kept', 'broken'])])),
		regard: v.object({ points: v.number(), level: v.picklist(REGARDS), awardedAt: numbersByName })
	},
	() => ({
		seen: {},
		heard: {},
		memory: {},
		tallies: { sequence: 0, byKey: {} },
		promises: {},
		regard: { points: 0, level: 'wary' as const, awardedAt: {} }
	})
);
