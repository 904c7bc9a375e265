import type { TreeKind } from '../../daily/tree/data';

/** All that the player's tree is drawn from. */
export interface TreeModel {
	name: string;
	kind: TreeKind;
	seed: number;
	week: number;
	/** Those that show, each with the week in which it was made. */
	marks: { mark: string; week: number }[];
}

/** Something small that is drawn from the pictures of items and presents, or from a pack's own. */
export interface Trinket {
	item?: string;
	present?: string;
	ornament?: string;
}

export interface OrnamentModel extends Trinket {
	name: string;
	place: string;
	poster: boolean;
}

/** What the player has made of the camp. */
export interface CampModel {
	tree?: TreeModel;
	ornaments: OrnamentModel[];
	/** What is on the bird table. */
	leftOut?: { item: string; name: string };
}

/** The drawings for it are fetched only once there is something to draw. */
export function isFurnished(camp: CampModel | undefined): camp is CampModel {
	return Boolean(camp && (camp.tree ?? camp.leftOut ?? camp.ornaments.length));
}
