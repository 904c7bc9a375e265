import { databaseName } from './name';

/**
 * Asks to be the one tab that plays. Returns a function that releases the lock, or nothing if another tab is playing.
 * Without Web Locks every tab may begin, and `GameStore` refuses the writes of all but the last.
 */
export function lockTab(steal: boolean, onLost: () => void): Promise<(() => void) | undefined> {
	const nothingToRelease = (): void => {};
	if (!navigator.locks) return Promise.resolve(nothingToRelease);
	return new Promise((answer) => {
		let held = false;
		const hold = (lock: Lock | null): Promise<void> | void => {
			held = lock !== null;
			if (!held) return answer(undefined);
			return new Promise((release) =>
				answer(() => {
					held = false;
					release();
				})
			);
		};
		// Blocked storage may refuse by throwing, as well as by rejecting.
		const request = async (): Promise<unknown> =>
			navigator.locks.request(`${databaseName()}.game`, steal ? { steal } : { ifAvailable: true }, hold);
		request().catch(() => (held ? onLost() : answer(nothingToRelease)));
	});
}
