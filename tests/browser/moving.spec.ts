import { readFileSync } from 'node:fs';
import { expect, test, type Browser, type Page } from '@playwright/test';
import { linkTo } from '../../src/lib/authoring/share-link';
import { readRecords } from '../support/indexed-db';
import { openGame, play, ready, storedGame, storedJournal } from '../support/page';
import { chooseImport, confirm, exportFrom, gameOnDay, openSettings } from '../support/saves';
import { button } from '../support/screen';
import { lines } from '../support/storage';
import { USER_AGENTS } from '../support/user-agents';

// Chromium stands in for each browser. A second context has the separate storage of an installed app.

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

test.afterEach(() => Promise.all(others.splice(0).map((page) => page.close())));

const others: Page[] = [];
const copied = (page: Page) => page.evaluate(() => navigator.clipboard.readText());
const install = (page: Page) => page.addInitScript(() => Object.assign(navigator, { standalone: true }));

async function elsewhere(browser: Browser) {
	const page = await browser.newPage();
	others.push(page);
	return page;
}

async function installedApp(browser: Browser) {
	const app = await elsewhere(browser);
	await install(app);
	return app;
}

/** A first visit whose closing thought is a moment away. */
function nearlyOver() {
	const game = gameOnDay(1);
	game.ctx.daily.agenda = { left: ['closing'], begunAt: -300, fulfilled: true };
	game.act((ctx) => ctx.playTimers.restart('agenda.next', 3));
	return game;
}

const ADVICE = [
	['iPhone', /Safari deletes.*seven days.*Home Screen/, /Tap Share/],
	['iPhoneChrome', /A browser on an iPhone.*seven days/, /this browser’s Share menu/],
	['macSafari', /Safari deletes.*seven days.*Dock/, /File menu, choose Add to Dock/],
	['oldMacSafari', /^(?![^]*(Dock|Install))[^]*seven days.*Export a copy/],
	['macFirefox', /^(?![^]*(seven|Install))[^]*Firefox may clear/],
	['androidFirefox', /Firefox may clear/],
	['macChrome', /^(?![^]*seven)[^]*short of space/]
] as const;

for (const [name, advice, steps] of ADVICE) {
	test.describe(name, () => {
		test.use({ userAgent: USER_AGENTS[name] });

		test('is told what can delete the game, as the first visit closes', async ({ page }) => {
			await openGame(page, nearlyOver(), { settings: { evictionWarned: false } });
			const notice = page.getByRole('complementary', { name: 'About your saved game' });
			await expect(button(page, 'Understood')).toHaveCount(0);
			await play(page, 20);
			await expect(notice).toContainText(advice);
			if (!steps) return;
			await button(page, 'Show me how').click();
			await expect(page.getByRole('dialog', { name: 'Move my game' })).toContainText(steps);
		});
	});
}

test.describe('on an iPhone', () => {
	test.use({ userAgent: USER_AGENTS.iPhone });

	test('the game goes from Safari to the installed app, and Safari then says where it is', async ({
		page,
		browser
	}) => {
		await openGame(page, gameOnDay(5), { journal: lines(3) });
		await openSettings(page);
		await button(page, 'Move my game').click();
		await button(page, 'Copy my game').click();
		await expect(page.getByText('Copied.')).toBeVisible();

		const app = await installedApp(browser);
		await openGame(app);
		await button(app, 'Bring my game').click();
		await button(app, 'Paste my game').click();
		await confirm(app, /day 5/, 'Import');
		await expect(button(app, 'Chop')).toBeVisible();
		expect((await storedJournal(app)).slice(0, 3)).toMatchObject(lines(3));
		await expect(app.getByText('Did you play in the browser?')).toHaveCount(0);
		await expect(await openSettings(app)).toContainText('Staying away does not delete an installed game');

		await page.goto('./');
		await expect(page.getByText('Your game may be in the installed app')).toBeVisible();
	});

	test('a new app still offers it after Skip, and says what is wrong with a bad paste', async ({ page }) => {
		await install(page);
		await openGame(page);
		await button(page, 'Skip').click();
		await play(page, 1);
		await page.getByRole('complementary').getByRole('button', { name: 'Bring my game' }).click();
		await page.evaluate(() => navigator.clipboard.writeText('Eggs, flour'));
		await button(page, 'Paste my game').click();
		await expect(page.getByRole('alert')).toContainText('It is not a Heartwood saved game');
	});

	test('a pack’s link that opens in Safari is taken on to the app', async ({ page, browser, baseURL }) => {
		await page.goto(
			linkTo(baseURL!, 'owls', [{ path: 'owls.ink', text: '=== owl ===\n# on: talk\nHoo.\n' }])
		);
		await button(page, 'Copy this link').click();
		await expect(page.getByText('Copied.')).toBeVisible();

		const app = await installedApp(browser);
		await openGame(app, gameOnDay(5));
		await openSettings(app);
		await button(app, 'Paste a link').click();
		await button(app, 'Add it to my game').click();
		await expect(app.getByRole('status')).toContainText('“owls” was added');
		expect(await readRecords(page, 'packs')).toEqual([]);
	});

	test('the app’s reminder goes to Calendar through Safari, and links to no other game', async ({
		page,
		browser
	}) => {
		const app = await installedApp(browser);
		await openGame(app, gameOnDay(5));
		await openSettings(app);
		await button(app, /^Maud's notes/).click();
		await app.getByLabel('Hour').selectOption('7');
		await button(app, 'Copy a link for Safari').click();
		await expect(app.getByText('Copied.')).toBeVisible();

		await page.goto(await copied(app));
		const [download] = await Promise.all([
			page.waitForEvent('download'),
			button(page, 'Add to my calendar').click()
		]);
		const entry = readFileSync(await download.path(), 'utf8').replace(/\r\n[ \t]/g, '');
		expect(entry).toMatch(/^DTSTART:\d{8}T070000\r$/m);
		expect(entry).toContain('Open the Heartwood app.');
		expect(entry).not.toContain('http');
		expect(await page.evaluate(() => indexedDB.databases())).toEqual([]);
	});
});

test('a game goes to another device as a file, which the opening offers to take', async ({
	page,
	browser
}) => {
	await openGame(page, gameOnDay(5));
	await openSettings(page);
	await button(page, 'Move my game').click();
	const file = await exportFrom(page.getByRole('dialog', { name: 'Move my game' }));

	const other = await elsewhere(browser);
	await openGame(other);
	await expect(other.getByRole('dialog')).toHaveCount(0);
	await button(other, 'Played before?').click();
	await chooseImport(other.getByRole('dialog'), file);
	await confirm(other, /day 5/, 'Import');
	await expect(button(other, 'Chop')).toBeVisible();
	await ready(other);
	expect((await storedGame(other)).fact('day')).toBe(5);
});
