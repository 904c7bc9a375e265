import { expect, test } from '@playwright/test';
import { packView } from '../../src/lib/world/views/pack';
import { violations } from '../support/axe';
import { data } from '../support/game';
import { lateGame } from '../support/late-game';
import { layoutFaults } from '../support/layout';
import { openGame } from '../support/page';
import { button, openPanel, settledGame } from '../support/screen';

/** A button that opens a panel, and those that lead on from it. */
const ROUTES: [string, ...(string | RegExp)[]][] = [
	['Pack', /^2 berries/],
	['Make', 'Building'],
	['Look', 'Call out'],
	['You', 'Vocation'],
	['Map'],
	['Perform'],
	['Settings'],
	['Your tree', 'Visitors'],
	['Your day', 'Mark a day'],
	['Journal', "Maud's notes"],
	['Journal', 'Book', 'Jory, the first', /^Make a card: Jory/]
];

const SCREENS = [
	{ width: 390, height: 844, textScale: 1 },
	{ width: 320, height: 568, textScale: 1 },
	{ width: 844, height: 390, textScale: 1 },
	{ width: 1440, height: 900, textScale: 1 },
	{ width: 320, height: 568, textScale: 2 },
	{ width: 844, height: 390, textScale: 2 }
];

for (const [index, { textScale, ...viewport }] of SCREENS.entries()) {
	test(`late in a game the panels fit ${viewport.width} × ${viewport.height} at ${textScale * 100} % text`, async ({
		page
	}) => {
		await page.setViewportSize(viewport);
		await openGame(page, lateGame(), { settings: { textScale, reducedMotion: true } });
		// axe-core waits on timers.
		await page.clock.resume();
		for (const [door, ...onward] of ROUTES) {
			for (const name of [door, ...onward]) {
				await (name === door
					? openPanel(page, door)
					: page.getByRole('dialog').locator(button(page, name)).first().click());
				await expect(page.locator('[data-panel] > *').first()).toBeAttached();
				for (const fold of await page.locator('dialog details').all())
					await fold.evaluate((one) => one.setAttribute('open', ''));
				expect.soft(await layoutFaults(page), String(name)).toEqual([]);
				if (index === 0) expect.soft(await violations(page, 'dialog'), String(name)).toEqual([]);
			}
			// Back closes one thing: the card, then its page of the book, then the panel.
			const open = onward.includes('Book') ? 3 : 1;
			for (let back = 0; back < open; back++) await page.goBack();
			await expect(page.getByRole('dialog')).toHaveCount(0);
		}
	});
}

for (const [what, stones] of [
	['a light pack', 2],
	['one that is too heavy', 200]
] as const) {
	test(`in ${what}, Drop one stays under the finger`, async ({ page }) => {
		const game = settledGame();
		game.act((ctx) => ctx.stagehand.give('STONE', stones));
		const { weight, capacity } = packView(game.ctx);
		// Two drops bring the heavy pack under its limit, which takes away the warning at the top.
		const spare = Math.max(0, Math.ceil((weight - capacity) / data.items.STONE.weight) - 2);
		if (spare) game.command({ do: 'drop', itemId: 'STONE', quantity: spare });
		await openGame(page, game, { settings: { reducedMotion: true } });
		await openPanel(page, 'Pack');
		await button(page, `${stones - spare} stones`).click();
		const drop = button(page, 'Drop one');
		await drop.scrollIntoViewIfNeeded();
		const { x, y, width, height } = (await drop.boundingBox())!;
		for (let dropped = 1; dropped <= (spare ? 3 : 1); dropped++) {
			await page.mouse.click(x + width / 2, y + height / 2);
			await expect(button(page, new RegExp(`^Pick up (${spare + dropped} stones|stone)$`))).toBeAttached();
			const now = (await drop.boundingBox())!;
			expect(Math.hypot(now.x - x, now.y - y)).toBeLessThan(1.5);
		}
	});
}

test('at 200 % text a question opens at its first word', async ({ page }) => {
	await page.setViewportSize({ width: 320, height: 400 });
	await openGame(page, lateGame(), { settings: { textScale: 2, reducedMotion: true } });
	await openPanel(page, 'Settings');
	await button(page, 'Start again').click();
	const question = page.getByRole('alertdialog');
	await expect(question.getByRole('button', { name: 'Cancel' })).not.toBeInViewport();
	await expect(question.getByRole('heading')).toBeInViewport({ ratio: 1 });
	await expect(question.getByRole('heading')).toBeFocused();
});

test('a question is centred even inside a part that spaces its children', async ({ page }) => {
	await openGame(page, settledGame());
	await openPanel(page, 'Settings');
	await button(page, 'Start again').click();
	const question = page.getByRole('alertdialog');
	await question.evaluate((dialog) => {
		dialog.parentElement!.classList.add('space-y-3');
		dialog.after(document.createElement('p'));
	});
	const { y, height } = (await question.boundingBox())!;
	expect(y + height / 2).toBeCloseTo(page.viewportSize()!.height / 2, 0);
});
