import * as v from 'valibot';
import { amount, count, each, finite, fraction, positive, text, type DataSchemas } from '../../kernel/schema';
import { statBlock } from '../being/data';
import { BODY_TYPES } from '../being/state';
import { FORMS } from './state';

export const PASSIONS = ['gnaw', 'fight', 'travel'] as const;
export type Passion = (typeof PASSIONS)[number];

/** Wereness may drain at up to 10 a second. */
const drainSeconds = v.pipe(finite, v.minValue(10));

export const data = {
	character: () =>
		v.strictObject({
			curse: v.strictObject({ mealsToTransform: count, forgetSeconds: positive }),
			wereness: v.strictObject({
				contentSeconds: drainSeconds,
				restlessSeconds: drainSeconds,
				contentFor: amount,
				fullMoon: fraction,
				hungerAfterPercent: amount,
				beavernessRate: positive
			})
		}),
	forms: () =>
		each(
			FORMS,
			v.strictObject({
				name: text,
				about: text,
				body: v.picklist(BODY_TYPES),
				loves: v.optional(v.picklist(PASSIONS)),
				stats: statBlock
			})
		)
} satisfies DataSchemas;
