import { camp } from '../scenery/camp';
import { box } from '../paper/paths';
import { ink, type Piece } from '../paper/piece';
import { inSeason } from '../seasons/in-season';
import type { Nature } from '../seasons/nature';
import type { Fetch, SceneModel } from './model';
import type { PACES } from './sightlines';

/** Plots for buildings, the nearest the middle first. Later ones stand further up the slope. */
const PLOTS = [
	[34, -14],
	[108, -30],
	[-64, -14],
	[-102, -44],
	[146, -44],
	[42, -62],
	[-142, -66],
	[100, -76],
	[-58, -72],
	[150, -92],
	[-104, -92]
] as const;

/** The buildings on the slope behind the figures. */
export function slope(place: string, buildings: SceneModel['buildings'], fetch: Fetch): Piece {
	// A landmark takes the right of the view.
	const plots =
		place === 'camp' || place === 'wild'
			? PLOTS
			: [...PLOTS].sort((a, b) => Math.sign(a[0]) - Math.sign(b[0]));
	const standing = buildings
		.filter(({ id, finished }) => id !== 'CAMPFIRE' || !finished)
		.map(({ id, finished }, index): Piece => {
			const building = fetch('buildings', id) ?? {};
			const front = finished
				? [building]
				: [{ ...building, joint: 'faint' }, fetch('buildings', 'scaffold') ?? {}];
			const at = plots[index % plots.length]!;
			return { at, size: 0.74 + at[1] / 300, behind: [fetch('buildings', 'plot') ?? {}], front };
		});
	return { front: standing.sort((a, b) => a.at![1] - b.at![1]) };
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
