import { tick } from 'svelte';
import type { GameData } from '$lib/game/context';
import type { Game } from '$lib/game/game';
import { withEntries } from '$lib/game/journal/erase';
import { isShown } from '$lib/game/journal/journal';
import { DEFAULT_OPTIONS, type Options } from '$lib/kernel/core/state';
import type { TimedEvent } from '$lib/kernel/events';
import type { JournalEntry } from '$lib/storage/database/records';
import { DEFAULT_SETTINGS, type DeviceSettings } from '$lib/storage/device/settings';
import { followDirection, type Direction } from '../views/direction';
import { share } from '../views/share';
import { readView, type View } from '../views/view';
import { data } from './data';

export const RECENT_ENTRIES = 40;

export type Settings = DeviceSettings & Options;
type Listener = (events: TimedEvent[]) => void;

/** The reading half of a session: all that the screen can know of a game. */
export class Viewer {
	/** There from the first turn on. */
	view: View = $state.raw()!;
	/** The game's numbers, items and cast, with those of its packs. */
	data: GameData = $state.raw(data);
	/** The journal's newest entries, oldest first. The rest stay in storage. */
	recent: JournalEntry[] = $state.raw([]);

	protected device = $state.raw(DEFAULT_SETTINGS);
	/** The language or its catalogues have changed since the last view was read. */
	protected reworded = false;
	private readonly options = $derived(this.view?.options ?? DEFAULT_OPTIONS);
	readonly settings: Settings = $derived({ ...this.device, ...this.options });
	/** A new object each turn, which is what has a panel read again. */
	private turn: { game: Game } = $state.raw()!;
	private direction: Direction | undefined;
	private readonly lastRead = new WeakMap<object, unknown>();
	private listeners: Listener[] = [];
	/** The screen is made after the first turn, whose events may hold the day's greeting. */
	protected unheard: TimedEvent[] = [];

	/**
	 * A view that only a panel needs, from a reader in `runtime/views`. Inside `$derived` it follows the game,
	 * and its unchanged parts keep their identity.
	 */
	read<Args extends unknown[], Part>(reader: (game: Game, ...args: Args) => Part, ...args: Args): Part {
		const part = share(this.lastRead.get(reader), reader(this.turn.game, ...args));
		this.lastRead.set(reader, part);
		return part;
	}

	/** Hears each turn's events once they are stored. Returns the way to stop. */
	onEvents(listener: Listener): () => void {
		this.listeners.push(listener);
		// Once the rest of the screen is listening too.
		if (this.unheard.length) void tick().then(() => this.notify([]));
		return () => (this.listeners = this.listeners.filter((other) => other !== listener));
	}

	protected show(game: Game, events: TimedEvent[], entries: JournalEntry[]): void {
		const sameGame = this.turn?.game === game;
		this.direction = followDirection(game, events, this.direction);
		this.view = readView(game, this.direction, sameGame ? this.view : undefined, this.reworded);
		this.reworded = false;
		this.data = game.ctx.data;
		this.turn = { game };
		if (entries.length)
			this.recent = withEntries(this.recent, entries).filter(isShown).slice(-RECENT_ENTRIES);
		this.notify(events);
	}

	private notify(events: TimedEvent[]): void {
		this.unheard.push(...events);
		if (this.listeners.length === 0 || this.unheard.length === 0) return;
		const heard = this.unheard.splice(0);
		for (const listener of this.listeners) listener(heard);
	}
}
