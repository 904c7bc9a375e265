import type { EventDefinitions } from '../../kernel/events';
import { MIGHTS } from './state';

export const events = {
	'might.changed': {
		about: 'The woodcutter becomes wimpy, normal or mighty.',
		fields: { from: MIGHTS, to: MIGHTS }
	},
	'look.changed': {
		about: 'The woodcutter’s size catches up with their might.',
		fields: { to: MIGHTS },
		quiet: true
	},
	trained: {
		about: 'One lift at the log gym; `over` if mightiness is past 100.',
		fields: { over: 'boolean' }
	}
} as const satisfies EventDefinitions;
