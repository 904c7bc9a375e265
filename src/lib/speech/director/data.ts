import * as v from 'valibot';
import { amount, byName, count, names, positive, text, type DataSchemas } from '../../kernel/schema';

const gaps = v.strictObject({ ambient: amount, normal: amount });

export const data = {
	speech: () =>
		v.strictObject({
			repeatAfter: amount,
			remembered: v.strictObject({
				secondsPerVisit: amount,
				visits: v.array(amount),
				visitsOn: byName(v.array(amount)),
				daysOn: byName(positive),
				except: names
			}),
			gaps: v.strictObject({ quiet: gaps, normal: gaps, chatty: gaps }),
			staleSeconds: v.strictObject({ ambient: amount, normal: amount, urgent: amount }),
			queueLength: count,
			eventCooldowns: v.record(v.string(), v.strictObject({ per: text, seconds: positive })),
			flickers: v.record(v.string(), v.strictObject({ per: text, seconds: positive })),
			hush: v.strictObject({ seconds: amount, except: names, waits: names }),
			backdrops: byName(names),
			situation: names,
			heardFromAfar: names,
			aboutDanger: names,
			unnerving: names,
			neverDropped: names,
			lastLineKeepsSeconds: positive,
			forgetConversationSeconds: positive,
			entranceSeconds: positive,
			exitSeconds: positive,
			epitaphs: byName(text),
			numbers: v.strictObject({ units: v.array(text), tens: v.array(text) })
		})
} satisfies DataSchemas;
