import { expect, test, type Page } from '@playwright/test';
import { cachedForOffline } from '../support/host';
import { openGame, play, ready, stopClock, storeGame } from '../support/page';
import { action, button, openWithInk, playUntil, settledGame, standAt } from '../support/screen';

const TELLING =
	'=== visit ===\n# on: talk\n# priority: story\n# once\n# cutscene\nMaud: Well?\n* [Well.]\n- -> DONE';

const running = (page: Page, within = 'html') =>
	page.evaluate(
		(selector) =>
			document
				.getAnimations()
				.filter(
					({ playState, effect }) =>
						playState === 'running' && (effect as KeyframeEffect).target?.closest(selector)
				).length,
		within
	);
const moves = (page: Page, within?: string) => expect.poll(() => running(page, within)).toBeGreaterThan(0);
const rests = (page: Page, within?: string) => expect.poll(() => running(page, within)).toBe(0);

async function leaveUnattended(page: Page) {
	await playUntil(page, () => page.locator('html[data-idle]').count(), 20);
}

test.describe('nothing moves', () => {
	test('in a game that is opened paused, until it is resumed', async ({ page }) => {
		const game = settledGame();
		game.pause(true);
		await openGame(page, game);
		await expect(page.locator('[data-joint=flame]')).toBeAttached();
		await expect.poll(() => page.evaluate(() => document.getAnimations().length)).toBeGreaterThan(0);
		await rests(page);
		await button(page, 'Play on').click();
		await moves(page, '[data-joint=flame]');
	});

	test('in a valley left for five minutes, until it is touched', async ({ page }) => {
		const game = settledGame();
		await openGame(page, game);
		// The next day, a present glints in the foreground.
		await page.clock.setSystemTime((await page.evaluate(() => Date.now())) + 24 * 3_600_000);
		await page.reload();
		await ready(page);
		await moves(page, '.glints');
		await leaveUnattended(page);
		await rests(page);
		await page.mouse.move(5, 200);
		await moves(page, '.glints');
	});

	test('in the valley under a telling, nor in a house left for five minutes', async ({ page }) => {
		// A cutscene in a game's first instant would be taken for the opening, which has no fire.
		await openWithInk(page, TELLING, (game) => game.advance(1));
		await action(page, 'Talk to Maud').click();
		await playUntil(page, () => button(page, /Well\./).count());
		await moves(page, '[data-house] [data-joint=flame]');
		await rests(page, '[data-stage]');
		await leaveUnattended(page);
		await rests(page);
	});

	test('behind an open panel', async ({ page }) => {
		await openGame(page, settledGame());
		await moves(page, '.scene');
		await button(page, 'Pack').click();
		await rests(page, '.scene');
		await button(page, 'Close').click();
		await moves(page, '.scene');
	});
});

test('the land stays mounted through a telling and a change of the light', async ({ page }) => {
	await openWithInk(page, TELLING);
	const ridge = await page.locator('.scene .middle path').first().elementHandle();
	const light = await page.locator('.scene').getAttribute('style');
	await action(page, 'Talk to Maud').click();
	await playUntil(page, () => button(page, /Well\./).count());
	await button(page, /Well\./).click();
	await playUntil(page, async () => (await page.locator('.scene').getAttribute('style')) !== light, 10);
	expect(await ridge!.evaluate(({ isConnected }) => isConnected)).toBe(true);
});

test.describe('an installed game', () => {
	test.use({ serviceWorkers: 'allow' });

	/** Opens a game at the stage, and counts the paths of the picture at the moment that it first has any. */
	async function openAtStage(page: Page) {
		await stopClock(page);
		await page.goto('./');
		await cachedForOffline(page);
		const game = settledGame();
		standAt(game, 'stage');
		await storeGame(page, game);
		await page.addInitScript(() => {
			new MutationObserver((_, observer) => {
				if (!document.querySelector('.scene path')) return;
				sessionStorage.paths = document.querySelectorAll('.scene path').length;
				observer.disconnect();
			}).observe(document, { subtree: true, childList: true });
		});
		await page.goto('./');
		await ready(page);
		await expect(page.locator('[data-joint=backcloth]')).toBeAttached();
		await expect(page.locator('[data-figure=tam]')).toBeAttached();
		return Number(await page.evaluate(() => sessionStorage.paths));
	}

	test('has every drawing in its first picture, with the land cut in a worker', async ({ page }) => {
		await page.addInitScript(() => {
			window.Worker = class extends Worker {
				constructor(...given: ConstructorParameters<typeof Worker>) {
					super(...given);
					this.addEventListener('message', ({ data }) => data.far && (sessionStorage.land = 'cut'));
				}
			};
		});
		const first = await openAtStage(page);
		await play(page, 0);
		await expect(page.locator('.scene path')).toHaveCount(first);
		expect(await page.evaluate(() => sessionStorage.land)).toBe('cut');
	});

	test('is drawn though its worker cannot be loaded', async ({ page }) => {
		await page.addInitScript(() => {
			window.Worker = new Proxy(Worker, { construct: (Real) => new Real('manifest.webmanifest') });
		});
		await openAtStage(page);
		await expect(page.locator('.scene .middle path').first()).toBeAttached();
	});
});
