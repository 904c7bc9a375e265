import type { Edition } from '../lib/runtime/offline/protocol';

export const worker = self as unknown as ServiceWorkerGlobalScope & { HEARTWOOD: Edition };

/** `tooling/site/offline-list.ts` writes these into the first line of the built worker. */
export const { version, files } = worker.HEARTWOOD;

/** The address of the site, ending in a slash. */
export const ROOT = new URL('.', worker.location.href).href;

/** The path is in the name because other sites, and other copies of the game, may share this origin. */
export const OURS = `heartwood ${new URL(ROOT).pathname} `;
export const CACHE = OURS + version;

/** Where the host has a file. A page is asked for by its file's name, since some hosts refuse a folder's address. */
export function sourceOf(path: string): string {
	return ROOT + path.split('/').map(encodeURIComponent).join('/');
}

/** Where the copy keeps a file. A page is kept under the address of its folder. */
export function addressOf(path: string): string {
	return sourceOf(path).replace(/\/index\.html$/, '/');
}
