import type { System } from '../../kernel/system';
import { isAsleep } from '../being/able';
import { setLunarBurn } from '../being/burns';
import type { CharacterContext } from '../context';
import { revert } from '../forms/forms';
import { setGauge } from '../meters/gauges';
import { RATES } from '../meters/rates';
import { GAUGES, NEEDS, type Gauge } from '../meters/state';
import { wakeUp } from '../sleep/sleep';
import { calmDown } from '../states/states';

/** Moves a gauge no further than the edge of its last quarter, and leaves one that is already there. */
function drift(ctx: CharacterContext, gauge: Gauge, change: number): void {
	const { value, max } = ctx.character.gauges[gauge];
	const quarter = (max * ctx.data.character.absence.spares) / 100;
	if (NEEDS.some((need) => need === gauge)) {
		if (value <= max - quarter) setGauge(ctx, gauge, Math.min(value + change, max - quarter));
	} else if (value >= quarter) setGauge(ctx, gauge, Math.max(value + change, quarter));
}

function pass(ctx: CharacterContext, seconds: number): void {
	for (const gauge of GAUGES) if (gauge !== 'wereness') drift(ctx, gauge, RATES[gauge](ctx) * seconds);
}

/** Any absence ends a beast, at the latest when a restless one would run out. Returns its seconds. */
function outlastBeast(ctx: CharacterContext, seconds: number): number {
	const { wereness } = ctx.character.gauges;
	const lasted = Math.min(
		seconds,
		(wereness.value / wereness.max) * ctx.data.character.wereness.restlessSeconds
	);
	pass(ctx, lasted);
	revert(ctx, 'absence', ctx.data.character.absence.spares);
	return lasted;
}

/** A short absence leaves the sleeper asleep. Returns the seconds slept. */
function sleepOn(ctx: CharacterContext, seconds: number): number {
	const slept = Math.min(seconds, ctx.data.character.sleep.longest);
	pass(ctx, slept);
	if (slept < seconds) wakeUp(ctx, 'rested');
	return slept;
}

export const absenceSystem: System<CharacterContext> = {
	absence(ctx, seconds) {
		const { self, form } = ctx.character;
		if (self.dead) return;
		// Whoever comes back to the moonlight is warned afresh.
		setLunarBurn(ctx, self, 'place', 0);
		if (isAsleep(ctx)) seconds -= sleepOn(ctx, seconds);
		else if (seconds > ctx.data.character.sleep.nap) calmDown(ctx);
		if (form !== 'human') seconds -= outlastBeast(ctx, seconds);
		pass(ctx, seconds);
	}
};
