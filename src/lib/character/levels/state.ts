import * as v from 'valibot';
import { defineState } from '../../kernel/mechanic';
import { each } from '../../kernel/schema';
import { msg } from '../../kernel/wording';
import type { CharacterData } from '../context';

export const ATTRIBUTES = [
	msg('strength'),
	msg('dexterity'),
	msg('constitution'),
	msg('perception'),
	msg('intelligence'),
	msg('luck')
] as const;
export type Attribute = (typeof ATTRIBUTES)[number];

export const state = defineState(
	{
		level: v.number(),
		/** Collected towards the next level. */
		xp: v.number(),
		unspentPoints: v.number(),
		attributes: each(ATTRIBUTES, v.number())
	},
	({ character }: CharacterData) => ({
		level: 0,
		xp: 0,
		unspentPoints: 0,
		attributes: { ...character.sheet.attributes }
	})
);
