import { isShown, type JournalKind } from '../../game/journal/journal';
import { shownLine, t } from '../../language';
import type { GameStore } from '../saves/game-store';
import { PAGE_SIZE } from './journal-pages';
import type { JournalEntry } from '../database/records';

export interface JournalQuery {
	/** Words that must all be in the text or the speaker's name as they are shown, whatever their case and accents. */
	text?: string;
	kind?: JournalKind;
	/** A cast id. */
	speaker?: string;
	storylet?: string;
	/** Only entries older than this id: the `next` of the page before. */
	before?: number;
	limit?: number;
}

export interface JournalResults {
	/** Newest first. */
	entries: JournalEntry[];
	/** Pass it as `before` for the next page. Missing on the last. */
	next?: number;
}

export async function searchJournal(store: GameStore, query: JournalQuery): Promise<JournalResults> {
	const { before = store.length, limit = 50 } = query;
	const matches = matcher(query);
	const found: JournalEntry[] = [];
	// Most queries end in the newest pages, so the reads start small and grow.
	for (let to = before, span = PAGE_SIZE; to > 0 && found.length <= limit; span = Math.min(span * 4, 5000)) {
		const from = Math.max(0, to - span);
		found.push(...(await store.entries(from, to)).filter(matches).reverse());
		to = from;
	}
	const entries = found.slice(0, limit);
	return { entries, next: found.length > limit ? entries.at(-1)?.id : undefined };
}

/** All of a storylet's entries, oldest first, with those that only the book shows. */
export async function entriesOf(store: GameStore, storylet: string): Promise<JournalEntry[]> {
	return (await store.entries()).filter((entry) => entry.storylet === storylet);
}

function matcher({ text = '', kind, speaker, storylet }: JournalQuery): (entry: JournalEntry) => boolean {
	const words = plain(text).split(/\s+/).filter(Boolean);
	// A long journal repeats itself, and translating a line costs more than remembering it.
	const verdicts = new Map<string, boolean>();
	return (entry) => {
		if (!isShown(entry)) return false;
		if ((kind && entry.kind !== kind) || (speaker && entry.speaker !== speaker)) return false;
		if (storylet && entry.storylet !== storylet) return false;
		if (!words.length) return true;
		const key = [entry.name, entry.storylet, entry.line, entry.part, entry.values, entry.text].join('\n');
		if (!verdicts.has(key)) {
			const shown = plain(shownText(entry));
			verdicts.set(
				key,
				words.every((word) => shown.includes(word))
			);
		}
		return verdicts.get(key)!;
	};
}

function shownText(entry: JournalEntry): string {
	return `${entry.name ? t(entry.name) : ''} ${entry.speaker ? shownLine(entry).text : t(entry.text)}`;
}

function plain(text: string): string {
	return text.normalize('NFD').replace(/\p{M}/gu, '').replace(/[‘’]/g, "'").toLowerCase();
}
