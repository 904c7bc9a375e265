import type { EventDefinitions } from '../events';
import { PHASES } from './valley-days';

export const events = {
	'phase.changed': { about: 'Day, dusk or night begins.', fields: { from: PHASES, to: PHASES } },
	'moon.full': { about: 'The full moon rises.' }
} as const satisfies EventDefinitions;
