import { on } from 'svelte/events';

/** Calls back when the page is left, and when Back brings it out of the browser's cache. Returns the way to stop. */
export function followPageCache(left: () => void, restored: () => void): () => void {
	const stops = [
		on(window, 'pagehide', left),
		on(window, 'pageshow', ({ persisted }) => persisted && restored())
	];
	return () => stops.forEach((stop) => stop());
}
