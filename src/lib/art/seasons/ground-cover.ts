import { Random, seedRandom } from '../../kernel/random';
import { angular, fan, leaf, outline, oval, repeat, shape, taper, type Point } from '../paper/paths';
import type { Sight } from '../scenery/land';
import type { Cut, Paper, Piece } from '../paper/piece';
import type { Sprig } from './almanac';
import { rosette } from './crown';
import type { Nature } from './nature';

/** How far a bank runs to each side. */
const REACH = 960;

type Part = readonly [paper: Paper, cut: (x: number, y: number) => string];

const stalk = (x: number, y: number, height: number): string =>
	taper(`${x},${y},1.2 ${x + 1},${y - height / 2},1 ${x},${y - height},.8`);
const STEM: Part = ['leaf', (x, y) => stalk(x, y, 11) + fan(x, y, 7, -42, 42, 2)];
const NODDING: Part = [
	'leaf',
	(x, y) =>
		taper(`${x},${y},1.2 ${x},${y - 10},1 ${x + 3},${y - 14},.9 ${x + 6},${y - 12},.7`) +
		fan(x, y, 9, -26, 26, 2)
];

const SPRIGS: Record<Sprig, Part[]> = {
	snowdrop: [
		NODDING,
		['pale', (x, y) => repeat(3, (petal) => leaf(x + 6, y - 12, 6.5, 152 + petal * 28, 0.36))]
	],
	primrose: [
		['leaf', (x, y) => fan(x, y, 9, -75, 75, 5)],
		['turned', (x, y) => rosette(x - 3, y - 7, 3.2) + rosette(x + 3.6, y - 9, 3.2, 30)]
	],
	bluebell: [
		NODDING,
		[
			'blue',
			(x, y) => repeat(3, (bell) => oval(x + 7 - bell * 2.2, y - 11 + bell * 1.8 + (bell % 2) * -2, 1.7, 2.4))
		]
	],
	daisy: [
		STEM,
		['pale', (x, y) => fan(x, y - 11, 4.8, 0, 320, 9)],
		['turned', (x, y) => oval(x, y - 11, 1.5)]
	],
	poppy: [STEM, ['bloom', (x, y) => rosette(x, y - 12, 4)], ['ink', (x, y) => oval(x, y - 12, 1.2)]],
	barley: [
		[
			'turned',
			(x, y) =>
				repeat(
					2,
					(ear) =>
						stalk(x + ear * 5, y, 13) +
						repeat(3, (grain) => fan(x + ear * 5, y - 9 - grain * 3 + ear * 2, 5, -32, 32, 2))
				)
		]
	],
	toadstool: [
		['pale', (x, y) => taper(`${x},${y},2.6 ${x},${y - 6},1.8`)],
		['bloom', (x, y) => shape(`${x - 5},${y - 5}! ${x},${y - 10} ${x + 5},${y - 5}!`)],
		['pale', (x, y) => oval(x - 1.6, y - 7, 0.7) + oval(x + 1.6, y - 7.8, 0.7)]
	],
	seedhead: [['turned', (x, y) => stalk(x, y, 11) + fan(x, y - 10, 7, -56, 56, 5)]],
	holly: [
		['leaf', (x, y) => repeat(3, (sprig) => leaf(x, y - 2, 9, sprig * 62 - 62, 0.42))],
		['bloom', (x, y) => oval(x - 1.6, y - 3, 1.6) + oval(x + 1.6, y - 2.6, 1.6) + oval(x, y - 5.4, 1.6)]
	]
};

/** In a sham spring nobody has taken the flowers out of their pots. */
const POT: Part = [
	'ember',
	(x, y) =>
		angular(
			`${x - 4.6},${y - 1} ${x + 4.6},${y - 1} ${x + 4.6},${y + 1.4} ${x + 3.6},${y + 1.4} ${x + 2.8},${y + 7} ${x - 2.8},${y + 7} ${x - 3.6},${y + 1.4} ${x - 4.6},${y + 1.4}`
		)
];

type Edge = (x: number) => number;

/** Whether any of something that reaches this far to each side of `x` can be seen. The default covers any plant. */
export function isInSight({ left, right }: Sight, x: number, reach = 20): boolean {
	return x + reach > -left && x - reach < right;
}

/** Drifts that lie along the bank, and join up and deepen as the snow does. */
function drifts(edge: Edge, bank: number, snow: number, sight: Sight): Cut[] {
	const apart = 320;
	const half = Math.min(apart * 0.9, 20 + snow * snow * 420);
	const middles = Array.from(
		{ length: snow ? (2 * REACH) / apart + 1 : 0 },
		(_, index) => index * apart - REACH + [96, -110, 150][bank]!
	);
	return middles
		.filter((x) => isInSight(sight, x, half))
		.map((middle): Cut => {
			const xs = Array.from({ length: 25 }, (_, step) => middle + (step / 12 - 1) * half);
			const swell = (x: number): number => Math.sqrt(Math.max(0, 1 - ((x - middle) / half) ** 2));
			const top = xs.map((x): Point => ({ x, y: edge(x) + 1 - swell(x) * 4 }));
			const hem = xs.map((x): Point => ({
				x,
				y: edge(x) + swell(x) * (6 + snow * snow * 96 + Math.sin(x / 13) * 3)
			}));
			return { paper: 'snow', path: outline([...top, ...hem.reverse().slice(1, -1)]) };
		});
}

/** What lies and grows on one bank of the foreground, whose top is `edge`. */
export function groundCover(
	edge: Edge,
	bank: number,
	nature: Nature,
	sight: Sight = { left: Infinity, right: Infinity }
): Piece {
	const strewn = (use: number, count: number): Point[] => {
		const random = new Random(seedRandom(bank * 8 + use));
		return Array.from({ length: Math.round(count) }, (_, index) => {
			// Steps of the golden ratio leave no clumps and no gaps, however many there are.
			const x = (((index + bank * 0.4 + use * 0.3) * 0.618034) % 1) * 2 * REACH - REACH;
			return { x, y: edge(x) + random.between(10, 48) };
		}).filter(({ x }) => isInSight(sight, x));
	};
	const fallen = (paper: Paper, use: number, count: number, length: number): Cut => ({
		paper,
		path: strewn(use, count)
			.map(({ x, y }) => leaf(x, y, length, x * 37, 0.44))
			.join('')
	});
	const plots = strewn(0, nature.sham || nature.litter || nature.snow > 0.3 ? 21 : 55);
	const sprigs = [...SPRIGS[nature.sprig], ...(nature.sham ? [POT] : [])].map(([paper, cut]): Cut => ({
		paper,
		path: plots.map(({ x, y }) => cut(x, y)).join('')
	}));
	const cuts = [
		...drifts(edge, bank, nature.snow, sight),
		fallen('leaf', 1, nature.litter * 150, 8),
		fallen('turned', 2, nature.litter * 110, 7),
		fallen('bloom', 3, nature.sham ? 0 : nature.blossom * 90, 3.6),
		...sprigs
	];
	return { cuts: cuts.filter(({ path }) => path) };
}
