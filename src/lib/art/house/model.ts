import type { TellingKind } from '../../speech/director/state';
import type { Piece } from '../paper/piece';
import type { Packs } from '../puppets/pack-entries';
import type { SceneModel } from '../valley/model';
import type { TimeOfYear } from '../seasons/time-of-year';

type Surroundings =
	'hour' | 'moon' | 'raining' | 'terrain' | 'place' | 'placeName' | 'seed' | 'fire' | 'buildings';

/** All that the house shows, as plain data. */
export interface HouseModel extends Pick<
	SceneModel,
	Surroundings | 'shape' | 'build' | 'calling' | 'axe' | 'mood' | 'camp' | 'stage' | 'visitor' | 'newHaft'
> {
	kind: TellingKind;
	/** A still in the book has none. */
	timeOfYear?: TimeOfYear;
	/** Whose tale, monologue or visit it is. */
	lead: string;
	/** Those who have a part in it, besides the woodcutter and Maud. */
	speakers: string[];
	/** Those who are here, whether they speak or not. */
	bystanders: string[];
	/** How many creatures a tale has drawn out of the wood so far. */
	gathered: number;
	/** In the order of the scene's `cast` tag. A role is named for its costume; a body is a cast id or a numbered mannequin. */
	/** Someone who plays themselves has an empty `role`. */
	roles: { role: string; body: string }[];
	/** The line tags of these names; empty for none. */
	set: string;
	shadow: string;
	props: string[];
	present: string;
	closeUp: boolean;
	/** Where a pack's people and costumes are found. The screen adds them, since they are too large for a view. */
	packs?: Packs;
	/** The player's tree, or the visitor, if the telling is about them. The screen adds it, since their drawings are fetched apart. */
	subject?: Piece;
	/** The puppets of the stage's `audience`, added likewise. */
	watchers?: Piece[];
}

/** A piece of paper, and where it stands. */
export interface Cutout {
	/** One that keeps its key from line to line glides to its new place; any other fades in or out. */
	key: string;
	piece?: Piece;
	/** In place of a piece: the name of a present's picture, which stands 100 units tall. */
	present?: string;
	x?: number;
	y?: number;
	size?: number;
	facesLeft?: boolean;
	/** Whose gestures move it. */
	actor?: string;
	/** How the light falls on it: see picture.css. */
	tone?: 'warm' | 'cold' | 'unlit' | 'frost' | 'shadow' | 'smoke';
	/** The radius of the light that it gives. */
	halo?: number;
}

/** A picture, ready to draw. */
export interface Composition extends Pick<SceneModel, 'hour' | 'moon' | 'raining' | 'terrain' | 'seed'> {
	/** Without it the land is as it was drawn, in no season. */
	timeOfYear?: TimeOfYear;
	/** How much must be in sight, in units of the art, and which x is in the middle. */
	view: { width: number; height: number; centre?: number };
	/** The place whose landmark and buildings stand among the nearest trees. */
	site?: Pick<SceneModel, 'place' | 'buildings' | 'camp'>;
	/** Anything else that stands there. */
	landmark?: Piece;
	/** In front of everyone's feet. Without it there is the place's own ground. */
	floor?: Piece;
	/** From the back to the front. */
	cutouts: Cutout[];
	/** How far the land is darkened, from 0 to 1. */
	dim: number;
	snowing: boolean;
	/** For someone who cannot see it. */
	description: string;
}
