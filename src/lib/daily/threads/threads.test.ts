import { describe, expect, test } from 'vitest';
import { knot } from '../../../../tests/support/story';
import { stage, stages, Year } from '../../../../tests/support/threads';
import { jumpToStage } from '../../game/jump-to-stage';

// Unless a test says otherwise, the first day is Tuesday 13 April 2027.

const thread = (id: string, settings: string, ...told: string[]) =>
	`${id}: { title: ${id}, ${settings && `${settings}, `}stages: [${told.map((tells) => `{ tells: ${tells} }`).join(', ')}] }\n`;

describe('a thread', () => {
	const ABC = thread('t', '', 'test.a', 'test.b, after: 3', 'test.c, weekday: monday');

	test('begins on the second day, and ripens by days and then by weekday', () => {
		const year = new Year(ABC, stages('a', 'b', 'c'));
		expect([year.openAll(), year.fact('thread.t')]).toEqual([[], 'waiting']);
		expect(year.visits(5)).toEqual(['a', '', '', 'b', '']);
		expect(year.reload().fact('thread.t')).toBe('alive');
		expect([year.visit(), year.fact('real.weekday'), year.fact('thread.t')]).toEqual([
			['c'],
			'monday',
			'done'
		]);
	});

	test('ripens on a day of the month', () => {
		const year = new Year(thread('t', '', 'test.a', 'test.b, dayOfMonth: 1'), stages('a', 'b'));
		expect([year.visit(), year.visit('2027-04-30'), year.visit()]).toEqual([['a'], [], ['b']]);
	});

	test('waits through an absence, says how late it is, and does not tell two days’ worth at once', () => {
		const year = new Year(ABC, stages('a', 'c') + stage('b', '', 'Late by {thread_late}.'));
		expect([year.visit(), year.visit(30), year.visit(30)]).toEqual([['a'], ['Late by 27.'], ['c']]);
	});

	test('waits for its week and its condition', () => {
		const yaml = thread('t', 'week: 2', 'test.a') + thread('u', 'when: memory.go, aside: true', 'test.b');
		const year = new Year(yaml, stages('a', 'b'));
		expect(year.visits(8)).toEqual(['', '', '', '', '', '', 'a', '']);
		expect(year.remember('go').visit()).toEqual(['b']);
	});

	test('is set aside while its `until` holds, and goes on afterwards', () => {
		const year = new Year(thread('t', 'until: memory.stop', 'test.a', 'test.b'), stages('a', 'b'));
		year.visit();
		expect([year.remember('stop').visit(), year.fact('thread.t')]).toEqual([[], 'waiting']);
		expect(year.remember('stop', false).visit()).toEqual(['b']);
	});

	test('tells the first storylet that fits, and passes over a stage with none', () => {
		const ink =
			stage('no', 'when: memory.never') + stage('nor', 'when: memory.never') + stages('a', 'b', 'c');
		const year = new Year(thread('t', '', '[test.no, test.a, test.b]', 'test.nor', 'test.c'), ink);
		expect(year.visits(3)).toEqual(['a', 'c', '']);
	});

	test('waits for the right moment, and is not passed over for the wrong one', () => {
		const year = new Year(
			thread('t', '', 'test.a', 'test.b'),
			stage('a', 'when: place = stage') + stages('b')
		);
		expect(year.visit()).toEqual([]);
		expect(year.go('stage').openAll()).toEqual(['a']);
	});

	test('turns up in the visit in which the player brings what it needs', () => {
		const year = new Year(thread('t', '', 'test.a', 'test.b, needs: has.FEATHER >= 2'), stages('a', 'b'));
		expect(year.visits(3)).toEqual(['a', '', '']);
		expect(year.give('FEATHER', 2).wait(5).fact('present_here')).toBe(true);
	});

	test('brings along a neighbour who speaks in it, but no stranger', () => {
		const year = new Year(thread('t', '', 'test.a'), stage('a', '', 'Odo: Here.', 'Wren: And me.'));
		year.act(({ world }) => (world.neighbours.odo.met = true));
		expect([year.visit(), year.fact('met.wren')]).toEqual([['Here.'], false]);
	});

	test('goes on with Pip where it has lines for Pip', () => {
		const ink =
			stages('a', 'hers') + stage('both', '', '{companion == "pip":', 'Pip: Mine.', '- else:', 'Hers.', '}');
		const year = new Year(thread('t', '', 'test.a', 'test.hers', 'test.both'), ink).give('PIP');
		year.arrive().do('open_present');
		expect(year.remember('ending', 'written').visits(2).join('')).toContain('Mine.');
		expect([year.fact('companion'), year.fact('seen.test.hers')]).toEqual(['pip', 0]);
	});

	test('may ask after itself and after one that asks after it', () => {
		const yaml =
			thread('t', 'when: thread.u != done', 'test.a') + thread('u', 'when: thread.t = done', 'test.b');
		const year = new Year(yaml, stage('a', 'when: thread.t != done') + stages('b'));
		expect(year.visits(2)).toEqual(['a', 'b']);
	});

	test('keeps its count of days after one visit with the date a year ahead', () => {
		const year = new Year(thread('t', '', 'test.a', 'test.b', 'test.c, after: 3'), stages('a', 'b', 'c'));
		expect([year.visit(), year.visit('2028-04-15')]).toEqual([['a'], ['b']]);
		expect([year.visit('2027-04-16'), ...year.visits(2)]).toEqual([[], '', 'c']);
	});
});

