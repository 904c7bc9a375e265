import type { EventDefinitions } from '../../kernel/events';
import { DIRECTIONS } from '../map/hex';
import { SOUNDS } from './data';

export const events = {
	discovered: {
		about: 'Something hidden is noticed. The ids are in places.yaml.',
		fields: { secret: 'text' }
	},
	searched: { about: 'A search of this place is over.', fields: { found: 'boolean' } },
	'sound.heard': {
		about: 'A sound carries from a place nearby.',
		fields: { sound: SOUNDS, direction: DIRECTIONS }
	}
} as const satisfies EventDefinitions;
