const WAITS_SECONDS = [2, 5, 15, 30, 60];

/**
 * Settles at the next good moment to ask the network again: when the network or the player is back, or after a wait
 * that grows with the failures. A hidden page waits until it is shown.
 */
export function whenToRetry(failures: number): Promise<void> {
	return new Promise((resolve) => {
		const waiting = new AbortController();
		const take = (): void => {
			if (document.hidden) return;
			waiting.abort();
			clearTimeout(timer);
			resolve();
		};
		const timer = setTimeout(take, 1000 * WAITS_SECONDS[Math.min(failures, WAITS_SECONDS.length - 1)]!);
		addEventListener('online', take, { signal: waiting.signal });
		document.addEventListener('visibilitychange', take, { signal: waiting.signal });
	});
}
