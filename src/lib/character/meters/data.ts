import * as v from 'valibot';
import {
	amount,
	each,
	finite,
	fraction,
	mark,
	positive,
	type DataSchemas,
	type IdIn
} from '../../kernel/schema';
import { BEASTS } from '../forms/state';
import { METERS } from './state';

/** What a food, drink or remedy does. Each meter's number is added to it. */
export const nourishment = (idIn: IdIn) =>
	v.strictObject({
		...v.entriesFromList(METERS, v.optional(finite)),
		monster: mark,
		idol: v.optional(v.picklist(BEASTS)),
		effects: v.optional(v.array(idIn('effects'))),
		cures: v.optional(v.array(idIn('effects'))),
		dress: mark,
		mend: mark,
		lift: v.optional(fraction)
	});
export type Nourishment = v.InferOutput<ReturnType<typeof nourishment>>;

const percent = v.pipe(amount, v.maxValue(100));

export const data = {
	character: () =>
		v.strictObject({
			hunger: v.strictObject({
				max: positive,
				rate: positive,
				starving: positive,
				fedPercent: amount,
				gentlePercent: amount
			}),
			warnings: v.strictObject({
				hunger: each(['peckish', 'hungry', 'low', 'famished'], percent),
				needs: each(['high', 'critical'], percent),
				...v.entriesFromList(['health', 'stamina', 'wereness', 'beaverness'], percent)
			})
		})
} satisfies DataSchemas;
