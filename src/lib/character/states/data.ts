import * as v from 'valibot';
import {
	amount,
	condition,
	each,
	finite,
	fraction,
	positive,
	text,
	type DataSchemas
} from '../../kernel/schema';
import { regeneration } from '../being/data';
import { NEEDS } from '../meters/state';

export const data = {
	states: () =>
		v.record(
			v.string(),
			v.strictObject({
				name: text,
				secondsToFill: v.optional(each(NEEDS, v.optional(v.pipe(finite, v.notValue(0)))), {}),
				hunger: v.optional(amount),
				stamina: v.optional(finite),
				mana: v.optional(finite),
				lift: v.optional(fraction),
				regeneration,
				seconds: v.optional(positive),
				when: v.optional(condition),
				until: v.optional(condition)
			})
		)
} satisfies DataSchemas;
