import { dayLength, isFullMoon } from '../../kernel/time/valley-days';
import { stat, type Stat } from '../being/stats';
import type { CharacterContext, CharacterData } from '../context';
import { hungerRedirect, starvingOverride } from './belly';
import { percentOf } from './meter';
import type { Gauge, Need } from './state';

/** One reason for a rate: it adds so much a second, multiplies the rest, or holds the meter still. */
export interface Cause {
	source: string;
	adds?: number;
	times?: number;
}

/** A gauge's change each second. The tick and the character page share these, so they cannot disagree. */
type Rate = (ctx: CharacterContext, causes?: Cause[]) => number;

type StateData = CharacterData['states'][string];

function sumStates(
	ctx: CharacterContext,
	share: (state: StateData) => number | undefined,
	scale: number,
	causes?: Cause[]
): number {
	let total = 0;
	for (const id in ctx.character.states) {
		const state = ctx.data.states[id];
		const adds = ((state && share(state)) ?? 0) * scale;
		if (adds) causes?.push({ source: `states:${id}`, adds });
		total += adds;
	}
	return total;
}

function factor(ctx: CharacterContext, name: Stat, causes?: Cause[]): number {
	const modifiers = ctx.character.self.stats[name];
	if (!modifiers) return 1;
	causes?.push(...Object.entries(modifiers).map(([source, times]) => ({ source, times })));
	return stat(ctx, name);
}

function adding(source: string, adds: number, causes?: Cause[]): number {
	causes?.push({ source, adds });
	return adds;
}

function times(source: string, value: number, causes?: Cause[]): number {
	if (value !== 1) causes?.push({ source, times: value });
	return value;
}

/** Hunger and mightiness stand still in a beast, and in anyone invincible. */
function isHeld(ctx: CharacterContext, causes?: Cause[]): boolean {
	const source = ctx.character.form !== 'human' ? 'beast' : stat(ctx, 'invincible') > 0 ? 'invincible' : '';
	if (source) causes?.push({ source });
	return source !== '';
}

function needRate(need: Need): Rate {
	const name = `${need}_rate` as const;
	const share = ({ secondsToFill }: StateData): number => 100 / (secondsToFill[need] ?? Infinity);
	return (ctx, causes) => {
		const rate = sumStates(ctx, share, 1, causes);
		const usual = rate > 0 ? rate * factor(ctx, name, causes) : rate;
		const starving = starvingOverride(ctx);
		return starving?.need === need ? usual + adding(starving.source, starving.rate, causes) : usual;
	};
}

const mightiness: Rate = (ctx, causes) => {
	if (isHeld(ctx, causes)) return 0;
	if (ctx.clock.world <= ctx.character.mightHeldUntil) return adding('effort', 0, causes);
	const { drain, byHunger, whenEmpty, meals } = ctx.data.character.mightiness;
	const { fedUntil, gauges } = ctx.character;
	if (ctx.clock.world <= fedUntil && gauges.mightiness.value <= meals.upTo) return adding('meal', 0, causes);
	const fed = percentOf(gauges.hunger);
	const hunger = (fed > 0 && byHunger.find(({ from }) => fed >= from)?.times) || whenEmpty;
	return adding('time', -drain, causes) * times('belly', hunger, causes) * factor(ctx, 'might_drain', causes);
};

const wereness: Rate = (ctx, causes) => {
	const { form, indulgedUntil, gauges } = ctx.character;
	if (form === 'human') return 0;
	const { contentSeconds, restlessSeconds, fullMoon } = ctx.data.character.wereness;
	const content = ctx.clock.world <= indulgedUntil;
	const drain = gauges.wereness.max / (content ? contentSeconds : restlessSeconds);
	const rate =
		adding(content ? 'content' : 'restless', -drain, causes) *
		times('moon', isFullMoon(ctx.data.time, ctx.clock.world) ? fullMoon : 1, causes) *
		factor(ctx, 'wereness_drain', causes);
	return Math.max(-10, Math.min(0, rate));
};

const appetite: Rate = (ctx, causes) =>
	isHeld(ctx, causes)
		? 0
		: sumStates(ctx, (state) => state.hunger, -ctx.data.character.hunger.rate, causes) *
			factor(ctx, 'hunger_rate', causes);

const hunger: Rate = (ctx, causes) => {
	const redirect = hungerRedirect(ctx);
	return redirect ? adding(redirect.source, 0, causes) : appetite(ctx, causes);
};

function paysForHunger(ctx: CharacterContext, gauge: Gauge, causes?: Cause[]): number {
	const redirect = hungerRedirect(ctx);
	return redirect?.gauge === gauge ? adding(redirect.source, appetite(ctx), causes) : 0;
}

export const RATES: Record<Gauge, Rate> = {
	hunger,
	stamina: (ctx, causes) =>
		sumStates(ctx, (state) => state.stamina, 1, causes) * factor(ctx, 'stamina_regen', causes) +
		paysForHunger(ctx, 'stamina', causes),
	mana: (ctx, causes) =>
		sumStates(ctx, (state) => state.mana, 1, causes) + paysForHunger(ctx, 'mana', causes),
	thirst: needRate('thirst'),
	exhaustion: needRate('exhaustion'),
	stress: needRate('stress'),
	wereness,
	beaverness: (ctx, causes) =>
		ctx.character.form === 'beaver'
			? adding('time', -ctx.data.character.wereness.beavernessRate, causes) *
				factor(ctx, 'beaverness_drain', causes)
			: 0,
	mightiness
};

/** How much of the health penalty rest lifts each second. */
export function liftRate(ctx: CharacterContext): number {
	return sumStates(ctx, (state) => state.lift, 1 / dayLength(ctx.data.time));
}
