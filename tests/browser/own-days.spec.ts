import { expect, test, type Page } from '@playwright/test';
import { DAY_SECONDS, formatDay } from '../../src/lib/kernel/calendar/dates';
import { diaryView } from '../../src/lib/speech/diary/view';
import { violations } from '../support/axe';
import { readRecords } from '../support/indexed-db';
import { leaveGame, NOW, openGame, play, ready, START, storedGame, storedJournal } from '../support/page';
import { exportFrom, openSettings } from '../support/saves';
import { action, bubbleOf, button, choices, openPanel, playUntil, settledGame } from '../support/screen';

const WORDS = 'Otters! <img src=x> {player}';
const TOMORROW = formatDay(Math.floor(NOW / DAY_SECONDS) + 1);

test.use({
	viewport: { width: 320, height: 568 },
	hasTouch: true,
	contextOptions: { reducedMotion: 'reduce' }
});

const notebook = (page: Page) => action(page, 'Your day');
const line = (page: Page) => page.getByRole('dialog').getByRole('textbox', { name: /if you like/ });
const slip = (page: Page) => page.locator('[data-own-day]');
const stored = async (page: Page) => diaryView((await storedGame(page)).ctx);

/** A game on its second day. */
async function open(page: Page) {
	const game = settledGame();
	game.act(({ calendar, speech }) => {
		calendar.dates.unshift(calendar.today - 1);
		speech.memory.you_low = 'near';
	});
	await openGame(page, game);
}

async function comeBack(page: Page, days: number) {
	await play(page, 0);
	await leaveGame(page);
	await page.clock.setSystemTime(START + days * DAY_SECONDS * 1000);
	await page.goto('./');
	await ready(page);
}

async function expectAccessible(page: Page) {
	expect(await violations(page)).toEqual([]);
	expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);
}

test('a hard day is answered in the player’s way, outlasts a reload, and is struck out everywhere', async ({
	page
}) => {
	await open(page);
	await notebook(page).tap();
	await line(page).fill(WORDS);
	await button(page, 'Hard').tap();
	await expect(page.getByText('A hard day. It is in the notes.')).toBeVisible();
	await playUntil(page, () => bubbleOf(page, 'maud').count());
	await expect(notebook(page)).toHaveCount(0);
	await page.reload();
	await ready(page);
	await expect(notebook(page)).toHaveCount(0);
	const journal = await storedJournal(page);
	expect(journal.filter(({ storylet }) => storylet === 'hard_maud.near')).toHaveLength(1);
	expect(JSON.stringify(journal)).not.toContain('Otters');
	expect(await exportFrom(await openSettings(page))).toContain('Otters');
	await button(page, /^Maud's notes/).tap();
	await expect(page.getByRole('list', { name: 'Your days' })).toContainText(WORDS);
	await expectAccessible(page);
	await button(page, /^Strike out: A hard day/).tap();
	await button(page, 'Yes').tap();
	await expect(page.getByRole('list', { name: 'Your days' })).toContainText('Struck out');
	for (const table of ['slots', 'journal', 'backups'])
		expect(JSON.stringify(await readRecords(page, table))).not.toMatch(/Otters|hard_maud\.near/);
});

test('Back or a reload in the middle notes nothing, and the notebook is still there', async ({ page }) => {
	await open(page);
	for (const leave of [() => page.goBack(), () => page.reload()]) {
		await notebook(page).tap();
		await line(page).fill(WORDS);
		await leave();
		await ready(page);
		await expect(page.getByRole('dialog')).toHaveCount(0);
		expect(await stored(page)).toEqual([]);
	}
	await notebook(page).tap();
	await expect(line(page)).toHaveValue('');
	await expectAccessible(page);
	await button(page, 'Mark a day').tap();
	await expect(button(page, 'Mark it')).toBeVisible();
	await expectAccessible(page);
});

test('a stray tap gives no answer, and fast taps give one', async ({ page }) => {
	await open(page);
	// The guard runs on the animation clock, which this stops.
	const cdp = await page.context().newCDPSession(page);
	await cdp.send('Animation.enable');
	await cdp.send('Animation.setPlaybackRate', { playbackRate: 0 });
	await notebook(page).press('Enter');
	const { x, y, width, height } = (await button(page, 'Middling').boundingBox())!;
	const tap = () => page.touchscreen.tap(x + width / 2, y + height / 2);
	await tap();
	await play(page, 0);
	expect(await stored(page)).toEqual([]);
	await cdp.send('Animation.setPlaybackRate', { playbackRate: 1 });
	await button(page, 'Middling').tap({ trial: true });
	await Promise.all([tap(), tap(), tap()]);
	await play(page, 1);
	expect(await stored(page)).toMatchObject([{ kind: 'middling' }]);
	expect((await storedGame(page)).fact('count.day.told')).toBe(1);
});

test('a marked day is called with the player’s line beside it, and asked about afterwards', async ({
	page
}) => {
	await open(page);
	await openPanel(page, 'Your day');
	await button(page, 'Mark a day').tap();
	await page.getByLabel('The day').fill('2020-01-01');
	await button(page, 'Mark it').tap();
	await expect(page.getByText('That day has gone.').first()).toBeVisible();
	await page.getByLabel('The day').fill(TOMORROW);
	await line(page).fill(WORDS);
	await button(page, 'Mark it').tap();
	await expect(page.getByRole('dialog')).toHaveCount(0);
	await comeBack(page, 1);
	await playUntil(page, () => slip(page).count());
	await expect(bubbleOf(page, 'maud')).toContainText('Beginners');
	await expect(slip(page)).toContainText(WORDS);
	await comeBack(page, 2);
	await playUntil(page, () => choices(page).count());
	await page.reload();
	await ready(page);
	await playUntil(page, () => choices(page).count());
	await expect(slip(page)).toContainText(WORDS);
	await expectAccessible(page);
	await choices(page).getByRole('button').first().tap();
	await expect(slip(page)).toHaveCount(0);
});
