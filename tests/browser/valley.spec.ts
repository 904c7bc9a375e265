import { expect, test, type Page } from '@playwright/test';
import { setTime } from '../../src/lib/game/arrange';
import { giveItem } from '../../src/lib/world';
import { spawnCreature } from '../../src/lib/world/creatures/creatures';
import { nodeOf } from '../../src/lib/world/map/nodes';
import { tradeView } from '../../src/lib/world/views/trade';
import { openGame, play, storedGame, storedJournal } from '../support/page';
import { action, button, openPanel, playUntil, settledGame, standAt } from '../support/screen';
import { coaxOffer } from '../support/world';

/** By the second day every panel is on offer. */
function gameWith(goods: Record<string, number>) {
	const game = settledGame();
	game.act((ctx) => {
		setTime(ctx, { day: 2 });
		for (const [item, count] of Object.entries(goods)) giveItem(ctx, item, count);
	});
	return game;
}

async function fact(page: Page, name: string) {
	await play(page, 0);
	return (await storedGame(page)).fact(name);
}

const dialog = (page: Page) => page.getByRole('dialog');

async function press(page: Page, ...names: (string | RegExp)[]) {
	for (const name of names) await dialog(page).getByRole('button', { name, exact: true }).click();
}

test('the woodcutter builds, crafts, travels, trades and fights', async ({ page }) => {
	const game = gameWith({ WOOD: 9 });
	game.act((ctx) => spawnCreature(ctx, 'gloamer', nodeOf(ctx, 'stage')));
	await openGame(page, game);

	await openPanel(page, 'Make');
	await press(page, 'Make Spoon');
	await playUntil(page, () => fact(page, 'has.CARVED_SPOON'), 3);
	await press(page, 'Building', 'Build chest');
	await expect(dialog(page)).toBeHidden();
	await expect(page.getByText(/^Building the chest: step 1 of/)).toBeVisible();
	await playUntil(page, () => fact(page, 'building_here.STORAGE_CHEST'), 3, 60);
	expect(await fact(page, 'has.WOOD')).toBe(0);
	await expect(page.getByRole('img', { name: /Built here: campfire, chest/ })).toBeVisible();

	await openPanel(page, 'Pack');
	await press(page, /^\w* ?spoon/i, 'Store');
	await expect(page.getByRole('region', { name: 'In the chest' })).toContainText(/spoon/i);
	await press(page, /^\w* ?spoon/i, /^Take one: /, 'Close');

	await openPanel(page, 'Map');
	await press(page, /^The stage, 1 /);
	await expect(dialog(page)).toBeHidden();
	await playUntil(page, async () => (await fact(page, 'place')) === 'stage', 2);

	await openPanel(page, 'Look');
	await dialog(page)
		.getByRole('region', { name: 'Who is here' })
		.getByRole('button', { name: 'Trade' })
		.click();
	await press(page, /^Give more: .*spoon/, 'Ask for more: berries');
	await expect(dialog(page)).toContainText('Tam would agree');
	await press(page, 'Offer');
	expect([await fact(page, 'has.CARVED_SPOON'), await fact(page, 'has.BERRY')]).toEqual([0, 1]);
	await press(page, 'Close');

	await expect(page.locator('[data-figure=gloamer]')).toBeAttached();
	await action(page, 'Fight gloamer').click();
	await playUntil(page, () => fact(page, 'count.creature.killed'), 2, 60);
	await openPanel(page, 'Look');
	await press(page, /^Pick up .*monster meat/);
	expect(await fact(page, 'has.MONSTER_MEAT')).toBe(2);
});

test("a neighbour's offer is marked on the main screen, and accepting it swaps the goods", async ({
	page
}) => {
	const game = gameWith({ WOOD: 9 });
	standAt(game, 'wagon');
	game.ctx.world.neighbours.odo!.node = game.ctx.world.node;
	coaxOffer(game);
	const { youGive, youGet } = tradeView(game.ctx).offers[0]!;
	await openGame(page, game);
	await expect(action(page, 'Trade')).toHaveAccessibleDescription('An offer is open.');
	await action(page, 'Trade').click();
	await press(page, 'Accept');
	await expect(button(page, 'Accept')).toBeHidden();
	expect(await fact(page, 'has.WOOD')).toBe(9 - youGive[0]!.quantity);
	expect(await fact(page, `has.${youGet[0]!.itemId}`)).toBe(youGet[0]!.quantity);
});

