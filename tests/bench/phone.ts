import { chromium } from '@playwright/test';
import { launchOptions } from '../support/browser';
import { cachedForOffline, readSite, startHost } from '../support/host';

/**
 * Runs a benchmark with a way to open phone-sized pages of the built site, each in a fresh profile.
 * Given a folder, it starts a browser on the profile kept there.
 */
export async function withPhones(benchmark) {
	const browser = await chromium.launch(launchOptions);
	const host = await startHost(readSite(), '', { gzip: true });
	const newPhone = async (profile?: string) => {
		const phone = { baseURL: host.url, viewport: { width: 390, height: 844 }, hasTouch: true };
		const context = await (profile
			? chromium.launchPersistentContext(profile, { ...launchOptions, ...phone })
			: browser.newContext(phone));
		const page = await context.newPage();
		// tsx names each function through this helper, in those that are sent to the page too.
		await page.addInitScript('globalThis.__name = (f) => f');
		const devtools = await context.newCDPSession(page);
		return { page, devtools, slowDown: (rate) => devtools.send('Emulation.setCPUThrottlingRate', { rate }) };
	};
	try {
		await benchmark(newPhone);
	} finally {
		await browser.close();
		host.stop();
	}
}

export async function install(page) {
	await page.goto('./');
	await cachedForOffline(page);
}
