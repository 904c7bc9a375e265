import { readFileSync } from 'node:fs';
import type { Game } from '../../src/lib/game/game';
import { withEntries } from '../../src/lib/game/journal/erase';
import { journalLines, type JournalEntry } from '../../src/lib/game/journal/journal';
import type { TimedEvent } from '../../src/lib/kernel/events';
import { readingsView } from '../../src/lib/runtime/views/panels/book';
import { readExport } from '../../src/lib/storage/saves/export-file';

/** The journal that these events leave, after any earlier entries. */
export function journalOf(
	{ game, events }: { game: Game; events: TimedEvent[] },
	earlier: JournalEntry[] = []
) {
	const lines = journalLines(game.ctx, events);
	return withEntries(
		earlier,
		lines.map((line, index) => ({ id: earlier.length + index, ...line }))
	);
}

/** A storylet's page of the book: every telling, and the one that it opens at. */
export function pageOf(game: Game, journal: JournalEntry[], id: string) {
	const { readings, latest } = readingsView(
		game,
		id,
		journal.filter(({ storylet }) => storylet === id)
	);
	return { readings, ...readings[latest]! };
}

export const texts = (lines: { text: string }[]) => lines.map(({ text }) => text);

/** An export written by the version that had format 2. */
export function releasedExport(name: string) {
	return readExport(readFileSync(new URL(`../saves/released-2/${name}.json`, import.meta.url)));
}
