import { readFileSync } from 'node:fs';
import { expect, test, type Page } from '@playwright/test';
import { play } from './page';

/**
 * Version 0.1.0's IndexedDB, as Playwright's `storageState` dumped it at `START`: Robin's game with three trees
 * felled, the pack "owls", a replaced game that had the same pack, and a draft about a heron.
 */
const dump = JSON.parse(readFileSync('tests/saves/released/database.json', 'utf8'));

/** A test whose browser begins with that database. */
export const released = test.extend({
	storageState: ({ baseURL }, use) => use({ cookies: [], origins: [{ origin: baseURL, ...dump }] })
});

/**
 * The database of the version that had format 2, on 14 January 2030: a game on its ninth visit, imported twice, so that
 * it has a replaced copy, with the pack "owls", a draft about a heron, and the note about tea struck out.
 */
const second = JSON.parse(readFileSync('tests/saves/released-2/database.json', 'utf8'));

export const releasedSecond = test.extend({
	storageState: ({ baseURL }, use) => use({ cookies: [], origins: [{ origin: baseURL, ...second }] })
});

/** Chops, and waits for the line that the pack has for it. */
export async function hearOwl(page: Page) {
	await page.getByRole('button', { name: 'Chop' }).click();
	await expect(async () => {
		await play(page, 5);
		const journal = page.getByRole('log', { name: 'Journal' });
		await expect(journal).toContainText('An owl lived in that one', { timeout: 100 });
	}).toPass({ intervals: [0], timeout: 60_000 });
}
