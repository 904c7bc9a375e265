import { expect, test } from 'vitest';
import { shippedStories } from '../../../tooling/shipped-content';
import { PROPS, SETS, SHADOWS } from '../../story/scenery-words';
import { EPITAPHS } from './epitaphs';
import { STILLS } from './stills';

const storylets = shippedStories().flatMap((file) => file.storylets);
const endings = storylets.filter(({ id }) => id.startsWith('endings.')).map(({ id }) => id);

test('every shipped tale, scene, monologue and ending has a still', () => {
	const pieces = storylets
		.filter(({ on }) => on.includes('tale') || on.includes('stage'))
		.map(({ id }) => id);
	expect(Object.keys(STILLS).sort()).toEqual([...pieces, ...endings].sort());
});

test('a still uses only words that are drawn', () => {
	for (const { set = 'none', shadow = 'none', props = [] } of Object.values(STILLS)) {
		expect(SETS).toContain(set);
		expect(SHADOWS).toContain(shadow);
		expect(PROPS).toEqual(expect.arrayContaining(props));
	}
});

test('every ending has a closing card', () => {
	expect(Object.keys(EPITAPHS).sort()).toEqual([...endings].sort());
});
