import { beforeAll, describe, expect, it } from 'vitest';
import { openExport } from '../../src/cli/exported-game';
import { callSheet } from '../../src/lib/daily/call-sheet/call-sheet';
import { parseLocalTime } from '../../src/lib/kernel/calendar/dates';
import { noticeOf } from '../../src/lib/speech/stage/notices';
import { ofType } from '../support/game';
import { shipped } from './shipped';
import { visitDaily, type Stay } from './visitor';

const FESTIVALS = 8;
const REPERTORY = { lord_pellow: 3, two_hundred_yards: 3, queen_ingrith: 2, your_own_play: 3 };

describe.each(['written', 'book'])('a year of daily visits from the released export at "%s"', (ending) => {
	let stay: Stay;
	const waits: number[] = [];
	const nights: number[] = [];

	beforeAll(() => {
		stay = visitDaily({
			seed: 1,
			days: 372,
			from: openExport(`tests/saves/released/ending-${ending}.json`, shipped.data).state,
			choose: (options, random) => random.integer(0, options.length - 1),
			onEvent({ type }, { ctx }) {
				if (type === 'production.opened') nights.push(ctx.fact('days_known'));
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

	it('has ten first nights, about four weeks apart, and mends the theatre', () => {
		const plays = ofType(stay.heard, 'production.opened').map(({ play }) => play);
		expect(new Set(plays).size).toBeGreaterThanOrEqual(10);
		expect(Math.round((nights[9]! - nights[0]!) / 9 / 7)).toBe(4);
		expect(ofType(stay.heard, 'theatre.mended').length).toBeGreaterThanOrEqual(4);
	});

	it('opens the four plays of the repertory among them, each with its notices', () => {
		for (const [play, length] of Object.entries(REPERTORY))
			expect(stay.game.fact(`scenes.${play}`), play).toBe(length);
		const scenes = ofType(stay.heard, 'performance.finished').filter(({ storylet }) =>
			storylet.startsWith('rep_')
		);
		for (const { storylet, kind } of scenes)
			if (kind === 'scene') expect(noticeOf(stay.game.ctx, storylet).length, storylet).toBeGreaterThan(1);
	});

	it('performs the plot that the player made up', () => {
		const performed = ofType(stay.heard, 'speech')
			.flatMap(({ storylet, text }) => (storylet?.startsWith('rep_own_scenes.') ? text : []))
			.join('\n');
		for (const choice of ['title', 'want', 'rival', 'last'])
			expect(performed).toContain(stay.game.fact(`memory.own_${choice}`));
	});

	it('has 60 % first hearings in any thirty days, a choice in nine visits of ten, and a long new telling every week', () => {
		expect(stay.year.worstMonth.share).toBeGreaterThanOrEqual(0.6);
		expect(stay.year.visitsWithChoice / stay.visits.length).toBeGreaterThanOrEqual(0.9);
		expect(stay.year.emptyWeeks).toEqual([]);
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
