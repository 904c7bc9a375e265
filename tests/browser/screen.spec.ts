import { expect, test, type Page } from '@playwright/test';
import type { JournalLine } from '../../src/lib/game/journal/journal';
import { setTime } from '../../src/lib/game/arrange';
import { openGame, play, ready, setHidden, storedGame } from '../support/page';
import { action, bubbleOf, button, openPanel, openWithInk, playUntil, settledGame } from '../support/screen';

const LONGEST =
	'A bubble holds a hundred and sixty letters, and this line has been written out at tiresome length so as to use up very nearly every last one of them, thus.';

function secondMorning() {
	const game = settledGame();
	game.act((ctx) => setTime(ctx, { day: 2, phase: 'day' }));
	return game;
}

/** What is wrong with the place of the bubble on screen. */
function faults(page: Page) {
	return page.locator('[data-bubble]').evaluate((bubble) => {
		const box = bubble.getBoundingClientRect();
		const covered = [...document.querySelectorAll('[data-actor], [role=meter], nav button')].filter(
			(other) => {
				const { left, right, top, bottom } = other.getBoundingClientRect();
				return left < box.right && box.left < right && top < box.bottom && box.top < bottom;
			}
		);
		const outside = box.left < 0 || box.top < 0 || box.right > innerWidth || box.bottom > innerHeight;
		const pane = bubble.firstElementChild!;
		const clipped = pane.scrollHeight > pane.clientHeight + 1;
		return [
			...covered.map((other) => other.outerHTML.slice(0, 80)),
			...(outside ? ['off the screen'] : []),
			...(clipped ? ['clipped'] : [])
		];
	});
}

test.beforeEach(({ page }) => page.emulateMedia({ reducedMotion: 'reduce' }));

for (const textScale of [1, 2]) {
	test(`the longest line is whole, covers nobody and stays on screen at ${textScale * 100}% text`, async ({
		page
	}) => {
		const ink = `=== long ===\n# on: drank\n# priority: urgent\n# once\n${LONGEST} # duration: 8\n-> DONE`;
		await openWithInk(page, ink, (game) => game.command({ do: 'drink' }), { settings: { textScale } });
		await playUntil(page, () => bubbleOf(page, 'maud').count());
		await expect(page.locator('[data-actor=woodcutter]')).toBeAttached();
		// prettier-ignore
		for (const [width, height] of [[390, 844], [320, 568], [844, 390], [1440, 900]] as const) {
			await page.setViewportSize({ width, height });
			await expect(bubbleOf(page, 'maud')).toBeVisible();
			await expect.poll(() => faults(page), { message: `${width}x${height}` }).toEqual([]);
		}
	});
}

test('an action that is off says why when pressed', async ({ page }) => {
	const game = settledGame();
	await openGame(page, game);
	const reason = game.whyNot({ do: 'tend_fire' })!.message;
	await expect(action(page, 'Tend fire')).toBeDisabled();
	await action(page, 'Tend fire').press('Enter');
	await expect(page.getByRole('paragraph').filter({ hasText: reason })).toBeVisible();
});

test('a button is lit from the moment a finger lands until just after it lifts', async ({ page }) => {
	await openGame(page, settledGame());
	const chop = action(page, 'Chop');
	await chop.dispatchEvent('pointerdown');
	await page.clock.runFor(500);
	await expect(chop).toHaveCSS('background-image', /gradient/);
	await chop.dispatchEvent('pointercancel');
	await page.clock.runFor(100);
	await expect(chop).toHaveCSS('background-image', 'none');
});

test('while nothing happens, the hunger shown is never three points behind', async ({ page }) => {
	const game = settledGame();
	game.act(({ speech }) => (speech.quietSince = 600));
	await openGame(page, game);
	for (let seconds = 10; seconds <= 50; seconds += 10) {
		await play(page, 10);
		const shown = await page.getByRole('meter', { name: 'Hunger' }).getAttribute('aria-valuenow');
		expect(Math.abs(Number(shown) - (150 - 0.15625 * seconds))).toBeLessThan(3);
	}
});

test('the back button closes a panel and gives the focus back', async ({ page }) => {
	await openGame(page, settledGame());
	await openPanel(page, 'Journal');
	await button(page, 'Book').click();
	await page.goBack();
	await expect(page.getByRole('dialog')).toBeHidden();
	await expect(button(page, 'Journal')).toBeFocused();
});

