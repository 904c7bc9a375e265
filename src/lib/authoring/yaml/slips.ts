import { isMap, isScalar, isSeq, visit, type Document, type ErrorCode, type YAMLError } from 'yaml';
import { lineAround, tokensOf, type Token } from './tokens';

/** A slip in typing, at an offset in the text. */
export interface Slip {
	at: number;
	message: string;
}

const QUOTE_IT = 'Put quotes round the whole text.';
const COLON_IN_TEXT = `A colon and a space begin a setting, even inside a sentence. ${QUOTE_IT}`;
const OUT_OF_LINE =
	'The indentation is wrong here. Settings that belong together begin in the same column, further in than the name above them.';
const UNSPACED = /^[\p{L}_][\p{L}\p{N}_.]*:(?!\/\/)\S{1,30}/u;

/** These leave the rest of the file readable, so each is reported. */
const IN_PLAIN_WORDS: Partial<Record<ErrorCode, string>> = {
	DUPLICATE_KEY: 'This name is given twice. Each must be unique.',
	MULTIPLE_DOCS: 'A second document begins here. Take out the line of dashes.',
	RESOURCE_EXHAUSTION: 'This is nested too deeply.',
	BAD_DQ_ESCAPE: 'Inside double quotes, a backslash must be typed twice.'
};

const spaceAfterColon = ({ at, source }: Pick<Token, 'at' | 'source'>): Slip | undefined => {
	const [written] = UNSPACED.exec(source) ?? [];
	return written ? { at, message: `A space is missing after the colon in "${written}".` } : undefined;
};

/** The parser's errors in a writer's words. After a slip it loses its place, so only the first is given. */
export function slipsIn(text: string, errors: readonly YAMLError[]): Slip[] {
	const inOrder = errors.toSorted((a, b) => a.pos[0] - b.pos[0]);
	const first = inOrder.find(({ code }) => !IN_PLAIN_WORDS[code]);
	if (!first) return inOrder.map(({ pos, code }) => ({ at: pos[0], message: IN_PLAIN_WORDS[code] ?? '' }));
	const tokens = tokensOf(text);
	// An error is often placed at the end of the line before the one at fault.
	const [from] = first.pos;
	const index = tokens.findIndex(({ at, source, type }) => at + source.length > from && type !== 'comment');
	const at = Math.max(from, tokens[index]?.at ?? from);
	const { start, end: lineEnd } = lineAround(text, at);
	// A value with no quotes may have run on into later lines.
	const last = tokens.findLast((token) => token.at <= lineEnd);
	const end = last?.type === 'plain' ? lineAround(text, last.at + last.source.length).end : lineEnd;
	const sofar = tokens.filter((token) => token.at <= end);
	const onLine = sofar.filter((token) => token.at + token.source.length > start && token.type !== 'comment');
	const slip = unclosedQuote(sofar, start) ??
		unclosedBracket(text, tokens, end) ??
		slipOnLine(text, onLine, first) ?? { at, message: `This line cannot be read: ${first.message}.` };
	return [slip.message === OUT_OF_LINE ? { ...slip, at: oddLine(text, slip.at) ?? slip.at } : slip];
}

/** The parser takes the first of some lines for right. If one line of the entry is a space out, it is that one. */
function oddLine(text: string, at: number): number | undefined {
	const lines = [...text.slice(0, lineAround(text, at).end).matchAll(/^( *)(?:- |[\w.]+:)/gm)];
	const entry = lines.slice(lines.findLastIndex(({ 1: indent, index }) => !indent && index < at) + 1);
	const odd = entry.filter(([, indent = '']) => indent.length % 2 === 1);
	return odd.length === 1 ? odd[0]?.index : undefined;
}

/** A quote that is left open runs on to the next quote in the file, or as far as it can. */
function unclosedQuote(tokens: readonly Token[], faultyLine: number): Slip | undefined {
	const open = tokens.find(({ type, source, at }) => {
		if (!type?.endsWith('quoted-scalar')) return false;
		const closed = /^"(?:[^"\\]|\\.)*"$|^'(?:[^']|'')*'$/s.test(source);
		return !closed || (source.includes('\n') && at + source.length > faultyLine);
	});
	if (!open) return undefined;
	const message = `The quote that opens on this line is never closed. End the text with a straight ${open.source.charAt(0)}.`;
	return { at: open.at, message };
}

function unclosedBracket(text: string, tokens: readonly Token[], faultyLineEnd: number): Slip | undefined {
	const open: Token[] = [];
	const closerOf = (token?: Token): string => (token?.source === '[' ? ']' : '}');
	for (const token of tokens) {
		if (open.length === 0 && token.at > faultyLineEnd) return undefined;
		if (token.type === 'flow-error-end') break;
		if (token.type === 'flow-seq-start' || token.type === 'flow-map-start') open.push(token);
		if (token.type !== 'flow-seq-end' && token.type !== 'flow-map-end') continue;
		if (open.length === 0) return undefined;
		if (token.source !== closerOf(open.at(-1))) break;
		open.pop();
	}
	const last = open.at(-1);
	if (!last) return undefined;
	const comment = /\s#.*/.exec(text.slice(last.at, lineAround(text, last.at).end))?.[0];
	const mend = comment?.includes(closerOf(last))
		? 'A "#" begins a comment, so put quotes round the text that holds it.'
		: `Add a ${closerOf(last)}.`;
	return { at: last.at, message: `The ${last.source} on this line is never closed. ${mend}` };
}

