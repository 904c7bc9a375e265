import { BEASTS } from '../../character/forms/state';
import type { EventDefinitions } from '../../kernel/events';
import { errandSystem, run_errand } from './errands';

export { data } from './data';

export const events = {
	'errand.done': {
		about: 'A beast has done what only it could do at a place.',
		fields: { place: 'places', form: BEASTS }
	}
} as const satisfies EventDefinitions;

export const commands = { run_errand };
export const systems = [errandSystem];
