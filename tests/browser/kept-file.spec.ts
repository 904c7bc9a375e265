import { expect, test, type Page } from '@playwright/test';
import type { Game } from '../../src/lib/game/game';
import { noteDown } from '../../src/lib/speech/notes/notes';
import type { Backup } from '../../src/lib/storage/database/records';
import { readExport, writeExport } from '../../src/lib/storage/saves/export-file';
import { seal } from '../../src/lib/storage/saves/save';
import { silentGame } from '../support/game';
import { readRecords } from '../support/indexed-db';
import { NOW, openGame, play, ready, setHidden, START, storedGame, storedJournal } from '../support/page';
import { confirm, fellTree, gameOnDay, openSettings } from '../support/saves';
import { button } from '../support/screen';
import { lines, saveOf } from '../support/storage';

// Real handles from the origin private file system stand in for the ones that a picker gives.

const YEAR = 365 * 86_400_000;

test.beforeEach(({ page }) =>
	page.addInitScript(() => {
		const pick = async () =>
			(await navigator.storage.getDirectory()).getFileHandle('kept.json', { create: true });
		Object.assign(window, { showSaveFilePicker: pick, showOpenFilePicker: async () => [await pick()] });
	})
);

function fileText(page: Page) {
	return page.evaluate(async () => {
		const folder = await navigator.storage.getDirectory();
		// Reading fails at the moment when the game swaps the file.
		return folder
			.getFileHandle('kept.json')
			.then(async (handle) => (await handle.getFile()).text())
			.catch(() => '');
	});
}

function syncIn(page: Page, text: string) {
	return page.evaluate(async (text) => {
		const folder = await navigator.storage.getDirectory();
		const writing = await (await folder.getFileHandle('kept.json', { create: true })).createWritable();
		await writing.write(text);
		await writing.close();
	}, text);
}

/** The same file after another device has played on from it. That device's clock is a year slow. */
function playedOn(text: string, seconds = 600) {
	const { save, journal, packs } = readExport(Buffer.from(text));
	const state = JSON.parse(save.state);
	state.clock.play += seconds;
	const longer = [...journal, { id: journal.length, ...lines(1, () => 'Played elsewhere.')[0]! }];
	const later = seal({ ...saveOf(state, longer.length), savedAt: START - YEAR });
	return writeExport({ save: later, journal: longer, packs });
}

async function keepInFile(page: Page, game: Game = gameOnDay(2)) {
	await openGame(page, game, { journal: lines(3) });
	const settings = await openSettings(page);
	await button(page, 'Keep it in a new file').click();
	await expect(settings).toContainText('It was last written');
	await button(page, 'Close').click();
	return fileText(page);
}

async function comeBack(page: Page) {
	await page.reload();
	await ready(page);
}

/** Plays, waits past the time of a write, and leaves, which is every occasion for one. */
async function tempt(page: Page) {
	await fellTree(page);
	await play(page, 25);
	await setHidden(page, true);
	await setHidden(page, false);
}

test('the file follows the game, after a restart and on leaving too', async ({ page }) => {
	await keepInFile(page);
	await comeBack(page);
	await fellTree(page);
	await play(page, 22);
	const fellings = async () => (await fileText(page)).split('You felled a tree').length - 1;
	await expect.poll(fellings).toBe(1);
	await fellTree(page);
	await setHidden(page, true);
	await expect.poll(fellings).toBe(2);
});

test('a newer file is offered whatever its clock says, and is never written over', async ({ page }) => {
	const newer = playedOn(await keepInFile(page));
	await syncIn(page, newer);
	await comeBack(page);
	await expect(page.getByText('Your file has a newer game')).toBeVisible();
	await button(page, 'Later').click();
	await tempt(page);
	expect(await fileText(page)).toBe(newer);

	await openSettings(page);
	await button(page, 'Go on from the file').click();
	await expect
		.poll(async () => (await storedJournal(page)).map(({ text }) => text))
		.toContain('Played elsewhere.');
	expect(await readRecords<Backup>(page, 'backups')).toContainEqual(
		expect.objectContaining({ reason: 'replaced' })
	);
	await button(page, 'Close').click();
	await tempt(page);
	await expect.poll(() => fileText(page)).toMatch(/Played elsewhere.*You felled a tree/);
});

