import type { Problem } from '../../story/source';
import type { GameData } from '../context';
import type { Dress, LANDMARKS, PuppetParts } from './puppet-parts';

/** The tables of `content/data` that a pack can add to. */
export const PACK_TABLES = [
	'cast',
	'neighbours',
	'items',
	'recipes',
	'places',
	'threads',
	'trees',
	'ornaments',
	'visitors',
	'productions'
] as const;
export type PackTable = (typeof PACK_TABLES)[number];

export interface PackPicture {
	/** A `data:` address, to be given to an image element and to nothing else. */
	url: string;
	width: number;
	height: number;
	/** For someone who cannot see it. */
	description: string;
}

type Pictured<Table extends PackTable, Drawing> = Record<
	string,
	GameData[Table][string] & Drawing & { picture?: string }
>;

/** All that a pack holds besides its ink, checked and with its defaults filled in. */
export interface PackData extends Pick<
	GameData,
	'neighbours' | 'recipes' | 'threads' | 'trees' | 'productions'
> {
	cast: Pictured<'cast', { puppet?: Partial<PuppetParts> }>;
	items: Pictured<'items', { dress?: Partial<Dress> }>;
	places: Pictured<'places', { landmark?: (typeof LANDMARKS)[number] }>;
	ornaments: Pictured<'ornaments', object>;
	visitors: Pictured<'visitors', { puppet?: Partial<PuppetParts> }>;
	/** By path. */
	pictures: Record<string, PackPicture>;
	/** Where each entry is written, by `table.id`. */
	origins: Record<string, Pick<Problem, 'file' | 'line'>>;
}

/** What `joinPacks` leaves on the data that it makes. */
export interface JoinedData {
	packs?: { name: string; data: PackData }[];
	/** The data without them. */
	shipped?: GameData;
}

/** Without what cannot be seen or typed, such as the narrow space in the name of a Mac's screenshot. */
export const asTyped = (name: string): string =>
	name
		.normalize()
		.toLowerCase()
		.replace(/[\s\p{Cf}]/gu, '');

const plain = (path: string): string =>
	`/${asTyped(path)
		.replaceAll('\\', '/')
		.replace(/^\.?\//, '')}`;

/** The path that a name stands for. Letter case does not count, and folders and the ending can be left out. */
export function findPicture(paths: readonly string[], name: string): string | undefined {
	const wanted = plain(name);
	const endsIn = (ending: string): string | undefined =>
		paths.find((path) =>
			[plain(path), plain(path).replace(/\.\w+$/, '')].some((form) => form.endsWith(ending))
		);
	return endsIn(wanted) ?? endsIn(wanted.slice(wanted.lastIndexOf('/')));
}

/** What a pack says of itself, in its pack.yaml. Its `id` says which installed pack it replaces. */
export type PackAbout = Partial<Record<'id' | 'name' | 'author' | 'version' | 'language', string>>;
