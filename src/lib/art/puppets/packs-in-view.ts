import { SvelteMap } from 'svelte/reactivity';
import type { GameData } from '../../game/context';
import { findPicture, type PackData, type PackPicture } from '../../game/packs/pack-data';

type Drawn = 'cast' | 'items' | 'places';

// The drawings are asked for by id alone, all over the page, so the packs of the game on screen are kept here.
const packs = new SvelteMap<string, PackData>();
let shown: GameData['packs'];

export function showPacks({ packs: joined }: GameData): void {
	if (joined === shown) return;
	shown = joined;
	packs.clear();
	for (const { name, data } of joined ?? []) packs.set(name, data);
}

export function hasPacks(): boolean {
	return packs.size > 0;
}

function pictureIn({ pictures }: PackData, name: string | undefined): PackPicture | undefined {
	return name ? pictures[findPicture(Object.keys(pictures), name) ?? ''] : undefined;
}

/** The picture that a line of this pack names. */
export function packPicture(pack: string, name: string): PackPicture | undefined {
	const data = packs.get(pack);
	return data && pictureIn(data, name);
}

/** A pack's entry, with the picture that it names. `nameOf` turns each id into the kind of name that is sought. */
export function packEntry<Table extends Drawn>(
	table: Table,
	name: string,
	nameOf = (id: string): string => id
): { entry: PackData[Table][string]; picture?: PackPicture } | undefined {
	for (const data of packs.values()) {
		const id = Object.keys(data[table]).find((id) => nameOf(id) === name);
		const entry = id === undefined ? undefined : (data[table][id] as PackData[Table][string]);
		if (entry) return { entry, picture: pictureIn(data, entry.picture) };
	}
	return undefined;
}
