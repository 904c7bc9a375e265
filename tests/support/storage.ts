import { IDBFactory, IDBKeyRange } from 'fake-indexeddb';
import { Dexie } from 'dexie';
import type { JournalLine } from '../../src/lib/game/journal/journal';
import { Database } from '../../src/lib/storage/database/database';
import { GameStore } from '../../src/lib/storage/saves/game-store';
import { seal } from '../../src/lib/storage/saves/save';
import { silentGame } from './game';

/** Gives every `Database` made from now on a new, empty IndexedDB. */
export function emptyBrowser() {
	Object.assign(Dexie.dependencies, { indexedDB: new IDBFactory(), IDBKeyRange });
}

/** A tab that has claimed the stored game. */
export async function newTab() {
	const store = new GameStore(new Database());
	await store.claim();
	return store;
}

export function lines(count: number, text = (index: number) => `Line ${index}.`): JournalLine[] {
	return Array.from({ length: count }, (_, index) => ({ day: 1, kind: 'work', text: text(index) }));
}

/** A save with a true checksum, whatever its state. */
export function saveOf(state: unknown = silentGame().save(), entries = 0) {
	return seal({ book: 'test', entries, savedAt: 1000, state: JSON.stringify(state) });
}
