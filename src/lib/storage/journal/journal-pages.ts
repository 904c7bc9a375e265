import type { Database } from '../database/database';
import type { JournalEntry } from '../database/records';

/** Entries are stored by the page: an autosave rewrites one, and a search reads few records. */
export const PAGE_SIZE = 100;

function pageOf(id: number): number {
	return Math.floor(id / PAGE_SIZE);
}

/** Adds entries, oldest first, to a book. Doing it twice does no harm, so a failed save can be tried again. */
export async function writeEntries(db: Database, book: string, entries: JournalEntry[]): Promise<void> {
	const [first] = entries;
	if (!first) return;
	const earlier = await readEntries(db, book, pageOf(first.id) * PAGE_SIZE, first.id);
	const pages = new Map<number, JournalEntry[]>();
	for (const entry of [...earlier, ...entries]) {
		const page = pageOf(entry.id);
		if (!pages.get(page)?.push(entry)) pages.set(page, [entry]);
	}
	await db.journal.bulkPut([...pages].map(([page, entries]) => ({ book, page, entries })));
}

/** Oldest first, from one id up to but not including another. A damaged page costs only its own entries. */
export async function readEntries(
	db: Database,
	book: string,
	from: number,
	to: number
): Promise<JournalEntry[]> {
	const range = db.journal.where('[book+page]').between([book, pageOf(from)], [book, pageOf(to)], true, true);
	return (await range.toArray())
		.flatMap(({ entries }) => entries)
		.filter((entry) => typeof entry?.text === 'string' && entry.id >= from && entry.id < to);
}
