import type { EventDefinitions } from '../../kernel/events';

export const events = {
	named: {
		about: 'The woodcutter has given a name. `again` if it replaces one.',
		fields: { again: 'boolean' }
	}
} as const satisfies EventDefinitions;