/** `tokens` are those that lie on the line of the first error, or run on into it. */
function slipOnLine(text: string, tokens: readonly Token[], { code, message }: YAMLError): Slip | undefined {
	const [first, second] = tokens.filter(({ type }) => type !== 'seq-item-ind');
	if (!first) return tokens[0] && { at: tokens[0].at, message: OUT_OF_LINE };
	const { at } = first;
	const colons = tokens.filter(({ type }) => type === 'map-value-ind');
	const inBrackets = tokens.some(({ type }) => type?.startsWith('flow-'));
	if (first.type === 'plain') {
		const slip = spaceAfterColon(first);
		if (slip) return slip;
		if (/^-\S/.test(first.source)) return { at, message: 'A space is missing after the dash.' };
		const named = second?.type === 'map-value-ind' && !first.source.includes('\n');
		const asName = code.includes('IMPLICIT_KEY') || message.startsWith('Implicit map');
		if (tokens[0] === first && ((!named && asName) || /^[\w.]+ +[[{]/.test(first.source)))
			return { at, message: 'A colon is missing. A setting is a name, a colon, a space and its value.' };
	}
	if (message.includes('same column') || code === 'BAD_INDENT') return { at, message: OUT_OF_LINE };
	const starter = tokens.find(({ type, source }) =>
		type === 'plain'
			? /^[@`%]/.test(source)
			: /^(alias|anchor|tag|block-scalar-header|directive-line)$/.test(type ?? '')
	);
	if (starter) return { at, message: `A text cannot begin with ${starter.source.charAt(0)}. ${QUOTE_IT}` };
	for (const [index, token] of tokens.entries()) {
		const next = tokens[index + 1];
		const ends = /quoted-scalar|flow-\w+-end/.test(token.type ?? '');
		if (ends && next && /plain|quoted-scalar/.test(next.type ?? '')) return textAfter(token, inBrackets);
		if (token.type === 'plain' && next?.type === 'map-value-ind' && token.source.includes('\n')) {
			// A value has run on into the next line, which either is a setting or holds a colon.
			const isSetting = /\n *(- .*|[\w.]+)$/.test(token.source);
			return { at: next.at, message: isSetting ? OUT_OF_LINE : COLON_IN_TEXT };
		}
	}
	const closer = /^Unexpected flow-(seq|map)-end/.exec(message)?.[1];
	if (closer) return { at, message: `A ${closer === 'seq' ? ']' : '}'} on this line closes nothing.` };
	if (code === 'BLOCK_IN_FLOW' || (inBrackets && code === 'MISSING_CHAR'))
		return {
			at,
			message: 'A comma is missing between these brackets, or a text with a colon in it needs quotes.'
		};
	if (colons.length > 1 && code === 'BLOCK_AS_IMPLICIT_KEY' && first.type === 'plain')
		return { at, message: COLON_IN_TEXT };
	const beginsLine = /^[ -]*$/.test(text.slice(lineAround(text, at).start, at));
	return beginsLine && !message.includes('flow') ? { at, message: OUT_OF_LINE } : undefined;
}

function textAfter({ at, type }: Token, inBrackets: boolean): Slip {
	if (!type?.endsWith('scalar'))
		return {
			at,
			message: `A text that begins with a bracket is taken for a list, or a comma is missing. ${QUOTE_IT}`
		};
	const mend =
		type === 'single-quoted-scalar'
			? 'Put double quotes round a text that has an apostrophe in it.'
			: 'Put single quotes round a text that has double ones in it.';
	return {
		at,
		message: `The text goes on after its closing quote${inBrackets ? ', or a comma is missing' : ''}. ${mend}`
	};
}

// The slips below are valid YAML, and show only when a value is not what was expected.

/** `name:Hester` is read as one word, whether it stands on a line of its own or as a key between braces. */
export function unspacedColon(text: string, key: unknown, value: unknown): Slip | undefined {
	for (const node of [key, value]) {
		if (!isScalar(node) || node.type !== 'PLAIN' || !node.range) continue;
		const [at, end] = node.range;
		const begins = /(^|[{,])[ -]*$/.test(text.slice(lineAround(text, at).start, at));
		const slip = begins && spaceAfterColon({ at, source: text.slice(at, end) });
		if (slip) return slip;
	}
	return undefined;
}

/** `- She said: no` is read as a setting called "She said". `nodes` lead from the document down to a value. */
export function sentenceWithColon(nodes: readonly unknown[]): Slip | undefined {
	for (const [index, node] of nodes.entries()) {
		if (!isSeq(nodes[index - 1]) || !isMap(node) || node.items.length > 1) continue;
		const key = node.items[0]?.key;
		if (isScalar(key) && key.type === 'PLAIN' && /^\p{Lu}\p{Ll}|\S \S/u.test(String(key.value)))
			return { at: key.range?.[0] ?? 0, message: COLON_IN_TEXT };
	}
	return undefined;
}

/** `*sigh*` is read as the name of another value. */
export function aliasSlip(document: Document): Slip | undefined {
	const anchors = new Set<string | undefined>();
	let slip: Slip | undefined;
	visit(document, {
		Value: (_, { anchor }) => void anchors.add(anchor),
		Alias(_, { source, range }) {
			if (anchors.has(source)) return;
			const message = `A text cannot begin with *, and nothing above is marked &${source}. ${QUOTE_IT}`;
			slip ??= { at: range?.[0] ?? 0, message };
		}
	});
	return slip;
}
