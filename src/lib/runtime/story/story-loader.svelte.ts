import type { Game } from '$lib/game/game';
import type { TimedEvent } from '$lib/kernel/events';
import { withTimeout } from '$lib/storage/database/timeout';
import type { Pack } from '$lib/storage/database/records';
import { lostParts } from '$lib/runtime/offline/lost-parts.svelte';
import type { BrowserStorage } from '../session/browser-storage';
import { fetchBuiltInPacks } from '../packs/built-in-packs';
import { isCached } from '../offline/cached';
import { data } from '../session/data';
import { fetchIndex, fetchLineIds, onStoriesEdited } from './fetch-stories';
import type { Change, Loop } from '../session/loop';
import type { StorySupply } from './story-supply';

/** The offline copy answers well within this. If it has lost a file, or a pack needs compiling, play begins without. */
const TIMEOUT_MS = 1500;
/** Time for the screen to show a turn, before the next ones are tried out. */
const READ_AHEAD_AFTER_MS = 400;

/** A story that is ready to be played, though some of its ink may still be on its way. */
export interface Delivery {
	handOver: Change;
	/** Fetches the rest, once it has been handed over. */
	complete(): Promise<void>;
}

export interface StoryOwner {
	storage(): Promise<BrowserStorage>;
	loop(): Loop | undefined;
}

/** Brings the shipped story and the packs to whichever game a session is playing. */
export class StoryLoader {
	/** All of the story has reached the game, which can be played well before. */
	ready = $state(false);
	packs: Pack[] = $state.raw([]);
	/** The game was not begun on this page, and may have heard any line. */
	hasPast = false;
	private supply: StorySupply | undefined;
	/** Compiling takes a while, so a later load can overtake an earlier one. */
	private loads = 0;
	private readingAhead: ReturnType<typeof setTimeout> | undefined;

	constructor(private readonly owner: StoryOwner) {}

	attempt(game: Game, turn: () => TimedEvent[]): TimedEvent[] | Promise<void> {
		const events = this.supply?.attempt(game, turn) ?? turn();
		if (Array.isArray(events) && events.length) this.readAheadSoon(game);
		return events;
	}

	/** The page came with the first line on it, so the entrance before that line is not waited for. */
	async startOpening(loop: Loop): Promise<void> {
		const { supply } = await this.code();
		await loop.change((game) => {
			const events = supply.lendOpening(game);
			return events.length ? [...events, ...game.advance(data.speech.entranceSeconds)] : [];
		});
	}

	/** Gives the story to a game that is already running. */
	async load(): Promise<void> {
		const delivery = await this.gather();
		if (!delivery) return;
		await this.owner.loop()?.change(delivery.handOver);
		await delivery.complete();
	}

	/** The story for a game's first turn, if it comes soon enough to be worth the wait. */
	atHand(): Promise<Delivery | undefined> {
		// A fault is met again, and reported, by the `load` that follows.
		const gathered = this.gather().catch(() => undefined);
		return withTimeout(gathered, TIMEOUT_MS, () => undefined);
	}

	/** Gives nothing if a later load has overtaken it. */
	private async gather(): Promise<Delivery | undefined> {
		const load = ++this.loads;
		const [storage, { buildContent, supply }, shipped, lineIds] = await Promise.all([
			this.owner.storage(),
			this.code(),
			lostParts.insist(fetchIndex),
			this.hasPast ? lostParts.insist(fetchLineIds) : undefined,
			lostParts.insist(fetchBuiltInPacks)
		]);
		onStoriesEdited(() => void this.load());
		const packs = await storage.packs(this.packs);
		if (load !== this.loads) return undefined;
		this.packs = packs;
		supply.follow(shipped, lineIds);
		const content = buildContent(shipped, packs);
		return {
			handOver: (game) => game.setLibrary(content.library, content.data),
			complete: async () => {
				await supply.fill();
				// The screen has made do without the ink that it reads.
				await this.owner.loop()?.change();
				if (load === this.loads) this.ready = true;
			}
		};
	}

	private readAheadSoon(game: Game): void {
		// The offline copy answers sooner than the game could be tried out.
		if (this.ready || isCached()) return;
		clearTimeout(this.readingAhead);
		this.readingAhead = setTimeout(() => void this.supply?.readAhead(game), READ_AHEAD_AFTER_MS);
	}

	private async code(): Promise<typeof import('./stories')> {
		const code = await lostParts.insistOnCode(() => import('./stories'));
		this.supply = code.supply;
		return code;
	}
}
