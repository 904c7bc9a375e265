import { describe, expect, test } from 'vitest';
import { data, ofType, reloaded } from '../../../../tests/support/game';
import { Game } from '../../game/game';
import { Library } from '../../story/library';
import { parseLocalTime } from './dates';

const [HOUR, DAY] = [3600, 86_400];

function gameAt(time: string) {
	const game = Game.create({ data, library: new Library([]) }, { seed: 1, now: parseLocalTime(time) });
	game.advance(0);
	return game;
}
const visits = (events) => ofType(events, 'visit.started').map(({ days_away }) => days_away);
const setTo = (game: Game, time: string) => visits(game.setCalendar({ now: parseLocalTime(time) }));
const counts = (game: Game) => [game.fact('days_known'), game.fact('days_visited')];

test('the facts are the wall clock’s', () => {
	expect(gameAt('2027-03-20T08:30').facts()).toMatchObject({
		'real.hour': 8,
		'real.day': 20,
		'real.month': 3,
		'real.weekday': 'saturday',
		'real.weekend': true,
		'real.part': 'morning',
		'real.season': 'spring',
		'real.season_day': 20,
		days_known: 0,
		days_visited: 1
	});
});

test.each([
	['2027-02-28', 'winter', 'summer', 90],
	['2028-02-29', 'winter', 'summer', 91],
	['2027-03-01', 'spring', 'autumn', 1],
	['2027-08-31', 'summer', 'winter', 92],
	['2027-11-30', 'autumn', 'spring', 91],
	['2027-12-01', 'winter', 'summer', 1]
])('%s is in %s, or %s in the south, on its day %i', (date, north, south, day) => {
	const game = gameAt(date);
	expect([game.fact('real.season'), game.fact('real.season_day')]).toEqual([north, day]);
	game.setCalendar({ south: true });
	expect(game.fact('real.season')).toBe(south);
});

test('the longest night is in June in the south', () => {
	const game = gameAt('2027-06-21');
	const nights = () => [game.fact('real.longest_night'), game.fact('real.shortest_night')];
	expect(nights()).toEqual([false, true]);
	game.setCalendar({ south: true });
	expect(nights()).toEqual([true, false]);
});

test.each(['2027-02-29', '2027-13-01', '2027-03-20T25:00', '20/03/2027', '', '2027-03-20T08:30Z'])(
	'"%s" is no local time',
	(text) => {
		expect(parseLocalTime(text)).toBeUndefined();
	}
);

describe('a real day', () => {
	test('does not turn at midnight, though the date does', () => {
		const game = gameAt('2027-03-20T23:59');
		expect(visits(game.advance(120))).toEqual([]);
		expect([game.fact('real.weekday'), ...counts(game)]).toEqual(['sunday', 0, 1]);
	});

	test('turns at four under a player who is still there, who stays where they are', () => {
		const game = reloaded(gameAt('2027-03-21T03:59'));
		expect(visits(game.advance(59))).toEqual([]);
		expect(visits(game.advance(2))).toEqual([1]);
		expect([...counts(game), game.fact('time_of_day')]).toEqual([1, 2, 61]);
	});

	test('is begun once, however often the player comes', () => {
		const game = gameAt('2027-03-20T08:00');
		expect([DAY, HOUR, 10 * HOUR, 5 * DAY].map((away) => visits(game.returnAfter(away)))).toEqual([
			[1],
			[],
			[],
			[5]
		]);
		expect(counts(game)).toEqual([6, 3]);
	});

	test('is counted across 29 February', () => {
		const game = gameAt('2028-02-28');
		game.returnAfter(2 * DAY);
		expect([game.fact('real.day'), game.fact('real.month'), game.fact('days_known')]).toEqual([1, 3, 2]);
	});
});

describe('a clock that is moved', () => {
	test('an hour either way, for daylight saving, changes the hour and nothing else', () => {
		const game = gameAt('2027-10-31T02:30');
		expect([setTo(game, '2027-10-31T01:30'), game.fact('real.hour')]).toEqual([[], 1]);
		expect([setTo(game, '2027-10-31T03:30'), counts(game)]).toEqual([[], [0, 1]]);
	});

	test('west into yesterday gives today’s gifts only once', () => {
		const game = gameAt('2027-03-20T12:00');
		expect(setTo(game, '2027-03-21T06:00')).toEqual([1]);
		expect([setTo(game, '2027-03-20T22:00'), counts(game)]).toEqual([[], [1, 2]]);
		expect([setTo(game, '2027-03-21T09:00'), setTo(game, '2027-03-22T09:00')]).toEqual([[], [1]]);
	});

	test('years ahead, and put right, bars no day afterwards', () => {
		const game = gameAt('2027-03-20T12:00');
		expect(setTo(game, '2037-03-20T12:00')).toHaveLength(1);
		expect(setTo(game, '2027-03-20T12:05')).toEqual([]);
		expect([setTo(game, '2027-03-22T12:00'), game.fact('days_known')]).toEqual([[2], 2]);
	});

	test.each([1e300, -1e300, Infinity, NaN])('by %d leaves a date that can be read', (seconds) => {
		const game = gameAt('2027-03-20T12:00');
		game.returnAfter(seconds);
		expect(game.fact('real.day')).toBe(20);
	});
});

test('a meeting and a birthday on 29 February are kept on the 28th in other years', () => {
	const game = gameAt('2028-02-29');
	game.command({ do: 'set_birthday', day: 29, month: 2 });
	const on = (date: string) => (setTo(game, date), [game.fact('anniversary'), game.fact('birthday')]);
	expect(['2029-02-28', '2029-03-01', '2032-02-28', '2032-02-29'].map(on)).toEqual([
		[1, true],
		[0, false],
		[0, false],
		[4, true]
	]);
});

test('a birthday must be a date, and can be taken back', () => {
	const game = gameAt('2027-04-30');
	expect(game.whyNot({ do: 'set_birthday', day: 31, month: 4 }).reason).toBe('NoSuchDate');
	expect(game.whyNot({ do: 'forget_birthday' }).reason).toBe('NoBirthdayGiven');
	game.command({ do: 'set_birthday', day: 30, month: 4 });
	game.command({ do: 'forget_birthday' });
	expect([game.fact('birthday'), game.fact('knows_birthday')]).toEqual([false, false]);
});
