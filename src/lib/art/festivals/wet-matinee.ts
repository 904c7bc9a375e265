import { msg } from '../../kernel/wording';
import { box, fan, leaf, line, oval, repeat, shape, taper } from '../paper/paths';
import {
	blue,
	ember,
	glow,
	green,
	ink,
	pale,
	punched,
	thread,
	type Cut,
	type Paper,
	type Piece
} from '../paper/piece';
import { cloth } from '../puppets/outfits';
import type { FestivalSet } from './set';
import { bunting, cord } from './trimmings';

const DECK = -34;
const BOW: Paper[] = ['ember', 'glow', 'pale', 'green', 'blue'];

function rainbow(): Piece {
	const band = (paper: Paper, index: number): Cut => {
		const radius = 286 - index * 10;
		return thread(`M${-radius} -20a${radius} ${radius} 0 0 1 ${2 * radius} 0`, 10.4, paper);
	};
	return { joint: 'veil', cuts: BOW.map(band) };
}

/** The sail has been cut up the middle and tied back, to make a pair of curtains. */
function rigging(): Cut[] {
	const curtain = (side: number): string =>
		shape(
			`${side * 112},-212! 0,-212! ${side * 30},-168 ${side * 102},-134! ${side * 98},-90 ${side * 100},${DECK}! ${side * 116},${DECK}! ${side * 112},-130`
		);
	const folds = [-1, 1].flatMap((side) =>
		[26, 54, 84].map((x) => `${side * x},-208 ${side * (x * 0.72 + 32)},-168 ${side * 106},-136`)
	);
	return [
		...bunting(cord([0, -268], [-168, -84], -6), 12, 15),
		...bunting(cord([0, -268], [166, -110], -6), 12, 15),
		pale(box(-110, -212, 220, 212 + DECK)),
		thread(
			repeat(3, (row) => `M-104 ${-56 - row * 17}${'q13 2 18-9q-1 9 8 9'.repeat(8)}`),
			1.6,
			'grey'
		),
		glow(oval(0, -132, 13), fan(0, -132, 25, 0, 330, 12)),
		...cloth('ember', curtain(-1) + curtain(1)),
		thread(line(...folds), 0.8),
		thread('M-114-134h14M114-134h-14', 4, 'glow'),
		ink(taper('0,-212,6 0,-288,3', '-126,-212,3 0,-215,7 126,-212,3')),
		...cloth('pale', shape('1,-288! 20,-287 42,-279! 20,-276 1,-272!')),
		ember(shape('1,-288! 16,-287! 16,-275! 1,-272!'))
	];
}

function hull(): Cut[] {
	return [
		ink(
			shape(
				`-176,-88! -166,-50 -140,${DECK - 2}! 136,${DECK - 2}! 160,-56 168,-114! 176,-56 150,4! -146,4! -172,-36`
			)
		),
		thread(line('-162,-38 -136,-25 0,-24 134,-25 163,-44'), 4, 'ember'),
		punched('M-136-14H138', 2.2, 'glow'),
		thread(oval(-108, -18, 8) + oval(104, -18, 8), 4.4, 'pale')
	];
}

/** Seen from the side, under an umbrella. */
function duck(x: number, paper: Paper): Piece {
	const body: Piece = {
		cuts: [
			thread('M-3-6v-24', 0.9),
			...cloth(paper, 'M-19-27a16 13 0 0 1 32 0q-4-3-8 0q-4-3-8 0q-4-3-8 0q-4-3-8 0Z'),
			...cloth('pale', shape('-15,-11! -4,-8 5,-9 11,-4 6,3 -9,2') + oval(7, -14, 4.6)),
			glow(leaf(10, -14, 8, 84, 0.34)),
			ink(oval(8, -15, 0.9))
		]
	};
	return { at: [x, 10], size: 0.85, front: [x > 0 ? { joint: 'mirrored', front: [body] } : body] };
}

function river(): Piece {
	const waves = (y: number, from: number): string =>
		`M${from} 70V${y}${'q12 7 24-3q12 10 24 3'.repeat(21)}V70Z`;
	return {
		cuts: [
			blue(waves(-4, -500)),
			thread(
				repeat(60, (index) => `M${index * 16 - 480} ${4 + ((index * 7) % 13)}q5 3 10 0`),
				0.9,
				'pale'
			),
			green(...[-330, -250, 236, 316].map((x) => oval(x, 8, 14, 3) + fan(x + 26, 6, 46, -14, 14, 4)))
		],
		front: [
			duck(-214, 'green'),
			duck(-128, 'glow'),
			duck(-34, 'ember'),
			duck(44, 'green'),
			duck(134, 'ember'),
			duck(204, 'glow')
		]
	};
}

/** The ferry rigged as a theatre, playing to ducks. */
export function wetMatinee(): FestivalSet {
	return {
		date: { season: 'summer', day: 62 },
		hour: 0.6,
		terrain: 'lake',
		seed: 6,
		raining: true,
		floor: river(),
		scenery: [
			{ key: 'rainbow', piece: rainbow() },
			{ key: 'ferry', piece: { cuts: [...rigging(), ...hull()] } },
			{
				key: 'bucket',
				piece: { cuts: [...cloth('blue', shape('-9,-17! 9,-17! 12,0! -12,0!')), thread('M-10-5h20', 0.8)] },
				x: 12,
				y: DECK - 2
			}
		],
		deck: DECK - 1,
		perch: [14, DECK - 19],
		description: msg(
			'The ferry in the rain, under a rainbow, with its sail tied back for curtains. The company is on deck, and ducks watch from under umbrellas.'
		)
	};
}
