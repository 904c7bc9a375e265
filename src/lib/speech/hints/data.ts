import * as v from 'valibot';
import { condition, count, text, type DataSchemas } from '../../kernel/schema';
import type { SpeechData } from '../context';

export type Hint = SpeechData['hints'][number];

export const data = {
	hints: (idIn) =>
		v.optional(
			v.array(
				v.strictObject({
					id: text,
					when: v.optional(condition),
					text,
					goal: v.strictObject({
						at: v.optional(idIn('places')),
						have: v.optional(idIn('items')),
						count: v.optional(count),
						talk: v.optional(idIn('cast')),
						do: v.optional(text),
						itemId: v.optional(idIn('items')),
						wait: v.optional(v.literal(true))
					})
				})
			),
			[]
		)
} satisfies DataSchemas;
