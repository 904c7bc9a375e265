import type { EventDefinitions } from '../../kernel/events';
import type { Facts } from '../../kernel/facts';
import type { SpeechContext } from '../context';

export { data } from './data';
export { state } from './state';

export const events = {
	recorded: {
		about:
			'The book is given `lines` that the journal does not show: those that were skipped, or a scene’s notice.',
		fields: { storylet: 'text', as: ['skipped', 'notice'], lines: 'data' },
		quiet: true
	}
} as const satisfies EventDefinitions;

export const facts = {
	earlier_runs: {
		about: 'How often the story has been begun again with the keepsake book kept.',
		kind: 'number',
		range: [0, Infinity],
		read: ({ speech }) => speech.earlier?.runs ?? 0
	}
} as const satisfies Facts<SpeechContext>;
