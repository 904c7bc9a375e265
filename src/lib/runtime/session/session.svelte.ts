import type { GameData } from '$lib/game/context';
import { Game } from '$lib/game/game';
import { withEntries } from '$lib/game/journal/erase';
import { isShown } from '$lib/game/journal/journal';
import type { Command } from '$lib/kernel/commands';
import { DEFAULT_OPTIONS, type Options } from '$lib/kernel/core/state';
import type { TimedEvent } from '$lib/kernel/events';
import { messageOf, type StorageTrouble } from '$lib/storage/database/errors';
import { isFirstVisit } from '$lib/storage/database/first-visit';
import type { JournalEntry, Pack } from '$lib/storage/database/records';
import { lockTab } from '$lib/storage/database/tab-lock';
import { DEFAULT_SETTINGS, type DeviceSettings } from '$lib/storage/device/settings';
import { isSouthern } from '$lib/storage/device/wall-clock';
import type { Clearing } from '$lib/storage/saves/game-store';
import { onPacksChanged } from '$lib/storage/stories/packs';
import { lostParts } from '$lib/runtime/offline/lost-parts.svelte';
import { Attention } from './attention';
import { Listeners } from './listeners';
import type { BrowserStorage } from './browser-storage';
import { hasBuiltInPacks } from '../packs/built-in-packs';
import { isCached } from '../offline/cached';
import { data } from './data';
import { followDirection, type Direction } from '../views/direction';
import { share } from '../views/share';
import { readView, type View } from '../views/view';
import { Loop, type Change } from './loop';
import { newGame } from './new-game';
import { followPageCache } from './page-cache';
import { InMemory, type Saver } from './saver';
import { StoryLoader } from '../story/story-loader.svelte';

/** Only `playing` takes commands. `elsewhere`: another tab plays. `damaged` and `newer` describe the stored game. */
export type Status = 'opening' | 'playing' | 'elsewhere' | 'damaged' | 'newer' | 'crashed';

export type Settings = DeviceSettings & Options;

const RECENT_ENTRIES = 40;

/** The player's game as the page sees it. */
export class Session {
	status: Status = $state('opening');
	/** Why the status is `damaged`, `newer` or `crashed`. */
	cause = $state('');
	/** Why the game is not being saved, if it is not. */
	trouble: StorageTrouble | undefined = $state();
	/** When the backup was made that has replaced a damaged game. */
	restoredFrom: number | undefined = $state();
	/** What was lost when the browser cleared the site's data during play. */
	cleared: Clearing | undefined = $state();
	/** A command that has been sent and whose result is not yet shown. */
	pending: Command | undefined = $state.raw();
	/** The journal's newest entries, oldest first. The rest stay in storage. */
	recent: JournalEntry[] = $state.raw([]);

	private shown: { game: Game } | undefined = $state.raw();
	/** There from the first turn on. */
	view: View = $state.raw()!;
	private direction: Direction | undefined;
	protected device = $state.raw(DEFAULT_SETTINGS);
	private readonly options = $derived(this.view?.options ?? DEFAULT_OPTIONS);
	readonly settings: Settings = $derived({ ...this.device, ...this.options });
	private readonly south = $derived(isSouthern(this.device.hemisphere));
	private readonly attention = new Attention();
	private readonly story = new StoryLoader({ storage: () => this.storage(), loop: () => this.loop });
	private readonly lastRead = new WeakMap<object, unknown>();
	private standIn: Game | undefined;
	private loop: Loop | undefined;
	private fetchedStorage: Promise<BrowserStorage> | undefined;
	/** Tells work that was begun before a halt that it is no longer wanted. */
	private halts = 0;
	/** The page has been left, and may be waiting in the back/forward cache. */
	private left = false;
	private unlock: (() => void) | undefined;
	private readonly listeners = new Listeners();

	/** Read it, never change it. Until a game is open it is a new one that stands still. */
	get game(): Game {
		return this.shown?.game ?? (this.standIn ??= Game.create({ data }, { seed: 1 }));
	}

	/** The game's numbers, items and cast, with those of its packs. */
	get data(): GameData {
		return this.game.ctx.data;
	}

