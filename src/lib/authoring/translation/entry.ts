/** One text that a player can see, as a translator meets it. */
export interface Entry {
	/** The PO file that it goes in, without its ending. */
	sheet: string;
	/** `STORYLET/ID` for a line or an option. Anything else has what it is: `data`, `title`, `screen` and so on. */
	context: string;
	text: string;
	/** What the translator should know. */
	notes: string[];
	/** Its file, with its line if it has one. */
	place?: string;
}

/** These contexts mark what the game fills in before it is shown, and so has to be traced. */
export const TRACED = ['data', 'sentence', 'note'];
/** A word of the screen's that has a context of its own is `screen:CONTEXT`. */
export const SCREEN = 'screen';

/** The storylet and id of a line's context; nothing for any other. */
export function lineOf(context: string): [storylet: string, id: string] | undefined {
	const cut = context.lastIndexOf('/');
	return cut < 0 ? undefined : [context.slice(0, cut), context.slice(cut + 1)];
}

export const keyOf = ({ context, text }: Pick<Entry, 'context' | 'text'>): string =>
	`${context}\u0004${text}`;

/** The first of each. A text that is no line has one translation wherever it stands, but for the screen's own contexts. */
export function distinct(entries: readonly Entry[]): Entry[] {
	const firsts = new Map<string, Entry>();
	for (const entry of entries) {
		const hasOwn = lineOf(entry.context) ?? entry.context.startsWith(`${SCREEN}:`);
		const key = hasOwn ? keyOf(entry) : entry.text;
		if (entry.text && !firsts.has(key)) firsts.set(key, entry);
	}
	return [...firsts.values()];
}
