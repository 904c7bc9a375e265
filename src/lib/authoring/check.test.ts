import { describe, expect, it } from 'vitest';
import { data } from '../../../tests/support/game';
import { checkStories } from './check';
import { checkLoops } from './checks/loops';
import { joinKnown, knownIn } from './known';

const knot = (body: string) => `INCLUDE heartwood.ink\n=== one ===\n${body}\n`;
const check = (text: string, others = joinKnown()) => checkStories([{ path: 'a.ink', text }], data, others);

describe('check', () => {
	it('says when a file is empty', () => {
		expect(check('\n').problems).toMatchObject([{ severity: 'warning', message: 'This file is empty.' }]);
	});

	it('still finds an unwritten memory beside a remember() in curly quotes', () => {
		const { problems } = check(knot('# on: ate\n# when: memory.owl\n~ remember(“hen”, 1)\nHi.'));
		expect(problems).toContainEqual(
			expect.objectContaining({ line: 4, message: expect.stringContaining('never written') })
		);
	});

	it.each([
		['an event', '# on: hunger.lwo\nHi.', 3, 'error', '"hunger.low"'],
		['a fact', '# on: ate\n# when: hungr_pct < 5\nHi.', 4, 'error', '"hunger_pct"'],
		['a field of another event', '# on: ate\n# when: action = chop\nHi.', 4, 'error', 'not of "ate"'],
		['a value', '# on: idle\n# when: form = gose\nHi.', 4, 'error', '"goose"'],
		["a family's key", '# on: idle\n# when: has.WOD\nHi.', 4, 'error', '"WOOD"'],
		['a counted event', '# on: idle\n# when: count.ate.BERY > 1\nHi.', 4, 'error', '"ate.BERRY"'],
		['a storylet', '# on: idle\n# when: seen.onee\nHi.', 4, 'error', '"a.one"'],
		['a speaker', '# on: idle\n# speaker: Oddo\nHi.', 4, 'error', '"Odo"'],
		['a prefix', '# on: talk\nMuad: Hello.', 4, 'warning', '"Maud"'],
		['an item', '# on: talk\n~ give("BERY", 1)\nHi.', 4, 'error', '"BERRY"'],
		['a meter', '# on: talk\n~ change("hungre", 1)\nHi.', 4, 'error', '"hunger"'],
		['a tag', '# on: talk\n# priorty: story\nHi.', 4, 'warning', '"priority"'],
		['a mood', '# on: talk\nHi. # mood: woried', 4, 'warning', '"worried"'],
		['clauses at odds', '# on: idle\n# when: day > 5, day < 3\nHi.', 4, 'warning', 'never hold'],
		['a number out of range', '# on: idle\n# when: hunger_pct > 100\nHi.', 4, 'warning', 'never hold'],
		['two forms at once', '# on: idle\n# when: form = human, form = goose\nHi.', 4, 'warning', 'never hold'],
		['hunger over its maximum', '# on: ate\n# when: hunger > 150\nHi.', 4, 'warning', 'from 0 to 150'],
		['idle talk to a beast', '# on: idle\n# when: form = beaver\nHi.', 4, 'warning', 'no idle talk'],
		['idle talk to a ghost', '# on: idle\n# when: dead\nHi.', 4, 'warning', 'no idle talk'],
		['a tale by day', '# on: tale\n# when: phase = day\nHi.', 4, 'warning', 'dusk or night'],
		[
			'a line pasted twice',
			'# on: talk\nWell now.\nHi there, you.\nHi there, you.',
			6,
			'warning',
			'Duplicate line'
		],
		['an unwritten memory', '# on: idle\n# when: memory.owl\nHi.', 4, 'warning', 'never written'],
		['a line id used twice', '# on: talk\nHi. # id: x\nHo. # id: x', 5, 'error', 'Duplicate id'],
		['a line said twice', '# on: idle\n# pick: one\nHi.\nHi.', 6, 'warning', 'Duplicate line'],
		['a long line', `# on: idle\n${'a'.repeat(161)}`, 4, 'warning', 'too long'],
		['// in prose', '# on: idle\nSee http://the.wood for more.', 4, 'warning', 'cut short'],
		['curly quotes in logic', '# on: idle\n~ remember(“owl”, 1)\nHi.', 4, 'error', 'curly quotes']
	])('finds %s', (_, body, line, severity, words) => {
		expect(check(knot(body)).problems).toEqual([
			{ file: 'a.ink', line, severity, message: expect.stringContaining(words) }
		]);
	});

	it.each([
		['prose with a colon', '# on: idle\nRemember: eat.'],
		['a comment after a sentence', '# on: idle\nEat. // she means it'],
		['a narrow range', '# on: idle\n# when: hunger > 5, hunger < 6\nHi.'],
		['tags in another case, with curly quotes', '# ON: Ate\n# When: item = “BERRY”\nHi. # Mood: Sad'],
		[
			'a memory whose name is worked out',
			'# on: ate\n# when: memory.ate_BERRY\n~ remember("ate_" + item, 1)\nHi.'
		],
		[
			'names that objects also have',
			'# on: idle\n# when: not memory.__proto__\n~ remember("__proto__", 1)\nHi.'
		],
		['a line of 160 characters', `# on: idle\n${'a'.repeat(160)}`]
	])('lets %s be', (_, body) => {
		expect(check(knot(body)).problems).toEqual([]);
	});

	it('reports every problem at once', () => {
		const { problems } = check(knot('# on: eat\n# when: hungr > 1\n~ give("X", 1)\n-> nowhere'));
		expect(problems.map(({ line }) => line)).toEqual([3, 4, 5, 6]);
	});

	it('knows the memories and storylets of other packs', () => {
		const others = knownIn([{ path: 'b.ink', text: knot('# on: idle\n~ remember("owl", 1)') }]);
		expect(check(knot('# on: idle\n# when: memory.owl, seen.b.one\nHi.'), others).problems).toEqual([]);
	});

	it('finds one id in two files of the same name', () => {
		const sources = ['x', 'y'].map((name) => ({
			path: `${name}/a.ink`,
			text: knot(`# on: idle\nHi ${name}.`)
		}));
		expect(checkStories(sources, data, joinKnown()).problems).toMatchObject([
			{ file: 'y/a.ink', severity: 'error' }
		]);
	});

	it('finds a cutscene that cannot be skipped, and lets a conversation go round', () => {
		const hub = '- (hub) Well?\n+ [Again] -> hub\n+ [Enough] -> DONE';
		const found = (tags: string) => checkLoops(check(knot(`${tags}\n${hub}`)), data);
		expect(found('# on: slept\n# cutscene')).toMatchObject([
			{ message: expect.stringContaining('Skipping') }
		]);
		expect(found('# on: talk')).toEqual([]);
	});

	it('finds a loop with no way out', () => {
		expect(checkLoops(check(knot('# on: idle\n- (again)\n-> again')), data)[0]?.message).toContain('50,000');
	});
});
