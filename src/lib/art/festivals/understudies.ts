import { own } from '../../kernel/values';
import { msg } from '../../kernel/wording';
import { angular, box, fan, leaf, line, oval, repeat, shape, taper } from '../paper/paths';
import {
	blue,
	brown,
	ember,
	glow,
	hole,
	ink,
	pale,
	punched,
	thread,
	type Cut,
	type Piece
} from '../paper/piece';
import { cloth, HAMPER, TALL_HAT, type Outfit } from '../puppets/outfits';
import { dressed } from '../puppets/poses';
import type { FestivalSet } from './set';
import { bunting, cord, hung } from './trimmings';

const [HALF, EAVES, PEAK, STRIPES] = [140, -190, -272, 10];
const STRIPE = (2 * HALF) / STRIPES;

/** Nobody has their own clothes on. */
const BORROWED: Record<string, Outfit> = {
	woodcutter: HAMPER.tabard,
	odo: HAMPER.oilskins,
	wren: HAMPER.tailcoat,
	tam: HAMPER.robes
};

function tent(): Cut[] {
	const gore = (index: number): string => {
		const x = index * STRIPE - HALF;
		return `M0 ${PEAK}Q${(x + STRIPE) * 0.4} ${EAVES - 26} ${x + STRIPE} ${EAVES}v6a${STRIPE / 2} 11 0 0 1 ${-STRIPE} 0v-6Q${x * 0.4} ${EAVES - 26} 0 ${PEAK}Z`;
	};
	const flap = (side: number): string =>
		shape(
			`${side * HALF},${EAVES}! ${side * 92},${EAVES}! ${side * 108},-136 ${side * 134},-100! ${side * 130},-50 ${side * 132},0! ${side * 146},0!`
		);
	return [
		hole(box(-HALF, EAVES, 2 * HALF, -EAVES)),
		brown(
			repeat(24, (index) => angular(`${index * 12 - 144},0 ${index * 12 - 138},-22 ${index * 12 - 132},0`))
		),
		...cloth('blue', flap(-1) + flap(1)),
		thread('M-142-100h10M142-100h-10', 4, 'glow'),
		thread(line('-116,-180 -124,-134 -137,-104', '116,-180 124,-134 137,-104'), 0.8),
		...cloth('pale', repeat(STRIPES, gore)),
		ember(repeat(STRIPES / 2, (index) => gore(index * 2))),
		thread(`M${-HALF} ${EAVES}H${HALF}M0 ${PEAK}v-26`, 2),
		punched(`M${-HALF + 3} ${EAVES}H${HALF}`, 2.6, 'glow'),
		...cloth(
			'glow',
			shape(`1,${PEAK - 26}! 16,${PEAK - 26} 34,${PEAK - 19}! 16,${PEAK - 16} 1,${PEAK - 12}!`)
		)
	];
}

const FACE = shape('-17,-19! 0,-16 17,-19! 17,4 9,19 0,23 -9,19 -17,4');

/** The masks of comedy and tragedy. Each has one of the other's eyebrows, and the sad one hangs upside down. */
function masks(): Piece[] {
	const eyes = ink(leaf(-12, -4, 9, 84, 0.4), leaf(12, -4, 9, -84, 0.4));
	return [
		{
			at: [-19, -222],
			turn: -14,
			cuts: [
				...cloth('glow', FACE),
				eyes,
				ink(shape('-10,6! 0,9 10,6! 0,17')),
				thread('M-12-10q4-4 8-1M4-13l8 4', 1.2)
			]
		},
		{
			at: [19, -218],
			turn: 194,
			cuts: [
				...cloth('grey', FACE),
				eyes,
				ink(shape('-9,15! 0,7 9,15! 0,12')),
				thread('M-12-9l8-4M4-11q4-3 8 1', 1.2)
			]
		}
	];
}

/** Each has the middle of its brim at 0, 0. */
const hats = (): Cut[][] => [
	[
		...cloth('glow', angular('-11,0 -14,-18 -6,-10 0,-21 6,-10 14,-18 11,0')),
		punched('M-7-4h15', 2.6, 'ember')
	],
	[ink(TALL_HAT), ember(box(-7.4, -7, 14.8, 4))],
	[...cloth('pale', leaf(4, -8, 24, 40, 0.26)), ...cloth('green', shape('-18,0! -8,-5 -2,-17! 9,-9 17,0!'))],
	[...cloth('blue', shape('-20,0! -10,-7 0,-17 10,-7 20,0!')), glow(oval(0, -8, 3))],
	[
		...cloth('ember', shape('-11,0! -12,-10 -21,-9! -12,-18 0,-10! 12,-18 21,-9! 12,-10 11,0!')),
		glow(oval(-21, -7, 2.8), oval(21, -7, 2.8))
	]
];

/** Every arm points to another. */
function signpost(): Piece {
	const arm = (y: number, turn: number, paper: 'ember' | 'blue' | 'green'): Piece => ({
		at: [0, y],
		turn,
		cuts: [...cloth(paper, angular('-14,-5 18,-5 25,0 18,5 -14,5')), thread('M-9 0h9m4 0h11', 1.4, 'pale')]
	});
	return {
		cuts: [ink(taper('0,1,5 0,-98,4'))],
		front: [arm(-90, -14, 'ember'), arm(-76, 186, 'blue'), arm(-62, 16, 'green')]
	};
}

/** A striped booth, hung with everybody's hats. */
export function understudies(): FestivalSet {
	const guys = [-1, 1].flatMap((side) => [
		...bunting(cord([side * 4, PEAK - 4], [side * 470, -250], 34), 22),
		...bunting(cord([side * HALF, EAVES], [side * 470, -150], 30), 16)
	]);
	const dangling = hats().map((cuts, index) => {
		const drop = index % 2 ? 52 : 36;
		return hung([index * 40 - 80, EAVES + 14], {
			cuts: [thread(`M0 0v${drop - 14}`, 0.8)],
			front: [{ at: [0, drop], turn: index * 7 - 14, cuts }]
		});
	});
	const drum = [
		...cloth('ember', box(-13, -24, 26, 24)),
		thread('M-13-21l6.5 18 6.5-18 6.5 18 6.5-18', 1, 'pale'),
		blue(box(-14, -26, 28, 4), box(-14, -4, 28, 4))
	];
	return {
		date: { season: 'spring', day: 55 },
		hour: 0.7,
		terrain: 'clearing',
		seed: 12,
		scenery: [
			{
				key: 'booth',
				tone: 'warm',
				piece: {
					cuts: [...guys, ...tent(), pale(fan(0, -220, 5, 0, 270, 4))],
					front: [...masks(), ...dangling]
				}
			},
			{ key: 'signpost', piece: signpost(), x: 0 },
			{ key: 'drum', piece: { cuts: drum }, x: 22 }
		],
		perch: [24, -26],
		pose: (who, actor) => dressed(who, own(BORROWED, actor) ?? HAMPER.overalls),
		description: msg(
			'A striped booth, hung with hats and two masks, one of them upside down. Everyone is in borrowed clothes.'
		)
	};
}
