import type { Composition } from '$lib/art/house/model';
import type { getSession } from '$lib/runtime/session';
import { storageOf } from '$lib/runtime/session/browser-storage';
import { gatheringView } from '$lib/runtime/views/panels/book';
import { entriesOf } from '$lib/storage/journal/journal-search';
import { pictureOf } from '$lib/ui/house/picture-of';
import { loadDrawings } from '$lib/ui/pictures/drawings.svelte';

/** The journal says who was there. */
export async function gatheringPicture(
	session: ReturnType<typeof getSession>,
	storylet: string
): Promise<Composition> {
	const [entries] = await Promise.all([
		entriesOf(storageOf(session).store, storylet),
		loadDrawings('festivals')
	]);
	return pictureOf({ ...session.read(gatheringView, storylet, entries), packs: session.data.packs });
}