test('the ferry crosses to the island, where the torn costume can be seen', async ({ page }) => {
	const game = gameWith({});
	standAt(game, 'ferry');
	await openGame(page, game);
	await action(page, 'Take the ferry').click();
	await playUntil(page, async () => (await fact(page, 'place')) === 'island', 3, 90);
	await expect(page.getByRole('img', { name: /On the ground: torn Goose costume/ })).toBeVisible();
	await openPanel(page, 'Map');
	await expect(
		page.getByRole('group', { name: 'The valley' }).getByText('Ferry', { exact: true })
	).toBeVisible();
});

test('a recipe that lacks a material leads to it, and a heap is taken up in one press', async ({ page }) => {
	const game = gameWith({ TORN_BEAVER: 1, WOOD: 2, STONE: 1 });
	standAt(game, 'lookout');
	for (const itemId of ['TORN_BEAVER', 'STONE']) game.command({ do: 'drop', itemId });
	await openGame(page, game);
	await action(page, 'Pick up').click();
	await press(page, 'Take everything', 'Close');
	expect([await fact(page, 'has.TORN_BEAVER'), await fact(page, 'has.STONE')]).toEqual([1, 1]);
	await openPanel(page, 'Make');
	await page
		.getByRole('listitem')
		.filter({ hasText: 'Beaver costume' })
		.getByRole('button', { name: 'Go for flax' })
		.click();
	await expect(dialog(page)).toBeHidden();
	await playUntil(page, () => fact(page, 'resource.FIBER'), 3, 60);
});

test('the map is one tab stop, steered by the arrow keys', async ({ page }) => {
	await openGame(page, gameWith({}));
	await openPanel(page, 'Map');
	const map = page.getByRole('group', { name: 'The valley' });
	await map.locator('[tabindex="0"]').focus();
	await expect(page.locator(':focus')).toHaveAccessibleName(/^The clearing, you are here/);
	await page.keyboard.press('ArrowRight');
	await expect(page.locator(':focus')).toHaveAccessibleName(/, 1 east\./);
	await page.keyboard.press('Enter');
	await playUntil(page, () => fact(page, 'camp_distance'), 3, 20);
});

test('the pack wears, drops and eats, and keeps the focus when a thing is used up', async ({ page }) => {
	await openGame(page, gameWith({ FUR_HAT: 1, BERRY: 1, STONE: 3 }));
	await openPanel(page, 'Pack');
	await press(page, 'fur hat', 'Wear fur hat', /^3 stones/, 'Drop all');
	expect([await fact(page, 'wearing.FUR_HAT'), await fact(page, 'has.STONE')]).toEqual([true, 0]);
	await expect(button(page, 'Pick up 3 stones')).toBeVisible();
	await press(page, 'berry');
	await button(page, 'Eat berry').press('Enter');
	await expect(button(page, 'Eat berry')).toBeHidden();
	await expect(page.getByRole('region', { name: 'Carried' }).locator(':focus')).toHaveCount(1);
});

test('what the player calls out is heard, and stays text', async ({ page }) => {
	await openGame(page, gameWith({}));
	await openPanel(page, 'Look');
	await press(page, 'Call out');
	await page.getByLabel('What you say').fill('<b>Hello</b>');
	await press(page, 'Whisper');
	await expect(dialog(page)).toContainText('Heard by Tam.');
	expect((await storedJournal(page)).map(({ text }) => text).join()).toContain('<b>Hello</b>');
	await expect(page.locator('b', { hasText: /^Hello$/ })).toHaveCount(0);
});

test('no marker on the map covers a name, and the place where you stand keeps its own', async ({ page }) => {
	const game = gameWith({});
	for (const place of ['wardrobe', 'wagon', 'stage']) standAt(game, place);
	await openGame(page, game);
	await openPanel(page, 'Map');
	const map = page.getByRole('group', { name: 'The valley' });
	await expect(map.getByText('Stage', { exact: true })).toBeVisible();
	const boxesOf = (selector: string) =>
		map
			.locator(selector)
			.evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON() as DOMRect));
	const [markers, names] = [await boxesOf('[data-marker] circle'), await boxesOf('[data-name]')];
	expect(markers.length).toBeGreaterThan(1);
	const overlap = (a: DOMRect, b: DOMRect) =>
		a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
	expect(names.filter((name) => markers.some((marker) => overlap(name, marker)))).toEqual([]);
});
