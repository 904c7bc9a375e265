import type { Facts } from '../../kernel/facts';
import type { DailyContext } from '../context';
import { callSheet, type Call } from './call-sheet';

function nextCall(ctx: DailyContext): Call | undefined {
	return callSheet(ctx).find(({ kind, days }) => kind === 'stage' && days > 0);
}

function nextFestival(ctx: DailyContext): Call | undefined {
	return callSheet(ctx).find(({ kind }) => kind === 'festival');
}

function waitingCalls(ctx: DailyContext): Call[] {
	return callSheet(ctx).filter(({ kind, days }) => kind === 'stage' && days === 0);
}

const days = { kind: 'number', range: [-1, Infinity] } as const;

export const facts = {
	next_call: {
		about: 'The call sheet’s sentence for the first stage that is due after today; empty if none is.',
		kind: 'text',
		read: (ctx): string => nextCall(ctx)?.title ?? ''
	},
	days_to_call: {
		about: 'Real days until that stage: 1 is tomorrow, and -1 is none.',
		...days,
		read: (ctx): number => nextCall(ctx)?.days ?? -1
	},
	next_festival: {
		about: 'The name of the next festival; empty if there is none.',
		kind: 'text',
		read: (ctx): string => nextFestival(ctx)?.title ?? ''
	},
	days_to_festival: {
		about:
			'Real days until the next festival: 0 on its day or while it waits to be told, and -1 if there is none.',
		...days,
		read: (ctx): number => nextFestival(ctx)?.days ?? -1
	},
	calls_waiting: {
		about: 'How many threads have a stage ready today.',
		kind: 'number',
		range: [0, Infinity],
		read: (ctx): number => waitingCalls(ctx).length
	},
	waiting_call: {
		about: 'The call sheet’s sentence for the first of those; empty if there is none.',
		kind: 'text',
		read: (ctx): string => waitingCalls(ctx)[0]?.title ?? ''
	},
	due_in: {
		about:
			'Real days until a thread’s next entry on the call sheet; -1 if it has none, or waits on the player.',
		...days,
		key: 'threads',
		read(ctx, id): number {
			const call = callSheet(ctx).find(({ thread }) => thread?.id === id);
			return call && call.kind !== 'request' ? call.days : -1;
		}
	}
} as const satisfies Facts<DailyContext>;
