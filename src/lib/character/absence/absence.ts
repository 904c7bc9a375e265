import type { System } from '../../kernel/system';
import { isAsleep } from '../being/able';
import { restoreParts } from '../being/body';
import { setLunarBurn } from '../being/burns';
import type { CharacterContext } from '../context';
import { revert } from '../forms/forms';
import { setMeter } from '../meters/by-name';
import { changeGauge } from '../meters/gauges';
import { RATES } from '../meters/rates';
import { GAUGES, NEEDS, type MeterName } from '../meters/state';
import { meterOf } from '../meters/upkeep';
import { wakeUp } from '../sleep/sleep';
import { calmDown } from '../states/states';

const isNeed = (meter: MeterName): boolean => NEEDS.some((need) => need === meter);

/** The woodcutter keeps house, so time away only ever moves a gauge for the better. */
function pass(ctx: CharacterContext, seconds: number): void {
	for (const gauge of GAUGES) {
		const change = RATES[gauge](ctx) * seconds;
		if (isNeed(gauge) ? change < 0 : change > 0) changeGauge(ctx, gauge, change);
	}
}

function keepHouse(ctx: CharacterContext): void {
	if (ctx.character.self.dead) return;
	for (const [name, percent] of Object.entries(ctx.data.character.absence.keptAt) as [MeterName, number][]) {
		const { value, max } = meterOf(ctx, name);
		setMeter(ctx, name, (isNeed(name) ? Math.min : Math.max)(value, (max * percent) / 100));
	}
	// Nobody comes back to a woodcutter who is still filling out.
	ctx.character.look = ctx.character.might;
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
		const { self } = ctx.character;
		if (self.dead) return;
		// Whoever comes back to the moonlight is warned afresh.
		setLunarBurn(ctx, self, 'place', 0);
		// It stands for the night's sleep that puts a lost part back.
		const night = seconds >= ctx.data.character.sleep.longest;
		if (isAsleep(ctx)) seconds -= sleepOn(ctx, seconds);
		else if (seconds > ctx.data.character.sleep.nap) calmDown(ctx);
		revert(ctx, 'absence', 100);
		if (night) restoreParts(ctx, self);
		pass(ctx, seconds);
	},
	keepHouse
};
