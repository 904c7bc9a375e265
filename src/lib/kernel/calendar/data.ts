import * as v from 'valibot';
import { amount, count, each, type DataSchemas } from '../schema';

export const PARTS_OF_DAY = ['small_hours', 'early', 'morning', 'afternoon', 'evening', 'late'] as const;

const hour = v.pipe(amount, v.integer(), v.maxValue(23));

export const data = {
	time: () =>
		v.strictObject({
			real: v.strictObject({ dayTurnsAt: hour, parts: each(PARTS_OF_DAY, hour), solsticeDay: count })
		})
} satisfies DataSchemas;
