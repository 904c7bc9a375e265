import type { Clock } from './core/state';

/** The smallest step of time. A power of two, so that sums of steps are exact. */
export const TICK = 0.25;

type Holder = 'pause' | 'panel' | 'story' | 'unspawned';

export function holdClock(clock: Clock, holder: Holder, held: boolean): void {
	clock.holds = clock.holds.filter((other) => other !== holder);
	if (held) clock.holds.push(holder);
}

export function isHeldOnlyBy({ holds }: Clock, holder: Holder): boolean {
	return holds.length === 1 && holds[0] === holder;
}

/** Counted in whole microseconds, so the ticks add up the same however the time is sliced. */
export function takeTicks(clock: Clock, seconds: number): number {
	const microseconds = clock.spare + Math.round(seconds * 1e6);
	clock.spare = microseconds % (TICK * 1e6);
	return (microseconds - clock.spare) / (TICK * 1e6);
}
