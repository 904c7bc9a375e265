import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import staticAdapter from '@sveltejs/adapter-static';
import { tsImport } from 'tsx/esm/api';

/** `games/heartwood`, `/games/heartwood/` and `/games/heartwood` all mean the same. */
const base = `/${process.env.BASE_PATH ?? ''}`.replace(/\/+/g, '/').replace(/\/$/, '');

/** A built page's policy comes after these scripts, but `npm run dev` sends it as a header, which governs them too. */
const startUpScripts = [
	...readFileSync(new URL('src/app.html', import.meta.url), 'utf8').matchAll(/<script>(.*?)<\/script>/gs)
].map(([, script]) => `sha256-${createHash('sha256').update(script.replaceAll('\r', '')).digest('base64')}`);

const site = staticAdapter({ fallback: '404.html' });

/** @type {import('@sveltejs/kit').Adapter} */
const adapter = {
	...site,
	async adapt(builder) {
		await site.adapt(builder);
		const manifest = readFileSync(`${builder.getClientDirectory()}/.vite/manifest.json`, 'utf8');
		const { listNextScripts } = await tsImport('./src/tooling/site/next-scripts.ts', import.meta.url);
		listNextScripts('build', JSON.parse(manifest));
		const { writeOfflineList } = await tsImport('./src/tooling/site/offline-list.ts', import.meta.url);
		writeOfflineList('build');
	}
};

/** @type {import('@sveltejs/kit').Config} */
export default {
	compilerOptions: { runes: true },
	kit: {
		adapter,
		// Relative paths work under any folder. Whole ones work on a host that takes the slash off an address.
		paths: { base, relative: !base },
		// The style sheets come with the page, which saves a round trip before the first paint.
		inlineStyleThreshold: 100_000,
		// Every route is prerendered by name, so there is nothing to find by following links.
		prerender: { crawl: false },
		serviceWorker: { register: false },
		csp: {
			mode: 'hash',
			directives: {
				'default-src': ['self'],
				'script-src': ['self', ...startUpScripts],
				// The scene and the editor set styles from script.
				'style-src': ['self', 'unsafe-inline'],
				'img-src': ['self', 'data:'],
				'object-src': ['none'],
				'base-uri': ['none'],
				'form-action': ['none']
			}
		}
	}
};
