import type { EventDefinitions } from '../../kernel/events';

export const events = {
	'ghost.lingered': { about: 'Now and then while the woodcutter is a ghost.' },
	respawned: { about: 'The ghost has a body again, at the safe place.' }
} as const satisfies EventDefinitions;
