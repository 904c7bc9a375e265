import { clamp } from '../../kernel/values';
import type { Meter } from './state';

/** Sixty steps of a sixtieth must reach the end, whatever the rounding. */
const SNAP = 1e-9;

/** Returns the value that it had. The ceiling may be under the maximum (a penalty) or over it (the gym). */
export function moveMeter(meter: Meter, to: number, ceiling = meter.max): number {
	const old = meter.value;
	if (Number.isNaN(to)) return old;
	const whole = Math.round(to);
	meter.value = clamp(Math.abs(to - whole) < SNAP ? whole : to, 0, ceiling);
	return old;
}

/** Raising a maximum refills nothing. */
export function resizeMeter(meter: Meter, max: number): void {
	meter.max = max;
	moveMeter(meter, meter.value);
}

export function percentOf({ value, max }: Meter): number {
	return max > 0 ? Math.min(100, (100 * value) / max) : 0;
}

export function fellThrough({ value, max }: Meter, old: number, percent: number): boolean {
	const mark = (max * percent) / 100;
	return old > mark && value <= mark;
}

export function roseThrough({ value, max }: Meter, old: number, percent: number): boolean {
	const mark = (max * percent) / 100;
	return old < mark && value >= mark;
}

export function describeMeter({ value, max }: Meter): string {
	return `${value.toFixed(2)}/${max}`;
}
