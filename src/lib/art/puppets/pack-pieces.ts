import { completeDress, completePuppet } from '../../game/packs/puppet-parts';
import { packEntry, type Packs } from './pack-entries';
import { roleOf } from './roles';
import { outfitOf } from './garments';
import type { Outfit } from './outfits';
import { angular, fan, line, taper } from '../paper/paths';
import { ink, slit, standing, type Piece } from '../paper/piece';
import { assembled, stranger } from './poses';

const SIGNPOST: Piece = {
	cuts: [
		ink(
			taper('0,4,7 1,-44,5.4 -1,-92,4.6'),
			angular('-16,-86 30,-90 42,-81 31,-71 -15,-69', '14,-64 -26,-62 -36,-54 -25,-47 14,-50'),
			fan(0, 2, 16, -60, 60, 6)
		),
		slit(line('-8,-78 10,-79.6 28,-80', '-22,-55 -8,-56 6,-57'), 1.2)
	]
};

/** The costume of a pack's that a role is named for. */
export function packOutfit(packs: Packs, role: string): Outfit | undefined {
	const item = packEntry(packs, 'items', role, roleOf)?.entry;
	return item && outfitOf(completeDress(role, item.dress));
}

function packVisitor(packs: Packs, id: string): Piece | undefined {
	const { entry, picture } = packEntry(packs, 'visitors', id) ?? {};
	if (!picture) return entry && assembled('visitor', completePuppet(id, entry.puppet));
	const piece = entry?.speaks ? standing(picture, 90, 104) : standing(picture, 64, 64);
	return { ...piece, mark: piece.image && { actor: 'visitor', box: piece.image.box } };
}

/** What stands in for a drawing that is not among the shipped ones. */
export function packPiece(packs: Packs, file: string, id: string): Piece | undefined {
	if (file === 'cast') return packEntry(packs, 'cast', id) && stranger(id, packs);
	if (file === 'visitors') return packVisitor(packs, id);
	if (file === 'costumes') {
		const cuts = packOutfit(packs, id)?.hat;
		return cuts && { cuts };
	}
	const place = file === 'landmarks' ? packEntry(packs, 'places', id) : undefined;
	return place && (place.picture ? standing(place.picture, 170, 190) : SIGNPOST);
}
