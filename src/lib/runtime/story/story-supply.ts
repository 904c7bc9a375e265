import { Game } from '../../game/game';
import type { EventType, TimedEvent } from '../../kernel/events';
import { Library } from '../../story/library';
import { StoryError } from '../../story/progress';
import {
	bindIn,
	bindLineIds,
	volumeOf,
	volumesOf,
	type IndexedFile,
	type LineIds,
	type OpeningFiles,
	type Volume
} from '../../story/volumes';

/** Few enough that a volume which is needed now has most of the line. */
const AT_ONCE = 2;
/** Longer than most jobs, and than a slow line takes over a few volumes. */
const READ_AHEAD_SECONDS = 12;

/** Lets a game be played while its story is still arriving, just as it would be with all of it there. */
export class StorySupply {
	private readonly opening: Library;
	private readonly elsewhere: Set<string>;
	private index: readonly IndexedFile[] = [];
	private knowsLines = false;
	private readonly asked = new Map<string, Promise<void>>();
	private whole = false;
	/** The arrival of the first volume that the turn being tried has missed. */
	private missed: Promise<void> | undefined;

	/** `fetchVolume` must keep asking until it has one. */
	constructor(
		{ files, elsewhere }: OpeningFiles,
		private readonly fetchVolume: (name: string) => Promise<Volume>
	) {
		this.opening = new Library(files);
		this.elsewhere = new Set(elsewhere);
	}

	/** Starts a new game's opening ahead of the index, unless it is too late for that. */
	lendOpening(game: Game): TimedEvent[] {
		return game.ctx.library || !game.fact('in_cutscene') ? [] : game.setLibrary(this.opening);
	}

	/**
	 * Takes the index over, and fills it in as volumes come. Without `lineIds`, a volume is needed as soon as one of
	 * its storylets is weighed for freshness. A new game takes the first that it weighs, but an old one passes over many.
	 */
	follow(index: readonly IndexedFile[], lineIds?: LineIds): void {
		this.index = index;
		bindIn(index, volumeOf(this.opening.files));
		if (lineIds && !this.knowsLines) bindLineIds(index, lineIds);
		this.knowsLines ||= Boolean(lineIds);
	}

	/** A library that fetches a file's volume when it is first needed. Until then, playing it is a `StoryError`. */
	libraryOf(files: readonly IndexedFile[]): Library {
		return new Library(
			files,
			(file) => this.inkOf(file),
			(file) => this.knowsLines || this.need(file)
		);
	}

	/** Fetches the ink that answers an event, ahead of the turn that would miss it. */
	async expect(event: EventType): Promise<void> {
		const answering = this.index.filter(({ storylets }) => storylets.some(({ on }) => on.includes(event)));
		await Promise.all(volumesOf(answering).map((name) => this.fetch(name)));
	}

	/** Plays a copy of the game a little way on, and fetches the volumes that it misses before the game does. */
	async readAhead(game: Game): Promise<void> {
		const { data, library } = game.ctx;
		if (!library || library === this.opening) return;
		const playOn = (): TimedEvent[] => Game.adopt({ data, library }, game.save()).advance(READ_AHEAD_SECONDS);
		while (!this.whole) {
			const outcome = this.noticingMisses(playOn);
			if (Array.isArray(outcome)) return;
			await outcome;
		}
	}

	/** Fetches the rest, ahead of need. */
	async fill(): Promise<void> {
		const queue = volumesOf(this.index);
		const work = async (): Promise<void> => {
			for (let name; (name = queue.shift());) await this.fetch(name);
		};
		await Promise.all(Array.from({ length: AT_ONCE }, work));
		this.whole = true;
	}

	/** Gives the events of a turn. One that missed some ink is undone, and gives the moment to try it again. */
	attempt(game: Game, turn: () => TimedEvent[]): TimedEvent[] | Promise<void> {
		const lent = game.ctx.library === this.opening;
		if (this.whole && !lent) return turn();
		const undo = game.bookmark();
		const events = this.noticingMisses(turn);
		if (!Array.isArray(events)) undo();
		else if (lent && this.outgrowsOpening(game, events)) {
			// With no library, events wait for the index in the inbox, and Skip still gives the controls back at once.
			undo();
			game.setLibrary(undefined);
			return this.attempt(game, turn);
		}
		return events;
	}

	private noticingMisses(turn: () => TimedEvent[]): TimedEvent[] | Promise<void> {
		// The screen reads ink too, between turns, and makes do without it.
		this.missed = undefined;
		const events = turn();
		return this.missed ?? events;
	}

	private outgrowsOpening(game: Game, events: TimedEvent[]): boolean {
		if (game.ctx.library !== this.opening) return false;
		return !game.fact('in_cutscene') || events.some(({ type }) => this.elsewhere.has(type));
	}

	private inkOf(file: IndexedFile): string {
		this.need(file);
		if (file.volume) throw new StoryError(`${file.path} has not arrived.`);
		return file.ink;
	}

	private need({ volume }: IndexedFile): void {
		// What a turn asks for after its first miss is no guide to what it needs.
		if (volume) this.missed ??= this.fetch(volume);
	}

	private fetch(name: string): Promise<void> {
		const arrival =
			this.asked.get(name) ?? this.fetchVolume(name).then((volume) => bindIn(this.index, volume));
		this.asked.set(name, arrival);
		return arrival;
	}
}
