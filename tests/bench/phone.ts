import { chromium } from '@playwright/test';
import { launchOptions } from '../support/browser';
import { cachedForOffline, readSite, startHost, type Site } from '../support/host';
import { ready, START, storeGame } from '../support/page';
import { buildOf } from './checkout';
import { RUNS } from './figures';

/** Version 0.2.0, against which the screen's targets are set. */
const RELEASED = '6a65c21';

/** So that both versions open the same game. Format 2 counts days where format 3 lists dates, and ignores what it does not know. */
function asFormat2(state) {
	const { calendar, speech } = state;
	const daysIn = (stamp = -1) => calendar.dates.at(stamp) - calendar.dates[0];
	Object.assign(calendar, { visited: calendar.dates, elapsed: daysIn() });
	for (const dated of [speech.seen, speech.notes].flatMap(Object.values)) dated.day = daysIn(dated.stamp);
	return { format: 2, state };
}

/**
 * Runs a benchmark with `newPhone`, which opens a phone-sized page of the built site in a fresh profile, or starts a
 * browser on the profile in a folder. `newPhone.released` does the same for version 0.2.0, `newPhone.spanish` in a Spanish
 * browser, and `newPhone.of` for any site.
 */
export async function withPhones(benchmark) {
	const browser = await chromium.launch(launchOptions);
	const hosts = [];
	const of = async (site: Site, asEarlier?, locale?: string) => {
		const host = await startHost(site, '', { gzip: true });
		hosts.push(host);
		return async (profile?: string) => {
			const phone = { baseURL: host.url, viewport: { width: 390, height: 844 }, hasTouch: true, locale };
			const context = await (profile
				? chromium.launchPersistentContext(profile, { ...launchOptions, ...phone })
				: browser.newContext(phone));
			const page = await context.newPage();
			// tsx names each function through this helper, in those that are sent to the page too.
			await page.addInitScript('globalThis.__name = (f) => f');
			const devtools = await context.newCDPSession(page);
			const slowDown = (rate) => devtools.send('Emulation.setCPUThrottlingRate', { rate });
			return { page, devtools, slowDown, asEarlier };
		};
	};
	try {
		const released = await of(readSite(buildOf(RELEASED)), asFormat2);
		const spanish = await of(readSite(), undefined, 'es-ES');
		await benchmark(Object.assign(await of(readSite()), { released, spanish, of }));
	} finally {
		await browser.close();
		for (const host of hosts) host.stop();
	}
}

/** Measures each site in turn, so that a slow spell of the machine falls on all. Gives each site's runs. */
export async function inTurn<T>(sites, measure: (newPhone, index: number) => Promise<T>, runs = RUNS) {
	const results: T[][] = sites.map(() => []);
	for (let run = 0; run < runs; run++)
		for (const [index, newPhone] of sites.entries()) results[index].push(await measure(newPhone, index));
	return results;
}

export async function install(page) {
	await page.goto('./');
	await cachedForOffline(page);
}

/** It is the January day of the tests' saves, whenever the bench is run: falling snow is the most that there is to draw. */
export function setDate(page, secondsAhead = 0) {
	return page.addInitScript(
		(start) => (Date.now = () => start + Math.round(performance.now())),
		START + secondsAhead * 1000
	);
}

/** An installed game, three seconds after its start. */
export async function playing(newPhone, game, preparation = {}) {
	const phone = await newPhone();
	await install(phone.page);
	await storeGame(phone.page, game, { ...preparation, asEarlier: phone.asEarlier });
	await setDate(phone.page);
	await phone.page.goto('./');
	await ready(phone.page);
	await phone.page.waitForTimeout(3000);
	return phone;
}
