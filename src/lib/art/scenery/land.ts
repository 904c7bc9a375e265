import { Random, seedRandom } from '../../kernel/random';
import { inSeason } from '../seasons/in-season';
import type { Nature } from '../seasons/nature';
import { iceShelves, snowCap } from '../seasons/snow';
import { hole, ink, slit, type Cut, type Piece } from '../paper/piece';
import { leafyTree, pine } from './plants';
import { box, leaf, outline, repeat, type Point } from '../paper/paths';
import { terrainOf, type Growth } from './terrains';

/** How far the scenery runs to each side of centre stage. */
export const WINGS = 480;

/** How far to each side of centre stage a layer can be seen. */
export interface Sight {
	left: number;
	right: number;
}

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
			// Each row has its own random generator, so that where one ends changes nothing in the others.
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
	const terrain = terrainOf(terrainId);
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
