import { beginAgain } from '$lib/game/begin-again';
import { joinPacks } from '$lib/game/packs/join-packs';
import { dayAt } from '$lib/kernel/time/valley-days';
import { t, verbatim } from '$lib/language';
import { uniqueName, type Database } from '$lib/storage/database/database';
import { readExportFile } from '$lib/storage/saves/export-file';
import { readEntries } from '$lib/storage/journal/journal-pages';
import type { Backup, Pack, Save } from '$lib/storage/database/records';
import { replaceGame, type WholeGame } from '$lib/storage/saves/replace-game';
import { openSave, seal } from '$lib/storage/saves/save';
import { upToDate } from '$lib/storage/stories/refresh-packs';
import { describeProblem } from '$lib/story/source';
import { packCompiler } from '$lib/runtime/packs/compiler/pack-compiler';
import type { Session } from '.';
import { withBuiltIn } from '$lib/runtime/packs/built-in-packs';
import { data } from './data';
import { newGame } from './new-game';
import { storageOf } from './browser-storage';

// The games that a player can switch to. Each is known to run before anything is changed.

/** A pack that does not compile comes in switched off, with a warning, and keeps its sources. */
export async function fromFile(file: File): Promise<{ game: WholeGame; warnings: string[] }> {
	const { save, journal, packs, drafts } = await readExportFile(file);
	openSave(save, data);
	const compiled: Pack[] = [];
	const warnings: string[] = [];
	for (const pack of packs) {
		const fresh = await upToDate({ ...pack, files: [] }, packCompiler);
		const { fault } = fresh;
		compiled.push(fault ? { ...fresh, enabled: false } : fresh);
		if (fault)
			warnings.push(
				`${t('The pack “{pack}” will be switched off.', { pack: verbatim(pack.name) })} ${describeProblem(fault)}`
			);
	}
	return { game: { save, journal, packs: compiled, drafts }, warnings };
}

export async function fromBackup(db: Database, backup: Backup): Promise<WholeGame> {
	const { save } = openSave(backup.save, data);
	const journal = await db.read(() => readEntries(db, save.book, 0, save.entries));
	return { save, journal, packs: backup.packs };
}

/** With `keeping`, the book and Maud's notes come too, and the journal from which the book's pages are read. */
export async function fromTheBeginning(session: Session, keeping: boolean): Promise<WholeGame> {
	const { gentle, chattiness, readingTime, tapToGoOn } = session.settings;
	const game = newGame();
	// A damaged game may have been shown before it failed, and its options may be the damage.
	if (session.status !== 'damaged') game.setOptions({ gentle, chattiness, readingTime, tapToGoOn });
	if (keeping) await session.wholeStory().then(() => session.read(beginAgain, game));
	const kept = keeping ? await storageOf(session).store.entries() : [];
	const journal = kept.map((entry, id) => ({ ...entry, id }));
	const state = game.serialise();
	return { save: seal({ book: '', entries: journal.length, savedAt: Date.now(), state }), journal };
}

export async function switchTo(session: Session, next: WholeGame): Promise<void> {
	const { status } = session;
	const { store } = storageOf(session);
	const reason = status === 'damaged' ? 'damaged' : 'replaced';
	await session.replace(async () => {
		const { game, save } = openSave(
			next.save,
			joinPacks(data, withBuiltIn(next.packs ?? session.packs)).data
		);
		if (store.claimed) await replaceGame(store, next, reason);
		// Where storage is blocked, a game can still be played from a file and exported again.
		else store.resume(seal({ ...save, book: uniqueName() }, save.format), next.journal);
		if (next.packs) session.story.packs = next.packs;
		return { game, savedAt: save.savedAt };
	});
	// The error may have taken the screen down with it.
	if (status === 'crashed' && !session.trouble) location.reload();
}

export function describeSave({ state }: Save): string {
	try {
		const { world, play } = JSON.parse(state).clock;
		return t('day {day}, {minutes} min played', {
			day: dayAt(data.time, world),
			minutes: Math.floor(play / 60)
		});
	} catch {
		return t('unreadable');
	}
}
