import type { EventDefinitions } from '../../kernel/events';

export const events = {
	'skill.slotted': { about: 'A skill is slotted for good.', fields: { skill: 'skills' } },
	'perk.offered': {
		about: 'A slotted skill reaches a fork.',
		fields: { skill: 'skills', milestone: 'number' }
	},
	'perk.chosen': { about: 'A perk is chosen for good.', fields: { skill: 'skills', perk: 'text' } },
	'class.offered': {
		about: 'Two classes, or two evolutions, are offered.',
		fields: { one: 'classes', other: 'classes', evolution: 'boolean' }
	},
	'class.chosen': {
		about: 'A class or an evolution is chosen for good.',
		fields: { class: 'classes', evolution: 'boolean' }
	}
} as const satisfies EventDefinitions;
