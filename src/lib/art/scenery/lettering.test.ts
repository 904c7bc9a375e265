import { expect, it } from 'vitest';
import { lettering } from './lettering';

/** How many letters or scrawls stand in each row. */
function rowLengths(path: string) {
	const tops = [...path.matchAll(/M\S+ (-?[\d.]+)/g)].map(([, top]) => top);
	return [...new Set(tops)].map((top) => tops.filter((other) => other === top).length);
}

it('breaks a sign into rows between its words', () => {
	expect(rowLengths(lettering('Whoever knocks', 0, 50))).toEqual([7, 6]);
	expect(rowLengths(lettering('A quien llame', 0, 50))).toEqual([7, 5]);
});

it('paints a letter without its accent or the marks round it', () => {
	expect(lettering('¿Quién?', 0, 50)).toBe(lettering('quien', 0, 50));
});

it('paints the same scrawl for words that are too long, too many or in another alphabet', () => {
	const scrawls = ['Anklopfender', 'who may ever come knock', '敲门者'].map((text) => lettering(text, 0, 50));
	expect(new Set(scrawls).size).toBe(1);
	expect(scrawls[0]).not.toBe(lettering('Whoever knocks', 0, 50));
});
