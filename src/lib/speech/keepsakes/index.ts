import type { Facts } from '../../kernel/facts';
import type { SpeechContext } from '../context';

export { data } from './data';
export { state } from './state';

export const facts = {
	earlier_runs: {
		about: 'How often the story has been begun again with the keepsake book kept.',
		kind: 'number',
		range: [0, Infinity],
		read: ({ speech }) => speech.earlier?.runs ?? 0
	}
} as const satisfies Facts<SpeechContext>;
