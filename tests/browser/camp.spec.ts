import { readFileSync } from 'node:fs';
import { expect, test, type Page } from '@playwright/test';
import { DAY_SECONDS } from '../../src/lib/kernel/calendar/dates';
import { violations } from '../support/axe';
import { fillCamp, withSapling } from '../support/camp';
import { openGame, play, ready, storedGame } from '../support/page';
import { act, action, bubbleOf, button, choices, openPanel, playUntil, settledGame } from '../support/screen';
import { give } from '../support/world';

test.use({ viewport: { width: 390, height: 844 } });

const valley = (page: Page) => page.locator('[data-stage] .scene');
const dialog = (page: Page) => page.getByRole('dialog').first();

test('a tree is chosen, named as text, planted once however fast the taps, and is there after a reload', async ({
	page
}) => {
	await openGame(page, settledGame());
	await action(page, 'Plant a tree').click();
	await page.getByLabel('Willow').check();
	await page.getByLabel('Its name').fill('<b>Ethel</b>');
	await button(page, 'Plant it').dblclick();
	await play(page, 1);
	await expect(page.getByRole('img', { name: /You stand by your tree, <b>Ethel<\/b>/ })).toBeVisible();
	await page.reload();
	await ready(page);
	const game = await storedGame(page);
	expect(['tree_kind', 'tree_name', 'count.tree.planted'].map((name) => game.lookUp(name))).toEqual([
		'willow',
		'<b>Ethel</b>',
		1
	]);
});

test('an ornament is hung, remembered, moved and put away by keys alone', async ({ page }) => {
	const game = withSapling(settledGame());
	give(game, { CARVED_SPOON: 1 });
	await openGame(page, game);
	await openPanel(page, 'Ethel and the camp');
	const enter = async (name: string | RegExp) => {
		await button(page, name).focus();
		await page.keyboard.press('Enter');
		await play(page, 0);
	};
	await enter(/Wooden spoon$/);
	await expect(button(page, 'On the lowest twig')).toBeFocused();
	await page.keyboard.press('Enter');
	await play(page, 0);
	await expect(button(page, 'Wooden spoon. On the lowest twig')).toBeFocused();
	await enter('Wooden spoon. On the lowest twig');
	await expect(dialog(page)).toContainText('One log went into that');
	await enter('Move');
	await enter('Beside the fire');
	expect((await storedGame(page)).ctx.daily.ornaments).toMatchObject({ spoon: { place: 'fireside' } });
	await expect(valley(page)).toHaveAttribute('aria-label', /Put up about the camp: wooden spoon/);
	await enter('Put away');
	await expect(button(page, 'Wooden spoon')).toBeFocused();
	expect((await storedGame(page)).fact('has.CARVED_SPOON')).toBe(1);
});

test('a berry left out brings the robin, whose meeting survives a reload and fills his page', async ({
	page
}) => {
	const game = settledGame();
	delete game.ctx.speech.seen['callers_all_year.robin_first'];
	give(game, { BERRY: 1 });
	await openGame(page, game);
	await openPanel(page, 'Visitors');
	await expect(dialog(page)).not.toContainText('A robin');
	await button(page, 'Put out: berry').click();
	await play(page, 0);
	await expect(dialog(page)).toContainText('It was put out by day.');
	await page.goBack();
	await page.clock.fastForward(DAY_SECONDS * 1000);
	await playUntil(page, () => action(page, 'Meet the visitor: A robin').count());
	await expect(valley(page).locator('[data-figure="visitor"] path').first()).toBeAttached();
	await action(page, 'Meet the visitor: A robin').click();
	await play(page, 1);
	await page.reload();
	await ready(page);
	await expect(page.getByRole('img', { name: /A visitor is with you: A robin/ })).toBeVisible();
	await playUntil(page, async () => {
		await page.keyboard.press('Space');
		return choices(page).count();
	});
	await button(page, 'Leave').click();
	await play(page, 1);
	await openPanel(page, 'Visitors');
	await expect(dialog(page)).toContainText('Holds the freehold');
	expect((await storedGame(page)).fact('visits_from.robin')).toBe(1);
});

test('the book has the tree’s flip-book, and its card has none of the player’s own words', async ({
	page
}) => {
	const game = fillCamp(settledGame(), 200);
	game.command({ do: 'tell_day', how: 'good', words: 'A private line.' });
	await openGame(page, game);
	await openPanel(page, 'Journal');
	await button(page, 'Book').click();
	const plate = dialog(page).locator('svg.papers');
	const now = await plate.innerHTML();
	await button(page, 'Flip through').click();
	await expect(dialog(page)).toContainText('Week 1:');
	expect(await plate.innerHTML()).not.toBe(now);
	await play(page, 5);
	await expect(dialog(page)).toContainText('Week 29:');
	await button(page, 'Read its rings').click();
	await page.getByLabel('Ring', { exact: true }).selectOption({ label: 'January 2030, so far' });
	await expect(dialog(page)).toContainText('A private line.');
	await page.clock.resume();
	await button(page, 'Make a picture card').click();
	await expect(page.getByRole('dialog', { name: 'Picture card' })).not.toContainText('private');
	await expect(button(page, 'Save picture')).toHaveAttribute('aria-disabled', 'false');
	const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Save picture').click()]);
	expect(readFileSync(await download.path()).length).toBeGreaterThan(100_000);
});

test('Maud is rubbed by going to and fro on her, which is not taken for a touch', async ({ page }) => {
	await openGame(page, settledGame());
	const { x, y, width, height } = (await page.locator('[data-thing="talk.maud"] .drawn').boundingBox())!;
	const [across, down] = [x + width / 2, y + height / 2];
	await page.mouse.move(across, down);
	await page.mouse.down();
	for (const reach of [18, -18, 18, 0]) await page.mouse.move(across + reach, down, { steps: 3 });
	await page.mouse.up();
	await play(page, 0);
	await expect(bubbleOf(page, 'maud')).toBeVisible();
	await act(page, 'Rub with your sleeve');
	await play(page, 0);
	const game = await storedGame(page);
	expect([game.fact('count.rubbed'), game.fact('count.poked'), game.fact('lights_down')]).toEqual([
		2,
		0,
		false
	]);
});

for (const viewport of [
	{ width: 320, height: 568 },
	{ width: 844, height: 390 }
]) {
	test(`a full camp at ${viewport.width} px has nine things at most, a finger for each ornament, and no violation`, async ({
		page
	}) => {
		await page.setViewportSize(viewport);
		const game = fillCamp(settledGame(), 2000);
		game.pause(true);
		await openGame(page, game, { settings: { reducedMotion: true } });
		await expect(action(page, 'Ethel and the camp')).toBeVisible();
		expect(await action(page, /./).count()).toBeLessThanOrEqual(9);
		expect(await violations(page)).toEqual([]);
		await action(page, 'Ethel and the camp').click();
		const spots = page.getByRole('group', { name: 'The camp' }).getByRole('button');
		await expect(spots).toHaveCount(18 + 10);
		for (const spot of await spots.all()) {
			const box = (await spot.boundingBox())!;
			expect(Math.min(box.width, box.height)).toBeGreaterThanOrEqual(43.9);
		}
		expect(await violations(page)).toEqual([]);
	});
}