	/**
	 * A view that only a panel needs, from a reader in `runtime/views`. Inside `$derived` it follows the game,
	 * and its unchanged parts keep their identity.
	 */
	read<Args extends unknown[], Part>(reader: (game: Game, ...args: Args) => Part, ...args: Args): Part {
		const part = share(this.lastRead.get(reader), reader(this.game, ...args));
		this.lastRead.set(reader, part);
		return part;
	}

	/** All of the story has reached the game, which can be played well before. */
	get storyReady(): boolean {
		return this.story.ready;
	}

	set storyReady(ready: boolean) {
		this.story.ready = ready;
	}

	get packs(): Pack[] {
		return this.story.packs;
	}

	set packs(packs: Pack[]) {
		this.story.packs = packs;
	}

	get paused(): boolean {
		return this.view.paused;
	}

	set paused(paused: boolean) {
		void this.loop?.change((game) => game.pause(paused));
	}

	/** Settles with the command's events, once they are stored and shown. */
	async send(command: Command): Promise<TimedEvent[]> {
		this.pending = command;
		const events = await this.loop?.answer((game) => game.command(command));
		if (this.pending === command) this.pending = undefined;
		return events ?? [];
	}

	/** Runs a rule from outside a command, as when a story is rehearsed. */
	async act(rule: Parameters<Game['act']>[0]): Promise<void> {
		await this.loop?.change((game) => game.act(rule));
	}

	/** Hears each batch of events once it is stored. Returns the way to stop. */
	onEvents(listener: (events: TimedEvent[]) => void): () => void {
		return this.listeners.join(listener);
	}

	async updateSettings(patch: Partial<Settings>): Promise<void> {
		const { gentle, chattiness, readingTime, tapToGoOn, ...device } = {
			...this.settings,
			...$state.snapshot(patch)
		};
		this.device = device;
		const options = Object.entries({ gentle, chattiness, readingTime, tapToGoOn }).filter(
			([name]) => name in patch
		);
		await Promise.all([
			this.storage().then((storage) => storage.keepSettings(device)),
			this.loop?.change((game) => game.setOptions(Object.fromEntries(options)))
		]);
	}

	/** Opens the stored game and follows the page. Returns the way to stop. */
	start(): () => void {
		const follow = (): void => {
			if (this.left) return;
			if (this.status === 'elsewhere' && !document.hidden) void this.open();
			else void this.loop?.watch(this.attention.present);
		};
		const stopFollowing = this.attention.follow(follow);
		const stopFollowingCache = followPageCache(
			() => this.leave(),
			() => void this.comeBack().catch((error) => this.crash(error))
		);
		const stopHearingPacks = onPacksChanged(() => void this.story.load());
		this.open().catch((error) => this.crash(error));
		return () => {
			stopFollowing();
			stopFollowingCache();
			stopHearingPacks();
			void this.save().then(() => this.halt('opening'));
		};
	}

	/** Plays here, though another tab is playing. */
	takeOver(): Promise<void> {
		return this.open(true);
	}

	async save(): Promise<void> {
		await this.loop?.save();
	}

	/** Stops the game without saving it. */
	crash(error: unknown): void {
		console.error(error);
		this.halt('crashed', messageOf(error));
	}

	/** Plays the game that `swap` puts in the store. If that fails, everything goes on as it was. */
	async replace(swap: () => Promise<{ game: Game; savedAt: number }>): Promise<void> {
		const playing = this.loop && this.game;
		await this.loop?.finish();
		try {
			const { game, savedAt } = await swap();
			this.restoredFrom = undefined;
			await this.play(game, savedAt);
		} catch (error) {
			if (playing) await this.play(playing, Date.now());
			throw error;
		}
	}

	/** A frozen page that kept the lock would shut every other out, and WebKit takes it away unasked. */
	private leave(): void {
		this.left = true;
		void this.loop?.watch(false);
		this.unlock?.();
	}

	/** Another tab may have played meanwhile, so the stored game is opened anew, unless this one is not stored. */
	private async comeBack(): Promise<void> {
		this.left = false;
		if (this.status === 'crashed') return;
		if (!this.loop || !this.trouble) return this.open();
		this.unlock = await lockTab(false, () => this.halt('elsewhere'));
		if (this.unlock) await this.loop?.watch(this.attention.present);
		else this.halt('elsewhere');
	}

