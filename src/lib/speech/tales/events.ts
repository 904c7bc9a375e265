import type { EventDefinitions } from '../../kernel/events';

export const events = {
	'tale.ticked': {
		about: 'A tale has held its listeners so many seconds longer.',
		fields: { seconds: 'number' },
		quiet: true
	},
	'tale.told': { about: 'A tale has been told to its end.', fields: { storylet: 'text' } }
} as const satisfies EventDefinitions;
