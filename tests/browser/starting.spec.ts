import { expect, type Page } from '@playwright/test';
import { Game } from '../../src/lib/game/game';
import { Library } from '../../src/lib/story/library';
import { shippedStories } from '../../src/tooling/shipped-content';
import { data } from '../support/game';
import { cachedForOffline, filesWith, hosted as test, startHost, whileTimePasses } from '../support/host';
import { NOW, play, ready, stopClock, storedGame, storedJournal, storeGame } from '../support/page';
import { fellTree, gameOnDay, storedFellings } from '../support/saves';
import { bubbleOf, button } from '../support/screen';

const lostPart = (page: Page) => page.getByRole('alert').filter({ hasText: 'could not be fetched' });
const networkReturns = (page: Page) => page.evaluate(() => dispatchEvent(new Event('online')));
const pathLike = (site: Map<string, Buffer>, name: RegExp) =>
	[...site.keys()].find((path) => name.test(path))!;

async function openStored(page: Page) {
	await stopClock(page);
	await storeGame(page, gameOnDay(2));
	await page.goto('./');
}

test('a story that did not arrive is asked for again, with no reload', async ({ page, host }) => {
	host.cut.add(pathLike(host.site, /stories\..*\.json$/));
	await openStored(page);
	await expect(lostPart(page)).toBeVisible();
	await expect(page.getByRole('alert')).not.toContainText(/http|_app/);
	await button(page, 'Keep playing').click();
	await fellTree(page);

	host.cut.clear();
	host.asked.length = 0;
	await whileTimePasses(page, page.locator('html[data-game=ready]'));
	await expect(button(page, 'Part missing')).toHaveCount(0);
	expect(host.asked).not.toContain('/index.html');
});

test('ink that did not arrive is said, and the greeting waits for it while the valley goes on', async ({
	page,
	host
}) => {
	for (const path of host.site.keys()) if (/\/ink\..*\.json$/.test(path)) host.cut.add(path);
	await stopClock(page);
	const awaySeconds = 2 * 86_400;
	await storeGame(page, gameOnDay(2, NOW - awaySeconds), { awaySeconds });
	await page.goto('./');
	await expect(lostPart(page)).toBeVisible();
	await button(page, 'Keep playing').click();
	await fellTree(page);
	await expect(bubbleOf(page, 'maud')).toHaveCount(0);

	host.cut.clear();
	await expect(async () => {
		await networkReturns(page);
		await expect(page.locator('html[data-game=ready]')).toBeAttached({ timeout: 500 });
	}).toPass();
	await expect(bubbleOf(page, 'maud')).toBeVisible();
	await expect(button(page, 'Part missing')).toHaveCount(0);
	await play(page, 0);
	const [first] = (await storedJournal(page)).filter(({ speaker }) => speaker);
	expect(new Library(shippedStories()).find(first.storylet).on).toContain('visit.started');
});

test('a script that did not arrive is had by one reload, once the host has it', async ({ page, host }) => {
	host.cut = new Set(filesWith(host.site, 'inkVersionCurrent'));
	await openStored(page);
	await expect(page.getByRole('alert')).toHaveText(/^\s*Part of the game could not be fetched[^/]*$/);
	await button(page, 'Keep playing').click();
	await fellTree(page);
	await play(page, 10);
	expect(host.asked.filter((path) => path === '/index.html')).toHaveLength(1);

	host.cut.clear();
	// A browser that asks again for a script may be ready before the reload, which alone takes the notice away.
	const mended = page.locator('html[data-game=ready]').filter({ hasNot: button(page, 'Part missing') });
	await whileTimePasses(page, mended);
	expect(await storedFellings(page)).toBe(1);
});

