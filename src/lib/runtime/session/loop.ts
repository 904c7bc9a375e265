import { page } from '$app/state';
import type { Game } from '$lib/game/game';
import { journalLines } from '$lib/game/journal/journal';
import type { TimedEvent } from '$lib/kernel/events';
import type { JournalEntry } from '$lib/storage/database/records';
import { localTimeOf } from '$lib/storage/device/wall-clock';
import { isCovered } from './hold.svelte';
import { nextTask } from './next-task';
import { redrawSeconds, untilNextLook } from './pace';
import { RealTime } from './real-time';
import type { Saver } from './saver';

/** Events that leave nothing behind worth a write of its own. */
const FLEETING = new Set<string>(['rejected', 'result', 'speech.ended', 'cue']);

export type Change = (game: Game) => TimedEvent[];

export interface LoopListener {
	/** The game has moved on, and what matters of it is stored. */
	changed(events: TimedEvent[], entries: JournalEntry[]): void;
	crashed(error: unknown): void;
	isSouth(): boolean;
	/** Plays a turn and gives its events; or, if it needs story that is on its way, undoes it and says when that is here. */
	attempt(turn: () => TimedEvent[]): TimedEvent[] | Promise<void>;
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
	/** A turn is waiting for some of the story. */
	private held = false;
	private readonly onHeld = new Set<() => void>();

	constructor(
		private readonly game: Game,
		savedAt: number,
		public saver: Saver,
		private readonly listener: LoopListener
	) {
		this.time = new RealTime(savedAt);
	}

	/**
	 * Call it at the start and whenever the player comes or goes. Unwatched, it saves once, then rests.
	 * `prepare` is applied before the time away is counted.
	 */
	watch(visible: boolean, prepare?: Change): Promise<unknown> {
		this.time.watch((this.watched = visible));
		return this.enqueue(() => [], prepare);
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

	/** Does not wait for story that may never come: what happened before a held turn has been saved. */
	save(): Promise<void> {
		return this.unlessHeld(this.change());
	}

	/** Saves, stops, and settles when nothing more will be written. */
	async finish(): Promise<void> {
		await this.save();
		this.stop();
		await this.unlessHeld(this.turns);
	}

	stop(): void {
		this.stopped = true;
		clearTimeout(this.timer);
	}

	private enqueue(change?: Change, prepare?: Change): Promise<TimedEvent[]> {
		this.waiting++;
		const turn = this.turns
			.then(() => (this.stopped ? [] : this.turn(change, prepare)))
			.catch((error) => {
				// A rule that threw may have left the state half changed, so it must never be saved.
				this.stop();
				this.listener.crashed(error);
				return [];
			});
		return (this.turns = turn);
	}

	private async turn(change?: Change, prepare?: Change): Promise<TimedEvent[]> {
		this.waiting--;
		const { game } = this;
		const [elapsed, now] = [this.time.take(), localTimeOf(this.time.countedTo)];
		let caused: TimedEvent[] = [];
		const play = (): TimedEvent[] => {
			const prepared = prepare?.(game) ?? [];
			game.setCalendar({ south: this.listener.isSouth() });
			const passed = game.passTime(elapsed, now);
			game.cover(isCovered());
			caused = change?.(game) ?? [];
			return [...prepared, ...passed, ...caused];
		};
		let events;
		while ((events = this.listener.attempt(play)) instanceof Promise) {
			await this.holdUntil(events);
			if (this.stopped) return [];
		}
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

	/** Time stands still meanwhile, so a slow line changes nothing of what happens. */
	private async holdUntil(arrival: Promise<void>): Promise<void> {
		this.held = true;
		for (const release of this.onHeld) release();
		await arrival;
		this.held = false;
		this.time.forgetPlay();
	}

	private unlessHeld(work: Promise<unknown>): Promise<void> {
		return new Promise((release) => {
			if (this.held) return release();
			this.onHeld.add(release);
			void work.then(() => {
				this.onHeld.delete(release);
				release();
			});
		});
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
