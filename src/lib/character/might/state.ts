import * as v from 'valibot';
import { defineState } from '../../kernel/mechanic';

export const MIGHTS = ['wimpy', 'normal', 'mighty'] as const;

export const state = defineState(
	{
		might: v.picklist(MIGHTS),
		/** Follows `might` after a moment. */
		look: v.picklist(MIGHTS),
		mightHeldUntil: v.number(),
		/** Until then, the last meal keeps mightiness from draining. */
		fedUntil: v.number()
	},
	() => ({ might: 'normal', look: 'normal', mightHeldUntil: -1, fedUntil: -1 }) as const
);
