import type { EventDefinitions } from '../../kernel/events';
import { SEVERITIES } from './state';

export const events = {
	hurt: {
		about: 'The woodcutter takes a blow. Slow harm, such as starving, has its own events.',
		fields: { cause: 'text', amount: 'number' }
	},
	healed: { about: 'A meal, remedy or ability gives health back.', fields: { amount: 'number' } },
	'health.low': { about: 'Health falls through 25 %.' },
	'health.held': { about: 'Harm that would have killed stops at a floor.', fields: { cause: 'text' } },
	'penalty.lifted': { about: 'The last of the health lost to dying is back.' },
	died: {
		about:
			'The woodcutter dies: of hunger, thirst, exhaustion, bleeding, fire, moonlight, an effect or a creature.',
		fields: { cause: 'text' }
	},
	'fire_damage.started': { about: 'The woodcutter catches fire.' },
	'fire_damage.changed': {
		about: 'The fire on the woodcutter, which starts low, takes hold or sinks back.',
		fields: { intensity: ['low', 'full'] }
	},
	'fire_damage.stopped': { about: 'The fire on the woodcutter is out.' },
	'lunar_burn.started': { about: 'Moonlight begins to sting; in a few seconds it will burn.' },
	'lunar_burn.stopped': { about: 'The moonlight no longer burns.' },
	wounded: {
		about: 'A part of the woodcutter begins to bleed.',
		fields: { part: 'text', severity: SEVERITIES }
	},
	'wound.closed': { about: 'The last wound has closed or been dressed.', fields: { dressed: 'boolean' } },
	'part.severed': { about: 'A part of the woodcutter comes off.', fields: { part: 'text' } },
	'part.restored': { about: 'A lost part is back.', fields: { part: 'text' } },
	fainted: { about: 'The woodcutter is knocked senseless.' },
	came_to: { about: 'The woodcutter comes round.' },
	'effect.started': { about: 'A status effect takes hold of the woodcutter.', fields: { effect: 'effects' } },
	'effect.ended': { about: 'A status effect wears off or is cured.', fields: { effect: 'effects' } },
	'being.died': { about: 'A creature dies.', fields: { who: 'text', cause: 'text' }, quiet: true },
	'being.faded': { about: 'A dead creature fades away.', fields: { who: 'text' }, quiet: true }
} as const satisfies EventDefinitions;
