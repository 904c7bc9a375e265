import { expect, test, type Page } from '@playwright/test';
import { linkTo } from '../../src/lib/authoring/share-link';
import { setTime } from '../../src/lib/game/arrange';
import { openGame, play, ready } from '../support/page';
import { action, button, openPanel, rehearsed, settledGame } from '../support/screen';

test.beforeEach(({ page }) => page.emulateMedia({ reducedMotion: 'reduce' }));

// prettier-ignore
const SIZES = [[320, 568], [667, 331], [1440, 900], [390, 844]] as const;

/** Controls and meters that something lies over, or that are off the screen. */
function obscured(page: Page) {
	return page.evaluate(() => {
		const scope = document.querySelector('dialog[open] > :first-child') ?? document;
		const banners = [...document.querySelectorAll('aside > *, [data-offer]')];
		return [...scope.querySelectorAll<HTMLElement>('button, select, [role=meter]')].flatMap((control) => {
			if (!control.checkVisibility({ visibilityProperty: true })) return [];
			const { left, top, right, bottom } = control.getBoundingClientRect();
			const name = control.ariaLabel ?? control.textContent.trim();
			if (left < 0 || top < 0 || right > innerWidth + 1 || bottom > innerHeight + 1)
				return `off the screen: ${name}`;
			const points = [left + 2, (left + right) / 2, right - 2].flatMap((x) =>
				[top + 2, (top + bottom) / 2, bottom - 2].map((y) => document.elementFromPoint(x, y))
			);
			const covers = (banner: Element) =>
				!banner.contains(control) && points.some((one) => banner.contains(one));
			return banners.some(covers) ? `covered: ${name}` : [];
		});
	});
}

async function nothingIsObscured(page: Page, sizes: readonly (readonly [number, number])[] = SIZES) {
	for (const [width, height] of sizes) {
		await page.setViewportSize({ width, height });
		await expect.poll(() => obscured(page), { message: `${width}x${height}` }).toEqual([]);
	}
}

/** Every write fails from now on, as when the disk is full. */
async function fillStorage(page: Page) {
	await page.evaluate(() => {
		IDBObjectStore.prototype.put = () => {
			throw new DOMException('The disk is full.', 'QuotaExceededError');
		};
	});
}

const notSaving = (page: Page) => page.getByRole('alert').filter({ hasText: 'not being saved' });

for (const textScale of [1, 2]) {
	test(`at ${textScale * 100}% text, a warning covers nothing in the valley or in a panel`, async ({
		page
	}) => {
		await openGame(page, settledGame(), { settings: { textScale } });
		await fillStorage(page);
		await action(page, 'Chop').click();
		await expect(notSaving(page)).toBeVisible();
		await nothingIsObscured(page);
		await openPanel(page, 'Pack');
		await nothingIsObscured(page);
		await button(page, 'Close').click();

		await page.setViewportSize({ width: 320, height: 568 });
		await button(page, 'Read').click();
		await expect(notSaving(page)).toBeFocused();
		await button(page, 'Keep playing').click();
		await expect(button(page, 'Not saving')).toBeVisible();
		await nothingIsObscured(page);
	});

	test(`at ${textScale * 100}% text, a game at risk is said during an ending, clear of Skip`, async ({
		page
	}) => {
		await openGame(
			page,
			rehearsed('endings.book', ({ ctx }) => ctx.speech.floor?.prompt),
			{ settings: { textScale } }
		);
		await fillStorage(page);
		await button(page, 'Next line').click();
		await expect(notSaving(page)).toBeVisible();
		await nothingIsObscured(page);
	});

	test(`at ${textScale * 100}% text, the offers of sound and of installing cover nothing`, async ({
		page
	}) => {
		const game = settledGame();
		game.act((ctx) => setTime(ctx, { day: 2, phase: 'day' }));
		await openGame(page, game, { settings: { textScale, soundOffered: false } });
		await page.evaluate(() => dispatchEvent(new Event('beforeinstallprompt')));
		await expect(button(page, 'Sound on')).toBeVisible();
		await nothingIsObscured(page);
		await button(page, 'No thanks').click();
		await expect(page.getByRole('region', { name: 'Keep Maud at hand' })).toBeVisible();
		await nothingIsObscured(page);
	});
}

test('advice waits until an ending is over', async ({ page }) => {
	const game = rehearsed('endings.book', ({ ctx }) => ctx.speech.floor?.prompt);
	game.ctx.clock.play += 1200;
	await openGame(page, game, { settings: { evictionWarned: false } });
	await button(page, 'Skip').click();
	await button(page, 'Skip it').hover();
	await expect(button(page, 'Understood')).toHaveCount(0);
	await button(page, 'Skip it').click();
	await play(page, 5);
	await expect(button(page, 'Understood')).toBeVisible();
	await nothingIsObscured(page);
});

test('a warning covers nothing in a scratch game', async ({ page, baseURL }) => {
	await page.goto(
		linkTo(baseURL, 'owls', [{ path: 'owls.ink', text: '=== owl ===\n# on: drank\nAn owl.\n-> DONE' }])
	);
	await button(page, 'Try it in a scratch game').click();
	await ready(page);
	await fillStorage(page);
	await button(page, 'Skip').click();
	await expect(notSaving(page)).toBeVisible();
	await nothingIsObscured(page, [SIZES[0], SIZES[2], SIZES[3]]);
});
