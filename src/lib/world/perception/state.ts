import { defineState } from '../../kernel/mechanic';
import { names } from '../../kernel/schema';

export const state = defineState(
	{
		/** Those that have been found. */
		secrets: names
	},
	() => ({ secrets: [] })
);
