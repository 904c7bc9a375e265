import type { Elapsed } from '$lib/game/real-time';

/** A timer this late did not merely lag: the device slept, or its clock was put forward. */
const GAP_SECONDS = 30;

/** Divides real time into play and absence, and hands out each second once. */
export class RealTime {
	private elapsed: Elapsed = { played: 0, away: 0 };
	private steadyMark = performance.now();
	private watching = false;

	/** `countedTo` is the wall-clock time that the game has already lived up to. */
	constructor(private wallMark: number) {}

	/** The wall-clock time up to which `take` has handed out seconds. */
	get countedTo(): number {
		return this.wallMark - (this.elapsed.played + this.elapsed.away) * 1000;
	}

	/** Counts the time since the last mark. Play is measured by the steady clock, which nobody can set. */
	mark(): void {
		const wall = Math.max(0, Date.now() - this.wallMark) / 1000;
		const steady = Math.max(0, performance.now() - this.steadyMark) / 1000;
		if (this.watching && Math.max(wall, steady) < GAP_SECONDS) this.elapsed.played += steady;
		else this.elapsed.away += wall;
		this.wallMark = Date.now();
		this.steadyMark = performance.now();
	}

	/** The page has come into view, or left it. */
	watch(watching: boolean): void {
		this.mark();
		this.watching = watching;
	}

	take(): Elapsed {
		if (this.watching) this.mark();
		const { elapsed } = this;
		this.elapsed = { played: 0, away: 0 };
		return elapsed;
	}
}
