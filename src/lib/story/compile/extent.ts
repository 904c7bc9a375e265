import { LIMITS } from '../limits';

/** Where a file goes past a limit, and what to do about it. */
export interface Excess {
	line: number;
	message: string;
}

/** One file, measured in a single pass. */
export interface Extent {
	excess?: Excess;
	/** How deep its braces and parentheses go, and the first line on which they do. */
	deepest: { depth: number; line: number };
}

/** A line of logic, or what stands inside a pair of braces. */
interface Frame {
	/** It may yet be an expression: no `:` or `|` has shown it to be prose. */
	logic: boolean;
	inQuotes: boolean;
	parentheses: number;
}

const figure = (count: number): string => count.toLocaleString('en');
const tooDeep = (what: string, limit: number): string =>
	`${what} are nested too deeply here: the limit is ${limit}. Move the inner part to a knot or a function of its own.`;

/**
 * Measures ink, without its comments, against the limits on length and nesting.
 * Past those, ink's compiler and the checks would run out of stack or take minutes.
 */
export function extentOf(code: string): Extent {
	const deepest = { depth: 0, line: 1 };
	let nesting = new Nesting();
	for (const [index, raw] of code.split('\n').entries()) {
		const [text, line] = [raw.trim(), index + 1];
		if (text.startsWith('=')) nesting = new Nesting();
		const message = tooLong(raw) ?? nesting.read(text);
		if (message) return { excess: { line, message }, deepest };
		if (nesting.deepest > deepest.depth) Object.assign(deepest, { depth: nesting.deepest, line });
	}
	return { deepest };
}

function tooLong(line: string): string | undefined {
	if (line.length <= LIMITS.spacesInARow) return undefined;
	const longestGap = (line.trim().match(/\s+/g) ?? []).reduce(
		(most, { length }) => Math.max(most, length),
		0
	);
	const measures: [what: string, count: number, limit: number][] = [
		['characters', line.length, LIMITS.lineLength],
		['braces and tags', line.match(/(?<!\\)[{#]/g)?.length ?? 0, LIMITS.bracesAndTags],
		['spaces in a row', longestGap, LIMITS.spacesInARow]
	];
	const [what, count = 0, limit = 0] = measures.find(([, count, limit]) => count > limit) ?? [];
	return (
		what && `This line is too long: ${figure(count)} ${what}, and the limit is ${figure(limit)}. Break it up.`
	);
}

/** What is open within one knot or stitch. */
class Nesting {
	deepest = 0;
	private readonly braces: Frame[] = [];
	/** How many marks each open option or gather has. A rule of eighty dashes is thus one level. */
	private readonly weave: number[] = [];

	/** Gives the limit that this line breaks, if any. */
	read(text: string): string | undefined {
		return /^TODO\b/.test(text) ? undefined : (this.readMarks(text) ?? this.readBrackets(text));
	}

	private readMarks(text: string): string | undefined {
		const marks = /^[-*+\s]*(?!>)/.exec(text)?.[0].replace(/\s/g, '').length;
		if (!marks) return undefined;
		while ((this.weave.at(-1) ?? 0) >= marks) this.weave.pop();
		return this.weave.push(marks) > LIMITS.nesting ? tooDeep('Options', LIMITS.nesting) : undefined;
	}

	private readBrackets(text: string): string | undefined {
		const { braces } = this;
		const whole = newFrame(/^(~|VAR\s|CONST\s)/.test(text));
		// An expression ends with its line.
		for (const frame of braces) Object.assign(frame, newFrame(whole.logic));
		for (const [mark] of text.matchAll(/\\.|\|\||[{}()":|]/g)) {
			const frame = braces.at(-1) ?? whole;
			if (mark === '{') {
				if (braces.push(newFrame(true)) > LIMITS.nesting) return tooDeep('Braces', LIMITS.nesting);
				// ink reads each such level several times over, so a dozen take hours.
				if (braces.filter(({ inQuotes }) => inQuotes).length > LIMITS.quotedNesting)
					return tooDeep('Braces inside quotes inside braces', LIMITS.quotedNesting);
			} else if (mark === '}') braces.pop();
			else if (frame.logic) readLogic(frame, mark);
			if (frame.parentheses > LIMITS.nesting) return tooDeep('Parentheses', LIMITS.nesting);
			this.deepest = Math.max(this.deepest, braces.length + frame.parentheses);
		}
		return undefined;
	}
}

const newFrame = (logic: boolean): Frame => ({ logic, inQuotes: false, parentheses: 0 });

function readLogic(frame: Frame, mark: string): void {
	if (mark === '"') frame.inQuotes = !frame.inQuotes;
	else if (frame.inQuotes) return;
	else if (mark === '(') frame.parentheses++;
	else if (mark === ')') frame.parentheses = Math.max(0, frame.parentheses - 1);
	else if (mark === ':' || mark === '|') frame.logic = false;
}
