import { expect, test, type Page } from '@playwright/test';
import { strike } from '../../src/lib/character';
import type { Game } from '../../src/lib/game/game';
import { setTime } from '../../src/lib/game/arrange';
import { become, gameWith, reachLevel, set, setSkill, slot } from '../support/character';
import { openGame, play, ready, storedGame } from '../support/page';
import { button, openPanel } from '../support/screen';

/** By the second day every panel is on offer. */
function secondDay(meters: Record<string, number> = {}): Game {
	const game = gameWith(meters);
	game.act((ctx) => setTime(ctx, { day: 2 }));
	return game;
}

async function openSheet(page: Page) {
	await openPanel(page, 'You');
	return page.getByRole('dialog', { name: 'Character' });
}

async function openFigures(page: Page) {
	const sheet = await openSheet(page);
	await sheet.getByText('How you are, and why').click();
	return sheet;
}

async function chooseForGood(page: Page, name: string) {
	await button(page, name).click();
	await page.getByRole('alertdialog').getByRole('button', { name: 'Yes' }).click();
}

test('the sheet opens on the woodcutter’s name, and gives rates and mana on request', async ({ page }) => {
	const game = secondDay({ hunger: 10 });
	game.ctx.speech.player = 'Rowan';
	await openGame(page, game);
	const sheet = await openSheet(page);
	await expect(sheet.getByRole('heading', { name: 'Rowan' })).toBeInViewport();
	await expect(sheet).toContainText('Very hungry.');
	await expect(sheet).not.toContainText(/a minute|mana/i);
	await sheet.getByText('How you are, and why').click();
	await expect(sheet.getByRole('meter', { name: 'Mana' })).toBeVisible();
});

for (const [form, gift] of [
	['beaver', '25% of harm shrugged off'],
	['moose', '90% of harm shrugged off'],
	['goose', 'Crosses water']
] as const) {
	test(`the ${form} has its gifts until its wereness runs out`, async ({ page }) => {
		const game = become(secondDay(), form);
		set(game, { wereness: 6 });
		await openGame(page, game);
		await expect(page.getByRole('meter', { name: 'Wereness' })).toHaveAttribute('aria-valuenow', '6');
		const sheet = await openFigures(page);
		await expect(sheet).toContainText(gift);
		await expect(sheet).toContainText('The beast is restless');
		await expect(sheet.getByRole('meter', { name: 'Beaverness' })).toHaveCount(form === 'beaver' ? 1 : 0);
		await button(page, 'Close').click();
		await play(page, 5);
		await openFigures(page);
		await expect(sheet).not.toContainText(gift);
		await expect(sheet.getByRole('meter', { name: 'Hunger' })).toHaveAttribute('aria-valuenow', '30');
	});
}

test('lifting logs takes a wimpy woodcutter through normal to mighty', async ({ page }) => {
	await openGame(page, secondDay({ mightiness: 24 }));
	const sheet = await openFigures(page);
	const lift = async () => {
		await button(page, 'Lift a log').click();
		await play(page, 4.5);
	};
	await expect(sheet).toContainText('feeling wimpy');
	await expect(sheet).toContainText('−25% work speed');
	await lift();
	await expect(sheet.getByRole('meter', { name: 'Mightiness' })).toHaveAttribute('aria-valuenow', '34');
	await expect(sheet).not.toContainText(/feeling|work speed/);
	// Each lift in a row gives less: about 9, 8, 7, 6, 5, 5 and 4.
	for (let more = 0; more < 7; more++) await lift();
	await expect(sheet).toContainText('feeling mighty');
	await expect(sheet).toContainText('+50% work speed');
});

test('a starved woodcutter is a ghost through a reload, and returns with less health', async ({ page }) => {
	await openGame(page, secondDay({ hunger: 0, health: 2 }));
	await play(page, 3);
	await expect(button(page, 'Return to life')).toBeVisible();
	await page.reload();
	await ready(page);
	await button(page, 'Return to life').click();
	const sheet = await openFigures(page);
	await expect(sheet).toContainText('Dying has cost 25%');
	await expect(sheet.getByRole('meter', { name: 'Health' })).toHaveAttribute('aria-valuenow', '113');
});

test('the sheet shows a wound and what it costs, and spends points only when confirmed', async ({ page }) => {
	const game = secondDay();
	reachLevel(game, 1);
	game.act((ctx) => strike(ctx, ctx.character.self, { amount: 7, type: 'piercing', cause: 'wolf' }));
	await openGame(page, game);
	const sheet = await openFigures(page);
	await expect(sheet.getByRole('img', { name: 'Your body: 1 of 10 parts hurt' })).toBeVisible();
	await expect(sheet).toContainText('Bleeding −12');
	await button(page, 'More luck').click();
	await button(page, 'Spend points').click();
	await button(page, 'Cancel').click();
	expect((await storedGame(page)).fact('attribute.luck')).toBe(2);
	await chooseForGood(page, 'Spend points');
	await expect.poll(async () => (await storedGame(page)).fact('attribute.luck')).toBe(3);
	await expect(sheet.getByRole('status').filter({ hasText: 'to spend' })).toHaveText('1 point to spend');
});

test('a class, a skill and a perk are chosen for good, and the ability works', async ({ page }) => {
	const game = setSkill(secondDay(), 'WOODCUTTING', 5);
	game.ctx.character.vocation.recommended.push('WOODCUTTING');
	slot(game, 'MELEE', 4);
	reachLevel(game, 10);
	await openGame(page, game);
	await openSheet(page);
	await page.getByRole('button', { name: 'Vocation' }).click();
	for (const choice of ['Become Giant-Killer', 'Take up Woodcutting', 'Learn Work Song'])
		await chooseForGood(page, choice);
	await expect(button(page, 'Learn Clean Stroke')).toHaveCount(0);
	await button(page, 'Use Work Song').click();
	await expect.poll(async () => (await storedGame(page)).fact('effect.in_the_swing')).toBe(true);
	expect((await storedGame(page)).facts()).toMatchObject({ class: 'SOLDIER', mana: 12 });
});
