import type { JournalEntry } from '../../storage/database/records';

/**
 * The lines of the present telling that the journal still has to hand, without the one that is on screen.
 * `beats` is how many lines and choices it has come through, which tells it from an earlier telling of the same piece.
 */
export function earlierLines(
	recent: JournalEntry[],
	storylet: string,
	beats: number,
	current?: string
): JournalEntry[] {
	const lines = recent
		.filter((entry) => entry.storylet === storylet)
		// A telling that is taken up again repeats the line at which it stopped.
		.filter(({ text }, index, all) => text !== all[index - 1]?.text);
	const told = lines.slice(Math.max(0, lines.length - beats));
	return told.at(-1)?.text === current ? told.slice(0, -1) : told;
}
