import { isShown } from '$lib/game/journal/journal';
import type { Command } from '$lib/kernel/commands';
import type { TimedEvent } from '$lib/kernel/events';
import { shownLine } from '$lib/language';
import { messageOf, type StorageTrouble } from '$lib/storage/database/errors';
import { isFirstVisit } from '$lib/storage/database/first-visit';
import type { JournalEntry, Pack } from '$lib/storage/database/records';
import { lockTab } from '$lib/storage/database/tab-lock';
import { withTimeout } from '$lib/storage/database/timeout';
import { isSouthern } from '$lib/storage/device/wall-clock';
import type { Clearing } from '$lib/storage/saves/game-store';
import type { WholeGame } from '$lib/storage/saves/replace-game';
import { onPacksChanged } from '$lib/storage/stories/packs';
import { language } from '../language/language.svelte';
import { isCached } from '../offline/cached';
import { lostParts } from '../offline/lost-parts.svelte';
import { GREETING_NEEDS, onStoriesEdited, VALLEY_NEEDS } from '../story/fetch-stories';
import { StoryLoader } from '../story/story-loader.svelte';
import { linesInView, type Line } from '../views/lines';
import { Attention } from './attention';
import type { BrowserStorage } from './browser-storage';
import { Loop } from './loop';
import { newStart, skipEntrance, type Start } from './new-game';
import { lastInTurn, nextTask } from './next-task';
import { followPageCache } from './page-cache';
import { InMemory, type Saver } from './saver';
import { RECENT_ENTRIES, Viewer, type Settings } from './viewer.svelte';

/** Only `playing` takes commands. `elsewhere`: another tab plays. `damaged` and `newer` describe the stored game. */
export type Status = 'opening' | 'playing' | 'elsewhere' | 'damaged' | 'newer' | 'crashed';

/** The offline copy answers well within this. On a slow network, or while a pack compiles, the valley opens first. */
const STORY_TIMEOUT_MS = 1500;

/** The player's game as the page sees it: opened, run, saved and given its story. */
export class Session extends Viewer {
	status: Status = $state('opening');
	/** Why the status is `damaged`, `newer` or `crashed`. */
	cause = $state('');
	/** Why the game is not being saved, if it is not. */
	trouble: StorageTrouble | undefined = $state();
	/** When the backup was made that has replaced a damaged game. */
	restoredFrom: number | undefined = $state();
	/** What was lost when the browser cleared the site's data during play. */
	cleared: Clearing | undefined = $state();
	/** A game that this tab could not save, and that another tab's has since taken the place of. */
	unsaved: WholeGame | undefined = $state.raw();
	/** A command that has been sent and whose result is not yet shown. */
	pending: Command | undefined = $state.raw();
	/** What is being said as a stored game opens. It is known before the first view is. */
	firstLines: Line[] = $state.raw([]);
	/** The page is in view, and was touched in the last few minutes. */
	attended = $state(true);
	/** Settles once the screen has drawn the first view. A stored game's first save and the rest of its story wait for it. */
	drawing: Promise<unknown> | undefined;
	/** Goes up when a game that was shown untried has failed, and whatever was drawn from it must go. */
	carefulOpenings = $state(0);
	readonly story = new StoryLoader();

	/** A panel or a dialog is over the scene. */
	protected covered = false;
	private readonly south = $derived(isSouthern(this.device.hemisphere));
	/** It is kept after a halt, since its game may be one that was never saved. */
	private loop: Loop | undefined;
	/** Aborted at each halt, which ends whatever was being opened or played. */
	private run = new AbortController();
	private fetchedStorage: Promise<BrowserStorage> | undefined;
	private unlock: (() => void) | undefined;
	private inPageCache = false;

	get storyReady(): boolean {
		return this.story.ready;
	}

	get packs(): Pack[] {
		return this.story.packs;
	}

