import * as v from 'valibot';
import { amount, condition, each, positive, type DataSchemas } from '../../kernel/schema';
import { statBlock } from '../being/data';
import { MIGHTS } from './state';

export const data = {
	character: () =>
		v.strictObject({
			mightiness: v.strictObject({
				start: amount,
				drain: positive,
				byHunger: v.array(v.strictObject({ from: amount, times: positive })),
				whenEmpty: positive,
				delay: amount,
				lookDelay: positive,
				states: each(MIGHTS, v.strictObject({ from: amount, size: positive, stats: statBlock })),
				gym: v.strictObject({
					when: condition,
					gain: positive,
					over: amount,
					stamina: amount,
					seconds: positive
				}),
				meals: v.strictObject({ perHunger: amount, upTo: amount, holds: amount, longest: amount })
			})
		})
} satisfies DataSchemas;
