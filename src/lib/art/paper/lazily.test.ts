import { expect, test, vi } from 'vitest';
import type { Random } from '../../kernel/random';
import { lazily } from './lazily';

test('a drawing is made when it is first read, and only then', () => {
	const [oak, elm] = [vi.fn(() => ({})), vi.fn(() => ({}))];
	const table = lazily({ oak, elm });
	expect(Object.keys(table)).toEqual(['oak', 'elm']);
	expect(table.oak).toBe(table.oak);
	expect([oak.mock.calls.length, elm.mock.calls.length]).toEqual([1, 0]);
});

test('a drawing is the same whichever was read before it', () => {
	const roll = (random: Random): number => random.next();
	const [one, other] = [lazily({ oak: roll, elm: roll }), lazily({ oak: roll, elm: roll })];
	void one.oak;
	expect(one.elm).toBe(other.elm);
});
