import type { EventDefinitions } from '../../kernel/events';

export const events = {
	'rain.started': { about: 'It begins to rain.' },
	'rain.stopped': { about: 'The rain is over.' }
} as const satisfies EventDefinitions;
