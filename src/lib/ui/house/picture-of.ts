import { compose } from '$lib/art/house';
import type { Composition, HouseModel } from '$lib/art/house/model';
import { FESTIVAL_SETS } from '$lib/story/scenery-words';
import { drawings } from '$lib/ui/pictures/drawings.svelte';

/** A festival's set is fetched when it is first named. Until it comes, the telling has the picture that it had. */
export function pictureOf(model: HouseModel): Composition {
	return compose(model, FESTIVAL_SETS.includes(model.set) ? drawings('festivals')?.gathering : undefined);
}
