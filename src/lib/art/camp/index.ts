import { own } from '../../kernel/values';
import { angular, box } from '../paper/paths';
import { ember, ink, pale, thread, type Pair, type Piece } from '../paper/piece';
import { TABLE_TOP } from '../scenery/camp';
import type { Nature } from '../seasons/nature';
import type { CampModel, OrnamentModel, Trinket } from './model';
import { HOOKS, ORNAMENT, STANDS } from './places';
import { TREE_FOOT } from './site';
import { skeleton, twigTo } from './skeleton';
import { cutTree } from './tree';

/** Finds a small thing's drawing, 100 across with the middle of its foot at 0, 0. */
export type DrawTrinket = (trinket: Trinket) => Piece | undefined;

const THREAD = 5;

const small = (at: Pair, piece: Piece = {}): Piece => ({ at, size: ORNAMENT / 100, front: [piece] });

/** With the middle of its foot at 0, 0. */
export function ornamentPiece(ornament: Omit<OrnamentModel, 'place' | 'name'>, draw: DrawTrinket): Piece {
	const thing = draw(ornament) ?? {};
	if (!ornament.poster) return thing;
	const bill = [ink(box(-43, -108, 86, 108)), pale(box(-39, -104, 78, 100)), ember(box(-32, -97, 64, 13))];
	return { cuts: [...bill, thread('M-28-13h56', 5)], front: [{ at: [0, -20], size: 0.6, front: [thing] }] };
}

/** The tree with all that hangs in it, with its foot at 0, 0. */
export function dressedTree({ tree, ornaments }: CampModel, nature: Nature, draw: DrawTrinket): Piece {
	if (!tree) return {};
	const limbs = skeleton(tree);
	const hung = ornaments.flatMap((ornament) => {
		const [x, y] = own(HOOKS, ornament.place) ?? [];
		if (x === undefined || y === undefined) return [];
		const twig = twigTo(limbs, x, y - ORNAMENT / 2 - THREAD);
		const piece: Piece = {
			cuts: [thread(`M${x} ${twig.knots.at(-1)!.y.toFixed(1)}V${y}`, 0.7)],
			front: [small([x, y + ORNAMENT / 2], ornamentPiece(ornament, draw))]
		};
		return { twig, piece };
	});
	return {
		front: [
			cutTree(tree, [...limbs, ...hung.map(({ twig }) => twig)], nature),
			...hung.map(({ piece }) => piece)
		]
	};
}

/** All that the player has added to the camp, in its place. `size` is the tree's. */
export function campScenery(camp: CampModel, nature: Nature, draw: DrawTrinket, size = 1): Piece {
	const standing = camp.ornaments.flatMap((ornament): Piece | [] => {
		const at = own(STANDS, ornament.place);
		const block = ink(angular('-13,4 -10,-2 10,-2 13,4'));
		return at ? { at, cuts: [block], front: [small([0, -1], ornamentPiece(ornament, draw))] } : [];
	});
	return {
		behind: [{ at: TREE_FOOT, size, front: [dressedTree(camp, nature, draw)] }],
		front: [...standing, ...(camp.leftOut ? [small(TABLE_TOP, draw(camp.leftOut))] : [])]
	};
}
