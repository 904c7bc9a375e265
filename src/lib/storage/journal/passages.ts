import type { JournalEntry } from '../database/records';
import type { GameStore } from '../saves/game-store';
import { searchJournal, type JournalQuery } from './journal-search';

/** How many things may happen between two lines of one conversation. */
const MOST_ASIDES = 4;
/** How far a page runs over to reach the start of a conversation. */
const MOST_OVERRUN = 200;

/** One entry, or a conversation with whatever happened in the middle of it. Oldest first. */
export type Passage = JournalEntry[];

export interface JournalSheet {
	/** Newest first. */
	passages: Passage[];
	/** Pass it as `before` for the next sheet. Missing on the last. */
	next?: number;
}

/** `isRemark` tells of a storylet that says one line at a time, so that two of its lines are no conversation. */
function passagesOf(oldestFirst: JournalEntry[], isRemark: (storylet: string) => boolean): Passage[] {
	const passages: Passage[] = [];
	let talking = -1;
	for (const entry of oldestFirst) {
		const { storylet, id } = entry;
		const last = passages[talking]?.at(-1);
		if (storylet && storylet === last?.storylet && id - last.id <= MOST_ASIDES + 1 && !isRemark(storylet)) {
			passages.push([...passages.splice(talking).flat(), entry]);
		} else passages.push([entry]);
		if (entry.speaker) talking = passages.length - 1;
	}
	return passages;
}

/** A page of the journal, newest first, on which each conversation is whole and reads forwards. */
export async function readSheet(
	store: GameStore,
	{ limit = 50, ...query }: JournalQuery,
	isRemark: (storylet: string) => boolean
): Promise<JournalSheet> {
	const found = await searchJournal(store, { ...query, limit: limit + MOST_OVERRUN });
	const older = passagesOf(found.entries.toReversed(), isRemark);
	const passages: Passage[] = [];
	while (older.length && passages.flat().length < limit) passages.push(...older.splice(-1));
	return { passages, next: older.length || found.next !== undefined ? passages.at(-1)?.[0]?.id : undefined };
}
