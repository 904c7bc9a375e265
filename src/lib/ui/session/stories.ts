import shipped from 'virtual:heartwood/stories';
import type { Pack } from '$lib/storage/database/records';
import { Library } from '$lib/story/library';
import { asPack } from '$lib/story/storylet';
import { packCompiler } from '$lib/ui/packs/compiler/pack-compiler';

// Loaded once the game is up: it brings the story files and the ink runtime with it.

let files = shipped;

function libraryWith(packs: readonly Pack[]): Library {
	return new Library([
		...files,
		...packs.flatMap((pack) => (pack.enabled ? asPack(pack.name, pack.files) : []))
	]);
}

/** While the compiler is out of reach, what an older one made is played, unless it can no longer be read. */
export function buildLibrary(packs: readonly Pack[]): Library {
	try {
		return libraryWith(packs);
	} catch {
		return libraryWith(packs.filter(({ stamp }) => stamp === packCompiler.stamp));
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
