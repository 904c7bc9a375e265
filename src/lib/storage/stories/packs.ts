import type { SourceFile } from '../../story/source';
import type { Database } from '../database/database';
import type { Pack } from '../database/records';
import { refuseTooMuch } from '../saves/export-limits';

const CHANNEL = 'heartwood.packs';

export function listPacks(db: Database): Promise<Pack[]> {
	return db.read(() => db.packs.toArray());
}

/** Replaces any pack of the same name, and the one called `replaced`. It is refused if the packs would no longer fit in an export. */
export function putPack(db: Database, pack: Pack, replaced = pack.name): Promise<void> {
	return change(db, () =>
		db.transaction('rw', db.packs, async () => {
			await db.packs.delete(replaced);
			await db.packs.put(pack);
			refuseTooMuch('packs', sourcesOf(await db.packs.toArray()));
		})
	);
}

export function sourcesOf(packs: readonly Pack[]): SourceFile[] {
	return packs.flatMap(({ sources }) => sources);
}

export function enablePack(db: Database, name: string, enabled: boolean): Promise<void> {
	return change(db, () => db.packs.update(name, { enabled }));
}

export function removePack(db: Database, name: string): Promise<void> {
	return change(db, () => db.packs.delete(name));
}

/** Calls the listener for changes made in any tab, this one included. Returns the way to stop. */
export function onPacksChanged(listener: () => void): () => void {
	// Where it is missing, storage is blocked, and the packs cannot change.
	if (!globalThis.BroadcastChannel) return () => {};
	const channel = new BroadcastChannel(CHANNEL);
	channel.onmessage = listener;
	return () => channel.close();
}

async function change(db: Database, work: () => Promise<unknown>): Promise<void> {
	await db.retrying(work);
	if (!globalThis.BroadcastChannel) return;
	const channel = new BroadcastChannel(CHANNEL);
	channel.postMessage(null);
	channel.close();
}
