import { tokensOf } from './tokens';

/** English, German, Polish and Swedish quotes, or single ones, round the whole of a value. */
const QUOTED = /(?:[“„”]([^“„”\n]*)[“”]|[“„”]([^“„”"\n]*)"|‘([^‘’'\n]*)’)(?= *(?:[:,\]}#\n]|$))/y;
/** A `#` or a bracket inside curly quotes hides the values after it until those are straight. */
const MOST_PASSES = 10;

/** Curly quotes where a value begins and ends are a word processor's work. Those inside prose stay. */
export function straightenQuotes(written: string): string {
	let text = written;
	for (let pass = 0, before = ''; pass < MOST_PASSES && text !== before && /[“„”‘]/.test(text); pass++) {
		before = text;
		text = straightenOnce(text);
	}
	return text;
}

function straightenOnce(text: string): string {
	let result = '';
	let done = 0;
	for (const { type, source, at } of tokensOf(text)) {
		if (type !== 'plain' || at < done) continue;
		QUOTED.lastIndex = at;
		const [whole, double, half, single] = QUOTED.exec(text) ?? [];
		// In `“Yes”, she said` the value goes on after the quotes.
		if (!whole || source.length > whole.length) continue;
		const inside = (double ?? half)?.replace(/\\.|"/g, (mark) => (mark === '"' ? '\\"' : mark));
		result += text.slice(done, at) + (inside === undefined ? `'${single}'` : `"${inside}"`);
		done = at + whole.length;
	}
	return result + text.slice(done);
}
