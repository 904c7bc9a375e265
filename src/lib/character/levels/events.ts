import type { EventDefinitions } from '../../kernel/events';
import { ATTRIBUTES } from './state';

export const events = {
	'level.gained': { about: 'A new level.', fields: { level: 'number' } },
	'points.spent': { about: 'Attribute points are spent.', fields: { points: 'number' } },
	'attribute.milestone': {
		about: 'An attribute reaches 50, 100 or 200.',
		fields: { attribute: ATTRIBUTES, milestone: 'number' }
	}
} as const satisfies EventDefinitions;
