import * as v from 'valibot';
import { defineState } from '../../kernel/mechanic';
import { names, numbersByName } from '../../kernel/schema';

const ring = v.object({
	/** The calendar's stamp of its first visit. */
	stamp: v.number(),
	counts: numbersByName,
	/** The titles of the festivals, threads and scenes that were seen to their end. */
	titles: names
});

const tree = v.object({
	kind: v.string(),
	name: v.string(),
	seed: v.number(),
	/** The calendar's stamp of the day on which it was planted. */
	stamp: v.number(),
	/** All that has been done to it, oldest first. */
	marks: v.array(v.object({ mark: v.string(), stamp: v.number() })),
	rings: v.array(ring),
	/** Its week and season when the player last came, so that a change is announced once. */
	seenAs: v.object({ week: v.number(), season: v.string() })
});

export type Tree = v.InferOutput<typeof tree>;
export type Ring = v.InferOutput<typeof ring>;

export const state = defineState({ tree: v.optional(tree) }, () => ({}));
