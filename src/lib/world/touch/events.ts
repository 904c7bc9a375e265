import type { EventDefinitions } from '../../kernel/events';

// prettier-ignore
export const THINGS = [
	'tree', 'fire', 'bed', 'water', 'patch', 'food', 'remedy', 'lying', 'bench', 'signpost', 'path', 'seat', 'stage',
	'ferry', 'scales', 'glint', 'bookmark', 'present', 'you', 'neighbour', 'creature', 'notebook', 'own_tree',
	'ornament', 'building', 'table', 'visitor'
] as const;

export type Thing = (typeof THINGS)[number];

export const events = {
	poked: { about: 'The player pokes Maud.' },
	rubbed: { about: 'The player gives the companion a rub with their sleeve.' },
	pointed: {
		about:
			'The player asks Maud about something. `which` is the id of its item, neighbour, kind of creature, ornament, building or visitor.',
		fields: { thing: THINGS, which: 'text' }
	}
} as const satisfies EventDefinitions;
