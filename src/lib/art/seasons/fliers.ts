import { leaf, oval, shape, taper } from '../paper/paths';
import type { Flier } from './almanac';

/** One bird about 24 wide, with its middle at 0, 0, and where each of its flock is: x, y, size and tilt. */
interface Flock {
	bird: string;
	places: readonly (readonly [x: number, y: number, size: number, turn: number])[];
}

const SCYTHES = shape('3,0! 0,-7 -10,-14! -4,-6 -3,0 -4,6 -10,14! 0,7') + oval(1, 0, 6.5, 2);

export const FLOCKS: Record<Flier, Flock> = {
	swallows: {
		bird: SCYTHES + leaf(-4, 0, 12, -76, 0.1) + leaf(-4, 0, 12, -104, 0.1),
		places: [
			[0, 8, 0.9, -20],
			[38, -10, 0.7, 10]
		]
	},
	swifts: {
		bird: SCYTHES + leaf(-3, 0, 8, -90, 0.2),
		places: [
			[-6, 10, 0.6, -30],
			[22, -12, 0.45, 14],
			[44, 12, 0.5, -64],
			[62, -4, 0.35, -8]
		]
	},
	geese: {
		bird:
			taper('-10,1,0 -3,1,5 5,0,2 12,-1,1.8 16,-1,0') +
			shape('2,0! 0,-7 -7,-13! -4,-5 -5,0!', '1,2! -6,8! -4,2!'),
		places: [0, 1, -1, 2, -2, 3, 4].map(
			(rank) => [58 - Math.abs(rank) * 17, rank * 6.5 - 4, 0.52, -6] as const
		)
	},
	rooks: {
		bird:
			taper('-12,2,4 -3,1,5 5,0,4 12,1,0') +
			shape('4,0! 3,-8 -2,-15! -3,-11! -6,-14! -6,-10! -9,-11! -5,-4 -4,0!'),
		places: [
			[0, 6, 0.7, -8],
			[30, -10, 0.55, 8],
			[52, 8, 0.45, -14]
		]
	},
	bats: {
		bird: shape(
			'0,-2! 2,-5! 3,-1! 8,-6! 15,0! 10,0! 8,3! 4,2! 0,6! -4,2! -8,3! -10,0! -15,0! -8,-6! -3,-1! -2,-5!'
		),
		places: [
			[0, 14, 0.7, -16],
			[36, 0, 0.5, 20]
		]
	},
	owl: {
		bird:
			oval(8, 0, 4.6, 4.2) +
			taper('-13,3,4 -2,2,8 7,0,6') +
			shape('5,0! 5,-10 -1,-20! -3,-16! -6,-19! -7,-14! -10,-15! -8,-6 -5,1!'),
		places: [[20, 12, 0.8, 4]]
	}
};
