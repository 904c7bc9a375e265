import type { ExportedGame } from '$lib/storage/saves/export-file';
import { listDrafts } from '$lib/storage/stories/drafts';
import type { Session } from '../session';
import { storageOf } from '../session/browser-storage';

/**
 * The game in play, if there is one. It comes from memory, so that it can be exported while storage fails.
 * `whole` is false if storage could not be read, which leaves out the drafts and older journal entries.
 */
export async function gameInPlay(session: Session): Promise<(ExportedGame & { whole: boolean }) | undefined> {
	await session.save();
	const { store } = storageOf(session);
	const save = store.latest;
	if (!save) return undefined;
	const journal = await store.entries(0, save.entries);
	const drafts = store.claimed ? await listDrafts(store.db).catch(() => undefined) : [];
	return { save, journal, packs: session.packs, drafts, whole: Boolean(drafts) };
}
