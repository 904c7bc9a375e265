import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { DAY_SECONDS } from '../../src/lib/kernel/calendar/dates';
import { readSite } from '../support/host';
import { storeGame } from '../support/page';
import { fixSeed } from '../support/screen';
import { spanish } from '../support/spanish';
import { compared, median, report, round, RUNS } from './figures';
import { longerStory } from './longer-story';
import { install, inTurn, setDate } from './phone';
import { visitor } from './visitor';
import { yearOld } from './year-old';

const SLOW_NETWORK = {
	offline: false,
	latency: 150,
	downloadThroughput: 1.6e6 / 8,
	uploadThroughput: 0.75e6 / 8
};

const seconds = (runs, figure) => runs.map((run) => run[figure] / 1000);

const spanishLabels = () =>
	Object.fromEntries(['Skip', 'Chop', 'Next line', 'Pull the axe'].map((label) => [label, spanish(label)]));

function reportSpanish(runs, english, figure) {
	const [inSpanish, inEnglish] = [runs, english].map((runs) => median(seconds(runs, figure)));
	report('The same in Spanish', `${round(inSpanish, 2)} s, ${round(inSpanish / inEnglish, 2)}×`, '1.1×');
}

async function firstVisit(newPhone, manner, labels) {
	const { page, devtools, slowDown } = await newPhone();
	await fixSeed(page);
	await page.addInitScript(visitor, { manner, labels });
	await devtools.send('Network.enable');
	await devtools.send('Network.emulateNetworkConditions', SLOW_NETWORK);
	await slowDown(4);
	await page.goto('./', { waitUntil: 'commit' });
	const figures = await page.evaluate(() => window.figures);
	await page.context().close();
	return figures;
}

/** Visits each site in one manner, and reports the figures that it gives. */
async function reportFirstVisits(newPhone, manner, runs, rows) {
	const [now, released, inSpanish] = await inTurn(
		[newPhone, newPhone.released, newPhone.spanish],
		(site) => firstVisit(site, manner, site === newPhone.spanish ? spanishLabels() : {}),
		runs
	);
	for (const [figure, what, target] of rows) {
		report(what, compared(seconds(now, figure), seconds(released, figure), 2, ' s'), target);
		if (figure === 'line' || figure === 'chop') reportSpanish(inSpanish, now, figure);
	}
}

/** It is over so soon that the machine's wandering is a large part of it, so it has more runs. */
export const firstLine = (newPhone) =>
	reportFirstVisits(newPhone, 'glancer', 7 * RUNS, [
		['line', 'First visit: the opening’s first line, its picture and **Skip**', 'no later']
	]);

export async function coldStart(newPhone) {
	await reportFirstVisits(newPhone, 'reader', RUNS, [
		['wait', 'Reading it: the longest wait for a later line', '1 s']
	]);
	await reportFirstVisits(newPhone, 'skipper', RUNS, [
		['chop', 'Skipping it at once: **Chop** on screen', 'no later'],
		['remark', 'From then to the remark on the first tree', '']
	]);
}

/** In a browser that has only just started on this profile. */
export async function dailyVisit(phone, { game, journal }, secondsAhead = 0) {
	const { page, slowDown, asEarlier } = phone;
	await storeGame(page, game, { journal, awaySeconds: 2 * DAY_SECONDS - secondsAhead, asEarlier });
	await setDate(page, secondsAhead);
	await page.addInitScript(visitor, { manner: 'regular', labels: {} });
	// Chromium is still clearing away the page that was left.
	await sleep(1500);
	await slowDown(4);
	await page.goto('./', { waitUntil: 'commit' });
	return page.evaluate(() => window.figures);
}

async function cachedBytes() {
	const stores = await Promise.all((await caches.keys()).map((name) => caches.open(name)));
	const responses = (await Promise.all(stores.map((store) => store.matchAll()))).flat();
	const files = await Promise.all(responses.map((response) => response.blob()));
	return files.reduce((sum, { size }) => sum + size, 0);
}

export async function installedStart(newPhone) {
	const profiles = mkdtempSync(join(tmpdir(), 'heartwood-profiles-'));
	const sites = [
		newPhone,
		newPhone.released,
		await newPhone.of(longerStory(readSite(), 10)),
		newPhone.spanish
	];
	const year = yearOld();
	const inProfile = (use) => async (site, index) => {
		const phone = await site(join(profiles, String(index)));
		return use(phone).finally(() => phone.page.context().close());
	};
	try {
		const installed = inProfile(({ page }) => install(page).then(() => page.evaluate(cachedBytes)));
		const [[bytes]] = await inTurn(sites, installed, 1);
		const [now, released, tenfold, inSpanish] = await inTurn(
			sites,
			inProfile((phone) => dailyVisit(phone, year)),
			3 * RUNS
		);
		const rows = [
			['greeting', 'Installed, a year old, browser just started: the day’s greeting', '0.4×'],
			['touch', 'The same: the valley drawn and answering a touch', '0.6×']
		];
		for (const [figure, what, target] of rows) {
			report(what, compared(seconds(now, figure), seconds(released, figure), 2, ' s'), target);
			reportSpanish(inSpanish, now, figure);
			const [longer, shipped] = [tenfold, now].map((runs) => median(seconds(runs, figure)));
			report(
				'The same with ten times the story',
				`${round(longer, 2)} s, ${round(longer / shipped, 2)}×`,
				'1.1×'
			);
		}
		report('Everything cached for offline play', `${round(bytes / 1e6, 1)} MB`);
	} finally {
		rmSync(profiles, { recursive: true });
	}
}
