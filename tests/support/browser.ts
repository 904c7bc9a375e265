import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';

/** The CHROMIUM setting, then a Chromium on PATH, then Playwright's own. */
export function findBrowser() {
	if (process.env.CHROMIUM) return process.env.CHROMIUM;
	const folders = (process.env.PATH ?? '').split(delimiter);
	const onPath = ['chromium', 'google-chrome', 'chromium-browser'].flatMap((name) =>
		folders.map((folder) => join(folder, name))
	);
	return [...onPath, chromium.executablePath()].find((path) => existsSync(path));
}

export const launchOptions = {
	executablePath: findBrowser(),
	args: ['--disable-background-networking', '--disable-component-update', '--disable-sync', '--disable-quic']
};
