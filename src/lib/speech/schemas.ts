import * as v from 'valibot';
import {
	amount,
	condition,
	count,
	finite,
	positive,
	text,
	type DataOf,
	type DataSchemas
} from '../kernel/schema';
import { appearanceEntries } from './cast/appearance-schema';

const range = v.tuple([positive, positive]);

const gaps = v.strictObject({ ambient: amount, normal: amount });

export const speechSchemas = {
	cast: (idIn) =>
		v.record(
			v.string(),
			v.strictObject({
				name: text,
				/** Other names that count as a prefix in a story file. */
				aliases: v.optional(v.array(text), []),
				colour: text,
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
				chatterSeconds: v.optional(range),
				/** The item that they are, if they are a thing: they are here when it is carried or lies here. */
				item: v.optional(idIn('items')),
				...appearanceEntries
			})
		),
	speech: (idIn) =>
		v.strictObject({
			line: v.strictObject({
				seconds: positive,
				maxSeconds: positive,
				lettersPerSecond: positive,
				maxLetters: count
			}),
			repeatAfter: amount,
			idleSeconds: range,
			afterReactingSeconds: range,
			gaps: v.strictObject({ quiet: gaps, normal: gaps, chatty: gaps }),
			staleSeconds: v.strictObject({ ambient: amount, normal: amount, urgent: amount }),
			queueLength: count,
			eventCooldowns: v.record(v.string(), v.strictObject({ per: text, seconds: positive })),
			forgetConversationSeconds: positive,
			taleTickSeconds: positive,
			entranceSeconds: positive,
			exitSeconds: positive,
			unnamed: text,
			maxNameLength: count,
			beastNoises: v.record(v.string(), v.pipe(v.array(text), v.nonEmpty())),
			numbers: v.strictObject({ units: v.array(text), tens: v.array(text) }),
			costumes: v.record(v.string(), idIn('items')),
			mannequin: idIn('items'),
			mannequinRoles: v.array(text)
		}),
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
		}),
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

export type SpeechData = DataOf<typeof speechSchemas>;
export type Hint = SpeechData['hints'][number];
