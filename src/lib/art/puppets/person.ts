import { hole, ink, slit, type Cut, type Pair, type Piece } from '../paper/piece';
import { line, oval, shape } from '../paper/paths';

interface Features {
	/** How far the nose stands out, and how far it droops. */
	nose: Pair;
	hat: Cut[];
	extra?: Cut[];
	eye?: Cut[];
	size?: number;
	turn?: number;
}

const OPEN_EYE = [
	hole(shape('1.6,-12! 4.4,-14.2 7.2,-12.2! 4.6,-10.7')),
	ink(oval(5.2, -12.4, 1.2)),
	slit(line('2,-15.6 4.6,-16.5 7,-15.7'), 0.6)
];
export const SHUT_EYE = [slit(line('2,-12.6 4.4,-11.2 7,-12.4'))];

/** A head in profile, on a neck at `at`. */
export function head(at: Pair, { nose, hat, extra = [], eye = OPEN_EYE, size, turn }: Features): Piece {
	const [out, droop] = nose;
	const profile = shape(
		`-4,3! -4.5,-4 -8.5,-10 -7,-19 1,-22 8,-18 9,-13! ${9 + out},${droop - 9} ${8.4 + out},${droop - 7.2} 9.4,-6.8! 9.8,-5.2! 9.2,-3.4 8,-.4 3.6,-.2! 3.5,3!`
	);
	return {
		joint: 'head',
		at,
		size,
		turn,
		cuts: [ink(profile), slit(line('9.6,-4.6 7,-4.2 5.2,-5.6'), 0.6), ...extra],
		front: [
			{ joint: 'eye', cuts: eye },
			{ joint: 'hat', cuts: hat }
		]
	};
}

/** With its heel at x, and a toe that turns up. */
export function shoe(x: number, length = 14): string {
	const toe = x + length;
	return shape(
		`${x},-8! ${x + 5.5},-8! ${x + 7},-4.8 ${toe - 2},-4 ${toe + 1},-5.5! ${toe - 2},0! ${x + 5},0! ${x + 4},-1! ${x + 3.6},0! ${x - 0.6},0!`
	);
}
