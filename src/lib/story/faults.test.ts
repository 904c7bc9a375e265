import { expect, test } from 'vitest';
import { knot, Sitting } from '../../../tests/support/story';

const FAULTS = {
	'a silent loop': ['- (again)', '~ temp x = 1', '-> again'],
	'a loop of lines': ['- (again) Once more.', '-> again'],
	'a loop of glue': ['- (again) on <>', '-> again'],
	'a loop of rewards': ['- (again) Have one.', '~ give("WOOD", 1)', '-> again'],
	'a text that doubles': ['~ temp s = "x"', '- (again)', '~ s = s + s', '-> again'],
	'endless recursion': ['{deeper(1)}', '-> DONE', '=== function deeper(n) ===', '~ return deeper(n + 1)'],
	'a runtime error': ['{"a" * 2}'],
	'an unknown item': ['~ give("UNICORN", 1)'],
	'an unknown meter': ['~ change("__proto__", 1)'],
	'an amount that is no number': ['~ change("hunger", "lots")']
};

test.each(Object.entries(FAULTS))('%s ends its storylet at once, and the game goes on', (_, lines) => {
	const sitting = new Sitting(
		knot('good', 'on: fire.low', 'Still here.') + knot('bad', 'on: drank', ...lines)
	);
	sitting.do('drink');
	expect(sitting.of('content.error')).toMatchObject([
		{ t: 0, file: 'test.ink', message: expect.stringContaining('test.bad') }
	]);
	expect(sitting.fact('has.WOOD')).toBe(0);
	expect(sitting.wait(1).emit({ type: 'fire.low' }).said).toEqual(['Still here.']);
});

test('a loop behind a choice gives the clock back', () => {
	const sitting = new Sitting(knot('bad', 'on: talk', '* [Go]', '- (again) Round.', '-> again'));
	sitting.do('talk').do('choose', { index: 0 }).wait(1);
	expect(sitting.of('content.error')[0].message).toContain('5,000 lines');
	expect(sitting.fact('hunger')).toBe(150 - 0.15625);
});

test('a loop of choices ends at 5,000 lines', () => {
	const sitting = new Sitting(
		knot('hub', 'on: game.started; cutscene', '- (top) Again.', '+ [Look] -> top'),
		{ intro: true }
	);
	for (let turn = 0; turn < 100; turn++) sitting.listen().do('choose', { index: 0 });
	expect(sitting.do('skip').of('content.error')[0].message).toContain('5,000 lines');
	expect(sitting.fact('in_cutscene')).toBe(false);
});

test('a loop that ends through what it changes is no fault', () => {
	const ink = knot(
		'feast',
		'on: drank',
		'- (bite)',
		'~ change("hunger", 10)',
		'{hunger < 50: -> bite}',
		'Now {hunger}.'
	);
	expect(new Sitting(ink).set('hunger', 20).do('drink').said).toEqual(['Now 50.']);
});

test('a storylet that answers its own end does not spin', () => {
	const sitting = new Sitting(
		knot('echo', 'on: drank, story.ended; priority: urgent', '~ remember("n", recall("n") + 1)')
	);
	expect(sitting.do('drink').fact('memory.n')).toBe(1);
});

test('names like __proto__ are only names', () => {
	const ink = knot(
		'a',
		'on: drank; when: not memory.constructor',
		'~ remember("__proto__", 3)',
		'Kept. # id: __proto__'
	);
	const sitting = new Sitting(ink).do('drink').reload();
	expect(sitting.said).toEqual(['Kept.']);
	expect(sitting.fact('memory.__proto__')).toBe(3);
});
