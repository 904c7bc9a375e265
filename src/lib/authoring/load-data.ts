import * as v from 'valibot';
import type { GameData } from '../game/context';
import { dataSchemas } from '../game/schemas';
import type { IdIn } from '../kernel/schema';
import { own } from '../kernel/values';
import type { Problem } from '../story/source';
import { suggest } from './nearest';
import { YamlFile } from './yaml-file';

export interface LoadedData {
	/** Only whole when there are no errors. */
	data: GameData;
	problems: Problem[];
	/** Places a message about a value, given its table and the keys under it. */
	problemAt(table: string, keys: readonly unknown[], message: string): Problem;
}

/** Reads the files of `content/data/`. `items.yaml` and every file in `items/` make up the table `items`. */
export function loadData(sources: readonly YamlFile[]): LoadedData {
	const problems: Problem[] = [];
	const files = new Map<string, YamlFile[]>();
	for (const file of sources) {
		const table = (/.*data\/([^/.]+)/i.exec(file.path)?.[1] ?? file.path).toLowerCase();
		files.set(table, [...(files.get(table) ?? []), file]);
		problems.push(...file.problems, ...file.warnings);
		if (!own(dataSchemas, table)) {
			const message = `The game has no data called "${table}".${suggest(table, Object.keys(dataSchemas))}`;
			problems.push({ ...file.problem([], message), severity: 'warning' });
		}
	}
	const tables = new Map([...files].map(([table, parts]) => [table, merge(parts, problems)]));
	const fileOf = (table: string, key: unknown): YamlFile =>
		files.get(table)?.find(({ value }) => Object.hasOwn(Object(value), String(key))) ??
		files.get(table)?.[0] ??
		new YamlFile({ path: `content/data/${table}.yaml`, text: '' });

	const data: Record<string, unknown> = {};
	for (const [table, schema] of Object.entries(dataSchemas)) {
		// What a schema would say of a file that did not parse is only noise.
		if (files.get(table)?.some((file) => file.problems.length > 0)) continue;
		const result = v.safeParse(schema(idChecker(tables)), tables.get(table));
		data[table] = result.output;
		for (const issue of result.issues ?? []) problems.push(fileOf(table, issue.path?.[0].key).issue(issue));
	}
	return {
		data: data as unknown as GameData,
		problems,
		problemAt: (table, keys, message) => fileOf(table, keys[0]).problem(keys, message)
	};
}

function merge(files: readonly YamlFile[], problems: Problem[]): unknown {
	if (files.some((file) => file.problems.length > 0)) return undefined;
	if (files.length === 1) return files[0]?.value ?? {};
	const definedIn = new Map<string, string>();
	for (const file of files) {
		for (const key of Object.keys(file.value ?? {})) {
			const first = definedIn.get(key);
			if (first) problems.push(file.problem([key], `"${key}" is already defined in ${first}.`));
			else definedIn.set(key, file.path);
		}
	}
	return Object.assign({}, ...files.map((file) => file.value));
}

function idChecker(tables: ReadonlyMap<string, unknown>): IdIn {
	return (table) => {
		const ids = Object.keys(tables.get(table) ?? {});
		return v.pipe(
			v.string(),
			v.check(
				(id) => tables.get(table) === undefined || ids.includes(id),
				({ input }) => `"${input}" is not in ${table}.${suggest(input, ids)}`
			)
		);
	};
}
