import { Compiler } from 'inkjs/full';
import { describe, expect, test } from 'vitest';
import { data } from '../../../tests/support/game';
import { compile, knot, Sitting } from '../../../tests/support/story';
import { checkStories } from '../authoring/check';
import { joinKnown } from '../authoring/known';
import { journalLines } from '../game/journal/journal';
import { vocabularyOf } from '../game/vocabulary';
import { playStorylet } from '../speech/director/rehearsal';
import { reread } from '../speech/keepsakes/reread';
import { fullPrelude } from './compile/prelude';
import { Library } from './library';

const RIVER = ['bridge', 'road', 'kitchen'].map(
	(what) =>
		`The river came up in the night, without a word to anyone, and by morning it had made itself at home in the ${what}.`
);

const begin = (ink: string, path = 'yarn.ink') =>
	new Sitting({ [path]: ink }).time({ phase: 'dusk' }).do('tell_story');
const check = (text: string, path = 'yarn.ink') => checkStories([{ path, text }], data, joinKnown());

/** For a story that has warnings, which a sitting would not take. */
function beginAnyway(ink: string, path = 'yarn.ink') {
	const sitting = new Sitting({});
	sitting.game.setLibrary(new Library(compile({ [path]: ink }).files));
	return sitting.time({ phase: 'dusk' }).do('tell_story').listen();
}

describe('markup', () => {
	const LOAF = 'The loaf was <i>very</i> old.<br>Salt &amp; butter did not help.';
	const shown = {
		text: 'The loaf was very old.\nSalt & butter did not help.',
		emphasis: [{ from: 13, to: 17, style: 'italic' }]
	};

	test('is plain text with its emphasis beside it, in speech, the journal, the book and the list of lines', () => {
		const sitting = begin(LOAF).listen();
		const [{ id, text }] = check(LOAF).lines;
		expect(text).toBe(shown.text);
		expect(sitting.speech).toMatchObject([{ ...shown, line: id }]);
		expect(journalLines(sitting.game.ctx, sitting.speech)).toMatchObject([shown]);
		expect(reread(sitting.game.ctx, 'yarn')[0].replayed).toMatchObject([shown]);
	});

	test('is read in options and around a name, and outlives a reload', () => {
		const sitting = begin('<hr>\n<b>Maud:</b> <i>Well</i>?\n* [<b>No</b>.]\n- Good.').listen().reload();
		const well = { text: 'Well?', emphasis: [{ from: 0, to: 4, style: 'italic' }] };
		expect(sitting.speech).toMatchObject([{ speaker: 'Maud', ...well }]);
		expect(sitting.game.ctx.speech.floor?.prompt).toMatchObject(well);
		expect(sitting.of('choices')[0].options).toEqual(['No.']);
		expect(sitting.do('choose', { index: 0 }).of('chose')).toMatchObject([
			{ text: 'No.', emphasis: [{ from: 0, to: 2, style: 'bold' }] }
		]);
	});

	test('with a bare # is warned of, since ink cuts the line there', () => {
		expect(check('A <color=#f00>red</color> door.').problems).toMatchObject([
			{ line: 1, message: expect.stringContaining('\\#') }
		]);
	});
});

describe('a speaker tag', () => {
	const INK =
		'Fourpence. # speaker: Odo\n#speaker:maud\nTwopence.\nSo it went.\nAh. # speaker: Dr Reed\nTam: Mine. # speaker: Odo';

	test('gives its line, and no other, to whom it names', () => {
		const speakers = ['Odo', 'Maud', 'Woodcutter', 'Dr Reed', 'Tam'];
		expect(
			begin(INK)
				.listen()
				.speech.map(({ speaker }) => speaker)
		).toEqual(speakers);
		expect(check(INK).lines.map(({ speaker }) => speaker.toLowerCase())).toEqual(
			speakers.map((name) => name.toLowerCase())
		);
	});

	test.each(['Dr Reed', '__proto__'])('may name a stranger at the top of a plain story: %s', (name) => {
		const ink = `# speaker: ${name}\nAh.\nHe sat.`;
		expect(check(ink).problems).toEqual([]);
		expect(
			begin(ink)
				.reload()
				.listen()
				.speech.map(({ speaker }) => speaker)
		).toEqual([name, 'Woodcutter']);
	});

	test('is warned of in a storylet when it names nobody in the cast', () => {
		expect(check(knot('a', 'on: tale', 'Hm.', 'Ah. # speaker: Oddo')).problems).toMatchObject([
			{ line: 4, severity: 'warning', message: expect.stringContaining('Did you mean "Odo"') }
		]);
	});
});

