import { chromium } from '@playwright/test';
import { Game } from '../../src/lib/game/game';
import { launchOptions } from '../support/browser';
import { data } from '../support/game';
import { cachedForOffline, readSite, startHost } from '../support/host';
import { ready, storeGame } from '../support/page';
import { settledGame } from '../support/screen';
import { percentile, report, round } from './figures';
import { longGame } from './simulation';

const SLOW_NETWORK = {
	offline: false,
	latency: 150,
	downloadThroughput: 1.6e6 / 8,
	uploadThroughput: 0.75e6 / 8
};
const RUNS = 5;

const browser = await chromium.launch(launchOptions);
const host = await startHost(readSite(), '', { gzip: true });

/** Notes in the page when `Skip` or `Chop` first works, and how many bytes had arrived by then. */
function watchForFirstControl() {
	window.firstControl = new Promise((resolve, reject) => {
		setTimeout(() => reject(new Error('No control worked within 20 seconds.')), 20_000);
		new MutationObserver((_, observer) => {
			const works = (button) =>
				/Skip|Chop/.test(button.textContent) && !button.disabled && button.ariaDisabled !== 'true';
			if (![...document.querySelectorAll('button')].some(works)) return;
			observer.disconnect();
			const loaded = [
				...performance.getEntriesByType('navigation'),
				...performance.getEntriesByType('resource')
			];
			resolve({
				ms: performance.now(),
				bytes: loaded.reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0)
			});
		}).observe(document, { subtree: true, childList: true, attributes: true });
	});
}

async function newPage() {
	const context = await browser.newContext({
		baseURL: host.url,
		viewport: { width: 390, height: 844 },
		hasTouch: true
	});
	const page = await context.newPage();
	await page.addInitScript(`globalThis.__name = (f) => f; (${watchForFirstControl})()`);
	const devtools = await context.newCDPSession(page);
	return { page, devtools, slowDown: (rate) => devtools.send('Emulation.setCPUThrottlingRate', { rate }) };
}

async function firstControl(page) {
	await page.goto('./', { waitUntil: 'commit' });
	return page.evaluate(() => window.firstControl);
}

export async function coldStart() {
	const runs = [];
	for (let run = 0; run < RUNS; run++) {
		const { page, devtools, slowDown } = await newPage();
		await devtools.send('Network.enable');
		await devtools.send('Network.emulateNetworkConditions', SLOW_NETWORK);
		await slowDown(4);
		runs.push(await firstControl(page));
		await page.context().close();
	}
	const median = (figure) =>
		percentile(
			runs.map((run) => run[figure]),
			0.5
		) / 1000;
	report('Transferred before the first working control, gzip', `${round(median('bytes'))} kB`, '130 kB');
	report(
		'First working control, cold, at 1.6 Mbit/s, 150 ms and 4× CPU slowdown',
		`${round(median('ms'), 2)} s`,
		'1.7 s'
	);
}

async function installed() {
	const opened = await newPage();
	await opened.page.goto('./');
	await cachedForOffline(opened.page);
	return opened;
}

export async function installedStart() {
	const { page, slowDown } = await installed();
	const median = async (game, journal) => {
		const times = [];
		for (let run = 0; run < RUNS + 2; run++) {
			await slowDown(1);
			await storeGame(page, game, { journal });
			await slowDown(4);
			times.push((await firstControl(page)).ms);
			await ready(page);
		}
		return percentile(times.slice(2), 0.5) / 1000;
	};
	const { game, journal } = longGame();
	const fresh = await median(Game.create({ data }, { seed: 1 }), []);
	const long = await median(game, journal);
	report(
		`The same, installed, with a 100-hour save (${round(journal.length)} journal entries)`,
		`${round(long, 2)} s, ${round(long / fresh, 2)}× a new game's`,
		'0.7 s, 1.2×'
	);
	const cached = await page.evaluate(async () => {
		const stores = await Promise.all((await caches.keys()).map((name) => caches.open(name)));
		const responses = (await Promise.all(stores.map((store) => store.matchAll()))).flat();
		return (await Promise.all(responses.map((response) => response.blob()))).reduce(
			(sum, { size }) => sum + size,
			0
		);
	});
	report('Everything cached for offline play', `${round(cached / 1e6, 2)} MB`, '1.5 MB');
	await page.context().close();
}

/** From the click to the end of the first frame that shows a change. */
function timeNextTap() {
	window.tap = new Promise((resolve) => {
		const clicked = ({ timeStamp }) =>
			new MutationObserver((_, observer) => {
				observer.disconnect();
				requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
			}).observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
		addEventListener('click', clicked, { capture: true, once: true });
	});
}

export async function taps() {
	const { page, slowDown } = await installed();
	const game = settledGame();
	game.act((ctx) => ctx.stagehand.give('BERRY', 40));
	await storeGame(page, game);
	await firstControl(page);
	await ready(page);
	await slowDown(4);
	const times = [];
	const actions = page.getByRole('group', { name: 'Actions' });
	for (let tap = 0; tap < 40; tap++) {
		await page.waitForTimeout(700);
		const chop = actions.getByRole('button', { name: /^Chop/, disabled: false });
		const button = (await chop.count()) ? chop : actions.getByRole('button', { name: /^Eat/ });
		const { x, y } = await button.boundingBox({ timeout: 5000 });
		await page.evaluate(timeNextTap);
		await page.touchscreen.tap(x + 20, y + 20);
		times.push(await page.evaluate(() => window.tap));
	}
	report(
		'Tap to visible response at 4× slowdown, 95th percentile',
		`${round(percentile(times, 0.95))} ms (median ${round(percentile(times, 0.5))})`,
		'50 ms'
	);
	await page.context().close();
}

export async function idle() {
	const { page, devtools } = await installed();
	const game = settledGame();
	// Maud waits for a lull after her last remark, which is dated well ahead here so that she never gets one.
	game.setOptions({ chattiness: 'quiet' });
	game.act(({ speech }) => (speech.quietSince = 600));
	await storeGame(page, game);
	await firstControl(page);
	await ready(page);
	await devtools.send('Performance.enable');
	const busy = async () =>
		(await devtools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value;
	const load = async () => {
		const stretches = [];
		for (let stretch = 0; stretch < 5; stretch++) {
			const before = await busy();
			await page.waitForTimeout(4000);
			stretches.push((((await busy()) - before) * 1000) / 4);
		}
		return percentile(stretches, 0.5);
	};
	await page.waitForTimeout(3000);
	report('Main thread while nobody speaks or acts', `${round(await load(), 1)} ms a second`, '3 ms');
	await page.emulateMedia({ reducedMotion: 'reduce' });
	report('The same with reduced motion', `${round(await load(), 1)} ms a second`);
	await page.context().close();
}

export async function close() {
	await browser.close();
	host.stop();
}
