import { describe, expect, it } from 'vitest';
import { lastTelling } from './last-telling';

const read = (spoken: string) =>
	lastTelling([...spoken].reverse().map((text) => ({ text })))
		.map(({ text }) => text)
		.join('');

describe("a tale's page in the book", () => {
	it('holds only the latest of several tellings', () => {
		expect(read('abcabd')).toBe('abd');
	});

	it('does not repeat the line at which the tale was taken up again', () => {
		expect(read('abbc')).toBe('abc');
	});
});
