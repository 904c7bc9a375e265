import { clamp } from '../../kernel/values';
import type { CharacterContext } from '../context';
import { changeGauge } from '../meters/gauges';
import { fellThrough, moveMeter } from '../meters/meter';
import { PLAYER, tell } from './beings';
import type { Being } from './state';
import { statOf } from './stats';

interface Manner {
	/** Starving, bleeding and the like: no event for each second of it. */
	gradual?: boolean;
	/** It comes from within, where no hide or armour helps. */
	inward?: boolean;
}

export function healthCeiling({ health, penalty }: Being): number {
	return health.max * (1 - penalty);
}

/** Takes a change through every defence in order, and returns what was really gained or lost. */
export function changeHealth(
	ctx: CharacterContext,
	being: Being,
	amount: number,
	cause: string,
	manner: Manner = {}
): number {
	if (being.dead) return 0;
	const old = being.health.value;
	const change = amount < 0 ? -harmAfterDefences(ctx, being, -amount, cause, manner) : amount;
	if (!manner.gradual && change < 0) tell(ctx, being, { type: 'hurt', cause, amount: -change });
	setHealth(ctx, being, old + change, cause);
	const gained = being.health.value - old;
	if (!manner.gradual && gained > 0) tell(ctx, being, { type: 'healed', amount: gained });
	// A killing blow counts in full, so that it can sever.
	return being.dead ? change : gained;
}

function harmAfterDefences(
	ctx: CharacterContext,
	being: Being,
	harm: number,
	cause: string,
	{ inward }: Manner
): number {
	if (ctx.absent) return 0;
	if (cause === 'hunger' && ctx.options.gentle) {
		const spared = (being.health.max * ctx.data.character.hunger.gentlePercent) / 100;
		harm = clamp(being.health.value - spared, 0, harm);
	}
	if (!inward) harm = redirect(ctx, being, harm);
	if (statOf(being, 'invincible') > 0) return 0;
	if (!inward) {
		harm *= clamp(1 - statOf(being, 'hide'), 0, 1) * clamp(1 - statOf(being, 'absorption'), 0, 1);
		harm = Math.max(0, harm - statOf(being, 'reduction'));
	}
	return Math.min(harm, statOf(being, 'hit_cap'));
}

/** An effect may pay for harm from another meter, as far as that meter goes. */
function redirect(ctx: CharacterContext, being: Being, harm: number): number {
	if (being.id !== PLAYER) return harm;
	for (const id in being.effects) {
		const gauge = ctx.data.effects[id]?.redirect;
		if (!gauge) continue;
		const paid = Math.min(harm, ctx.character.gauges[gauge].value);
		changeGauge(ctx, gauge, -paid);
		harm -= paid;
	}
	return harm;
}

/** The last step of every change: the floor, the ceiling, the warning and death. */
export function setHealth(ctx: CharacterContext, being: Being, value: number, cause: string): void {
	if (being.dead) return;
	const { health } = being;
	const ceiling = healthCeiling(being);
	const floor = Math.min(statOf(being, 'health_floor'), health.value);
	const old = moveMeter(health, Math.max(value, floor), ceiling);
	if (health.value > old) mendParts(being, (health.value - old) / (ceiling - old));
	if (floor > 0 && value <= 0 && old > floor) tell(ctx, being, { type: 'health.held', cause });
	if (health.value === 0) return die(ctx, being, cause);
	// Under the heaviest penalty a full meter is already at 25 %, and must still give its warning.
	if (fellThrough(health, old, Math.min(ctx.data.character.warnings.health, 50 * (1 - being.penalty))))
		tell(ctx, being, { type: 'health.low' });
}

/** Parts heal in step with the whole, so full health means no hurt part. */
function mendParts({ body }: Being, share: number): void {
	for (const [part, harm] of Object.entries(body.harm)) {
		if (share < 1) body.harm[part] = harm * (1 - share);
		else delete body.harm[part];
	}
}

/** Ignores absorption and the per-hit cap; forced, it ignores invincibility too. A floor still holds. */
export function kill(ctx: CharacterContext, being: Being, cause: string, force = false): void {
	if (force || statOf(being, 'invincible') <= 0) setHealth(ctx, being, 0, cause);
}

function die(ctx: CharacterContext, being: Being, cause: string): void {
	being.dead = true;
	being.fainted = false;
	being.body.wounds = [];
	if (being.id === PLAYER) return ctx.emit({ type: 'died', cause });
	ctx.emit({ type: 'being.died', who: being.id, cause });
	ctx.timers.restart('being.fades', ctx.data.character.health.fadeSeconds, { key: being.id });
}

/** Gives one being the same share of its health as another has. */
export function transferHealth(ctx: CharacterContext, from: Being, to: Being): void {
	setHealth(ctx, to, (to.health.max * from.health.value) / from.health.max, 'transfer');
}

export function changePenalty(ctx: CharacterContext, being: Being, change: number): void {
	const old = being.penalty;
	being.penalty = clamp(old + change, 0, ctx.data.character.health.maxPenalty);
	moveMeter(being.health, being.health.value, healthCeiling(being));
	if (old > 0 && being.penalty === 0) tell(ctx, being, { type: 'penalty.lifted' });
}

export function setRegeneration(
	being: Being,
	source: string,
	pace: Being['regeneration'][string] | undefined
): void {
	if (pace) being.regeneration[source] = { ...pace };
	else delete being.regeneration[source];
}

export function regenerate(ctx: CharacterContext, being: Being): void {
	for (const source in being.regeneration) {
		const pace = being.regeneration[source];
		if (pace && ctx.clock.world % pace.period === 0) {
			changeHealth(ctx, being, pace.amount * statOf(being, 'healing'), source, { gradual: true });
		}
	}
}
