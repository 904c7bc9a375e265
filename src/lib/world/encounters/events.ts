import type { EventDefinitions } from '../../kernel/events';
import { ANSWERS } from './data';

const creature = { creature: 'creatures' } as const;

export const events = {
	'encounter.began': { about: 'The woodcutter rouses a creature in its lair.', fields: creature },
	'encounter.tell': {
		about: 'A roused creature shows what it will do next. `beaten_by` is what beats it.',
		fields: { ...creature, beaten_by: ANSWERS }
	},
	'encounter.opening': {
		about: 'A blow has been beaten, and there is a moment to strike or to talk.',
		fields: { ...creature, beaten_by: ANSWERS }
	},
	parleyed: {
		about: 'The woodcutter gets a word in. `words_said` counts them in this encounter.',
		fields: { ...creature, words_said: 'number' }
	},
	'encounter.soothed': { about: 'A roused creature is talked down, for good.', fields: creature },
	'encounter.beaten': { about: 'A roused creature is struck down, for good.', fields: creature },
	'encounter.abandoned': {
		about: 'An encounter ends unsettled. The creature is back in its lair, as good as new.',
		fields: creature
	}
} as const satisfies EventDefinitions;
