import opening from 'virtual:heartwood/opening';
import type { Content } from '$lib/game/game';
import { joinPacks } from '$lib/game/packs/join-packs';
import type { Pack } from '$lib/storage/database/records';
import type { StoryFile } from '$lib/story/storylet';
import { lostParts } from '$lib/runtime/offline/lost-parts.svelte';
import { packCompiler } from '$lib/runtime/packs/compiler/pack-compiler';
import { withBuiltIn } from '../packs/built-in-packs';
import { data } from '../session/data';
import { fetchVolume } from './fetch-stories';
import { StorySupply } from './story-supply';

// Loaded once the game is up: it brings the ink runtime and the opening with it.

export const supply = new StorySupply(opening, (name) => lostParts.insist(() => fetchVolume(name)));

function contentWith(shipped: StoryFile[], packs: readonly Pack[]): Required<Content> {
	const joined = joinPacks(data, withBuiltIn(packs));
	return { data: joined.data, library: supply.libraryOf([...shipped, ...joined.files]) };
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
