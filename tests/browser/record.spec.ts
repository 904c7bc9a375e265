import { expect, test, type Page } from '@playwright/test';
import { Game } from '../../src/lib/game/game';
import { localTime } from '../../src/lib/kernel/calendar/visits';
import type { TimedEvent } from '../../src/lib/kernel/events';
import { playStorylet } from '../../src/lib/speech/director/rehearsal';
import { openSave } from '../../src/lib/storage/saves/save';
import { data } from '../support/game';
import { readRecords } from '../support/indexed-db';
import { NOW, openGame, play, ready, START, storedGame } from '../support/page';
import { journalOf, releasedExport } from '../support/record';
import { chooseImport, exportFrom, openSettings } from '../support/saves';
import { action, button, journal, openPanel, settledGame } from '../support/screen';

/** Plays a storylet to its end, taking the first of each choice. */
function hear(game: Game, id: string): TimedEvent[] {
	const events = game.act((ctx) => playStorylet(ctx, id));
	while (game.fact('telling') !== 'nothing')
		events.push(
			...game.command(game.fact('choosing') ? { do: 'choose', index: 0 } : { do: 'hurry' }),
			...game.advance(1)
		);
	return events;
}

async function openPage(page: Page, title: string) {
	await openPanel(page, 'Journal');
	await button(page, 'Book').click();
	await page.locator('[data-page]', { hasText: title }).click();
	return page.getByRole('article');
}

test('an old game’s ending reads as it was told, also after beginning again', async ({ page }) => {
	await openGame(page, settledGame());
	await chooseImport(await openSettings(page), { path: 'tests/saves/released-2/ending-written.json' });
	await page.getByRole('alertdialog').getByRole('button', { name: 'Import', exact: true }).click();
	await expect.poll(async () => (await storedGame(page)).fact('player')).toBe('Robin');
	for (const runs of [0, 1]) {
		await page.goto('./');
		await ready(page);
		if (runs) await button(page, 'Skip').click();
		await play(page, 2);
		const article = await openPage(page, 'As written');
		await expect(article).toContainText(/Walk, Robin.*Trees felled, 6\..*Promises kept, two\./s);
		await expect(article).not.toContainText('afresh');
		if (runs) return;
		await page.goto('./');
		await (await openSettings(page)).getByRole('button', { name: 'Start again' }).click();
		await page.getByRole('alertdialog').getByRole('button', { name: 'Start again' }).click();
		await expect.poll(async () => (await storedGame(page)).fact('earlier_runs')).toBe(1);
		// The panels' steps back through the history would cancel a navigation begun meanwhile.
		await expect(page.getByRole('dialog')).toHaveCount(0);
		await play(page, 1);
	}
});

test('a page has each telling, with the name of its day', async ({ page }) => {
	const game = settledGame();
	const events = ['Ash', 'Bo'].flatMap((name) => [
		...game.command({ do: 'rename', name }),
		...hear(game, 'endings.written')
	]);
	game.command({ do: 'rename', name: 'Cy' });
	await openGame(page, game, { journal: journalOf({ game, events }) });
	const article = await openPage(page, 'As written');
	await expect(article).toContainText('Walk, Bo.');
	await article.getByLabel('Telling').selectOption('Telling 1 of 2');
	await expect(article).toContainText('Walk, Ash.');
});

test('a struck-out answer is in no entry on screen, no search, nothing stored and no export', async ({
	page
}) => {
	const game = settledGame();
	const events = hear(game, 'ask_first.drink');
	const tea = /Takes tea|a civilisation/;
	await openGame(page, game, { journal: journalOf({ game, events }) });
	await expect(journal(page)).toContainText(tea);
	await openPanel(page, 'Journal');
	await button(page, "Maud's notes").click();
	await button(page, /^Strike out: Takes tea/).click();
	await button(page, 'Yes').click();
	await expect(page.getByRole('list', { name: 'Notes' })).toContainText('Struck out');
	expect(await page.locator('[role=log]').allTextContents()).not.toContainEqual(expect.stringMatching(tea));
	for (const table of ['slots', 'journal', 'backups'])
		expect(JSON.stringify(await readRecords(page, table))).not.toMatch(tea);
	await page.goto('./');
	await openPanel(page, 'Journal');
	await page.getByRole('searchbox').fill('civilisation');
	await expect(page.getByText('Nothing in the journal matches.')).toBeVisible();
	await page.goto('./');
	expect(await exportFrom(await openSettings(page))).not.toMatch(tea);
});

test('a scene left overnight has Go on beside the present', async ({ page }) => {
	const { game } = openSave(releasedExport('mid-scene').save, data);
	await openGame(page, game, { awaySeconds: NOW - localTime(game.ctx) });
	await play(page, 20);
	await expect(action(page, /^New:/)).toBeVisible();
	await action(page, 'Go on with the scene').click();
	await expect.poll(async () => (await storedGame(page)).fact('telling')).toBe('scene');
});

test('the day after a visit dated two years ahead has its visit, and the days are right', async ({
	page
}) => {
	await openGame(page, settledGame());
	for (const [days, known] of [
		[731, 731],
		[2, 2]
	]) {
		await page.goto('manifest.webmanifest');
		await page.clock.setSystemTime(START + days * 86_400_000);
		await page.goto('./');
		await ready(page);
		await expect.poll(async () => (await storedGame(page)).fact('days_known')).toBe(known);
	}
	const game = await storedGame(page);
	expect([game.fact('count.visit.started'), game.fact('days_visited')]).toEqual([2, 3]);
});
