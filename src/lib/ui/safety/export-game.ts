import { msg } from '$lib/kernel/wording';
import { t, verbatim } from '$lib/language';
import { Database } from '$lib/storage/database/database';
import { datedName, writeExportFile, type ExportedGame } from '$lib/storage/saves/export-file';
import { readEntries } from '$lib/storage/journal/journal-pages';
import { listDrafts } from '$lib/storage/stories/drafts';
import { listPacks } from '$lib/storage/stories/packs';
import type { Backup } from '$lib/storage/database/records';
import { isIntact } from '$lib/storage/saves/save';
import { download, type Delivery } from '$lib/ui/parts/download';
import { gameInPlay } from '$lib/runtime/files/game-in-play';
import type { Session } from '$lib/runtime/session';
import { storageOf } from '$lib/runtime/session/browser-storage';

const CLIPBOARD_BYTES = 20e6;

// Each export hands a file to the browser, and gives a sentence that says what was done.

/** The game in play, or failing that the stored one. */
export async function exportGame(session?: Session): Promise<string> {
	const game = session && (await gameInPlay(session));
	if (game) return downloadGame(game);
	const db = session ? storageOf(session).db : new Database();
	const stored = await db.read(() => db.slots.get('game'));
	if (stored === undefined) throw new Error(msg('No game is stored in this browser.'));
	return exportStored(db, { save: stored });
}

export async function exportStored(
	db: Database,
	{ save, packs }: Pick<Backup, 'save' | 'packs'>
): Promise<string> {
	if (!isIntact(save)) {
		const caveat = t('It cannot be imported as it is, but it may be possible to repair it.');
		return handOver('heartwood-damaged.json', JSON.stringify(save), caveat);
	}
	const journal = await db.read(() => readEntries(db, save.book, 0, save.entries));
	return downloadGame({ save, journal, packs: packs ?? (await listPacks(db)), drafts: await listDrafts(db) });
}

export function downloadGame(game: ExportedGame): Promise<string> {
	const name = datedName('heartwood', game.save.savedAt);
	const whole = game.journal.length === game.save.entries;
	return handOver(
		name,
		writeExportFile(game),
		whole ? '' : t('It lacks the part of the journal that could not be read.')
	);
}

async function handOver(name: string, content: BlobPart, caveat: string): Promise<string> {
	const file = verbatim(name);
	const outcomes: Record<Delivery, string> = {
		offered: `${t('Look for {file} among your downloads.', { file })} ${caveat}`,
		shared: `${t('{file} was handed to the app that you chose.', { file })} ${caveat}`,
		cancelled: t('Nothing was exported.')
	};
	return outcomes[await download(name, content, 'application/json')].trim();
}

/** A phone's clipboard is no place for a game with many pictures. */
export async function exportForClipboard(session: Session): Promise<Blob> {
	const game = await gameInPlay(session);
	const file = game?.whole && writeExportFile(game);
	if (!file || file.size > CLIPBOARD_BYTES) throw new Error(msg('This game has to go as a file.'));
	return file;
}
