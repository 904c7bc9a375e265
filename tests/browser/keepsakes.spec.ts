import { readFileSync } from 'node:fs';
import { expect, test, type Page } from '@playwright/test';
import { setTime } from '../../src/lib/game/arrange';
import type { JournalLine } from '../../src/lib/game/journal/journal';
import { noteDown } from '../../src/lib/speech/notes/notes';
import { openGame, storedGame } from '../support/page';
import { button, openPanel, settledGame, storyGame } from '../support/screen';

const said = (text: string): JournalLine => ({
	day: 1,
	kind: 'speech',
	speaker: 'maud',
	name: 'Maud',
	storylet: 'talk_strangers.terms',
	text
});

async function openBook(page: Page) {
	await openPanel(page, 'Journal');
	await button(page, 'Book').click();
	const book = page.getByRole('dialog', { name: 'Book' });
	await expect(book.getByRole('heading', { name: 'Good company' })).toBeVisible();
	return book;
}

async function openCard(page: Page) {
	await openGame(page, settledGame(), { journal: [said('First.'), said('<b>Second.</b>')] });
	await openPanel(page, 'Journal');
	await expect(page.getByRole('list', { name: 'Entries' })).toContainText(/First\.\s+<b>Second\.<\/b>/);
	await button(page, 'Make a card: First.').click();
	await expect(button(page, 'Save picture')).toBeEnabled();
}

test('a new book gives nothing away, even in its markup', async ({ page }) => {
	const game = storyGame();
	game.act((ctx) => setTime(ctx, { day: 2 }));
	await openGame(page, game);
	const book = await openBook(page);
	await expect(book).toContainText('blank pages');
	expect(await book.innerHTML()).not.toMatch(/\b(Odo|Wren|Tam|Pip|Jory|Winter|Slept|ending)\b/i);
});

test('a tale is read whole from an empty journal, and the pages turn', async ({ page }) => {
	const game = settledGame();
	game.ctx.speech.seen['tale_early.sleeper'] = { count: 2, at: 0 };
	await openGame(page, game);
	await openBook(page);
	await button(page, 'The Man Who Slept Through It').click();
	const lines = page.getByRole('list', { name: 'Lines' }).getByRole('listitem');
	await expect(lines.first()).toHaveText('My aunt had this from a man who mended umbrellas.');
	await expect(page.getByText('No record of this was kept')).toBeVisible();
	await expect(lines.last()).toContainText('glad the cough cleared up');
	await button(page, /^Page before/).click();
	await expect(page.getByRole('heading', { name: 'Maud', exact: true })).toBeFocused();
	await page.keyboard.press('Escape');
	await expect(button(page, 'Maud')).toBeFocused();
});

test('a line of Maud’s is saved as a picture where the browser cannot share', async ({ page }) => {
	await page.addInitScript(() => Object.assign(navigator, { canShare: undefined }));
	await openCard(page);
	await expect(button(page, 'Share')).toBeHidden();
	const download = page.waitForEvent('download');
	await button(page, 'Save picture').click();
	const png = readFileSync(await (await download).path());
	expect([png.toString('ascii', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
		'PNG',
		1080,
		1350
	]);
	await page.keyboard.press('Escape');
	await expect(button(page, 'Make a card: First.')).toBeFocused();
});

test('a card goes to the share sheet where there is one', async ({ page }) => {
	await page.addInitScript(() =>
		Object.assign(navigator, {
			canShare: () => true,
			share: async ({ files = [] }: ShareData) => void (document.body.dataset.shared = files[0]?.type)
		})
	);
	await openCard(page);
	await button(page, 'Share').click();
	await expect(page.locator('body')).toHaveAttribute('data-shared', 'image/png');
});

async function openNotes(page: Page) {
	const game = settledGame();
	game.act((ctx) => {
		ctx.speech.memory.you_drink = 'tea';
		noteDown(ctx, 'you_drink', 'Takes <i>tea</i>.');
	});
	await openGame(page, game);
	await openPanel(page, 'Journal');
	await button(page, "Maud's notes").click();
}

const stored = async (page: Page, name: string) => (await storedGame(page)).lookUp(name);

test('a note is struck out only when that is confirmed, and is then forgotten', async ({ page }) => {
	await openNotes(page);
	await button(page, 'Strike out: Takes <i>tea</i>.').click();
	await button(page, 'Cancel').click();
	expect(await stored(page, 'memory.you_drink')).toBe('tea');
	await button(page, /^Strike out/).click();
	await button(page, 'Yes').click();
	await expect(page.getByRole('list', { name: 'Notes' })).toHaveText('Struck out: Takes <i>tea</i>.');
	expect(await stored(page, 'memory.you_drink')).toBeUndefined();
});

test('a birthday must be a real date, and can be taken back', async ({ page }) => {
	await openNotes(page);
	await page.getByLabel('Month').selectOption('February');
	await page.getByRole('combobox', { name: 'Day' }).selectOption('30');
	await expect(button(page, 'Write it down')).toBeDisabled();
	await page.getByRole('combobox', { name: 'Day' }).selectOption('29');
	await button(page, 'Write it down').click();
	await expect(page.getByRole('region', { name: 'Birthday' })).toContainText('29 February');
	await button(page, 'Take it back').click();
	await expect(button(page, 'Write it down')).toBeVisible();
	expect(await stored(page, 'knows_birthday')).toBe(false);
});

test('the reminder is a calendar file for the chosen hour', async ({ page }) => {
	await openNotes(page);
	await page.getByLabel('Hour').selectOption('7');
	const download = page.waitForEvent('download');
	await button(page, 'Add to my calendar').click();
	expect((await download).suggestedFilename()).toBe('heartwood.ics');
	expect(readFileSync(await (await download).path(), 'utf8')).toMatch(/^DTSTART:\d{8}T070000\r$/m);
});
