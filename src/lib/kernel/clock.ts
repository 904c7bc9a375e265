/** The smallest step of time. A power of two, so that sums of steps are exact. */
export const TICK = 0.25;

export interface Clock {
	/** Seconds played. It runs through choices and cutscenes, but not through an absence. */
	play: number;
	/** The survival clock, which the calendar follows. It can be held, and an absence adds to it. */
	world: number;
	/** Time that was offered but does not yet make a whole tick, in microseconds. */
	spare: number;
	/** Who is holding the survival clock. */
	holds: string[];
}

export function createClock(): Clock {
	return { play: 0, world: 0, spare: 0, holds: [] };
}

export function holdClock(clock: Clock, holder: string, held: boolean): void {
	clock.holds = clock.holds.filter((other) => other !== holder);
	if (held) clock.holds.push(holder);
}

/** Counted in whole microseconds, so the ticks add up the same however the time is sliced. */
export function takeTicks(clock: Clock, seconds: number): number {
	const microseconds = clock.spare + Math.round(seconds * 1e6);
	clock.spare = microseconds % (TICK * 1e6);
	return (microseconds - clock.spare) / (TICK * 1e6);
}
