import { head, shoe, SHUT_EYE } from './person';
import { attach, ember, glow, hole, ink, punched, slit, thread, type Pair, type Piece } from '../paper/piece';
import { box, fan, leaf, line, oval, repeat, shape, taper } from '../paper/paths';

export type Build = 'wimpy' | 'normal' | 'mighty';

const CAP = [
	ink(
		shape('9.6,-17! 8,-24 0,-29 -10,-28 -17,-22 -20,-13! -14,-19 -9.5,-19! -10.5,-11! 0,-16'),
		oval(-20.5, -10.5, 3.4),
		fan(-6, -11, 8, 190, 250, 3)
	),
	punched(line('-8,-15.5 0,-19.2 8,-20'), 1.3, 'glow'),
	slit(line('-8,-19 -1,-22.4 6,-23'), 0.5)
];
const FACE = { nose: [3.6, 0], hat: CAP, size: 1.08 } as const;

/** The woodcutter keeps it on in every shape, so that the player knows which one is theirs. */
export function scarf(at: Pair, size = 1): Piece {
	const ends = shape(
		'-4,-2! -12,-2 -20,1 -29,-1! -26,2! -29,4! -25,5! -27,7.5! -19,7 -11,3 -4,2!',
		'-4,0! -11,6 -15,14 -21,17! -17,18! -18,21! -11,17 -7,8 -2,3!'
	);
	return {
		at,
		size,
		behind: [{ joint: 'scarf', pivot: [-4, 0], cuts: [ember(ends)] }],
		cuts: [
			ember(shape('-6.5,-3.5 0,-2 6.5,-2 7.5,2.5 0,4 -7.5,2')),
			thread(line('-5,-.5 0,1 5.5,.6'), 0.6, 'glow')
		]
	};
}

function leg(joint: string, x: number, lean: number, bulk: number): Piece {
	const ankle = x + lean;
	const shin = x + lean * 0.8;
	return {
		joint,
		pivot: [x, -42],
		cuts: [
			ink(
				taper(`${x},-44,${11 + bulk} ${x + lean * 0.6 + 1},-28,${10 + bulk} ${shin},-18,7 ${ankle},-5,5.6`),
				shape(`${shin - 5.4},-20! ${shin + 5.4},-20.6! ${shin + 4},-15! ${shin - 4.4},-14.6!`),
				shoe(ankle - 3, 15)
			),
			punched(line(`${shin - 2.6},-17.4 ${shin + 3.4},-17.7`), 1.1)
		]
	};
}

const woodcutters: Partial<Record<Build, Piece>> = {};

/** Cut once for each build, since the figures are placed afresh whenever anyone speaks or moves. */
export function woodcutter(build: Build): Piece {
	return (woodcutters[build] ??= cutWoodcutter(build));
}

function cutWoodcutter(build: Build): Piece {
	const bulk = { wimpy: -2.6, normal: 0, mighty: 4 }[build];
	const stoop = { wimpy: 7, normal: 0, mighty: -2 }[build];
	const coat = shape(
		`-4,-79! ${-10 - bulk},-75 ${-12 - bulk},-64 -9,-53! -14,-43 -20,-34! -8,-30 5,-30 17,-35! 12,-44 9,-53! ${11.5 + bulk},-64 ${9.5 + bulk},-74 5,-79!`
	);
	const sleeve = `0,-72,${9 + bulk} 4,-64,${9.5 + bulk * 1.5} 10,-57,${7.5 + bulk / 2} 17,-56,${7 + bulk} 23,-57,5`;
	const arm: Piece = {
		joint: 'arm',
		pivot: [0, -72],
		behind: [{ joint: 'grip', at: [27, -57], turn: 12 }],
		cuts: [
			ink(taper(sleeve), oval(27, -57, 4.2, 3.7)),
			slit(line('-3.6,-68 0,-60.5 6,-54.6') + line('20.5,-59.4 21,-54'), 0.6),
			glow(oval(0, -71.5, 1.2))
		]
	};
	const backArm: Piece = {
		joint: 'back-arm',
		pivot: [-5, -72],
		cuts: [
			ink(
				taper(`-5,-73,${8 + bulk} ${-16 - bulk},-60,${7 + bulk} ${-20 - bulk},-48,4.6`),
				oval(-20.6 - bulk, -45, 3.4, 4)
			)
		]
	};
	return {
		behind: [leg('back-leg', -5, -6, bulk), leg('leg', 5, 3, bulk)],
		front: [
			{
				joint: 'body',
				pivot: [0, -44],
				turn: stoop,
				behind: [
					{ joint: 'back' },
					{ joint: 'sling', at: [-17, -56], turn: -38, size: 0.85 },
					backArm,
					head([1, -79], { ...FACE, turn: stoop })
				],
				cuts: [
					ink(coat),
					slit(line('-9,-51 0,-50 9,-51', '-15.4,-39 -7,-36 5,-36 13,-39.4'), 0.6),
					glow(box(3.4, -52.4, 3.6, 4)),
					punched(line('-16,-35.6 -7,-33 5,-33 14.6,-36.2')),
					hole(repeat(3, (index) => fan(index * 7 - 7.5, -38.5, 5.5, -35, 35, 3)))
				],
				front: [{ joint: 'chest', size: 1 + bulk / 24, pivot: [0, -56] }, scarf([1, -77]), arm]
			}
		]
	};
}

export const sleeper: Piece = {
	behind: [
		{ cuts: [ink(oval(-33, -7, 9, 7.5)), slit(oval(-33, -7, 5.5, 4.4) + oval(-33, -7, 2, 1.6), 0.6)] },
		head([-18, -15], { ...FACE, eye: SHUT_EYE, turn: -58 })
	],
	front: [
		{
			joint: 'body',
			cuts: [
				ink(
					shape('-24,0! -20,-16 -10,-24 4,-21 14,-20 24,-26 33,-17 39,-8 42,0!'),
					taper('38,-3,7 46,-4,7 49,-10,6 49,-17,3')
				),
				punched(line('-17,-4 10,-4 36,-4'), 1.4, 'glow'),
				hole(repeat(5, (index) => leaf(index * 9 - 9, -8, 9, 20)))
			]
		},
		{ ...scarf([-18, -15], 0.8), behind: [], turn: -58 },
		{ joint: 'snore', cuts: [thread('M-22-46h5l-5 6h5M-13-59h7l-7 8h7', 1.2, 'pale')] }
	]
};

export const ghost: Piece = {
	joint: 'ghost',
	behind: [head([1, -79], { ...FACE, turn: 8 })],
	cuts: [
		ink(
			shape(
				'-4,-79! -11,-73 -13,-58 -15,-42 -24,-29 -37,-26! -26,-22 -16,-27! -21,-17 -31,-10! -15,-12 -4,-24! -6,-13! 7,-26 12,-46 12,-64 9,-75 5,-79!'
			),
			taper('3,-72,8 12,-61,7 22,-62,5 28,-60,4.5 30,-54,1')
		),
		slit(line('-5,-58 -8,-42 -17,-31', '3,-54 2,-40 -3,-30')),
		punched(line('-9,-53 0,-51.5 9,-53'))
	],
	front: [scarf([1, -77])]
};

/** Puts on the marks of a calling, each at the joint that it names. */
export function wearing(puppet: Piece, marks: (Piece | undefined)[]): Piece {
	return marks.reduce<Piece>(
		(piece, mark) => (mark?.joint ? attach(piece, mark.joint, mark) : piece),
		puppet
	);
}
