import { lineOf } from '../../src/lib/authoring/translation/entry';
import type { PoEntry } from '../../src/lib/authoring/translation/po-read';
import { usableTranslations } from '../../src/tooling/languages/shipped-translations';

let entries: PoEntry[] | undefined;

function spanishEntries() {
	return (entries ??= usableTranslations().get('es') ?? []);
}

/** What the PO files have for a text, or for the line of a storylet that begins with it. */
export function spanish(english: string, storylet?: string) {
	const entry = spanishEntries().find(({ context, text }) =>
		storylet
			? lineOf(context)?.[0] === storylet && text.startsWith(english)
			: text === english && !/[/:]/.test(context)
	);
	if (!entry) throw new Error(`There is no Spanish for "${english}".`);
	return entry.translation;
}