test('an EXTERNAL with no fallback is warned of on its line, and the tale plays on', () => {
	const ink =
		'Still.\nEXTERNAL rattle(times)\nEXTERNAL unused()\n* [Listen]\n~ rattle(2)\n- It{rattle(1)} rattles {rattle(1) + 3} times.';
	expect(check(ink).problems).toMatchObject([
		{ line: 2, severity: 'warning', message: expect.stringContaining('=== function rattle') }
	]);
	expect(beginAnyway(ink).do('choose', { index: 0 }).listen().said).toEqual([
		'Still.',
		'It rattles 3 times.'
	]);
});

describe('a long paragraph', () => {
	const INK = `Maud: <i>${RIVER.join(' ')}</i> # sound: wind # mood: sad\nThe end.`;

	test('is a bubble a sentence, with one speaker, id and mood, and one sound, across reloads', () => {
		const sitting = begin(INK);
		while (sitting.fact('telling') === 'tale') sitting.reload().wait(3);
		const [{ id }] = check(INK).lines;
		expect(sitting.speech).toMatchObject([
			...RIVER.map((text) => ({
				text,
				speaker: 'Maud',
				mood: 'sad',
				line: id,
				emphasis: [{ from: 0, to: text.length }]
			})),
			{ text: 'The end.', speaker: 'Woodcutter' }
		]);
		expect(sitting.of('cue').filter(({ sound }) => sound)).toHaveLength(1);
		expect(reread(sitting.game.ctx, 'yarn')[0].replayed.map(({ text }) => text)).toEqual([
			...RIVER,
			'The end.'
		]);
	});

	test('goes on from the same sentence after it is broken off', () => {
		const sitting = begin(INK)
			.do('hurry')
			.wait(0.25)
			.do('skip')
			.reload()
			.do('tell_story', { storylet: 'yarn' })
			.listen();
		expect(sitting.said.filter((text, index, all) => text !== all[index - 1])).toEqual([
			...RIVER,
			'The end.'
		]);
	});

	test('is one alternative of a pool', () => {
		const sitting = new Sitting(knot('a', 'on: drank; pick: one', RIVER.join(' ')));
		expect(sitting.do('drink').listen().said).toEqual(RIVER);
	});

	test('is no problem in a plain story, and one warning in a file of storylets', () => {
		const lines = [RIVER.join(' '), 'Short.', RIVER.toReversed().join(' '), RIVER.slice(1).join(' ')];
		expect(check(lines.join('\n')).problems).toEqual([]);
		expect(check(knot('a', 'on: tale', ...lines)).problems).toMatchObject([
			{ line: 3, message: expect.stringContaining('2 later lines') }
		]);
	});
});

test('a knot is an orphan only if no divert, thread, call or variable leads to it', () => {
	const ink = [
		'VAR later = -> kept',
		knot('a', 'on: talk', '<- side', '{said()} -> tunnel ->', '-> later'),
		...['side', 'tunnel', 'kept', 'function said()', 'function spare()'].map((name) => `== ${name}\nHm.`),
		'== lost\n-> also_lost\n== also_lost\nHm.\n-> lost'
	].join('\n');
	expect(check(ink).problems.map(({ message }) => /Nothing leads to "(\w+)"/.exec(message)?.[1])).toEqual([
		'lost',
		'also_lost'
	]);
});

