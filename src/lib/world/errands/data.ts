import * as v from 'valibot';
import { BEASTS } from '../../character/forms/state';
import { amount, condition, flag, positive, text, type DataSchemas } from '../../kernel/schema';
import type { WorldData } from '../context';
import { goods } from '../items/data';

export type ErrandData = WorldData['errands'][string];

export const data = {
	errands: (idIn) =>
		v.record(
			idIn('places'),
			v.strictObject({
				form: v.picklist(BEASTS),
				heard: condition,
				secret: flag,
				label: text,
				/** The kind of job that it looks like. */
				action: v.picklist(['gnaw', 'search']),
				seconds: positive,
				xp: amount,
				gives: goods(idIn)
			})
		)
} satisfies DataSchemas;
