import * as v from 'valibot';
import { amount, each, finite, fraction, positive, text, type DataSchemas } from '../../kernel/schema';
import { REWARD_KINDS } from './state';

export const data = {
	character: (idIn) =>
		v.strictObject({
			rewards: v.strictObject({
				perLevel: amount,
				sinking: v.strictObject({ perSecond: positive, atOnce: positive, mostOwed: amount }),
				staleUnder: fraction,
				kinds: each(
					REWARD_KINDS,
					v.strictObject({
						on: v.optional(text),
						xp: v.optional(amount, 0),
						stress: v.optional(finite, 0),
						teaches: v.optional(v.strictObject({ skill: idIn('skills'), uses: positive })),
						seconds: v.optional(amount, 0),
						repeat: v.optional(
							v.strictObject({ keeps: fraction, least: v.optional(fraction, 0), halfLife: positive })
						)
					})
				)
			})
		})
} satisfies DataSchemas;
