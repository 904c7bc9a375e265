import { describe, expect, it } from 'vitest';
import { packOf } from '../../../../tests/support/packs';
import { knot } from '../../../../tests/support/story';
import { entriesIn } from '../../../../tests/support/translation';
import { readPo } from './po-read';
import { writePo } from './po-write';
import { coverageOf } from './read-translations';

const HEADER = 'msgid ""\nmsgstr ""\n"Language: pt_BR\\n"\n"Last-Translator: Zoë\\n"\n\n';
const read = (text: string) => readPo({ path: 'xx.po', text });
const story = (...lines: string[]) =>
	entriesIn({ 'a.ink': `INCLUDE heartwood.ink\n${knot('a', 'on: talk; title: Rain', ...lines)}` });
const problemsIn = (po: string | Uint8Array) => packOf({ 'translations/xx.po': po }).problems;

it('lists all that a player can see of a pack, each line with its speaker, storylet and the line before', () => {
	const entries = entriesIn({
		'cast.yaml': 'hen:\n  name: Hen',
		'items.yaml': 'BUN: { name: bun, plural: buns, kind: food, weight: 1, value: 1, looks: [Sticky.] }',
		'a.ink': `INCLUDE heartwood.ink\nVAR bird = "a heron"\n${knot(
			'a',
			'on: stage; play: wet_day; cast: Keeper; title: Rain',
			...['Keeper: There is {bird}.', 'Hen: And a {recall("pet")}.', '* [Row # id: row]'],
			...['~ remember("pet", "newt")', '~ remember("secret", "unseen")', '~ note_down("k", 1, "Rows well.")']
		)}`
	});
	expect(entries.map(({ text }) => text).sort()).toEqual(
		[
			...[
				'Hen',
				'bun',
				'the bun',
				'buns',
				'{count, plural, one {# bun} other {# buns}}',
				'Sticky.',
				'a heron'
			],
			...[
				'Rain',
				'Wet Day',
				'Keeper',
				'There is {bird}.',
				'And a {pet}.',
				'Row',
				'newt',
				'the newt',
				'Rows well.'
			]
		].sort()
	);
	expect(entries.find(({ text }) => text === 'And a {pet}.')?.notes).toEqual([
		'Hen, in a.a',
		'After: There is {bird}.'
	]);
	expect(entries.find(({ text }) => text === 'Row')?.context).toBe('a.a/row');
});

describe('writing the strings again', () => {
	const before = story(
		'It is raining on the hill.',
		'Come "in". # id: come',
		'Goodbye for now.',
		'Wipe your feet.'
	);
	const done = writePo(before, 'pt-BR', [read(HEADER)])[0]!
		.text.replace(/^msgid "(.+)"\nmsgstr ""/gm, 'msgid "$1"\nmsgstr "PT $1"')
		.replace('msgctxt "a.a/come"', '# Ask the author.\n$&');
	const after = story(
		'Wipe your feet.',
		'It is raining on the hills.',
		'Stay out. # id: come',
		'Something else.'
	);
	const written = writePo(after, 'pt-BR', [read(done)])[0]!.text;

	it('keeps what is translated, marks what has changed, and puts by what has gone', () => {
		expect(read(written).entries).toMatchObject([
			{ text: 'Rain', translation: 'PT Rain', fuzzy: false },
			{ text: 'Wipe your feet.', translation: 'PT Wipe your feet.', fuzzy: false },
			{ translation: 'PT It is raining on the hill.', fuzzy: true, previous: 'It is raining on the hill.' },
			{ text: 'Stay out.', translation: 'PT Come "in".', fuzzy: true, comments: ['Ask the author.'] },
			{ text: 'Something else.', translation: '' },
			{ text: 'Goodbye for now.', translation: 'PT Goodbye for now.', obsolete: true }
		]);
		expect(written).toContain('Last-Translator: Zoë');
	});

	it('changes nothing the next time, and takes back a line that returns', () => {
		expect(writePo(after, 'pt-BR', [read(written)])[0]!.text).toBe(written);
		expect(read(writePo(before, 'pt-BR', [read(written)])[0]!.text).entries).toContainEqual(
			expect.objectContaining({ translation: 'PT Goodbye for now.', obsolete: false })
		);
	});

	it('is asked for by the check, which gives the coverage and each stale line', () => {
		const { coverage, problems } = coverageOf([read(done)], after);
		expect(coverage).toEqual([{ language: 'pt-BR', translated: 2, total: 5, stale: 3 }]);
		expect(problems.map(({ line }) => done.split('\n')[line - 1])).toEqual(
			['It is raining on the hill.', 'Come \\"in\\".', 'Goodbye for now.'].map((text) => `msgid "${text}"`)
		);
	});
});

describe('a PO file', () => {
	const entry = (translation: string, text = 'Hello, {player}, it is {day}.') =>
		`${HEADER}msgctxt "a.a/x"\nmsgid "${text}"\nmsgstr "${translation}"\n`;
	const wrapped = `# Mine.\n${HEADER}#: a.ink\n#, icu-message-format\nmsgctxt ""\n"a.a/x"\nmsgid ""\n"Hel"\n"lo."\nmsgstr ""\n"Olá, "\n"ação."\n#~| msgid "Older."\n#~ msgid "Old."\n#~ msgstr ""\n#~ "Velho."`;

	it.each([
		['wrapped lines', Buffer.from(wrapped)],
		['a byte-order mark and Windows line ends', Buffer.from(`\ufeff${wrapped.replaceAll('\n', '\r\n')}`)],
		['UTF-16', Buffer.from(`\ufeff${wrapped}`, 'utf16le')],
		['Latin-1', Buffer.from(wrapped, 'latin1')]
	])('is read with %s', (_, bytes) => {
		const { translations, problems } = packOf({ 'translations/xx.po': bytes });
		expect([translations?.['pt-BR']?.lines, problems]).toEqual([{ 'a.a': { x: 'Olá, ação.' } }, []]);
	});

	it.each([
		['no language', 'msgid ""\nmsgstr ""\n', 1, 'does not say what language'],
		['a language’s name', HEADER.replace('pt_BR', 'Portuguese'), 1, '"Portuguese" is not'],
		['a bare quote', entry('Um "dia" {day}'), 8, 'needs a backslash'],
		['curly quotes', entry('x').replace('"x"', '“x”'), 8, 'straight quotes'],
		['its end cut off', entry('Olá').slice(0, -3), 8, 'no closing quote'],
		['no translation at its end', `${HEADER}msgid "Hello."\n`, 6, 'no msgstr'],
		['a merge left in it', `${HEADER}<<<<<<< HEAD\n`, 6, 'unfinished merge'],
		['other text', 'Dear Ann,\n', 1, 'not a PO file'],
		['a translated placeholder', entry('É {dia}.'), 8, 'no placeholder {dia}. It has {player}, {day}.'],
		['an open brace', entry('É {day.'), 8, 'placeholder is broken'],
		['a plural with no other form', entry('{day, plural, one {Um}}'), 8, '"other {…}"']
	])('is refused with %s', (_, po, line, cause) => {
		expect(problemsIn(po)).toMatchObject([
			{ severity: 'error', line, message: expect.stringContaining(cause) }
		]);
	});

	it('may do without the player’s name, and is warned of any other placeholder', () => {
		expect(problemsIn(entry('É {day}.'))).toEqual([]);
		expect(problemsIn(entry('Olá.'))).toMatchObject([
			{ severity: 'warning', line: 8, message: expect.stringContaining('{day}') }
		]);
	});
});
