import type { EventDefinitions } from '../events';

export const events = {
	'game.started': { about: 'A new game begins with its opening. Not sent when the opening is left out.' },
	'player.returned': {
		about:
			'The player is back, after this many real seconds away. `new_day` if `visit.started` comes with it.',
		fields: { seconds: 'number', hours: 'number', days: 'number', new_day: 'boolean' }
	},
	'options.changed': { about: 'The player has changed a setting of the game.', quiet: true },
	rejected: {
		about: 'A command was refused, and changed nothing.',
		fields: { command: 'text', reason: 'text', message: 'text' },
		quiet: true
	},
	result: {
		about: 'The answer to a command that only reads.',
		fields: { command: 'text', result: 'data' },
		quiet: true
	}
} as const satisfies EventDefinitions;
