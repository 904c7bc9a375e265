import { getDotPath, type BaseIssue } from 'valibot';
import {
	isMap,
	isNode,
	isScalar,
	isSeq,
	LineCounter,
	parseDocument,
	type Document,
	type ErrorCode
} from 'yaml';
import type { Problem, SourceFile } from '../story/source';
import { suggest } from './nearest';

type Key = string | number;

const IN_PLAIN_WORDS: Partial<Record<ErrorCode, string>> = {
	DUPLICATE_KEY: 'This name is given twice. Each must be unique.',
	MULTIPLE_DOCS: 'A second document begins here. Take out the line of dashes.',
	RESOURCE_EXHAUSTION: 'This is nested too deeply.'
};

/** A YAML or JSON file that can say on which line each of its values is. */
export class YamlFile {
	readonly path: string;
	readonly problems: Problem[];
	/** Undefined if the file has problems. */
	readonly value: unknown;
	private readonly document: Document;
	private readonly lines: LineCounter;

	constructor({ path, text }: SourceFile) {
		this.path = path;
		const { document, lines, unclear } = parseForgivingly(text);
		this.document = document;
		this.lines = lines;
		this.problems = document.errors.map(({ pos, code, message }) =>
			this.problemAt(pos[0], IN_PLAIN_WORDS[code] ?? message)
		);
		if (unclear !== undefined) {
			this.problems.push(
				this.problemAt(
					unclear,
					'This line is indented with a tab, and others with spaces, so its depth is unclear. Use spaces.'
				)
			);
		}
		try {
			this.value = this.problems.length ? undefined : document.toJS();
		} catch (error) {
			// An alias that names no anchor, or that expands beyond reason.
			this.problems.push(this.problemAt(0, (error as Error).message));
		}
	}

	/** Placed at the deepest of these keys that the file has. */
	problem(keys: readonly unknown[], message: string): Problem {
		let node: unknown = this.document.contents;
		let place = node;
		for (const key of keys) {
			const pair = isMap(node)
				? node.items.find((item) => isScalar(item.key) && String(item.key.value) === String(key))
				: undefined;
			node = isSeq(node) ? node.items[Number(key)] : pair?.value;
			place = pair?.key ?? node ?? place;
		}
		return this.problemAt((isNode(place) && place.range?.[0]) || 0, message);
	}

	/** A schema's complaint about the value under `prefix`, in a writer's words. */
	issue(issue: BaseIssue<unknown>, prefix: readonly Key[] = [], known: readonly string[] = []): Problem {
		const keys = issue.path?.map(({ key }) => key) ?? [];
		const name = getDotPath(issue);
		return this.problem([...prefix, ...keys], `${name ? `${name}: ` : ''}${describeIssue(issue, known)}`);
	}

	private problemAt(offset: number, message: string): Problem {
		return { file: this.path, line: this.lines.linePos(offset).line, severity: 'error', message };
	}
}

function describeIssue(
	{ expected, received, message, input, type }: BaseIssue<unknown>,
	known: readonly string[]
): string {
	if (!/^Invalid (type|key)/.test(message)) return message;
	if (received === 'null' && expected === 'string')
		return 'this has no value. One that begins with # needs quotes round it.';
	if (expected === 'never') return `this is not a known setting.${suggest(String(input), known)}`;
	if (received === 'undefined') return 'this is missing.';
	if (expected === 'Array')
		return `expected a list, in [brackets] or with a dash before each line, but found ${received}.`;
	const words = type === 'picklist' ? (expected?.match(/\w+/g) ?? []) : [];
	if (words.length) return `${received} is not one of ${words.join(', ')}.${suggest(String(input), words)}`;
	return `expected ${expected}, but found ${received}.`;
}

/**
 * YAML forbids indenting with tabs, so each usual tab width is tried. `unclear` is where a tab stands
 * if, among lines indented with spaces, the width would change the meaning.
 */
function parseForgivingly(written: string): { document: Document; lines: LineCounter; unclear?: number } {
	// A code fence comes along when an example is copied; a `//` line is a comment in some editors' JSON.
	const text = straightenQuotes(written.replace(/^(```\w*|\/\/.*)$/gm, ''));
	const parse = (width: number): { document: Document; lines: LineCounter } => {
		const lines = new LineCounter();
		const spaced = text.replace(/^[ \t]+/gm, (indent) => indent.replaceAll('\t', ' '.repeat(width)));
		return {
			lines,
			document: parseDocument(spaced, {
				lineCounter: lines,
				prettyErrors: false,
				merge: true,
				logLevel: 'error'
			})
		};
	};
	const tab = text.search(/^ *\t/m);
	const readings = (tab < 0 ? [2] : [2, 4, 8]).map(parse);
	const valid = readings.filter(({ document }) => document.errors.length === 0);
	const meanings = (): number => new Set(valid.map(({ document }) => String(document))).size;
	const unclear = valid.length > 1 && /^ +[^\s#]/m.test(text) && meanings() > 1 ? tab : undefined;
	return { ...(valid[0] ?? readings[0] ?? parse(2)), unclear };
}

/** Curly quotes where a value begins and ends are a word processor's work. Those inside prose stay. */
function straightenQuotes(text: string): string {
	const around =
		/(^[ \t]*(?:- +)?(?:[\w.]+: +)?|[[{] *|[\w”]: +)(?:“([^“”"\n]*)”|‘([^‘’'\n]*)’)(?= *(?:[:,\]}#]|$))/gm;
	const straighten = (_: string, before: string, double?: string, single?: string): string =>
		double === undefined ? `${before}'${single}'` : `${before}"${double}"`;
	// With no straight quote in the file, curly ones cannot be inside a quoted value.
	return /"/.test(text) ? text : text.replace(around, straighten);
}
