import type { EventDefinitions } from '../../kernel/events';

const creature = { creature: 'creatures' } as const;
/** `which` is its id, and is given only when another of its kind is about. */
const one = { ...creature, which: 'data' } as const;

export const events = {
	'creature.appeared': { about: 'A creature is here.', fields: creature },
	'creature.threatens': { about: 'A creature is about to attack. There is time to flee.', fields: one },
	'creature.struck': {
		about: 'A creature strikes at the woodcutter.',
		fields: { ...one, hit: 'boolean' }
	},
	'creature.left': { about: 'A creature here runs off or fades.', fields: creature },
	attacked: {
		about: 'The woodcutter strikes at a creature.',
		fields: { ...one, hit: 'boolean', damage: 'number', part: 'text', ranged: 'boolean' }
	},
	'creature.killed': { about: 'A creature is killed. What it leaves lies on the ground.', fields: creature },
	guarded: { about: 'The woodcutter puts up a guard.', fields: creature },
	hid: { about: 'The woodcutter gets out of sight.', fields: creature },
	'hiding.worked': { about: 'A creature looks for the woodcutter in vain, and goes.', fields: creature },
	'hiding.failed': { about: 'A creature finds the woodcutter hiding.', fields: creature },
	fled: { about: 'The woodcutter runs from a creature.', fields: creature }
} as const satisfies EventDefinitions;
