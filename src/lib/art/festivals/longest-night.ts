import type { Random } from '../../kernel/random';
import type { Cutout } from '../house/model';
import { box, fan, leaf, oval, repeat, shape } from '../paper/paths';
import { ember, glow, ink, pale, punched, thread, type Paper, type Piece } from '../paper/piece';
import { cloth } from '../puppets/outfits';
import { lantern } from '../scenery/inn';
import { pine } from '../scenery/plants';
import type { FestivalSet } from './set';
import { cord } from './trimmings';

const DOOR = shape('-36,-8! -36,-130! 0,-162 36,-130! 36,-8!');
const TREES: [x: number, height: number][] = [
	[-168, 250],
	[172, 264],
	[-262, 190],
	[270, 200]
];

/** Curtains of light, cut as rays that hang along a wave. */
function aurora(): Piece[] {
	const curtain = (paper: Paper, y: number, phase: number): Piece => ({
		joint: 'veil',
		cuts: [
			{
				paper,
				path: repeat(160, (index) => {
					const x = index * 6 - 480;
					return leaf(
						x,
						y + Math.sin(x / 62 + phase) * 22 - x * 0.07,
						52 + Math.sin(index * 1.7) * 14 + Math.sin(x / 40) * 12,
						8,
						0.085
					);
				})
			}
		]
	});
	return [curtain('bloom', -300, 2.2), curtain('green', -250, 0.4), curtain('green', -238, 0.5)];
}

/** A door with no house, shut, with light all round its edge. */
function door(): Piece {
	const garland = (index: number): [number, number] => {
		const angle = (index / 26 - 0.5) * Math.PI * 1.16;
		return [Math.sin(angle) * 47, -126 - Math.cos(angle) * 46];
	};
	return {
		cuts: [
			thread(DOOR, 15),
			thread(DOOR, 5, 'pale'),
			ember(DOOR),
			thread('M-18-151V-8M0-161V-8M18-151V-8', 0.6),
			thread('M36-122H12M36-34H12', 3.4),
			ink(oval(0, -108, 6.6, 7.6)),
			thread(oval(0, -93, 11), 6),
			thread(oval(0, -93, 11), 3.4, 'glow'),
			glow(oval(0, -107, 4.4, 5.4), oval(-26, -66, 2.6)),
			...cloth(
				'green',
				repeat(27, (index) => fan(...garland(index), 13, index * 47, index * 47 + 240, 5))
			),
			punched('M-45-116A46 46 0 1 1 45-116', 4, 'ember'),
			...cloth('grey', box(-48, -9, 96, 9)),
			glow(fan(0, -198, 19, 0, 270, 4), fan(0, -198, 11, 45, 315, 4))
		]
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

/** A door in the snow at midnight, under the northern lights. */
export function longestNight(random: Random): FestivalSet {
	const strings = [cord([-166, -196], [-40, -156], 20), cord([40, -156], [170, -204], 20)];
	const lamps = strings.flatMap((string) => string.points(3));
	const firs = TREES.map(([x, height]) => pine(x, 2, height, random)).join('');
	const candles = TREES.map(([x, height]) =>
		repeat(16, (index) =>
			leaf(
				x + Math.sin(index * 2.4) * (17 - index) * height * 0.0095,
				-30 - index * height * 0.046,
				8,
				0,
				0.5
			)
		)
	);
	return {
		date: { season: 'winter', day: 21 },
		hour: 2.6,
		terrain: 'mountain',
		seed: 8,
		snowing: true,
		floor: snow(),
		scenery: [
			{ key: 'aurora', piece: { front: aurora() } },
			{ key: 'doorlight', y: -70, halo: 200 },
			{
				key: 'firs',
				piece: { behind: [{ at: [0, -2.4], cuts: [pale(firs)] }], cuts: [ink(firs), glow(...candles)] }
			},
			...lamps.map(([x, y], index): Cutout => ({ key: `light-${index}`, x, y: y + 16, halo: 28 })),
			{
				key: 'door',
				piece: {
					behind: [
						{
							cuts: strings.map(({ path }) => thread(path, 1)),
							front: lamps.map((at) => ({ ...lantern, at, size: 0.8 }))
						}
					],
					...door()
				}
			}
		],
		perch: [22, -9],
		description:
			'Midnight and snow, under green lights in the sky. A red door with a brass knocker stands between candlelit firs, with light all round its edge.'
	};
}
