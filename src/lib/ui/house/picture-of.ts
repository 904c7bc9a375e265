import { compose } from '$lib/art/house';
import type { Composition, HouseModel } from '$lib/art/house/model';
import type { Piece } from '$lib/art/paper/piece';
import { natureOn } from '$lib/art/seasons/nature';
import { OWN_TREE } from '$lib/story/presents';
import { FESTIVAL_SETS } from '$lib/story/scenery-words';
import { drawings, lazyArt, trinket } from '$lib/ui/pictures/drawings.svelte';

function subjectOf({ visitor, present, camp, timeOfYear }: HouseModel): Piece | undefined {
	if (visitor) return lazyArt('visitors', visitor.id);
	if (present !== OWN_TREE || !camp?.tree || !timeOfYear) return undefined;
	return drawings('camp')?.dressedTree(camp, natureOn(timeOfYear), trinket);
}

/** A festival's set is fetched when it is first named. Until it comes, the telling has the picture that it had. */
export function pictureOf(model: HouseModel): Composition {
	return compose(
		{
			...model,
			subject: subjectOf(model),
			watchers: model.stage?.audience.flatMap((id) => lazyArt('visitors', id) ?? [])
		},
		FESTIVAL_SETS.includes(model.set) ? drawings('festivals')?.gathering : undefined
	);
}
