import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { setTime } from '../../src/lib/game/arrange';
import { tales } from '../../src/lib/speech/views';
import { readExport, writeExport } from '../../src/lib/storage/saves/export-file';
import { seal } from '../../src/lib/storage/saves/save';
import { filesWith, readSite, startHost } from '../support/host';
import { START } from '../support/page';
import { settledGame } from '../support/screen';
import { saveOf } from '../support/storage';
import type { Engine } from './engine';
import { firefox, firefoxWith } from './firefox';
import { Player } from './player';
import { webkit } from './webkit';

const JOURNAL = '[role=log]';
const PANEL = 'dialog[open]';
/** What may stand between a player and the valley. */
const IN_THE_WAY = [/^Skip$/, /^Leave$/];

/**
 * First in each page. It keeps the page's errors, which WebKit's driver does not pass on, and makes the valley and
 * the date the same in every run.
 */
const recorder = (clockAhead: number) => `<script>
	window.errors = [];
	addEventListener('error', (event) => event.error && errors.push(String(event.error)));
	addEventListener('unhandledrejection', (event) => errors.push(String(event.reason)));
	addEventListener('securitypolicyviolation', (event) => errors.push(event.violatedDirective));
	addEventListener('pageshow', (event) => event.persisted && (window.leaving = false));
	{ let state = 7; Math.random = () => (state = (state * 48271) % 2147483647) / 2147483647; }
	{
		const now = ((real) => () => real() + ${clockAhead})(Date.now);
		Date = new Proxy(Date, { construct: (Real, given) => new Real(...(given.length ? given : [now()])) });
		Date.now = now;
	}
</script>`;

interface Visit {
	player: Player;
	host: Awaited<ReturnType<typeof startHost>>;
	downloads: string;
	/** A part of the journey, which must end with no error in the page, and leaves a screenshot. */
	step(name: string, body: () => Promise<unknown>): Promise<void>;
}

function visitIn(engine: Engine, title: string, journey: (visit: Visit) => Promise<void>) {
	test(`${engine.name}: ${title}`, async () => {
		test.skip(!process.env.CI && !engine.isInstalled(), `${engine.name} is not installed`);
		const site = readSite();
		const script = recorder(START - Date.now());
		for (const page of ['/index.html', '/studio/index.html']) {
			site.set(page, Buffer.from(String(site.get(page)).replace('<script>', `${script}<script>`)));
		}
		site.set('/elsewhere.html', Buffer.from('<!doctype html><h1>Elsewhere</h1>'));
		const home = mkdtempSync(join(tmpdir(), 'heartwood-'));
		const downloads = join(home, 'downloads');
		mkdirSync(downloads);
		const driver = await engine.launch({ home, downloads });
		const host = await startHost(site, '/games/heartwood');
		const step: Visit['step'] = (name, body) =>
			test.step(name, async () => {
				try {
					await body();
					expect(await driver.evaluate('window.errors')).toEqual([]);
				} finally {
					writeFileSync(test.info().outputPath(`${name}.png`), await driver.screenshot());
				}
			});
		try {
			await journey({ player: new Player(driver), host, downloads, step });
		} finally {
			host.stop();
			await driver.close();
			rmSync(home, { recursive: true, force: true, maxRetries: 10 });
		}
	});
}

function openSettings(player: Player) {
	return player.until(PANEL, /Export game/, /^Settings$/, /^More$/, ...IN_THE_WAY);
}

async function importGame(player: Player, path: string, question: RegExp) {
	await openSettings(player);
	// The first is the game's; the packs' come after it.
	await player.driver.upload('dialog input[type=file]', path);
	await player.until('[role=alertdialog]', question);
	await player.until(PANEL, /The game has been imported/, /^Import$/);
	await player.ready();
	await player.until(PANEL, /^$/, /^Close$/);
}

