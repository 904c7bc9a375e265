import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ofType, reloaded, silentGame } from '../../../../tests/support/game';
import { dayCounts } from './day-counts';
import { daysSince, stampToday } from './stamps';
import { DEFAULT_NOW } from './state';

const DAY = 86_400;

/** Visits with the device showing these days, as the page would report them. */
function visit(days: number[]) {
	let game = silentGame(1, DEFAULT_NOW + days[0] * DAY);
	const stamps = [stampToday(game.ctx)];
	const returns = days.slice(1).map((day, index) => {
		game = reloaded(game);
		const away = Math.max(0, day - days[index]) * DAY;
		const events = game.passTime({ played: 0, away }, DEFAULT_NOW + day * DAY);
		stamps.push(stampToday(game.ctx));
		return { visits: ofType(events, 'visit.started'), returned: ofType(events, 'player.returned') };
	});
	const since = stamps.map((stamp) => daysSince(game.ctx, stamp));
	return { game, since, returns, counts: [game.fact('days_known'), game.fact('days_visited')] };
}

const gaps = fc.array(fc.oneof({ arbitrary: fc.integer({ min: 1, max: 4 }), weight: 5 }, fc.constant(730)), {
	minLength: 2,
	maxLength: 7
});
const daysFrom = (gaps: number[]): number[] => gaps.reduce((days, gap) => [...days, days.at(-1)! + gap], [0]);

test('true dates are counted exactly, absences of two years too', () => {
	const property = fc.property(gaps, (gaps) => {
		const days = daysFrom(gaps);
		const { since, returns, counts } = visit(days);
		expect(since).toEqual(days.map((day) => days.at(-1)! - day));
		expect(counts).toEqual([days.at(-1), days.length]);
		expect(returns.map(({ visits }) => visits[0].days_away)).toEqual(gaps);
	});
	fc.assert(property, { numRuns: 30 });
});

test('after one visit with a wrong date, every true day has its visit and every other count is exact', () => {
	const error = fc.oneof(fc.integer({ min: -9000, max: 9000 }), fc.integer({ min: -12, max: 12 }));
	const property = fc.property(gaps, fc.nat(), error, (gaps, where, error) => {
		const days = daysFrom(gaps);
		const wrong = 1 + (where % (days.length - 2));
		const shown = days.with(wrong, days[wrong] + error);
		// A date reached twice gives its visit once, and one day back is a journey west.
		fc.pre(days.every((day, index) => index === wrong || Math.abs(day - shown[wrong]) > 1));
		const { since, returns, counts } = visit(shown);
		const last = days.at(-1)!;
		// A date that falls between the next two visits could as well be right, and the next one wrong.
		const doubtful = shown[wrong] > days[wrong + 1] && shown[wrong] < days[wrong + 2] ? 2 : 1;
		expect(since.toSpliced(wrong, doubtful)).toEqual(
			days.toSpliced(wrong, doubtful).map((day) => last - day)
		);
		expect(since[wrong]).toBeLessThanOrEqual(since[wrong - 1]);
		expect(since[wrong]).toBeGreaterThanOrEqual(since[wrong + 1]);
		expect(counts).toEqual([last, days.length]);
		for (const { visits } of returns.slice(wrong)) expect(visits).toHaveLength(1);
	});
	fc.assert(property, { numRuns: 150 });
});

test('whatever the dates, no count of days is negative or out of order', () => {
	const dates = fc.array(fc.integer({ min: 19_700, max: 19_760 }), { minLength: 1, maxLength: 30 });
	fc.assert(
		fc.property(dates, (dates) => {
			const { days } = dayCounts(dates);
			expect([days[0], days]).toEqual([0, days.toSorted((a, b) => a - b)]);
		})
	);
});

test.each([
	['ahead, put right the same day', [0, 1, 731, 1, 2], [2, 3]],
	['behind, put right the same day', [0, 1, -700, 1, 2], [2, 3]],
	['ahead at the first meeting', [730, 1, 2], [2, 3]],
	['from before the game existed, at the first meeting', [-9000, 1, 2], [2, 3]]
])('a date that is %s leaves no trace', (_, days, counts) => {
	expect(visit(days).counts).toEqual(counts);
});

test('a date that is behind counts as no time, and the return from it is not a long absence', () => {
	expect(visit([0, 1, 2, -700])).toMatchObject({ counts: [2, 3], since: [2, 1, 0, 0] });
	expect(visit([0, 1, 2, -700, 4]).returns.at(-1)).toMatchObject({ returned: [{ days: 1 }] });
});

test('a date once shown by mistake has its visit when it really comes', () => {
	const days = [0, 40, ...Array.from({ length: 39 }, (_, index) => index + 2)];
	expect(visit(days).returns.at(-1)?.visits).toHaveLength(1);
});
