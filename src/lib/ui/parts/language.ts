/** In the order of trying: Japanese has Han characters too, and Persian and Urdu have letters that Arabic lacks. */
const SIGNS: [language: string, sign: RegExp][] = [
	['ja', /[\p{sc=Hiragana}\p{sc=Katakana}]/u],
	['ko', /\p{sc=Hangul}/u],
	['zh', /\p{sc=Han}/u],
	['ur', /[ٹڈڑںے]/u],
	['fa', /[پچژگکی]/u],
	['ar', /\p{sc=Arabic}/u],
	['he', /\p{sc=Hebrew}/u],
	['th', /\p{sc=Thai}/u],
	['el', /\p{sc=Greek}/u]
];

/** The language that a line's script gives away, for a screen reader's voice and the choice of a font. */
export function languageOf(text: string): string | undefined {
	const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
	const foreign = count(/[^\P{L}\p{sc=Latin}]/gu) > count(/\p{sc=Latin}/gu) / 2;
	return foreign ? SIGNS.find(([, sign]) => sign.test(text))?.[0] : undefined;
}
