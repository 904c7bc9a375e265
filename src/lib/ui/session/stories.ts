import shipped from 'virtual:heartwood/stories';
import type { Content } from '$lib/game/game';
import { joinPacks } from '$lib/game/packs/join-packs';
import type { Pack } from '$lib/storage/database/records';
import { Library } from '$lib/story/library';
import { packCompiler } from '$lib/ui/packs/compiler/pack-compiler';
import { data } from './data';

// Loaded once the game is up: it brings the story files and the ink runtime with it.

let files = shipped;

function contentWith(packs: readonly Pack[]): Required<Content> {
	const joined = joinPacks(data, packs);
	return { data: joined.data, library: new Library([...files, ...joined.files]) };
}

/** While the compiler is out of reach, what an older one made is played, unless it can no longer be read. */
export function buildContent(packs: readonly Pack[]): Required<Content> {
	try {
		return contentWith(packs);
	} catch {
		return contentWith(packs.filter(({ stamp }) => stamp === packCompiler.stamp));
	}
}

let edited: (() => void) | undefined;

/** In `npm run dev`, hears of each edit to the story files. */
export function onStoriesEdited(listener: () => void): void {
	edited = listener;
}

import.meta.hot?.accept('virtual:heartwood/stories', (module) => {
	if (!module) return;
	files = module.default;
	edited?.();
});
