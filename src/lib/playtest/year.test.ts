import { describe, expect, it } from 'vitest';
import { data } from '../../../tests/support/game';
import { knot, libraryOf } from '../../../tests/support/story';
import { observeBot } from './observe';
import { dailyFigures, type Visit } from './visits';
import { yearFigures } from './year';

function visitsOn(days: number, differences: (day: number) => Partial<Visit>): Visit[] {
	return Array.from({ length: days }, (_, day) => ({
		at: '',
		day,
		seconds: 300,
		completed: [],
		offeredChoice: false,
		closed: true,
		lines: 10,
		firstHearings: 10,
		ended: false,
		...differences(day)
	}));
}

describe('the year’s figures', () => {
	it('find a bad month that lies across two', () => {
		const year = yearFigures(
			visitsOn(90, (day) => ({ firstHearings: day >= 45 && day < 75 ? 0 : 10 })),
			[]
		);
		expect(year).toMatchObject({
			months: [1, 0.5, 0.5],
			worstMonth: { from: 45, share: 0 },
			firstSixtyDays: 0.75
		});
	});

	it('count a visit thin below eight new lines, and a week empty below a telling of ten', () => {
		const visits = visitsOn(16, (day) => ({
			firstHearings: day === 2 ? 7 : 8,
			completed: [{ storylet: 'a', kind: 'tale', newLines: day === 6 ? 10 : 9 }]
		}));
		expect(yearFigures(visits, [])).toMatchObject({ thinVisits: [3], emptyWeeks: [2] });
	});

	it('count a greeting as repeated only within 120 days', () => {
		const greetings: Record<number, string> = { 0: 'Late.', 120: 'Late.', 1: 'Soon.', 119: 'Soon.' };
		const visits = visitsOn(121, (day) => ({ greeting: greetings[day] }));
		expect(dailyFigures(visits).repeatedGreetings).toEqual(['Soon.']);
	});
});

describe('a visiting bot', () => {
	const library = libraryOf(
		knot('warning', 'on: player.returned; priority: urgent', 'Look out.') +
			knot('tea', 'on: present', 'Tea?\n* [Yes.]\n- Good.') +
			knot('news', 'on: question; once', 'Well?')
	);
	const visit = (days: number, every: number): ReturnType<typeof observeBot> =>
		observeBot({ data, library }, { seed: 1, temperament: 'story', minutes: 1.5, days, every });

	it.each([
		[0.5, 3, [0, 0, 1, 1, 2, 2]],
		[1.5, 6, [0, 1, 3, 4]],
		[7, 22, [0, 7, 14, 21]]
	])('comes every %f days', (every, days, expected) => {
		expect(visit(days, every).visits?.map(({ day }) => day)).toEqual(expected);
	});

	it('counts choices and new lines, and leaves warnings out of the most heard', () => {
		const { year, visits } = visit(3, 1);
		expect(visits?.[1]?.completed).toEqual([{ storylet: 'test.tea', kind: 'conversation', newLines: 2 }]);
		expect(year).toMatchObject({ visitsWithChoice: 1, mostHeard: { times: 1 } });
	});
});