describe('the present’s place', () => {
	const THREE = ['a', 'b', 'c'].map((id) => thread(id, 'aside: true', `test.${id}`)).join('');

	test('goes to a stage ahead of an ordinary present, and to an urgent present ahead of that', () => {
		const ink =
			stages('a') +
			stage('pie', 'when: days_away >= 7, form = human') +
			knot('first', 'on: present; priority: urgent; once; when: days_known >= 14', 'first');
		const year = new Year(thread('t', '', 'test.a', 'test.b'), ink + stages('b'));
		expect([year.visit(7), year.visit(7), year.visit(7)]).toEqual([['a'], ['first', 'b'], ['pie']]);
	});

	test('holds two stages a day at most', () => {
		expect(new Year(THREE, stages('a', 'b', 'c')).visits(2)).toEqual(['a b', 'c']);
	});

	test('has no second stage while the main story waits', () => {
		const year = new Year(THREE, stages('a', 'b', 'c')).do('harvest', { itemId: 'WOOD' }).finishJob();
		year.arrive().do('open_present').listen().wait(60);
		expect([year.fact('next_step'), year.fact('present_here')]).toEqual(['tale', false]);
	});
});

describe('the budget', () => {
	const long = (id: string, settings = '', second = 'after: 20') =>
		thread(id, settings, `test.${id}`, `test.${id}2, ${second}`);
	const INK = ['a', 'b', 'c', 'd'].map((id) => stages(id, `${id}2`)).join('');
	const firstDays = (year: Year, days: number) =>
		Object.fromEntries(year.visits(days).flatMap((said, day) => (said ? [[said, day + 1]] : [])));

	test('begins two a day apart, a third five days on, and a fourth only when one has ended', () => {
		const year = new Year(long('d', 'week: 2') + long('a') + long('b') + long('c'), INK);
		expect(firstDays(year, 23)).toEqual({ a: 1, b: 2, c: 7, a2: 21, b2: 22, d: 23 });
	});

	test('begins a thread ahead of its week sooner than leave more than seven days empty', () => {
		const year = new Year(long('a') + long('b', 'week: 30'), stages('a', 'a2', 'b', 'b2'));
		expect(firstDays(year, 28)).toEqual({ a: 1, b: 8, a2: 21, b2: 28 });
	});

	test('does not count an aside, or a thread that has long waited on the player', () => {
		const yaml =
			long('a', '', 'needs: memory.never') + long('b') + long('c') + long('d') + long('e', 'aside: true');
		expect(firstDays(new Year(yaml, INK + stages('e', 'e2')), 12)).toEqual({ 'e a': 1, b: 2, c: 7, d: 12 });
	});
});

