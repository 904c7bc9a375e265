import type { EventDefinitions } from '../../kernel/events';

export const events = {
	'challenge.failed': {
		about: 'A challenge is failed, and this skill is blamed.',
		fields: { skill: 'skills', message: 'text' }
	},
	'skill.improved': { about: 'A skill passes a tenth rank.', fields: { skill: 'skills', rank: 'number' } },
	'skill.recommended': { about: 'A skill has been used enough to be slotted.', fields: { skill: 'skills' } }
} as const satisfies EventDefinitions;
