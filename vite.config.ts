import { sveltekit } from '@sveltejs/kit/vite';
import tailwindcss from '@tailwindcss/vite';
import { tsImport } from 'tsx/esm/api';
import { defineConfig } from 'vite';

// The plugins share the game's source, whose imports have no file endings, which Node alone cannot load.
const { contentPlugin, dropAbouts, firstLoadChunks }: typeof import('./src/tooling/site/index') =
	await tsImport('./src/tooling/site/index.ts', import.meta.url);

export default defineConfig({
	plugins: [contentPlugin(), dropAbouts(), tailwindcss(), sveltekit(), firstLoadChunks()],
	build: {
		// The story files and the studio are large, and are fetched only when needed.
		chunkSizeWarningLimit: 1500,
		reportCompressedSize: false,
		rolldownOptions: { checks: { pluginTimings: false } }
	}
});
