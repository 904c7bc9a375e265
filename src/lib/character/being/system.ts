import type { Timer } from '../../kernel/core/state';
import type { Facts } from '../../kernel/facts';
import type { System } from '../../kernel/system';
import type { CharacterContext } from '../context';
import { changeGauge } from '../meters/gauges';
import { describeMeter } from '../meters/meter';
import { beingOf, isConscious, removeBeing } from './beings';
import { comeTo, partsLeft } from './body';
import { lunarBurnRate, putOut, setLunarBurn } from './burns';
import { endEffect, feelEffect, pulseEffect } from './effects';
import { changeHealth, regenerate } from './health';
import type { Being } from './state';
import { bleedRate, easeWounds } from './wounds';

type Rule = (ctx: CharacterContext, being: Being) => void;

const INWARD = { gradual: true, inward: true };

function suffer(ctx: CharacterContext, being: Being): void {
	if (being.lunarBurn) changeHealth(ctx, being, -lunarBurnRate(ctx, being), 'moonlight', INWARD);
	if (being.body.wounds.length === 0) return;
	changeHealth(ctx, being, -bleedRate(ctx, being), 'bleeding', INWARD);
	easeWounds(ctx, being, 1);
}

function layToRest(ctx: CharacterContext, being: Being | undefined): void {
	if (!being) return;
	for (const effect of Object.keys(being.effects)) endEffect(ctx, being, effect);
	putOut(ctx, being);
	setLunarBurn(ctx, being, 'place', 0);
}

function everyone({ character }: CharacterContext): Being[] {
	return [character.self, ...Object.values(character.others)];
}

const forKeyed =
	(rule: Rule) =>
	(ctx: CharacterContext, { key }: Timer): void => {
		const being = beingOf(ctx, key);
		if (being) rule(ctx, being);
	};

const forEffect =
	(rule: typeof endEffect) =>
	(ctx: CharacterContext, { name, key, payload }: Timer): void => {
		const being = beingOf(ctx, String(payload?.who));
		const effect = String(payload?.effect);
		if (being && effect in being.effects) rule(ctx, being, effect);
		else ctx.timers.cancel(name, key);
	};

export const beingSystem: System<CharacterContext> = {
	everySecond(ctx) {
		const { self, others } = ctx.character;
		suffer(ctx, self);
		for (const id in others) {
			const being = others[id] as Being;
			suffer(ctx, being);
			if (being.body.wounds.length === 0) regenerate(ctx, being);
		}
	},
	absence(ctx, seconds) {
		for (const being of everyone(ctx)) easeWounds(ctx, being, seconds);
	},
	loaded(ctx) {
		for (const being of everyone(ctx)) {
			for (const id of Object.keys(being.effects))
				(ctx.data.effects[id] ? feelEffect : endEffect)(ctx, being, id);
		}
	},
	on: {
		wounded: (ctx, { severity }) => changeGauge(ctx, 'stress', ctx.data.bodies.wounds[severity].stress),
		died: (ctx) => layToRest(ctx, ctx.character.self),
		'being.died': (ctx, { who }) => layToRest(ctx, beingOf(ctx, who))
	},
	timers: {
		'being.fireOut': forKeyed(putOut),
		'being.comesTo': forKeyed(comeTo),
		'being.fades': forKeyed((ctx, { id }) => {
			removeBeing(ctx, id);
			ctx.emit({ type: 'being.faded', who: id });
		}),
		'effect.ends': forEffect(endEffect),
		'effect.pulses': forEffect(pulseEffect)
	},
	describe({ character: { self } }) {
		const { type, wounds, severed } = self.body;
		return `health ${describeMeter(self.health)}, penalty ${self.penalty.toFixed(2)}; ${type}, ${wounds.length} wounds, lost [${severed}]; effects [${Object.keys(self.effects)}]`;
	}
};

export const beingFacts = {
	conscious: {
		about: 'Alive, and not knocked senseless.',
		kind: 'boolean',
		read: ({ character }) => isConscious(character.self)
	},
	bleeding: {
		about: 'A wound is open.',
		kind: 'boolean',
		read: ({ character }) => character.self.body.wounds.length > 0
	},
	wounds: {
		about: 'How many wounds are open.',
		kind: 'number',
		range: [0, Infinity],
		read: ({ character }) => character.self.body.wounds.length
	},
	parts_lost: {
		about: 'How many parts have come off.',
		kind: 'number',
		range: [0, Infinity],
		read: ({ character }) => character.self.body.severed.length
	},
	hands: {
		about: 'How many hands the woodcutter has; none as a beast.',
		kind: 'number',
		range: [0, 2],
		read: (ctx) => partsLeft(ctx, ctx.character.self.body).filter((part) => part.wields).length
	},
	on_fire: {
		about: 'The woodcutter is alight.',
		kind: 'boolean',
		read: ({ character }) => character.self.fire !== null
	},
	fire_intensity: {
		about: 'How fiercely the woodcutter burns: low while it catches, and in one who resists fire.',
		kind: ['none', 'low', 'full'],
		read: ({ character: { self } }) => (self.fire ? (self.fire.full ? 'full' : 'low') : 'none')
	},
	moon_burned: {
		about: 'Moonlight is burning the woodcutter.',
		kind: 'boolean',
		read: ({ character }) => character.self.lunarBurn !== null
	},
	effect: {
		about: 'This status effect is on the woodcutter.',
		kind: 'boolean',
		key: 'effects',
		read: ({ character }, id) => Object.hasOwn(character.self.effects, id)
	}
} as const satisfies Facts<CharacterContext>;
