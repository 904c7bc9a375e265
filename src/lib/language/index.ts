import { wordingOf, type Wording } from '../story/text/wording';
import { ENGLISH } from './catalogue';
import { translateLine, type SaidLine } from './lines';
import { Translator, type Values, type Verbatim } from './translator';

// The language that the page is shown in. The simulation never reads it. See docs/translating.md.

let translator = new Translator();
let onRead = (): void => {};

export function showIn(next: Translator): void {
	translator = next;
}

/** Lets the screen know which of its parts hold text, so that they are drawn again in another language. */
export function followReads(listener: () => void): void {
	onRead = listener;
}

function current(): Translator {
	onRead();
	return translator;
}

/** A whole message with its values, or any text of the game's, in the player's language. Values are translated too. */
export function t(text: string, values?: Values): string {
	return current().text(text, values);
}

/** As `t`, for a word that means something else in another place. */
export function tIn(context: string, text: string, values?: Values): string {
	return current().text(text, values, context);
}

/** A value that must stay as it is. */
export function verbatim(text: string): Verbatim {
	return { verbatim: text };
}

/** For `Intl` and `toLocaleString`. */
export function locale(): string {
	return current().locale;
}

/** "A, B and C", of texts that are in the player's language already. */
export function list(items: readonly string[], type: Intl.ListFormatType = 'conjunction'): string {
	return new Intl.ListFormat(locale(), { type }).format(items);
}

/** A line as it is shown. It has a `lang` if that is not the page's. */
export function shownLine(said: SaidLine): Wording & { lang?: string } {
	const shown = translateLine(current(), said);
	const writtenIn = translator.writtenIn.get(said.storylet ?? said.record?.storylet ?? '') ?? ENGLISH;
	return shown ?? { ...wordingOf(said), ...(writtenIn !== translator.language && { lang: writtenIn }) };
}
