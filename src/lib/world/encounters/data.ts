import * as v from 'valibot';
import { condition, count, flag, positive, text, type DataSchemas } from '../../kernel/schema';
import type { WorldData } from '../context';
import { goods } from '../items/data';

export const ANSWERS = ['guard', 'hide', 'strike'] as const;
export type Answer = (typeof ANSWERS)[number];

export type EncounterData = WorldData['encounters'][string];

export const data = {
	fighting: (idIn) =>
		v.strictObject({
			bout: v.strictObject({
				entrance: positive,
				tell: positive,
				answered: positive,
				recovery: positive,
				opening: positive,
				word: positive,
				openEffect: idIn('effects'),
				afterEffect: idIn('effects'),
				shields: v.array(idIn('items'))
			})
		}),
	encounters: (idIn) =>
		v.record(
			idIn('creatures'),
			v.strictObject({
				lair: idIn('places'),
				heard: condition,
				about: v.optional(condition),
				away: v.optional(text, 'It is not about just now.'),
				rouse: text,
				warning: text,
				opening: text,
				moves: v.pipe(
					v.record(v.string(), v.strictObject({ tell: text, answer: v.picklist(ANSWERS) })),
					v.minEntries(1)
				),
				parley: v.strictObject({ label: text, wants: goods(idIn), words: count, anyShape: flag }),
				gives: goods(idIn)
			})
		)
} satisfies DataSchemas;
