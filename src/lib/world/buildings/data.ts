import * as v from 'valibot';
import { amount, count, positive, text, texts, type DataSchemas } from '../../kernel/schema';
import { goods } from '../items/data';
import { jobCost } from '../work/data';
import { BUILDINGS } from './state';

export const data = {
	valley: () =>
		v.strictObject({
			build: v.strictObject({ ...jobCost, might: amount }),
			fire: v.strictObject({
				first: positive,
				new: positive,
				most: positive,
				low: positive,
				rainRate: positive
			})
		}),
	buildings: (idIn) =>
		v.strictObject(
			v.entriesFromList(
				BUILDINGS,
				v.strictObject({
					name: text,
					steps: count,
					each: goods(idIn),
					last: v.optional(goods(idIn), {}),
					grows: v.optional(goods(idIn), {}),
					use: text,
					looks: texts
				})
			)
		)
} satisfies DataSchemas;
