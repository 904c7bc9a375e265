import { describe, expect, test } from 'vitest';
import { data } from '../../../../tests/support/game';
import { compile, knot, Sitting } from '../../../../tests/support/story';
import { vocabularyOf } from '../../game/vocabulary';
import { fullPrelude } from './prelude';
import { Compiler } from 'inkjs/full';

const storylets = (ink) => compile(ink).files.flatMap((file) => file.storylets);

test.each([
	['straight', ['One.', '{fact("wet"): Two (or so).}', '~ give("WOOD", 1)']],
	['forked', ['* [Yes] Good.', '* [No] Pity. -> END', '- Well.']],
	['forked', ['- + [Go on] Very well.']],
	[undefined, ['- (top) Again.', '+ [Look] -> top']],
	[undefined, ['-> DONE_IN', '= DONE_IN', 'Again. -> a']],
	[undefined, ['<- a']],
	[undefined, ['{twice (1)}', '-> DONE', '=== function twice(n) ===', '~ return twice(n)']]
])('the course is %s of %j', (course, lines) => {
	expect(storylets(knot('a', 'on: ate', ...lines)).map((storylet) => storylet.course)).toEqual([course]);
});

describe('tags', () => {
	test('a knot with an "on" tag is a storylet named for its file', () => {
		const ink =
			knot('a', 'ON: Ate, drank; Priority: Story; once; cooldown: 30; speaker: odo', 'Hello.') +
			'=== b ===\nNo.';
		expect(storylets({ 'deep/My File.INK': ink })).toMatchObject([
			{ id: 'My File.a', on: ['ate', 'drank'], priority: 'story', once: true, cooldown: 30, speaker: 'odo' }
		]);
	});

	test('Maud speaks by default, and the woodcutter in a tale', () => {
		const found = storylets(knot('a', 'on: ate', 'One.') + knot('b', 'on: tale', 'Two.'));
		expect(found.map(({ speaker }) => speaker)).toEqual(['maud', 'woodcutter']);
	});

	test.each([
		['priority: loud', '"loud" should be ambient or normal or story or urgent'],
		['cooldown: soon', '"soon" should be a number'],
		['when: hunger <', 'needs one value'],
		['pick: two', '"two" should be one']
	])('"%s" is an error at its line', (tag, cause) => {
		const { problems, files } = compile(knot('a', `on: ate; ${tag}`, 'Hello.'));
		expect(problems).toEqual([
			{ file: 'test.ink', line: 4, severity: 'error', message: expect.stringContaining(cause) }
		]);
		expect(files).toEqual([]);
	});

	test('a storylet tag below the first line is pointed out', () => {
		expect(compile(knot('a', 'on: ate', 'Hello.', '# once')).problems).toMatchObject([
			{ line: 5, severity: 'warning' }
		]);
	});
});

describe('faults', () => {
	test('an ink error names the included file and line where it is', () => {
		const { problems } = compile({
			'a.ink': 'INCLUDE parts/b.ink\n-> b',
			'parts/b.ink': '== b\nHello.\n-> nowhere'
		});
		expect(problems).toMatchObject([
			{ file: 'parts/b.ink', line: 3, message: expect.stringContaining('nowhere') }
		]);
	});

	test('an INCLUDE cannot leave the pack', () => {
		const { problems } = compile({ 'a.ink': 'Hello.\nINCLUDE ../../a.ink' });
		expect(problems).toMatchObject([
			{ line: 2, severity: 'error', message: expect.stringContaining('inside the same pack') }
		]);
	});

	test('a file over 2 MB is refused', () => {
		expect(compile({ 'big.ink': 'é'.repeat(1_048_577) }).problems[0].message).toContain('2 MB');
	});

	test('one broken file does not hold up the others', () => {
		expect(storylets({ 'a.ink': '-> nowhere', 'b.ink': 'Fine.' }).map(({ id }) => id)).toEqual(['b']);
	});
});

describe('the prelude', () => {
	test("a writer's own names win over the game's", () => {
		const ink =
			'VAR hunger = 7\n' +
			knot('day', 'on: drank', '{hunger} and {give()}.') +
			'=== function give() ===\n~ return 2';
		expect(new Sitting(ink).do('drink').said).toEqual(['7 and 2.']);
	});

	test('a forgotten INCLUDE is forgiven with a warning', () => {
		const { problems, files } = compile({ 'a.ink': knot('a', 'on: ate', 'Hello, {player}.') });
		expect(problems).toMatchObject([
			{ severity: 'warning', message: expect.stringContaining('INCLUDE heartwood.ink') }
		]);
		expect(files).toHaveLength(1);
	});

	test('it plays without the game, as it must in Inky', () => {
		const story = new Compiler(
			`~ remember("a", 1)\n{recall("a")} {words(3)} {form}\n${fullPrelude(vocabularyOf(data))}`
		).Compile();
		story.allowExternalFunctionFallbacks = true;
		expect(story.ContinueMaximally().trim()).toBe('0 3 human');
	});
});

describe('lines', () => {
	const ids = (ink) => Object.fromEntries(compile(ink).lines.map(({ text, id }) => [text, id]));

	test('a line keeps its id when it is moved', () => {
		expect(ids(knot('a', 'on: ate', 'One.', 'Two.'))).toEqual(
			ids({ 'other.ink': knot('b', 'on: idle', 'Two.', 'One.') })
		);
	});

	test('an id tag keeps it through rewording', () => {
		expect(ids(knot('a', 'on: ate', 'New words. # id: greeting'))).toEqual({ 'New words.': 'greeting' });
	});

	test('a line that varies is spoken under the id of its source', () => {
		const ink = knot(
			'a',
			'on: drank',
			'Day {day}, {player}.',
			'{dead: Gone.|Here.}',
			'Odo: Tagged. # id: mine'
		);
		const sitting = new Sitting(ink).withCompany('odo').do('drink').listen();
		const written = ids(ink);
		expect(sitting.speech.map(({ line }) => line)).toEqual([
			written['Day {day}, {player}.'],
			written['Here.'],
			'mine'
		]);
	});

	test('only prose counts as words', () => {
		const ink = knot(
			'a',
			'on: talk; when: not dead',
			'Maud: One two. # mood: sad // not these',
			'~ remember("key", true)',
			'{ hunger > 3:',
			'  Three.',
			'- else:',
			'  Four {dead: five|six}.',
			'}',
			'* {not dead} [Seven eight] -> DONE',
			'- (end) Nine. -> DONE'
		);
		expect(compile(ink).words).toBe(9);
	});
});
