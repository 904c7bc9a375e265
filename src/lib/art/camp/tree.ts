import { own } from '../../kernel/values';
import { oval, shape, taper } from '../paper/paths';
import { dyed, ink, pale, thread, type Cut, type Piece } from '../paper/piece';
import { inSeason } from '../seasons/in-season';
import type { Nature } from '../seasons/nature';
import { FITTINGS } from './fittings';
import { foliageOf } from './foliage';
import type { TreeModel } from './model';
import type { Limb } from './skeleton';

/** Bark of its own colour lies inside a black edge this wide. */
const EDGE = 1.7;

function woodOf({ knots }: Limb, less = 0): string {
	const spine = knots.filter(({ width }) => width > less);
	return spine.length > 1 ? taper(spine.map(({ x, y, width }) => `${x},${y},${width - less}`).join(' ')) : '';
}

function barkOf(colour: string | undefined, limbs: Limb[]): Cut[] {
	if (!colour) return [];
	const flecks = limbs[0]!.knots.map(({ x, y, width, luck }) =>
		width > 4
			? `M${(x + (luck - 0.7) * width * 0.6).toFixed(1)} ${y.toFixed(1)}h${(width * 0.3).toFixed(1)}`
			: ''
	);
	const thick = limbs.filter(({ depth }) => depth < 2);
	return [dyed(colour, ...thick.map((limb) => woodOf(limb, EDGE))), thread(flecks.join(''), 1.1)];
}

/** The player's tree on this day, with its foot at 0, 0. */
export function cutTree(tree: TreeModel, limbs: Limb[], nature: Nature): Piece {
	const half = limbs[0]!.knots[0]!.width / 2;
	const roots = shape(
		`${-half * 2.3},4! ${-half * 1.15},-2 ${-half * 0.8},-13! ${half * 0.8},-13! ${half * 1.15},-2 ${half * 2.3},4!`
	);
	const cuts = limbs.flatMap(({ cut, knots }) => (cut ? knots.at(-1)! : []));
	const { behind, front } = foliageOf(tree, limbs, nature);
	// Snow on the twigs would double the drawing and hardly be seen.
	const [boughs, twigs] = [limbs.filter(({ depth }) => depth < 2), limbs.filter(({ depth }) => depth >= 2)];
	return {
		cuts: [...behind, ink(...twigs.map((limb) => woodOf(limb)))],
		front: [
			inSeason({ cuts: [ink(roots, ...boughs.map((limb) => woodOf(limb)))] }, nature, 2.4, Infinity),
			{
				cuts: [
					...barkOf(tree.kind.bark, limbs),
					pale(...cuts.map(({ x, y, width }) => oval(x, y, width * 0.42))),
					...front
				]
			},
			...tree.marks.flatMap(({ mark }) => own(FITTINGS, mark)?.(limbs) ?? [])
		]
	};
}
