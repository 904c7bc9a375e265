import type { EventDefinitions } from '../../kernel/events';

// prettier-ignore
export const THINGS = [
	'tree', 'fire', 'bed', 'water', 'patch', 'food', 'remedy', 'lying', 'bench', 'signpost', 'path', 'seat', 'stage',
	'ferry', 'scales', 'glint', 'bookmark', 'present', 'you', 'neighbour', 'creature', 'notebook'
] as const;

export type Thing = (typeof THINGS)[number];

export const events = {
	poked: { about: 'The player pokes Maud.' },
	pointed: {
		about:
			'The player asks Maud about something. `which` is the id of its item, neighbour or kind of creature.',
		fields: { thing: THINGS, which: 'text' }
	}
} as const satisfies EventDefinitions;
