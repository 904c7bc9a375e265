import type { Piece, Pieces } from './art/piece';

const SHELVES = {
	beasts: () => import('./art/beasts'),
	buildings: () => import('./art/buildings'),
	cast: () => import('./art/cast'),
	costumes: () => import('./art/costumes'),
	creatures: () => import('./art/creatures'),
	landmarks: () => import('./art/landmarks'),
	props: () => import('./art/props'),
	stage: () => import('./art/stage')
};

export type Shelf = keyof typeof SHELVES;

let unpacked: Partial<Record<Shelf, Pieces>> = $state.raw({});
const asked: Partial<Record<Shelf, boolean>> = {};

/** Art that the camp does not need. The first asking fetches it, and whatever asked runs again when it comes. */
export function fromTrunk(shelf: Shelf, id: string): Piece | undefined {
	if (!asked[shelf]) {
		asked[shelf] = true;
		SHELVES[shelf]().then(
			({ pieces }) => (unpacked = { ...unpacked, [shelf]: pieces }),
			() => (asked[shelf] = false)
		);
	}
	return unpacked[shelf]?.[id];
}
