import { Random, seedRandom } from '../../../kernel/random';
import { own } from '../../../kernel/values';
import { inSeason } from '../../seasons/in-season';
import type { Nature } from '../../seasons/nature';
import { iceShelves, snowCap } from '../../seasons/snow';
import { hole, ink, slit, type Cut, type Piece } from './piece';
import {
	leafyTree,
	bush,
	fern,
	flower,
	grass,
	pine,
	reeds,
	rock,
	thorn,
	type Deciduous,
	type Plant
} from './plants';
import { box, leaf, outline, repeat, type Point } from './paths';

/** How far the scenery runs to each side of centre stage. */
export const WINGS = 480;

/** How far to each side of centre stage a layer can be seen. */
export interface Sight {
	left: number;
	right: number;
}

/** A plant, how tall it grows and how far apart. */
type Growth = readonly [plant: Plant | Deciduous, height: number, apart: number];

interface Terrain {
	/** How high the farthest ridge stands. */
	peaks: number;
	jagged?: true;
	/** How high the middle ridge stands. */
	hills: number;
	/** The share of the middle distance that is water. */
	water?: number;
	middle: Growth[];
	/** Kept to the sides, so that the figures stand against open sky. */
	wings: Growth[];
	ground: Growth[];
}

const CLEARING: Terrain = {
	peaks: 150,
	hills: 52,
	middle: [[pine, 52, 15]],
	wings: [
		[pine, 210, 75],
		[leafyTree, 140, 190],
		[bush, 24, 70]
	],
	ground: [
		[grass, 10, 22],
		[fern, 20, 150],
		[flower, 18, 130]
	]
};

const TERRAINS: Record<string, Terrain> = {
	clearing: CLEARING,
	forest: {
		peaks: 130,
		hills: 40,
		middle: [[pine, 125, 26]],
		wings: [
			[pine, 290, 48],
			[leafyTree, 190, 130],
			[fern, 36, 60]
		],
		ground: [
			[fern, 24, 60],
			[grass, 9, 40]
		]
	},
	meadow: {
		peaks: 100,
		hills: 44,
		middle: [
			[leafyTree, 36, 120],
			[bush, 9, 50]
		],
		wings: [
			[leafyTree, 150, 260],
			[flower, 34, 24]
		],
		ground: [
			[grass, 15, 13],
			[flower, 22, 34]
		]
	},
	hills: {
		peaks: 165,
		hills: 105,
		middle: [
			[leafyTree, 24, 110],
			[pine, 28, 90]
		],
		wings: [
			[rock, 30, 120],
			[thorn, 100, 260]
		],
		ground: [
			[grass, 10, 20],
			[rock, 9, 110]
		]
	},
	mountain: {
		peaks: 240,
		jagged: true,
		hills: 120,
		middle: [[pine, 24, 60]],
		wings: [
			[rock, 72, 90],
			[pine, 130, 200]
		],
		ground: [
			[rock, 11, 55],
			[grass, 7, 80]
		]
	},
	marsh: {
		peaks: 80,
		hills: 34,
		water: 0.6,
		middle: [
			[thorn, 62, 110],
			[reeds, 16, 30]
		],
		wings: [
			[reeds, 66, 20],
			[thorn, 170, 240]
		],
		ground: [
			[reeds, 30, 70],
			[grass, 14, 18]
		]
	},
	shore: {
		peaks: 135,
		hills: 46,
		water: 1,
		middle: [[pine, 20, 16]],
		wings: [
			[rock, 26, 100],
			[reeds, 54, 60]
		],
		ground: [
			[rock, 6, 45],
			[grass, 12, 70]
		]
	},
	river: {
		peaks: 135,
		hills: 48,
		water: 0.8,
		middle: [
			[leafyTree, 50, 70],
			[bush, 12, 40]
		],
		wings: [
			[leafyTree, 180, 170],
			[reeds, 50, 40]
		],
		ground: [
			[rock, 8, 70],
			[reeds, 26, 100]
		]
	},
	lake: {
		peaks: 160,
		jagged: true,
		hills: 54,
		water: 1.2,
		middle: [[pine, 15, 12]],
		wings: [[reeds, 48, 90]],
		ground: [[reeds, 22, 130]]
	},
	moor: {
		peaks: 88,
		hills: 56,
		middle: [
			[rock, 12, 140],
			[thorn, 34, 230]
		],
		wings: [
			[thorn, 125, 280],
			[rock, 30, 170],
			[bush, 14, 40]
		],
		ground: [
			[bush, 7, 50],
			[grass, 14, 26]
		]
	}
};

type Skyline = (x: number) => number;

function skyline(height: number, wave: number, random: Random): Skyline {
	const [long, short] = [random.between(0, 6), random.between(0, 6)];
	return (x) => -height * (0.72 + 0.2 * Math.sin(x / wave + long) + 0.1 * Math.sin((x * 2.3) / wave + short));
}

