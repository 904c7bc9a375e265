import { sveltekit } from '@sveltejs/kit/vite';
import tailwindcss from '@tailwindcss/vite';
import { tsImport } from 'tsx/esm/api';
import { defineConfig } from 'vite';

// The plugin shares the game's source, whose imports have no file endings, which Node alone cannot load.
const { contentPlugin }: typeof import('./src/tooling/content-plugin') = await tsImport(
	'./src/tooling/content-plugin.ts',
	import.meta.url
);
const { compileHints }: typeof import('./src/tooling/site/compile-hints') = await tsImport(
	'./src/tooling/site/compile-hints.ts',
	import.meta.url
);
const { oldestBrowsers }: typeof import('./src/tooling/site/oldest-browsers') = await tsImport(
	'./src/tooling/site/oldest-browsers.ts',
	import.meta.url
);

/**
 * Each is one script with all that it imports, less what an earlier one has. Left to itself the bundler makes some
 * fifty, and on a slow network every six of them cost a round trip.
 */
const groups = [
	// The story and storage both use the last two, and neither may depend on the other's script.
	{
		name: 'game',
		test: /((\+layout|PlayScreen|Safety)\.svelte|(hooks\.client|join-packs|pack-compiler)\.ts)$/
	},
	{ name: 'valley', test: /Valley\.svelte$/ },
	{ name: 'story', test: /story\/stories\.ts$/ },
	{ name: 'storage', test: /browser-storage\.ts$/ }
];

/** What runs before the day's greeting. Chromium keeps no compiled copy of the offline scripts between visits. */
const STARTING = ['/PlayScreen.svelte', '/Valley.svelte', '/story/stories.ts', '/session/browser-storage.ts'];

export default defineConfig({
	plugins: [contentPlugin(), tailwindcss(), sveltekit(), compileHints(STARTING)],
	build: {
		target: oldestBrowsers().map(({ name, version }) => name + version),
		// The story files and the studio are large, and are fetched only when needed.
		chunkSizeWarningLimit: 1500,
		reportCompressedSize: false,
		rolldownOptions: { checks: { pluginTimings: false } }
	},
	environments: { client: { build: { rolldownOptions: { output: { codeSplitting: { groups } } } } } }
});
