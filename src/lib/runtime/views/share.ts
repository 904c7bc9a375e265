/**
 * A copy of `next` that reuses every part of `previous` that is equal, so that a part changes identity only when
 * it changes. It copies because a view may point into the game's state, which the next turn alters in place.
 */
export function share<T>(previous: unknown, next: T): T {
	if (next === previous || !isPlain(next)) return next;
	const before = isPlain(previous) && Array.isArray(previous) === Array.isArray(next) ? previous : undefined;
	const copy = (Array.isArray(next) ? [] : {}) as Plain;
	const [keys, oldKeys] = [Object.keys(next), before ? Object.keys(before) : []];
	let same = before !== undefined && oldKeys.length === keys.length;
	keys.forEach((key, index) => {
		copy[key] = share(before?.[key], next[key]);
		same &&= oldKeys[index] === key && Object.is(copy[key], before?.[key]);
	});
	return (same ? before : copy) as T;
}

type Plain = Record<string, unknown>;

function isPlain(value: unknown): value is Plain {
	if (typeof value !== 'object' || value === null) return false;
	return Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
}