test('a lost entry script is said, and the game starts when the network returns', async ({ page, host }) => {
	host.cut.add(pathLike(host.site, /entry\/start/));
	await page.goto('./');
	await expect(lostPart(page)).toBeVisible();
	host.cut.clear();
	await networkReturns(page);
	await ready(page);
	await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a start that is only slow says so, and takes it back', async ({ page }) => {
	let release = () => {};
	const released = new Promise<void>((resolve) => (release = resolve));
	await page.route('**/entry/start*', (route) => released.then(() => route.continue()));
	await stopClock(page);
	await page.goto('./', { waitUntil: 'commit' });
	await expect(page.getByRole('heading', { name: 'Heartwood' })).toBeVisible();
	await page.clock.runFor(21_000);
	await expect(page.getByRole('alert')).toContainText('taking a long time');
	release();
	await ready(page);
	await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a host that serves a folder without its last slash still starts the game', async ({ page, host }) => {
	const under = await startHost(host.site, '/games/heartwood');
	try {
		await page.route('**/games/heartwood', (route) =>
			route.fulfill({ contentType: 'text/html', body: host.site.get('/index.html') })
		);
		await page.goto(under.url.slice(0, -1), { waitUntil: 'commit' });
		await ready(page);
		expect(page.url()).toBe(under.url);
	} finally {
		under.stop();
	}
});

test('a browser that is too old is told so', async ({ page, host }) => {
	await page.addInitScript(() => Reflect.deleteProperty(Array.prototype, 'toSorted'));
	await page.goto(host.url);
	await expect(page.getByRole('alert').filter({ hasText: 'needs Safari 16.4' })).toBeVisible();
});

test('a database that does not answer its first opening is asked again', async ({ page }) => {
	await stopClock(page);
	await storeGame(page, gameOnDay(7));
	await page.addInitScript(() => {
		indexedDB.open = () => {
			Reflect.deleteProperty(indexedDB, 'open');
			document.documentElement.dataset.hung = '';
			return {} as IDBOpenDBRequest;
		};
	});
	await page.goto('./');
	await expect(page.locator('[data-hung]')).toBeAttached();
	await page.clock.runFor(4100);
	await expect(page.getByText(/^Day 7/)).toBeVisible();
});

test.describe('an installed game', () => {
	test.use({ serviceWorkers: 'allow' });

	async function installWithGame(page: Page) {
		await stopClock(page);
		await page.goto('./');
		await cachedForOffline(page);
		const awaySeconds = 2 * 86_400;
		await storeGame(page, Game.create({ data }, { seed: 1, now: NOW - awaySeconds }), { awaySeconds });
	}

	test('opens with the greeting in its first picture, and says it to a screen reader once', async ({
		page
	}) => {
		await installWithGame(page);
		await page.addInitScript(() => {
			new MutationObserver((_, observer) => {
				if (!document.querySelector('.scene')) return;
				window.firstWords = document.querySelector('[data-bubble=maud] p:last-child')?.textContent.trim();
				observer.disconnect();
			}).observe(document, { subtree: true, childList: true });
		});
		await page.goto('./');
		await ready(page);
		const words = await page.evaluate(() => window.firstWords);
		expect(words).toMatch(/\w/);
		await play(page, 0.25);
		await expect(page.locator('[data-announcer] p').filter({ hasText: words })).toHaveCount(1);
		expect((await storedGame(page)).fact('count.visit.started')).toBe(1);
	});

	test('is played without its story if the copy has lost that, and greets when it is back', async ({
		page,
		host
	}) => {
		await installWithGame(page);
		const index = pathLike(host.site, /stories\..*\.json$/);
		host.cut.add(index);
		await page.evaluate(async (path) => {
			for (const name of await caches.keys())
				await (await caches.open(name)).delete(path, { ignoreVary: true });
		}, index);
		await page.goto('./');
		await whileTimePasses(page, page.locator('.scene'));
		await expect(bubbleOf(page, 'maud')).toHaveCount(0);

		host.cut.clear();
		await expect(async () => {
			await networkReturns(page);
			await expect(bubbleOf(page, 'maud')).toBeVisible({ timeout: 500 });
		}).toPass();
		await ready(page);
	});
});
