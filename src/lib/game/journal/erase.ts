import { givesAway, type Erasure } from '../../speech/notes/erasure';
import type { JournalEntry, JournalLine } from './journal';

/** An entry as it is after these erasures. One that gave something away leaves only its place. */
export function erased(entry: JournalEntry, erasures: readonly Erasure[]): JournalEntry {
	const { id, day, kind, storylet, about, opens, hidden } = entry;
	const found = erasures.filter((erasure) => givesAway(erasure, storylet, about));
	if (found.length === 0) return entry;
	const named = storylet && !found.some(({ revealing }) => revealing.includes(storylet));
	if (named && (hidden === 'end' || hidden === 'erased')) return entry;
	return { id, day, kind, text: '', hidden: 'erased', ...(named && { storylet, ...(opens && { opens }) }) };
}

export function erasuresIn(lines: readonly JournalLine[]): Erasure[] {
	return lines.flatMap(({ erases }) => erases ?? []);
}

/** Earlier entries followed by new ones, with any erasures among those carried out. */
export function withEntries(
	earlier: readonly JournalEntry[],
	added: readonly JournalEntry[]
): JournalEntry[] {
	const erasures = erasuresIn(added);
	if (erasures.length === 0) return [...earlier, ...added];
	const kept = added.map(({ erases: _, ...entry }) => entry);
	return [...earlier, ...kept].map((entry) => erased(entry, erasures));
}
