import { strictly } from './code-pages';
import { LANGUAGES, OTHER_SCRIPTS, type Language } from './languages';
import { costsOf, COST } from './spelling';

export interface Guess {
	/** Its name for a writer. Empty if there is no telling. */
	encoding: string;
	/** Left out if the text cannot be read. */
	text?: string;
	/** A word by which the writer can check the guess. Left out for what is plainly Windows-1252. */
	doubt?: { at: number; word: string; rival?: { encoding: string; word: string } };
}

interface CodePage {
	label: string;
	name: string;
	languages: Language[];
	/** How much better it must read than Windows-1252, which most old files are in. */
	rarity: number;
}

interface Reading {
	page: CodePage;
	text: string;
	/** The sampled words as this page has them, and the places in that list of those that no language has. */
	words: string[];
	misfits: number[];
	cost: number;
}

const {
	english,
	polish,
	czech,
	slovak,
	hungarian,
	romanian,
	croatian,
	turkish,
	lithuanian,
	latvian,
	...western
} = LANGUAGES;
const WESTERN = [english, ...Object.values(western)];
const CENTRAL = [english, western.german, polish, czech, slovak, hungarian, romanian, croatian];
const BALTIC = [english, western.estonian, lithuanian, latvian];

const USUAL: CodePage = {
	label: 'windows-1252',
	name: 'Windows-1252 (Western European)',
	languages: WESTERN,
	rarity: 0
};
const PAGES: CodePage[] = [
	USUAL,
	{ label: 'windows-1250', name: 'Windows-1250 (Central European)', languages: CENTRAL, rarity: 1.1 },
	{ label: 'iso-8859-2', name: 'ISO-8859-2 (Central European)', languages: CENTRAL, rarity: 1.2 },
	{ label: 'windows-1254', name: 'Windows-1254 (Turkish)', languages: [english, turkish], rarity: 1.1 },
	{ label: 'macintosh', name: 'Mac Roman', languages: WESTERN, rarity: 1.3 },
	{ label: 'windows-1257', name: 'Windows-1257 (Baltic)', languages: BALTIC, rarity: 1.6 },
	{ label: 'iso-8859-15', name: 'ISO-8859-15 (Western European)', languages: WESTERN, rarity: 1.7 },
	{ label: 'cp850', name: 'DOS 850 (Western European)', languages: WESTERN, rarity: 4.4 },
	{ label: 'cp852', name: 'DOS 852 (Central European)', languages: CENTRAL, rarity: 4.5 }
];

/** So many different words with accents, and so many characters, are enough to tell by. */
const SAMPLE = { words: 300, characters: 50_000 };
/** With a greater share of words that no language has, a reading is not to be trusted. */
const MOST_MISFITS = 0.25;
/** Runs of accents that no Western word has, and the marks of Japanese kana. */
const OTHER_SCRIPT = /[\xa1-\xff]{4}|[\x80-\xff]{7}|(?:[\x82\x83].){2}/;

/** Finds the code page in which a file's words are best spelt. `raw` has a character for each byte. */
export function guessEncoding(bytes: Uint8Array, raw: string): Guess {
	const places = new Map<string, number>();
	for (const { 0: word, index } of raw.matchAll(/[a-z\x80-\xff]{1,60}/gi)) {
		if (/[\x80-\xff]/.test(word) && !places.has(word)) places.set(word, index);
		if (places.size === SAMPLE.words) break;
	}
	const readings = PAGES.flatMap((page) => read(page, bytes, places) ?? []);
	const [best, next] = readings.toSorted((a, b) => a.cost + a.page.rarity - b.cost - b.page.rarity);
	const usual = readings.find(({ page }) => page === USUAL);
	const sound = best && best.misfits.length <= places.size * MOST_MISFITS;
	const unlatin =
		[...places.keys()].filter((word) => /^[\xa1-\xff]{2,}$/.test(word)).length > places.size / 2;
	const foreign = OTHER_SCRIPT.test(raw)
		? unlatin || !sound
		: !sound && (!usual || (unlatin && best?.text !== usual.text));
	if (!best || foreign) return { encoding: otherScript(bytes) };

	const doubtOf = (index: number): NonNullable<Guess['doubt']> => ({
		at: [...places.values()][index] ?? 0,
		word: best.words[index] ?? ''
	});
	const differing = (other?: Reading): number =>
		best.words.findIndex((word, at) => word !== other?.words[at]);
	const guess = { encoding: (best.text === usual?.text ? USUAL : best.page).name, text: best.text };
	if (best.text !== usual?.text) return { ...guess, doubt: doubtOf(Math.max(0, differing(usual))) };
	if (next && next.cost < best.cost && differing(next) >= 0) {
		const rival = { encoding: next.page.name, word: next.words[differing(next)] ?? '' };
		return { ...guess, doubt: { ...doubtOf(differing(next)), rival } };
	}
	return sound ? guess : { ...guess, doubt: doubtOf(best.misfits[0] ?? 0) };
}

/** Undefined if the file has a byte that the page has not. */
function read(page: CodePage, bytes: Uint8Array, places: Map<string, number>): Reading | undefined {
	const text = strictly(page.label)(bytes);
	if (text === undefined || /[\x80-\x9f]/.test(text)) return undefined;
	const words = [...places].map(([word, at]) => text.slice(at, at + word.length));
	const [first = 0] = places.values();
	const around = text.slice(Math.max(0, first - SAMPLE.characters / 2)).slice(0, SAMPLE.characters);
	const { each, total } = costsOf(words, [...places.keys()], around, page.languages);
	const misfits = each.flatMap((cost, index) => (cost >= COST.misfit ? index : []));
	return { page, text, words, misfits, cost: total };
}

/** The name of the encoding in which the most of the text is a language's commonest characters. */
function otherScript(bytes: Uint8Array): string {
	const shares = OTHER_SCRIPTS.map(([label, , commonest]) => {
		const text = strictly(label)(bytes)?.replace(/[ -~\s]/g, '') ?? '';
		// Chinese and Korean have thousands of characters, so the commonest few are a smaller share.
		const weight = /euc-kr|gbk|big5/.test(label) ? 8 : /jis|jp/.test(label) ? 2 : 1;
		return (weight * (text.match(commonest)?.length ?? 0)) / (text.length || 1);
	});
	const most = Math.max(...shares);
	return most >= 0.45 ? (OTHER_SCRIPTS[shares.indexOf(most)]?.[1] ?? '') : '';
}
