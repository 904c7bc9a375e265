import { expect, test, type Page } from '@playwright/test';
import { linkTo } from '../../src/lib/authoring/share-link';
import { setTime } from '../../src/lib/game/arrange';
import { openGame, play, ready, stopClock, storedGame } from '../support/page';
import { confirm } from '../support/saves';
import { act, button, openPanel, openWithInk, playUntil, rehearsed, settledGame } from '../support/screen';

const house = (page: Page) => page.locator('[data-house]');
const dialogs = (page: Page) => page.locator('dialog:modal');
const back = (page: Page, steps = 1) => page.evaluate((count) => history.go(-count), steps);
const WAYS = { Back: back, Escape: (page: Page) => page.keyboard.press('Escape') };

/** Waits until the history has this many entries above the page's own, so that the next Back is a separate one. */
async function entriesAbove(page: Page, count: number) {
	const above = () =>
		navigation
			.entries()
			.filter(({ sameDocument, index }) => sameDocument && index < navigation.currentEntry.index).length;
	await expect.poll(() => page.evaluate(above)).toBe(count);
}

async function tellTale(page: Page) {
	await openWithInk(
		page,
		'=== kettle ===\n# on: tale\n# title: The Kettle\nOnce.\nTwice.\n-> DONE',
		(game) => {
			game.setOptions({ tapToGoOn: true });
			game.act((ctx) => setTime(ctx, { phase: 'dusk' }));
		}
	);
	await act(page, 'Tell a tale');
	await button(page, 'The Kettle').click();
	await playUntil(page, () => house(page).getByText('Once.').count());
	await entriesAbove(page, 1);
}

/** On the second day, since a cutscene at a game's first moment is its opening. */
function openCutscene(page: Page, id: string) {
	const game = rehearsed(id, ({ ctx }) => ctx.speech.floor?.prompt);
	game.act((ctx) => setTime(ctx, { day: 2 }));
	return openGame(page, game);
}

async function openPage(page: Page) {
	const game = settledGame();
	game.ctx.speech.seen['tale_early.sleeper'] = { count: 1, at: 0 };
	await openGame(page, game);
	await openPanel(page, 'Journal');
	await button(page, 'Book').click();
	await button(page, 'The Man Who Slept Through It').click();
	await entriesAbove(page, 2);
}

for (const [way, goBack] of Object.entries(WAYS)) {
	test(`${way} closes the earlier lines, and then sets the tale aside`, async ({ page }) => {
		await tellTale(page);
		await button(page, 'Earlier lines').click();
		await entriesAbove(page, 2);
		await goBack(page);
		await expect(dialogs(page)).toHaveCount(0);
		await entriesAbove(page, 1);
		await expect(house(page)).toContainText('Once.');
		await goBack(page);
		await expect(button(page, 'Go on with the tale')).toBeVisible();
		await entriesAbove(page, 0);
	});

	test(`${way} turns from a page to the contents, and then shuts the book`, async ({ page }) => {
		await openPage(page);
		await goBack(page);
		await expect(button(page, 'The Man Who Slept Through It')).toBeFocused();
		await entriesAbove(page, 1);
		await goBack(page);
		await expect(button(page, 'Journal')).toBeFocused();
		await entriesAbove(page, 0);
	});

	test(`${way} cancels a question and leaves its panel open`, async ({ page }) => {
		await openGame(page, settledGame());
		await openPanel(page, 'Settings');
		await button(page, 'Start again').click();
		await entriesAbove(page, 2);
		await goBack(page);
		await expect(dialogs(page)).toHaveAccessibleName('Settings');
		await expect(button(page, 'Start again')).toBeFocused();
		await entriesAbove(page, 1);
	});

	test(`${way} asks before it skips an ending, and puts away its card`, async ({ page }) => {
		await openCutscene(page, 'endings.book');
		await entriesAbove(page, 1);
		await goBack(page);
		await expect(dialogs(page)).toHaveAccessibleName('Skip the ending?');
		await entriesAbove(page, 2);
		await goBack(page);
		await expect(dialogs(page)).toHaveCount(0);
		await entriesAbove(page, 1);
		await expect(button(page, 'Skip')).toBeVisible();
		await playUntil(
			page,
			async () => (await page.keyboard.press('ArrowRight'), button(page, 'Back to the valley').count())
		);
		await goBack(page);
		await expect(house(page)).toHaveCount(0);
		await entriesAbove(page, 0);
	});
}

