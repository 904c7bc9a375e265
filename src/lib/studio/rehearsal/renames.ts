import type { Entrance } from '../../authoring/entrances';

/** What each entrance that has gone is now called, where new ones stand in just the places of those that went. */
export function renames(before: readonly Entrance[], after: readonly Entrance[]): Map<string, Entrance> {
	const without = (these: readonly Entrance[], those: readonly Entrance[]): Entrance[] => {
		const ids = new Set(those.map(({ id }) => id));
		return these.filter(({ id }) => !ids.has(id));
	};
	const [gone, come] = [without(before, after), without(after, before)];
	const pairs = gone.flatMap((old, index) => {
		const renamed = gone.length === come.length ? come[index] : undefined;
		// A knot is renamed within its file, and a file with its knots as they were.
		return renamed && (renamed.file === old.file || renamed.name === old.name)
			? [[old.id, renamed] as const]
			: [];
	});
	return new Map(pairs);
}
