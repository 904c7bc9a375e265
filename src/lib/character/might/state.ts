import * as v from 'valibot';
import { defineState } from '../../kernel/mechanic';

export const MIGHTS = ['wimpy', 'normal', 'mighty'] as const;

export const state = defineState(
	{
		might: v.picklist(MIGHTS),
		/** Follows `might` after a moment. */
		look: v.picklist(MIGHTS),
		mightHeldUntil: v.number()
	},
	() => ({ might: 'normal', look: 'normal', mightHeldUntil: -1 }) as const
);
