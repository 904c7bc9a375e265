import type { Random } from '../../kernel/random';
import { msg } from '../../kernel/wording';
import type { Cutout } from '../house/model';
import { box, leaf, oval, repeat, shape, taper } from '../paper/paths';
import { ember, glow, ink, pale, thread, type Cut, type Paper, type Piece } from '../paper/piece';
import { cloth } from '../puppets/outfits';
import { flames, logs } from '../scenery/camp';
import { lantern } from '../scenery/inn';
import { pine } from '../scenery/plants';
import type { FestivalSet } from './set';
import { cord } from './trimmings';

const DOOR = shape('-34,-8! -34,-132! 0,-164 34,-132! 34,-8!');
const TREES: [x: number, height: number][] = [
	[-178, 250],
	[182, 264],
	[-272, 190],
	[280, 200]
];

/** Ribbons of light. Each is cut three times, narrower each time, so that it is brightest along its hem. */
function aurora(): Piece {
	const ribbon = (paper: Paper, y: number, phase: number, depth: number): Piece => {
		const spine = Array.from({ length: 33 }, (_, index) => {
			const x = index * 30 - 480;
			const width = depth * (1 + 0.45 * Math.sin(x / 47 + phase * 3));
			return `${x},${y + Math.sin(x / 70 + phase) * 20 - x * 0.09 - width / 2},${width}`;
		});
		return { joint: 'faint', cuts: [{ paper, path: taper(spine.join(' ')) }] };
	};
	return {
		front: [
			...[44, 20].map((depth) => ribbon('blue', -292, 2.2, depth)),
			ribbon('grey', -292, 2.2, 6),
			...[52, 30, 14].map((depth) => ribbon('green', -232, 0.4, depth)),
			ribbon('pale', -232, 0.4, 4)
		]
	};
}

function knocker(y: number): Cut[] {
	const ring = oval(0, y + 15, 11);
	return [
		ink(oval(0, y, 6.6, 7.6)),
		thread(ring, 6),
		thread(ring, 3.4, 'glow'),
		glow(oval(0, y + 1, 4.4, 5.4))
	];
}

/** It has no house, and there is light all round its edge. */
function door(): Piece {
	return {
		cuts: [
			glow(repeat(15, (index) => leaf(0, -120, index % 2 ? 70 : 88, index * 15 - 105, 0.07))),
			thread(DOOR, 16),
			thread(DOOR, 5, 'glow'),
			ember(DOOR),
			thread('M-17-153V-8M0-163V-8M17-153V-8', 0.6),
			thread('M34-128H14M34-34H14', 3.4),
			...knocker(-120),
			glow(oval(-25, -60, 2.6)),
			pale(
				taper('-43,-134,3 -28,-159,8 0,-173,10 28,-159,8 43,-134,3'),
				...[-40, -33, 35, 41].map((x) => leaf(x, -140 - (41 - Math.abs(x)) * 1.4, 15, 180, 0.16))
			),
			...cloth('grey', box(-46, -9, 92, 9))
		]
	};
}

/** With no company there is no door, and the knocker is nailed to a post by the fire. */
function post(): Piece {
	return {
		cuts: [...cloth('brown', taper('0,0,12 0,-90,10 0,-172,9')), pale(oval(0, -175, 9, 4)), ...knocker(-128)],
		front: [{ at: [46, 0], behind: [{ ...flames, size: 0.9 }], front: [logs] }]
	};
}

function snow(): Piece {
	return {
		cuts: [
			ink(box(-480, 2, 960, 60)),
			pale(
				shape(
					'-480,11! -480,-10! -300,-16 -190,-7 -90,-2 0,0 100,-3 200,-9 320,-17 480,-8! 480,11! 200,8 0,13 -200,8'
				)
			)
		]
	};
}

/** A door in the snow at midnight, under lights in the sky. */
export function longestNight(random: Random): FestivalSet {
	const strings = [cord([-176, -200], [0, -166], 18), cord([0, -166], [180, -208], 18)];
	const lamps = [0.2, 0.42, 0.64].flatMap((share) => [strings[0]!.at(share), strings[1]!.at(1 - share)]);
	const firs = TREES.map(([x, height]) => pine(x, 2, height, random)).join('');
	const night: Cutout[] = [
		{ key: 'aurora', piece: aurora() },
		{ key: 'doorlight', y: -70, halo: 200 },
		{ key: 'firs', piece: { behind: [{ at: [0, -2.4], cuts: [pale(firs)] }], cuts: [ink(firs)] } },
		...lamps.map(([x, y], index): Cutout => ({ key: `light-${index}`, x, y: y + 16, halo: 28 })),
		{
			key: 'lanterns',
			piece: {
				cuts: strings.map(({ path }) => thread(path, 1)),
				front: lamps.map((at) => ({ ...lantern, at, size: 0.8 }))
			}
		}
	];
	return {
		date: { season: 'winter', day: 21 },
		hour: 2.6,
		terrain: 'mountain',
		seed: 8,
		snowing: true,
		floor: snow(),
		scenery: [...night, { key: 'door', piece: door() }],
		perch: [20, -9],
		description: msg(
			'Midnight and snow, under green lights in the sky. A red door with a brass knocker stands among lanterns, with light all round its edge.'
		),
		alone: {
			scenery: [...night, { key: 'post', piece: post() }],
			perch: [90, 0],
			description: msg(
				'Midnight and snow, under green lights in the sky. A brass knocker is nailed to a post, among lanterns, beside a small fire.'
			)
		}
	};
}
