import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { journalLines, type JournalLine } from '../../src/lib/game/journal/journal';
import { DAY_SECONDS } from '../../src/lib/kernel/calendar/dates';
import { playBot } from '../../src/lib/playtest/bot/play';
import { localTimeOf } from '../../src/lib/storage/device/wall-clock';
import { Library } from '../../src/lib/story/library';
import { shippedStories } from '../../src/tooling/shipped-content';
import { data } from '../support/game';
import { readSite, startHost } from '../support/host';
import { ready, START, storeGame } from '../support/page';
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
export function visitedFor(days: number) {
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

/** The greeting in a browser that has only just started, and then on a second opening, with its scripts still compiled. */
async function greetings({ page, slowDown }, { game, journal }) {
	const awaySeconds = (START - Date.now()) / 1000 + 2 * DAY_SECONDS;
	await page.addInitScript(visitor, 'regular');
	const greeting = async () => {
		await storeGame(page, game, { journal, awaySeconds });
		// Chromium is still clearing away the page that was left.
		await sleep(1500);
		await slowDown(4);
		await page.goto('./', { waitUntil: 'commit' });
		const { greeting } = await page.evaluate(() => window.figures);
		await slowDown(1);
		await ready(page);
		return greeting;
	};
	const times = { first: await greeting(), again: await greeting() };
	await page.context().close();
	return times;
}

async function cachedBytes() {
	const stores = await Promise.all((await caches.keys()).map((name) => caches.open(name)));
	const responses = (await Promise.all(stores.map((store) => store.matchAll()))).flat();
	const files = await Promise.all(responses.map((response) => response.blob()));
	return files.reduce((sum, { size }) => sum + size, 0);
}

export async function installedStart(newPhone) {
	const profile = mkdtempSync(join(tmpdir(), 'heartwood-bench-'));
	const games = [visitedFor(1), visitedFor(365)];
	const [fresh, long] = [[], []];
	try {
		const { page } = await newPhone(profile);
		await install(page);
		report('Everything cached for offline play', `${round((await page.evaluate(cachedBytes)) / 1e6, 2)} MB`);
		await page.context().close();
		for (let run = 0; run < 3 * RUNS; run++) {
			fresh.push(await greetings(await newPhone(profile), games[0]));
			long.push(await greetings(await newPhone(profile), games[1]));
		}
	} finally {
		rmSync(profile, { recursive: true });
	}
	const rows = {
		first: `Installed: the day’s greeting, after a year of visits (${round(games[1].journal.length)} journal entries)`,
		again: 'Installed, and opened a second time before the browser is closed'
	};
	for (const [opening, what] of Object.entries(rows)) {
		const [short, year] = [fresh, long].map((runs) => runs.map((times) => times[opening]));
		report(what, seconds(year), '0.7 s');
		report('The same, against a game of one visit', `${round(median(year) / median(short), 2)}×`, '1.2×');
	}
}
