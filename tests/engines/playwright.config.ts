import { defineConfig } from '@playwright/test';

// Only Playwright's runner is used here: it cannot drive the system's own Firefox and WebKit.
export default defineConfig({
	outputDir: '../../test-results/engines',
	workers: 1,
	forbidOnly: Boolean(process.env.CI),
	timeout: 240_000,
	reporter: 'list'
});
