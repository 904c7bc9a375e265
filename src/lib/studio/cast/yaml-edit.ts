import {
	isCollection,
	isMap,
	isNode,
	isScalar,
	parseDocument,
	stringify,
	type Document,
	type Node,
	type Pair,
	type YAMLMap
} from 'yaml';

const STYLE = { lineWidth: 0, singleQuote: true } as const;

/**
 * Sets one value, or with none removes it. Where it can, it changes only those characters, so that the writer's
 * comments and layout stay; otherwise the file is printed anew, which keeps the comments. Undefined if it cannot be read.
 */
export function setValue(
	text: string,
	keys: readonly string[],
	value: string | undefined
): string | undefined {
	const written = parseDocument(text);
	if (written.errors.length || !(isMap(written.contents) || isEmpty(written.contents))) return undefined;
	if (value === undefined && !written.hasIn(keys)) return text;
	try {
		const wanted = changed(written.clone(), keys, value);
		const spliced = splice(text, written.contents, keys, value);
		const result = parseDocument(spliced ?? '');
		const right = !result.errors.length && JSON.stringify(result) === JSON.stringify(wanted);
		return right && spliced !== undefined ? spliced : wanted.toString(STYLE);
	} catch {
		// An alias that leads nowhere.
		return undefined;
	}
}

const isEmpty = (node: unknown): boolean => node === null || (isScalar(node) && node.value === null);

function changed(document: Document, keys: readonly string[], value: string | undefined): Document {
	if (isEmpty(document.contents)) document.contents = document.createNode({});
	for (let depth = 1; depth < keys.length; depth++) {
		const path = keys.slice(0, depth);
		const old = document.getIn(path, true);
		if (isMap(old)) continue;
		const map: Node = document.createNode(valueAt(document, path) ?? {});
		if (isNode(old)) map.commentBefore = old.commentBefore ?? old.comment;
		document.setIn(path, map);
	}
	if (value === undefined) document.deleteIn(keys);
	else document.setIn(keys, value);
	return document;
}

/** What an alias stands for is copied out, so that changing one character leaves the other alone. */
function valueAt(document: Document, path: readonly string[]): unknown {
	const value = path.reduce<unknown>((parent, key) => Object(parent)[key], document.toJS());
	return typeof value === 'object' ? structuredClone(value) : undefined;
}

const nested = (keys: readonly string[], value: string): unknown =>
	keys.reduceRight<unknown>((inner, key) => ({ [key]: inner }), value);

function splice(
	text: string,
	map: unknown,
	keys: readonly string[],
	value: string | undefined
): string | undefined {
	const [key, ...deeper] = keys;
	const pair = isMap(map) ? map.items.find((pair) => String(pair.key) === key) : undefined;
	if (pair && deeper.length) return isMap(pair.value) ? splice(text, pair.value, deeper, value) : undefined;
	if (value === undefined) return pair && withoutLine(text, pair);
	if (pair) {
		const [from, to] = (isScalar(pair.value) && pair.value.range) || [];
		return from === undefined
			? undefined
			: text.slice(0, from) + stringify(value, STYLE).trimEnd() + text.slice(to);
	}
	const entry = nested(keys, value);
	if (isMap(map) && map.flow) return intoBraces(text, map, entry);
	if (isMap(map) && columnOf(text, map) > 0) return intoBlock(text, map, entry);
	return `${text.trimEnd()}\n\n${stringify(entry, STYLE)}`.replace(/^\n+/, '');
}

function columnOf(text: string, node: Node): number {
	const from = node.range?.[0] ?? 0;
	return from - text.slice(0, from).lastIndexOf('\n') - 1;
}

/** Where a node's last word ends: its own range takes in the comments that follow it. */
function endOf(node: unknown): number {
	const last: unknown = isCollection(node) && !node.flow ? node.items.at(-1) : undefined;
	if (last) return endOf(isNode(last) ? last : (last as Pair).value);
	return (isNode(node) && node.range?.[1]) || 0;
}

function endOfLine(text: string, at: number): number {
	const end = text.indexOf('\n', at - 1);
	return end < 0 ? text.length : end;
}

function intoBlock(text: string, map: YAMLMap, entry: unknown): string {
	const at = endOfLine(text, endOf(map));
	const lines = stringify(entry, STYLE)
		.trimEnd()
		.replace(/^/gm, ' '.repeat(columnOf(text, map)));
	return `${text.slice(0, at)}\n${lines}${text.slice(at)}`;
}

function intoBraces(text: string, map: YAMLMap, entry: unknown): string | undefined {
	const at = endOf(map.items.at(-1)?.value);
	const inside = stringify(entry, { ...STYLE, collectionStyle: 'flow' })
		.trim()
		.slice(1, -1)
		.trim();
	return at ? `${text.slice(0, at)}, ${inside}${text.slice(at)}` : undefined;
}

/** A comment at the end of the line stays. */
function withoutLine(text: string, { key, value }: Pair): string | undefined {
	if (!isNode(key) || !key.range) return undefined;
	const [from] = key.range;
	const [to, end] = [endOf(value), endOfLine(text, endOf(value))];
	const comment = text.slice(to, end).trim();
	if (comment) return text.slice(0, from) + comment + text.slice(end);
	return text.slice(0, from - columnOf(text, key)) + text.slice(end + 1);
}
