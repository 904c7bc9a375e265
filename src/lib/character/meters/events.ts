import type { EventDefinitions } from '../../kernel/events';
import { NEEDS } from './state';

export const events = {
	'hunger.falling': {
		about: 'Hunger falls through 66, 50 or 10 %.',
		fields: { level: ['peckish', 'hungry', 'famished'] }
	},
	'hunger.low': { about: 'Hunger falls through 25 %.' },
	'starving.started': { about: 'Hunger, or the beaver’s beaverness, is empty and health is draining.' },
	'starving.stopped': { about: 'The starving is over.' },
	'need.high': { about: 'A need rises through 75.', fields: { need: NEEDS } },
	'need.critical': { about: 'A need rises through 90.', fields: { need: NEEDS } },
	'need.maxed': { about: 'A need reaches 100.', fields: { need: NEEDS } },
	'need.eased': { about: 'A need falls back under 75.', fields: { need: NEEDS } },
	'stamina.low': { about: 'Stamina falls through 10 %.' },
	'wereness.spent': { about: 'Wereness is empty.', quiet: true },
	'wereness.low': { about: 'Wereness falls through 25 %: the beast will soon be gone.' },
	'beaverness.low': { about: 'Beaverness falls through 25 %: the beaver needs wood.' }
} as const satisfies EventDefinitions;
