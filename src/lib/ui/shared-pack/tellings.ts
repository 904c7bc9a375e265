import type { PlayablePack } from '$lib/game/packs/join-packs';
import type { Storylet } from '$lib/story/storylet';

const STAGED = ['tale', 'stage', 'talk', 'present'];

/** A pack's tales, scenes and conversations; of a pack that has only remarks, those. */
export function tellingsOf({ files }: PlayablePack): Storylet[] {
	const all = files.flatMap(({ storylets }) => storylets);
	const staged = all.filter(
		({ on, cutscene, pickOne }) => !pickOne && (cutscene || on.some((occasion) => STAGED.includes(occasion)))
	);
	return staged.length ? staged : all;
}
