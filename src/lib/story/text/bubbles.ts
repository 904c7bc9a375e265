import { readingLength } from './scripts';

/** Offsets in a line's text. */
export type Span = [from: number, to: number];

/** A line up to this length stays whole, which leaves room for its speaker's name and the player's. */
const WHOLE = 200;
const BUBBLE = 160;
/** A line of monstrous length gets larger bubbles, not thousands of them. */
const MOST_BUBBLES = 200;

const CLOSERS = String.raw`["'”’»)\]」』）]*`;
const TITLES = String.raw`(?<!\b(?:Mrs?|Ms|Dr|St|Prof|Mme|Sra?|[A-HJ-Z]|e\.g|i\.e)\.)`;

/** Where a line may be cut, the best places first: after a sentence, a clause, a word, or any character. */
const CUTS = [
	new RegExp(
		String.raw`\n|[.!?…؟۔।]${TITLES}${CLOSERS}\s+(?![\p{Ll}\s»])|[。！？]${CLOSERS}(?![。！？])`,
		'gu'
	),
	new RegExp(String.raw`[,;:،؛.!?]${CLOSERS}\s+|\s[–-]\s|—+|[，、；：]`, 'gu'),
	/[ \t]+/gu,
	/[^\u200d](?![\p{M}\p{P}\p{Emoji_Modifier}\u200d])/gu
];

/** Cuts a paragraph into bubbles of a sentence or so. */
export function bubblesOf(text: string): Span[] {
	const length = readingLength(text);
	if (length <= WHOLE) return [[0, text.length]];
	const spans = cut(text, [0, text.length], Math.max(BUBBLE, length / MOST_BUBBLES), 0);
	return spans.filter((span) => text.slice(...span).trim());
}

function cut(text: string, [from, to]: Span, most: number, level: number): Span[] {
	const whole = text.slice(from, to);
	const length = readingLength(whole.trimEnd());
	const places = CUTS[level];
	if (length <= most || !places) return [[from, to]];
	// Inside a sentence, even shares leave no scrap for the last bubble.
	const share = level === 0 ? most : length / Math.ceil(length / most);
	const ends = [...whole.matchAll(places)].map((match) => from + match.index + match[0].length);
	const spans: Span[] = [];
	let [start, end, filled] = [from, from, 0];
	for (const next of [...ends, to].filter((next, index) => next > (ends[index - 1] ?? from))) {
		const added = readingLength(text.slice(end, next));
		if (filled > 0 && (filled >= share || filled + added > most)) {
			spans.push([start, end]);
			[start, filled] = [end, 0];
		}
		[end, filled] = [next, filled + added];
	}
	return [...spans, [start, to] as Span].flatMap((span) => cut(text, span, most, level + 1));
}

/** Cuts a text into so many parts of about one length, at the best places there are. */
export function sharesOf(text: string, count: number): Span[] {
	const places = CUTS.map((cuts) =>
		[...text.matchAll(cuts)].map((match) => match.index + match[0].length).filter((end) => end < text.length)
	);
	const spans: Span[] = [];
	for (let [from, left] = [0, count]; left > 0; left--) {
		const [share, aim] = [(text.length - from) / left, from + (text.length - from) / left];
		const nearest = (ends: number[]): number | undefined =>
			ends
				.filter((end) => end > from && Math.abs(end - aim) < share * 0.75)
				.sort((a, b) => Math.abs(a - aim) - Math.abs(b - aim))[0];
		const to = left === 1 ? text.length : (places.map(nearest).find(Boolean) ?? text.length);
		spans.push([from, to]);
		from = to;
	}
	return spans;
}
