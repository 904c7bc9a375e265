import { beforeAll, describe, expect, it } from 'vitest';
import { openExport } from '../../src/cli/exported-game';
import { callSheet } from '../../src/lib/daily/call-sheet/call-sheet';
import { parseLocalTime } from '../../src/lib/kernel/calendar/dates';
import { ofType } from '../support/game';
import { shipped } from './shipped';
import { visitDaily, type Stay } from './visitor';

const FESTIVALS = 8;

describe.each(['written', 'book'])('a year of daily visits from the released export at "%s"', (ending) => {
	let stay: Stay;
	const waits: number[] = [];

	beforeAll(() => {
		stay = visitDaily({
			seed: 1,
			days: 372,
			from: openExport(`tests/saves/released/ending-${ending}.json`, shipped.data).state,
			choose: (options, random) => random.integer(0, options.length - 1),
			onEvent({ type }, { ctx }) {
				if (type === 'visit.started') waits.push(callSheet(ctx).find(({ kind }) => kind !== 'request')!.days);
			}
		});
	}, 600_000);

	it('keeps every festival, with no fault and no line at a wrong moment', () => {
		expect(new Set(ofType(stay.heard, 'festival.held').map(({ festival }) => festival)).size).toBe(FESTIVALS);
		expect([...stay.errors, ...stay.deadEnds, ...stay.wrongMoments]).toEqual([]);
	});

	it('grows a tree that changes in 45 weeks and is tended 40 times, gives a haft, and draws 30 visitors', () => {
		const changes = ofType(stay.heard, 'tree.changed');
		const weeks = (some: typeof changes) => new Set(some.map(({ week }) => week)).size;
		expect(weeks(changes)).toBeGreaterThanOrEqual(45);
		expect(changes.filter(({ difference }) => difference === 'tended').length).toBeGreaterThanOrEqual(40);
		expect(ofType(stay.heard, 'ring.laid').length).toBeGreaterThanOrEqual(11);
		expect(stay.game.fact('tree_has.haft')).toBe(true);
		expect(stay.game.fact('visitors_met')).toBeGreaterThanOrEqual(30);
	});

	it('has something due within seven days, at every visit', () => {
		expect(Math.max(...waits)).toBeLessThanOrEqual(7);
	});

	it('greets every visit, never twice alike in 120 days, and wears out no line', () => {
		expect(stay.daily).toMatchObject({ withoutGreeting: [], repeatedGreetings: [] });
		expect(stay.year.worn).toEqual([]);
	});
});

it('visits of 90 seconds reach a scene within 10, and the ending within 70', () => {
	const { daily } = visitDaily({ seed: 1, days: 70, minutes: 1.5, start: parseLocalTime('2027-03-01') });
	expect(daily.firstSceneIn).toBeLessThanOrEqual(10);
	expect(daily.endedIn).toBeLessThanOrEqual(70);
});
