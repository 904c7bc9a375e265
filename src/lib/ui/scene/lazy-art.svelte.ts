import { onDemand } from '../pictures/on-demand.svelte';
import type { Piece, Pieces } from './art/piece';
import { hasPacks, packEntry } from './packs-in-view';

const ART_FILES = {
	beasts: () => import('./art/beasts'),
	buildings: () => import('./art/buildings'),
	callings: () => import('./art/callings'),
	cast: () => import('./art/cast'),
	costumes: () => import('./art/costumes'),
	creatures: () => import('./art/creatures'),
	ferry: () => import('./art/ferry'),
	landmarks: () => import('./art/landmarks'),
	stage: () => import('./art/stage')
};

export type ArtFile = keyof typeof ART_FILES;

const packArt = onDemand(() => import('./art/pack-pieces'));

let fetched: Partial<Record<ArtFile, Pieces>> = $state.raw({});
const asked: Partial<Record<ArtFile, boolean>> = {};

/** Art that the camp does not need. The first asking fetches it, and whatever asked runs again when it comes. */
export function lazyArt(file: ArtFile, id: string): Piece | undefined {
	if (!asked[file]) {
		asked[file] = true;
		ART_FILES[file]().then(
			({ pieces }) => (fetched = { ...fetched, [file]: pieces }),
			() => (asked[file] = false)
		);
	}
	const drawn = fetched[file]?.[id];
	if (drawn || !hasPacks()) return drawn;
	const borrowed = file === 'landmarks' && packEntry('places', id)?.entry.landmark;
	return borrowed ? lazyArt(file, borrowed) : packArt()?.packPiece(file, id);
}
