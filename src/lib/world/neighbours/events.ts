import type { EventDefinitions } from '../../kernel/events';
import { DIRECTIONS } from '../map/hex';
import { VOLUMES } from './data';

const who = { who: 'cast' } as const;

export const events = {
	met: { about: 'The woodcutter and a neighbour come together.', fields: { ...who, first: 'boolean' } },
	parted: { about: 'A neighbour walks on from here.', fields: who },
	traded: {
		about: 'A trade is made. `gift` if nothing was asked. `item` is what they valued most of what they got.',
		fields: { ...who, gift: 'boolean', item: 'items', tradeId: 'text' }
	},
	'trade.refused': {
		about: 'A neighbour turns down an offer as too mean.',
		fields: { ...who, tradeId: 'text' }
	},
	'trade.offered': { about: 'A neighbour makes an offer.', fields: { ...who, tradeId: 'text' } },
	'trade.declined': { about: "The woodcutter turns down a neighbour's offer.", fields: who },
	'trust.changed': { about: "A neighbour's trust moves.", fields: { ...who, from: 'number', to: 'number' } },
	said: { about: 'The woodcutter speaks aloud.', fields: { mode: VOLUMES, message: 'text' } },
	heard: {
		about: 'A neighbour hears the woodcutter, from this many places away.',
		fields: { ...who, mode: VOLUMES, distance: 'number', direction: DIRECTIONS }
	},
	'performance.heard': { about: 'A neighbour was near enough to hear a performance.', fields: who }
} as const satisfies EventDefinitions;
