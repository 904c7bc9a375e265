import { Database } from '$lib/storage/database';
import { writeExport, type ExportedGame } from '$lib/storage/export-file';
import { readEntries } from '$lib/storage/journal-pages';
import { listPacks } from '$lib/storage/packs';
import type { Backup } from '$lib/storage/records';
import { isIntact } from '$lib/storage/save';
import type { Session } from '$lib/ui/session';

// Each export hands a file to the browser, and gives a sentence that says what was done.

/** The game in play, from memory, so that it works while storage does not. Failing that, the stored one. */
export async function exportGame(session?: Session): Promise<string> {
	await session?.save();
	const save = session?.store.latest;
	if (session && save) {
		const journal = await session.store.entries(0, save.entries);
		return download({ save, journal, packs: session.packs });
	}
	const db = session?.db ?? new Database();
	const stored = await db.read(() => db.slots.get('game'));
	if (stored === undefined) throw new Error('No game is stored in this browser.');
	return exportStored(db, { save: stored });
}

export async function exportStored(
	db: Database,
	{ save, packs }: Pick<Backup, 'save' | 'packs'>
): Promise<string> {
	if (!isIntact(save)) {
		offer('heartwood-damaged.json', JSON.stringify(save));
		return 'Exported as heartwood-damaged.json. It cannot be imported as it is, but it may be mended.';
	}
	const journal = await db.read(() => readEntries(db, save.book, 0, save.entries));
	return download({ save, journal, packs: packs ?? (await listPacks(db)) });
}

function download(game: ExportedGame): string {
	// Swedish dates are written year first, in local time.
	const name = `heartwood-${new Date(game.save.savedAt).toLocaleDateString('sv')}.json`;
	offer(name, writeExport(game));
	const whole = game.journal.length === game.save.entries;
	return `Exported as ${name}${whole ? '' : ', without the part of the journal that could not be read'}.`;
}

function offer(name: string, text: string): void {
	const link = document.createElement('a');
	link.href = URL.createObjectURL(new Blob([text], { type: 'application/json' }));
	link.download = name;
	link.click();
	// Safari asks the player before it reads the address, so it has to outlive the click.
	addEventListener('pagehide', () => URL.revokeObjectURL(link.href), { once: true });
}
