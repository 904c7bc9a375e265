import type { SourceFile } from '../source';
import { parseTag, type Tag } from '../tags';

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
}

/** Finds a file's knots, tags and includes without compiling it. */
export function outline(source: SourceFile): Outline {
	// inkjs would read a byte-order mark as text.
	const text = source.text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
	const code = text.replace(/\/\/.*|\/\*[^]*?(?:\*\/|$)/g, (comment) => comment.replace(/.+/g, ''));
	const includes: Outline['includes'] = [];
	let knot: Knot = { name: '', line: 1, callable: false, tags: [], body: [] };
	const knots = [knot];
	code.split('\n').forEach((raw, index) => {
		const text = raw.trim();
		const line = index + 1;
		const header = /^={2,}\s*(function\s+)?([^\s=(]+)\s*(\(\s*[^\s)])?/.exec(text);
		if (header) {
			knot = { name: header[2] ?? '', line, callable: Boolean(header[1] ?? header[3]), tags: [], body: [] };
			knots.push(knot);
		} else if (/^INCLUDE\s/.test(text)) includes.push({ name: text.slice(8).trim(), line });
		else if (text.startsWith('#') && knot.body.length === 0) knot.tags.push(...splitTags(text, line));
		else if (text && !/^(VAR|CONST|LIST|EXTERNAL)\s|^TODO\b/.test(text)) knot.body.push({ line, text });
	});
	const name = source.path.replace(/^.*\/|\.ink$/gi, '').normalize();
	return { path: source.path, text, name, code, includes, knots };
}

/** Reads `# one # two: 2`. */
export function splitTags(text: string, line: number): PlacedTag[] {
	const tags = text.split('#').filter((tag) => tag.trim());
	return tags.map((tag) => ({ ...parseTag(tag), line }));
}
