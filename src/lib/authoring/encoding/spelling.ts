import type { Language } from './languages';

/** What counts against a reading, for each word that is not of its language. */
export const COST = { borrowed: 1, misfit: 4 };

/** Punctuation and signs, where a writer puts them. */
const WELL_PLACED = new RegExp(
	[
		/[…\u00a0\u00ad€•®™©°]/,
		/(?<!\p{L})[“”„‘’‚«»‹›–—´·]+|[“”‘’«»‹›–—´†‡]+(?!\p{L})/u,
		/(?<!\p{L})[£¥¢§¶±×÷¼½¾¹²³‰†‡ºª¬µ]+(?!\p{L})/u,
		/(?<!\p{L})(?:[ck]?m[²³]|[NnMD]?[ºª][CF]?|µ[a-z])(?!\p{L})/u
	]
		.map(({ source }) => source)
		.join('|'),
	'gu'
);
/** An accented capital inside a word, or a capital after an accented small letter. */
const MIXED_CASE =
	/\p{Ll}(?![A-Z])\p{Lu}|(?![a-zß])\p{Ll}\p{Lu}|\p{Lu}(?![A-Z])\p{Lu}\p{Ll}|[A-Z]{2}(?![a-zß])\p{Ll}/u;
/** The bytes that are letters in Windows-1252, in nearly every case. */
const USUALLY_LETTERS = /[\xc0-\xff]/;

/**
 * How badly some words are spelt in whichever of these languages suits them and the text around them best.
 * `raws` has the bytes of each word.
 */
export function costsOf(
	words: readonly string[],
	raws: readonly string[],
	around: string,
	languages: readonly Language[]
): { each: number[]; total: number } {
	const parts = words.map((word) => word.split(WELL_PLACED).filter((part) => /[^ -~]/.test(part)));
	const each = parts.map((spelt, index) => {
		// Otherwise "Émile" would read best as Mac Roman's "…mile".
		if (spelt.length === 0) return USUALLY_LETTERS.test(raws[index] ?? '') ? COST.borrowed : 0;
		return spelt.every((part) => isBorrowable(part, languages)) ? COST.borrowed : COST.misfit;
	});
	const present = new Set(around.toLowerCase().match(/\p{L}+/gu));
	const totals = languages.map((language) => {
		const isOwn = (spelt: string[] = []): boolean =>
			spelt.length > 0 && spelt.every((part) => fits(part, language));
		const spelling = each.reduce((sum, cost, index) => sum + (isOwn(parts[index]) ? 0 : cost), 0);
		// A language is also shown by its commonest words, and so "Søren" in English is not Czech's "Sřren".
		const common = language.words.split(' ').filter((word) => present.has(word));
		// One plain word may be there by chance.
		return spelling - common.length + Number(common.some((word) => /^[a-z]+$/.test(word)));
	});
	return { each, total: Math.min(...totals) };
}

/** Any text may join two words with a dash or a quote, and each may be of another language. */
function isBorrowable(word: string, languages: readonly Language[]): boolean {
	return word
		.split(/[’‘´“”–—]/)
		.every((part) => !/[^ -~]/.test(part) || languages.some((language) => fits(part, language)));
}

function fits(word: string, { letters, never }: Language): boolean {
	const lower = word.replaceAll('İ', letters.includes('ı') ? 'i' : '?İ').toLowerCase();
	return (
		[...lower].every((letter) => letter < '\x80' || letters.includes(letter)) &&
		!MIXED_CASE.test(word) &&
		!never?.test(lower)
	);
}
