import { changeHealth, setHealth } from '../being/health';
import type { CharacterContext } from '../context';
import { awardXp } from '../levels/levels';
import { changeGauge, setGauge } from './gauges';
import { METERS, type MeterName } from './state';

function isMeter(name: string): name is MeterName {
	return METERS.some((meter) => meter === name);
}

/** Crosses thresholds like any other change. False for a meter that does not exist. */
export function setMeter(ctx: CharacterContext, meter: string, value: number): boolean {
	if (!isMeter(meter)) return false;
	if (meter === 'health') setHealth(ctx, ctx.character.self, value, 'fate');
	else setGauge(ctx, meter, value);
	return true;
}

/** Also takes `xp`. False for a meter that does not exist. */
export function changeMeter(ctx: CharacterContext, meter: string, amount: number): boolean {
	if (meter === 'xp') awardXp(ctx, amount);
	else if (!isMeter(meter)) return false;
	else if (meter === 'health') changeHealth(ctx, ctx.character.self, amount, 'fate');
	else changeGauge(ctx, meter, amount);
	return true;
}
