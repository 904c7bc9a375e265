import { expect, type Page } from '@playwright/test';
import { catalogueOf } from '../../src/lib/authoring/translation/compile';
import { SCREEN } from '../../src/lib/authoring/translation/entry';
import { languageOfFile } from '../../src/lib/runtime/offline/protocol';
import { packStamp } from '../../src/tooling/compiler-stamp';
import { data } from '../support/game';
import { cachedForOffline, hosted as test, nextVersion, type Site } from '../support/host';
import { putRecords } from '../support/indexed-db';
import { openGame, ready, setHidden, stopClock, storeGame } from '../support/page';
import { gameOnDay } from '../support/saves';
import { bubbleOf, button, fixSeed, rehearsed, settledGame } from '../support/screen';
import { spanish } from '../support/spanish';
import { translatedAs } from '../support/translation';

const OPENING = 'prompter.opening';
const FIRST_LINE = 'A valley, at this very time of year.';
const TAGLINE = 'A woodcutter, a haunted valley and a talking axe.';
const NOT_STORED =
	'That language is not on this device, and could not be fetched. Try again when you are online.';

const html = (page: Page) => page.locator('html');
const control = (page: Page) => page.getByRole('combobox').filter({ has: page.locator('[value=en]') });
const isSpanish = (path: string) => languageOfFile(path.slice(1)) === 'es';
const spanishFiles = (site: Site) => [...site.keys()].filter(isSpanish).sort();
const settings = (page: Page, name = 'Settings') => page.getByRole('button', { name }).first();

function storedSpanish(page: Page) {
	const paths = page.evaluate(async () => {
		const copies = await Promise.all((await caches.keys()).map((name) => caches.open(name)));
		const requests = await Promise.all(copies.map((copy) => copy.keys()));
		return requests.flat().map(({ url }) => new URL(url).pathname);
	});
	return paths.then((all) => [...new Set(all)].filter(isSpanish).sort());
}

/** Keeps the chosen files from the page until the returned function is called. */
async function holdBack(page: Page, held: RegExp) {
	let release = () => {};
	const released = new Promise<void>((resolve) => (release = resolve));
	await page.route(held, (route) => released.then(() => route.continue()));
	return release;
}

/** Gives all the text that has been in the page at the end of any task, which is all that can have been painted. */
async function recordText(page: Page) {
	await page.addInitScript(() => {
		const seen = new Set<string>();
		const { port1, port2 } = new MessageChannel();
		port1.onmessage = () => seen.add(document.body?.textContent ?? '');
		new MutationObserver(() => port2.postMessage(null)).observe(document, {
			subtree: true,
			childList: true,
			characterData: true
		});
		Object.assign(window, { seen });
	});
	return () => page.evaluate(() => [...(window as unknown as { seen: Set<string> }).seen].join('\n'));
}

/** Opens a game with a pack that has only these translations. */
async function openWithPack(page: Page, tag: string, words: Record<string, string>, context = SCREEN) {
	const entries = Object.keys(words).map((text) => ({ sheet: 'words', context, text, notes: [] }));
	const translations = { [tag]: catalogueOf(translatedAs(entries, tag, (text) => words[text]).entries) };
	const pack = { name: 'words', enabled: true, sources: [], files: [], stamp: packStamp(data), translations };
	await stopClock(page);
	await storeGame(page, settledGame());
	await putRecords(page, { packs: [{ value: pack }] });
	await page.goto('./');
	await ready(page);
}