	/** Opens the stored game and follows the page. Returns the way to stop. */
	start(): () => void {
		const attention = new Attention();
		const reloadStory = (): void => void (this.loop && this.supplyStory(this.loop));
		const stops = [
			attention.follow(() => {
				if (this.inPageCache) return;
				this.attended = attention.present;
				if (this.status === 'elsewhere' && !document.hidden) void this.open();
				else if (this.status === 'playing') void this.loop?.watch(this.attended);
			}),
			followPageCache(
				() => {
					this.inPageCache = true;
					this.attended = false;
					void this.loop?.watch(false);
					// A frozen page that kept the lock would shut every other out, and WebKit takes it away unasked.
					this.unlock?.();
				},
				() => {
					this.inPageCache = false;
					this.attended = attention.present;
					if (this.status !== 'crashed') void this.open();
				}
			),
			onPacksChanged(reloadStory),
			language.onChange(() => {
				this.reworded = true;
				void this.loop?.refresh();
			})
		];
		onStoriesEdited(() => (this.story.forget(), reloadStory()));
		this.attended = attention.present;
		void this.open();
		return () => {
			for (const stop of stops) stop();
			void this.save().then(() => this.halt('opening'));
		};
	}

	/** Settles with the command's events, once they are stored and shown. */
	async send(command: Command): Promise<TimedEvent[]> {
		this.pending = command;
		const events = await this.loop?.answer((game) => game.command(command));
		if (this.pending === command) this.pending = undefined;
		return events ?? [];
	}

	/** Settles once all of the story has reached the game, or a part of it has failed to. */
	async wholeStory(): Promise<void> {
		if (this.loop && !this.storyReady) await Promise.race([this.supplyStory(this.loop), lostParts.next()]);
	}

	/** Plays a storylet now, whatever its conditions. */
	async rehearse(storylet: string): Promise<void> {
		const { playStorylet } = await import('$lib/speech/director/rehearsal');
		await this.loop?.change((game) => game.act((ctx) => playStorylet(ctx, storylet)));
	}

	get paused(): boolean {
		return this.view.paused;
	}

	set paused(paused: boolean) {
		void this.loop?.change((game) => game.pause(paused));
	}

