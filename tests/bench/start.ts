import { setTimeout as sleep } from 'node:timers/promises';
import { Game } from '../../src/lib/game/game';
import { data } from '../support/game';
import { leaveGame, ready, storeGame } from '../support/page';
import { percentile, report, round } from './figures';
import { install } from './phone';
import { longGame } from './simulation';

const SLOW_NETWORK = {
	offline: false,
	latency: 150,
	downloadThroughput: 1.6e6 / 8,
	uploadThroughput: 0.75e6 / 8
};
const RUNS = 5;
/** The first starts from a new cache compile the scripts. */
const WARM_UPS = 2;

/** Notes in the page when each stage of a visit has been drawn, and how many bytes had arrived by then. */
function watchVisit() {
	const works = (name) => () =>
		[...document.querySelectorAll('button')].some(
			(button) => name.test(button.textContent) && !button.disabled && button.ariaDisabled !== 'true'
		);
	const when = (happened) =>
		new Promise((resolve) => {
			const note = () => {
				const loaded = ['navigation', 'resource'].flatMap((type) => performance.getEntriesByType(type));
				const bytes = loaded.reduce((sum, { encodedBodySize }) => sum + encodedBodySize, 0);
				resolve({ ms: performance.now(), bytes });
			};
			new MutationObserver((_, observer) => {
				if (!happened()) return;
				observer.disconnect();
				requestAnimationFrame(() => scheduler.postTask(note, { priority: 'user-blocking' }));
			}).observe(document, { subtree: true, childList: true, attributes: true });
		});
	window.visit = {
		control: when(works(/Skip|Chop/)),
		chop: when(works(/Chop/)),
		line: when(() => document.querySelector('[data-bubble]'))
	};
}

const stage = (page, name) => page.evaluate((name) => window.visit[name], name);
const median = (runs, figure) =>
	percentile(
		runs.map((run) => run[figure]),
		0.5
	) / 1000;

export async function coldStart(newPhone) {
	const visit = async (carryOn) => {
		const { page, devtools, slowDown } = await newPhone();
		await page.addInitScript(watchVisit);
		await devtools.send('Network.enable');
		await devtools.send('Network.emulateNetworkConditions', SLOW_NETWORK);
		await slowDown(4);
		await page.goto('./', { waitUntil: 'commit' });
		const stages = [await stage(page, 'control'), await carryOn(page)];
		await page.context().close();
		return stages;
	};
	const skip = async (page) => {
		await page.getByRole('button', { name: 'Skip' }).dispatchEvent('click');
		return stage(page, 'chop');
	};
	const [controls, chops, lines] = [[], [], []];
	for (let run = 0; run < RUNS; run++) {
		const [skipping, watching] = [await visit(skip), await visit((page) => stage(page, 'line'))];
		controls.push(skipping[0], watching[0]);
		chops.push(skipping[1]);
		lines.push(watching[1]);
	}
	const seconds = (runs) => `${round(median(runs, 'ms'), 2)} s`;
	report('Transferred before the first working control, gzip', `${round(median(controls, 'bytes'))} kB`);
	report(
		'First working control, cold, at 1.6 Mbit/s, 150 ms and 4× CPU slowdown',
		seconds(controls),
		'1.7 s'
	);
	report('The same, to `Chop` for a player who skips at once', seconds(chops));
	report('The same, to the opening’s first line for one who does not', seconds(lines));
}

export async function installedStart(newPhone) {
	const installed = async (game, journal) => {
		const phone = await newPhone();
		await phone.page.addInitScript(watchVisit);
		await install(phone.page);
		await storeGame(phone.page, game, { journal });
		return { ...phone, runs: [] };
	};
	const { game, journal } = longGame();
	const phones = [await installed(Game.create({ data }, { seed: 1 }), []), await installed(game, journal)];
	// In turn, so that a slow spell of the machine falls on both.
	for (let run = 0; run < WARM_UPS + 3 * RUNS; run++) {
		for (const { page, slowDown, runs } of phones) {
			await slowDown(4);
			await page.goto('./', { waitUntil: 'commit' });
			runs.push(await stage(page, 'control'));
			await slowDown(1);
			await ready(page);
			await leaveGame(page);
			// Chromium is still clearing away the page that was left.
			await sleep(1000);
		}
	}
	const [fresh, long] = phones.map(({ runs }) => median(runs.slice(WARM_UPS), 'ms'));
	report(
		`First working control, installed, with a 100-hour save (${round(journal.length)} journal entries)`,
		`${round(long, 2)} s, ${round(long / fresh, 2)}× a new game's`,
		'0.7 s, 1.2×'
	);
	const cached = await phones[0].page.evaluate(async () => {
		const stores = await Promise.all((await caches.keys()).map((name) => caches.open(name)));
		const responses = (await Promise.all(stores.map((store) => store.matchAll()))).flat();
		return (await Promise.all(responses.map((response) => response.blob()))).reduce(
			(sum, { size }) => sum + size,
			0
		);
	});
	report('Everything cached for offline play', `${round(cached / 1e6, 2)} MB`);
}
