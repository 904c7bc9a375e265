import type { SourceFile } from '../source';
import { parseTag, type Tag } from '../tags';
import { CompiledInkError, isCompiledInk, parseCompiledInk } from './compiled-json';
import { extentOf, type Excess } from './extent';
import { sketch } from './sketch';

export interface PlacedTag extends Tag {
	line: number;
}

/** A knot, or with no name the part of a file before its first knot. */
export interface Knot {
	name: string;
	line: number;
	/** A function, or a knot with parameters: neither can be started on its own. */
	callable: boolean;
	/** The tags before its first content. */
	tags: PlacedTag[];
	/** Its other lines that are not blank, trimmed and without comments. */
	body: { line: number; text: string }[];
}

export interface Outline extends SourceFile {
	/** Without folders or `.ink`: the first half of its storylets' ids. */
	name: string;
	/** The text without comments, line for line. */
	code: string;
	includes: { name: string; line: number }[];
	knots: Knot[];
	/** Of a file that came compiled: its JSON, or why it cannot be read. The rest is then from its sketch. */
	compiled?: { ink?: string; fault?: string };
	/** It is past a limit. The outline is then empty, so that nothing slow reads the file. */
	excess?: Excess;
}

/** Finds a file's knots, tags and includes without compiling it. */
export function outline(source: SourceFile): Outline {
	if (!isCompiledInk(source)) return outlineInk(source);
	const { path } = source;
	try {
		const { json, root } = parseCompiledInk(source.text);
		return { ...outlineInk({ path, text: sketch(root) }, () => 1), includes: [], compiled: { ink: json } };
	} catch (error) {
		if (!(error instanceof CompiledInkError)) throw error;
		return { ...outlineInk({ path, text: '' }), compiled: { fault: error.message } };
	}
}

/** A story file's name without its folders and its ending. */
export function storyName(path: string): string {
	return path.replace(/^.*\/|\.ink$|(\.ink)?\.js(on)?$/gi, '').normalize();
}

function outlineInk(source: SourceFile, lineAt = (index: number): number => index + 1): Outline {
	// inkjs would read a byte-order mark as text.
	const text = source.text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
	const code = text.replace(/\/\/.*|\/\*[^]*?(?:\*\/|$)/g, (comment) => comment.replace(/.+/g, ''));
	const { excess } = extentOf(code);
	if (excess)
		return { ...outlineInk({ ...source, text: '' }), excess: { ...excess, line: lineAt(excess.line - 1) } };
	const includes: Outline['includes'] = [];
	let knot: Knot = { name: '', line: 1, callable: false, tags: [], body: [] };
	const knots = [knot];
	code.split('\n').forEach((raw, index) => {
		const text = raw.trim();
		const line = lineAt(index);
		const header = /^={2,}\s*(function\s+)?([^\s=(]+)\s*(\(\s*[^\s)])?/.exec(text);
		if (header) {
			knot = { name: header[2] ?? '', line, callable: Boolean(header[1] ?? header[3]), tags: [], body: [] };
			knots.push(knot);
		} else if (/^INCLUDE\s/.test(text)) includes.push({ name: text.slice(8).trim(), line });
		else if (text.startsWith('#') && knot.body.length === 0) knot.tags.push(...splitTags(text, line));
		else if (text && !/^(VAR|CONST|LIST|EXTERNAL)\s|^TODO\b/.test(text)) knot.body.push({ line, text });
	});
	return { path: source.path, text, name: storyName(source.path), code, includes, knots };
}

/** Reads `# one # two: 2`. */
export function splitTags(text: string, line: number): PlacedTag[] {
	const tags = text.split('#').filter((tag) => tag.trim());
	return tags.map((tag) => ({ ...parseTag(tag), line }));
}
