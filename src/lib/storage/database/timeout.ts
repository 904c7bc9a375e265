/** The result of `work`, or after the timeout whatever `late` returns or throws. The work is not cancelled. */
export function withTimeout<T, Late>(
	work: Promise<T>,
	milliseconds: number,
	late: () => Late
): Promise<T | Late> {
	let timer: ReturnType<typeof setTimeout>;
	const waited = new Promise<void>((over) => (timer = setTimeout(() => over(), milliseconds)));
	return Promise.race([work, waited.then(late)]).finally(() => clearTimeout(timer));
}
