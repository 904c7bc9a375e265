import { describe, expect, test } from 'vitest';
import { knot, Sitting } from '../../../../tests/support/story';

const DAY = 86_400;

/** The days, from 0, on which something was said, with a visit of five minutes every so many days. */
function daysHeard(sitting: Sitting, days: number, visit: () => unknown = () => {}, every = 1): number[] {
	const heard: number[] = [];
	for (let day = 0; day < days; day += every) {
		const before = sitting.said.length;
		sitting.keep(sitting.game.returnAfter(every * DAY));
		visit();
		// Five minutes pass on the player's clock, without the cost of playing them.
		sitting.wait(4).act(({ speech }) => (speech.slept -= 296));
		if (sitting.said.length > before) heard.push(day);
	}
	return heard;
}

const drink = (sitting: Sitting) => () => sitting.emit({ type: 'drank' });

describe('over a year of daily visits', () => {
	test('a remark rests longer after each hearing, and is heard three times at most', () => {
		const sitting = new Sitting(knot('a', 'on: drank', 'Refreshing.'));
		const [first, second, third, ...more] = daysHeard(sitting, 365, drink(sitting));
		expect(second - first).toBeGreaterThanOrEqual(75);
		expect(third - second).toBeGreaterThanOrEqual(150);
		expect(more).toEqual([]);
	});

	test('a trade pitch comes round once, and retires', () => {
		const sitting = new Sitting(knot('a', 'on: trade.offered', 'Going cheap.'));
		const pitch = () => sitting.withCompany('odo').emit({ type: 'trade.offered', who: 'odo' });
		expect(daysHeard(sitting, 365, pitch)).toHaveLength(2);
	});
});

test.each([1, 8])('a greeting rests for 120 real days, with a visit every %i', (every) => {
	const sitting = new Sitting(knot('a', 'on: visit.started; priority: story', 'Morning.'));
	expect(daysHeard(sitting, 130, undefined, every)).toEqual([0, 120]);
});

test('a greeting that an older game heard, and kept no date for, rests too', () => {
	const sitting = new Sitting(knot('a', 'on: visit.started', 'Morning.'));
	expect(daysHeard(sitting, 1)).toEqual([0]);
	sitting.act(({ speech }) => delete speech.heardOn);
	expect(daysHeard(sitting, 30)).toEqual([]);
});

test('a pool is silent when its only fresh line is ruled out', () => {
	const sitting = new Sitting(
		knot('a', 'on: drank; pick: one', 'Refreshing.', '{dead: It goes straight through.}')
	);
	expect(daysHeard(sitting, 30, drink(sitting))).toEqual([0]);
});

test('a warning never rests', () => {
	const sitting = new Sitting(knot('a', 'on: drank; priority: urgent', 'Not that one!'));
	expect(daysHeard(sitting, 10, drink(sitting))).toHaveLength(10);
});

test('Talk is answered from what was heard longest ago, however little it notices', () => {
	const sitting = new Sitting(
		knot('plain', 'on: talk', 'Yes?') + knot('particular', 'on: talk; when: not dead', 'You look well.')
	);
	daysHeard(sitting, 40, () => sitting.fact('days_visited') % 10 === 0 && sitting.do('talk'));
	expect(sitting.said).toEqual(['You look well.', 'Yes?', 'You look well.', 'Yes?']);
});

test('an untold tale comes first, though it shares a line with something already said', () => {
	const sitting = new Sitting({
		'a.ink': knot('remark', 'on: drank', 'No.'),
		'b.ink': knot('plot', 'on: tale; when: not dead', 'Sheep.', 'No.') + knot('spare', 'on: tale', 'An echo.')
	});
	sitting.emit({ type: 'drank' }).wait(5).time({ phase: 'dusk' }).do('tell_story').listen();
	expect(sitting.said).toEqual(['No.', 'Sheep.', 'No.']);
});

test('"woodcutter" has a capital where it begins a sentence, and a given name is left as typed', () => {
	const ink = knot('a', 'on: drank; priority: urgent', '{player}! Look, {player}. {player}, look.');
	const said = (sitting: Sitting) => sitting.emit({ type: 'drank' }).wait(1).said;
	expect(said(new Sitting(ink))).toEqual(['Woodcutter! Look, woodcutter. Woodcutter, look.']);
	expect(said(new Sitting(ink).do('rename', { name: 'bo' }))).toEqual(['bo! Look, bo. bo, look.']);
});