	cover(covered: boolean): void {
		if (covered === this.covered) return;
		this.covered = covered;
		void this.loop?.refresh();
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

	/** Plays here, though another tab is playing. */
	async takeOver(): Promise<void> {
		if (this.status === 'elsewhere') await this.open(true);
	}

	async save(): Promise<void> {
		await this.loop?.change();
	}

	/** Stops the game without saving it. */
	crash(error: unknown): void {
		if (this.status === 'playing' && this.loop?.isOnTrial) return this.openWithCare();
		console.error(error);
		this.halt('crashed', messageOf(error));
	}

	/** Plays the game that `swap` puts in the store. If that fails, everything goes on as it was. */
	async replace(swap: () => Promise<Start>): Promise<void> {
		const playing = this.status === 'playing' && this.loop?.game;
		await this.loop?.finish();
		const storage = await this.storage();
		try {
			const start = await swap();
			this.restoredFrom = undefined;
			await this.play(start, storage);
		} catch (error) {
			if (playing) await this.play({ game: playing, savedAt: Date.now() }, storage);
			throw error;
		}
	}

	/** The first half of every start: become the one tab that plays, and find its game. */
	private async open(steal = false): Promise<void> {
		this.halt('opening');
		const { signal } = this.run;
		const [unlock, firstVisit] = await Promise.all([
			lockTab(steal, () => this.halt('elsewhere')),
			!isCached() && !this.loop && isFirstVisit()
		]);
		if (signal.aborted) return unlock?.();
		if (!unlock) return this.halt('elsewhere');
		this.unlock = unlock;
		// With nothing stored there is nothing to wait for.
		await (firstVisit ? this.play(newStart()) : this.playStored(true)).catch(
			(error) => signal.aborted || this.crash(error)
		);
	}

	/** `untried`: the save is shown before it is tried out. If anything then fails, it is opened again, with care. */
	private async playStored(untried: boolean): Promise<void> {
		const { signal } = this.run;
		// A stored game may show anything at once, and so may one that cannot be opened.
		void language.cover();
		try {
			const storage = await this.storage();
			const opening = await storage.openGame({ inMemory: this.trouble && this.loop?.game, untried });
			this.device = (await storage.settings()) ?? this.device;
			if (signal.aborted) return;
			this.unsaved = opening.unsaved ?? this.unsaved;
			if ('cause' in opening) return this.halt(opening.found, opening.cause);
			if (opening.found === 'backup') this.restoredFrom = opening.savedAt;
			await this.play(opening.found === 'nothing' ? newStart() : opening, storage);
		} catch (error) {
			if (signal.aborted) return;
			if (untried) this.openWithCare();
			else this.crash(error);
		}
	}

	private openWithCare(): void {
		this.endRun('opening');
		// Its game must not be taken for one that storage has failed to keep.
		if (this.loop?.isOnTrial) this.loop = undefined;
		this.unheard = [];
		this.carefulOpenings++;
		// A page that has been left has given up its lock, and opens the game again when it is shown.
		if (!this.inPageCache) void this.playStored(false);
	}

	/** The second half. What the player is waiting for comes first: the greeting, then the valley, then all else. */
	private async play({ game, savedAt, tryOut }: Start, storage?: BrowserStorage): Promise<void> {
		const { signal } = this.run;
		let crash: { error: unknown } | undefined;
		this.loop?.stop();
		game.ctx.shownText = (line) => shownLine(line).text;
		const loop: Loop = (this.loop = new Loop(game, savedAt, {
			show: (events, entries) => this.showTurn(loop, events, entries),
			crash: (error) => (loop.saver ? this.crash(error) : (crash = { error })),
			surroundings: () => ({ covered: this.covered, south: this.south })
		}));
		const deadline = storage && withTimeout(lostParts.next(), STORY_TIMEOUT_MS, () => {});
		const inTime = (work: Promise<unknown>): Promise<unknown> => Promise.race([work, deadline]);

		this.story.ready = false;
		const supplied = storage
			? this.story.load(loop, () => storage.packs(this.packs), GREETING_NEEDS)
			: this.story.load(loop, async () => []).then(() => loop.refresh(skipEntrance));
		await inTime(supplied);
		await loop.watch(this.attended);
		await inTime(this.story.fetchWanted(loop, VALLEY_NEEDS));
		if (!loop.stopped) this.firstLines = game.fact('lights_down') ? [] : linesInView(game);

		const [recent = []] = await Promise.all([
			storage?.lastEntries(RECENT_ENTRIES),
			storage && inTime(this.story.fetch(loop, VALLEY_NEEDS))
		]);
		if (crash) throw crash.error;
		if (loop.stopped) return;
		const early = new InMemory();
		this.recent = recent.filter(isShown);
		loop.start(storage ? this.autosaveIn(storage, signal) : early, tryOut);

		const [arrived] = await Promise.all([this.storage(), nextTask()]);
		if (!storage && !loop.stopped) (loop.saver = this.autosaveIn(arrived, signal)).append(early.lines);
		if (storage) await Promise.allSettled([this.drawing]).then(lastInTurn);
		await loop.watch(this.attended);
		void supplied.then(() => this.story.fetchAll(loop));
	}

	private async supplyStory(loop: Loop): Promise<void> {
		await this.story.load(loop, async () => (await this.storage()).packs(this.packs));
		await this.story.fetchAll(loop);
	}

	private showTurn(loop: Loop, events: TimedEvent[], entries: JournalEntry[]): void {
		this.status = 'playing';
		this.show(loop.game, events, entries);
		void this.story.fetchWanted(loop);
	}

	private storage(): Promise<BrowserStorage> {
		const ask = (): Promise<typeof import('./browser-storage')> =>
			import('./browser-storage').catch((error) => {
				if (this.loop) this.trouble = 'unavailable';
				throw error;
			});
		return (this.fetchedStorage ??= lostParts.retryImport(ask).then(({ storageOf }) => storageOf(this)));
	}

	/** A write that was under way at a halt may end long after, and says nothing of the game now in play. */
	private autosaveIn(storage: BrowserStorage, signal: AbortSignal): Saver {
		return storage.autosave({
			troubled: (trouble) => signal.aborted || (this.trouble = trouble),
			displaced: () => signal.aborted || this.halt('elsewhere'),
			cleared: (clearing) =>
				void storage.putBack(this.packs, this.device).finally(() => (this.cleared = clearing))
		});
	}

	private halt(status: Status, cause = ''): void {
		if (status === 'opening' || status === 'elsewhere') this.unlock?.();
		this.endRun(status, cause);
	}

	private endRun(status: Status, cause = ''): void {
		this.run.abort();
		this.run = new AbortController();
		this.loop?.stop();
		this.firstLines = [];
		this.status = status;
		this.cause = cause;
	}
}
