import { truncateSync, writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { writeExport } from '../../src/lib/storage/saves/export-file';
import type { Pack } from '../../src/lib/storage/database/records';
import { seal } from '../../src/lib/storage/saves/save';
import { readRecords } from '../support/indexed-db';
import { openGame, play, ready, START, storedGame, storedJournal, storedSave } from '../support/page';
import { chooseImport, confirm, exportFrom, gameOnDay, openSettings } from '../support/saves';
import { lines, saveOf } from '../support/storage';

const OWLS = '=== owl ===\n# on: talk\n# priority: urgent\nAn owl has moved into the woodpile.\n-> DONE\n';

function fileOf(ink = OWLS, state: unknown = gameOnDay(6).save()) {
	const journal = lines(120, (index) => `Far away ${index}.`).map((line, id) => ({ id, ...line }));
	const packs = [{ name: 'owls', enabled: true, sources: [{ path: 'owls.ink', text: ink }] }];
	return writeExport({ save: seal({ ...saveOf(state, 120), savedAt: START }), journal, packs });
}

test('a file brings its game, journal and packs, and exports the same', async ({ page }) => {
	await openGame(page, gameOnDay(2));
	const settings = await openSettings(page);
	await chooseImport(settings, `\ufeff${fileOf().replaceAll('\n', '\r\n')}`);
	await confirm(page, /day 6/, 'Import');
	await expect(settings).toContainText('The game has been imported.');
	await ready(page);
	const { game } = JSON.parse(await exportFrom(settings));
	const sent = JSON.parse(fileOf()).game;
	expect(game).toMatchObject({
		// Settings is open, and holds the clock.
		state: { clock: { ...sent.state.clock, holds: ['panel'] } },
		journal: sent.journal,
		packs: sent.packs
	});

	await settings.getByRole('button', { name: 'Close' }).click();
	await page.getByRole('button', { name: 'Talk' }).click();
	await play(page, 1);
	await expect(page.getByRole('log', { name: 'Journal' })).toContainText(
		'An owl has moved into the woodpile.'
	);
});

test('a bad file is refused with its cause, and changes nothing', async ({ page }, testInfo) => {
	const huge = testInfo.outputPath('huge.json');
	writeFileSync(huge, '');
	truncateSync(huge, 501e6);
	const good = fileOf();
	const refusals = [
		[good.slice(0, 900), 'cut short'],
		[good + good, 'more than one saved game'],
		['{"player":"someone else"}', 'not a Heartwood saved game'],
		[{ path: huge }, 'too large: 501 MB'],
		[good.replace(/"format":\d+/, '"format":999'), 'newer Heartwood'],
		[good.replace('Far away 7.', 'Far away 8.'), 'changed since it was exported'],
		[fileOf(OWLS, { seed: 1 }), 'does not run']
	] as const;
	await openGame(page, gameOnDay(2));
	const settings = await openSettings(page);
	const before = await storedSave(page);
	for (const [file, cause] of refusals) {
		await chooseImport(settings, file);
		await expect(settings.getByRole('alert')).toContainText(cause);
	}
	expect(await storedSave(page)).toEqual(before);
	expect(await readRecords<Pack>(page, 'packs')).toEqual([]);
});

test('a pack that no longer compiles comes in switched off, and does not hold up the game', async ({
	page
}) => {
	await openGame(page, gameOnDay(2));
	const settings = await openSettings(page);
	await chooseImport(settings, fileOf('=== owl ===\n# on: talk\n-> nowhere\n'));
	await expect(page.getByRole('alertdialog')).toContainText('owls.ink:3');
	await confirm(page, /day 6/, 'Import');
	await expect(settings).toContainText('The game has been imported.');
	expect(await readRecords<Pack>(page, 'packs')).toMatchObject([{ name: 'owls', enabled: false }]);
});

test('starting again asks first, and the old game can be had back with its journal', async ({ page }) => {
	await openGame(page, gameOnDay(4), { journal: lines(3) });
	await (await openSettings(page)).getByRole('button', { name: 'Start again' }).click();
	expect(await exportFrom(page.getByRole('alertdialog'))).toContain('Line 2.');
	await confirm(page, /Start again/, 'Start again');
	await expect.poll(async () => (await storedGame(page)).fact('day')).toBe(1);
	expect((await storedGame(page)).fact('earlier_runs')).toBe(1);
	expect((await storedJournal(page)).slice(0, 3)).toMatchObject(lines(3));
	await page.getByRole('button', { name: 'Skip' }).click();

	const settings = await openSettings(page);
	await settings.getByText('Backups', { exact: true }).click();
	await settings.getByRole('button', { name: /^Restore: Replaced game/ }).click();
	await confirm(page, /day 4/, 'Restore');
	await expect(settings).toContainText('The backup has been restored.');
	expect((await storedGame(page)).fact('day')).toBe(4);
	expect(await storedJournal(page)).toMatchObject(lines(3));
});

test('starting again can leave everything behind', async ({ page }) => {
	await openGame(page, gameOnDay(4), { journal: lines(3) });
	await (await openSettings(page)).getByRole('button', { name: 'Start again' }).click();
	await page.getByRole('checkbox', { name: /^Keep the book/ }).uncheck();
	await confirm(page, /Start again/, 'Start again');
	await expect.poll(async () => (await storedGame(page)).fact('day')).toBe(1);
	expect((await storedGame(page)).fact('earlier_runs')).toBe(0);
	expect(JSON.stringify(await storedJournal(page))).not.toContain('Line 2.');
});
