import { expect, test, type Page } from '@playwright/test';
import { readExport } from '../../src/lib/storage/saves/export-file';
import { openGame, play } from '../support/page';
import { confirm, fellTree, gameOnDay, openSettings } from '../support/saves';
import { bubbleOf, button, openWithInk } from '../support/screen';

// Chromium stands in for an iPhone here, with each API made to behave as WebKit's is documented to.

test.use({ userAgent: 'Mozilla/5.0 (iPhone; CPU iPhone OS 16_4 like Mac OS X) AppleWebKit/605.1.15' });

/** An app on the home screen, whose share sheet the test answers. */
async function onHomeScreen(page: Page) {
	const sheet = { refusal: '', shared: [] as string[] };
	await page.exposeFunction('sheet', (text: string) => sheet.refusal || void sheet.shared.push(text));
	await page.addInitScript(() => {
		const { sheet } = window as unknown as { sheet(text: string): Promise<string | undefined> };
		Object.assign(navigator, {
			standalone: true,
			canShare: () => true,
			async share({ files }: ShareData) {
				const refusal = await sheet(await files![0]!.text());
				if (refusal) throw new DOMException('No.', refusal);
			}
		});
	});
	return sheet;
}

test('an installed app exports by the share sheet, and claims only what happened', async ({ page }) => {
	const sheet = await onHomeScreen(page);
	await openGame(page, gameOnDay(3));
	const settings = await openSettings(page);
	await expect(settings).toContainText('Export game');
	await expect(settings).not.toContainText('Add to Home Screen');

	sheet.refusal = 'AbortError';
	await button(page, 'Export game').click();
	await expect(settings).toContainText('Nothing was exported.');

	sheet.refusal = 'NotAllowedError';
	await Promise.all([page.waitForEvent('download'), button(page, 'Export game').click()]);
	await expect(settings).toContainText(/Look for heartwood-\S+ among your downloads/);

	// Reading a long journal can outlast the press.
	sheet.refusal = '';
	await page.evaluate(() =>
		Object.defineProperty(navigator, 'userActivation', { value: { isActive: false } })
	);
	await button(page, 'Export game').click();
	await confirm(page, /is ready/, 'Save or share');
	await expect(settings).toContainText('was handed to the app that you chose');
	expect(sheet.shared.map((text) => readExport(Buffer.from(text)).save.format)).toEqual([expect.any(Number)]);
});

test('a speaker that a call has taken is no error', async ({ page }) => {
	await page.addInitScript(() => {
		AudioContext.prototype.resume = () => {
			document.documentElement.dataset.refused = '';
			return Promise.reject(new DOMException('Failed to start the audio device', 'InvalidStateError'));
		};
	});
	await openGame(page, gameOnDay(1), { settings: { sound: true } });
	await expect(async () => {
		await page.keyboard.press('Shift');
		await expect(page.locator('[data-refused]')).toBeAttached({ timeout: 200 });
	}).toPass();
	await fellTree(page);
	await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a bubble is fitted again when the typeface arrives, with no word from `loadingdone`', async ({
	page
}) => {
	let release = () => {};
	const released = new Promise<void>((resolve) => (release = resolve));
	await page.route('**/*.woff2', (route) => released.then(() => route.continue()));
	await page.addInitScript(() => (document.fonts.addEventListener = () => {}));
	await page.emulateMedia({ reducedMotion: 'reduce' });
	await openWithInk(
		page,
		'=== short ===\n# on: talk\n# priority: urgent\nMind the woodpile, William.\n-> DONE\n'
	);
	await button(page, /^Talk/).click();
	await play(page, 0.5);
	const bubble = bubbleOf(page, 'maud');
	await expect(bubble).toContainText('Mind the woodpile');
	const width = () => bubble.evaluate(({ style }) => style.width);
	const inFallback = await width();
	release();
	await expect.poll(width).not.toBe(inFallback);
});
