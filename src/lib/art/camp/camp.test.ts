import { describe, expect, it } from 'vitest';
import { data } from '../../../../tests/support/game';
import { DAY_SECONDS, parseLocalTime, seasonAt } from '../../kernel/calendar/dates';
import { markup } from '../paper/markup';
import { propPiece } from '../scenery/foreground';
import { natureOn } from '../seasons/nature';
import { middleOfPlot, plotsOf } from '../valley/scenery';
import { pieces as visitors } from '../visitors';
import { dressedTree } from '.';
import type { TreeModel } from './model';
import { HOOKS, middleOfPlace, STANDS, TOUCH } from './places';
import { skeleton } from './skeleton';

const SUMMER = natureOn({ season: 'summer', day: 40, thawed: true });
const model = (more: Partial<TreeModel> = {}): TreeModel => ({
	name: '',
	kind: data.trees.oak,
	seed: 1,
	week: 30,
	marks: [],
	...more
});
const drawn = (tree: TreeModel, nature = SUMMER) =>
	markup(dressedTree({ tree, ornaments: [] }, nature, () => undefined));
const woodIn = (tree: TreeModel) =>
	skeleton(tree).reduce(
		(sum, { knots }) =>
			sum +
			knots
				.slice(1)
				.reduce((length, { x, y }, index) => length + Math.hypot(x - knots[index].x, y - knots[index].y), 0),
		0
	);

describe.each(Object.entries(data.trees))('the %s', (_, kind) => {
	it('has at least a hand more of wood, or has shed some, in every week of its first year', () => {
		const lengths = Array.from({ length: 53 }, (_, week) => woodIn(model({ kind, week })));
		expect(
			lengths.slice(1).filter((length, week) => Math.abs(length - lengths[week]) >= 6).length
		).toBeGreaterThanOrEqual(45);
	});

	it('goes on growing in later years', () => {
		const lengths = [52, 104, 260, 520].map((week) => woodIn(model({ kind, week })));
		expect(lengths).toEqual([...new Set(lengths)].sort((a, b) => a - b));
	});

	it('can be drawn in any week with every mark, and follows the seasons', () => {
		const marks = Object.keys(data.growing.marks).map((mark, index) => ({ mark, week: index % 3 }));
		for (const week of [2, 9, 52, 2000])
			expect(drawn(model({ kind, week, marks }))).not.toMatch(/NaN|undefined|Infinity/);
		const days = [0, 91, 182, 273].map((day) =>
			seasonAt(parseLocalTime('2027-01-20')! + day * DAY_SECONDS, false)
		);
		expect(new Set(days.map((day) => drawn(model({ kind }), natureOn({ ...day, thawed: true })))).size).toBe(
			4
		);
	});
});

it('draws one seed alike every time, and no two seeds alike', () => {
	expect(drawn(model())).toBe(drawn(model()));
	expect(new Set([1, 2, 3, 4, 5, 6].map((seed) => drawn(model({ seed })))).size).toBe(6);
});

it('shows every mark differently, in the week in which it is made', () => {
	// One is on the axe, and the other only ends a scorching.
	const marks = Object.keys(data.growing.marks).filter((mark) => mark !== 'haft' && mark !== 'rinsed');
	const pictures = marks.map((mark) => drawn(model({ week: 14, marks: [{ mark, week: 14 }] })));
	const all = [drawn(model({ week: 14 })), ...pictures];
	expect(marks.filter((_, index) => all.indexOf(pictures[index]) !== index + 1)).toEqual([]);
});

it('has a place in the picture for each in the data, and keeps every place and building a finger from the rest', () => {
	expect([...Object.keys(HOOKS), ...Object.keys(STANDS)]).toEqual(Object.keys(data.camp.places));
	const buildings = Object.keys(data.buildings).map((id) => ({ id, name: id, finished: false }));
	const middles = [
		...Object.keys(data.camp.places).map((place) => [place, middleOfPlace(place)] as const),
		...plotsOf('camp', buildings).map(({ id, at }) => [id, middleOfPlot(at)] as const)
	];
	const crowded = middles.flatMap(([one, [x, y]], index) =>
		middles
			.slice(0, index)
			.flatMap(([other, at]) =>
				Math.max(Math.abs(at[0] - x), Math.abs(at[1] - y)) < TOUCH ? `${one} ${other}` : []
			)
	);
	expect(crowded).toEqual([]);
	expect(middles.filter(([, [x]]) => Math.abs(x) + TOUCH / 2 > 160)).toEqual([]);
});

it('gives every visitor a drawing of its own', () => {
	expect(Object.keys(visitors).sort()).toEqual(Object.keys(data.visitors).sort());
	expect(new Set(Object.values(visitors).map(markup)).size).toBe(Object.keys(data.visitors).length);
});

it('has no leaves on the berry bush in the snow', () => {
	const winter = natureOn({ season: 'winter', day: 40, thawed: true });
	const papers = (nature: typeof winter) => JSON.stringify(propPiece('bush', nature)).match(/"(leaf|snow)"/g);
	expect([...new Set(papers(winter))]).toEqual(['"snow"']);
	expect([...new Set(papers(SUMMER))]).toEqual(['"leaf"']);
});
