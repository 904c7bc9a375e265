import * as v from 'valibot';
import type { EventDefinitions } from '../../kernel/events';
import type { Facts } from '../../kernel/facts';
import { amount, condition, each, type DataSchemas } from '../../kernel/schema';
import type { DailyContext } from '../context';
import { agendaSystem } from './agenda';

export { state } from './state';

export const data = {
	visit: () =>
		v.strictObject({
			gapSeconds: amount,
			afterLightsSeconds: amount,
			dueSeconds: each(['question', 'callback', 'closing'], amount),
			late: v.strictObject({ seconds: amount, gapSeconds: amount }),
			beforePerformingSeconds: amount,
			questions: v.strictObject({
				dailyForVisits: amount,
				everyDays: amount,
				last: each(['left', 'everyDays'], amount)
			}),
			recap: each(['tellings', 'againAfterDaysAway'], amount),
			noSmallTalk: v.array(condition)
		})
} satisfies DataSchemas;

export const events = {
	'visit.closing': {
		about:
			'The day’s visit is complete: a tale, a scene or a story conversation is over, or some minutes have passed. Once a real day.'
	}
} as const satisfies EventDefinitions;

export const facts = {
	visit_complete: {
		about: 'Today’s `visit.closing` has been.',
		kind: 'boolean',
		read: ({ daily }) => !daily.agenda.left.includes('closing')
	}
} as const satisfies Facts<DailyContext>;

export const systems = [agendaSystem];
