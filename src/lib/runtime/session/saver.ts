import type { Game } from '$lib/game/game';
import type { JournalLine } from '$lib/game/journal/journal';
import type { JournalEntry } from '$lib/storage/database/records';

/** Where a running game and its journal go. */
export interface Saver {
	/** It is time for a save, though nothing has happened. */
	readonly due: boolean;
	append(lines: JournalLine[]): JournalEntry[];
	/** Settles once the game is stored, or is known not to be. */
	save(game: Game, savedAt: number): Promise<void>;
}

/** Holds a journal until storage has arrived, or where there is to be none. */
export class InMemory implements Saver {
	readonly due = false;
	readonly lines: JournalLine[] = [];

	append(lines: JournalLine[]): JournalEntry[] {
		return lines.map((line) => ({ id: this.lines.push(line) - 1, ...line }));
	}

	async save(): Promise<void> {}
}
