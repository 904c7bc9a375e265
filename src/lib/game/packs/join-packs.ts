import { own } from '../../kernel/values';
import type { Catalogue } from '../../language/catalogue';
import { isWalkOn } from '../../speech/cast/cast';
import type { Problem } from '../../story/source';
import { asPack, type StoryFile } from '../../story/storylet';
import type { GameData } from '../context';
import { PACK_TABLES, type PackAbout, type PackData, type PackTable } from './pack-data';

/** Any more would crowd the wild land out of the valley. */
const MOST_ADDED_PLACES = 24;

/** A compiled pack. */
export interface PlayablePack {
	name: string;
	files: StoryFile[];
	/** Left out of a pack that is only ink. */
	data?: PackData;
	about?: PackAbout;
	/** By language tag. */
	translations?: Record<string, Catalogue>;
	enabled?: boolean;
}

export interface JoinedPacks {
	data: GameData;
	/** The packs' story files, to go after the shipped ones. */
	files: StoryFile[];
	/** Why a pack was left out, by its name. */
	clashes: Map<string, Problem[]>;
}

/** Adds each pack that is not switched off to the shipped data: whole, or, if it clashes with an earlier one, not at all. */
export function joinPacks(shipped: GameData, packs: readonly PlayablePack[]): JoinedPacks {
	const joined: JoinedPacks = { data: shipped, files: [], clashes: new Map() };
	for (const { name, files, data, enabled = true } of packs) {
		if (!enabled) continue;
		const clashes = data ? clashesWith(joined.data, data) : [];
		if (clashes.length) joined.clashes.set(name, clashes);
		else {
			joined.files.push(...asPack(name, files));
			if (data) joined.data = withPack(joined.data, name, data);
		}
	}
	return joined;
}

/** Asks no questions: see `clashesWith`. */
export function withPack(before: GameData, name: string, data: PackData): GameData {
	return {
		...before,
		...Object.fromEntries(PACK_TABLES.map((table) => [table, { ...before[table], ...data[table] }])),
		shipped: before.shipped ?? before,
		packs: [...(before.packs ?? []), { name, data }]
	};
}

/** The names besides its id that an entry takes for itself. */
function namesTaken(data: Pick<GameData, PackTable>, table: PackTable, id: string): string[] {
	const member = table === 'cast' && !isWalkOn(id) && own(data.cast, id);
	if (member) return [member.name, ...member.aliases].map((name) => `the name "${name.toLowerCase()}"`);
	const place = table === 'places' && own(data.places, id);
	if (!place) return [];
	const secrets = [...Object.keys(place.secrets), ...(place.entrance ? [place.entrance.secret] : [])];
	return secrets.map((secret) => `the secret "${secret}"`);
}

/** Two packs may hold the very same entry, as a sequel would. Any other sharing of an id or a name is a clash. */
export function clashesWith(before: GameData, pack: PackData): Problem[] {
	const ownerOf = (table: PackTable, id: string): string => {
		const other = before.packs?.find(({ data }) => id in (data[table] ?? {}));
		return other ? `the pack “${other.name}”` : 'the game';
	};
	const added = Object.keys({ ...before.places, ...pack.places }).slice(
		Object.keys((before.shipped ?? before).places).length
	);
	const clashOf = (table: PackTable, id: string, taken: Map<string, string>): string | undefined => {
		const existing = own<unknown>(before[table], id);
		if (existing) {
			return JSON.stringify(existing) === JSON.stringify(pack[table][id])
				? undefined
				: `"${id}" is already in the ${table} of ${ownerOf(table, id)}. Give this one an id of its own.`;
		}
		if (table === 'places' && added.indexOf(id) >= MOST_ADDED_PLACES)
			return `The valley has room for ${MOST_ADDED_PLACES} places from packs, and no more.`;
		for (const name of namesTaken(pack, table, id)) {
			const holder = taken.get(name) ?? id;
			if (holder !== id) {
				const where = own<unknown>(before[table], holder) ? ownerOf(table, holder) : 'this pack';
				return `"${holder}" of ${where} already has ${name}. Choose another.`;
			}
			taken.set(name, id);
		}
		return undefined;
	};
	const clashes = PACK_TABLES.flatMap((table) => {
		const taken = new Map(
			Object.keys(before[table]).flatMap((id) =>
				namesTaken(before, table, id).map((name) => [name, id] as const)
			)
		);
		// A pack that an earlier version compiled may lack a table.
		return Object.keys(pack[table] ?? {}).flatMap((id): Problem[] => {
			const message = clashOf(table, id, taken);
			const { file = `${table}.yaml`, line = 1 } = pack.origins[`${table}.${id}`] ?? {};
			return message ? [{ file, line, severity: 'error', message }] : [];
		});
	});
	// One who lives somewhere is in two tables, and one word on their id is enough.
	return clashes.filter(
		(clash) => clashes.find(({ file, line }) => file === clash.file && line === clash.line) === clash
	);
}
