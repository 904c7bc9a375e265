import { readFileSync } from 'node:fs';
import { expect, test, type Page } from '@playwright/test';
import { Game } from '../../src/lib/game/game';
import { noteDown } from '../../src/lib/speech/notes/notes';
import { Library } from '../../src/lib/story/library';
import { shippedStories } from '../../src/tooling/shipped-content';
import { data } from '../support/game';
import { leaveGame, openGame, play, ready, START, stopClock, storedGame } from '../support/page';
import { released } from '../support/released';
import { confirm, openSettings } from '../support/saves';
import { action, button, choices, journal, marked, openPanel, playUntil } from '../support/screen';

const HOUR = 3600;
const DAY = 24 * HOUR;
const library = new Library(shippedStories());

const valley = (page: Page) => page.locator('.scene');
const house = (page: Page) => page.locator('[data-house]');
const present = (page: Page) => action(page, /^New: /);

test.use({ timezoneId: 'UTC', contextOptions: { reducedMotion: 'reduce' } });

/** Opens a game that was begun so many seconds ago, in UTC, and left after one tree. */
async function comeBackAfter(page: Page, awaySeconds: number, prepare: (game: Game) => unknown = () => {}) {
	const game = Game.create({ data, library }, { seed: 1, now: START / 1000 - awaySeconds });
	game.advance(0);
	game.command({ do: 'harvest', itemId: 'WOOD' });
	game.advance(30);
	prepare(game);
	game.setOptions({ tapToGoOn: true });
	await openGame(page, game, { awaySeconds });
}

/** Long enough for the fire to go out and every need to be felt. */
function neglect(game: Game) {
	while (game.fact('hunger_pct') > 20) {
		if (game.fact('lights_down') || game.fact('choosing')) game.command({ do: 'skip' });
		game.advance(10);
	}
	expect(game.fact('fire_lit')).toBe(false);
}

/** Closes the page, and opens it when the device's clock reads so many seconds after `START`. */
async function reopenAt(page: Page, seconds: number) {
	await play(page, 0);
	await leaveGame(page);
	await page.clock.setSystemTime(START + seconds * 1000);
	await page.goto('./');
	await ready(page);
}

async function factsOf(page: Page) {
	await play(page, 0);
	return (await storedGame(page)).facts();
}

/** The storylets for an occasion that have been heard. */
async function heardOn(page: Page, occasion: string) {
	const { seen } = (await storedGame(page)).ctx.speech;
	return Object.keys(seen).filter((id) => library.find(id)?.on.includes(occasion));
}

async function expectHouseKept(page: Page) {
	await expect(valley(page)).toHaveAccessibleName(/You stand here\..*A fire is burning/);
	const facts = await factsOf(page);
	expect(facts.hunger_pct).toBeGreaterThanOrEqual(75);
	expect(Math.max(facts.thirst, facts.exhaustion, facts.stress)).toBeLessThanOrEqual(25);
	await expect(journal(page)).not.toContainText('weak with hunger');
}

/** Reads to the end of whatever has the lights down or waits for an answer, taking first choices. */
async function hearOut(page: Page) {
	await playUntil(page, async () => {
		const answer = choices(page).getByRole('button').first();
		for (const name of await page.getByLabel('Your name').all()) await name.fill('Rowan');
		if (await answer.count()) await answer.press('Enter');
		else if (await house(page).count()) await page.keyboard.press('ArrowRight');
		else return true;
	});
}

async function openNotes(page: Page) {
	await openPanel(page, 'Journal');
	await button(page, "Maud's notes").click();
	return page.getByRole('dialog', { name: /notes/ });
}