describe('a dated thread', () => {
	const FAIR = thread(
		'fair',
		'date: { season: summer, day: 21 }',
		'test.notice, before: 7',
		'test.bunting, before: 3, needs: has.FEATHER',
		'[test.day, test.again], before: 0, festival: fair',
		'test.sweep, before: -1'
	);
	const INK =
		stage('notice', '', 'In {thread_days_to_date}.') +
		stages('bunting', 'day', 'sweep') +
		stage('again', 'again');
	const held = (year: Year) => year.of('festival.held').map(({ festival }) => festival);

	test('has its run-up, its day and its morning after, and comes round each year', () => {
		const year = new Year(FAIR, INK, '2027-06-12').give('FEATHER');
		expect(year.visits(10)).toEqual(['', 'In 7.', '', '', '', 'bunting', '', '', 'day', 'sweep']);
		expect([held(year), year.fact('thread.fair')]).toEqual([['fair'], 'done']);
		expect([year.visit('2028-06-20'), year.visit(), year.visit()]).toEqual([[], ['again'], []]);
		expect(held(year)).toEqual(['fair', 'fair']);
	});

	test('falls in December in the south', () => {
		const year = new Year(FAIR, INK, '2027-06-12');
		year.game.setCalendar({ south: true });
		expect([year.visit('2027-06-21'), year.visit('2027-12-14')]).toEqual([[], ['In 7.']]);
	});

	test('is held though nothing was prepared', () => {
		const year = new Year(FAIR, INK, '2027-06-12');
		expect([year.visit('2027-06-19'), year.visit(), year.visit()]).toEqual([['In 2.'], [], ['day']]);
	});

	test('goes first on its day, with all of its run-up', () => {
		const year = new Year(thread('t', '', 'test.a') + FAIR, INK + stages('a'), '2027-06-01').give('FEATHER');
		expect(year.visit('2027-06-21')).toEqual(['In 0.', 'bunting', 'day']);
	});

	test('that was missed is told late and in order, a little a visit', () => {
		const year = new Year(FAIR, INK, '2027-06-01').give('FEATHER');
		expect([year.visit('2027-07-11'), ...year.visits(2)]).toEqual([['In -20.', 'bunting'], 'day', 'sweep']);
	});

	test.each([
		['was before the first meeting', '2027-06-22', '2027-06-25'],
		['is more than sixty days gone', '2027-06-01', '2027-08-21']
	])('that %s is left until next year', (_, start, back) => {
		const year = new Year(FAIR, INK, start);
		expect([year.visit(back), year.visit('2028-06-14')]).toEqual([[], ['In 7.']]);
	});

	test('that was heard on a wrong date stops there, and is heard whole on the right one', () => {
		const year = new Year(FAIR, INK, '2027-04-13').give('FEATHER');
		year.visit();
		expect(year.visit('2027-06-21')).toContain('day');
		expect([year.visit('2027-04-16'), year.visit(), year.fact('thread.fair')]).toEqual([[], [], 'waiting']);
		// A date that the device showed lately is greeted only once.
		year.visits(30);
		expect([year.visit('2027-06-14'), year.visit('2027-06-21')]).toEqual([['In 7.'], ['bunting', 'day']]);
	});

	test('on 29 February is kept on the 28th in other years', () => {
		const year = new Year(
			thread('t', 'date: { month: 2, day: 29 }', 'test.x'),
			stage('x', 'again'),
			'2027-02-01'
		);
		const dates = ['2027-02-28', '2028-02-28', '2028-02-29', '2029-02-28'];
		expect(dates.map((date) => year.visit(date).length)).toEqual([1, 0, 1, 1]);
	});

	test('can be jumped to, which moves the calendar', () => {
		const year = new Year(FAIR, INK);
		year.keep(jumpToStage(year.game, 'fair', 2));
		expect([year.openAll(), year.fact('real.month'), year.fact('real.day')]).toEqual([['day'], 6, 21]);
	});
});

test('a jump tells the earlier stages in silence, and can go back', () => {
	const first = stage('a', '', 'Which?', '* [Red.]', '~ remember("colour", "red")', '- -> DONE');
	const year = new Year(
		thread('t', '', 'test.a', 'test.b, after: 9'),
		first + stage('b', '', '{recall("colour")}')
	);
	expect(year.keep(jumpToStage(year.game, 't', 1)).openAll()).toEqual(['red']);
	expect(
		year
			.keep(jumpToStage(year.game, 't', 0))
			.do('open_present')
			.listen()
			.said.at(-1)
	).toBe('Which?');
});
