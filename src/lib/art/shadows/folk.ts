import { maud } from '../puppets/maud';
import { angular, box, leaf, line, oval, shape, taper } from '../paper/paths';
import { head, shoe } from '../puppets/person';
import { ember, glow, ink, pale, punched, thread, type Cut, type Piece } from '../paper/piece';

const BODIES = {
	coat: [
		ink(
			shape('-4,-79! -12,-72 -12,-54 -18,-30! 0,-27 16,-30! 11,-54 11,-72 5,-79!'),
			taper('-5,-32,9 -9,-5,4.6', '5,-32,9 7,-5,4.6'),
			shoe(-12),
			shoe(4)
		),
		punched(line('5,-68 6,-52 8,-35'), 1.8)
	],
	skirt: [
		ink(shape('-4,-79! -11,-72 -7,-54! -20,-32 -27,-5! 0,-2 26,-5! 19,-32 7,-54! 12,-67 5,-79!'), shoe(4)),
		punched(line('-21,-10 0,-8 21,-10') + line('-18,-17 0,-15 18,-17'), 1.8)
	],
	running: [
		ink(
			shape('-4,-79! -12,-72 -14,-54 -30,-38! -4,-36 12,-40! 11,-70 5,-79!'),
			taper('-6,-42,10 -18,-24,7 -38,-30,4 -42,-20,3', '4,-42,10 24,-36,7 20,-12,4 32,-10,3')
		)
	],
	robe: [ink(shape('-4,-79! -13,-72 -15,-44 -26,0! -14,-5! -6,0! 4,-5! 18,0! 13,-44 11,-72 5,-79!'))]
};
const ARMS = {
	down: '0,-72,8 8,-58,6 10,-44,5',
	out: '0,-72,8 13,-61,6 30,-64,4.6',
	up: '0,-72,8 17,-74,6 26,-94,4.6'
};
const HATS = {
	cap: [ink(shape('-10,-14! -8,-24 4,-26 17,-18! 0,-17'))],
	bun: [ink(oval(-1, -18, 9.6, 6), oval(-11, -20, 6))],
	bonnet: [ink(shape('-13,-4! -15,-20 -2,-27 14,-27! 6,-15!'), leaf(-10, -6, 14, 220))],
	topper: [ink(angular('-7,-19 -10,-44 10,-44 8,-19'), box(-14, -21, 29, 3))],
	tuft: [ink(angular('-9,-10 -15,-17 -9,-19 -11,-27 -3,-23 1,-30 4,-23 12,-24 7,-17'))],
	plaits: [
		ink(oval(-1, -18, 9.6, 6), taper('-7,-14,6 -15,-4,5 -17,10,2')),
		ember(leaf(-17, 7, 7, -100), leaf(-17, 7, 7, 110))
	],
	hood: [
		ink(shape('12,-17! 2,-28 -12,-25 -24,-10! -13,-10 -9,3! 2,0')),
		pale(oval(5, -11, 5, 6.4)),
		ink(oval(6.4, -13, 1.8), box(5, -8, 5, 0.8))
	],
	wig: [pale(oval(-2, -21, 10, 5), oval(-9, -14, 5), oval(-10, -6, 5), oval(-10, 2, 5))],
	mitre: [ink(shape('-8,-18! -9,-32 0,-46! 9,-32 8,-18!')), glow(box(-1, -38, 2, 14), box(-4, -34, 8, 2))]
} satisfies Record<string, Cut[]>;

interface Look {
	body?: keyof typeof BODIES;
	arm?: keyof typeof ARMS;
	hat?: keyof typeof HATS;
	size?: number;
	turn?: number;
	facesLeft?: boolean;
	/** Whatever they carry, drawn in their own space. */
	with?: Cut[];
}

/** One of the people in a tale. */
export function folk(
	x: number,
	{ body = 'coat', arm = 'down', hat = 'cap', size = 1, turn, facesLeft, with: things = [] }: Look = {}
): Piece {
	return {
		at: [x, 0],
		size,
		turn,
		front: [
			{
				joint: facesLeft ? 'mirrored' : undefined,
				behind: [head([1, -79], { nose: [4, 0], hat: HATS[hat], size: size < 0.7 ? 1.3 : 1.05 })],
				cuts: [...BODIES[body], ink(taper(ARMS[arm])), ...things]
			}
		]
	};
}

export const group = (...front: Piece[]): Piece => ({ front });
export const cut = (...cuts: Cut[]): Piece => ({ cuts });
export const placed = (piece: Piece, x: number, y: number, size = 1): Piece => ({
	at: [x, y],
	size,
	front: [piece]
});

/** A strip of earth that thins away at each end. */
export const earth = cut(ink(leaf(-84, 1, 168, 90, 0.045)));

export function flakes(count: number): Cut {
	const places = Array.from(
		{ length: count },
		(_, index) => [((index * 61) % 156) - 78, -14 - ((index * 37) % 104)] as const
	);
	return thread(places.map(([x, y]) => `M${x - 3} ${y}h6m-4.5-2.6l3 5.2m0-5.2l-3 5.2`).join(''), 0.9);
}

export const lamp = (x: number, y: number): Cut[] => [
	thread(oval(x, y + 2, 3), 1.2),
	ink(angular(`${x - 8},${y + 10} ${x},${y + 4} ${x + 8},${y + 10} ${x + 6},${y + 26} ${x - 6},${y + 26}`)),
	glow(box(x - 4, y + 12, 8, 11))
];

/** Maud in a tale: her likeness, at which no bubble points and which does not talk when she does. */
export const maudsShadow: Piece = {
	cuts: [maud('neutral'), ...(maud('neutral').front ?? [])].flatMap(({ cuts = [] }) => cuts)
};
