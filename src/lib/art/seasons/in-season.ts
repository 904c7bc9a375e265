import type { Cut, Piece } from '../paper/piece';
import { crown } from './crown';
import type { Nature } from './nature';

/** Less snow than this lies only on the ground. */
const CLINGS = 0.3;
/** A copy lifted further than the `thinnest` part would float clear of it, so deep snow is several copies. */
const LAYER = 2;

/** Snow is the same outline cut again in white and set a little higher, so that it shows on every upper edge. */
function snowOn(cuts: Cut[], depth: number, thinnest: number): Piece[] {
	const white = cuts
		.filter(({ paper, width }) => paper === 'ink' && !width)
		.map(({ path }): Cut => ({ paper: 'snow', path }));
	const layers = white.length ? Math.max(1, Math.ceil(depth / thinnest)) : 0;
	return Array.from({ length: layers }, (_, layer) => ({
		at: [0, (-depth * (layer + 1)) / layers],
		cuts: white
	}));
}

/**
 * A piece of scenery as it is on this day: its boughs in leaf, in blossom or bare, and snow up to `depth` on it.
 * With no day it stays as it was drawn.
 */
export function inSeason(piece: Piece, nature: Nature | undefined, depth = 6, thinnest = LAYER): Piece {
	if (!nature) return piece;
	const within = (parts: Piece[] = []): Piece[] =>
		parts.map((part) => inSeason(part, nature, depth, thinnest));
	const cuts = (piece.cuts ?? []).flatMap((cut) => {
		if (!cut.boughs) return [cut];
		const { wood, worn } = crown(cut.boughs, nature);
		return [wood, ...worn];
	});
	const deepest = piece.cuts?.some(({ boughs }) => boughs) ? Math.min(depth, LAYER) : depth;
	const lying = nature.snow < CLINGS ? [] : snowOn(cuts, deepest * (0.4 + nature.snow * 0.6), thinnest);
	return {
		...piece,
		behind: [...within(piece.behind), ...lying],
		cuts: piece.cuts && cuts,
		front: within(piece.front)
	};
}
