import { readFileSync } from 'node:fs';
import { expect, type Locator, type Page } from '@playwright/test';
import { setTime } from '../../src/lib/game/arrange';
import { silentGame } from './game';
import { NOW, play, storedJournal } from './page';

export const FELLED = /^You felled a tree/;

/** A game that can be told from a new one by its day. */
export function gameOnDay(day: number, now = NOW) {
	const game = silentGame(1, now);
	game.act((ctx) => setTime(ctx, { day }));
	return game;
}

/** Chops, and waits until the journal on screen has one more tree in it. */
export async function fellTree(page: Page) {
	const felled = page.getByRole('log', { name: 'Journal' }).getByText(FELLED);
	const chop = page.getByRole('button', { name: 'Chop' });
	// The log is filled in a background task, after the valley is drawn.
	await expect(chop).toBeVisible();
	await page.evaluate(() => scheduler.postTask(() => {}, { priority: 'background' }));
	const before = await felled.count();
	await chop.click();
	for (let waited = 0; waited < 30 && (await felled.count()) === before; waited += 2) await play(page, 2);
	await expect(felled).toHaveCount(before + 1);
}

export async function storedFellings(page: Page) {
	return (await storedJournal(page)).filter(({ text }) => FELLED.test(text)).length;
}

export async function openSettings(page: Page) {
	await page.getByRole('button', { name: 'Settings' }).click();
	return page.getByRole('dialog', { name: 'Settings' });
}

/** Presses the export button inside a part of the page, and gives the file's text. */
export async function exportFrom(part: Locator) {
	const download = part.page().waitForEvent('download');
	await part.getByRole('button', { name: 'Export game' }).click();
	return readFileSync(await (await download).path(), 'utf8');
}

/** Chooses a file to import: its text, or `{ path }`. */
export async function chooseImport(part: Locator, file: string | { path: string }) {
	const chooser = part.page().waitForEvent('filechooser');
	await part.getByRole('button', { name: 'Import game' }).click();
	const chosen =
		typeof file === 'string' ? { name: 'game.json', mimeType: '', buffer: Buffer.from(file) } : file.path;
	await (await chooser).setFiles(chosen);
}

export async function confirm(page: Page, question: RegExp, answer: string) {
	await page
		.getByRole('alertdialog', { name: question })
		.getByRole('button', { name: answer, exact: true })
		.click();
}