test('a panel that was open at a reload does not come back', async ({ page }) => {
	await openGame(page, settledGame());
	await openPanel(page, 'Settings');
	await page.reload();
	await ready(page);
	await entriesAbove(page, 0);
	await openPanel(page, 'Map');
	await button(page, 'Close').click();
	await entriesAbove(page, 0);
	await expect(dialogs(page)).toHaveCount(0);
	await page.goBack();
	await expect(page).toHaveURL(/manifest/);
});

test('Forward opens a panel again, but not a question', async ({ page }) => {
	await openGame(page, settledGame());
	await openPanel(page, 'Settings');
	await button(page, 'Start again').click();
	await entriesAbove(page, 2);
	await back(page, 2);
	await expect(dialogs(page)).toHaveCount(0);
	await page.evaluate(() => history.go(2));
	await expect(dialogs(page)).toHaveAccessibleName('Settings');
	await entriesAbove(page, 1);
	await back(page);
	await expect(dialogs(page)).toHaveCount(0);
});

test('leaving a page of the book by a button leaves no entry behind', async ({ page }) => {
	await openPage(page);
	await dialogs(page).locator(button(page, 'Journal')).click();
	await entriesAbove(page, 1);
	await expect(dialogs(page)).toHaveAccessibleName('Journal');
	await button(page, 'Book').click();
	await button(page, 'The Man Who Slept Through It').click();
	await button(page, 'Close').click();
	await entriesAbove(page, 0);
	await expect(dialogs(page)).toHaveCount(0);
});

test('a panel opened as another closes stays open', async ({ page }) => {
	await openGame(page, settledGame());
	await openPanel(page, 'Settings');
	await page.evaluate(async () => {
		const go = history.go.bind(history);
		const moving = new Promise((done) => (history.go = (steps) => done(go(steps))));
		document.querySelector<HTMLElement>('[aria-label=Close]')!.click();
		// Back has been asked for, and has not yet happened.
		await moving;
		document.querySelector<HTMLElement>('[data-row=pack]')!.click();
	});
	await expect(dialogs(page)).toHaveAccessibleName('Pack');
	await entriesAbove(page, 1);
});

test('a tale keeps one entry through a reload, and takes it along when it ends', async ({ page }) => {
	await tellTale(page);
	await button(page, 'Earlier lines').click();
	await page.reload();
	await ready(page);
	await entriesAbove(page, 1);
	await playUntil(page, async () => (await page.keyboard.press('ArrowRight'), !(await house(page).count())));
	await entriesAbove(page, 0);
	await play(page, 1);
	expect((await storedGame(page)).fact('count.tale.told')).toBe(1);
});

test('Back asks before it skips a cutscene, but leaves the site from the opening', async ({ page }) => {
	await openCutscene(page, 'prompter.opening');
	await entriesAbove(page, 1);
	await back(page);
	await confirm(page, /Skip this scene/, 'Skip it');
	await entriesAbove(page, 0);
	await openPanel(page, 'Settings');
	await button(page, 'Start again').click();
	await confirm(page, /Start again/, 'Start again');
	await expect(button(page, 'Skip')).toBeVisible();
	await expect(dialogs(page)).toHaveCount(0);
	await entriesAbove(page, 0);
});

test('Back from the studio finds Settings as it was left', async ({ page }) => {
	await openGame(page, settledGame());
	await openPanel(page, 'Settings');
	// SvelteKit waits for a frame before it follows a link.
	await page.clock.resume();
	await page.getByRole('link', { name: "Open the writers' studio" }).click();
	await expect(page).toHaveURL(/studio/);
	await expect(dialogs(page)).toHaveCount(0);
	await back(page);
	await expect(dialogs(page)).toHaveAccessibleName('Settings');
	await back(page);
	await expect(button(page, 'Pack')).toBeVisible();
	await expect(dialogs(page)).toHaveCount(0);
});

test('in a scratch game Back closes a panel, and the link keeps its pack', async ({ page, baseURL }) => {
	const link = linkTo(baseURL, 'owls', [
		{ path: 'owls.ink', text: '=== owl ===\n# on: talk\nAn owl.\n-> DONE\n' }
	]);
	await stopClock(page);
	await page.goto(link);
	await button(page, 'Try it in a scratch game').click();
	await ready(page);
	await button(page, 'Skip').click();
	await openPanel(page, 'Pack');
	await expect(page).toHaveURL(link);
	await back(page);
	await entriesAbove(page, 0);
	await openPanel(page, 'Pack');
	await expect(dialogs(page)).toHaveAccessibleName('Pack');
});
