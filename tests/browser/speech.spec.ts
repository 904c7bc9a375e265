import { expect, test, type Page } from '@playwright/test';
import { setTime } from '../../src/lib/game/arrange';
import { play, ready, storedGame } from '../support/page';
import {
	act,
	action,
	bubbleOf,
	button,
	choices,
	journal,
	openPanel,
	openWithInk,
	playUntil,
	standAt
} from '../support/screen';

const untilSaid = (page: Page, text: string, step = 1) =>
	playUntil(page, () => page.locator('[data-bubble]', { hasText: text }).count(), step, 120);

const story = (name: string, on: string, body: string) =>
	`=== ${name} ===\n# on: ${on}\n# priority: story\n# once\n${body}\n-> DONE\n`;

const besideTam = (game: Parameters<typeof standAt>[0]) => {
	standAt(game, 'stage');
	game.act(({ world }) =>
		Object.assign(world.neighbours.tam!, { node: world.node, met: true, lingersUntil: 400 })
	);
};

test.beforeEach(({ page }) => page.emulateMedia({ reducedMotion: 'reduce' }));

test('a neighbour chatters unasked, in a bubble of their own', async ({ page }) => {
	await openWithInk(
		page,
		story('mutter', 'chatter', '# speaker: Tam\nIs it my cue? # duration: 8'),
		besideTam
	);
	await untilSaid(page, 'Is it my cue?', 5);
	await expect(bubbleOf(page, 'tam')).toBeVisible();
});

test('the axe remarks on a felled tree, once to the screen reader, and a tap hurries her', async ({
	page
}) => {
	await openWithInk(page, story('felled', 'work.finished', 'First remark. # duration: 8\nSecond remark.'));
	await action(page, 'Chop').click();
	await untilSaid(page, 'First remark.', 2);
	await play(page, 1);
	await expect(journal(page)).toContainText('First remark.');
	await expect(page.locator('[aria-live=polite]').getByText('Maud: First remark.')).toHaveCount(1);
	await expect(journal(page)).toHaveAttribute('aria-live', 'off');
	await expect(page.locator('[aria-live] [role=meter]')).toHaveCount(0);
	await bubbleOf(page, 'maud').click();
	await play(page, 0.5);
	await expect(bubbleOf(page, 'maud')).toContainText('Second remark.');
});

test('what Maud says is for her owner alone, unless she says it aloud', async ({ page }) => {
	const ink =
		story('aside', 'talk', 'Between us.') + story('call', 'talk', '# when: seen.aside\n# aloud\nPlaces!');
	await openWithInk(page, ink, besideTam);
	await action(page, 'Talk to Maud').click();
	await untilSaid(page, 'Between us.');
	await expect(bubbleOf(page, 'maud')).toContainText('to you alone');
	expect((await storedGame(page)).fact('count.overheard')).toBe(0);
	await playUntil(page, () => action(page, 'Talk to Maud').count());
	await action(page, 'Talk to Maud').click();
	await untilSaid(page, 'Places!');
	await expect(bubbleOf(page, 'maud')).toContainText('aloud');
	expect((await storedGame(page)).fact('count.overheard')).toBeGreaterThan(0);
});

test('a tale can be broken off, taken up again, and read afterwards in the book', async ({ page }) => {
	const ink = '=== kettle ===\n# on: tale\n# title: The Kettle\nOnce.\nTwice.\nThrice.\n-> DONE';
	await openWithInk(page, ink, (game) => game.act((ctx) => setTime(ctx, { phase: 'dusk' })));
	await act(page, 'Tell a tale');
	await button(page, 'The Kettle').click();
	await untilSaid(page, 'Twice.');
	await button(page, 'Leave').click();
	await act(page, 'Go on with the tale');
	await untilSaid(page, 'Thrice.');
	await play(page, 5);
	await openPanel(page, 'Journal');
	await button(page, 'Book').click();
	await button(page, 'The Kettle').click();
	await expect(page.getByRole('list', { name: 'Lines' }).getByRole('listitem')).toHaveText([
		'Once.',
		'Twice.',
		'Thrice.'
	]);
});

test('the playbill says what a scene lacks, and a scene that is cast is played and reviewed', async ({
	page
}) => {
	const scene = (play: string, cast: string) =>
		`=== ${play} ===\n# on: stage\n# play: ${play}\n# act: 1\n# scene: 1\n# cast: ${cast}\nKeeper: Who knocks?\n-> DONE\n`;
	const notice = '=== review ===\n# on: notice\n# when: storylet = test.solo\nMercifully short.\n-> DONE';
	await openWithInk(page, scene('solo', 'Keeper') + scene('duet', 'Keeper, Goose') + notice, (game) => {
		game.act((ctx) => ctx.stagehand.give('COSTUME_KEEPER', 1));
		standAt(game, 'stage');
	});
	await act(page, 'Perform');
	const bill = (name: string) => page.locator('section', { has: page.getByRole('heading', { name }) });
	await expect(bill('Duet')).toContainText(/missing the goose/i);
	await expect(bill('Duet').getByRole('button', { name: 'Raise the curtain' })).toBeDisabled();
	await bill('Solo').getByRole('button', { name: 'Raise the curtain' }).click();
	await untilSaid(page, 'Who knocks?');
	await expect(bubbleOf(page, 'woodcutter')).toContainText('Keeper');
	await play(page, 5);
	expect((await storedGame(page)).fact('scenes.solo')).toBe(1);
	await playUntil(page, () => action(page, 'Read the notice').count(), 2, 60);
	await action(page, 'Read the notice').click();
	await expect(page.getByRole('figure')).toContainText('Mercifully short.');
});

test('a cutscene hides the controls, survives a reload, and pays once when skipped', async ({ page }) => {
	const body =
		'# speaker: Prompter\n# cutscene\n~ give("GEM", 1)\nGood evening.\nAnd again.\n~ give("SALT", 1)\nGood night.';
	await openWithInk(page, story('visit', 'drank', body), (game) =>
		game.act((ctx) => ctx.stagehand.change('thirst', 40))
	);
	await act(page, 'Drink');
	await untilSaid(page, 'And again.');
	await expect(button(page, 'Chop')).toBeHidden();
	await expect(page.getByRole('meter')).toHaveCount(0);
	await expect(button(page, 'Next line')).toBeFocused();
	await page.reload();
	await ready(page);
	await expect(bubbleOf(page, 'prompter')).toContainText('And again.');
	await button(page, 'Skip').click();
	await expect(button(page, 'Chop')).toBeEnabled();
	const game = await storedGame(page);
	expect([game.fact('has.GEM'), game.fact('has.SALT')]).toEqual([1, 1]);
});

test('the choices of a story conversation take the place of the actions, and a name typed in stays text', async ({
	page
}) => {
	const body = 'Well?\n* [Tell her # input: name]\n  Hello, {player}.\n* [No.]\n* [Never.]\n- -> DONE';
	await openWithInk(page, story('asking', 'talk', body));

	await action(page, 'Talk to Maud').click();
	await playUntil(page, () => choices(page).count());
	await expect(choices(page)).toBeFocused();
	await expect(bubbleOf(page, 'maud')).toContainText('Well?');
	await expect(page.getByRole('group', { name: 'Actions' })).toHaveCount(0);
	await page.getByLabel('Your name').fill('<b>Ash</b>');
	await page.keyboard.press('Enter');
	await untilSaid(page, 'Hello, <b>Ash</b>.');
	await play(page, 5);
	await expect(action(page, 'Talk to Maud')).toBeFocused();
});
