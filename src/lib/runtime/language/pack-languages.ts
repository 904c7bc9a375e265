import type { PlayablePack } from '../../game/packs/join-packs';
import { bestLanguage, type Catalogue } from '../../language/catalogue';

export function saysAnyLanguage({ translations, about }: PlayablePack): boolean {
	return Object.keys(translations ?? {}).length > 0 || Boolean(about?.language);
}

/** Every language that the packs have a translation in. */
export function languagesOf(packs: readonly PlayablePack[]): string[] {
	return packs.flatMap(({ translations = {} }) => Object.keys(translations));
}

/** Those in which the game itself can be played. A pack that translates only itself makes none. */
export function screenLanguagesOf(packs: readonly PlayablePack[]): string[] {
	return packs.flatMap(({ translations = {} }) =>
		Object.entries(translations).flatMap(([tag, { hasScreen }]) => (hasScreen ? tag : []))
	);
}

/** Of each pack, the one that best suits a reader of the language. */
export function cataloguesIn(language: string, packs: readonly PlayablePack[]): Catalogue[] {
	return packs.flatMap(
		({ translations = {} }) => translations[bestLanguage([language], Object.keys(translations)) ?? ''] ?? []
	);
}

/** The language that each of their storylets is written in, where the pack says. */
export function writtenIn(packs: readonly PlayablePack[]): [storylet: string, language: string][] {
	return packs.flatMap(({ files, about: { language } = {} }) =>
		language
			? files.flatMap(({ storylets }) => storylets.map(({ id }): [string, string] => [id, language]))
			: []
	);
}
