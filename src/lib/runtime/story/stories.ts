import opening from 'virtual:heartwood/opening';
import type { GameData } from '$lib/game/context';
import { joinPacks, type PlayablePack } from '$lib/game/packs/join-packs';
import type { Pack } from '$lib/storage/database/records';
import { language } from '../language/language.svelte';
import { lostParts } from '../offline/lost-parts.svelte';
import { withBuiltIn } from '../packs/built-in-packs';
import { packCompiler } from '../packs/compiler/pack-compiler';
import { data } from '../session/data';
import { fetchContents, fetchVolume } from './fetch-stories';
import { StorySupply } from './story-supply';

// A script of its own, since it brings the ink runtime and the opening with it.

export function newSupply(): StorySupply {
	const source = {
		contents: () => lostParts.retry(fetchContents),
		volume: (name: string) => lostParts.retry(() => fetchVolume(name))
	};
	// In development the opening may have been edited since the page was loaded.
	return new StorySupply(source, import.meta.env.DEV ? undefined : opening, language);
}

interface Added {
	/** With the packs'. */
	data: GameData;
	inPlay: PlayablePack[];
}

/** While the compiler is out of reach, what an older one made is played, if it can be read. */
export function addPacks(supply: StorySupply, packs: readonly Pack[]): Added {
	const add = (chosen: readonly Pack[]): Added => {
		const all = withBuiltIn(chosen);
		const joined = joinPacks(data, all);
		supply.usePacks(joined.files);
		const inPlay = all.filter(({ name, enabled = true }) => enabled && !joined.clashes.has(name));
		return { data: joined.data, inPlay };
	};
	try {
		return add(packs);
	} catch {
		return add(packs.filter(({ stamp }) => stamp === packCompiler.stamp));
	}
}
