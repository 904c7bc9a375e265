import type { GameData } from '$lib/game/context';
import type { Game } from '$lib/game/game';
import { storyletsInUse } from '$lib/speech/director/waiting';
import type { Pack } from '$lib/storage/database/records';
import { inkOf, type Need } from '$lib/story/volumes';
import { language } from '../language/language.svelte';
import { lostParts } from '../offline/lost-parts.svelte';
import { fetchBuiltInPacks } from '../packs/built-in-packs';
import type { Loop } from '../session/loop';
import type { StorySupply } from './story-supply';

/** Brings the shipped story and the packs to whichever game a session is playing. */
export class StoryLoader {
	/** All of the story has reached the game, which can be played well before. */
	ready = $state(false);
	packs: Pack[] = $state.raw([]);
	private supply: StorySupply | undefined;
	private data: GameData | undefined;
	/** Compiling a pack takes a while, and a later load must not overtake an earlier one. */
	private loading: Promise<unknown> = Promise.resolve();

	/** Hands a game a library that has the packs, `first`, and whatever the game is in the middle of. */
	load(loop: Loop, readPacks: () => Promise<Pack[]>, first: Need[] = []): Promise<void> {
		const prepared = this.loading.then(async () => {
			const [{ newSupply, addPacks }, packs] = await Promise.all([
				lostParts.retryImport(() => import('./stories')),
				readPacks(),
				lostParts.retry(fetchBuiltInPacks)
			]);
			this.packs = packs;
			const supply = (this.supply ??= newSupply());
			await supply.fetch([...first, ...storyletsInUse(loop.game.ctx).map(inkOf)]);
			const { data, inPlay } = addPacks(supply, packs);
			this.data = data;
			await language.usePacks(inPlay);
		});
		this.loading = prepared.catch(() => {});
		return prepared.then(() => this.handOver(loop));
	}

	async fetch(loop: Loop, needs: Need[]): Promise<void> {
		if (!loop.game.ctx.library) return;
		await this.supply?.fetch(needs);
		await this.handOver(loop);
	}

	/** Fetches what speech is waiting for, and what that turns out to need. What is in `later` goes on waiting. */
	async fetchWanted(loop: Loop, later: readonly Need[] = []): Promise<void> {
		for (let needs; loop.game.ctx.library && (needs = this.supply?.takeWanted(later))?.length;)
			await this.fetch(loop, needs);
	}

	async fetchAll(loop: Loop): Promise<void> {
		await language.cover();
		await this.supply?.fetchAll();
		await this.handOver(loop);
		if (!loop.stopped) this.ready = true;
	}

	/** The shipped story has been edited, so the next load begins afresh. */
	forget(): void {
		this.supply = undefined;
	}

	private async handOver(loop: Loop): Promise<void> {
		await loop.refresh((game: Game) => game.setLibrary(this.supply?.library, this.data));
	}
}
