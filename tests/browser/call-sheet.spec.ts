import { readFileSync } from 'node:fs';
import { expect, test, type Page } from '@playwright/test';
import type { Game } from '../../src/lib/game/game';
import { jumpToStage } from '../../src/lib/game/jump-to-stage';
import { violations } from '../support/axe';
import { data } from '../support/game';
import { openGame, play, ready, START, stopClock, storeGame } from '../support/page';
import { action, button, choices, openPanel, playUntil, storyGame } from '../support/screen';

/** The eighth day of a northern spring. */
const AIRING = Date.UTC(2030, 2, 8, 12);
const GATHERING = data.threads.airing!.stages.findIndex(({ festival }) => festival);
/** A story that asks for something after its first stage. */
const [ASKING, { title: ASKER, stages: ASKER_STAGES }] = Object.entries(data.threads).find(
	([, { date, when = [], stages }]) =>
		!date && stages[1]?.asks && when.every(({ fact }) => /^(met\.|memory\.knows_theatre)/.test(fact))
)!;

const sheet = (page: Page) => page.getByRole('dialog', { name: 'Call sheet' });
const part = (page: Page, name: string) => sheet(page).getByRole('region', { name });
const house = (page: Page) => page.locator('[data-house]');

test.use({ timezoneId: 'UTC', contextOptions: { reducedMotion: 'reduce' } });

/** On the day of the Airing, with its gathering ready, and one request waiting. */
async function openOnTheDay(page: Page, prepare: (game: Game) => unknown = () => {}, textScale = 1) {
	const game = storyGame();
	game.act(({ speech, stagehand }) => {
		speech.memory.knows_theatre = true;
		for (const who of ['odo', 'wren', 'tam']) stagehand.fetch(who);
	});
	game.advance(1);
	jumpToStage(game, ASKING, 1);
	jumpToStage(game, 'airing', GATHERING);
	prepare(game);
	// The plot is left out, so that nothing of it cuts in.
	game.act(({ speech, library }) => {
		for (const { id, once, on } of library!.storylets)
			if (once && !on.includes('present')) speech.seen[id] ??= { count: 1, at: 0 };
	});
	while (game.fact('telling') !== 'nothing') {
		game.command({ do: 'skip' });
		game.advance(1);
	}
	game.setOptions({ tapToGoOn: true });
	await stopClock(page);
	await storeGame(page, game, { awaySeconds: (START - AIRING) / 1000, settings: { textScale } });
	await page.clock.setSystemTime(AIRING);
	await page.goto('./');
	await ready(page);
}

async function expectSound(page: Page) {
	expect(await violations(page)).toEqual([]);
	const spill = await page.locator('[data-panel]').evaluate((panel) => panel.scrollWidth - panel.clientWidth);
	expect(spill).toBeLessThanOrEqual(1);
}

test('on the first day the call sheet is under More, and nowhere else', async ({ page }) => {
	await openGame(page, storyGame());
	await expect(button(page, 'Call sheet')).toBeHidden();
	await openPanel(page, 'Call sheet');
	await expect(sheet(page)).toContainText('Maud.');
});

test('one touch or one key shows what is coming, asked for and begun, and Back closes it', async ({
	page
}) => {
	await openOnTheDay(page);
	await button(page, 'Call sheet').click();
	await sheet(page).getByText('Later in the year').click();
	const days = part(page, 'Coming').getByRole('listitem');
	await expect(days.first()).toContainText(/Today\s*Friday,? 8 March.*The Airing/s);
	// The fifty-fifth day of spring.
	await expect(days.filter({ hasText: /Understudies/ }).last()).toContainText(/Wednesday,? 24 April/);
	const dates = await days
		.locator('time')
		.evaluateAll((all) => all.map((one) => one.getAttribute('datetime')));
	expect(dates).toEqual(dates.toSorted());
	await expect(part(page, 'Asked of you')).toContainText(ASKER_STAGES[1]!.asks!);
	await expect(part(page, 'Festivals kept')).toBeHidden();
	await page.goBack();
	await expect(sheet(page)).toBeHidden();

	await page.keyboard.press('0');
	await expect(part(page, 'In the middle of')).toBeVisible();
	await expectSound(page);
	await part(page, 'In the middle of').getByRole('button', { name: ASKER }).click();
	await expect(page.getByRole('dialog', { name: 'Book' }).getByRole('article')).toBeVisible();
});

test('after Maud has gone it is in Pip’s hand, and fits a small phone at twice the text size', async ({
	page
}) => {
	await page.setViewportSize({ width: 320, height: 568 });
	await openOnTheDay(page, (game) => game.act(({ speech }) => (speech.memory.ending = 'written')), 2);
	await button(page, 'Call sheet').click();
	await sheet(page).getByText('Later in the year').click();
	await expect(sheet(page)).toContainText('I did this one. Pip.');
	await expect(sheet(page)).not.toContainText('Maud');
	await expectSound(page);
});

test('a gathering is played in its set, listed as kept, and saved as a picture', async ({ page }) => {
	const washing = /washing lines/;
	await openOnTheDay(page);
	await action(page, /^New: /).click();
	await expect(house(page).getByRole('img', { name: washing })).toBeVisible();
	// Those who have a part in it.
	for (const who of ['woodcutter', 'odo', 'tam'])
		await expect(house(page).locator(`[data-figure="${who}"]`)).toBeAttached();
	await playUntil(page, async () => {
		if (await choices(page).isVisible()) await page.keyboard.press('1');
		else await page.keyboard.press('n');
		await play(page, 0);
		return house(page).isHidden();
	});

	await page.keyboard.press('0');
	await part(page, 'Festivals kept').getByRole('button', { name: 'The Airing' }).click();
	await expect(page.getByRole('article').locator('[data-figure="odo"]')).toBeAttached();
	await button(page, 'Make a picture card').click();
	await expect(
		page.getByRole('dialog', { name: 'Picture card' }).getByRole('img', { name: washing })
	).toBeVisible();
	await expect(button(page, 'Save picture')).toBeEnabled();
	const download = page.waitForEvent('download');
	await button(page, 'Save picture').click();
	const png = readFileSync(await (await download).path());
	expect([png.toString('ascii', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
		'PNG',
		1080,
		1350
	]);
});
