import type { Game } from '$lib/game/game';
import { journalLines, type JournalLine } from '$lib/game/journal/journal';
import type { TimedEvent } from '$lib/kernel/events';
import type { JournalEntry } from '$lib/storage/database/records';
import { localTimeOf } from '$lib/storage/device/wall-clock';
import { nextTask } from './next-task';
import { redrawSeconds, untilNextLook } from './pace';
import { RealTime } from './real-time';
import type { Saver } from './saver';

/** Events that leave nothing behind worth a write of its own. */
const FLEETING = new Set<string>(['rejected', 'result', 'speech.ended', 'cue']);

export type Change = (game: Game) => TimedEvent[];

export interface LoopHost {
	/** The game has moved on, and what matters of it is stored. */
	show(events: TimedEvent[], entries: JournalEntry[]): void;
	crash(error: unknown): void;
	/** `covered`: a panel or a dialog is over the scene. */
	surroundings(): { covered: boolean; south: boolean };
}

/**
 * Runs one game in real time, a turn at a time: change it, store it, and only then show it.
 * Time passes from the first `watch`. Until `start`, turns are neither stored nor shown.
 */
export class Loop {
	stopped = false;
	saver: Saver | undefined;
	private readonly time: RealTime;
	private turns: Promise<unknown> = Promise.resolve();
	private waiting = 0;
	private timer: ReturnType<typeof setTimeout> | undefined;
	private shownAt = 0;
	private watched: boolean | undefined;
	private trial: (() => void) | undefined;
	private readonly unshown = { events: [] as TimedEvent[], lines: [] as JournalLine[] };

	constructor(
		readonly game: Game,
		savedAt: number,
		private readonly host: LoopHost
	) {
		this.time = new RealTime(savedAt);
	}

	/**
	 * Shows all that has happened so far. It does not wait for a save: a start that is lost is simply made again.
	 * With a `trial`, nothing is stored before the next `change`, which runs it first and crashes if it throws.
	 */
	start(saver: Saver, trial?: () => void): void {
		if (this.stopped) return;
		this.saver = saver;
		this.trial = trial;
		this.sleep();
		this.show(this.unshown.events.splice(0), saver.append(this.unshown.lines.splice(0)));
	}

	/** The save that its game came from may yet prove damaged. */
	get isOnTrial(): boolean {
		return this.trial !== undefined;
	}

	/** Call it whenever the player comes or goes. Unwatched, it saves once, then rests. */
	watch(watched: boolean): Promise<unknown> {
		this.time.watch((this.watched = watched));
		return this.change();
	}

	/** Brings the game up to now, applies a change and saves. Gives the events of the change. */
	change(change: Change = () => []): Promise<TimedEvent[]> {
		return this.enqueue(change, true);
	}

	/** The same for a change that is no part of the save, which is written only if something happens. */
	refresh(change: Change = () => []): Promise<TimedEvent[]> {
		return this.enqueue(change);
	}

	/** A change that a tap asked for. It waits for the frame that shows the tap. */
	answer(change: Change): Promise<TimedEvent[]> {
		this.turns = Promise.all([this.turns, nextTask()]);
		return this.change(change);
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

	private enqueue(change?: Change, mustSave = false): Promise<TimedEvent[]> {
		this.waiting++;
		const turn = this.turns
			.then(() => (this.stopped ? [] : this.turn(change, mustSave)))
			.catch((error) => {
				// A rule that threw may have left the state half changed, so it must never be saved.
				this.stop();
				this.host.crash(error);
				return [];
			});
		return (this.turns = turn);
	}

	private async turn(change: Change | undefined, mustSave: boolean): Promise<TimedEvent[]> {
		this.waiting--;
		if (mustSave) {
			this.trial?.();
			this.trial = undefined;
		}
		const { game, saver } = this;
		const { covered, south } = this.host.surroundings();
		const passed = [...game.setCalendar({ south }), ...this.passTime(), ...game.cover(covered)];
		const caused = change?.(game) ?? [];
		const events = [...passed, ...caused];
		const lines = journalLines(game.ctx, events);
		if (!saver) {
			this.unshown.events.push(...events);
			this.unshown.lines.push(...lines);
			return caused;
		}
		const entries = saver.append(lines);
		this.sleep();
		const matters = mustSave || saver.due || events.some(({ type }) => !FLEETING.has(type));
		if (matters && !this.trial) await saver.save(game, this.time.countedTo);
		const stale = performance.now() - this.shownAt >= 1000 * redrawSeconds(game, covered);
		if (!this.stopped && (change || events.length || stale)) this.show(events, entries);
		return caused;
	}

	private passTime(): TimedEvent[] {
		if (this.watched === undefined) return [];
		return this.game.passTime(this.time.take(), localTimeOf(this.time.countedTo));
	}

	private show(events: TimedEvent[], entries: JournalEntry[]): void {
		this.shownAt = performance.now();
		this.host.show(events, entries);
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
