import { expect, test, type Page } from '@playwright/test';
import { readSite } from '../support/host';
import { play, ready, stopClock, storedGame, storedJournal, storeGame } from '../support/page';
import { gameOnDay } from '../support/saves';
import { action, bubbleOf, button, fixSeed, journal } from '../support/screen';

test.use({ serviceWorkers: 'allow' });

const site = readSite();
const containing = (words: string) => (path: string) => String(site.get(path)).includes(words);
const isStory = containing('inkVersion');
const isStorage = containing('Dexie');

/** Keeps the chosen files from the page until the returned function is called. */
async function holdBack(page: Page, held: (path: string) => boolean) {
	let release = () => {};
	const released = new Promise<void>((resolve) => (release = resolve));
	await page.route(
		({ pathname }) => held(pathname),
		(route) => released.then(() => route.continue())
	);
	return release;
}

/** The game's own Skip, and not the prerendered one that it replaces. */
const skipInHouse = (page: Page) =>
	page.locator('[data-house]').getByRole('button', { name: 'Skip' }).click();
const firstLine = (page: Page) =>
	page.locator('#first-line').getByText('A valley, at this very time of year.');
const isCode = (path: string) => /\.(js|css)$/.test(path);

test.beforeEach(async ({ page }) => {
	await fixSeed(page);
	await stopClock(page);
});

test('Skip works before the story and storage have arrived, and the rest of the game follows', async ({
	page
}) => {
	const release = await holdBack(page, (path) => isStory(path) || isStorage(path));
	await page.goto('./', { waitUntil: 'commit' });
	await skipInHouse(page);
	await expect(button(page, 'Skip')).toHaveCount(0);

	release();
	await ready(page);
	await expect(action(page, 'Chop')).toBeEnabled();
	expect((await storedGame(page)).fact('in_cutscene')).toBe(false);
});

test('work done before storage arrives is saved when it does, journal and all', async ({ page }) => {
	const release = await holdBack(page, isStorage);
	await page.goto('./', { waitUntil: 'commit' });
	await skipInHouse(page);
	await action(page, 'Chop').click();
	await expect(async () => {
		await page.clock.runFor(3000);
		await expect(journal(page)).toContainText('You felled a tree', { timeout: 100 });
	}).toPass({ intervals: [0] });
	expect(await page.evaluate(() => indexedDB.databases())).toEqual([]);

	release();
	await ready(page);
	await play(page, 0);
	expect((await storedGame(page)).fact('count.work.finished.chop')).toBe(1);
	const entries = await storedJournal(page);
	expect(entries.filter(({ text }) => text.startsWith('You felled a tree'))).toHaveLength(1);
	expect(entries.map(({ id }) => id)).toEqual([...entries.keys()]);
});

test('a first visit that loses the network before storage arrives says so', async ({ page }) => {
	await page.route(
		({ pathname }) => isStorage(pathname),
		(route) => route.abort()
	);
	await page.goto('./');
	await expect(page.getByRole('alert')).toContainText('could not be fetched');
});

test('the offline copy is not fetched while the story is still on its way', async ({ page }) => {
	const registered = () =>
		page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length);
	const release = await holdBack(page, isStory);
	await page.goto('./');
	await expect(page.getByRole('img', { name: /clearing/i })).toBeVisible();
	expect(await registered()).toBe(0);
	release();
	await expect.poll(registered).toBe(1);
});

test('the first line is there before any script or style sheet, and the opening is read on before the rest of the story', async ({
	page
}) => {
	await holdBack(page, (path) => path.endsWith('.json'));
	const release = await holdBack(page, isCode);
	await page.goto('./', { waitUntil: 'commit' });
	await expect(firstLine(page)).toBeVisible();
	const words = await firstLine(page).innerText();

	release();
	await expect(bubbleOf(page, 'prompter')).toContainText(words);
	await expect(page.locator('#first-line')).toHaveCount(0);
	await button(page, 'Next line').click();
	await expect(async () => {
		await page.clock.runFor(250);
		await expect(bubbleOf(page, 'prompter')).toContainText('Enter a woodcutter', { timeout: 100 });
	}).toPass({ intervals: [0] });
});

test('a Skip that is pressed before any script has come is honoured', async ({ page }) => {
	const release = await holdBack(page, isCode);
	await page.goto('./', { waitUntil: 'commit' });
	await button(page, 'Skip').click();
	await expect(firstLine(page)).toBeHidden();

	release();
	await ready(page);
	await expect(action(page, 'Chop')).toBeEnabled();
	expect((await storedGame(page)).fact('seen.prompter.opening')).toBeTruthy();
});

test('a returning player is never shown the first line', async ({ page }) => {
	await storeGame(page, gameOnDay(2));
	await holdBack(page, isCode);
	await page.goto('./', { waitUntil: 'commit' });
	await expect(page.getByRole('heading', { name: 'Heartwood' })).toBeVisible();
	// The page asked the same question first, so it has had its answer.
	await page.evaluate(() => indexedDB.databases());
	await expect(firstLine(page)).toBeAttached();
	await expect(firstLine(page)).toBeHidden();
});
