import type { EventDefinitions } from '../events';

export const events = {
	'visit.started': {
		about: 'The first play of each real day after the first. `days_away` is 1 after a visit yesterday.',
		fields: { days_away: 'number' }
	},
	'birthday.changed': {
		about: 'The player gives a birthday, or takes it back.',
		fields: { given: 'boolean' }
	}
} as const satisfies EventDefinitions;
