/**
 * With site data blocked, a browser's storage APIs may throw at the first touch, some of them while a library is
 * being imported. This makes each of those look absent instead, which all their users allow for.
 */
export function hideBlockedApis(): void {
	hideIfItThrows(globalThis, 'BroadcastChannel', () => new BroadcastChannel('heartwood.probe').close());
	hideIfItThrows(globalThis, 'indexedDB');
	for (const name of ['locks', 'serviceWorker', 'storage']) hideIfItThrows(navigator, name);
}

function hideIfItThrows(owner: object, name: string, touch = (): unknown => Reflect.get(owner, name)): void {
	try {
		touch();
	} catch {
		Object.defineProperty(owner, name, { value: undefined, configurable: true, writable: true });
	}
}
