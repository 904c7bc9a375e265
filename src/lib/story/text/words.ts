/** Scripts that put no spaces between their words. */
const UNSPACED =
	/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}]/u;

let segmenter: Intl.Segmenter | undefined;

export function countWords(text: string): number {
	return text.split(/\s+/).reduce((sum, token) => sum + wordsIn(token), 0);
}

function wordsIn(token: string): number {
	if (!UNSPACED.test(token)) return Number(/[\p{L}\p{N}]/u.test(token));
	const words = (segmenter ??= new Intl.Segmenter('zh', { granularity: 'word' }));
	// Each segment carries a copy of its whole input, so a long run is taken in pieces.
	const pieces = token.match(/.{1,200}/gu) ?? [];
	return pieces.flatMap((piece) => [...words.segment(piece)]).filter(({ isWordLike }) => isWordLike).length;
}
