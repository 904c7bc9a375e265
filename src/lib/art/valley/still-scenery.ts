import type { Piece } from '../paper/piece';
import { cutBanks, type Bank } from '../scenery/banks';
import { workTree } from '../scenery/work-tree';
import { cutLand, type Land } from '../scenery/land';
import { inSeason } from '../seasons/in-season';
import { natureOn } from '../seasons/nature';
import type { TimeOfYear } from '../seasons/time-of-year';
import { PACES, sightOf, type Span } from './sightlines';

/** Each kind of scenery that is slow to cut: what it depends on, and what comes of it. Both are plain data. */
interface Kinds {
	land: [{ terrain: string; seed: number; timeOfYear?: TimeOfYear }, Land];
	banks: [TimeOfYear, Bank[]];
	tree: [TimeOfYear, Piece];
}

export type Kind = keyof Kinds;
export type Scenery<K extends Kind> = Kinds[K][1];

/** A request for scenery. Equal orders give equal scenery, so it can be cut on any thread and kept. */
export interface Order<K extends Kind = Kind> {
	kind: K;
	subject: Kinds[K][0];
	span: Span;
}

const CUTTERS: { [K in Kind]: (subject: Kinds[K][0], span: Span) => Scenery<K> } = {
	land: ({ terrain, seed, timeOfYear }, { half, passage }) =>
		cutLand(terrain, seed, timeOfYear && natureOn(timeOfYear), {
			middle: sightOf(half, passage * PACES.middle),
			near: sightOf(half, passage * PACES.near),
			ground: sightOf(half, passage * PACES.front)
		}),
	banks: (timeOfYear, { half, passage }) => cutBanks(natureOn(timeOfYear), sightOf(half, passage)),
	// The joint itself is not scaled, so that the browser can keep the tree on one layer with the land.
	tree: (timeOfYear) => ({
		joint: 'tree',
		pivot: workTree().pivot,
		front: [inSeason(workTree(), natureOn(timeOfYear))]
	})
};

export function cutScenery<K extends Kind>({ kind, subject, span }: Order<K>): Scenery<K> {
	return CUTTERS[kind](subject, span);
}
