import { storiesAmong } from '../../src/lib/authoring/check-pack';
import type { Entry } from '../../src/lib/authoring/translation/entry';
import { asPoFile, packEntries } from '../../src/lib/authoring/translation/pack-entries';
import { catalogueOf } from '../../src/lib/authoring/translation/compile';
import type { PoFile } from '../../src/lib/authoring/translation/po-read';
import { joinPacks } from '../../src/lib/game/packs/join-packs';
import { emptyCatalogue } from '../../src/lib/language/catalogue';
import { Translator } from '../../src/lib/language/translator';
import { spellingOf } from '../../src/lib/speech/director/number-words';
import { data } from './game';
import { packOf, type Files } from './packs';

export function entriesIn(files: Files) {
	const pack = packOf(files);
	return packEntries(pack, storiesAmong(pack.sources), joinPacks(data, [pack]).data, 'xx');
}

/** These entries as a PO file, each with the translation that `translate` gives it. */
export function translatedAs(
	entries: Entry[],
	language: string,
	translate: (text: string) => string | undefined
): PoFile {
	const file = asPoFile(entries, language, emptyCatalogue());
	return {
		...file,
		entries: file.entries.map((entry) => ({ ...entry, translation: translate(entry.text) ?? '' }))
	};
}

export function translatorOf(entries: Entry[], language: string, translations: Record<string, string>) {
	const source = spellingOf(data.speech);
	return new Translator(language, source).add(
		catalogueOf(translatedAs(entries, language, (text) => translations[text]).entries)
	);
}
