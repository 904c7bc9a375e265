import { leaf, oval, repeat } from '../paper/paths';
import { dyed, type Cut } from '../paper/piece';
import { blend, channels, hexOf } from '../seasons/colour';
import { rosette } from '../seasons/crown';
import type { Nature } from '../seasons/nature';
import type { TreeModel } from './model';
import type { Knot, Limb } from './skeleton';

const LEAVES: Record<TreeModel['kind']['leaf'], { length: number; fatness: number; fan: number }> = {
	round: { length: 9.5, fatness: 0.62, fan: 300 },
	pointed: { length: 11, fatness: 0.38, fan: 280 },
	narrow: { length: 13, fatness: 0.2, fan: 80 },
	needle: { length: 13, fatness: 0.13, fan: 190 }
};
const LEAVES_A_TUFT = 6;
/** More than this are not seen for each other, and are slow to draw. */
const MOST_TUFTS = 160;
const [SHADE, SUNLIGHT, NEW_GROWTH, SCORCH, DEAD_LEAF] = [
	'#12302c',
	'#fff3b0',
	'#c4e57c',
	'#96602f',
	'#c28a48'
];
/** The weeks from which it flowers and fruits. */
const [FLOWERS_FROM, FRUITS_FROM] = [2, 10];

const mix = (from: string, to: string, share: number): string =>
	hexOf(blend(channels(from), channels(to), share));

/** A number from 0 to 1 that a tuft keeps, so that from day to day it only gains or loses a leaf. */
const chance = ({ luck }: Knot, use: number): number => (luck * 977 * (use + 1.37)) % 1;

function tuftsOf(limbs: Limb[]): Knot[] {
	const tufts = limbs.flatMap(({ depth, knots, cut }) =>
		cut ? [] : knots.slice(depth ? (knots.length > 4 ? 2 : 1) : -1)
	);
	return tufts.filter((tuft) => chance(tuft, 9) < MOST_TUFTS / tufts.length);
}

function colourOf({ summer, autumn }: TreeModel['kind'], { season, progress }: Nature): string {
	if (!autumn || season === 'summer') return mix(summer, SHADE, season === 'summer' ? progress * 0.14 : 0);
	if (season === 'spring') return mix(NEW_GROWTH, summer, progress);
	return season === 'autumn' ? mix(summer, autumn, Math.min(1, 0.4 + progress * 1.7)) : DEAD_LEAF;
}

function fruitShare({ season, progress }: Nature): number {
	return { spring: 0, summer: progress * 0.4, autumn: 0.4, winter: 0.22 * (1 - progress) }[season];
}

/** What the tree wears on this day: some behind its wood, and the rest in front. */
export function foliageOf(tree: TreeModel, limbs: Limb[], nature: Nature): { behind: Cut[]; front: Cut[] } {
	const { kind, week, marks } = tree;
	const has = (name: string): boolean => marks.some(({ mark }) => mark === name);
	const { fatness, fan } = LEAVES[kind.leaf];
	const length = LEAVES[kind.leaf].length * (0.85 + Math.min(0.3, week / 150)) * (has('fed') ? 1.14 : 1);
	const tufts = tuftsOf(limbs);
	// A young tree keeps some dead leaves through the winter, so that it is never a bare stick.
	const share = kind.autumn ? Math.max(nature.leaves, week < 16 ? 0.3 : 0.04) : 1;
	const colour = colourOf(kind, nature);
	const leavesOn = (tuft: Knot, layer: number): string =>
		repeat(LEAVES_A_TUFT, (index) => {
			if (index % 3 !== layer || chance(tuft, index) > share) return '';
			const turn = (index / (LEAVES_A_TUFT - 1) - 0.5) * fan + (chance(tuft, index + 20) - 0.5) * 40;
			return leaf(
				tuft.x,
				tuft.y,
				length * (0.8 + chance(tuft, index + 30) * 0.5),
				tuft.heading + turn,
				fatness
			);
		});
	const burnt = ({ x }: Knot): boolean => has('scorched') && x > 0;
	const each = (cut: (tuft: Knot) => string, among = tufts.filter((tuft) => !burnt(tuft))): string =>
		among.map(cut).join('');
	const some = (use: number, part: number, cut: (x: number, y: number, tuft: Knot) => string): string =>
		each((tuft) =>
			chance(tuft, use) < part
				? cut(tuft.x + chance(tuft, 41) * 10 - 5, tuft.y + chance(tuft, 42) * 8 - 3, tuft)
				: ''
		);
	const mass =
		week > 6 && share > 0.6 && kind.leaf !== 'narrow' ? length * share * Math.min(1.05, week / 24) : 0;
	const flowering = kind.blossom && week >= FLOWERS_FROM ? nature.blossom : 0;
	const behind = [
		dyed(
			mix(colour, SHADE, 0.42),
			mass ? each(({ x, y }) => oval(x, y, mass, mass * (kind.leaf === 'needle' ? 0.45 : 0.8))) : ''
		),
		dyed(
			mix(colour, SHADE, 0.2),
			each((tuft) => leavesOn(tuft, 0))
		)
	];
	const front = [
		dyed(
			colour,
			each((tuft) => leavesOn(tuft, 1))
		),
		dyed(
			mix(colour, SUNLIGHT, 0.26),
			each((tuft) => leavesOn(tuft, 2))
		),
		dyed(
			SCORCH,
			each((tuft) => leavesOn(tuft, 0) + leavesOn(tuft, 1), tufts.filter(burnt))
		),
		// Next year's buds.
		dyed(
			kind.blossom ?? NEW_GROWTH,
			share < 0.35 ? some(7, 0.7, (_, __, { x, y, heading }) => leaf(x, y, 4.4, heading, 0.5)) : ''
		),
		dyed(
			kind.blossom ?? colour,
			some(5, flowering, (x, y, { heading }) => rosette(x, y, 5.4, heading))
		),
		dyed(
			'#ffc23d',
			some(5, flowering, (x, y) => oval(x, y, 1))
		),
		dyed(
			kind.fruit ?? colour,
			some(
				6,
				kind.fruit && week >= FRUITS_FROM ? fruitShare(nature) : 0,
				(x, y) => oval(x - 2, y + 3, 2.3) + oval(x + 2, y + 4, 2.3)
			)
		),
		{
			paper: 'snow',
			path:
				!kind.autumn && nature.snow > 0.3 ? some(8, nature.snow * 0.7, (x, y) => oval(x, y - 4, 8, 2.8)) : ''
		} as const
	];
	return { behind: behind.filter(({ path }) => path), front: front.filter(({ path }) => path) };
}
