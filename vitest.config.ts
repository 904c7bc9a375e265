import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
	resolve: { alias: { $lib: fileURLToPath(new URL('src/lib', import.meta.url)) } },
	test: {
		include: ['src/**/*.test.ts', 'tests/**/*.test.ts'],
		// Test files share a worker, so the shipped content is compiled once for all of them.
		isolate: false,
		testTimeout: 120_000,
		hookTimeout: 120_000
	}
});