test('the next day has a kept house, a greeting, a recap, a present, a talk, a tale, a question and a closing', async ({
	page
}) => {
	await comeBackAfter(page, DAY, neglect);
	await expectHouseKept(page);
	await expect(page.locator('[data-bubble]')).toContainText('on a different day of your own calendar');
	await playUntil(page, async () => (await heardOn(page, 'recap')).length, 3, 30);

	await expect(marked(page)).toHaveAccessibleName('New: Your hat');
	await marked(page).click();
	await expect(house(page).getByRole('img', { name: /On a block before you: nest/ })).toBeVisible();
	await hearOut(page);
	await expect(present(page)).toHaveCount(0);

	await expect(valley(page)).toHaveAccessibleName(/at dusk/);
	await expect(marked(page)).toHaveAccessibleName('Talk to Maud');
	await marked(page).click();
	await expect(house(page)).toBeVisible();
	await hearOut(page);
	await expect(marked(page)).toHaveAccessibleName('Tell a tale');
	await marked(page).click();
	await button(page, 'Whatever comes to mind').click();
	await expect(house(page)).toBeVisible();
	const closed = async () => {
		await hearOut(page);
		if (await page.locator('[data-marked][data-thing="talk.maud"]').count()) await marked(page).click();
		return (await heardOn(page, 'visit.closing')).length;
	};
	// Sooner than the four minutes after which she would close anyway.
	await playUntil(page, closed, 5, 120);
	expect(await heardOn(page, 'tale')).toHaveLength(1);
	await expect(await openNotes(page)).toContainText('Looks out on other buildings');
});

test('a month away is as warm, and the season has turned meanwhile', async ({ page }) => {
	await comeBackAfter(page, 0, neglect);
	await expect(valley(page)).toHaveAccessibleName(/It is winter, and snow is lying/);
	await reopenAt(page, 46 * DAY);
	await expectHouseKept(page);
	await expect(valley(page)).toHaveAccessibleName(/It is early spring, and the blossom has been pinned on/);
	await expect(present(page)).toBeEnabled();
	expect(await factsOf(page)).toMatchObject({ days_visited: 2, days_away: 46 });
	expect(await heardOn(page, 'visit.started')).toHaveLength(1);
});

test('a tab left open all night starves nobody, and greets at the first sign of life', async ({ page }) => {
	await comeBackAfter(page, 0);
	// In steps that are too short to be taken for a sleeping device.
	for (let seconds = 0; seconds <= 300; seconds += 25) {
		await page.clock.fastForward(25_000);
		await play(page, 0);
	}
	const left = await factsOf(page);
	await page.clock.runFor(20 * HOUR * 1000);
	expect(await factsOf(page)).toEqual(left);

	await page.mouse.move(100, 100);
	await expect(present(page)).toBeVisible();
	await expectHouseKept(page);
	expect(await factsOf(page)).toMatchObject({ days_visited: 2, 'real.hour': 8, 'real.weekday': 'wednesday' });
	expect(await heardOn(page, 'visit.started')).toHaveLength(1);
});

test('a clock set back counts as no time, and a date reached twice gives its present once', async ({
	page
}) => {
	await comeBackAfter(page, DAY);
	await present(page).click();
	await expect(house(page)).toBeVisible();
	await hearOut(page);
	const { day } = await factsOf(page);

	await reopenAt(page, -3 * DAY);
	expect(await factsOf(page)).toMatchObject({ day, days_visited: 2, 'real.day': 12 });
	await reopenAt(page, HOUR);
	expect(await factsOf(page)).toMatchObject({ days_visited: 2, 'real.day': 15, present_here: false });
	expect(await heardOn(page, 'visit.started')).toHaveLength(1);
	await reopenAt(page, 3 * DAY);
	await expect(present(page)).toBeVisible();
});

test.describe('after a flight to Sydney', () => {
	test.use({ timezoneId: 'Australia/Sydney' });

	test('it is late on a summer night, unless the setting keeps the northern seasons', async ({ page }) => {
		await comeBackAfter(page, DAY);
		await expect(valley(page)).toHaveAccessibleName(/It is summer/);
		expect(await factsOf(page)).toMatchObject({ 'real.hour': 23, 'real.day': 15, days_visited: 2 });

		await (await openSettings(page)).getByText('Northern').click();
		await expect(valley(page)).toHaveAttribute('aria-label', /It is winter/);
		await reopenAt(page, 60);
		await expect(valley(page)).toHaveAccessibleName(/It is winter/);
	});
});

