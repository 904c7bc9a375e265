import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';

/** Each file of a built site, by its path from the site's root. */
export type Site = Map<string, Buffer>;

const TYPES: Record<string, string> = {
	'.html': 'text/html',
	'.js': 'text/javascript',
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
	const digest = (script: string) => createHash('sha256').update(script).digest('base64');
	return new Map(
		[...site].map(([path, bytes]) => {
			if (!/\.(html|js|css|json)$/.test(path)) return [renamed(path), bytes];
			const inline = /<script>(.*?)<\/script>/s.exec(String(bytes))?.[1] ?? '';
			const text = renamed(String(bytes)).replace(digest(inline), digest(renamed(inline)));
			return [renamed(path), Buffer.from(text)];
		})
	);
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
