import { defineConfig } from 'vite';

/** Bundles the command line for the package, which ships no TypeScript. */
export default defineConfig({
	logLevel: 'warn',
	build: {
		ssr: true,
		outDir: 'dist',
		target: 'node20',
		rolldownOptions: {
			input: { heartwood: 'src/cli/main.ts' },
			output: { banner: ({ isEntry }) => (isEntry ? '#!/usr/bin/env node' : '') }
		}
	}
});
