import type { GameData } from '../../game/context';
import { clashesWith } from '../../game/packs/join-packs';
import type { PackData } from '../../game/packs/pack-data';
import { completePuppet, SIZES } from '../../game/packs/puppet-parts';
import { own } from '../../kernel/values';
import type { Problem, SourceFile } from '../../story/source';
import { isPicture, tableOf } from '../file-names';
import type { LoadedData } from '../load-data';
import { checkEntry } from './check-entries';
import { readPictures } from './read-pictures';
import { readTables, type Written } from './read-tables';
import { NEIGHBOUR_SETTINGS, settle } from './residents';

export interface World extends Pick<LoadedData, 'problems' | 'problemAt'> {
	/** The entries that could be read. It is only fit to play if there are no errors. */
	data: PackData;
	/** The entries that could not. */
	broken: Written[];
}

/** Reads the data files and pictures among a pack's files, if it has any. */
export function readWorld(sources: readonly SourceFile[], shipped: GameData): World | undefined {
	if (!sources.some(({ path }) => tableOf(path) ?? isPicture(path))) return undefined;
	const problems: Problem[] = [];
	const written = readTables(sources, shipped, problems);
	const pictures = readPictures(sources, problems);
	const data: PackData = {
		cast: {},
		neighbours: {},
		items: {},
		recipes: {},
		places: {},
		threads: {},
		trees: {},
		ornaments: {},
		visitors: {},
		productions: {},
		pictures,
		origins: {}
	};
	const paths = sources.map(({ path }) => path).filter(isPicture);
	const neighboursLast = written.toSorted(
		(a, b) => Number(a.table === 'neighbours') - Number(b.table === 'neighbours')
	);
	for (const entry of neighboursLast) {
		problems.push(...checkEntry(entry, shipped, paths), ...admit(data, entry, shipped));
	}
	return {
		data,
		broken: written.filter(({ value }) => !value),
		problems: [...problems, ...clashesWith(shipped, data)],
		problemAt(table, keys, message) {
			const named = written.filter(({ id }) => id === keys[0]);
			const file = (named.find((entry) => entry.table === table) ?? named[0])?.file;
			return file?.problem(keys, message) ?? { file: `${table}.yaml`, line: 1, severity: 'error', message };
		}
	};
}

/** Head and shoulders of a puppet, and the whole of a picture. */
function portraitOf(
	id: string,
	{ puppet, picture }: PackData['cast'][string]
): [number, number, number, number] {
	if (picture) return [-60, -120, 120, 120];
	return [-27, Math.round(-79 * SIZES[completePuppet(id, puppet).height]) - 38, 58, 58];
}

function admit(data: PackData, { table, id, file, value }: Written, shipped: GameData): Problem[] {
	if (!value) return [];
	const { line } = file.problem([id], '');
	data.origins[`${table}.${id}`] = { file: file.path, line };
	if (table === 'neighbours') {
		if (own(shipped.cast, id))
			return [file.problem([id], `"${id}" is one of the game's own cast, whom a pack cannot move.`)];
		if (own(data.neighbours, id))
			return [file.problem([id], `"${id}" is given a home in the cast already. Keep to one file.`)];
		settle(data, id, value);
	} else if (table === 'cast') {
		const settings = (living: boolean): object =>
			Object.fromEntries(
				Object.entries(value).filter(([name]) => NEIGHBOUR_SETTINGS.includes(name) === living)
			);
		const member = settings(false) as PackData['cast'][string];
		data.cast[id] = { ...member, portrait: member.portrait ?? portraitOf(id, member) };
		if (Object.keys(settings(true)).length === 0) return [];
		data.origins[`neighbours.${id}`] = { file: file.path, line };
		settle(data, id, settings(true));
	} else Object.assign(data[table], { [id]: value });
	return [];
}
