import { fileURLToPath } from 'node:url';
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { tsImport } from 'tsx/esm/api';
import { defineConfig } from 'vitest/config';

const { contentPlugin }: typeof import('./src/tooling/content-plugin') = await tsImport(
	'./src/tooling/content-plugin.ts',
	import.meta.url
);
const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export default defineConfig({
	// The session's tests run it as a page would, with its runes and the shipped content.
	plugins: [svelte({ configFile: false }), contentPlugin()],
	resolve: { alias: { $lib: here('src/lib'), '$app/paths': here('tests/support/app-paths.ts') } },
	test: {
		include: ['src/**/*.test.ts', 'tests/**/*.test.ts'],
		// Test files share a worker, so the shipped content is compiled once for all of them.
		isolate: false,
		testTimeout: 120_000,
		hookTimeout: 120_000
	}
});
