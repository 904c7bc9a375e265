import { findPicture, type PackData, type PackPicture } from '../../game/packs/pack-data';

/** The packs that a game is played with. */
export type Packs = readonly { name: string; data: PackData }[];

function pictureIn({ pictures }: PackData, name: string | undefined): PackPicture | undefined {
	return name ? pictures[findPicture(Object.keys(pictures), name) ?? ''] : undefined;
}

/** The picture that a line of this pack names. */
export function packPicture(packs: Packs, pack: string, name: string): PackPicture | undefined {
	const data = packs.find((one) => one.name === pack)?.data;
	return data && pictureIn(data, name);
}

/** A pack's entry, with the picture that it names. `nameOf` turns each id into the kind of name that is sought. */
export function packEntry<Table extends 'cast' | 'items' | 'places' | 'ornaments' | 'visitors'>(
	packs: Packs,
	table: Table,
	name: string,
	nameOf = (id: string): string => id
): { entry: PackData[Table][string]; picture?: PackPicture } | undefined {
	for (const { data } of packs) {
		// A pack that an earlier version compiled may lack a table.
		const id = Object.keys(data[table] ?? {}).find((id) => nameOf(id) === name);
		const entry = id === undefined ? undefined : (data[table][id] as PackData[Table][string]);
		if (entry) return { entry, picture: pictureIn(data, entry.picture) };
	}
	return undefined;
}
