import type { Pair } from '../paper/piece';
import { TABLE_X, TREE_FOOT } from './site';

/** An ornament is drawn this many units across. */
export const ORNAMENT = 25;

/** Places and plots are at least this far apart, which on the narrowest phone is a finger. */
export const TOUCH = 44;

/** The middle of what hangs in the tree, from its foot. */
export const HOOKS: Record<string, Pair> = {
	bough_1: [24, -24],
	bough_2: [-26, -46],
	bough_3: [28, -68],
	bough_4: [-26, -90],
	bough_5: [26, -112],
	bough_6: [72, -84],
	bough_7: [-70, -96],
	bough_8: [-26, -136],
	bough_9: [70, -130],
	bough_10: [24, -158],
	bough_11: [-70, -142],
	bough_12: [-22, -184]
};

/** The foot of what stands about the camp. */
export const STANDS: Record<string, Pair> = {
	bank: [-72, -90],
	rise: [-138, -104],
	fireside: [-54, 2],
	tent: [-138, 2],
	stump: [94, 2],
	table: [TABLE_X, 2]
};

/** The middle of an ornament in that place, when the tree is at its full size. */
export function middleOfPlace(place: string): Pair {
	const [hook, stand = [0, 0]] = [HOOKS[place], STANDS[place]];
	return hook ? [TREE_FOOT[0] + hook[0], TREE_FOOT[1] + hook[1]] : [stand[0], stand[1] - ORNAMENT / 2];
}
