import type { EventDefinitions } from '../../kernel/events';

export const events = {
	'building.progressed': {
		about: 'A step of building is done, and more remain.',
		fields: { building: 'buildings', step: 'number', left: 'number' }
	},
	'building.constructed': { about: 'A building is finished.', fields: { building: 'buildings' } },
	'fire.tended': { about: 'The fire is fed. `relit` if it was out.', fields: { relit: 'boolean' } },
	'fire.low': { about: 'The fire here is burning low.' },
	'fire.died': { about: 'The fire here has gone out.' }
} as const satisfies EventDefinitions;