test('seven minutes in the Journal cost the woodcutter nothing', async ({ page }) => {
	await openGame(page, settledGame());
	await openPanel(page, 'Journal');
	await play(page, 1);
	const before = (await storedGame(page)).fact('hunger');
	// Five minutes with no sign of life would be an absence.
	for (const key of ['PageDown', 'PageUp']) {
		await page.clock.runFor(210_000);
		await page.keyboard.press(key);
	}
	await button(page, 'Close').click();
	await setHidden(page, true);
	const game = await storedGame(page);
	expect(game.ctx.clock.play).toBeGreaterThan(400);
	expect(game.fact('hunger')).toBeCloseTo(before, 0);
});

test('settings take effect and last through a reload', async ({ page }) => {
	await openGame(page, settledGame());
	await openPanel(page, 'Settings');
	await page.getByLabel('Your name').fill('Rowan');
	await button(page, 'Rename').click();
	await page.getByRole('radio', { name: 'Quiet' }).check();
	for (const name of ['Pause', 'Gentle mode', 'High contrast'])
		await page.getByRole('switch', { name }).click();
	await page.getByRole('radio', { name: '150%' }).check();
	await play(page, 10);
	await page.reload();
	await ready(page);
	await expect(page.locator('html')).toHaveCSS('font-size', '24px');
	await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(0, 0, 0)');
	await expect(button(page, 'Play on')).toBeVisible();
	const game = await storedGame(page);
	expect([game.fact('player'), game.fact('hunger')]).toEqual(['Rowan', 150]);
	expect(game.ctx.options).toMatchObject({ gentle: true, chattiness: 'quiet' });
});

test('a journal of 50,000 entries is shown a page at a time, searched and filtered', async ({ page }) => {
	const journal = Array.from({ length: 50_000 }, (_, index): JournalLine => {
		const line = { day: 1 + Math.floor(index / 100), text: `Entry ${index}.` };
		return index % 2 ? { ...line, kind: 'work' } : { ...line, kind: 'speech', speaker: 'maud', name: 'Maud' };
	});
	journal[3] = { day: 1, kind: 'valley', text: 'A heron.' };
	await openGame(page, settledGame(), { journal });
	await openPanel(page, 'Journal');
	const entries = page.getByRole('list', { name: 'Entries' }).getByRole('listitem');
	await expect(entries).toHaveCount(50);
	await expect(entries.first()).toContainText('Entry 49999.');
	await button(page, 'Older').click();
	await expect(entries.first()).toContainText('Entry 49949.');
	await page.getByLabel('Speaker').selectOption('Maud');
	await expect(entries.first()).toContainText('Entry 49998.');
	await page.getByLabel('Speaker').selectOption('Anyone');
	await page.getByRole('searchbox').fill('HERON');
	await expect(entries).toHaveText([/A heron\./]);
	await page.getByLabel('Subject').selectOption('Work');
	await expect(entries).toHaveCount(0);
});

test('sound is offered once, and then installing is', async ({ page }) => {
	await openGame(page, secondMorning(), { settings: { soundOffered: false } });
	await page.evaluate(() => {
		const prompt = () => (document.title = 'asked');
		dispatchEvent(Object.assign(new Event('beforeinstallprompt'), { prompt }));
	});
	await button(page, 'Sound on').click();
	await button(page, 'Install').click();
	await expect(page).toHaveTitle('asked');
	await expect(button(page, 'Install')).toHaveCount(0);
	await openPanel(page, 'Settings');
	const sound = page.getByRole('switch', { name: 'Sound' });
	await expect(sound).toBeChecked();
	await sound.click();
	await play(page, 0);
	await page.reload();
	await ready(page);
	await expect(action(page, 'Chop')).toBeVisible();
	await expect(button(page, 'Sound on')).toHaveCount(0);
});

test.describe('on an iPhone', () => {
	test.use({ userAgent: 'Mozilla/5.0 (iPhone; CPU iPhone OS 18_0 like Mac OS X)' });

	test('the way to install is explained', async ({ page }) => {
		await openGame(page, secondMorning());
		await expect(page.getByRole('region', { name: 'Keep Maud at hand' })).toContainText('Add to Home Screen');
	});
});
