import type { EventDefinitions } from '../../kernel/events';
import { REGARDS } from './state';

const promise = { promise: 'text' } as const;

export const events = {
	'promise.made': { about: 'A promise is made.', fields: promise },
	'promise.kept': { about: 'A promise is kept.', fields: promise },
	'promise.broken': { about: 'A promise is broken.', fields: promise },
	'regard.changed': { about: "Maud's regard takes a step.", fields: { from: REGARDS, to: REGARDS } }
} as const satisfies EventDefinitions;
