import * as v from 'valibot';
import { defineState } from '../../kernel/mechanic';
import { byName, factValue, names, numbersByName } from '../../kernel/schema';

/** What the book keeps from the games before this one. */
const earlier = v.object({
	runs: v.number(),
	/** The storylets that were heard, each with a time before this game's first. */
	heardAt: numbersByName,
	pages: names,
	/** What the stories remembered, for reading them again as they were. */
	memory: byName(factValue)
});

export const state = defineState({ earlier: v.optional(earlier) }, () => ({}));
