import type { Content } from '$lib/game/game';
import { joinPacks } from '$lib/game/packs/join-packs';
import type { Pack } from '$lib/storage/database/records';
import { Library } from '$lib/story/library';
import type { StoryFile } from '$lib/story/storylet';
import { packCompiler } from '$lib/ui/packs/compiler/pack-compiler';
import { withBuiltIn } from './built-in-packs';
import { data } from './data';

// Loaded once the game is up: it brings the ink runtime with it.

function contentWith(shipped: StoryFile[], packs: readonly Pack[]): Required<Content> {
	const joined = joinPacks(data, withBuiltIn(packs));
	return { data: joined.data, library: new Library([...shipped, ...joined.files]) };
}

/** While the compiler is out of reach, what an older one made is played, unless it can no longer be read. */
export function buildContent(shipped: StoryFile[], packs: readonly Pack[]): Required<Content> {
	try {
		return contentWith(shipped, packs);
	} catch {
		return contentWith(
			shipped,
			packs.filter(({ stamp }) => stamp === packCompiler.stamp)
		);
	}
}
