import { page } from '$app/state';
import type { Game } from '$lib/game/game';
import { journalLines } from '$lib/game/journal/journal';
import type { TimedEvent } from '$lib/kernel/events';
import type { JournalEntry } from '$lib/storage/database/records';
import { localTimeOf } from '$lib/storage/device/wall-clock';
import { nextTask } from './next-task';
import { passTime, redrawSeconds, untilNextLook } from './pace';
import { RealTime } from './real-time';
import type { Saver } from './saver';

/** Events that leave nothing behind worth a write of its own. */
const FLEETING = new Set<string>(['rejected', 'result', 'speech.ended', 'cue']);

type Change = (game: Game) => TimedEvent[];

export interface LoopListener {
	/** The game has moved on, and what matters of it is stored. */
	changed(events: TimedEvent[], entries: JournalEntry[]): void;
	crashed(error: unknown): void;
	isSouth(): boolean;
}

/** Runs one game in real time, a turn at a time: change it, store it, and only then show it. */
export class Loop {
	private readonly time: RealTime;
	private turns: Promise<unknown> = Promise.resolve();
	private waiting = 0;
	private timer: ReturnType<typeof setTimeout> | undefined;
	private shownAt = 0;
	private stopped = false;
	private watched = true;

	constructor(
		private readonly game: Game,
		savedAt: number,
		public saver: Saver,
		private readonly listener: LoopListener
	) {
		this.time = new RealTime(savedAt);
	}

	/** Call it at the start and whenever the player comes or goes. Unwatched, it saves once, then rests. */
	watch(visible: boolean): Promise<unknown> {
		this.time.watch((this.watched = visible));
		return this.change();
	}

	/** Brings the game up to now, applies a change and saves. Gives the events of the change. */
	change(change: Change = () => []): Promise<TimedEvent[]> {
		return this.enqueue(change);
	}

	/** A change that a tap asked for. It waits for the frame that shows the tap. */
	answer(change: Change): Promise<TimedEvent[]> {
		this.turns = Promise.all([this.turns, nextTask()]);
		return this.enqueue(change);
	}

	/** Saves, stops, and settles when nothing more will be written. */
	async finish(): Promise<void> {
		await this.change();
		this.stop();
		await this.turns;
	}

	stop(): void {
		this.stopped = true;
		clearTimeout(this.timer);
	}

	private enqueue(change?: Change): Promise<TimedEvent[]> {
		this.waiting++;
		const turn = this.turns
			.then(() => (this.stopped ? [] : this.turn(change)))
			.catch((error) => {
				// A rule that threw may have left the state half changed, so it must never be saved.
				this.stop();
				this.listener.crashed(error);
				return [];
			});
		return (this.turns = turn);
	}

	private async turn(change?: Change): Promise<TimedEvent[]> {
		this.waiting--;
		const { game } = this;
		game.setCalendar({ south: this.listener.isSouth() });
		const passed = passTime(game, this.time.take(), localTimeOf(this.time.countedTo));
		game.cover(Boolean(page.state.panel));
		const caused = change?.(game) ?? [];
		const events = [...passed, ...caused];
		const entries = this.saver.append(journalLines(game.ctx, events));
		this.sleep();
		if (change || this.saver.due || events.some(({ type }) => !FLEETING.has(type))) {
			await this.saver.save(game, this.time.countedTo);
		}
		const creeping = !change && events.length === 0;
		if (this.stopped || (creeping && !this.isStale())) return caused;
		this.shownAt = performance.now();
		this.listener.changed(events, entries);
		return caused;
	}

	private isStale(): boolean {
		return performance.now() - this.shownAt >= 1000 * redrawSeconds(this.game, Boolean(page.state.panel));
	}

	private sleep(): void {
		clearTimeout(this.timer);
		if (this.stopped || !this.watched) return;
		const wait = this.waiting ? 1 : untilNextLook(this.game);
		this.timer = setTimeout(() => this.wake(), Math.ceil(wait * 1000));
	}

	private wake(): void {
		this.time.mark();
		if (this.waiting === 0) void this.enqueue();
		// The turn sets a better timer, but it may be queued behind a slow write.
		this.sleep();
	}
}