released(
	'a released game counts from its last save, and Maud does not call this a second visit',
	async ({ page }) => {
		await stopClock(page);
		await page.clock.setSystemTime(START + 7 * DAY * 1000);
		await page.goto('./');
		await ready(page);
		await expect(present(page)).toBeVisible();
		expect(await factsOf(page)).toMatchObject({ first_meeting_known: false, days_known: 7, days_away: 7 });
		const greetings = await heardOn(page, 'visit.started');
		expect(greetings).toHaveLength(1);
		expect(['greet_milestones.second_visit', 'greet_milestones.a_week']).not.toContain(greetings[0]);
	}
);

test('in Maud’s notes one is struck out, a birthday is given and a reminder is made', async ({ page }) => {
	await comeBackAfter(page, 0, (game) =>
		game.act((ctx) => {
			Object.assign(ctx.speech.memory, { you_window: 'sky', you_drink: 'tea' });
			noteDown(ctx, 'you_window', 'Has a window full of sky.');
			noteDown(ctx, 'you_drink', 'Takes tea.');
		})
	);
	const notes = await openNotes(page);
	await button(page, 'Strike out: Takes tea.').click();
	await confirm(page, /Strike this out/, 'Yes');
	await expect(notes.locator('s')).toHaveText('Takes tea.');

	await notes.getByRole('combobox', { name: 'Day' }).selectOption('30');
	await notes.getByLabel('Month').selectOption('February');
	await expect(notes.getByRole('button', { name: 'Write it down' })).toBeDisabled();
	await notes.getByRole('combobox', { name: 'Day' }).selectOption('16');
	await notes.getByLabel('Month').selectOption('January');
	await notes.getByRole('button', { name: 'Write it down' }).click();
	await expect(notes).toContainText('16 January');

	await notes.getByLabel('Hour').selectOption({ index: 19 });
	const [file] = await Promise.all([
		page.waitForEvent('download'),
		button(page, 'Add to my calendar').click()
	]);
	expect(file.suggestedFilename()).toBe('heartwood.ics');
	expect(readFileSync(await file.path(), 'utf8').split('\r\n')).toEqual(
		expect.arrayContaining(['DTSTART:20300115T190000', 'RRULE:FREQ=DAILY'])
	);

	await reopenAt(page, DAY);
	await expect(page.locator('[data-bubble]')).toContainText(/birthday/i);
	await (await openSettings(page)).getByRole('button', { name: /reminder/ }).click();
	await expect(notes.getByRole('listitem')).toHaveText([/Has a window full of sky.\s+yesterday/]);
	expect((await storedGame(page)).ctx.speech.memory).not.toHaveProperty('you_drink');
});

test('the studio rehearses on whatever date the writer sets', async ({ page }) => {
	await page.setViewportSize({ width: 1280, height: 800 });
	await page.goto('studio');
	await page.getByRole('textbox', { name: 'Story file' }).click();
	await page.keyboard.press('ControlOrMeta+a');
	await page.keyboard.insertText(
		'INCLUDE heartwood.ink\n=== hello ===\n# on: visit.started\nA {fact("real.weekday")} in {fact("real.season")}.\n-> DONE'
	);
	const rehearsal = page.getByRole('log', { name: 'Rehearsal' });
	await expect(rehearsal).toContainText('A tuesday in spring.');
	await button(page, 'Time').click();
	await page.getByLabel('The player’s date and time').fill('2028-02-27T23:30');
	await expect(rehearsal).toContainText('A sunday in winter.');
	await button(page, 'In a week').click();
	await expect(rehearsal).toContainText('A sunday in spring.');
});
