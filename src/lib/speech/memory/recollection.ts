import { daysSince } from '../../kernel/calendar/stamps';
import type { Facts } from '../../kernel/facts';
import { own } from '../../kernel/values';
import type { SpeechContext } from '../context';

/** What stories have remembered, and which of them have played. */
export const recollectionFacts = {
	memory: {
		about: 'What a story kept with `remember`.',
		kind: 'text',
		key: 'text',
		read: ({ speech }, key) => own(speech.memory, key)
	},
	seen: {
		about: 'How often a storylet has played. Anything longer than a remark counts when it is finished.',
		kind: 'number',
		range: [0, Infinity],
		key: 'text',
		read: ({ speech }, id) => own(speech.seen, id)?.count ?? 0
	},
	days_since: {
		about: 'Real days since a storylet last played; -1 if it never has.',
		kind: 'number',
		range: [-1, Infinity],
		key: 'text',
		read(ctx, id) {
			const seen = own(ctx.speech.seen, id);
			return seen?.count ? daysSince(ctx, seen.stamp ?? 0) : -1;
		}
	},
	dawns_since: {
		about:
			'Valley days since a story kept the day with `remember("KEY", day)`; the number of the day if none has.',
		kind: 'number',
		range: [0, Infinity],
		key: 'text',
		read: ({ speech, fact }, key): number => fact('day') - (Number(own(speech.memory, key)) || 0)
	},
	act: {
		about: 'The act of the main story: what `remember("act", n)` last set.',
		kind: 'number',
		range: [1, 3],
		read: ({ speech }) => Number(own(speech.memory, 'act')) || 1
	}
} as const satisfies Facts<SpeechContext>;
