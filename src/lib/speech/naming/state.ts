import * as v from 'valibot';
import { defineState } from '../../kernel/mechanic';

export const state = defineState(
	{
		/** Empty until a name is given. */
		player: v.string()
	},
	() => ({ player: '' })
);
