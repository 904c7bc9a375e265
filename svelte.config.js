import adapter from '@sveltejs/adapter-static';

/** `games/heartwood`, `/games/heartwood/` and `/games/heartwood` all mean the same. */
const base = `/${process.env.BASE_PATH ?? ''}`.replace(/\/+/g, '/').replace(/\/$/, '');

/** @type {import('@sveltejs/kit').Config} */
export default {
	compilerOptions: { runes: true },
	kit: {
		adapter: adapter({ fallback: '404.html' }),
		// Whole paths, so that a page works whether or not its host ends the address with a slash.
		paths: { base, relative: false },
		// The style sheet comes with the page, which saves a round trip before the first paint.
		inlineStyleThreshold: 50_000,
		// Every route is prerendered by name, so there is nothing to find by following links.
		prerender: { crawl: false },
		serviceWorker: {
			register: false,
			// Only an install dialog shows the screenshots and the large icons, and installing needs the network.
			files: (path) => !/^screenshots\/|-512\.png$|(^|\/)\./.test(path)
		},
		csp: {
			mode: 'hash',
			directives: {
				'default-src': ['self'],
				'script-src': ['self'],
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
