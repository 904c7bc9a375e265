import { storiesAmong } from '../lib/authoring/check-pack';
import { keyOf, type Entry } from '../lib/authoring/translation/entry';
import { packEntries } from '../lib/authoring/translation/pack-entries';
import type { PoFile } from '../lib/authoring/translation/po-read';
import { cataloguesOf, coverageOf, readTranslations } from '../lib/authoring/translation/read-translations';
import type { GameData } from '../lib/game/context';
import { bestLanguage } from '../lib/language/catalogue';
import { Translator } from '../lib/language/translator';
import { spellingOf } from '../lib/speech/director/number-words';
import { gameEntries } from '../tooling/game-entries';
import { shippedTranslations } from '../tooling/languages/shipped-translations';
import type { CheckedPaths } from './packs';

/** What these packs show a player. */
export function entriesOf({ packs, data }: CheckedPaths, sheet = ''): Entry[] {
	return packs.flatMap((pack) => packEntries(pack, storiesAmong(pack.sources), data, sheet));
}

export function translationsIn({ packs }: CheckedPaths): PoFile[] {
	return readTranslations(packs.flatMap(({ sources }) => sources)).files;
}

/** Of the packs' own text, and of the game's too if they translate any of it. */
export function coverageOfPacks(checked: CheckedPaths): ReturnType<typeof coverageOf> {
	const files = translationsIn(checked);
	const own = files.length ? entriesOf(checked) : [];
	const keys = new Set(own.map(keyOf));
	const strange = new Set(files.flatMap(({ entries }) => entries.map(keyOf)).filter((key) => !keys.has(key)));
	const games = strange.size ? gameEntries() : [];
	return coverageOf(files, games.some((entry) => strange.has(keyOf(entry))) ? [...games, ...own] : own);
}

/** The game's translation into a language, with those of packs laid over it. */
export function translatorFor(language: string, { speech }: GameData, packs?: CheckedPaths): Translator {
	const translator = new Translator(language, spellingOf(speech));
	for (const files of [readTranslations(shippedTranslations()).files, packs ? translationsIn(packs) : []]) {
		const catalogues = cataloguesOf(files) ?? {};
		const best = bestLanguage([language], Object.keys(catalogues));
		if (best) translator.add(catalogues[best]!);
	}
	return translator;
}
