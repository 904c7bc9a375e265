import type { Random } from '../../kernel/random';
import { msg } from '../../kernel/wording';
import type { Cutout } from '../house/model';
import { box, leaf, line, oval, repeat, taper } from '../paper/paths';
import { glow, ink, pale, slit, thread, type Pair, type Paper, type Piece } from '../paper/piece';
import { seated } from '../puppets/poses';
import { stump } from '../scenery/camp';
import { bough, flower } from '../scenery/plants';
import type { FestivalSet } from './set';
import { hung } from './trimmings';

const LANTERNS: [x: number, y: number, drop: number, paper: Paper][] = [
	[-118, -222, 58, 'glow'],
	[-76, -244, 38, 'ember'],
	[-38, -250, 84, 'pale'],
	[6, -258, 44, 'glow'],
	[48, -262, 92, 'ember'],
	[88, -262, 50, 'pale'],
	[126, -266, 96, 'glow'],
	[-226, -216, 62, 'ember'],
	[-284, -220, 40, 'glow']
];

function paperLantern(drop: number, paper: Paper): Piece {
	const y = drop + 11;
	return {
		cuts: [
			thread(`M0 0v${drop}M0 ${y + 12}v8`, 0.8),
			{ paper, path: oval(0, y, 12, 11) },
			thread(oval(0, y, 7.4, 11) + oval(0, y, 2.4, 11), 0.6, paper === 'glow' ? 'ember' : 'glow'),
			ink(box(-4.4, drop - 1.4, 8.8, 3), box(-4.4, y + 10, 8.8, 3))
		]
	};
}

function oak(random: Random): Piece {
	const boughs: [...Pair, number][] = [
		[-290, -244, 34],
		[-236, -268, 42],
		[-176, -296, 46],
		[-116, -268, 34],
		[-104, -322, 40],
		[-58, -284, 32],
		[-30, -324, 30],
		[4, -284, 27],
		[54, -288, 26],
		[100, -284, 21],
		[136, -278, 15],
		[-190, -346, 40]
	];
	return {
		cuts: [
			ink(
				taper(
					'-176,4,62 -172,-24,36 -168,-110,28 -172,-190,26 -178,-280,12',
					'-170,-170,22 -126,-220,15 -56,-250,10 30,-262,7 134,-268,2',
					'-172,-176,18 -222,-216,11 -300,-224,3',
					'-112,-226,8 -100,-300,4',
					'-50,-250,6 -32,-310,3'
				),
				...boughs.map(([x, y, radius]) => bough(x, y, radius, random))
			),
			slit(line('-178,-20 -174,-70 -177,-110', '-165,-50 -163,-96', '-168,-136 -164,-166 -146,-196'), 0.6)
		]
	};
}

/** The company sits up under an oak, round one candle, with the sunset still in the sky. */
export function shortNight(random: Random): FestivalSet {
	const fireflies = repeat(70, () =>
		oval(random.between(-400, 400), random.between(-170, -14), random.between(0.7, 1.6))
	);
	const meadow = repeat(22, (index) =>
		flower((index % 2 ? 1 : -1) * (140 + index * 13), 2, random.between(24, 52), random)
	);
	const candle: Piece = {
		behind: [{ ...stump, size: 1.1 }],
		cuts: [pale(box(-3.4, -46, 6.8, 26), oval(0, -21, 9, 2))],
		front: [
			{
				joint: 'flame',
				pivot: [0, -47],
				cuts: [glow(leaf(0, -46, 17, 0, 0.42)), pale(leaf(0, -47, 8, 0, 0.4))]
			}
		]
	};
	const lights = LANTERNS.map(([x, y, drop], index): Cutout => ({
		key: `light-${index}`,
		x,
		y: y + drop + 11,
		halo: 36
	}));
	return {
		date: { season: 'summer', day: 21 },
		hour: 1.62,
		terrain: 'meadow',
		seed: 21,
		scenery: [
			{ key: 'candlelight', y: -44, halo: 150 },
			...lights,
			{
				key: 'oak',
				piece: {
					...oak(random),
					front: LANTERNS.map(([x, y, drop, paper]) => hung([x, y], paperLantern(drop, paper)))
				}
			},
			{ key: 'meadow', piece: { cuts: [ink(meadow), glow(fireflies)] } },
			{ key: 'candle', piece: candle, x: 2 }
		],
		perch: [28, 0],
		pose: (who) => seated(who),
		description: msg(
			'A summer dusk that will last until dawn. The company sits round one candle, among fireflies, under an oak hung with paper lanterns.'
		)
	};
}