describe('compiled ink', () => {
	const toJson = (ink: string) => new Compiler(ink).Compile().ToJson() as string;
	const POND = `# title: The <i>Pond</i>
VAR day = 9
The pond was <i>full</i> on day {day}. # mood: sly
{day > 1: It was cold|It was warm}, and {deep|deeper}.
{day > 1:
Maud: Don't.
- else:
Go on.
}
* Wade[ in] up to the knees.
* [Wait] -> bank
- Cold. -> END
=== bank ===
= reeds
Reeds. # speaker: Odo
-> END`;
	const facts = ({ lines, options, words }: ReturnType<typeof check>) => ({
		lines: lines.map(({ speaker, text }) => `${speaker}: ${text}`).sort(),
		options: options.map(({ text }) => text),
		words
	});

	test.each([
		['pond.ink.json', toJson(POND)],
		['pond.json', JSON.stringify(JSON.parse(toJson(POND)), null, 2)],
		['pond.js', `// The Pond\n/* Free to share. */\nvar storyContent = ${toJson(POND)};`],
		['pond.ink', toJson(POND)]
	])('in %s plays as its source does', (path, text) => {
		const told = (sitting: Sitting) =>
			sitting
				.listen()
				.reload()
				.do('choose', { index: 1 })
				.listen()
				.speech.map(({ speaker, text, mood, storylet }) => [speaker, text, mood, storylet]);
		expect(told(begin(text, path))).toEqual(told(begin(POND, 'pond.ink')));
		expect(check(text, path)).toMatchObject({
			problems: [],
			files: [{ storylets: [{ id: 'pond', title: 'The Pond' }] }]
		});
	});

	test('lists the lines and options of its source', () => {
		const [compiled, source] = [facts(check(toJson(POND), 'pond.json')), facts(check(POND))];
		const plain = (lines: string[]) => lines.filter((line) => !line.includes('It was cold'));
		expect([plain(compiled.lines), compiled.options]).toEqual([plain(source.lines), source.options]);
		expect(compiled.lines).toHaveLength(7);
	});

	test('keeps its storylets, and the facts and functions of heartwood.ink', () => {
		const ink = knot(
			'sip',
			'on: drank; when: day = 1',
			'~ remember("sipped", 2)',
			'Day {day}, {player}.',
			'-> DONE'
		);
		const sitting = new Sitting({ 'a.ink.json': toJson(`${fullPrelude(vocabularyOf(data))}\n${ink}`) }).do(
			'drink'
		);
		expect([sitting.said, sitting.fact('memory.sipped')]).toEqual([['Day 1, woodcutter.'], 2]);
	});

	test.each([
		[
			'a script after the story',
			`var storyContent = ${toJson('Hi.')}; alert(1);`,
			'something besides the story'
		],
		['a later format', toJson('Hi.').replace(':21', ':22'), 'format 22'],
		['an unknown instruction', '{"inkVersion":21,"root":["^Hi.","explode",null]}', 'cannot load'],
		[
			'endless nesting',
			`{"inkVersion":21,"root":${'['.repeat(2000)}null${',null]'.repeat(2000)}}`,
			'nested too deeply'
		],
		[
			'endless declarations',
			'{"inkVersion":21,"root":["^Hi.",{"global decl":[{"->":"global decl"},null]}]}',
			'50,000 ink steps'
		]
	])('with %s is refused', (_, text, cause) => {
		expect(check(text, 'story.js')).toMatchObject({
			files: [],
			problems: [{ severity: 'error', message: expect.stringContaining(cause) }]
		});
	});

	const pointer = (from: string, to: string) => [{ '^var': to, ci: 1 }, { 'temp=': from }];
	test.each([
		['a loop', [{ '->': '0' }], 'no way out'],
		['a vast shuffle', ['ev', 0, 2e9, 'seq', '/ev'], 'shuffle'],
		[
			'endless options',
			['ev', 'str', '^A', '/str', '/ev', { '*': '0', flg: 4 }, { '->': '0.1' }],
			'1,000 options'
		],
		[
			'a variable that is itself',
			['ev', ...pointer('a', 'a'), 1, { 'temp=': 'a', re: true }, '/ev'],
			'refers to itself'
		]
	])('with %s ends its telling, and not the game', (_, content, cause) => {
		const sitting = new Sitting({
			'a.json': JSON.stringify({ inkVersion: 21, root: [['^Hi', ...content, null], null], listDefs: {} })
		});
		expect(sitting.act((ctx) => playStorylet(ctx, 'a')).of('content.error')).toMatchObject([
			{ message: expect.stringContaining(cause) }
		]);
	});
});
