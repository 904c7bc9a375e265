import { defineState } from '../../kernel/mechanic';
import { numbersByName } from '../../kernel/schema';

export const state = defineState(
	{
		/** When each active state began. */
		states: numbersByName
	},
	() => ({ states: {} })
);
