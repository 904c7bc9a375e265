import { setOwn, own } from '../../kernel/values';
import { emptyCatalogue, textKey, type Catalogue } from '../../language/catalogue';
import { parseMessage, placeholdersOf } from '../../language/message';
import { lineOf, SCREEN, TRACED } from './entry';
import type { PoEntry } from './po-read';

/** A translation may be this long, or this many times its original. */
const LONGEST = { letters: 1000, times: 10 };

/** Why a translation cannot be used, if it cannot. */
export function faultIn({ text, translation }: Pick<PoEntry, 'text' | 'translation'>): string | undefined {
	if (translation.length > Math.max(LONGEST.letters, text.length * LONGEST.times))
		return `This translation is over ${LONGEST.times} times as long as its original.`;
	const offered = placeholdersOf(text).map((name) => name.toLowerCase());
	// Braces that are only text in the original are only text here.
	if (!/[{}]/.test(translation) || (offered.length === 0 && /[{}]/.test(text))) return undefined;
	try {
		parseMessage(translation);
	} catch (error) {
		return (error as Error).message === 'MISSING_OTHER_CLAUSE'
			? 'A plural or a select needs an "other {…}" form.'
			: 'A placeholder is broken here. Each is a name in braces, such as {player}, and is not translated.';
	}
	const unknown = placeholdersOf(translation).find(
		(name) =>
			!offered.includes(name.toLowerCase().replace(/^the_/, '')) && !offered.includes(name.toLowerCase())
	);
	const known = offered.length ? `It has ${offered.map((name) => `{${name}}`).join(', ')}.` : 'It has none.';
	return unknown && `The original has no placeholder {${unknown}}. ${known}`;
}

/** The placeholders that a translation leaves out. It may well do without the player's name. */
export function leftOut({ text, translation }: PoEntry): string[] {
	const used = placeholdersOf(translation).map((name) => name.toLowerCase().replace(/^the_/, ''));
	return placeholdersOf(text).filter(
		(name) => name !== 'player' && !used.includes(name.toLowerCase().replace(/^the_/, ''))
	);
}

export function isUsable(entry: PoEntry): boolean {
	return entry.translation !== '' && !entry.fuzzy && !entry.obsolete && !faultIn(entry);
}

export function catalogueOf(entries: readonly PoEntry[]): Catalogue {
	const catalogue = emptyCatalogue();
	const put = (table: Catalogue['lines'], [storylet, id]: [string, string], text: string): void => {
		if (!own(table, storylet)) setOwn(table, storylet, {});
		setOwn(table[storylet]!, id, text);
	};
	for (const { context, text, translation } of entries.filter(isUsable)) {
		const [line, hasValues] = [lineOf(context), placeholdersOf(text).length > 0];
		if (line) {
			put(catalogue.lines, line, translation);
			if (hasValues) put(catalogue.originals, line, text);
		} else {
			const own = context.startsWith(`${SCREEN}:`) ? context.slice(SCREEN.length + 1) : '';
			catalogue.texts[textKey(text, own)] = translation;
			if (context === SCREEN) catalogue.hasScreen = true;
			if (hasValues && TRACED.includes(context)) catalogue.patterns.push(text);
		}
	}
	return catalogue;
}
