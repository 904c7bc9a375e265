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

const UNWANTED_FEATURES = [
	// These draw the address bar's menus in a second renderer for every test, even when headless.
	'WebUIOmniboxPopup',
	'WebUIOmniboxAimPopup',
	// Chromium reads only the last list, so this one repeats what matters of Playwright's.
	'AimEnabled',
	'AvoidUnnecessaryBeforeUnloadCheckSync',
	'DestroyProfileOnBrowserClose',
	'HttpsUpgrades',
	'MediaRouter',
	'NetworkTimeServiceQuerying',
	'OptimizationHints',
	'PaintHolding',
	'PreconnectToSearch'
];

export const launchOptions = {
	executablePath: findBrowser(),
	args: [
		'--disable-background-networking',
		'--disable-component-update',
		'--disable-sync',
		'--disable-quic',
		`--disable-features=${UNWANTED_FEATURES}`
	]
};