test.describe('a Spanish browser', () => {
	test.use({ locale: 'es-MX' });

	test('has the first line before any script, and never sees it in English', async ({ page, host }) => {
		const seen = await recordText(page);
		await fixSeed(page);
		await stopClock(page);
		const release = await holdBack(page, /\.(js|css)$/);
		await page.goto('./', { waitUntil: 'commit' });
		const line = spanish(FIRST_LINE, OPENING);
		await expect(page.locator('#first-line').getByText(line)).toBeVisible();
		await expect(page.locator('#first-line .speaker')).toHaveText(spanish(data.cast.prompter!.name));
		await expect(button(page, spanish('Skip'))).toBeVisible();
		await expect(html(page)).toHaveAttribute('lang', 'es');
		await expect.poll(() => host.asked.filter((path) => path.includes('/languages/'))).toHaveLength(1);

		release();
		await expect(bubbleOf(page, 'prompter')).toContainText(line);
		await ready(page);
		expect(await seen()).toContain(line);
		expect((await seen()).replaceAll(line, '')).not.toContain(FIRST_LINE);
		expect(host.asked.filter((path) => path.includes('/first.'))).toHaveLength(1);
	});

	test('has the title in Spanish, and is told in Spanish that the scripts are lost', async ({ page }) => {
		await page.route(/\.js$/, (route) => route.abort());
		await page.goto('./');
		await expect(page.getByRole('alert')).toContainText(
			spanish(
				'Heartwood could not be fetched. Check the connection. If the site is being updated, give it a minute.'
			)
		);
		await expect(button(page, spanish('Try again'))).toBeVisible();
		await expect(page.locator('main')).toContainText(spanish(TAGLINE));
	});

	test('waits for a line’s translation as for its ink', async ({ page, host }) => {
		await stopClock(page);
		await storeGame(page, gameOnDay(2), { awaySeconds: 2 * 86_400 });
		const release = await holdBack(page, /\/twin\./);
		await page.goto('./');
		await expect(async () => {
			await page.clock.runFor(500);
			await expect(page.locator('[data-stage]')).toBeVisible({ timeout: 200 });
		}).toPass();
		expect(host.asked.some((path) => path.includes('/assets/index.'))).toBe(true);
		await expect(page.locator('[data-bubble]')).toHaveCount(0);

		release();
		await expect(async () => {
			await page.clock.runFor(500);
			await expect(page.locator('[data-bubble]').first()).toBeVisible({ timeout: 200 });
		}).toPass();
		await expect(
			page.locator('[data-bubble] [data-words][lang=en], [data-bubble] [dir][lang=en]')
		).toHaveCount(0);
	});

	test('plays in English while the Spanish cannot be had, and changes when it can', async ({
		page,
		host
	}) => {
		for (const path of spanishFiles(host.site)) host.cut.add(path);
		await openGame(page, settledGame());
		await expect(html(page)).toHaveAttribute('lang', 'en');
		host.cut.clear();
		await page.evaluate(() => dispatchEvent(new Event('online')));
		await expect(html(page)).toHaveAttribute('lang', 'es');
	});

	test('installs the same app under a Spanish manifest', async ({ page, request }) => {
		await openGame(page, settledGame());
		const address = await page.locator('link[rel=manifest]').evaluate((link: HTMLLinkElement) => link.href);
		const [manifest, english] = await Promise.all(
			[address, 'manifest.webmanifest'].map(async (one) => (await request.get(one)).json())
		);
		expect(new URL('.', address).pathname).toBe('/');
		expect(manifest).toMatchObject({
			...{ lang: 'es', start_url: english.start_url, scope: english.scope, icons: english.icons },
			name: spanish(english.name),
			description: spanish(english.description),
			screenshots: english.screenshots.map(({ label }) => ({ label: spanish(label) }))
		});
	});

	test('has the studio in English', async ({ page, host }) => {
		await page.goto('studio/');
		await expect(page.locator('.cm-editor')).toBeAttached();
		await expect(html(page)).toHaveAttribute('lang', 'en');
		expect(host.asked.filter(isSpanish)).toEqual([]);
	});

	test('has a pack’s corrections over the game’s Spanish', async ({ page }) => {
		await openWithPack(page, 'es', { Language: 'Lengua corregida' });
		await settings(page, spanish('Settings')).click();
		await expect(control(page)).toHaveAccessibleName('Lengua corregida');
		await expect(control(page)).toContainText(spanish('As the browser'));
		await expect(page.getByRole('option', { name: spanish('As the browser') })).not.toHaveAttribute(
			'lang',
			'en'
		);
	});
});

test('the language changes in mid-scene with no reload, and the choice is kept', async ({
	page,
	context
}) => {
	await openGame(
		page,
		rehearsed(OPENING, (game) => JSON.stringify(game.ctx.speech.talkers).includes(FIRST_LINE))
	);
	await expect(bubbleOf(page, 'prompter')).toContainText(FIRST_LINE);
	await page.evaluate(() => Object.assign(window, { sameLoad: true }));

	// The house covers Settings, so the choice comes as another tab's would.
	const other = await context.newPage();
	await other.goto('manifest.webmanifest');
	await other.evaluate(() => localStorage.setItem('heartwood.language', 'es'));
	await other.close();
	await expect(bubbleOf(page, 'prompter')).toContainText(spanish(FIRST_LINE, OPENING));
	await page.getByRole('button', { name: spanish('Skip') }).click();
	await settings(page, spanish('Settings')).click();
	await expect(control(page).getByRole('option')).toHaveText([
		spanish('As the browser'),
		'English',
		'Español'
	]);
	await expect(page.getByRole('dialog')).toContainText('Translate');

	await control(page).selectOption('en');
	await expect(control(page)).toHaveAccessibleName('Language');
	await control(page).selectOption('es');
	await expect(control(page)).toHaveAccessibleName(spanish('Language'));
	expect(await page.evaluate(() => 'sameLoad' in window)).toBe(true);
	await page.reload();
	await ready(page);
	await expect(html(page)).toHaveAttribute('lang', 'es');
});

