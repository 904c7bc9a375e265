import type { EventDefinitions } from '../../kernel/events';
import { DEEDS } from './data';

export const events = {
	'ability.used': { about: 'An ability is used.', fields: { ability: 'abilities' } },
	'ability.worked': {
		about: 'An ability asks something of the valley.',
		fields: { deed: DEEDS, amount: 'number', item: 'text' },
		quiet: true
	},
	'being.provoked': { about: 'An ability is used on a creature.', fields: { who: 'text' }, quiet: true }
} as const satisfies EventDefinitions;
