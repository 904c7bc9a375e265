export function percentile(values: number[], share: number) {
	return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
}

export function milliseconds(work: () => unknown) {
	const start = performance.now();
	work();
	return performance.now() - start;
}

/** Prints one row of a Markdown table, ready for docs/performance.md. */
export function report(what: string, figure: string, target = '') {
	console.log(`| ${what} | ${figure} | ${target} |`);
}

export const round = (value: number, digits = 0) =>
	value.toLocaleString('en-GB', { minimumFractionDigits: digits, maximumFractionDigits: digits });
