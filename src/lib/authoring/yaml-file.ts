import { getDotPath, type BaseIssue } from 'valibot';
import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type Document } from 'yaml';
import type { Problem, SourceFile } from '../story/source';
import { suggest } from './nearest';
import { straightenQuotes } from './yaml/curly-quotes';
import { cutSentences } from './yaml/cut-sentences';
import { aliasSlip, sentenceWithColon, slipsIn, unspacedColon } from './yaml/slips';

type Key = string | number;

interface Reading {
	/** As it was parsed, line for line with the file. */
	text: string;
	document: Document;
	lines: LineCounter;
	unclear?: number;
}

/** A YAML or JSON file that can say on which line each of its values is. */
export class YamlFile {
	readonly path: string;
	readonly problems: Problem[];
	/** What may not be as the writer meant it, though it can be read. */
	readonly warnings: Problem[];
	/** Undefined if the file has problems. */
	readonly value: unknown;
	private readonly reading: Reading;

	constructor({ path, text }: SourceFile) {
		this.path = path;
		this.reading = parseForgivingly(text);
		const { document, text: parsed, unclear } = this.reading;
		this.problems = slipsIn(parsed, document.errors).map(({ at, message }) => this.problemAt(at, message));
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
			const { at, message } = aliasSlip(document) ?? { at: 0, message: (error as Error).message };
			this.problems.push(this.problemAt(at, message));
		}
		this.warnings = (this.problems.length ? [] : cutSentences(parsed, document)).map(({ at, message }) => ({
			...this.problemAt(at, message),
			severity: 'warning'
		}));
	}

	/** Placed at the deepest of these keys that the file has. If a slip in typing lies there, that is named instead. */
	problem(keys: readonly unknown[], message: string): Problem {
		const { place, nodes } = this.follow(keys);
		const slip = unspacedColon(this.reading.text, place, nodes.at(-1));
		return this.problemAt(slip?.at ?? ((isNode(place) && place.range?.[0]) || 0), slip?.message ?? message);
	}

	/** A schema's complaint about the value under `prefix`, in a writer's words. */
	issue(issue: BaseIssue<unknown>, prefix: readonly Key[] = [], known: readonly string[] = []): Problem {
		const keys = [...prefix, ...(issue.path?.map(({ key }) => key) ?? [])];
		const slip = sentenceWithColon(this.follow(keys).nodes);
		if (slip) return this.problemAt(slip.at, slip.message);
		const name = getDotPath(issue);
		return this.problem(keys, `${name ? `${name}: ` : ''}${describeIssue(issue, known)}`);
	}

	/** The values that these keys lead through, and where the last that the file has is written. */
	private follow(keys: readonly unknown[]): { place: unknown; nodes: unknown[] } {
		let node: unknown = this.reading.document.contents;
		let place = node;
		const nodes = [node];
		for (const key of keys) {
			const pair = isMap(node)
				? node.items.find((item) => isScalar(item.key) && String(item.key.value) === String(key))
				: undefined;
			node = isSeq(node) ? node.items[Number(key)] : pair?.value;
			place = pair?.key ?? node ?? place;
			nodes.push(node);
		}
		return { place, nodes };
	}

	private problemAt(offset: number, message: string): Problem {
		return { file: this.path, line: this.reading.lines.linePos(offset).line, severity: 'error', message };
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
function parseForgivingly(written: string): Reading {
	// A code fence comes along when an example is copied; a `//` line is a comment in some editors' JSON.
	const text = written.replace(/^(```\w*|\/\/.*)$/gm, '');
	const parse = (width: number): Reading => {
		const spaced = text.replace(/^[ \t]+/gm, (indent) => indent.replaceAll('\t', ' '.repeat(width)));
		const straight = read(straightenQuotes(spaced));
		if (straight.document.errors.length === 0 || straight.text === spaced) return straight;
		// What stood in curly quotes may be no valid quoted text, as with a backslash.
		const curly = read(spaced);
		return curly.document.errors.length ? straight : curly;
	};
	const tab = text.search(/^ *\t/m);
	const readings = (tab < 0 ? [2] : [2, 4, 8]).map(parse);
	const valid = readings.filter(({ document }) => document.errors.length === 0);
	const meanings = (): number => new Set(valid.map(({ document }) => String(document))).size;
	const unclear = valid.length > 1 && /^ +[^\s#]/m.test(text) && meanings() > 1 ? tab : undefined;
	return { ...(valid[0] ?? readings[0] ?? parse(2)), unclear };
}

function read(text: string): Reading {
	const lines = new LineCounter();
	const document = parseDocument(text, {
		lineCounter: lines,
		prettyErrors: false,
		merge: true,
		logLevel: 'error'
	});
	return { text, document, lines };
}
