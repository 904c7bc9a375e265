import { describe, expect, it } from 'vitest';
import { YamlFile } from './yaml-file';

const read = (text: string) => new YamlFile({ path: 'a.yaml', text });
/** The given lines begin at line 3 of a file that goes on after them. */
const among = (lines: string) =>
	read(`hester:\n  home: camp\n${lines}\n  colour: "#aabbcc"\n  acts: true\nodo:\n  name: 'Odo'\n`);

it.each([
	['an open quote', '  name: "Hester', 3, 'never closed'],
	['an open single quote', "  name: 'Hester", 3, 'never closed'],
	['a quote closed by a curly one', '  name: "Hester”', 3, 'straight "'],
	[
		'a quote that runs on to the next',
		'  looks:\n    - text: "Tall.\n        when: "day"',
		4,
		'never closed'
	],
	['an apostrophe in single quotes', "  name: 'Hester's aunt'", 3, 'apostrophe'],
	['words after a quote', '  name: "Hes" to her friends', 3, 'goes on after'],
	['no space after a colon', '  name:Hester', 3, 'after the colon in "name:Hester"'],
	['no space before a brace', '  gear:{ slots: [CHEST] }', 3, 'space is missing'],
	['no space after a dash', '  looks:\n    - Tall.\n    -Thin.', 5, 'after the dash'],
	['no colon', '  name Hester', 3, 'colon is missing'],
	['a colon in a sentence', '  name: Hester: the miller', 3, 'Put quotes'],
	['a colon in a sentence’s second line', '  name: Hester\n    who says: no', 4, 'Put quotes'],
	['a line one space too far in', '   name: Hester', 3, 'indentation'],
	['a line a level too far in', '    name: Hester', 3, 'indentation'],
	['a line too far out', ' name: Hester', 3, 'indentation'],
	['a first line too far in', '  puppet:\n     hat: cap\n    nose: long', 4, 'indentation'],
	['an open bracket', '  aliases: [Hes, Het', 3, 'Add a ]'],
	['an open bracket in braces', '  round: { at: [camp, stage }', 3, 'Add a ]'],
	['an open brace', '  puppet: { hat: cap,\n    nose: long', 3, 'Add a }'],
	['a bracket lost in a comment', '  looks: [Sack #4.]', 3, '"#" begins a comment'],
	['a bracket too many', '  aliases: [Hes]]', 3, 'closes nothing'],
	['no comma', '  puppet: { hat: cap nose: long }', 3, 'comma is missing'],
	['a star first', '  name: *sigh*', 3, 'cannot begin with *'],
	['an at sign first', '  name: @hester', 3, 'cannot begin with @']
])('gives one problem for %s, on its line', (_, lines, line, words) => {
	expect(among(lines).problems).toEqual([
		{ file: 'a.yaml', line, severity: 'error', message: expect.stringContaining(words) }
	]);
});

it('reports each name that is given twice', () => {
	expect(read('a: 1\na: 2\nb: 1\nb: 2').problems.map(({ line }) => line)).toEqual([2, 4]);
});

describe('a #', () => {
	it.each([
		'  looks:\n    - Ticket #4 is stuck to it.',
		'  looks:\n    - Ticket # 4 is stuck to it',
		'  looks:\n    - Press the # key twice.',
		'  looks:\n    - Someone has chalked #blessed on it',
		'  acts2: true\n  name: bun #2'
	])('gets a warning in %j', (lines) => {
		const { warnings, problems, value } = among(lines);
		expect(warnings).toMatchObject([{ line: 4, severity: 'warning' }]);
		expect([problems, typeof value]).toEqual([[], 'object']);
	});

	it.each([
		'  landmark: stones # Or "picture:", and a file of yours.',
		'  terrain: meadow #for now',
		'  distance: [1, 2] # 2 is the most.',
		'  seconds: 60 #1 minute',
		'  name: The old mill # shown on the map.',
		'  text: It is white. # too short?',
		'  text: A yard of pavement # Ask Nesta.',
		'  when: phase = day #only then',
		"  text: 'Ticket #4' # quoted",
		'  text: |\n    Ticket #4'
	])('is left alone in %j', (lines) => expect(among(lines)).toMatchObject({ warnings: [], problems: [] }));
});

it.each([
	['“Hester”', 'Hester'],
	['‘Hester’', 'Hester'],
	['„Hester“ # German', 'Hester'],
	['“Hester"', 'Hester'],
	['“Hester: #1”', 'Hester: #1'],
	['“The "best" one”', 'The "best" one'],
	['[“Hes, dear”, “Het #2”, “H”]', ['Hes, dear', 'Het #2', 'H']],
	['{ “a”: “b” }', { a: 'b' }],
	['“Yes”, she said.', '“Yes”, she said.'],
	['“Yes” or “no”', '“Yes” or “no”'],
	['"She said: “no”, twice"', 'She said: “no”, twice'],
	['|\n    word: “kept”', 'word: “kept”\n'],
	['“C:\\mill”', '“C:\\mill”']
])('reads the quotes of %s, in a file that has straight ones too', (written, name) => {
	expect(among(`  name: ${written}`).value).toMatchObject({ hester: { name, colour: '#aabbcc' } });
});
