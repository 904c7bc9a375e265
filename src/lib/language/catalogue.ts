import { lineId } from '../story/spoken-line';

/** A translation, ready to be laid over the game: plain data, which can be stored and sent between threads. */
export interface Catalogue {
	/** By the `textKey` of the original: the screen, the data, titles, notes and the words in variables. */
	texts: Record<string, string>;
	/** Those originals into which the game fills values, so that a finished sentence can be traced to its own. */
	patterns: string[];
	/** By storylet, and then by the id of a line or an option. */
	lines: Record<string, Record<string, string>>;
	/** Likewise, the original of each that has placeholders. */
	originals: Record<string, Record<string, string>>;
	/** Some of its texts are the screen's, so the game itself can be played in its language. */
	hasScreen?: true;
}

export function emptyCatalogue(): Catalogue {
	return { texts: {}, patterns: [], lines: {}, originals: {} };
}

/** `context` tells apart two uses of one word. */
export function textKey(text: string, context = ''): string {
	return lineId(context ? `${context}|${text}` : text);
}

/** The language that the game is written in. */
export const ENGLISH = 'en';

/** The one of `offered` that best suits someone who reads the `wanted`, in their order. `es-MX` is served by `es`. */
export function bestLanguage(wanted: readonly string[], offered: readonly string[]): string | undefined {
	const base = (tag: string): string => tag.toLowerCase().replace(/[-_].*/, '');
	return wanted
		.map(
			(tag) =>
				offered.find((one) => one.toLowerCase() === tag.toLowerCase()) ??
				offered.find((one) => one === base(tag)) ??
				offered.find((one) => base(one) === base(tag))
		)
		.find(Boolean);
}
