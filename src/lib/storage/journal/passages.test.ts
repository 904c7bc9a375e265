import { describe, expect, it } from 'vitest';
import { emptyBrowser, newTab } from '../../../../tests/support/storage';
import type { JournalLine } from '../../game/journal/journal';
import type { JournalQuery } from './journal-search';
import { readSheet } from './passages';

/** "a1" is a line of the storylet `a`, "r1" a remark, and a capital something that happened. */
function line(text: string): JournalLine {
	if (/^[A-Z]/.test(text)) return { day: 1, kind: 'work', text };
	return { day: 1, kind: 'speech', speaker: 'maud', name: 'Maud', storylet: text.charAt(0), text };
}

async function sheets(written: string, query: JournalQuery = {}): Promise<string[]> {
	emptyBrowser();
	const store = await newTab();
	store.append(written.split(' ').map(line));
	const read: string[] = [];
	let before: number | undefined;
	do {
		const sheet = await readSheet(store, { ...query, before }, (storylet) => storylet === 'r');
		read.push(sheet.passages.map((passage) => passage.map(({ text }) => text).join(' ')).join(' | '));
		before = sheet.next;
	} while (before !== undefined);
	return read;
}

describe('reading the journal', () => {
	it('gives the newest first, and each conversation forwards', async () => {
		expect(await sheets('A a1 a2 a3 b1 b2 B')).toEqual(['B | b1 b2 | a1 a2 a3 | A']);
	});

	it('keeps what happened during a conversation in its place', async () => {
		expect(await sheets('a1 GIFT a2 B')).toEqual(['B | a1 GIFT a2']);
	});

	it('makes no conversation of remarks, or of tellings far apart', async () => {
		expect(await sheets('r1 A r2')).toEqual(['r2 | A | r1']);
		expect(await sheets('a1 A B C D E a2', { speaker: 'maud' })).toEqual(['a2 | a1']);
	});

	it('never breaks a conversation over two sheets', async () => {
		expect(await sheets('A B a1 a2 a3 C', { limit: 2 })).toEqual(['C | a1 a2 a3', 'B | A']);
	});
});
