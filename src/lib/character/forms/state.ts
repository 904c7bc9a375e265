import * as v from 'valibot';
import { defineState } from '../../kernel/mechanic';
import { savedBody } from '../being/state';

export const BEASTS = ['beaver', 'moose', 'goose'] as const;
export const FORMS = ['human', ...BEASTS] as const;

export type Beast = (typeof BEASTS)[number];
export type Form = (typeof FORMS)[number];

export const state = defineState(
	{
		form: v.picklist(FORMS),
		/** Put by while a beast's body is worn. */
		humanBody: v.nullable(savedBody),
		monsterMeals: v.number(),
		/** The beast is content until this time. */
		indulgedUntil: v.number()
	},
	() => ({ form: 'human' as const, humanBody: null, monsterMeals: 0, indulgedUntil: -1 })
);
