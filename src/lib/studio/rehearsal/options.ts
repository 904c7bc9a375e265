/**
 * Where an option that was taken from an earlier menu stands in the present one: by its words, or else in its
 * old place if that alone has been reworded. Undefined if it is gone.
 */
export function findOption(
	before: readonly string[],
	index: number,
	now: readonly string[]
): number | undefined {
	const text = before[index];
	// Of options with the same words, the second stays the second.
	const twins = now.flatMap((option, place) => (option === text ? place : []));
	const rank = before.slice(0, index).filter((option) => option === text).length;
	if (twins.length) return twins[rank] ?? twins[0];
	const reworded = before.length === now.length && !before.includes(now[index] ?? '');
	return reworded ? index : undefined;
}
