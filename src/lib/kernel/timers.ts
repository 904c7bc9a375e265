import { TICK } from './clock';
import type { Timer } from './core/state';

type TimerOptions = Partial<Pick<Timer, 'key' | 'payload' | 'every'>>;

/** A saved queue, soonest first. Timers due together fire in the order they were started. */
export class Timers {
	constructor(
		private readonly queue: Timer[],
		private readonly now: () => number
	) {}

	/** Replaces any timer of the same name and key. It fires on the first tick at or after its time. */
	restart(name: string, seconds: number, { key = '', ...options }: TimerOptions = {}): void {
		this.cancel(name, key);
		const due = this.now() + Math.max(1, Math.ceil(seconds / TICK - 1e-9)) * TICK;
		const later = this.queue.findIndex((timer) => timer.due > due);
		this.queue.splice(later < 0 ? this.queue.length : later, 0, { name, due, key, ...options });
	}

	cancel(name: string, key = ''): void {
		const index = this.queue.findIndex((timer) => timer.name === name && timer.key === key);
		if (index >= 0) this.queue.splice(index, 1);
	}

	/** Seconds until it fires, or undefined if it is not running. */
	remaining(name: string, key = ''): number | undefined {
		const timer = this.queue.find((timer) => timer.name === name && timer.key === key);
		return timer && timer.due - this.now();
	}

	untilNext(): number {
		return (this.queue[0]?.due ?? Infinity) - this.now();
	}

	/** An overdue interval fires once, not once for each period it missed. */
	takeDue(): Timer | undefined {
		if (this.untilNext() > 0) return undefined;
		const timer = this.queue.shift();
		if (timer?.every) {
			const { name, due, ...options } = timer;
			this.restart(name, timer.every - ((this.now() - due) % timer.every), options);
		}
		return timer;
	}

	/** Makes every timer of one name due so much later, or sooner. */
	move(name: string, seconds: number): void {
		const moved = this.queue.filter((timer) => timer.name === name);
		for (const timer of moved) timer.due += seconds;
		if (moved.length) this.queue.sort((a, b) => a.due - b.due);
	}

	/** Keeps what is left of every timer while the clock is moved by hand. */
	shift(seconds: number): void {
		for (const timer of this.queue) timer.due += seconds;
	}
}
