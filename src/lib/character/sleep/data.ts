import * as v from 'valibot';
import { amount, positive, type DataSchemas } from '../../kernel/schema';

export const data = {
	character: () =>
		v.strictObject({
			sleep: v.strictObject({ nap: amount, longest: positive, rested: amount, speed: positive })
		})
} satisfies DataSchemas;
