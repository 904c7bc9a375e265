export function percentile(values: number[], share: number) {
	return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
}

/** A shared machine's speed wanders, so what depends on it is measured several times. */
export const RUNS = Number(process.env.RUNS ?? 3);

export const median = (values: number[]) => percentile(values, 0.5);

export async function repeated<T>(measure: () => T | Promise<T>) {
	const results: T[] = [];
	while (results.length < RUNS) results.push(await measure());
	return results;
}

/** The median, and the range. */
export function spread(values: number[], digits: number, unit: string) {
	const [middle, least, most] = [median(values), Math.min(...values), Math.max(...values)].map((value) =>
		round(value, digits)
	);
	return `${middle}${unit} (${least}–${most})`;
}

/** A figure beside that of version 0.2.0, and the ratio of their medians. */
export function compared(now: number[], released: number[], digits: number, unit: string) {
	const ratio = round(median(now) / median(released), 2);
	return `${spread(now, digits, unit)} against ${spread(released, digits, unit)}: ${ratio}×`;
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
