import * as v from 'valibot';
import type { GameData } from '../../game/context';
import type { PackTable } from '../../game/packs/pack-data';
import type { IdIn } from '../../kernel/schema';
import { LIMITS } from '../../story/limits';
import type { Problem, SourceFile } from '../../story/source';
import { tableOf } from '../file-names';
import { suggest } from '../nearest';
import { isError } from '../problems';
import { YamlFile } from '../yaml-file';
import { entrySchemas, NOT_FOR_PACKS, settingsAt } from './schemas';

/** Past this many, the rest of a pack's faults are more likely its first one's echo. */
const MOST_FAULTS = 100;
/** Words to which the rules, or any object, give a meaning already. */
const RESERVED = ['wild', 'none', 'mannequin', 'prototype', ...Object.getOwnPropertyNames(Object.prototype)];

const LEAST: Record<PackTable, string> = {
	cast: 'name: Hester',
	neighbours: 'home: camp',
	items: 'name: bag of flour',
	recipes: 'name: Loaf',
	places: 'name: The mill',
	threads: 'title: The flood',
	trees: 'name: hawthorn',
	ornaments: 'name: tin star',
	visitors: 'name: The sweep',
	productions: 'title: The Late Post'
};

/** One entry of a data file. */
export interface Written {
	table: PackTable;
	id: string;
	file: YamlFile;
	/** With its defaults; undefined if it does not fit its schema. */
	value?: Record<string, unknown>;
}

const isMap = (value: unknown): value is Record<string, unknown> =>
	typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

/** Reads a pack's data files. Their entries may name each other, and whatever is shipped. */
export function readTables(
	sources: readonly SourceFile[],
	shipped: GameData,
	problems: Problem[]
): Written[] {
	const files = sources.flatMap((source) => {
		const table = tableOf(source.path);
		return table ? { table, file: new YamlFile(source) } : [];
	});
	const written: Written[] = [];
	for (const { table, file } of files) {
		problems.push(...[...file.problems, ...file.warnings].slice(0, MOST_FAULTS));
		for (const id of idsIn(table, file, problems)) {
			const first = written.find((other) => other.table === table && other.id === id);
			if (first) problems.push(file.problem([id], `"${id}" is already defined in ${first.file.path}.`));
			else written.push({ table, id, file });
		}
	}
	const unread = files.filter(({ file }) => file.problems.length > 0).map(({ table }) => table);
	let faults = 0;
	const idIn: IdIn = (table) => {
		const added = written.filter((entry) => entry.table === table).map(({ id }) => id);
		const ids = new Set([...Object.keys(shipped[table]), ...added]);
		const inLowerCase = new Map([...ids].map((id) => [id.toLowerCase(), id]));
		return v.pipe(
			v.string(),
			v.transform((id) => (ids.has(id) ? id : (inLowerCase.get(id.toLowerCase()) ?? id))),
			v.check(
				(id) => ids.has(id) || unread.some((other) => other === table),
				({ input }) => `"${input}" is not in ${table}.${++faults < MOST_FAULTS ? suggest(input, ids) : ''}`
			)
		);
	};
	const schemas = entrySchemas(idIn);
	for (const entry of written) {
		const { table, id, file } = entry;
		const found = faultsOf(entry, schemas[table]);
		if ((table === 'recipes' || table === 'neighbours') && found.length === 0) {
			const { output, issues } = v.safeParse(idIn(table === 'recipes' ? 'items' : 'cast'), id);
			if (issues ?? output !== id)
				found.push(file.problem([id], issues?.[0].message ?? `Write it as "${output}".`));
		}
		if (found.length) delete entry.value;
		problems.push(...found);
		if (problems.filter(isError).length >= MOST_FAULTS) break;
	}
	return written;
}

function idsIn(table: PackTable, file: YamlFile, problems: Problem[]): string[] {
	const refuse = (keys: string[], message: string): never[] => (
		problems.push(file.problem(keys, message)),
		[]
	);
	if (file.problems.length > 0) return [];
	if (file.value == null) {
		problems.push({ ...file.problem([], 'This file is empty.'), severity: 'warning' });
		return [];
	}
	if (!isMap(file.value))
		return refuse(
			[],
			`Each entry is an id and a colon, with its settings indented below, as in "${LEAST[table]}".`
		);
	// A scenario may have been given this name before it was a table's.
	if (Array.isArray(file.value.steps)) return [];
	const ids = Object.keys(file.value);
	if (ids.length > LIMITS.tableEntries)
		return refuse([], `This file has ${ids.length} entries, and the limit is ${LIMITS.tableEntries}.`);
	return ids.flatMap((id) => {
		if (RESERVED.includes(id))
			return refuse([id], `"${id}" has a meaning in the game already. Choose another id.`);
		if (!/^\p{L}[\p{L}\p{M}\p{N}_]{0,39}$/u.test(id))
			return refuse(
				[id],
				`"${id.slice(0, 60)}" cannot be an id. Use up to 40 letters, digits and _, beginning with a letter.`
			);
		if ((table === 'cast' || table === 'neighbours') && id !== id.toLowerCase())
			return refuse([id], `An id in the ${table} is in lower case: "${id.toLowerCase()}".`);
		return id;
	});
}

/** Puts right what can only mean one thing: a number in quotes, or one of a list of words in another letter case. */
function mend({ input, expected, type, path }: v.BaseIssue<unknown>): void {
	const last = path?.at(-1);
	if (typeof input !== 'string' || last?.origin !== 'value') return;
	const words = type === 'picklist' ? (expected?.match(/\w+/g) ?? []) : [];
	const meant =
		expected === 'number' && /^-?\d+(\.\d+)?$/.test(input)
			? Number(input)
			: words.find((word) => word.toLowerCase() === input.toLowerCase());
	if (meant !== undefined) Object.assign(last.input as object, { [String(last.key)]: meant });
}

/** Sets the entry's value, too. */
function faultsOf(entry: Written, schema: v.GenericSchema): Problem[] {
	const { table, id, file } = entry;
	const given = (file.value as Record<string, unknown>)[id];
	if (!isMap(given))
		return [file.problem([id], `"${id}" needs its settings indented below it, as in "${LEAST[table]}".`)];
	for (const issue of v.safeParse(schema, given).issues ?? []) mend(issue);
	const { output, issues = [] } = v.safeParse(schema, given);
	entry.value = output as Record<string, unknown>;
	const barred = (NOT_FOR_PACKS[table] ?? []).filter((setting) => given[setting]);
	return [
		...barred.map((setting) => file.problem([id, setting], `${setting}: a pack cannot use this setting.`)),
		...issues
			.slice(0, MOST_FAULTS)
			.map((issue) =>
				file.issue(issue, [id], settingsAt(schema, issue.path?.slice(0, -1).map(({ key }) => key) ?? []))
			)
	];
}
