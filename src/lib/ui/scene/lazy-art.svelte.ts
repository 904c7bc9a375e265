import { onDemand } from '../pictures/on-demand.svelte';
import type { Piece, Pieces } from './art/piece';
import { hasPacks, packEntry } from './packs-in-view';

const ART_FILES = {
	beasts: onDemand(() => import('./art/beasts')),
	buildings: onDemand(() => import('./art/buildings')),
	callings: onDemand(() => import('./art/callings')),
	cast: onDemand(() => import('./art/cast')),
	costumes: onDemand(() => import('./art/costumes')),
	creatures: onDemand(() => import('./art/creatures')),
	ferry: onDemand(() => import('./art/ferry')),
	landmarks: onDemand(() => import('./art/landmarks')),
	stage: onDemand(() => import('./art/stage'))
};

export type ArtFile = keyof typeof ART_FILES;

const packArt = onDemand(() => import('./art/pack-pieces'));

/** Art that the camp does not need. The first asking fetches it, and whatever asked runs again when it comes. */
export function lazyArt(file: ArtFile, id: string): Piece | undefined {
	const drawings: Pieces | undefined = ART_FILES[file]()?.pieces;
	const drawn = drawings?.[id];
	if (drawn || !hasPacks()) return drawn;
	const borrowed = file === 'landmarks' && packEntry('places', id)?.entry.landmark;
	return borrowed ? lazyArt(file, borrowed) : packArt()?.packPiece(file, id);
}
