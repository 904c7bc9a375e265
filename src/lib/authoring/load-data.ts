import * as v from 'valibot';
import { isNode, LineCounter, parseDocument, type Document } from 'yaml';
import type { GameData } from '../game/context';
import { dataSchemas } from '../game/schemas';
import type { IdIn } from '../kernel/schema';
import type { Problem, SourceFile } from '../story/source';

interface DataFile {
	path: string;
	/** `items.yaml` and every file in `items/` make up the table `items`. */
	table: string;
	document: Document;
	lines: LineCounter;
}

/** Reads the files of `content/data/`. The data is only whole when there are no problems. */
export function loadData(sources: readonly SourceFile[]): { data: GameData; problems: Problem[] } {
	const files = sources.map(parseFile);
	const problems = files.flatMap(syntaxProblems);
	const tables: Record<string, Record<string, unknown>> = {};
	for (const file of files) {
		if (file.document.errors.length === 0)
			tables[file.table] = { ...tables[file.table], ...file.document.toJS() };
	}
	const idIn: IdIn = (table) =>
		v.pipe(
			v.string(),
			v.check(
				(id) => !tables[table] || Object.hasOwn(tables[table], id),
				({ input }) => `"${input}" is not in ${table}`
			)
		);
	const data: Record<string, unknown> = {};
	for (const [table, schema] of Object.entries(dataSchemas)) {
		const result = v.safeParse(schema(idIn), tables[table]);
		data[table] = result.output;
		for (const issue of result.issues ?? []) problems.push(locate(issue, table, files));
	}
	return { data: data as unknown as GameData, problems };
}

function parseFile({ path, text }: SourceFile): DataFile {
	const lines = new LineCounter();
	const table = /data\/([^/.]+)/.exec(path)?.[1] ?? path;
	return { path, table, lines, document: parseDocument(text, { lineCounter: lines, prettyErrors: false }) };
}

function syntaxProblems({ path, document, lines }: DataFile): Problem[] {
	return document.errors.map(({ pos, message }) => ({
		file: path,
		line: lines.linePos(pos[0]).line,
		severity: 'error',
		message
	}));
}

function locate(issue: v.BaseIssue<unknown>, table: string, files: DataFile[]): Problem {
	const keys = issue.path?.map(({ key }) => key) ?? [];
	const candidates = files.filter((file) => file.table === table);
	const file = candidates.find(({ document }) => document.has(keys[0])) ?? candidates[0];
	const node = keys
		.map((_, cut) => file?.document.getIn(keys.slice(0, keys.length - cut), true))
		.find(isNode);
	return {
		file: file?.path ?? `content/data/${table}.yaml`,
		line: file?.lines.linePos(node?.range?.[0] ?? 0).line ?? 1,
		severity: 'error',
		message: `${keys.join('.') || table}: ${issue.message}`
	};
}
