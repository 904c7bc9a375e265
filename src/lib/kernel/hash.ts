/** A short, stable name for a text (two FNV-1a lanes). It detects change; it is no defence against forgery. */
export function hash(text: string): string {
	let low = 0x811c9dc5;
	let high = 0x9e3779b9;
	for (let index = 0; index < text.length; index++) {
		const code = text.charCodeAt(index);
		low = Math.imul(low ^ code, 0x01000193);
		high = Math.imul(high ^ code, 0x5bd1e995) ^ (high >>> 15);
	}
	return ((high >>> 12) * 2 ** 32 + (low >>> 0)).toString(36);
}
