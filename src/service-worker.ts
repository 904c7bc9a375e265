/// <reference types="@sveltejs/kit" />
/// <reference no-default-lib="true"/>
/// <reference lib="esnext" />
/// <reference lib="webworker" />
import { base, build, files, prerendered, version } from '$service-worker';

const worker = self as unknown as ServiceWorkerGlobalScope;

/** The base path is in the name because other sites, and other copies of the game, may share this origin. */
const OURS = `heartwood ${base}/ `;
const CACHE = OURS + version;
const NOT_FOUND = `${base}/404.html`;

worker.addEventListener('install', (event) => event.waitUntil(precache()));

worker.addEventListener('activate', (event) => event.waitUntil(worker.clients.claim()));

worker.addEventListener('message', (event) => {
	// A new version waits until the player accepts it, or until every tab is closed.
	if (event.data === 'activate') event.waitUntil(worker.skipWaiting());
	if (event.data === 'tidy') event.waitUntil(removeOldCaches());
});

worker.addEventListener('fetch', (event) => {
	const { method, url } = event.request;
	if (method === 'GET' && url.startsWith(worker.registration.scope)) event.respondWith(answer(event.request));
});

/** One missing file fails the whole install, so a half-uploaded version never replaces a working one. */
async function precache(): Promise<void> {
	const cache = await caches.open(CACHE);
	await Promise.all(
		[...build, ...files, ...prerendered, NOT_FOUND].map(async (path) => {
			const { body, headers } = await download(path);
			// A new response, because one that came through a redirect cannot answer a navigation.
			await cache.put(path, new Response(body, { headers }));
		})
	);
}

async function download(path: string): Promise<Response> {
	const response = await fetch(path, { cache: build.includes(path) ? 'default' : 'no-cache' });
	// Some hosts give the error page its status even when it is asked for by name.
	const found = response.ok || (path === NOT_FOUND && response.status === 404);
	// Others answer a missing script with the front page.
	const mistaken = /\.(js|css)$/.test(path) && response.headers.get('Content-Type')?.includes('html');
	if (!found || mistaken) throw new Error(`${path} is missing from the host.`);
	return response;
}

async function answer(request: Request): Promise<Response> {
	const { pathname } = new URL(request.url);
	if (request.mode !== 'navigate') {
		return (await cached(pathname, CACHE)) ?? (await fromOtherVersion(pathname)) ?? fetch(request);
	}
	const folder = pathname.replace(/(\/index\.html|\/)?$/, '/');
	const page = (await cached(pathname, CACHE)) ?? (await cached(folder, CACHE));
	return page ?? fetch(request).catch(async () => (await cached(NOT_FOUND, CACHE)) ?? Response.error());
}

function cached(path: string, cacheName?: string): Promise<Response | undefined> {
	return caches.match(path, { cacheName, ignoreVary: true }).catch(() => undefined);
}

/** A tab of the old version may still be asking for its scripts and styles, which version 0.1.0 stored gzipped. */
async function fromOtherVersion(path: string): Promise<Response | undefined> {
	const response = await cached(path);
	if (response?.headers.get('Content-Type') !== 'application/gzip') return response;
	const text = response.body?.pipeThrough(new DecompressionStream('gzip'));
	return new Response(text, {
		headers: { 'Content-Type': path.endsWith('.css') ? 'text/css' : 'text/javascript' }
	});
}

/** Asked for by each page as it opens. With a second tab open, the old files may still be needed. */
async function removeOldCaches(): Promise<void> {
	if ((await worker.clients.matchAll()).length > 1) return;
	// Caches are listed oldest first, and one after ours belongs to a version that is waiting.
	const names = await caches.keys();
	const older = names.slice(0, Math.max(0, names.indexOf(CACHE)));
	await Promise.all(older.filter((name) => name.startsWith(OURS)).map((name) => caches.delete(name)));
}
