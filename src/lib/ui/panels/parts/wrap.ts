/** Breaks text into lines no wider than `width`, between words, or inside a word that is too long alone. */
export function wrap(text: string, width: number, measure: (text: string) => number): string[] {
	const lines: string[] = [];
	for (const word of text.trim().split(/\s+/)) {
		for (const [index, piece] of (measure(word) > width
			? (word.match(/.[\p{M}\p{P}]{0,3}/gu) ?? [])
			: [word]
		).entries()) {
			const longer = `${lines.at(-1)}${index ? '' : ' '}${piece}`;
			if (lines.length && measure(longer) <= width) lines[lines.length - 1] = longer;
			else lines.push(piece);
		}
	}
	return lines;
}
