import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect, test, type Page } from '@playwright/test';
import { unzipSync } from 'fflate';
import { silentGame } from '../support/game';
import { png } from '../support/packs';
import { NOW, openGame, storedGame } from '../support/page';
import { button, downloaded, editor, problems, rehearsal, write } from '../support/studio';

const CALLER = `=== caller ===
# on: talk
# priority: story
Hester: Is this your gate? # image: gate.png
* [It is.]
  Hester: Then shut it.
* [Never seen it.]
  Hester: It has seen you.
- -> DONE`;

const tab = (page: Page, name: string) =>
	page.getByRole('navigation').getByRole('button', { name, exact: true }).click();
const file = (page: Page, path: string) => page.getByRole('button', { name: new RegExp(`^${path}`) });
const scan = async (page: Page) => expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

test.use({ viewport: { width: 1440, height: 900 } });

test('a new character and a picture go on stage, on the map, into the zip and into the game', async ({
	page
}) => {
	await openGame(page, silentGame(1, NOW));
	await page.goto('studio');
	await page.clock.resume();
	await write(page, CALLER);
	const saved = (await storedGame(page)).serialise();
	await button(page, 'Add Hester to the cast').click();
	await page.getByLabel('Add a picture').setInputFiles({ name: 'gate.png', mimeType: '', buffer: png() });
	await expect(page.getByRole('img', { name: 'gate' })).toBeVisible();
	await expect(problems(page)).toContainText('No problems');

	await tab(page, 'Cast');
	await page.getByRole('combobox', { name: 'Hat', exact: true }).selectOption('crown');
	await button(page, 'See it in cast.yaml').click();
	await expect(editor(page)).toContainText(/# Everyone who speaks.*hat: crown/);
	await scan(page);
	await page.keyboard.insertText('\n  hom: camp');
	await expect(page.locator('.cm-lintRange-error')).toContainText('hom: camp');
	await page.keyboard.press('ControlOrMeta+z');

	await tab(page, 'Rehearse');
	await button(page, 'Stage').click();
	const stage = page.frameLocator('iframe');
	await file(page, 'remark.ink').click();
	await expect(stage.getByRole('region', { name: 'Words' })).toContainText('Is this your gate?');
	await expect(stage.getByRole('img', { name: 'gate' })).toBeVisible();
	await expect(stage.getByRole('group', { name: 'Choices' })).toBeVisible();
	await expect(editor(page)).toBeFocused();
	await scan(page);
	// The frame shares the studio's history, so nothing on the stage may add to it.
	const entries = await page.evaluate(() => history.length);
	await stage.getByRole('button', { name: 'Earlier lines' }).click();
	await stage.getByRole('button', { name: 'Back' }).click();
	expect(await page.evaluate(() => history.length)).toBe(entries);
	await stage.getByRole('button', { name: 'It is.' }).click();
	await expect(stage.getByRole('region', { name: 'Words' })).toContainText('Then shut it.');
	await button(page, 'Script').click();
	await expect(rehearsal(page)).toContainText('Then shut it.');

	await tab(page, 'Map');
	await button(page, 'Choice: It is., rehearsed').focus();
	await scan(page);
	await page.keyboard.press('ArrowRight');
	await expect(button(page, 'Choice: Never seen it., never reached')).toBeFocused();
	await page.keyboard.press('Enter');
	await expect(page.locator('.cm-activeLine')).toHaveText('* [Never seen it.]');

	const files = unzipSync((await downloaded(page, 'Download all as a zip')).buffer);
	expect(Buffer.from(files['gate.png'])).toEqual(png());
	await button(page, 'Add to my game').click();
	await expect(page.getByText('was added, with 1 storylet, 1 character and 1 picture.')).toBeVisible();
	expect((await storedGame(page)).serialise()).toBe(saved);
});

test('a name is replaced throughout the example pack, and put back', async ({ page }) => {
	await page.goto('studio');
	await button(page, 'Open the example pack').click();
	await expect(editor(page)).toContainText('lamp');
	await page.keyboard.press('ControlOrMeta+f');
	await page.getByRole('textbox', { name: 'Find' }).fill('Nesta');
	await page.getByLabel('Match case').check();
	await page.getByLabel('Replace with').fill('Bronwen');
	await scan(page);
	await button(page, 'Replace all').click();
	await file(page, 'data/cast.yaml').click();
	await expect(editor(page)).toContainText('name: Bronwen');
	await button(page, 'Undo replacing').click();
	const files = unzipSync((await downloaded(page, 'Download all as a zip')).buffer);
	for (const path of ['nesta.ink', 'data/cast.yaml', 'pictures/lamp.svg'])
		expect(Buffer.from(files[path])).toEqual(readFileSync(`examples/lamplighter/${path}`));
});

test("the game's files are fetched only past a spoiler warning, and a copy says what it leaves playing", async ({
	page
}) => {
	const fetched: string[] = [];
	page.on('request', (request) => request.url().includes('shipped.json') && fetched.push(request.url()));
	await page.goto('studio');
	await button(page, "Copy one of the game's files").click();
	await expect(page.getByRole('dialog', { name: 'Spoilers ahead' })).toBeVisible();
	expect(fetched).toEqual([]);
	await button(page, 'Show them anyway').click();
	await page.getByLabel("Search the game's files").fill('maud/unawares');
	await scan(page);
	await file(page, 'maud/unawares.ink').click();
	await expect(page.getByRole('note')).toContainText(
		"in place of its namesake in the game's maud/unawares.ink"
	);
	await write(page, '=== mine ===\n# on: drank\nMine.\n-> DONE');
	await expect(page.getByRole('note')).toContainText('will still play');
	await button(page, 'Silence them').click();
	await expect(page.getByRole('note')).not.toContainText('will still play');
	await expect(problems(page)).toContainText('No problems');
});

test('a writer begins a thread, edits it, and jumps to any stage of it or of the game’s', async ({
	page
}) => {
	const jumpTo = async (label: string) => {
		await page.getByLabel('Stage of the thread').selectOption({ label });
		await button(page, 'Jump').click();
	};
	await page.goto('studio');
	await button(page, 'New threads').click();
	await expect(editor(page)).toContainText('title: The left boot');
	await expect(problems(page)).toContainText('No problems');
	await button(page, 'Thread').click();
	await jumpTo('2. left_boot.claimed');
	// It recalls the first choice of a stage that was never shown.
	await expect(rehearsal(page)).toContainText('The left one squelches.');
	await scan(page);

	await write(page, 'boot:\n  title: Only the boot\n  stages:\n    - tells: left_boot.lost');
	await expect(problems(page)).toContainText('left_boot.lost');
	await write(page, 'boot:\n  title: Only the boot\n  stages:\n    - tells: left_boot.found');
	await expect(page.getByLabel('Thread', { exact: true }).getByRole('option')).toHaveText([
		'Only the boot (boot)'
	]);

	await page.getByLabel("Rehearse among the game's own stories").check();
	await page.getByLabel('Thread', { exact: true }).selectOption('airing');
	await page.getByLabel('Stage of the thread').selectOption('airing.gathering');
	await button(page, 'Jump').click();
	await expect(rehearsal(page)).toContainText('airing, at airing.gathering');
	await button(page, 'Stage').click();
	await expect(page.frameLocator('iframe').getByRole('img', { name: /washing lines/ })).toBeVisible();
});
