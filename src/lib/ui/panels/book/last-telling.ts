/** Of one storylet's lines, newest first, those since it last began, in the order they were spoken. */
export function lastTelling<Line extends { text: string }>(newestFirst: Line[]): Line[] {
	const opening = newestFirst.at(-1)?.text;
	const start = newestFirst.findIndex(({ text }) => text === opening);
	// A tale that is taken up again repeats the line at which it was broken off.
	return newestFirst
		.slice(0, start + 1)
		.reverse()
		.filter(({ text }, index, lines) => text !== lines[index - 1]?.text);
}
