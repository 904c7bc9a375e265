import { languageOfFile, type CopyFault } from '../lib/runtime/offline/protocol';
import { addressOf, CACHE, OURS, ROOT, sourceOf, worker } from './edition';
import { filesByLanguage } from './language';
import { verified } from './verified';

/** An entry that says the copy was whole when last checked. Finding it is much quicker than listing the cache. */
const WHOLE = `${ROOT}.whole`;
/** Limits parallel downloads, so that a page's own request does not wait in a long queue. */
const AT_ONCE = 6;

let filling: Promise<CopyFault | undefined> | undefined;

export function fromCopy(address: string): Promise<Response | undefined> {
	return match(address, CACHE);
}

/** A tab of the old version may still be asking for its scripts and styles, which version 0.1.0 stored gzipped. */
export async function fromAnyCopy(address: string): Promise<Response | undefined> {
	const response = await match(address);
	if (response?.headers.get('Content-Type') !== 'application/gzip') return response;
	const text = response.body?.pipeThrough(new DecompressionStream('gzip'));
	return new Response(text, {
		headers: { 'Content-Type': address.endsWith('.css') ? 'text/css' : 'text/javascript' }
	});
}

/** Lists the cache, and records the answer for `wasWhole`. */
export async function isWhole(): Promise<boolean> {
	try {
		const cache = await caches.open(CACHE);
		const whole = (await missing()).length === 0;
		if (!whole) await cache.delete(WHOLE);
		else if (!(await wasWhole())) await cache.put(WHOLE, new Response()).catch(() => {});
		return whole;
	} catch {
		return false;
	}
}

export async function wasWhole(): Promise<boolean> {
	return Boolean(await fromCopy(WHOLE));
}

/** Stores whatever the copy lacks, and says what stopped it, if anything did. What it has stored stays. */
export function fill(): Promise<CopyFault | undefined> {
	return (filling ??= storeMissing()
		.catch((error): CopyFault => (error?.name === 'QuotaExceededError' ? 'full' : 'refused'))
		.finally(() => (filling = undefined)));
}

/** A language goes only once the one that takes its place is stored. */
export async function removeOtherLanguages(): Promise<void> {
	if (!(await isWhole())) return;
	const cache = await caches.open(CACHE);
	await Promise.all((await filesByLanguage()).unwanted.map((path) => cache.delete(addressOf(path))));
}

/** A second tab may still need the old files, and a version that is being installed needs its own. */
export async function removeOtherCopies(): Promise<void> {
	const others = (await caches.keys()).filter((name) => name.startsWith(OURS) && name !== CACHE);
	if (others.length === 0 || (await worker.clients.matchAll()).length > 1 || !(await isWhole())) return;
	if (worker.registration.installing ?? worker.registration.waiting) return;
	await Promise.all(others.map((name) => caches.delete(name)));
}

async function match(address: string, cacheName?: string): Promise<Response | undefined> {
	try {
		return await caches.match(address, { cacheName, ignoreVary: true });
	} catch {
		return undefined;
	}
}

async function missing(): Promise<string[]> {
	const stored = new Set((await (await caches.open(CACHE)).keys()).map(({ url }) => url));
	return (await filesByLanguage()).wanted.filter((path) => !stored.has(addressOf(path)));
}

async function storeMissing(): Promise<CopyFault | undefined> {
	const cache = await caches.open(CACHE);
	const queue = await missing();
	const asked = new Set(queue);
	const faults: CopyFault[] = [];
	const work = async (): Promise<void> => {
		// After this many failures, the network is down or the upload is far from finished.
		for (let path; faults.length < AT_ONCE && (path = queue.shift());) {
			const found = await obtain(path);
			if (typeof found === 'string') faults.push(found);
			else await cache.put(addressOf(path), found);
		}
	};
	await Promise.all(Array.from({ length: AT_ONCE }, work));
	// The player may have chosen another language meanwhile.
	if (!faults[0] && (await missing()).some((path) => languageOfFile(path) && !asked.has(path)))
		return storeMissing();
	// The cache may have been emptied while it filled.
	return faults[0] ?? ((await isWhole()) ? undefined : 'unreachable');
}

/** From the cheapest source whose file has the right hash: an older copy, the browser's cache, or the host. */
async function obtain(path: string): Promise<Response | CopyFault> {
	const sources = [
		() => fromAnyCopy(addressOf(path)),
		() => fetch(sourceOf(path)),
		() => fetch(sourceOf(path), { cache: 'reload' })
	];
	let fault: CopyFault = 'mismatch';
	for (const source of sources) {
		try {
			const response = await verified(path, await source());
			if (response) return response;
			fault = 'mismatch';
		} catch {
			fault = 'unreachable';
		}
	}
	return fault;
}
