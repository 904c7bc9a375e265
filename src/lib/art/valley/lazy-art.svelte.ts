import { onDemand } from '../pictures/on-demand.svelte';
import type { Piece, Pieces } from '../paper/piece';
import { hasPacks, packEntry } from '../puppets/packs-in-view';

const ART_FILES = {
	beasts: onDemand(() => import('../puppets/beasts')),
	buildings: onDemand(() => import('../scenery/buildings')),
	callings: onDemand(() => import('../puppets/callings')),
	cast: onDemand(() => import('../puppets/cast')),
	costumes: onDemand(() => import('../puppets/costumes')),
	creatures: onDemand(() => import('../puppets/creatures')),
	ferry: onDemand(() => import('../scenery/ferry')),
	landmarks: onDemand(() => import('../scenery/landmarks')),
	stage: onDemand(() => import('../scenery/stage'))
};

export type ArtFile = keyof typeof ART_FILES;

const packArt = onDemand(() => import('../puppets/pack-pieces'));

/** Art that the camp does not need. The first asking fetches it, and whatever asked runs again when it comes. */
export function lazyArt(file: ArtFile, id: string): Piece | undefined {
	const drawings: Pieces | undefined = ART_FILES[file]()?.pieces;
	const drawn = drawings?.[id];
	if (drawn || !hasPacks()) return drawn;
	const borrowed = file === 'landmarks' && packEntry('places', id)?.entry.landmark;
	return borrowed ? lazyArt(file, borrowed) : packArt()?.packPiece(file, id);
}
