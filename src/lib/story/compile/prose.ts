import { readMarkup } from '../text/markup';
import { countWords } from '../text/words';
import { splitTags, type Knot, type PlacedTag } from './outline';

/** What a line of source can say, as written: `{player}` is still in it. */
export interface Prose {
	line: number;
	/** Empty for a line that says nothing, such as a choice in brackets. */
	text: string;
	tags: PlacedTag[];
	/** Its prose words, those of a choice's label included. */
	words: number;
	/** Of a choice: the option as it is offered. */
	option?: string;
	optionTags?: PlacedTag[];
}

/** Stands where the text varies or runs on into other text. */
export const GAP = '\u0000';

const ESCAPED = 0xf0000;
const SEQUENCE = /^\s*(stopping|cycle|shuffle|once)[a-z\s]*:/;

/** The prose of a knot, without its logic. */
export function proseOf(knot: Knot): Prose[] {
	/** For each open multi-line block: whether its branches begin with a condition. */
	const blocks: boolean[] = [];
	return knot.body.flatMap(({ line, text: source }) => {
		if (/^(~|=|<-)/.test(source)) return [];
		let text = source.replace(/\\(.)/g, (_, char: string) =>
			String.fromCodePoint(ESCAPED + char.charCodeAt(0))
		);
		const branch = blocks.at(-1) && /^-(?!>)/.test(text) ? indexOutside(text, ':') : -1;
		text = text.slice(branch + 1).trim();
		const choice = /^[*+]/.test(text);
		text = text.replace(/^(?:(?:[*+]|-(?!>))\s*)+(?:\(\s*\S+?\s*\)\s*)?/, '');
		text = withoutBlockEdges(text, blocks);
		if (/^(~|<-)/.test(text)) return [];
		if (!choice) return alternatives(text, line, 0);
		const [, before = '', label = '', after = ''] =
			/^(?:\{[^{}]*\}\s*)*([^[]*)(?:\[([^\]]*)\])?(.*)$/.exec(text) ?? [];
		const option = beforeTagsAndDivert(before) + beforeTagsAndDivert(label);
		const [first = { line, text: '', tags: [], words: 0 }, ...others] = alternatives(
			before + after,
			line,
			wordsOf(label.replace(/#.*/, ''))
		);
		const optionTags = [before, label].flatMap((part) =>
			splitTags(splitOutside(part, '#').slice(1).join('#').replace(/->.*/, ''), line)
		);
		return [{ ...first, option: option.replaceAll('<>', '').trim(), optionTags }, ...others];
	});
}

/** The fixed parts of a line, with a gap for each part that varies. */
export function withGaps(text: string): string {
	let rest = text;
	for (let inner; (inner = rest.replace(/\{[^{}]*\}/g, GAP)) !== rest;) rest = inner;
	return rest;
}

export function unescape(text: string): string {
	return text.replace(/[\u{F0000}-\u{FFFFF}]/gu, (char) =>
		String.fromCharCode((char.codePointAt(0) ?? 0) - ESCAPED)
	);
}

function withoutBlockEdges(source: string, blocks: boolean[]): string {
	let text = source;
	const edges = withGaps(text);
	if (edges.includes('}')) {
		blocks.pop();
		text = edges.startsWith('}') ? text.slice(1) : text.replace(/\}([^}]*)$/, '$1');
	}
	if (edges.includes('{')) {
		const opening = text.lastIndexOf('{');
		blocks.push(!SEQUENCE.test(text.slice(opening + 1)));
		text = text.slice(0, opening);
	}
	return text.trim();
}

/** A line that is all one `{condition: this|that}` holds a line for each branch. */
function alternatives(source: string, line: number, labelWords: number): Prose[] {
	const [tagless = '', ...tagTexts] = splitOutside(source, '#');
	const [written = '', target] = splitOutside(tagless, '->');
	const tags = splitTags(tagTexts.map((tag) => tag.replace(/->.*/, '')).join('#'), line);
	const text = written.trim();
	const branches = withGaps(text) === GAP ? branchesOf(text.slice(1, -1)) : [];
	if (branches.length) {
		return branches.flatMap((branch, index) =>
			alternatives(branch, line, index ? 0 : labelWords).map((prose) => ({
				...prose,
				tags: [...prose.tags, ...tags]
			}))
		);
	}
	const runsOn = text && target !== undefined && !/^\s*(DONE|END)\b/.test(target);
	const words = labelWords + wordsOf(text);
	const spoken = text.replaceAll('<>', '').trim() && `${text.replaceAll('<>', GAP)}${runsOn ? GAP : ''}`;
	return spoken || words || tags.length ? [{ line, text: spoken, tags, words }] : [];
}

/** What can be said inside a pair of braces; nothing if it prints a value. */
export function branchesOf(inside: string): string[] {
	const colon = indexOutside(inside, ':');
	const bar = indexOutside(inside.replaceAll('||', '  '), '|');
	if (colon >= 0 && (bar < 0 || colon < bar)) return splitOutside(inside.slice(colon + 1), '|');
	return bar < 0 ? [] : splitOutside(inside.replace(/^\s*[&!~$]/, ''), '|');
}

function beforeTagsAndDivert(text: string): string {
	return splitOutside(splitOutside(text, '#')[0] ?? '', '->')[0] ?? '';
}

function wordsOf(text: string): number {
	let prose = text;
	for (let last = ''; last !== prose;) {
		last = prose;
		prose = prose.replace(/\{([^{}]*)\}/g, (_, inside: string) => branchesOf(inside).join(' '));
	}
	return countWords(readMarkup(unescape(prose.replace(/->\s*\S*/g, ''))).text);
}

/** Where a mark first stands outside every pair of braces. */
function indexOutside(text: string, mark: string): number {
	let depth = 0;
	for (let index = 0; index < text.length; index++) {
		if (depth === 0 && text.startsWith(mark, index)) return index;
		if (text[index] === '{') depth++;
		if (text[index] === '}') depth--;
	}
	return -1;
}

function splitOutside(text: string, mark: string): string[] {
	const parts: string[] = [];
	let rest = text;
	for (let index; (index = indexOutside(rest, mark)) >= 0; rest = rest.slice(index + mark.length)) {
		parts.push(rest.slice(0, index));
	}
	return [...parts, rest];
}
