import * as v from 'valibot';
import { amount, count, type DataSchemas } from '../schema';

export const data = {
	time: () =>
		v.strictObject({
			phaseSeconds: v.strictObject({ day: count, dusk: count, night: count }),
			firstFullMoon: count,
			moonDays: count,
			absenceDays: amount,
			absentAfter: amount,
			keepsHouseAfter: amount
		})
} satisfies DataSchemas;
