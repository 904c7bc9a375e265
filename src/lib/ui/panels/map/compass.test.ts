import { expect, test } from 'vitest';
import { silentGame } from '../../../../../tests/support/game';
import { directionTo } from '../../../world/map/hex';
import { mapView } from '../../../world/views/map';
import { placeTowards } from './compass';

const { nodes, fog, here } = mapView(silentGame().ctx);
const valley = [...nodes, ...fog];
const camp = valley.find(({ nodeId }) => nodeId === here)!;

test.each([
	['ArrowLeft', 'west'],
	['ArrowRight', 'east'],
	['ArrowUp', 'northwest'],
	['ArrowDown', 'southeast']
])('%s leads %s', (key, direction) => {
	expect(directionTo(here, placeTowards(valley, camp, key)!.nodeId)).toBe(direction);
});

test('the arrow keys reach every place in the valley', () => {
	const reached = new Set([camp]);
	for (const from of reached)
		for (const key of ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown'])
			reached.add(placeTowards(valley, from, key) ?? from);
	expect(reached.size).toBe(valley.length);
});

test('other keys lead nowhere', () => {
	expect(placeTowards(valley, camp, 'Tab')).toBeUndefined();
});
