/** Whether the site comes from the service worker's cache, where fetching a script early holds up nothing else. */
export function isCached(): boolean {
	return Boolean(navigator.serviceWorker?.controller);
}
