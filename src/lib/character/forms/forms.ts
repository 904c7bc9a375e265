import type { Facts } from '../../kernel/facts';
import type { System } from '../../kernel/system';
import { createBody } from '../being/beings';
import { wearBody } from '../being/body';
import { setStats } from '../being/stats';
import type { CharacterContext } from '../context';
import { followStarving, setGauge } from '../meters/gauges';
import { describeMeter } from '../meters/meter';
import { feelMight } from '../might/might';
import type { Passion } from './data';
import type { FormCause } from './events';
import { BEASTS, FORMS, type Beast, type Form } from './state';

/** Turns the woodcutter into a beast, or fills the wereness of the beast they already are. */
export function transform(ctx: CharacterContext, cause: FormCause, beast?: Beast): void {
	const { character } = ctx;
	const { self, gauges } = character;
	if (self.dead || ctx.absent) return;
	if (character.form === 'human') {
		const form = beast ?? ctx.random.pick(BEASTS);
		character.monsterMeals = 0;
		ctx.timers.cancel('curse.forgets');
		character.humanBody = self.body;
		wearBody(ctx, self, createBody(ctx.data.forms[form].body));
		setGauge(ctx, 'beaverness', gauges.beaverness.max);
		takeForm(ctx, form, cause);
	} else ctx.emit({ type: 'form.renewed', cause });
	setGauge(ctx, 'wereness', gauges.wereness.max);
}

/** Changing back leaves the woodcutter with no more hunger than this. */
export function revert(ctx: CharacterContext, cause: FormCause, hungerPercent: number): void {
	const { character } = ctx;
	const { hunger, wereness } = character.gauges;
	if (character.form === 'human') return;
	wearBody(ctx, character.self, character.humanBody ?? createBody(ctx.data.forms.human.body));
	character.humanBody = null;
	wereness.value = 0;
	takeForm(ctx, 'human', cause);
	setGauge(ctx, 'hunger', Math.min(hunger.value, (hunger.max * hungerPercent) / 100));
}

function takeForm(ctx: CharacterContext, to: Form, cause: FormCause): void {
	const { character } = ctx;
	ctx.emit({ type: 'form.changed', from: character.form, to, cause });
	character.form = to;
	character.indulgedUntil = -1;
	feelForm(ctx);
	followStarving(ctx);
}

function feelForm(ctx: CharacterContext): void {
	setStats(ctx.character.self, 'form', ctx.data.forms[ctx.character.form].stats);
	feelMight(ctx);
}

/** The beast is doing this for so many seconds. If it is what the beast loves, wereness drains slowly. */
export function indulgeForm(
	{ character, data, clock }: CharacterContext,
	passion: Passion,
	seconds = 0
): void {
	if (data.forms[character.form].loves !== passion) return;
	character.indulgedUntil = clock.world + seconds + data.character.wereness.contentFor;
}

/** Two monster meals close together bring on the change; each is forgotten in time. */
export function eatMonsterFood(ctx: CharacterContext): void {
	if (ctx.character.form !== 'human') return;
	if (countMeals(ctx, 1)) transform(ctx, 'meal');
}

function countMeals(ctx: CharacterContext, change: 1 | -1): boolean {
	const { mealsToTransform, forgetSeconds } = ctx.data.character.curse;
	const old = ctx.character.monsterMeals;
	const meals = (ctx.character.monsterMeals = Math.max(0, old + change));
	const transforming = meals >= mealsToTransform;
	if (meals > 0) ctx.timers.restart('curse.forgets', forgetSeconds);
	ctx.emit({ type: 'curse.changed', old, new: meals, transforming, rising: change > 0 });
	return transforming;
}

export const formSystem: System<CharacterContext> = {
	started: feelForm,
	loaded: feelForm,
	timers: { 'curse.forgets': (ctx) => countMeals(ctx, -1) },
	on: {
		'moon.full': (ctx) => transform(ctx, 'moon'),
		'need.maxed'(ctx, { need }) {
			if (need !== 'stress') return;
			transform(ctx, 'stress');
			setGauge(ctx, 'stress', 0);
		},
		'wereness.spent'(ctx) {
			// The moon may have filled it again in the same second.
			if (ctx.character.gauges.wereness.value === 0)
				revert(ctx, 'spent', ctx.data.character.wereness.hungerAfterPercent);
		},
		died(ctx) {
			revert(ctx, 'death', 100);
			ctx.character.monsterMeals = 0;
			ctx.timers.cancel('curse.forgets');
		}
	},
	describe: ({ character: { form, gauges, monsterMeals } }) =>
		`form ${form}, wereness ${describeMeter(gauges.wereness)}, beaverness ${describeMeter(gauges.beaverness)}, monster meals ${monsterMeals}`
};

export const formFacts = {
	form: { about: 'The woodcutter’s shape.', kind: FORMS, read: ({ character }) => character.form },
	beast: {
		about: 'The woodcutter is a beaver, a moose or a goose.',
		kind: 'boolean',
		read: ({ character }) => character.form !== 'human'
	},
	beast_content: {
		about: 'The beast is doing what it loves.',
		kind: 'boolean',
		read: ({ character, clock }) => clock.world <= character.indulgedUntil
	},
	monster_meals: {
		about: 'Monster meals not yet forgotten.',
		kind: 'number',
		range: [0, Infinity],
		read: ({ character }) => character.monsterMeals
	}
} as const satisfies Facts<CharacterContext>;
