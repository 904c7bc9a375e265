import type { CopyFault } from '../lib/runtime/offline/protocol';
import { addressOf, files, ROOT, version, worker } from './edition';
import { verified } from './verified';

/** The path is in the name because other sites, and other copies of the game, may share this origin. */
const OURS = `heartwood ${new URL(ROOT).pathname} `;
const CACHE = OURS + version;
/** Enough to fill a line, and few enough that a page's own request is not last in a long queue. */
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

export function isWhole(): Promise<boolean> {
	return missing().then(
		(paths) => paths.length === 0,
		() => false
	);
}

/** Stores whatever the copy lacks, and says what stopped it, if anything did. What it has stored stays. */
export function fill(): Promise<CopyFault | undefined> {
	return (filling ??= storeMissing()
		.catch((error): CopyFault => (error?.name === 'QuotaExceededError' ? 'full' : 'refused'))
		.finally(() => (filling = undefined)));
}

/** A second tab may still need the old files, and a version on its way needs its own. */
export async function removeOtherCopies(): Promise<void> {
	if ((await worker.clients.matchAll()).length > 1 || !(await isWhole())) return;
	const others = (await caches.keys()).filter((name) => name.startsWith(OURS) && name !== CACHE);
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
	return Object.keys(files).filter((path) => !stored.has(addressOf(path)));
}

async function storeMissing(): Promise<CopyFault | undefined> {
	const cache = await caches.open(CACHE);
	const queue = await missing();
	const faults: CopyFault[] = [];
	const work = async (): Promise<void> => {
		// With this many lost, the line is down or the deploy has far to go.
		for (let path; faults.length < AT_ONCE && (path = queue.shift());) {
			const found = await obtain(path);
			if (typeof found === 'string') faults.push(found);
			else await cache.put(addressOf(path), found);
		}
	};
	await Promise.all(Array.from({ length: AT_ONCE }, work));
	// The cache may have been emptied while it filled.
	return faults[0] ?? ((await isWhole()) ? undefined : 'unreachable');
}

/** From the cheapest source that has the very file: an older copy, the browser's cache, or the host. */
async function obtain(path: string): Promise<Response | CopyFault> {
	const address = addressOf(path);
	const sources = [
		() => fromAnyCopy(address),
		() => fetch(address),
		() => fetch(address, { cache: 'reload' })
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
