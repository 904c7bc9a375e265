import type { Edition } from '../lib/runtime/offline/protocol';

export const worker = self as unknown as ServiceWorkerGlobalScope & { HEARTWOOD: Edition };

/** `tooling/site/offline-list.ts` writes these into the first line of the built worker. */
export const { version, files } = worker.HEARTWOOD;

/** The address of the site, ending in a slash. */
export const ROOT = new URL('.', worker.location.href).href;

/** A page is kept under the address of its folder. */
export function addressOf(path: string): string {
	const parts = path.replace(/(^|\/)index\.html$/, '$1').split('/');
	return ROOT + parts.map(encodeURIComponent).join('/');
}
