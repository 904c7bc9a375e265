import { Random, seedRandom } from '$lib/kernel/random';
import { grass, pine, reeds, thorn, bush, flower } from '$lib/art/scenery/plants';
import { angular, leaf, repeat, shape } from '$lib/art/paper/paths';

/** In pixels. Rows overlap by their points, which leaves each hex a plain 56 by 48 to be pressed. */
export const HEX_WIDTH = 56;
export const HEX = angular('0,-31 27,-15.5 27,15.5 0,31 -27,15.5 -27,-15.5');

const random = new Random(seedRandom(5));
const ripples = (rows: number): string =>
	repeat(rows, (row) => leaf((row % 2) * 9 - 18, row * 8 - rows * 4 + 4, 26, 90, 0.09));

/** By terrain id: the paper, and the sign cut into it. */
export const TILES: Partial<Record<string, { colour: string; sign: string }>> = {
	clearing: {
		colour: '#cfd7a0',
		sign: pine(-13, 12, 22, random) + pine(14, 6, 18, random) + grass(0, 14, 8, random)
	},
	forest: {
		colour: '#86ab8c',
		sign: pine(-12, 13, 24, random) + pine(0, 6, 28, random) + pine(12, 16, 24, random)
	},
	meadow: {
		colour: '#e6d79a',
		sign: grass(-14, 8, 12, random) + flower(1, 13, 20, random) + grass(9, 11, 11, random)
	},
	hills: { colour: '#cbb68c', sign: shape('-22,9! -9,-9 5,9!', '-2,13! 10,-1 22,13!') },
	mountain: { colour: '#b4a9b4', sign: angular('-22,13 -7,-19 2,-2 9,-10 22,13 4,13 -6,-8 -5,2 -9,5 -7,13') },
	marsh: { colour: '#9fb59c', sign: reeds(-10, 10, 24, random) + reeds(8, 14, 20, random) },
	shore: { colour: '#eadfc0', sign: ripples(2) + grass(6, -8, 9, random) },
	river: { colour: '#9ccad0', sign: ripples(3) },
	lake: { colour: '#6f9fc4', sign: ripples(4) },
	moor: { colour: '#bf9db4', sign: thorn(-5, 10, 28, random) + bush(12, 13, 2, random) }
};
