import { joinPacks, type PlayablePack } from '$lib/game/packs/join-packs';
import { list, locale, t, verbatim } from '$lib/language';
import type { Problem } from '$lib/story/source';
import { withBuiltIn } from './built-in-packs';
import { data as shipped } from '$lib/runtime/session/data';

/** What a pack brings, as in "5 storylets, 1 character and 2 pictures". */
export function contentsOf({ files, data, translations = {} }: PlayablePack): string {
	const size = (table: object = {}): number => Object.keys(table).length;
	const [cast, places, items, pictures] = [data?.cast, data?.places, data?.items, data?.pictures].map(size);
	const count = files.flatMap(({ storylets }) => storylets).length;
	const names = new Intl.DisplayNames(locale(), { type: 'language' });
	const languages = Object.keys(translations).map((tag) => names.of(tag) ?? tag);
	return list(
		[
			(count || !languages.length) && t('{count, plural, one {# storylet} other {# storylets}}', { count }),
			cast && t('{count, plural, one {# character} other {# characters}}', { count: cast }),
			places && t('{count, plural, one {# place} other {# places}}', { count: places }),
			items && t('{count, plural, one {# item} other {# items}}', { count: items }),
			pictures && t('{count, plural, one {# picture} other {# pictures}}', { count: pictures }),
			languages.length && t('a translation into {languages}', { languages: verbatim(list(languages)) })
		].filter((part) => typeof part === 'string')
	);
}

/** Its author and version, as far as it gives them. */
export function creditOf({ about: { author, version } = {} }: PlayablePack): string {
	const values = { author: verbatim(author ?? ''), version: verbatim(version ?? '') };
	if (author && version) return t('Version {version}, by {author}', values);
	return author ? t('By {author}', values) : version ? t('Version {version}', values) : '';
}

const besides = ({ name }: PlayablePack, packs: readonly PlayablePack[]): PlayablePack[] =>
	packs.filter((other) => other.name !== name && other.enabled);

/** By name, why each pack that is switched on is left out of the game, if it is. */
export function clashesAmong(packs: readonly PlayablePack[]): Map<string, Problem[]> {
	return joinPacks(shipped, withBuiltIn(packs)).clashes;
}

/** Why a pack cannot be switched on beside those that are. */
export function clashesOf(pack: PlayablePack, packs: readonly PlayablePack[]): Problem[] {
	return clashesAmong([...besides(pack, packs), { ...pack, enabled: true }]).get(pack.name) ?? [];
}

/** Of two storylets with one id, only that of the pack further down the list is heard. */
export function sharedStorylets(pack: PlayablePack, packs: readonly PlayablePack[]): Problem[] {
	return besides(pack, packs).flatMap((other) => {
		const theirs = new Map(
			other.files.flatMap(({ storylets }) => storylets.map(({ id, hash }) => [id, hash]))
		);
		const heard = other.name > pack.name ? other.name : pack.name;
		return pack.files.flatMap(({ path, storylets }) =>
			storylets
				.filter(({ id, hash }) => (theirs.get(id) ?? hash) !== hash)
				.map(({ id, line }): Problem => ({
					file: path,
					line,
					severity: 'warning',
					message: t(
						'“{pack}” has a storylet "{id}" too. Only the one in “{heard}” is heard; to hear both, rename this file.',
						{ pack: verbatim(other.name), id: verbatim(id), heard: verbatim(heard) }
					)
				}))
		);
	});
}
