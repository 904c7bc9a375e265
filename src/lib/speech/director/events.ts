import type { EventDefinitions } from '../../kernel/events';
import { TELLING_KINDS } from './state';

export const ABORT_REASONS = [
	'fire',
	'left',
	'changed',
	'died',
	'slept',
	'danger',
	'actor',
	'stopped'
] as const;
export type AbortReason = (typeof ABORT_REASONS)[number];

const telling = { storylet: 'text', kind: TELLING_KINDS, speaker: 'cast' } as const;

export const events = {
	choices: { about: 'A choice waits. `options` lists its texts.', fields: { options: 'data' }, quiet: true },
	chose: {
		about: 'The player has chosen. `input` if the choice asked for a name.',
		fields: { index: 'number', text: 'text', input: 'boolean' },
		quiet: true
	},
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
	'story.started': { about: 'A storylet begins, or is taken up again.', fields: telling },
	'story.ended': {
		about: 'A storylet is over, or broken off.',
		fields: { ...telling, completed: 'boolean' }
	},
	'story.aborted': {
		about: 'A tale, a performance or a conversation was broken off, and this is why.',
		fields: { kind: TELLING_KINDS, reason: ABORT_REASONS }
	},
	overheard: { about: 'A neighbour has heard Maud speak aloud.', fields: { who: 'cast' } }
} as const satisfies EventDefinitions;
