import type { SourceFile } from '../../story/source';
import { bookOf, keepBackup } from './backups';
import { uniqueName, type Database } from '../database/database';
import type { GameStore } from './game-store';
import { writeEntries } from '../journal/journal-pages';
import type { BackupReason, JournalEntry, Pack, Save } from '../database/records';
import { addDrafts } from '../stories/drafts';
import { sourcesOf } from '../stories/packs';
import type { ExportedGame } from './export-file';
import { refuseTooMuch } from './export-limits';
import { seal } from './save';

export interface WholeGame {
	save: Save;
	journal: JournalEntry[];
	/** Left out to keep the packs as they are. */
	packs?: Pack[];
	/** These join the studio's own. */
	drafts?: SourceFile[];
}

/** Stores another game and keeps the one it replaces as a backup: both, or neither. */
export async function replaceGame(store: GameStore, next: WholeGame, reason: BackupReason): Promise<Save> {
	const { db } = store;
	// A new journal id, so that playing on never writes over the journal of a backup.
	const save = seal({ ...next.save, book: uniqueName() }, next.save.format);
	await store.write(async () => {
		const old = await db.slots.get('game');
		const packs = next.packs && (await db.packs.toArray());
		if (old !== undefined) await keepBackup(db, { reason, keptAt: Date.now(), save: old, packs });
		await db.slots.put(save, 'game');
		await keepBackup(db, { reason: 'automatic', keptAt: Date.now(), save });
		await writeEntries(db, save.book, next.journal);
		if (next.packs) {
			await db.packs.toCollection().modify({ enabled: false });
			await db.packs.bulkPut(next.packs);
			refuseTooMuch('packs', sourcesOf(await db.packs.toArray()), sourcesOf(next.packs));
		}
		await addDrafts(db, next.drafts ?? []);
		await dropUnusedJournals(db);
	});
	store.resume(save);
	store.remember(next.journal);
	return save;
}

/** Keeps a game from a file among the backups, without playing it. Its packs are compiled if it is restored. */
export function keepAsBackup(store: GameStore, { save, journal, packs }: ExportedGame): Promise<void> {
	const kept = seal({ ...save, book: uniqueName() }, save.format);
	return store.write(async () => {
		const uncompiled = packs.map((pack) => ({ ...pack, files: [] }));
		await keepBackup(store.db, { reason: 'replaced', keptAt: Date.now(), save: kept, packs: uncompiled });
		await writeEntries(store.db, kept.book, journal);
	});
}

async function dropUnusedJournals(db: Database): Promise<void> {
	const used = new Set((await db.backups.toArray()).map(({ save }) => bookOf(save)));
	const pages = await db.journal.toCollection().primaryKeys();
	await db.journal.bulkDelete(pages.filter(([book]) => !used.has(book)));
}
