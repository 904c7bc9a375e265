import { isCached } from '$lib/runtime/offline/cached';
import { fetchContents, fetchVolume, GREETING_NEEDS } from '$lib/runtime/story/fetch-stories';
import { startCutter } from '../scene/background-cutter';

/** Asks for what any game needs next, so that it arrives while the page is starting. A failure is reported where it is used. */
export function fetchAhead(): void {
	if (isCached()) startCutter();
	const scripts = [
		import('$lib/runtime/story/stories'),
		import('./Valley.svelte'),
		import('$lib/runtime/session/browser-storage')
	];
	// A first visit has no use for these, and on a slow network they would hold it up.
	const volumes = fetchContents().then((contents) =>
		Promise.all(GREETING_NEEDS.map((need) => isCached() && contents[need] && fetchVolume(contents[need])))
	);
	void Promise.allSettled([...scripts, volumes]);
}
