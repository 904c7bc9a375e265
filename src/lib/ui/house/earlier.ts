import type { JournalEntry } from '../../storage/database/records';

/**
 * The lines of the present telling among the journal's entries, without the one that is on screen.
 * `beats` is how many lines and choices it has come through, which tells it from an earlier telling of the same piece.
 */
export function earlierLines(
	journal: JournalEntry[],
	storylet: string,
	beats: number,
	current?: string
): JournalEntry[] {
	const lines = journal.filter((entry) => entry.storylet === storylet);
	const told = lines.slice(Math.max(0, lines.length - beats));
	return told.at(-1)?.text === current ? told.slice(0, -1) : told;
}
