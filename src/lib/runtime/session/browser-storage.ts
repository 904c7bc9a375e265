import type { GameData } from '$lib/game/context';
import { joinPacks } from '$lib/game/packs/join-packs';
import { Database } from '$lib/storage/database/database';
import { GameStore } from '$lib/storage/saves/game-store';
import { openGame, type Opening, type OpeningOptions } from '$lib/storage/saves/open-game';
import { listPacks } from '$lib/storage/stories/packs';
import { refreshPacks } from '$lib/storage/stories/refresh-packs';
import type { JournalEntry, Pack } from '$lib/storage/database/records';
import { readSettings, writeSettings, type DeviceSettings } from '$lib/storage/device/settings';
import { packCompiler } from '$lib/runtime/packs/compiler/pack-compiler';
import { Autosave, type AutosaveListener } from './autosave';
import { fetchBuiltInPacks, withBuiltIn } from '../packs/built-in-packs';
import { data } from './data';
import type { Saver } from './saver';

/** A session's hold on the browser's storage. It brings Dexie with it, so a first visit begins before it arrives. */
export class BrowserStorage {
	readonly db = new Database();
	readonly store = new GameStore(this.db);

	openGame(options: OpeningOptions): Promise<Opening> {
		return openGame(this.store, this.dataWithPacks(), options);
	}

	/** So that a game opens among its packs' people and places. If this fails, they join it along with the stories. */
	private dataWithPacks(): Promise<GameData> {
		return Promise.all([listPacks(this.db), fetchBuiltInPacks()])
			.then(([packs]) =>
				refreshPacks(
					this.db,
					packs.filter((pack) => pack.enabled && pack.data),
					packCompiler
				)
			)
			.then((packs) => joinPacks(data, withBuiltIn(packs)).data)
			.catch(() => data);
	}

	autosave(listener: AutosaveListener): Saver {
		return new Autosave(this.store, listener);
	}

	/** Oldest first. */
	lastEntries(count: number): Promise<JournalEntry[]> {
		return this.store.entries(Math.max(0, this.store.length - count));
	}

	/** Each as today's compiler makes it. `inMemory` stands in for the stored ones, if those cannot be read. */
	async packs(inMemory: Pack[]): Promise<Pack[]> {
		const packs = this.store.claimed ? await listPacks(this.db).catch(() => inMemory) : inMemory;
		return refreshPacks(this.db, packs, packCompiler);
	}

	async settings(): Promise<DeviceSettings | undefined> {
		return this.store.claimed ? readSettings(this.db) : undefined;
	}

	/** Stores again what a clearing of the site's data took, and this page still has. */
	async putBack(packs: Pack[], settings: DeviceSettings): Promise<void> {
		await this.db.retrying(() => this.db.packs.bulkPut(packs));
		await writeSettings(this.db, settings);
	}

	/** A failure shows as the trouble of the autosave that follows. */
	keepSettings(settings: DeviceSettings): Promise<void> {
		return writeSettings(this.db, settings).catch(() => {});
	}
}

const storages = new WeakMap<object, BrowserStorage>();

export function storageOf(session: object): BrowserStorage {
	const storage = storages.get(session) ?? new BrowserStorage();
	storages.set(session, storage);
	return storage;
}
