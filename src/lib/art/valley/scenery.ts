import { camp, rise } from '../scenery/camp';
import { box, shape } from '../paper/paths';
import { ink, type Pair, type Piece } from '../paper/piece';
import { inSeason } from '../seasons/in-season';
import type { Nature } from '../seasons/nature';
import type { Fetch, SceneModel } from './model';
import type { PACES } from './sightlines';

/** Plots for buildings, in the order in which they are taken. There is one for every kind, and none is within a finger of another. */
// prettier-ignore
const PLOTS: Pair[] = [
	[138, -56], [30, -14], [138, -100], [94, -52], [-98, -38], [138, -144], [48, -58], [94, -160], [138, -188], [50, -162], [94, -204]
];
/** A building is drawn about 84 across, and this fits it to its plot. */
const BUILDING_SIZE = 0.5;

const LEDGE = ink(shape('-50,2! -34,-2 34,-2 50,2! 22,6 -26,5'));
const TERRACE = ink(shape('-150,230! -70,66 -25,0 25,0 70,66 150,230!'));

/** Where each building stands. A finished campfire is in front, with the figures. */
export function plotsOf(
	place: string,
	buildings: SceneModel['buildings']
): (SceneModel['buildings'][number] & { at: Pair })[] {
	// A landmark takes the right of the view.
	const side = place === 'camp' || place === 'wild' ? 1 : -1;
	return buildings
		.filter(({ id, finished }) => id !== 'CAMPFIRE' || !finished)
		.map((building, index) => {
			const [x, y] = PLOTS[index % PLOTS.length]!;
			return { ...building, at: [x * side, y] };
		});
}

export const middleOfPlot = ([x, y]: Pair): Pair => [x, y - 19];

/** The buildings on the slope behind the figures, and at the camp the rise on which the player's tree stands. */
export function slope(place: string, buildings: SceneModel['buildings'], fetch: Fetch): Piece {
	const plots = plotsOf(place, buildings);
	const standing = plots.map(({ id, finished, at }): Piece => {
		const building = fetch('buildings', id) ?? {};
		const front = finished
			? [building]
			: [{ ...building, joint: 'faint' }, fetch('buildings', 'scaffold') ?? {}];
		return { at, size: BUILDING_SIZE, cuts: [LEDGE], front };
	});
	const hills = plots.map(({ at }): Piece => ({ at, cuts: [TERRACE] }));
	const ground = [...hills, ...(place === 'camp' ? [rise] : [])].sort((a, b) => a.at![1] - b.at![1]);
	return { behind: ground.length ? [{ joint: 'plot', front: ground }] : [], front: standing };
}

export function landmark(place: string, fetch: Fetch, wooded = false): Piece {
	if (place === 'camp') return camp;
	if (place === 'wild' || place === 'stage') return {};
	// Where there is a tree to fell, that has the right of the view.
	return {
		...fetch('landmarks', place),
		...(wooded ? { at: [-92, -8], size: 0.8 } : { at: [72, -8], size: 0.95 })
	};
}

/** The footlights are out between performances, which leaves their strip to the captions. */
const FOOTLIGHT_COVER: Piece = { cuts: [ink(box(-176, 4, 352, 12))] };

/** What decides the things that stand in a view. */
interface Site extends Pick<SceneModel, 'place' | 'buildings' | 'curtainHung'> {
	wooded: boolean;
	afloat: boolean;
}

export function siteOf({ doing, place, buildings, timber, curtainHung }: SceneModel): Site {
	const afloat = doing === 'ferry';
	return {
		place: afloat ? 'wild' : place,
		buildings,
		wooded: timber !== 'none' && !afloat,
		afloat,
		curtainHung
	};
}

/** All that stands still on each plane, in front of its land. */
export function standingScenery(
	{ place, buildings, wooded, afloat, curtainHung }: Site,
	nature: Nature | undefined,
	fetch: Fetch
): Partial<Record<keyof typeof PACES, Piece>> {
	if (afloat) return { front: { joint: 'faint', front: [fetch('ferry', 'waves') ?? {}] } };
	const stage = place === 'stage' ? ['backcloth', curtainHung ? 'hung' : 'fallen', 'proscenium'] : undefined;
	return {
		far: place === 'camp' ? fetch('stage', 'glimpse') : undefined,
		built: inSeason(slope(place, buildings, fetch), nature),
		near: inSeason(landmark(place, fetch, wooded), nature),
		front: stage && {
			front: [...stage.map((part) => inSeason(fetch('stage', part) ?? {}, nature)), FOOTLIGHT_COVER]
		}
	};
}
