import type { PlayablePack } from '$lib/game/packs/join-packs';

/** Without what a browser or a file manager adds to a second copy's name. */
const stemOf = (name: string): string =>
	name
		.toLowerCase()
		.replace(/( ?\(\d+\)|[ -]\d{1,2}|( -)? copy( \d+)?)$/, '')
		.trim();

const storyletsOf = ({ files }: PlayablePack): string[] =>
	files.flatMap(({ storylets }) => storylets.map(({ id }) => id.replace(/ ?\(\d+\)/, '')));

export function isSamePack(a: PlayablePack, b: PlayablePack): boolean {
	return a.about?.id !== undefined && a.about.id === b.about?.id;
}

/** The installed pack that this one is, or might be taken for: by its id, its name, or most of its storylets. */
export function likeliest<Pack extends PlayablePack>(
	pack: PlayablePack,
	installed: readonly Pack[]
): Pack | undefined {
	const ours = new Set(storyletsOf(pack));
	const mayBe = installed.filter(({ about }) => !about?.id || !pack.about?.id);
	const overlaps = (other: Pack): boolean => {
		const theirs = storyletsOf(other);
		return theirs.filter((id) => ours.has(id)).length * 2 > theirs.length;
	};
	return (
		installed.find((other) => isSamePack(pack, other)) ??
		installed.find(({ name }) => name === pack.name) ??
		mayBe.find(({ name }) => stemOf(name) === stemOf(pack.name)) ??
		mayBe.find(overlaps)
	);
}

export function freeName(wanted: string, taken: readonly { name: string }[]): string {
	let name = wanted;
	for (let copy = 2; taken.some((other) => other.name === name); copy++) name = `${wanted} ${copy}`;
	return name;
}
