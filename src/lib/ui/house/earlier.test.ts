import { expect, test } from 'vitest';
import type { JournalEntry } from '../../storage/database/records';
import { earlierLines } from './earlier';

/** Each word is a line of the tale, but one in brackets belongs to something else. */
function earlier(said: string, beats: number, current?: string): string {
	const journal = said.split(' ').map((text, id): JournalEntry => ({
		id,
		day: 1,
		kind: 'tale',
		text,
		storylet: text.startsWith('(') ? 'other' : 'tale'
	}));
	return earlierLines(journal, 'tale', beats, current)
		.map(({ text }) => text)
		.join(' ');
}

test('the line on screen is not among the earlier ones', () => {
	expect(earlier('one two three', 3, 'three')).toBe('one two');
	expect(earlier('one', 1, 'one')).toBe('');
});

test('an earlier telling of the same tale is left out', () => {
	expect(earlier('one two three one two', 2, 'two')).toBe('one');
	expect(earlier('one two three', 0)).toBe('');
});

test('a tale that was left and taken up again reads straight through', () => {
	expect(earlier('one two (remark) three', 3, 'three')).toBe('one two');
});
