import { joinPacks, type PlayablePack } from '$lib/game/packs/join-packs';
import { counted } from '$lib/kernel/wording';
import type { Problem } from '$lib/story/source';
import { withBuiltIn } from './built-in-packs';
import { data as shipped } from '$lib/runtime/session/data';

/** What a pack brings, as in "5 storylets, 1 character and 2 pictures". */
export function contentsOf({ files, data }: PlayablePack): string {
	const size = (table: object = {}): number => Object.keys(table).length;
	const extras = { character: data?.cast, place: data?.places, item: data?.items, picture: data?.pictures };
	return new Intl.ListFormat('en-GB').format([
		counted(files.flatMap(({ storylets }) => storylets).length, 'storylet'),
		...Object.entries(extras).flatMap(([noun, table]) => (size(table) ? counted(size(table), noun) : []))
	]);
}

/** Its author and version, as far as it gives them. */
export function creditOf({ about: { author, version } = {} }: PlayablePack): string {
	if (author && version) return `Version ${version}, by ${author}`;
	return author ? `By ${author}` : version ? `Version ${version}` : '';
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
					message: `“${other.name}” has a storylet "${id}" too. Only the one in “${heard}” is heard; to hear both, rename this file.`
				}))
		);
	});
}
