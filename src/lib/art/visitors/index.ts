import { lazily } from '../paper/lazily';
import type { Piece, PieceMakers, Pieces } from '../paper/piece';
import { beasts } from './beasts';
import { birds } from './birds';
import { smallFry } from './small-fry';
import { travellers } from './travellers';

/** A creature is drawn larger than life, as a puppet would be, so that a finger can find it. */
const ENLARGED = 1.15;

/** Those that stand taller than others of their sort. */
const HEIGHTS: Record<string, number> = {
	stag: 142,
	heron: 118,
	donkey: 108,
	peacock: 92,
	goat: 86,
	hare: 86,
	spider: 84,
	balloonist: 158,
	sweep: 120,
	collector: 136,
	bass: 136
};

function marked(makers: PieceMakers, usual: number, size = 1): PieceMakers {
	const entries = Object.entries(makers).map(([id, make]): [string, PieceMakers[string]] => {
		const height = HEIGHTS[id] ?? usual;
		const mark = { actor: 'visitor', box: [-26, -height, 52, height] } as const;
		return [id, (random) => ({ mark, front: [{ size, front: [make(random)] }] })];
	});
	return Object.fromEntries(entries);
}

/** By visitor id. */
export const pieces: Pieces = lazily<Piece>({
	...marked({ ...birds, ...beasts, ...smallFry }, 64, ENLARGED),
	...marked(travellers, 116)
});
