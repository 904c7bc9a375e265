import { isCached } from '../../runtime/offline/cached';
import { fetchIndex, fetchLineIds } from '../../runtime/story/fetch-stories';
import { startCutter } from '../scene/background-cutter';

/**
 * Asks for the parts that any game needs next, so that they arrive while the page is starting.
 * A failure is reported where the part is used.
 */
export function fetchAhead(): void {
	if (isCached()) startCutter();
	const story = Promise.all([import('../../runtime/story/stories'), fetchIndex()]);
	const parts = [story, import('./Valley.svelte'), import('../../runtime/session/browser-storage')];
	// On a slow line these would hold up a first visit, which has no use for them.
	const forGreeting = (): Promise<unknown>[] => [
		fetchLineIds(),
		story.then(([{ supply }, index]) => {
			supply.follow(index);
			return supply.expect('visit.started');
		})
	];
	void Promise.allSettled([...parts, ...(isCached() ? forGreeting() : [])]);
}
