import type { EventDefinitions } from '../../kernel/events';

export const events = {
	'performance.finished': {
		about: 'A monologue or a scene has been played to its end.',
		fields: { storylet: 'text', kind: ['monologue', 'scene'], performer: 'cast' }
	}
} as const satisfies EventDefinitions;