	private async open(steal = false): Promise<void> {
		this.halt('opening');
		const { halts } = this;
		const [unlock, firstVisit] = await Promise.all([
			lockTab(steal, () => this.halt('elsewhere')),
			isCached() ? this.storage().then(() => false) : isFirstVisit()
		]);
		if (halts !== this.halts) return unlock?.();
		if (!unlock) return this.halt('elsewhere');
		this.unlock = unlock;
		if (firstVisit) return this.begin();
		const storage = await this.storage();
		const opening = await storage.openGame();
		this.device = (await storage.settings()) ?? this.device;
		if (halts !== this.halts) return;
		if (opening.found === 'nothing') return this.play(newGame(), Date.now());
		if ('cause' in opening) return this.halt(opening.found, opening.cause);
		if (opening.found === 'backup') this.restoredFrom = opening.savedAt;
		return this.play(opening.game, opening.savedAt);
	}

	/** There is nothing stored to wait for, so play begins at once and storage catches up. */
	private async begin(): Promise<void> {
		const early = new InMemory();
		const loop = await this.run(newGame(), Date.now(), early);
		// A pack may have an opening of its own.
		if (!hasBuiltInPacks()) void this.story.startOpening(loop);
		void this.story.load();
		const storage = await this.storage();
		if (loop !== this.loop) return;
		loop.saver = this.autosaveIn(storage);
		loop.saver.append(early.lines);
		await loop.change();
	}

	private async play(game: Game, savedAt: number): Promise<void> {
		const { halts } = this;
		this.storyReady = false;
		this.story.hasPast = true;
		const storage = await this.storage();
		// With the story in its first turn, a game is saved and drawn once, and the greeting comes with the picture.
		const [recent, story] = await Promise.all([
			storage.lastEntries(RECENT_ENTRIES),
			isCached() ? this.story.atHand() : undefined
		]);
		if (halts !== this.halts) return;
		this.recent = recent.filter(isShown);
		await this.run(game, savedAt, this.autosaveIn(storage), story?.handOver);
		void (story?.complete() ?? this.story.load());
	}

	private async run(game: Game, savedAt: number, saver: Saver, prepare?: Change): Promise<Loop> {
		const loop = (this.loop = new Loop(game, savedAt, saver, {
			changed: (events, entries) => this.show(game, events, entries),
			crashed: (error) => this.crash(error),
			isSouth: () => this.south,
			attempt: (turn) => this.story.attempt(game, turn)
		}));
		await loop.watch(this.attention.present, prepare);
		return loop;
	}

	private storage(): Promise<BrowserStorage> {
		const ask = (): Promise<typeof import('./browser-storage')> =>
			import('./browser-storage').catch((error) => {
				if (this.loop) this.trouble = 'unavailable';
				throw error;
			});
		return (this.fetchedStorage ??= lostParts.insistOnCode(ask).then(({ storageOf }) => storageOf(this)));
	}

	private autosaveIn(storage: BrowserStorage): Saver {
		const { halts } = this;
		// A write that was under way at a halt may end long after, and says nothing of the game now in play.
		const current = (): boolean => halts === this.halts;
		return storage.autosave({
			troubled: (trouble) => current() && (this.trouble = trouble),
			displaced: () => current() && this.halt('elsewhere'),
			cleared: (clearing) =>
				void storage.putBack(this.packs, this.device).finally(() => (this.cleared = clearing))
		});
	}

	private halt(status: Status, cause = ''): void {
		this.halts++;
		this.loop?.stop();
		this.loop = undefined;
		if (status === 'opening' || status === 'elsewhere') this.unlock?.();
		this.status = status;
		this.cause = cause;
	}

	protected show(game: Game, events: TimedEvent[], entries: JournalEntry[]): void {
		this.status = 'playing';
		this.shown = { game };
		this.direction = followDirection(game, events, this.direction);
		this.view = readView(game, this.direction, this.view);
		if (entries.length)
			this.recent = withEntries(this.recent, entries).filter(isShown).slice(-RECENT_ENTRIES);
		this.listeners.tell(events);
	}
}