test('when both have been played, the player chooses, and is asked again if the file moves on', async ({
	page
}) => {
	const first = await keepInFile(page);
	await syncIn(page, playedOn(first));
	await play(page, 90);
	await comeBack(page);
	await expect(page.getByText('have both been played')).toBeVisible();

	await button(page, 'Keep this game').click();
	const newest = playedOn(first, 6000);
	await syncIn(page, newest);
	await confirm(page, /Write this game over/, 'Write over it');
	await expect(page.getByText(/In kept.json: day 2, 100 min played/)).toBeVisible();
	expect(await fileText(page)).toBe(newest);

	await button(page, 'Keep this game').click();
	await confirm(page, /Write this game over/, 'Write over it');
	await expect.poll(() => fileText(page)).toMatch(/^(?![^]*Played elsewhere)[^]+checksum/);
	expect(JSON.stringify(await readRecords(page, 'journal'))).toContain('Played elsewhere.');
});

const SURPRISES: Record<string, (ours: string) => string> = {
	'holds another game': () =>
		writeExport({ save: saveOf(silentGame(2, NOW).save()), journal: [], packs: [] }),
	'has gone back to an older game': (ours) => playedOn(ours, -300),
	'cannot be read': (ours) => playedOn(ours).slice(0, 2000)
};

for (const [title, make] of Object.entries(SURPRISES)) {
	test(`a file that ${title} is left as it is`, async ({ page }) => {
		const game = gameOnDay(2);
		game.ctx.clock.play = 600;
		const text = make(await keepInFile(page, game));
		await syncIn(page, text);
		await play(page, 25);
		await tempt(page);
		await expect(page.getByText(`Your file ${title}`)).toBeVisible();
		expect(await fileText(page)).toBe(text);
	});
}

test('starting again does not write over the old game unasked', async ({ page }) => {
	await keepInFile(page);
	await openSettings(page);
	await button(page, 'Start again').click();
	await confirm(page, /Start again/, 'Start again');
	await button(page, 'Skip').click();
	await play(page, 25);
	await expect(page.getByText('Your file holds the game that you replaced')).toBeVisible();
	expect(JSON.parse(await fileText(page)).game.state.seed).toBe(1);
});

test('a lapsed permission is asked for, and a file that is gone is made again', async ({ page }) => {
	await keepInFile(page);
	await page.addInitScript(() => {
		let permission: PermissionState = 'prompt';
		Object.assign(FileSystemHandle.prototype, {
			queryPermission: async () => permission,
			requestPermission: async () => (permission = 'granted')
		});
	});
	await page.evaluate(async () => (await navigator.storage.getDirectory()).removeEntry('kept.json'));
	await comeBack(page);
	await button(page, 'Allow').click();
	await expect(page.getByText('Your file is gone')).toBeVisible();
	await button(page, 'Keep it in a new file').click();
	await expect.poll(() => fileText(page)).toContain('Line 2.');
});

test('what is struck out leaves the file at once', async ({ page }) => {
	const game = gameOnDay(2);
	game.act((ctx) => noteDown(ctx, 'secret', 'You fear geese.'));
	expect(await keepInFile(page, game)).toContain('You fear geese.');
	await openSettings(page);
	await button(page, /^Maud's notes/).click();
	await button(page, /^Strike/).click();
	await confirm(page, /./, 'Yes');
	await expect.poll(() => fileText(page)).toMatch(/^(?![^]*You fear geese)[^]+checksum/);
});

test('a second computer goes on from the file without leaving the opening', async ({ page }) => {
	await openGame(page);
	await syncIn(
		page,
		writeExport({ save: { ...saveOf(gameOnDay(6).save()), savedAt: START }, journal: [], packs: [] })
	);
	await button(page, 'Played before?').click();
	await button(page, 'Use a file that I have').click();
	await page.getByRole('dialog').getByRole('button', { name: 'Go on from the file' }).click();
	await expect.poll(async () => (await storedGame(page)).fact('day')).toBe(6);
	await tempt(page);
	await expect.poll(() => fileText(page)).toContain('You felled a tree');
});
