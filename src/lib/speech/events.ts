import type { EventDefinitions, EventsOf } from '../kernel/events';
import { ABORT_REASONS, REGARDS, TELLING_KINDS } from './words';

const telling = { storylet: 'text', kind: TELLING_KINDS, speaker: 'cast' } as const;
const promise = { promise: 'text' } as const;

export const speechEvents = {
	speech: {
		about:
			'A line is spoken. `speaker` is a name, `actor` the figure who says it, and `echo` how much it matters to the journal (0 to 2).',
		fields: {
			speaker: 'text',
			text: 'text',
			storylet: 'text',
			line: 'text',
			actor: 'text',
			duration: 'number',
			mood: 'text',
			voice: 'text',
			colour: 'text',
			animated: 'boolean',
			private: 'boolean',
			echo: 'number'
		},
		quiet: true
	},
	'speech.ended': {
		about: 'A talker has finished, or has been cut off.',
		fields: { actor: 'text', completed: 'boolean' },
		quiet: true
	},
	choices: { about: 'A choice waits. `options` lists its texts.', fields: { options: 'data' }, quiet: true },
	chose: { about: 'The player has chosen.', fields: { index: 'number', text: 'text' }, quiet: true },
	cue: {
		about: 'An animation, a sound or a camera move; each is empty if there is none.',
		fields: { actor: 'text', animation: 'text', sound: 'text', camera: 'text' },
		quiet: true
	},
	'content.error': {
		about: 'A storylet went wrong and was ended.',
		fields: { file: 'text', message: 'text' },
		quiet: true
	},
	'tale.ticked': { about: 'A tale has held its listeners a little longer.', quiet: true },
	'story.started': { about: 'A storylet begins, or is taken up again.', fields: telling },
	'story.ended': {
		about: 'A storylet is over, or broken off.',
		fields: { ...telling, completed: 'boolean' }
	},
	'story.aborted': {
		about: 'A tale, a performance or a conversation was broken off, and this is why.',
		fields: { kind: TELLING_KINDS, reason: ABORT_REASONS }
	},
	'tale.told': { about: 'A tale has been told to its end.', fields: { storylet: 'text' } },
	'performance.finished': {
		about: 'A monologue or a scene has been played to its end.',
		fields: { storylet: 'text', kind: ['monologue', 'scene'], performer: 'cast' }
	},
	overheard: { about: 'A neighbour has heard Maud speak aloud.', fields: { who: 'cast' } },
	'promise.made': { about: 'A promise is made.', fields: promise },
	'promise.kept': { about: 'A promise is kept.', fields: promise },
	'promise.broken': { about: 'A promise is broken.', fields: promise },
	'regard.changed': { about: "Maud's regard takes a step.", fields: { from: REGARDS, to: REGARDS } },
	named: {
		about: 'The woodcutter has given a name. `again` if it replaces one.',
		fields: { again: 'boolean' }
	}
} as const satisfies EventDefinitions;

declare module '../kernel/events' {
	interface EventCatalogue extends EventsOf<typeof speechEvents> {}
}
