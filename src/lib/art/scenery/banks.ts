import { Random, seedRandom } from '../../kernel/random';
import { groundCover, isInSight } from '../seasons/ground-cover';
import type { Nature } from '../seasons/nature';
import type { Sight } from './land';
import { oval, repeat } from '../paper/paths';
import type { Piece } from '../paper/piece';
import { fern, flower, grass } from './plants';

/** How far down each bank begins. */
const TOPS = [16, 74, 132];
const PLANTS = [grass, grass, fern, grass, flower, grass];
const PLANTS_APART = 44;
const [LEFT_END, RIGHT_END] = [-960, 1440];

export interface Bank {
	turf: string;
	plants: string;
	/** What the season has put on it. */
	cover: Piece;
}

/** Stepping stones, which lead from the woodcutter's feet out of the picture. */
export const STONES = repeat(9, (step) => {
	const [x, y] = [-18 + step * 5 + Math.sin(step * 0.9) * 15, 20 + step * 11 + step * step * 0.9];
	return oval(x, y, 7 + step * 1.3, 2.2 + step * 0.5);
});

/** Banks of turf, one before another, with as much growing along them as can be seen. */
export function cutBanks(nature: Nature, sight: Sight): Bank[] {
	return TOPS.map((top, bank) => {
		const edge = (x: number): number => top + Math.sin(x / 70 + bank * 2) * 7 + Math.sin(x / 27 + bank) * 2;
		const xs = Array.from({ length: (RIGHT_END - LEFT_END) / 12 + 1 }, (_, step) => step * 12 + LEFT_END);
		const brink = xs.map((x) => `L${x} ${Math.round(edge(x) * 10) / 10}`).join('');
		// Outwards from the middle, each side with its own random generator, so that a wider view only adds to it.
		const row = (side: number): string => {
			const random = new Random(seedRandom(bank * 2 + side));
			return repeat(Math.floor((side ? RIGHT_END : -LEFT_END) / PLANTS_APART), (index) => {
				const x = (side ? 1 : -1) * (index * PLANTS_APART + random.between(5, 39));
				if (!isInSight(sight, x)) return '';
				return random.pick(PLANTS)(x, edge(x), random.between(8, 13) + bank * 3, random);
			});
		};
		return {
			turf: `M${LEFT_END} 400${brink}V400Z`,
			plants: repeat(2, row),
			cover: groundCover(edge, bank, nature, sight)
		};
	});
}