/** A ridge, with snow reaching `snow` down from its top. */
function ridge(top: Skyline, snow = 0, crag?: () => number): Cut[] {
	const points: Point[] = [];
	for (let x = -WINGS; x <= WINGS; x += 24)
		points.push({ x, y: top(x) + (crag?.() ?? 0), corner: Boolean(crag) });
	const foot = (x: number): Point => ({ x, y: 120, corner: true });
	return [ink(outline([foot(-WINGS), ...points, foot(WINGS)])), ...snowCap(points, snow)];
}

/** Joined into short paths: a browser skips those out of sight, and fills them far faster. */
function gather(cuts: Cut[]): Cut[] {
	const joined: Cut[] = [];
	for (const cut of cuts.filter(({ boughs }) => !boughs)) {
		const last = joined.at(-1);
		if (last && last.path.length < 6000) last.path += cut.path;
		else joined.push({ ...cut });
	}
	const leafy = cuts.filter(({ boughs }) => boughs);
	if (!leafy.length) return joined;
	return [
		...joined,
		{ ...ink(...leafy.map(({ path }) => path)), boughs: leafy.flatMap(({ boughs = [] }) => boughs) }
	];
}

interface Bed {
	growths: Growth[];
	top: Skyline;
	/** Nothing grows this near to centre stage. */
	clear?: number;
	sight?: Sight;
}

/** The furthest that a plant of about this height reaches from its foot. */
function spreadOf(plant: Growth[0], height: number): number {
	return 12 + height * (plant === pine ? 0.3 : plant === leafyTree ? 0.55 : 1.35);
}

/** One piece for each kind of plant on each side. A taller plant holds deeper snow. */
function grow({ growths, top, clear = 0, sight }: Bed, seeds: Random, nature?: Nature): Piece[] {
	return growths.flatMap(([plant, height, apart]) =>
		[-1, 1].map((side) => {
			// Each row has dice of its own, so that where one ends changes nothing in the others.
			const random = new Random(seedRandom(seeds.integer(0, 2 ** 30)));
			const seen = sight?.[side < 0 ? 'left' : 'right'] ?? WINGS;
			const end = Math.min(WINGS, seen + spreadOf(plant, height));
			const cuts: Cut[] = [];
			for (
				let out = clear + random.between(0, Math.min(apart, 40));
				out < end;
				out += apart * random.between(0.5, 1.5)
			) {
				const grown = plant(side * out, top(side * out), height * random.between(0.65, 1.1), random);
				cuts.push(...(typeof grown === 'string' ? [ink(grown)] : grown));
			}
			return inSeason(
				{ cuts: gather(cuts) },
				nature,
				plant === pine ? 2 + height / 34 : 2,
				plant === pine ? Infinity : undefined
			);
		})
	);
}

export type Land = Record<'far' | 'middle' | 'near' | 'ground', Piece>;

/**
 * The same seed always cuts the same view, so a place looks as it did when it was left.
 * With `sights`, the plants that would be out of sight are left out.
 */
export function cutLand(
	terrainId: string,
	seed: number,
	nature?: Nature,
	sights: Partial<Record<keyof Land, Sight>> = {}
): Land {
	const terrain = own(TERRAINS, terrainId) ?? CLEARING;
	const random = new Random(seedRandom(seed));
	const far = skyline(terrain.peaks, terrain.jagged ? 46 : 74, random);
	const tide = (terrain.water ?? 0) * 36;
	const hills = skyline(terrain.hills - tide / 2, 96, random);
	const middle: Skyline = (x) => hills(x) - tide * 0.8;
	const bank = skyline(tide ? 4 : 14, 60, random);
	const floor: Skyline = (x) => Math.sin(x / 31) * 1.2 - 1 - Math.max(0, Math.abs(x) - 190) * 0.035;
	const { snow = 0, peaks = 0, ice = 0 } = nature ?? {};
	const lying = nature?.season === 'winter' ? snow : 0;
	const ripples = repeat(70, () =>
		leaf(random.between(-WINGS, WINGS), -random.between(3, tide - 2), random.between(14, 46), 90, 0.03)
	);
	const water: Piece[] = tide
		? [
				{
					cuts: [
						hole(box(-WINGS, -tide, 2 * WINGS, 120 + tide)),
						ink(ripples),
						...iceShelves(tide, WINGS, ice)
					]
				}
			]
		: [];
	const roots = repeat(
		40,
		(index) => `M${index * 24 - WINGS} ${random.integer(9, 20)}q5-2 ${random.integer(6, 13)} 0`
	);
	return {
		far: {
			cuts: ridge(far, peaks * terrain.peaks * 0.26, terrain.jagged && (() => random.between(-13, 13)))
		},
		middle: {
			cuts: ridge(middle, lying * 44),
			front: [
				...grow({ growths: terrain.middle, top: (x) => middle(x) + 5, sight: sights.middle }, random, nature),
				...water
			]
		},
		near: {
			behind: grow({ growths: terrain.wings, top: bank, clear: 176, sight: sights.near }, random, nature),
			cuts: ridge(bank, lying * 22)
		},
		ground: {
			behind: grow({ growths: terrain.ground, top: floor, clear: 30, sight: sights.ground }, random, nature),
			cuts: ridge(floor, lying * 3),
			front: [{ joint: 'faint', cuts: [slit(roots)] }]
		}
	};
}
