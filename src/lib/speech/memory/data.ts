import * as v from 'valibot';
import { amount, condition, finite, text, type DataSchemas } from '../../kernel/schema';

export const data = {
	regard: () =>
		v.strictObject({
			range: v.tuple([finite, finite]),
			usedAt: finite,
			fondAt: finite,
			slack: amount,
			conduct: v.array(
				v.strictObject({
					on: text,
					when: v.optional(condition),
					points: finite,
					every: v.optional(amount, 0)
				})
			)
		})
} satisfies DataSchemas;
