import type { EventDefinitions, EventsOf } from '../kernel/events';
import { ATTRIBUTES, DEEDS, FORM_CAUSES, FORMS, MIGHTS, NEEDS, SEVERITIES, WAKINGS } from './words';

export const characterEvents = {
	'hunger.falling': {
		about: 'Hunger falls through 66, 50 or 10 %.',
		fields: { level: ['peckish', 'hungry', 'famished'] }
	},
	'hunger.low': { about: 'Hunger falls through 25 %.' },
	'starving.started': { about: 'Hunger, or the beaver’s beaverness, is empty and health is draining.' },
	'starving.stopped': { about: 'The starving is over.' },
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
	'ghost.lingered': { about: 'Now and then while the woodcutter is a ghost.' },
	respawned: { about: 'The ghost has a body again, at the safe place.' },
	'fire_damage.started': { about: 'The woodcutter catches fire.' },
	'fire_damage.changed': {
		about: 'The fire on the woodcutter, which starts low, takes hold or sinks back.',
		fields: { intensity: ['low', 'full'] }
	},
	'fire_damage.stopped': { about: 'The fire on the woodcutter is out.' },
	'lunar_burn.started': { about: 'Moonlight begins to sting; in a few seconds it will burn.' },
	'lunar_burn.stopped': { about: 'The moonlight no longer burns.' },
	'need.high': { about: 'A need rises through 75.', fields: { need: NEEDS } },
	'need.critical': { about: 'A need rises through 90.', fields: { need: NEEDS } },
	'need.maxed': { about: 'A need reaches 100.', fields: { need: NEEDS } },
	'need.eased': { about: 'A need falls back under 75.', fields: { need: NEEDS } },
	'stamina.low': { about: 'Stamina falls through 10 %.' },
	slept: { about: 'The woodcutter falls asleep.' },
	woke: { about: 'The woodcutter wakes.', fields: { rested: 'boolean', cause: WAKINGS } },
	sat_down: { about: 'The woodcutter sits down to rest.' },
	'curse.changed': {
		about: 'A monster meal is counted, or one is forgotten.',
		fields: { old: 'number', new: 'number', transforming: 'boolean', rising: 'boolean' }
	},
	'form.changed': {
		about: 'The woodcutter changes shape.',
		fields: { from: FORMS, to: FORMS, cause: FORM_CAUSES }
	},
	'form.renewed': { about: 'A beast’s wereness is filled again.', fields: { cause: FORM_CAUSES } },
	'wereness.spent': { about: 'Wereness is empty.', quiet: true },
	'wereness.low': { about: 'Wereness falls through 25 %: the beast will soon be gone.' },
	'beaverness.low': { about: 'Beaverness falls through 25 %: the beaver needs wood.' },
	'might.changed': {
		about: 'The woodcutter becomes wimpy, normal or mighty.',
		fields: { from: MIGHTS, to: MIGHTS }
	},
	'look.changed': {
		about: 'The woodcutter’s size catches up with their might.',
		fields: { to: MIGHTS },
		quiet: true
	},
	trained: {
		about: 'One lift at the log gym; `over` if mightiness is past 100.',
		fields: { over: 'boolean' }
	},
	'level.gained': { about: 'A new level.', fields: { level: 'number' } },
	'points.spent': { about: 'Attribute points are spent.', fields: { points: 'number' } },
	'attribute.milestone': {
		about: 'An attribute reaches 50, 100 or 200.',
		fields: { attribute: ATTRIBUTES, milestone: 'number' }
	},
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
	'challenge.failed': {
		about: 'A challenge is failed, and this skill is blamed.',
		fields: { skill: 'skills', message: 'text' }
	},
	'skill.improved': { about: 'A skill passes a tenth rank.', fields: { skill: 'skills', rank: 'number' } },
	'skill.recommended': { about: 'A skill has been used enough to be slotted.', fields: { skill: 'skills' } },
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
	},
	'ability.used': { about: 'An ability is used.', fields: { ability: 'abilities' } },
	'ability.worked': {
		about: 'An ability asks something of the valley.',
		fields: { deed: DEEDS, amount: 'number', item: 'text' },
		quiet: true
	},
	'being.provoked': { about: 'An ability is used on a creature.', fields: { who: 'text' }, quiet: true },
	'being.died': { about: 'A creature dies.', fields: { who: 'text', cause: 'text' }, quiet: true },
	'being.faded': { about: 'A dead creature fades away.', fields: { who: 'text' }, quiet: true }
} as const satisfies EventDefinitions;

declare module '../kernel/events' {
	interface EventCatalogue extends EventsOf<typeof characterEvents> {}
}
