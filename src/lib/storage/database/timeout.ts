/** What the work gives, unless it takes this long: then what `late` gives or throws. The work itself goes on. */
export function withTimeout<T, Late>(
	work: Promise<T>,
	milliseconds: number,
	late: () => Late
): Promise<T | Late> {
	let timer: ReturnType<typeof setTimeout>;
	const waited = new Promise<void>((over) => (timer = setTimeout(() => over(), milliseconds)));
	return Promise.race([work, waited.then(late)]).finally(() => clearTimeout(timer));
}