test.describe('the offline copy', () => {
	test.use({ serviceWorkers: 'allow' });

	test('of an English player has no Spanish, and choosing it offline changes nothing', async ({
		page,
		host
	}) => {
		await openGame(page, settledGame());
		await cachedForOffline(page);
		await settings(page).click();
		await expect(page.getByRole('dialog')).toContainText('Ready to play offline');
		expect(spanishFiles(host.site)).not.toEqual([]);
		expect(host.asked.filter(isSpanish)).toEqual([]);
		expect(await storedSpanish(page)).toEqual([]);

		host.stop();
		await control(page).selectOption('es');
		await expect(page.getByText(NOT_STORED)).toBeVisible();
		await expect(control(page)).toHaveValue('');
		await expect(html(page)).toHaveAttribute('lang', 'en');
		expect(await page.evaluate(() => localStorage.getItem('heartwood.language'))).toBeNull();
	});

	test.describe('of a Spanish browser', () => {
		test.use({ locale: 'es-MX' });

		test('says in Spanish that a page is unknown, and that it has been cleared', async ({ page, host }) => {
			await openGame(page, settledGame());
			await expect.poll(() => storedSpanish(page)).toEqual(spanishFiles(host.site));
			await cachedForOffline(page);
			host.stop();
			await page.goto('./nowhere/');
			await expect(html(page)).toHaveAttribute('lang', 'es');
			await expect(page.getByText(spanish('No path goes this way. Check the address.'))).toBeVisible();

			await page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
			await page.getByRole('link', { name: spanish('Back to the valley') }).click();
			await expect(page.getByRole('link', { name: spanish('Try again') })).toBeVisible();
		});
	});

	test('takes a chosen language, keeps it through an update, and drops it for another', async ({
		page,
		host
	}) => {
		await openGame(page, settledGame());
		await cachedForOffline(page);
		await settings(page).click();
		await control(page).selectOption('es');
		await expect.poll(() => storedSpanish(page)).toEqual(spanishFiles(host.site));

		host.site = nextVersion(host.site);
		await setHidden(page, true);
		await setHidden(page, false);
		const isWaiting = async () => Boolean((await navigator.serviceWorker.getRegistration())?.waiting);
		await expect.poll(() => page.evaluate(isWaiting)).toBe(true);
		host.stop();
		await page.evaluate(async () => {
			const { serviceWorker } = navigator;
			(await serviceWorker.getRegistration())!.waiting!.postMessage('activate');
			await new Promise((done) => (serviceWorker.oncontrollerchange = done));
		});
		await page.goto('./?again');
		await ready(page);
		await expect(html(page)).toHaveAttribute('lang', 'es');
		await expect.poll(() => storedSpanish(page)).toEqual(spanishFiles(host.site));

		await settings(page, spanish('Settings')).click();
		await control(page).selectOption('en');
		await expect.poll(() => storedSpanish(page)).toEqual([]);
	});
});

test.describe('a pack’s language', () => {
	test.use({ locale: 'he' });

	test('is taken if it translates the screen, and what it lacks is marked as English', async ({ page }) => {
		await openWithPack(page, 'he', { Language: 'שפה' });
		await expect(html(page)).toHaveAttribute('lang', 'he');
		await expect(html(page)).toHaveAttribute('dir', 'rtl');
		await expect(page.locator('[data-stage]')).toHaveCSS('direction', 'ltr');
		await settings(page).click();
		const languageOf = (text: string) =>
			page
				.getByText(text, { exact: true })
				.evaluate((element) => element.closest('[lang]')!.getAttribute('lang'));
		await expect.poll(() => languageOf('As the browser')).toBe('en');
		expect(await languageOf('שפה')).toBe('he');

		await control(page).selectOption('en');
		await expect(html(page)).toHaveAttribute('dir', 'ltr');
		await expect(page.getByText('As the browser')).not.toHaveAttribute('lang');
	});

	test('is only offered if the pack translates nothing but itself', async ({ page }) => {
		await openWithPack(page, 'he', { Chop: 'סיפור' }, 'title');
		await expect(html(page)).toHaveAttribute('lang', 'en');
		await settings(page).click();
		await control(page).selectOption({ label: 'עברית' });
		await expect(html(page)).toHaveAttribute('lang', 'he');
	});
});

test('a pack may reword the English', async ({ page }) => {
	await openWithPack(page, 'en', { Language: 'Tongue' });
	await settings(page).click();
	await expect(control(page)).toHaveAccessibleName('Tongue');
});
