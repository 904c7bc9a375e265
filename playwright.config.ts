import { defineConfig } from '@playwright/test';
import { launchOptions } from './tests/support/browser';

const port = Number(process.env.HEARTWOOD_TEST_PORT ?? 4179);

export default defineConfig({
	testDir: 'tests/browser',
	testMatch: '**/*.spec.ts',
	fullyParallel: true,
	workers: 2,
	forbidOnly: Boolean(process.env.CI),
	timeout: 120_000,
	expect: { timeout: 20_000 },
	reporter: 'list',
	use: {
		baseURL: `http://127.0.0.1:${port}`,
		viewport: { width: 390, height: 844 },
		launchOptions,
		// Filling the offline cache is an eighth of a test's time, so the tests that need it ask for it.
		serviceWorkers: 'block'
	},
	webServer: { command: `npm run -s cli -- serve --port ${port}`, port }
});