for (const engine of [firefox, webkit]) {
	visitIn(engine, 'from a first visit to the studio, offline', async ({ player, host, downloads, step }) => {
		let exported = '';

		await step('1 first visit', async () => {
			await player.driver.goto(host.url);
			await player.ready();
			await player.until('[data-bubble]', /\w/);
		});

		await step('2 chop', () => player.until(JOURNAL, /You felled a tree/, /^Chop$/, ...IN_THE_WAY));

		await step('3 reload', async () => {
			await player.navigate('location.reload()');
			await player.ready();
			await player.until(JOURNAL, /You felled a tree/);
		});

		await step('4 settings', async () => {
			await openSettings(player);
			await player.until(PANEL, /Ready to play offline/);
		});

		await step('5 export', async () => {
			await player.until(PANEL, /among your downloads/, /^Export game$/);
			await expect(() => {
				exported = join(
					downloads,
					readdirSync(downloads).find((name) => name.endsWith('.json'))!
				);
				expect(JSON.stringify(readExport(readFileSync(exported)).journal)).toContain('You felled a tree');
			}).toPass({ timeout: 30_000 });
		});

		await step('6 a tale', async () => {
			const file = join(downloads, 'fireside.save');
			const game = settledGame();
			game.setOptions({ tapToGoOn: true });
			game.act((ctx) => setTime(ctx, { day: 2, phase: 'dusk' }));
			const title = new RegExp(tales(game.ctx)[0]!.title.replace(/\W/g, '.'));
			const save = seal({ ...saveOf(game.save()), savedAt: await player.driver.evaluate('Date.now()') });
			writeFileSync(file, writeExport({ save, journal: [], packs: [] }));
			await importGame(player, file, /day 2/);
			await player.until(
				'[data-house] h2',
				title,
				title,
				/^(Tell a|Go on with the) tale/,
				/^More$/,
				...IN_THE_WAY
			);
			await player.until('[data-house] [data-bubble]', /\w/, /^Next line$/);
			const first = await player.read('[data-house] [data-bubble]');
			await expect(async () => {
				await player.tryPressing(/^Next line$/);
				expect(await player.read('[data-house] [data-bubble]')).not.toBe(first);
			}).toPass({ timeout: 30_000 });
		});

		await step('7 away and Back', async () => {
			await player.navigate(`location.assign('elsewhere.html')`);
			await player.until('h1', /Elsewhere/);
			await player.navigate('history.back()');
			await player.ready();
			await openSettings(player);
			await player.driver.evaluate('history.back()');
			await player.until(PANEL, /^$/);
		});

		await step('8 offline, import', async () => {
			await player.untilTrue('navigator.serviceWorker.controller');
			host.stop();
			await player.navigate('location.reload()');
			await player.ready();
			await importGame(player, exported, /day 1/);
			await player.until(JOURNAL, /You felled a tree/);
		});

		await step('9 the studio, offline', async () => {
			await openSettings(player);
			await player.until('.cm-editor', /===/, /writers' studio/);
			await player.until('main', /No problems/);
		});

		// The recorder itself is checked, or an empty list would mean nothing.
		await player.driver.evaluate(`void dispatchEvent(new ErrorEvent('error', { error: 'A test' }))`);
		await player.untilTrue(`errors.includes('A test')`);
	});
}

// Unlike the others, WebKit does not ask again for a lost script merely because the page is reloaded.
visitIn(webkit, 'scripts that were lost are fetched once the network is back', ({ player, host, step }) =>
	step('lost scripts', async () => {
		const entry = [...host.site.keys()].find((path) => path.includes('/entry/start'))!;
		// The page asks for the story's script by itself, so that is cut from the first, or the browser would have it.
		host.cut = new Set([entry, ...filesWith(host.site, 'inkVersionCurrent')]);
		await player.driver.goto(host.url);
		await player.until('[role=alert]', /Heartwood could not be fetched/);
		host.cut.delete(entry);
		await player.until('[role=alert]', /Part of the game could not be fetched/, /^Try again$/);
		await player.untilTrue(`document.documentElement.dataset.game === 'playing'`);
		host.cut.clear();
		// As a browser would. Otherwise the game's next try may be a minute away.
		await player.driver.evaluate(`dispatchEvent(new Event('online'))`);
		await player.ready();
	})
);

const BLOCK_ALL_COOKIES = { 'network.cookie.cookieBehavior': 2 };

visitIn(
	firefoxWith(BLOCK_ALL_COOKIES),
	'with cookies blocked, it plays and says why nothing is saved',
	({ player, host, step }) =>
		step('blocked', async () => {
			await player.driver.goto(host.url);
			await player.ready();
			await player.until('[role=alert]', /Cookies and site data are blocked/);
			await player.until(JOURNAL, /You felled a tree/, /^Keep playing$/, /^Chop$/, ...IN_THE_WAY);
		})
);
