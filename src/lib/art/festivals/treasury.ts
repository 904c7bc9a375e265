import type { Random } from '../../kernel/random';
import { msg } from '../../kernel/wording';
import { angular, box, fan, leaf, line, oval, repeat, shape, taper } from '../paper/paths';
import {
	brown,
	ember,
	glow,
	green,
	ink,
	pale,
	punched,
	thread,
	type Cut,
	type Pair,
	type Piece
} from '../paper/piece';
import { cloth } from '../puppets/outfits';
import { bough } from '../scenery/plants';
import type { FestivalSet } from './set';
import { cord, hung } from './trimmings';

const CROWN: [...Pair, radius: number][] = [
	[250, -196, 38],
	[206, -244, 44],
	[156, -200, 27],
	[140, -272, 42],
	[82, -262, 27],
	[70, -304, 34],
	[22, -292, 24],
	[270, -262, 30],
	[196, -304, 34]
];

/** A heap with this many along its bottom row. */
function heap(x: number, y: number, across: number, radius: number): string {
	return repeat(across, (row) =>
		repeat(across - row, (index) =>
			oval(x + (2 * index + row + 1 - across) * radius, y - radius - row * radius * 1.7, radius)
		)
	);
}

/** Two apple trees, which meet overhead. */
function orchard(random: Random): Cut[] {
	const boughs = [-1, 1].flatMap((side) => CROWN.map(([x, y, radius]) => [side * x, y, radius] as const));
	const wood = [-1, 1].map((side) =>
		taper(
			`${side * 184},4,34 ${side * 180},-24,19 ${side * 186},-110,15 ${side * 166},-200,12 ${side * 96},-262,8 ${side * -8},-278,4`,
			`${side * 186},-116,11 ${side * 216},-170,7 ${side * 240},-240,4`
		)
	);
	const leaves = (turn: number): string =>
		boughs.map(([x, y, radius], index) => (index % 2 === turn ? bough(x, y, radius, random) : '')).join('');
	const apples = boughs.map(([x, y, radius]) =>
		repeat(Math.round(radius / 8), (index) =>
			oval(x + Math.sin(index * 2.4) * radius * 0.66, y + Math.cos(index * 2.4) * radius * 0.42, 4)
		)
	);
	return [
		ink(...wood),
		...cloth('brown', leaves(0)),
		...cloth('glow', leaves(1)),
		...cloth('ember', apples.join(''))
	];
}

function pan(load: Cut[]): Piece {
	return {
		cuts: [thread('M-27 52L0 0L27 52', 0.9), ...load, ...cloth('grey', shape('-30,52! 30,52! 16,62 -16,62'))]
	};
}

/** The apples outweigh the money. */
function scales(): Piece {
	const coins = [
		...cloth('glow', box(-12, 47, 12, 4) + box(-11, 42, 12, 4) + oval(9, 45, 6)),
		pale(fan(13, 37, 6, 0, 270, 4))
	];
	const apples = [ember(heap(0, 53, 4, 5.4)), thread(heap(0, 53, 4, 5.4), 0.8), green(leaf(0, 15, 8, 50))];
	return {
		cuts: [
			thread('M0-278v44', 1.6),
			ink(
				taper('-70,-240,2 0,-230,6 70,-218,2'),
				oval(-70, -240, 3),
				oval(70, -218, 3),
				leaf(0, -230, 30, 189, 0.12)
			),
			...cloth('glow', oval(0, -230, 5.4))
		],
		front: [hung([-70, -240], pan(coins)), hung([70, -218], pan(apples))]
	};
}

function packets(): Piece {
	const string = cord([-182, -138], [182, -138], 16);
	const packet = (at: Pair, index: number): Piece => ({
		at,
		turn: ((index * 5) % 3) * 7 - 7,
		cuts: [...cloth('pale', box(-6, 0, 12, 16)), thread('M-6 0l6 6 6-6M-3 12h6', 0.6), ember(oval(0, 6, 1.8))]
	});
	return { cuts: [thread(string.path, 0.9)], front: string.points(13).map(packet) };
}

function payTable(): Cut[] {
	return [
		ink(box(-24, -24, 4, 24), box(26, -24, 4, 24)),
		...cloth('grey', angular('-22,-50 -19,-64 -1,-64 -2,-50')),
		glow(heap(-12, -48, 3, 3)),
		...cloth('blue', box(-23, -50, 22, 12)),
		glow(oval(-12, -45, 1.8)),
		...cloth('green', angular('-29,-38 35,-38 37,-18 3,-12 -31,-18')),
		punched(line('-27,-21 3,-16 34,-21'), 1.8, 'glow')
	];
}

/** Pay day in the orchard. */
export function treasury(random: Random): FestivalSet {
	const basket = (x: number): Piece => ({
		at: [x, 0],
		cuts: [
			ember(heap(0, -16, 4, 4.6)),
			thread(heap(0, -16, 4, 4.6), 0.8),
			...cloth('brown', angular('-21,-19 21,-19 16,0 -16,0')),
			thread('M-18-13h36M-17-6h34', 0.8, 'glow')
		]
	});
	const windfalls = brown(
		repeat(30, () => leaf(random.between(-330, 330), random.between(-170, -30), 8, random.between(0, 360)))
	);
	return {
		date: { season: 'autumn', day: 40 },
		hour: 1,
		terrain: 'meadow',
		seed: 15,
		scenery: [
			{
				key: 'orchard',
				piece: {
					behind: [packets()],
					cuts: [windfalls, ...orchard(random)],
					front: [scales(), ...[-268, -222, 226].map(basket)]
				}
			},
			{ key: 'table', piece: { cuts: payTable() }, x: 4 }
		],
		perch: [26, -38],
		description: msg(
			'An orchard on a golden afternoon. Pay packets hang above a green table, and in a great pair of scales the apples outweigh the money.'
		)
	};
}
