import { setTimeout as sleep } from 'node:timers/promises';
import { journalLines, type JournalLine } from '../../src/lib/game/journal/journal';
import { DAY_SECONDS } from '../../src/lib/kernel/calendar/dates';
import { playBot } from '../../src/lib/playtest/bot/play';
import { localTimeOf } from '../../src/lib/storage/device/wall-clock';
import { Library } from '../../src/lib/story/library';
import { shippedStories } from '../../src/tooling/shipped-content';
import { data } from '../support/game';
import { readSite, startHost } from '../support/host';
import { leaveGame, ready, START, storeGame } from '../support/page';
import { fixSeed } from '../support/screen';
import { median, report, round, RUNS, spread } from './figures';
import { longerStory } from './longer-story';
import { install } from './phone';
import { visitor } from './visitor';

const SLOW_NETWORK = {
	offline: false,
	latency: 150,
	downloadThroughput: 1.6e6 / 8,
	uploadThroughput: 0.75e6 / 8
};
/** The first starts from a new cache compile the scripts. */
const WARM_UPS = 2;

const seconds = (milliseconds: number[]) =>
	spread(
		milliseconds.map((value) => value / 1000),
		2,
		' s'
	);

export async function coldStart(newPhone) {
	const site = readSite();
	const hosts = await Promise.all(
		[site, longerStory(site, 10)].map((one) => startHost(one, '', { gzip: true }))
	);
	const visit = async ({ url }, manner, network = SLOW_NETWORK) => {
		const { page, devtools, slowDown } = await newPhone();
		await fixSeed(page);
		await page.addInitScript(visitor, manner);
		await devtools.send('Network.enable');
		await devtools.send('Network.emulateNetworkConditions', network);
		await slowDown(4);
		await page.goto(url, { waitUntil: 'commit' });
		const figures = await page.evaluate(() => window.figures);
		await page.context().close();
		return figures;
	};
	const runs = hosts.map(() => []);
	try {
		// In turn, so that a slow spell of the machine falls on both.
		for (let run = 0; run < RUNS; run++) {
			const { remark } = await visit(hosts[0], 'patient', { ...SLOW_NETWORK, downloadThroughput: -1 });
			for (const [index, host] of hosts.entries()) {
				const [reader, skipper] = [await visit(host, 'reader'), await visit(host, 'skipper')];
				runs[index].push({ ...reader, chop: skipper.chop, held: Math.max(0, skipper.remark - remark) });
			}
		}
	} finally {
		for (const host of hosts) host.stop();
	}
	const rows = [
		[
			'line',
			'Cold: the opening’s first line, its picture and a working **Skip**',
			'1.1 s; 1.6 s for a control'
		],
		['running', 'The game running behind them', ''],
		['wait', 'Reading: the longest wait for a later line', '1 s'],
		['chop', 'Skipping at once: **Chop** on screen', ''],
		['held', 'Skipping and chopping at once: how late the first remark is', '1 s']
	];
	for (const [figure, what, target] of rows) {
		const [shipped, tenfold] = runs.map((figures) => figures.map((run) => run[figure]));
		report(what, seconds(shipped), target);
		report('The same with ten times the story', seconds(tenfold), target && 'within 10 %');
	}
	report(
		'Transferred before the game runs, gzip',
		`${round(median(runs[0].map(({ bytes }) => bytes)) / 1000)} kB`
	);
}

/** A bot's game of five minutes a day, last played the day before yesterday or so. */
function visitedFor(days: number) {
	const journal: JournalLine[] = [];
	const { game } = playBot(
		{ data, library: new Library(shippedStories()) },
		{
			...{ seed: 1, temperament: 'story', minutes: 5, days },
			start: localTimeOf(Date.now()) - (days + 1) * DAY_SECONDS,
			onEvent: (event, game) => journal.push(...journalLines(game.ctx, [event]))
		}
	);
	return { game, journal };
}

export async function installedStart(newPhone) {
	const installed = async (days) => {
		const phone = await newPhone();
		await install(phone.page);
		await phone.page.addInitScript(visitor, 'regular');
		return { ...phone, ...visitedFor(days), runs: [] };
	};
	const phones = [await installed(1), await installed(365)];
	const awaySeconds = (START - Date.now()) / 1000 + 2 * DAY_SECONDS;
	for (let run = 0; run < WARM_UPS + 3 * RUNS; run++) {
		for (const { page, slowDown, game, journal, runs } of phones) {
			await storeGame(page, game, { journal, awaySeconds });
			// Chromium is still clearing away the page that was left.
			await sleep(1000);
			await slowDown(4);
			await page.goto('./', { waitUntil: 'commit' });
			runs.push((await page.evaluate(() => window.figures)).greeting);
			await slowDown(1);
			await ready(page);
			// Left open, it would be drawn while the other is timed.
			await leaveGame(page);
		}
	}
	const [fresh, long] = phones.map(({ runs }) => runs.slice(WARM_UPS));
	report(
		`Installed: the day’s greeting, after a year of visits (${round(phones[1].journal.length)} journal entries)`,
		seconds(long),
		'0.7 s'
	);
	report('The same, against a game of one visit', `${round(median(long) / median(fresh), 2)}×`, '1.2×');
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
