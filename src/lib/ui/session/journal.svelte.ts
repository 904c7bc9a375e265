import type { GameStore } from '$lib/storage/game-store';
import type { JournalQuery, JournalResults } from '$lib/storage/journal-search';
import type { JournalEntry } from '$lib/storage/records';

const RECENT = 40;

/** The journal as the screen reads it. Only its newest entries are kept in memory. */
export class Journal {
	/** Oldest first. */
	recent: JournalEntry[] = $state.raw([]);

	constructor(private readonly store: GameStore) {}

	async search(query: JournalQuery = {}): Promise<JournalResults> {
		const { searchJournal } = await import('$lib/storage/journal-search');
		return searchJournal(this.store, query);
	}

	async load(): Promise<void> {
		this.recent = await this.store.entries(Math.max(0, this.store.length - RECENT));
	}

	add(entries: JournalEntry[]): void {
		if (entries.length) this.recent = [...this.recent, ...entries].slice(-RECENT);
	}
}
