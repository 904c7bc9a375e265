import { expect, test } from 'vitest';
import { cutScenery, type Order } from '../../art/valley/still-scenery';
import { hasScenery, keepScenery, sceneryFor } from './scenery-store';

const land = (seed: number, half = 60, passage = 0, day = 1): Order<'land'> => ({
	kind: 'land',
	subject: { terrain: 'moor', seed, timeOfYear: { season: 'summer', day, thawed: false } },
	span: { half, passage }
});

test('scenery that was not prepared is cut at once, and only once', () => {
	const first = sceneryFor(land(1));
	expect(first).toEqual(cutScenery(land(1)));
	expect(sceneryFor(land(1))).toBe(first);
});

test('prepared scenery serves a narrower view, but not a wider one, a longer walk, another place or another day', () => {
	const prepared = cutScenery(land(2, 120, 60));
	keepScenery(land(2, 120, 60), prepared);
	expect(sceneryFor(land(2, 60, 0))).toBe(prepared);
	const others = [land(2, 180, 60), land(2, 120, 120), land(3, 120, 60), land(2, 120, 60, 2)];
	expect(others.filter(hasScenery)).toEqual([]);
});

test('preparing a journey from here does not change the view that is shown', () => {
	const shown = sceneryFor(land(4));
	keepScenery(land(4, 60, 300), cutScenery(land(4, 60, 300)));
	expect(sceneryFor(land(4))).toBe(shown);
});

test('over a long journey the views left behind are dropped, and one still in use is not', () => {
	const [left, used] = [land(5), land(6)];
	const [, shown] = [sceneryFor(left), sceneryFor(used)];
	for (let seed = 100; seed < 130; seed++) {
		sceneryFor(land(seed));
		expect(sceneryFor(used)).toBe(shown);
	}
	expect(hasScenery(left)).toBe(false);
});
