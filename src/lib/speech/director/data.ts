import * as v from 'valibot';
import { amount, count, positive, text, type DataSchemas } from '../../kernel/schema';

const gaps = v.strictObject({ ambient: amount, normal: amount });

export const data = {
	speech: () =>
		v.strictObject({
			repeatAfter: amount,
			gaps: v.strictObject({ quiet: gaps, normal: gaps, chatty: gaps }),
			staleSeconds: v.strictObject({ ambient: amount, normal: amount, urgent: amount }),
			queueLength: count,
			eventCooldowns: v.record(v.string(), v.strictObject({ per: text, seconds: positive })),
			forgetConversationSeconds: positive,
			entranceSeconds: positive,
			exitSeconds: positive,
			numbers: v.strictObject({ units: v.array(text), tens: v.array(text) })
		})
} satisfies DataSchemas;
