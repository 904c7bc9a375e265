import { expect, test, type Page } from '@playwright/test';
import { openGame, play, storedJournal } from '../support/page';
import {
	action,
	bubbleOf,
	button,
	choices,
	openPanel,
	openWithInk,
	playUntil,
	settledGame
} from '../support/screen';

/** Playwright's own keyboard is American. */
async function pressKey(page: Page, key: string, code: string) {
	const devtools = await page.context().newCDPSession(page);
	await devtools.send('Input.dispatchKeyEvent', { type: 'keyDown', key, code, text: key });
	await devtools.send('Input.dispatchKeyEvent', { type: 'keyUp', key, code });
}

async function ask(page: Page, first: string) {
	await openWithInk(
		page,
		`=== asking ===\n# on: talk\n# once\n# priority: story\nWell?\n* [${first}]\n  Hello, {player}.\n* [No.]\n  As you like.\n- -> DONE`
	);
	await action(page, 'Talk to Maud').click();
	await playUntil(page, () => choices(page).count());
	await expect(choices(page)).toBeFocused();
}

const NAME = 'Give your name # input: name';

test('a name typed without Tab goes into its field, and fires no shortcut', async ({ page }) => {
	await ask(page, NAME);
	await page.keyboard.type('Sam J2');
	await expect(page.getByLabel('Your name')).toHaveValue('Sam J2');
	await page.keyboard.press('Enter');
	await playUntil(page, () => bubbleOf(page, 'maud').getByText('Hello, Sam J2.').count());
});

test('on AZERTY a name may begin with the letter that is on the key for 2', async ({ page }) => {
	await ask(page, NAME);
	await pressKey(page, 'é', 'Digit2');
	await expect(page.getByLabel('Your name')).toHaveValue('é');
});

test('a blank name is refused with a reason, and a digit still takes another answer', async ({ page }) => {
	await ask(page, NAME);
	await page.getByLabel('Your name').fill('  ');
	await page.keyboard.press('Enter');
	await expect(page.getByLabel('Your name')).toHaveAccessibleDescription('A name needs at least one letter.');
	await choices(page).focus();
	await page.keyboard.press('2');
	await playUntil(page, () => bubbleOf(page, 'maud').getByText('As you like.').count());
	await play(page, 1);
	expect((await storedJournal(page)).map(({ text }) => text)).toEqual(['Well?', 'No.', 'As you like.']);
});

test('on AZERTY a choice is taken without Shift', async ({ page }) => {
	await ask(page, 'Yes.');
	await pressKey(page, 'é', 'Digit2');
	await playUntil(page, () => bubbleOf(page, 'maud').getByText('As you like.').count());
});

test('on Russian and Greek layouts a shortcut goes by the place of its key', async ({ page }) => {
	await openGame(page, settledGame());
	await expect(button(page, 'Pack')).toBeVisible();
	for (const [key, code, name] of [
		['з', 'KeyP', 'Pack'],
		['ξ', 'KeyJ', 'Journal']
	]) {
		await pressKey(page, key, code);
		await expect(page.getByRole('dialog')).toHaveAccessibleName(name);
		await page.keyboard.press('Escape');
		await expect(page.getByRole('dialog')).toBeHidden();
	}
});

test('Settings refuses a blank name, and says why', async ({ page }) => {
	await openGame(page, settledGame());
	await openPanel(page, 'Settings');
	await button(page, 'Rename').click();
	await expect(page.getByRole('dialog')).toContainText('A name needs at least one letter.');
});
