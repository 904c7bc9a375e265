/** Part of the writers' format, so they are fixed here and not tuned in `content/`. */
export const LIMITS = {
	fileBytes: 2 * 1024 * 1024,
	/** A pack's translations are counted apart, since the whole game's take over 10 MB. */
	translationBytes: 40 * 1024 * 1024,
	packBytes: 10 * 1024 * 1024,
	/** A zip itself, with whatever else lies in it. Also all that is looked into, to find a pack's files. */
	zipBytes: 200 * 1024 * 1024,
	/** In one line of an ink file. The time that ink takes to compile it grows with the square of the last two. */
	lineLength: 100_000,
	bracesAndTags: 5_000,
	spacesInARow: 2_000,
	/** Levels of options, of braces and of parentheses; and of braces inside quotes inside braces. */
	nesting: 100,
	quotedNesting: 6,
	/** One of a pack's data files, the entries in it, and the count of any one item in those. */
	dataBytes: 128 * 1024,
	tableEntries: 200,
	goodsCount: 99,
	pictures: 200,
	/** Pixels along either side of a bitmap, and shapes in an SVG. */
	pictureSide: 4096,
	pictureShapes: 20_000,
	stepsPerLine: 50_000,
	linesPerTelling: 5_000,
	/** Between two choices; it stops a loop whose every line is just under the limit for one. */
	stepsPerStretch: 200_000,
	/** Pieces of output in one line, and characters in one text: ink slows to a crawl on more. */
	piecesPerLine: 2_000,
	textLength: 20_000,
	/** Options in one choice, alternatives in one shuffle, and threads at once. */
	branches: 1_000
} as const;
