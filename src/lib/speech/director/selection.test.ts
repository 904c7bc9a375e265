import { describe, expect, test } from 'vitest';
import { knot, Sitting } from '../../../../tests/support/story';
import { explain, playStorylet } from './rehearsal';

const DRANK = { type: 'drank' } as const;
const drinks = (sitting, times, pause = 30) => {
	for (let drink = 0; drink < times; drink++) sitting.emit(DRANK).idle(pause);
	return sitting;
};

describe('choosing a storylet', () => {
	test('priority comes first, then what is unheard, then the most clauses', () => {
		const sitting = new Sitting(
			knot('ambient', 'on: drank; priority: ambient; when: not dead, day = 1, form = human', 'Ambient.') +
				knot('general', 'on: drank', 'General.') +
				knot('exact', 'on: drank; when: not dead, day = 1', 'Exact.') +
				knot('untrue', 'on: drank; priority: urgent; when: dead', 'Never.') +
				knot('plot', 'on: drank; priority: story; once', 'Plot.')
		);
		expect(drinks(sitting, 5).said).toEqual(['Plot.', 'Exact.', 'General.', 'Ambient.']);
	});

	test('what was never heard beats a closer match that was', () => {
		const sitting = new Sitting(
			knot('exact', 'on: drank; when: day', 'Exact.') + knot('general', 'on: drank', 'General.')
		);
		expect(drinks(sitting, 3, 2000).said).toEqual(['Exact.', 'General.', 'Exact.']);
	});

	test('equals are drawn by the seed', () => {
		const ink = ['A', 'B', 'C'].map((name) => knot(name, 'on: drank', name)).join('');
		const first = (seed) => new Sitting(ink, { seed }).emit(DRANK).said[0];
		expect(new Set([1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12].map(first))).toEqual(new Set(['A', 'B', 'C']));
		expect(first(5)).toBe(first(5));
	});

	test("a condition and a line can read the event's fields", () => {
		const sitting = new Sitting(knot('a', 'on: ate; when: item = BERRY', '{item}: {name_of(item)}.'));
		sitting.emit({ type: 'ate', item: 'FISH' }).wait(5).emit({ type: 'ate', item: 'BERRY' });
		expect(sitting.said).toEqual([`BERRY: ${sitting.game.ctx.data.items.BERRY.name}.`]);
	});

	test('"once" and "cooldown" limit how often it plays', () => {
		const sitting = new Sitting(
			knot('once', 'on: drank; priority: urgent; once', 'Once.') +
				knot('slow', 'on: drank; priority: urgent; cooldown: 100', 'Slow.')
		);
		const { speech } = drinks(sitting, 8);
		expect(speech.filter(({ text }) => text === 'Once.')).toHaveLength(1);
		const [first, second] = speech.filter(({ text }) => text === 'Slow.');
		expect(second.t - first.t).toBe(120);
	});

	test('a writer is told the clause or rule that ruled each one out', () => {
		const sitting = new Sitting(
			knot('spent', 'on: drank; once; priority: story', 'A.') +
				knot('late', 'on: drank; when: day > 3', 'B.') +
				knot('open', 'on: drank', 'C.')
		);
		expect(explain(drinks(sitting, 1).game.ctx, 'drank').map(({ ruledOut }) => ruledOut)).toEqual([
			'It plays once, and has.',
			'"day > 3" does not hold: it is 1.',
			undefined
		]);
	});
});

describe('silence before repetition', () => {
	const pool = (tags = '') => knot('pool', `on: drank; pick: one${tags}`, 'A.', 'B.', 'C.');

	test('a pool says each line once and then nothing', () => {
		expect(drinks(new Sitting(pool()), 10).said.toSorted()).toEqual(['A.', 'B.', 'C.']);
	});

	test('after 30 minutes the least recently heard line comes back', () => {
		const sitting = drinks(new Sitting(pool()), 3)
			.idle(1800 - 90)
			.emit(DRANK);
		expect(sitting.said).toHaveLength(3);
		expect(sitting.idle(1).emit(DRANK).said[3]).toBe(sitting.said[0]);
	});

	test('an urgent warning repeats once its pool is spent', () => {
		const { said } = drinks(new Sitting(pool('; priority: urgent')), 6);
		expect(said.slice(0, 3).toSorted()).toEqual(['A.', 'B.', 'C.']);
		expect(said.slice(3)).toEqual(said.slice(0, 3));
	});

	test('a turn of the plot is not held back by a line that it shares', () => {
		const sitting = new Sitting(
			knot('a', 'on: drank', 'No.') + knot('plot', 'on: talk; priority: story; once', 'Listen.', 'No.')
		);
		expect(drinks(sitting, 1).do('talk').said).toEqual(['No.', 'Listen.']);
	});

	test('the logic in a pool runs once, whichever line is picked', () => {
		const ink = knot('pool', 'on: drank; pick: one', 'A.', '~ remember("n", recall("n") + 1)', 'B.');
		expect(drinks(new Sitting(ink), 5).fact('memory.n')).toBe(2);
	});

	test('what was heard is saved', () => {
		expect(drinks(drinks(new Sitting(pool()), 2).reload(), 5).said.toSorted()).toEqual(['A.', 'B.', 'C.']);
	});

	test('a pool whose fresh lines are all ruled out gives way to another storylet', () => {
		const sitting = new Sitting(
			knot('pool', 'on: drank; pick: one; when: day', 'A.', '{dead: B.}') + knot('other', 'on: drank', 'C.')
		);
		expect(drinks(sitting, 3).said).toEqual(['A.', 'C.']);
	});

	test('a table can be asked for a line by its index', () => {
		const sitting = new Sitting(pool()).act((ctx) => playStorylet(ctx, 'test.pool', { index: 2 }));
		expect(sitting.said).toEqual(['C.']);
	});
});
