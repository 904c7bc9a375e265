const LOCK = 'heartwood.game';

/**
 * Asks to be the one tab that plays. Gives the way to let go, or nothing if another tab is playing.
 * Without Web Locks every tab may begin, and `GameStore` refuses the writes of all but the last.
 */
export function lockTab(steal: boolean, onLost: () => void): Promise<(() => void) | undefined> {
	const nothingToRelease = (): void => {};
	if (!navigator.locks) return Promise.resolve(nothingToRelease);
	return new Promise((answer) => {
		let held = false;
		navigator.locks
			.request(LOCK, steal ? { steal } : { ifAvailable: true }, (lock) => {
				held = lock !== null;
				return held ? new Promise<void>((release) => answer(release)) : answer(undefined);
			})
			.catch(() => (held ? onLost() : answer(nothingToRelease)));
	});
}
