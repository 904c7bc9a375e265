import * as v from 'valibot';
import { condition, finite, span, text, type DataSchemas } from '../../kernel/schema';
import { appearanceEntries, voiceSchema } from './appearance-schema';

export const data = {
	speech: () => v.strictObject({ roleVoices: v.record(v.string(), voiceSchema) }),
	cast: (idIn) =>
		v.record(
			v.string(),
			v.strictObject({
				name: text,
				/** Other names that count as a prefix in a story file. */
				aliases: v.optional(v.array(text), []),
				colour: v.optional(text, '#e9dcc3'),
				/** Where the bubble's tail points, from the top middle of the figure, in shares of its size. */
				offset: v.optional(v.tuple([finite, finite]), [0, 0]),
				/** Holds while they can be spoken to, chatter, or take a role. */
				present: v.optional(condition),
				/** They say nothing while any of these holds. */
				silentWhen: v.optional(v.array(condition), []),
				/** Whose place they take in conversation, while that one is silent. */
				standsInFor: v.optional(idIn('cast')),
				private: v.optional(v.boolean(), false),
				acts: v.optional(v.boolean(), false),
				chatterSeconds: v.optional(span),
				/** The story item that they are, if they are a thing: they are here when it is carried or lies here. */
				item: v.optional(idIn('items')),
				...appearanceEntries
			})
		)
} satisfies DataSchemas;
