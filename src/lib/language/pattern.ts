import { variantsOf, type Piece } from './message';

/** One way in which a message can come out, by which a finished text is traced back to it. */
export interface Pattern {
	message: string;
	pieces: Piece[];
	/** The length of its fixed text. The more there is, the surer a match. */
	weight: number;
}

/** Messages by which a finished text may be traced. Parsing them all would slow the start, so each waits for a text that could be it. */
export class Patterns {
	private readonly messages: { message: string; fixed: string; patterns?: Pattern[] }[] = [];

	add(message: string): void {
		const ends = [message.replace(/\{.*/s, ''), message.slice(message.lastIndexOf('}') + 1)];
		this.messages.push({ message, fixed: ends.sort((a, b) => b.length - a.length)[0]! });
	}

	/** Those that the text may fit, the surest first. */
	candidatesFor(text: string): Pattern[] {
		return this.messages
			.filter(({ fixed }) => text.includes(fixed))
			.flatMap((one) => (one.patterns ??= patternsOf(one.message).filter(({ weight }) => weight > 1)))
			.sort((a, b) => b.weight - a.weight);
	}
}

export function patternsOf(message: string): Pattern[] {
	return variantsOf(message).map((pieces) => ({
		message,
		pieces,
		weight: pieces.filter((piece) => typeof piece === 'string').join('').length
	}));
}

/** What stands in each placeholder, if the text fits. Each takes as little as it can, and the last takes the rest. */
export function match({ pieces }: Pattern, text: string): Record<string, string> | undefined {
	const values: Record<string, string> = Object.create(null);
	let at = 0;
	for (const [index, piece] of pieces.entries()) {
		if (typeof piece === 'string') {
			if (!text.startsWith(piece, at)) return undefined;
			at += piece.length;
			continue;
		}
		const next = pieces[index + 1];
		let end = next === undefined ? text.length : at;
		if (typeof next === 'string')
			end = index === pieces.length - 2 ? text.length - next.length : text.indexOf(next, at);
		const value = text.slice(at, end);
		if (end < at || (piece.isNumber && !/^-?\d[\d,.]*$/.test(value))) return undefined;
		values[piece.name.toLowerCase()] = value;
		at = end;
	}
	return at === text.length ? values : undefined;
}
