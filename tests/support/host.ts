import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, extname, join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test, type Locator, type Page } from '@playwright/test';
import { writeOfflineList } from '../../src/tooling/site/offline-list';
import { digest, inlineScripts } from './inline-scripts';

/** Each file of a built site, by its path from the site's root. */
export type Site = Map<string, Buffer>;

const WORKER = '/service-worker.js';

const TYPES: Record<string, string> = {
	'.html': 'text/html',
	'.js': 'text/javascript',
	'.json': 'application/json',
	'.css': 'text/css',
	'.svg': 'image/svg+xml',
	'.png': 'image/png',
	'.webmanifest': 'application/manifest+json'
};

export function readSite(folder = 'build'): Site {
	const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
		entry.isFile()
	);
	const paths = files.map(({ parentPath, name }) => join(parentPath, name));
	return new Map(
		paths.map((path) => [`/${relative(folder, path).replaceAll('\\', '/')}`, readFileSync(path)])
	);
}

/** The same site as a later build would make it: another version, and none of the old hashed paths. */
export function nextVersion(site: Site): Site {
	const { version } = JSON.parse(String(site.get('/_app/version.json')));
	const renamed = (text: string) =>
		text.replaceAll('_app/immutable/', '_app/immutable/next/').replaceAll(version, `${version}0`);
	return relisted(
		new Map(
			[...site].map(([path, bytes]) => {
				if (!/\.(html|js|css|json)$/.test(path) || path === WORKER) return [renamed(path), bytes];
				const inline = inlineScripts(String(bytes)).at(-1) ?? '';
				const text = renamed(String(bytes)).replace(digest(inline), digest(renamed(inline)));
				return [renamed(path), Buffer.from(text)];
			})
		)
	);
}

/** The site with its offline list made anew, as at the end of a build. */
export function relisted(site: Site): Site {
	const folder = mkdtempSync(join(tmpdir(), 'heartwood-'));
	try {
		for (const [path, bytes] of site) {
			mkdirSync(dirname(join(folder, path)), { recursive: true });
			writeFileSync(join(folder, path), bytes);
		}
		writeOfflineList(folder);
		return readSite(folder);
	} finally {
		rmSync(folder, { recursive: true });
	}
}

/** The paths of the site's scripts, styles and data that hold these words. There is at least one. */
export function filesWith(site: Site, words: string) {
	const found = [...site].filter(
		([path, bytes]) => /\/(chunks|assets)\//.test(path) && bytes.includes(words)
	);
	if (found.length === 0) throw new Error(`No file of the site holds "${words}".`);
	return found.map(([path]) => path);
}

export function fileWith(site: Site, words: string) {
	return filesWith(site, words)[0]!;
}

/**
 * The plainest of static hosts, on a free port: files, `index.html` for a folder, and a bare 404.
 * With `gzip` it is a good one: it compresses text, and lets hashed files be cached.
 */
export async function startHost(site: Site, base = '', { gzip = false } = {}) {
	const text = gzip ? [...site].filter(([path]) => !/\.(png|woff2)$/.test(path)) : [];
	const packed = new Map(text.map(([, file]) => [file, gzipSync(file)]));
	const server = createServer((request, response) => {
		const { pathname } = new URL(request.url ?? '', 'http://127.0.0.1');
		const path = pathname.startsWith(base) ? pathname.slice(base.length).replace(/\/$/, '/index.html') : '?';
		host.asked.push(path);
		if (host.cut.has(path)) return void request.socket.destroy();
		if (host.refusesFolders && !extname(pathname)) return void response.writeHead(403).end();
		const file = host.site.get(path);
		if (!file) {
			const folder = host.site.has(`${path}/index.html`);
			return void response.writeHead(folder ? 301 : 404, folder ? { Location: `${pathname}/` } : {}).end();
		}
		const lasting = gzip && path.startsWith('/_app/immutable/');
		response.setHeader('Content-Type', TYPES[extname(path)] ?? 'application/octet-stream');
		response.setHeader('Cache-Control', lasting ? 'max-age=31536000, immutable' : 'no-store');
		if (packed.has(file)) response.setHeader('Content-Encoding', 'gzip');
		response.end(packed.get(file) ?? file);
	});
	await once(server.listen(0, '127.0.0.1'), 'listening');
	const host = {
		site,
		/** Paths whose requests lose their connection. */
		cut: new Set<string>(),
		/** As itch.io does. */
		refusesFolders: false,
		asked: [] as string[],
		url: `http://127.0.0.1:${(server.address() as AddressInfo).port}${base}/`,
		stop() {
			server.close();
			server.closeAllConnections();
		}
	};
	return host;
}

/** Waits until the service worker has stored everything and answers for the page. */
export async function cachedForOffline(page: Page) {
	await page.evaluate(async () => {
		const { serviceWorker } = navigator;
		if (!serviceWorker.controller) await new Promise((done) => (serviceWorker.oncontrollerchange = done));
	});
}

/** Moves the page's stopped clock on, for the waits between its tries, until something shows. */
export async function whileTimePasses(page: Page, shown: Locator) {
	await expect(async () => {
		await page.clock.runFor(5000);
		await expect(shown).toBeVisible({ timeout: 500 });
	}).toPass({ intervals: [0], timeout: 60_000 });
}

/** A test with a host of its own, to break as it likes. */
export const hosted = test.extend<{ host: Awaited<ReturnType<typeof startHost>> }>({
	// eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
	host: async ({}, use) => {
		const host = await startHost(readSite());
		await use(host);
		host.stop();
	},
	baseURL: ({ host }, use) => use(host.url)
});
