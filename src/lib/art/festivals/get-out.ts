import { msg } from '../../kernel/wording';
import { angular, box, fan, leaf, line, oval, repeat, shape, taper } from '../paper/paths';
import {
	brown,
	ember,
	glow,
	ink,
	pale,
	punched,
	thread,
	type Cut,
	type Pair,
	type Paper,
	type Piece
} from '../paper/piece';
import { cloth } from '../puppets/outfits';
import { lantern } from '../scenery/inn';
import type { FestivalSet } from './set';
import { hung, trunk } from './trimmings';

const BED = -62;
const LOAD: [at: Pair, turn: number, paper: Paper, width: number, height: number][] = [
	[[-46, BED], 0, 'blue', 76, 44],
	[[38, BED], 0, 'ember', 84, 38],
	[[34, BED - 39], 2, 'green', 62, 32],
	[[-36, BED - 45], -3, 'brown', 70, 28],
	[[-4, BED - 73], 3, 'glow', 88, 32],
	[[-14, BED - 106], -5, 'ember', 56, 26],
	[[-8, BED - 133], 6, 'blue', 38, 19]
];

function wheel(x: number): Cut[] {
	return [
		thread(oval(x, -29, 27), 5, 'ember'),
		brown(fan(x, -29, 27, 0, 330, 12)),
		ember(oval(x, -29, 5)),
		glow(oval(x, -29, 2))
	];
}

/** What would not go into a trunk: the moon, a tower, a spear and a palm. */
function scenery(): Piece[] {
	const moon = shape('6,-30! -20,-18 -24,10 -2,28 24,20! 2,14 -8,-6');
	const tower = angular(
		'-16,0 -16,-66 -21,-66 -21,-84 -13,-84 -13,-77 -4,-77 -4,-84 4,-84 4,-77 13,-77 13,-84 21,-84 21,-66 16,-66 16,0'
	);
	return [
		{
			at: [-62, -128],
			turn: -17,
			cuts: [
				...cloth('grey', tower),
				ink(shape('-5,-42! -5,-54 0,-60! 5,-54 5,-42!')),
				thread('M-16-30h12M2-20h14M6-34h10', 0.7)
			]
		},
		{
			at: [62, -130],
			turn: 24,
			cuts: [thread('M0 0V-58', 4, 'brown'), ...cloth('green', fan(0, -58, 34, -110, 110, 7))]
		},
		{
			at: [30, -160],
			turn: 12,
			cuts: [thread('M0 0V-70', 2)],
			front: [{ at: [4, -92], cuts: [...cloth('pale', moon), thread('M-18-4q3 3 6 0M-12 12q4 3 7 1', 1)] }]
		}
	];
}

function label(at: Pair): Piece {
	return hung(at, {
		cuts: [
			thread('M0 0v8', 0.6),
			...cloth('pale', angular('0,7 4,11 4,22 -4,22 -4,11')),
			ember(oval(0, 11.4, 1.2))
		]
	});
}

function cart(): Piece {
	const chair: Piece = {
		at: [-8, BED - 152],
		turn: -8,
		cuts: [
			thread('M-10 0v-38M10 0v-16H-10M-10-8h20', 2.6),
			...cloth('ember', oval(1, -18, 11, 2.6) + oval(-9, -31, 3, 8))
		]
	};
	return {
		behind: [
			...scenery(),
			...LOAD.map(([at, turn, paper, width, height]) => ({ at, turn, cuts: trunk(paper, width, height) })),
			chair
		],
		cuts: [
			thread(line('-86,-60 -70,-134 -40,-196 16,-192 62,-134 84,-60', '-86,-62 40,-168'), 1.2, 'pale'),
			// The shafts are on the ground: there is no horse.
			ink(taper('86,-54,5 140,-32,4 196,-2,3')),
			...cloth('brown', box(-94, BED, 188, 15)),
			punched(`M-88 ${BED + 7.5}H90`, 2, 'glow'),
			...wheel(-42),
			...wheel(46),
			thread('M-92-62v-78q0-10-14-8', 2)
		],
		front: [
			{ ...lantern, at: [-106, -148], size: 0.8 },
			label([-22, -98]),
			label([52, -122]),
			label([22, -158]),
			label([70, -88])
		]
	};
}

/** Both its arms point at the ground. */
function signpost(): Piece {
	const arm = (y: number, turn: number): Piece => ({
		at: [0, y],
		turn,
		cuts: [...cloth('pale', angular('-4,-6 30,-6 38,0 30,6 -4,6')), thread('M4 0h8m4 0h12', 1.4)]
	});
	return { cuts: [ink(taper('0,1,6 0,-176,4.4'), oval(0, -178, 4))], front: [arm(-164, 52), arm(-150, 128)] };
}

/** Everything is on the cart at sunrise, and the snowdrops are up. */
export function getOut(): FestivalSet {
	const snowdrops = [-300, -244, -200, -150, -104, -8, 100, 150, 214, 250, 310];
	const kettle: Cut[] = [
		...cloth('grey', shape('-9,0! -8,-11 0,-14 8,-11 9,0!') + taper('7,-5,4 15,-13,2')),
		thread('M-7-12q7-14 14 0', 1.2),
		thread(line('16,-17 13,-24 18,-31 15,-38'), 1.4, 'pale')
	];
	return {
		date: { season: 'winter', day: 80 },
		hour: 0.02,
		terrain: 'hills',
		seed: 3,
		scenery: [
			{ key: 'sunrise', y: -130, halo: 230 },
			{ key: 'signpost', piece: signpost(), x: 134 },
			{ key: 'cart', piece: cart() },
			{
				key: 'luggage',
				piece: {
					front: [
						{ at: [-214, 0], cuts: trunk('green', 52, 30), front: [{ at: [0, -31], cuts: kettle }] },
						{ at: [250, 0], cuts: trunk('blue', 44, 26) }
					]
				}
			},
			{
				key: 'snowdrops',
				piece: {
					cuts: [
						thread(snowdrops.map((x) => `M${x} 0q-1-18 6-14`).join(''), 1.2, 'green'),
						pale(
							repeat(
								snowdrops.length,
								(index) =>
									fan(snowdrops[index]! + 6, -14, 7, 150, 210, 3) + leaf(snowdrops[index]! + 6, -14, 7, 180)
							)
						)
					]
				}
			}
		],
		perch: [-10, BED - 172],
		description: msg(
			'Sunrise at the end of winter. A cart with no horse is piled with trunks, a tower, a palm and the moon. Both arms of the signpost point at the ground.'
		)
	};
}
