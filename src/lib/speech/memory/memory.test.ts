import { describe, expect, test } from 'vitest';
import { knot, Sitting } from '../../../../tests/support/story';

const CHOP = { type: 'work.finished', action: 'chop', item: 'WOOD', amount: 1 } as const;
const ATE = { type: 'ate', item: 'BERRY' } as const;

describe('any event is remembered', () => {
	test('by count, and by the value of its fields', () => {
		const sitting = new Sitting('').emit(ATE, ATE, { type: 'ate', item: 'FISH' }).reload();
		const facts = ['count.ate', 'count.ate.BERRY', 'first.ate.FISH', 'first.ate', 'count.drank'];
		expect(facts.map((name) => sitting.fact(name))).toEqual([3, 2, true, false, 0]);
	});

	test('by today, yesterday and days running', () => {
		const sitting = new Sitting('');
		const figures = () => ['today', 'yesterday', 'streak'].map((family) => sitting.fact(`${family}.ate`));
		sitting.emit(ATE, ATE).time({ day: 2 });
		expect(figures()).toEqual([0, 2, 1]);
		sitting.emit(ATE);
		expect(figures()).toEqual([1, 2, 2]);
		sitting.time({ day: 4 });
		expect(figures()).toEqual([0, 0, 0]);
		sitting.emit(ATE);
		expect(figures()).toEqual([1, 0, 1]);
	});

	test('by the time since', () => {
		const sitting = new Sitting('').emit(ATE).wait(42);
		expect(sitting.fact('since.ate')).toBe(42);
		expect(sitting.fact('since.drank')).toBe(1e9);
	});

	test('so a writer can ask for the third tree without a meal', () => {
		const ink = knot(
			'a',
			'on: work.finished; when: count.work.finished.chop.since.ate = 3',
			'{Words(fact("today.work.finished.chop"))} today.'
		);
		const sitting = new Sitting(ink);
		for (const event of [CHOP, CHOP, ATE, CHOP, CHOP, CHOP, CHOP]) sitting.emit(event).wait(5);
		expect(sitting.speech).toMatchObject([{ t: 25, text: 'Five today.' }]);
	});
});

describe('a promise', () => {
	const promised = (terms) =>
		new Sitting(knot('a', 'on: drank', `~ make_promise("supper", ${terms})`)).do('drink');
	const EAT_FIRST = '"ate", "work.finished.chop", 60';

	test('is kept by one event, which raises her regard', () => {
		const sitting = promised(EAT_FIRST).reload();
		expect(sitting.fact('promise.supper')).toBe('open');
		expect(sitting.emit(ATE, CHOP).wait(90).fact('promise.supper')).toBe('kept');
		expect(sitting.of('promise.kept')).toMatchObject([{ promise: 'supper' }]);
		expect(sitting.fact('regard_points')).toBeGreaterThanOrEqual(4);
	});

	test('is broken by another, which lowers it', () => {
		const sitting = promised(EAT_FIRST).emit(CHOP);
		expect(sitting.fact('promise.supper')).toBe('broken');
		expect(sitting.fact('regard_points')).toBe(-5);
	});

	test('is broken when its time runs out, but never by an absence', () => {
		const sitting = promised(EAT_FIRST);
		expect(sitting.keep(sitting.game.returnAfter(86_400)).wait(59).fact('promise.supper')).toBe('open');
		expect(sitting.wait(1).fact('promise.supper')).toBe('broken');
	});

	test('not to do something is kept by lasting', () => {
		expect(promised('"", "ate.MONSTER_MEAT", 60').emit(ATE).wait(60).fact('promise.supper')).toBe('kept');
	});
});

describe('her regard', () => {
	test('takes a step at 20 and at 60, and does not waver at the edge', () => {
		const sitting = new Sitting(knot('a', 'on: level.gained; priority: urgent', '~ change("regard", level)'));
		const levels = [19, 1, -4, 44, -6, -40].map((level) =>
			sitting.emit({ type: 'level.gained', level }).wait(1).fact('regard')
		);
		expect(levels).toEqual(['wary', 'used', 'used', 'fond', 'used', 'wary']);
		expect(sitting.of('regard.changed')).toHaveLength(4);
	});

	test('can be read in the storylet that changes it', () => {
		const sitting = new Sitting(knot('a', 'on: drank', '~ change("regard", 25)', 'I am {regard} to you.'));
		expect(sitting.do('drink').said).toEqual(['I am used to you.']);
	});

	test('cannot be bought with a heap of berries', () => {
		expect(new Sitting('').emit(ATE, ATE, ATE).fact('regard_points')).toBe(0.5);
	});
});
