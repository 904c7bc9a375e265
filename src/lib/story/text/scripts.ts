const DENSE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;
const RIGHT_TO_LEFT = /[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}\p{sc=Nko}\p{sc=Adlam}]/u;

/** A character of Chinese, Japanese or Korean takes about as long to read as this many letters. */
const LETTERS_A_CHARACTER = 3;

/** How much there is to read in a text, in letters of English. */
export function readingLength(text: string): number {
	return text.length + (text.match(DENSE)?.length ?? 0) * (LETTERS_A_CHARACTER - 1);
}

/** By most of its words, not by its first letter: a line may well open with a name from the other script. */
export function directionOf(text: string): 'ltr' | 'rtl' {
	const words = text.match(/\p{L}[\p{L}\p{M}]*/gu) ?? [];
	const lead = words.reduce((sum, word) => sum + (RIGHT_TO_LEFT.test(word) ? 1 : -1), 0);
	return lead > 0 || (lead === 0 && RIGHT_TO_LEFT.test(words[0] ?? '')) ? 'rtl' : 'ltr';
}
