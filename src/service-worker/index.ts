import type { CopyReport, WorkerRequest } from '../lib/runtime/offline/protocol';
import { answer } from './answer';
import { fill, isWhole, removeOtherCopies, removeOtherLanguages } from './copy';
import { ROOT, worker } from './edition';
import { noteLanguage } from './language';

worker.addEventListener('install', (event) => event.waitUntil(install()));

worker.addEventListener('activate', (event) => event.waitUntil(worker.clients.claim()));

worker.addEventListener('message', (event) => {
	const request: WorkerRequest = event.data;
	// A new version waits until the player accepts it, or until every tab is closed.
	if (request === 'activate') event.waitUntil(worker.skipWaiting());
	if (request === 'tidy') event.waitUntil(removeOtherCopies());
	if (request === 'mend') event.waitUntil(repair());
	if (typeof request === 'object') event.waitUntil(keep(request.language));
});

worker.addEventListener('fetch', (event) => {
	const { method, url } = event.request;
	if (method === 'GET' && url.startsWith(ROOT)) event.respondWith(answer(event.request));
});

/** One wrong or missing file fails the install, so a half-uploaded version never replaces a working one. */
async function install(): Promise<void> {
	const fault = await fill();
	if (!fault) return;
	// An update that fails takes nothing from the copy in use.
	if (!worker.registration.active) await report(fault);
	throw new Error(`The offline copy is not whole: ${fault}.`);
}

/** The version in use is then asked to mend its copy, and reports on it. One that is waiting does so in silence. */
async function keep(language: string): Promise<void> {
	await noteLanguage(language);
	if (!(await fill())) await removeOtherLanguages();
}

async function repair(): Promise<void> {
	if (await isWhole()) return report('ready');
	await report('fetching');
	await report((await fill()) ?? 'ready');
}

async function report(copy: CopyReport['copy']): Promise<void> {
	for (const page of await worker.clients.matchAll({ includeUncontrolled: true })) {
		if (page.url.startsWith(ROOT)) page.postMessage({ copy } satisfies CopyReport);
	}
}
