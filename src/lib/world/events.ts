import type { EventDefinitions, EventsOf } from '../kernel/events';
import {
	DIRECTIONS,
	ITEM_KINDS,
	JOB_ACTIONS,
	STOP_CAUSES,
	RARITIES,
	SLOTS,
	SOUNDS,
	VOLUMES,
	WORK_ACTIONS
} from './words';

const item = { item: 'items' } as const;
const who = { who: 'cast' } as const;
const creature = { creature: 'creatures' } as const;
const work = { action: WORK_ACTIONS, item: 'items' } as const;
const step = { place: 'places', terrain: 'terrains', first: 'boolean' } as const;

export const worldEvents = {
	'work.started': { about: 'A job of gathering begins.', fields: work },
	'work.finished': { about: 'A job of gathering is done.', fields: { ...work, amount: 'number' } },
	'job.stopped': {
		about: 'A job or a journey is broken off.',
		fields: { action: JOB_ACTIONS, cause: STOP_CAUSES }
	},
	'resource.exhausted': { about: 'The last of something here has been taken. It grows back.', fields: item },
	ate: { about: 'The woodcutter eats something.', fields: item },
	used: { about: 'A remedy, an idol or a page is used up.', fields: { ...item, kind: ITEM_KINDS } },
	drank: { about: 'The woodcutter drinks from a spring, a well or open water.' },
	crafted: {
		about: 'Something has been made.',
		fields: { ...item, recipe: 'recipes', rarity: RARITIES, kind: ITEM_KINDS }
	},
	'recipe.learned': { about: 'A hidden recipe is learned.', fields: { recipe: 'recipes' } },
	'building.progressed': {
		about: 'A step of building is done, and more remain.',
		fields: { building: 'buildings', step: 'number', left: 'number' }
	},
	'building.constructed': { about: 'A building is finished.', fields: { building: 'buildings' } },

	'journey.started': { about: 'The woodcutter sets out.', fields: { place: 'places', steps: 'number' } },
	moved: { about: 'One step across the valley. `place` is an id or `wild`.', fields: step },
	arrived: { about: 'A journey ends, or passes through a named place.', fields: step },
	stumbled: {
		about: 'Rough going throws the woodcutter back. The step is tried again.',
		fields: { terrain: 'terrains', message: 'text' }
	},
	sighted: { about: 'A named place is put on the map.', fields: { place: 'places' } },
	ferried: { about: 'Wren has rowed the woodcutter across.', fields: { place: 'places' } },
	discovered: {
		about: 'Something hidden is noticed. The ids are in places.yaml.',
		fields: { secret: 'text' }
	},
	searched: { about: 'A search of this place is over.', fields: { found: 'boolean' } },
	'safe_place.set': { about: 'This is now where the woodcutter returns to life.', fields: { at: 'number' } },
	spawned: { about: 'The woodcutter enters the valley again after `unspawn`.', fields: { at: 'number' } },
	unspawned: { about: 'The woodcutter leaves the valley, which waits.' },

	picked_up: { about: 'Something is taken from the ground.', fields: { ...item, amount: 'number' } },
	dropped: { about: 'Something is put on the ground.', fields: { ...item, amount: 'number' } },
	received: { about: 'The story gives the woodcutter something.', fields: { ...item, amount: 'number' } },
	stored: { about: 'Something is put in a chest.', fields: { ...item, amount: 'number' } },
	withdrew: { about: 'Something is taken from a chest.', fields: { ...item, amount: 'number' } },
	equipped: { about: 'Something is worn or taken in hand.', fields: { ...item, slot: SLOTS } },
	unequipped: { about: 'Something worn or held goes back in the pack.', fields: { ...item, slot: SLOTS } },
	'pack.full': { about: 'There was no room for something, so it lies on the ground.', fields: item },

	'rain.started': { about: 'It begins to rain.' },
	'rain.stopped': { about: 'The rain is over.' },
	'fire.tended': { about: 'The fire is fed. `relit` if it was out.', fields: { relit: 'boolean' } },
	'fire.low': { about: 'The fire here is burning low.' },
	'fire.died': { about: 'The fire here has gone out.' },

	'axe.dropped': { about: 'Maud is put on the ground.' },
	'axe.picked_up': { about: 'Maud is taken from the ground or a chest.' },
	'axe.packed': { about: 'Maud goes from the hand to the pack.' },
	'axe.drawn': { about: 'Maud goes from the pack to the hand.' },
	'axe.stored': { about: 'Maud is shut in a chest.' },
	'axe.left': { about: 'The woodcutter is setting out without her. She is still near enough to speak.' },
	'axe.rejoined': { about: 'The woodcutter is back where she was left.', fields: { seconds: 'number' } },
	'axe.rained_on': { about: 'Rain falls on her as she lies in the open. Once a shower.' },
	'axe.refused_owner': { about: 'She was offered in trade, and will not go.', fields: who },
	'axe.jealous': { about: 'Another axe is picked up, made or taken in hand in front of her.', fields: item },

	met: { about: 'The woodcutter and a neighbour come together.', fields: { ...who, first: 'boolean' } },
	parted: { about: 'A neighbour walks on from here.', fields: who },
	traded: {
		about: 'A trade is made. `gift` if nothing was asked.',
		fields: { ...who, gift: 'boolean', tradeId: 'text' }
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
	'performance.heard': { about: 'A neighbour was near enough to hear a performance.', fields: who },
	'sound.heard': {
		about: 'A sound carries from a place nearby.',
		fields: { sound: SOUNDS, direction: DIRECTIONS }
	},

	'creature.appeared': { about: 'A creature is here.', fields: creature },
	'creature.threatens': { about: 'A creature is about to attack. There is time to flee.', fields: creature },
	'creature.struck': {
		about: 'A creature strikes at the woodcutter.',
		fields: { ...creature, hit: 'boolean' }
	},
	'creature.left': { about: 'A creature here runs off or fades.', fields: creature },
	attacked: {
		about: 'The woodcutter strikes at a creature.',
		fields: { ...creature, hit: 'boolean', damage: 'number', part: 'text', ranged: 'boolean' }
	},
	'creature.killed': { about: 'A creature is killed. What it leaves lies on the ground.', fields: creature },
	fled: { about: 'The woodcutter runs from a creature.', fields: creature }
} as const satisfies EventDefinitions;

declare module '../kernel/events' {
	interface EventCatalogue extends EventsOf<typeof worldEvents> {}
}
