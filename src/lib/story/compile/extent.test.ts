import { expect, it } from 'vitest';
import { packOf } from '../../../../tests/support/packs';
import { outline } from './outline';

/** The given ink begins at line 3. */
const story = (ink: string) => `=== a ===\n# on: ate\n${ink}\n-> DONE\n`;
const nested = (open: string, depth: number, close: string) => `${open.repeat(depth)}1${close.repeat(depth)}`;
const options = (depth: number) =>
	Array.from({ length: depth }, (_, index) => `${'* '.repeat(index + 1)}Step ${index}`).join('\n');

it.each([
	['braces', nested('{true:', 3200, '}'), 3, 'Braces'],
	['braces that never close', '{a|'.repeat(101), 3, 'limit is 100'],
	['blocks', nested('{true:\n', 101, '\n}'), 103, 'limit is 100'],
	['parentheses', `~ temp n = ${nested('(', 101, ')')}`, 3, 'Parentheses'],
	['calls in a line', `It is {${nested('INT(', 5000, ')')}}.`, 3, 'Parentheses'],
	['options', options(101), 103, 'Options'],
	['braces in quotes', nested('{"', 30, '"}'), 3, 'limit is 6'],
	['a long line', 'word '.repeat(400_000), 3, 'limit is 100,000'],
	['a line of many parts', '{a|b} '.repeat(5001), 3, 'limit is 5,000'],
	['a vast gap', `Far${' '.repeat(2001)}away.`, 3, 'limit is 2,000'],
	['what ink itself cannot nest', `Well.\n${nested('{true:', 60, '}')}`, 4, 'too deeply for ink']
])('refuses %s, on its line', (_, ink, line, words) => {
	const { problems, files } = packOf({ 'a.ink': story(ink) });
	expect(problems).toEqual([
		{ file: 'a.ink', line, severity: 'error', message: expect.stringContaining(words) }
	]);
	expect(files).toEqual([]);
});

it.each([
	['options 100 deep', options(100)],
	['a rule of dashes', `Above.\n${'-'.repeat(300)}\nBelow.`],
	['parentheses in prose', `Oh no :${'('.repeat(150)} {true: ${'('.repeat(150)}}`],
	['escaped braces and comments', `${'\\{'.repeat(150)} Done. /* ${'{'.repeat(150)} */`],
	['speech in conditions', nested('{true: "Well, ', 10, '"}')],
	['a line of the greatest length', 'word '.repeat(20_000).replace(/ $/, '.')]
])('accepts %s', (_, ink) => {
	const { problems, files } = packOf({ 'a.ink': story(ink) });
	expect(problems.filter(({ severity }) => severity === 'error')).toEqual([]);
	expect(files).toHaveLength(1);
});

it('gives the other readers nothing of such a file, and blames no file that includes it', () => {
	const text = `=== b ===\n${nested('{true:', 200, '}')}`;
	expect(outline({ path: 'b.ink', text })).toMatchObject({ code: '', knots: [{ body: [] }] });
	const { problems } = packOf({ 'a.ink': `INCLUDE b.ink\n${story('-> b')}`, 'b.ink': text });
	expect(problems).toMatchObject([{ file: 'b.ink', line: 2 }]);
});
