import type { EventDefinitions } from '../../kernel/events';
import type { Facts } from '../../kernel/facts';
import { own } from '../../kernel/values';
import type { DailyContext } from '../context';
import { arrivalSystem } from './arrival';
import { itemLeftOut, leaveOut, takeBack } from './leave-out';
import { isCallerWaiting, meetVisitor } from './meeting';
import { MEETINGS } from './state';

export { data } from './data';
export { state } from './state';

const fields = { visitor: 'visitors', meeting: MEETINGS } as const;

export const events = {
	left_out: { about: 'The player puts something out for visitors.', fields: { item: 'items' } },
	'visitor.came': {
		about:
			'The player is back, and a visitor is at the camp, drawn by `item`. A `first` or `later` one waits to be met.',
		fields: { ...fields, item: 'items' }
	},
	'nobody.came': {
		about:
			'The player is back, and `item` is untouched. It was `nearly` taken if someone who likes it is about this month.',
		fields: { item: 'items', nearly: 'boolean' }
	},
	'visitor.met': { about: 'The player goes up to a visitor.', fields }
} as const satisfies EventDefinitions;

export const commands = { leave_out: leaveOut, take_in: takeBack, meet_visitor: meetVisitor };

export const facts = {
	something_out: {
		about: 'Something has been put out for visitors.',
		kind: 'boolean',
		read: (ctx): boolean => itemLeftOut(ctx) !== undefined
	},
	visitor_waiting: {
		about: 'A visitor is here, and has not been met.',
		kind: 'boolean',
		read: isCallerWaiting
	},
	visits_from: {
		about: 'How often that visitor has been met.',
		kind: 'number',
		range: [0, Infinity],
		key: 'visitors',
		read: ({ daily }, id) => own(daily.visitors ?? {}, id)?.calls ?? 0
	},
	befriended: {
		about: 'That visitor’s later meeting has been.',
		kind: 'boolean',
		key: 'visitors',
		read: ({ daily }, id) => own(daily.visitors ?? {}, id)?.friend ?? false
	},
	visitors_met: {
		about: 'How many different visitors have been met.',
		kind: 'number',
		range: [0, Infinity],
		read: ({ daily }) => Object.keys(daily.visitors ?? {}).length
	}
} as const satisfies Facts<DailyContext>;

export const systems = [arrivalSystem];
