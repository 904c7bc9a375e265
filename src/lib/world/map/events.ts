import type { EventDefinitions } from '../../kernel/events';

const step = { place: 'places', terrain: 'terrains', first: 'boolean' } as const;

export const events = {
	'journey.started': { about: 'The woodcutter sets out.', fields: { place: 'places', steps: 'number' } },
	moved: { about: 'One step across the valley. `place` is an id or `wild`.', fields: step },
	arrived: { about: 'A journey ends, or passes through a named place.', fields: step },
	stumbled: {
		about: 'Rough going throws the woodcutter back. The step is tried again.',
		fields: { terrain: 'terrains', message: 'text' }
	},
	sighted: { about: 'A named place is put on the map.', fields: { place: 'places' } },
	ferried: { about: 'The woodcutter has been rowed across.', fields: { place: 'places' } },
	'safe_place.set': { about: 'This is now where the woodcutter returns to life.', fields: { at: 'number' } },
	spawned: { about: 'The woodcutter enters the valley again after `unspawn`.', fields: { at: 'number' } },
	unspawned: { about: 'The woodcutter leaves the valley, which waits.' }
} as const satisfies EventDefinitions;
