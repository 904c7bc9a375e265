import AxeBuilder from '@axe-core/playwright';
import { expect, test, type Page } from '@playwright/test';
import { setTime } from '../../src/lib/game/arrange';
import { noteDown } from '../../src/lib/speech/notes/notes';
import { packView } from '../../src/lib/world/views/pack';
import { withSapling } from '../support/camp';
import { reachLevel } from '../support/character';
import { data } from '../support/game';
import { openGame } from '../support/page';
import { button, openPanel, settledGame, standAt } from '../support/screen';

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

/** With some of everything in the pack, and a neighbour to trade with. */
function lateGame() {
	const game = withSapling(settledGame());
	reachLevel(game, 10);
	standAt(game, 'stage');
	game.act((ctx) => {
		setTime(ctx, { day: 30 });
		noteDown(ctx, 'you_punctual', 'Arrives extraordinarily early, and waits about.');
		for (const [id, { story }] of Object.entries(data.items))
			if (!story) ctx.stagehand.give(id, id === 'BERRY' ? 2 : 1);
	});
	game.ctx.speech.player = 'Bartholomew';
	game.pause(true);
	return game;
}

/** What leaves the screen or scrolls sideways, what is too small to tap, and words that break or spill. */
function layoutFaults(page: Page) {
	return page.evaluate(() => {
		const dialog = [...document.querySelectorAll('dialog:modal')].at(-1)!;
		const { left, right, top, bottom } = dialog.getBoundingClientRect();
		const faults =
			left < -1 || top < -1 || right > innerWidth + 1 || bottom > innerHeight + 1 ? ['off screen'] : [];
		const body = dialog.querySelector('[data-panel]') ?? dialog;
		if (body.scrollWidth > body.clientWidth + 1) faults.push('scrolls sideways');
		for (const control of dialog.querySelectorAll<HTMLElement>('button, select, summary')) {
			if (Math.min(control.offsetWidth, control.offsetHeight) < 44)
				faults.push(`small: ${control.textContent}`);
		}
		const texts = document.createTreeWalker(dialog, NodeFilter.SHOW_TEXT);
		for (let text = texts.nextNode(); text; text = texts.nextNode()) {
			if (text.parentElement?.closest('svg, .sr-only, [hidden]')) continue;
			const room = (text.parentElement?.closest('button, li') ?? dialog).getBoundingClientRect();
			for (const { 0: word, index } of text.textContent?.matchAll(/\p{L}+/gu) ?? []) {
				const range = new Range();
				range.setStart(text, index);
				range.setEnd(text, index + word.length);
				const [box, rest] = range.getClientRects();
				if (box && (rest || box.left < room.left - 1 || box.right > room.right + 1))
					faults.push(`cut: ${word}`);
			}
		}
		return faults;
	});
}

async function axeFaults(page: Page) {
	const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
	const { violations } = await axe.include('dialog').analyze();
	return violations.map(({ id, nodes }) => `${id}: ${nodes[0]?.html}`);
}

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
				if (index === 0) expect.soft(await axeFaults(page), String(name)).toEqual([]);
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
