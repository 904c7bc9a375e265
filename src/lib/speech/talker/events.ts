import type { EventDefinitions } from '../../kernel/events';

export const events = {
	speech: {
		about:
			'A line is spoken. `speaker` is a name, `actor` the figure who says it, and `echo` how much it matters to the journal (0 to 2). `text` is plain; a line with emphasis also has `emphasis`, a list of `{from, to, style}`.',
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
	}
} as const satisfies EventDefinitions;
