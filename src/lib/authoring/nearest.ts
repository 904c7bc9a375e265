/** The edits that turn one word into another, a swap of neighbours counting as one. */
export function distance(a: string, b: string): number {
	let older: number[] = [];
	let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
	for (let i = 1; i <= a.length; i++) {
		const row = [i];
		for (let j = 1; j <= b.length; j++) {
			const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? older[j - 2] : undefined;
			const replace = (previous[j - 1] ?? 0) + Number(a[i - 1] !== b[j - 1]);
			row[j] = Math.min(replace, (previous[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1, (swapped ?? Infinity) + 1);
		}
		[older, previous] = [previous, row];
	}
	return previous[b.length] ?? 0;
}

/** The known name that was probably meant, if any is close. */
export function nearest(name: string, known: Iterable<string>): string | undefined {
	const wanted = name.toLowerCase().slice(0, 80);
	let best: string | undefined;
	let least = Math.max(2, Math.ceil(wanted.length / 3)) + 1;
	for (const candidate of known) {
		const other = candidate.toLowerCase();
		const contained =
			Math.min(wanted.length, other.length) > 3 && (other.includes(wanted) || wanted.includes(other));
		const edits = Math.min(distance(wanted, other), contained ? 2.5 : Infinity);
		if (edits < least && edits < wanted.length) [best, least] = [candidate, edits];
	}
	return best;
}

/** A sentence to end a message with, or nothing. */
export function suggest(name: string, known: Iterable<string>): string {
	const meant = nearest(name, known);
	return meant === undefined ? '' : ` Did you mean "${meant}"?`;
}
