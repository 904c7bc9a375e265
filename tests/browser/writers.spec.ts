import { readFileSync } from 'node:fs';
import { expect, test, type Page } from '@playwright/test';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { linkTo } from '../../src/lib/authoring/share-link';
import { violations } from '../support/axe';
import { silentGame } from '../support/game';
import { putRecords, readRecords } from '../support/indexed-db';
import { leaveGame, NOW, openGame, ready, stopClock, storedGame, storeGame } from '../support/page';
import { confirm, gameOnDay, openSettings } from '../support/saves';
import { choices, journal, openPanel, playUntil, settledGame, standAt } from '../support/screen';
import { button, downloaded, editor, problems, rehearsal, write } from '../support/studio';
import { give } from '../support/world';

const POND = `=== the_pond ===
# on: stage
# play: the_heron
# title: The Pond
# cast: Keeper
Keeper: Who has been at my fish?
Mrs Heron: I could not possibly say.
* [Accuse Mrs Heron.]
- Mrs Heron: It is a moustache.
Maud: Curtain.
-> DONE`;
const owl = (line: string) => `=== owl ===\n# on: talk\n${line}\n-> DONE\n`;
const upload = (name: string, content: string | Uint8Array) => ({
	name,
	mimeType: '',
	buffer: Buffer.from(content)
});
const zipOf = (files: Record<string, string>) =>
	zipSync(Object.fromEntries(Object.entries(files).map(([path, text]) => [path, strToU8(text)])));
const tab = (page: Page, name: string) =>
	page.getByRole('navigation', { name: 'Beside the editor' }).getByRole('button', { name }).click();
const packNames = async (page: Page) =>
	(await readRecords<{ name: string }>(page, 'packs')).map(({ name }) => name);

test.use({ viewport: { width: 1280, height: 720 } });

test('a play that is made in the studio and shared has the rehearsal’s lines on a friend’s stage', async ({
	page,
	browser
}) => {
	await page.goto('studio/');
	await write(page, POND);
	await button(page, 'Add Mrs Heron to the cast').click();
	await tab(page, 'Cast');
	await page.getByLabel('Lives at').selectOption('camp');
	await page.getByRole('checkbox', { name: 'The Pond' }).check();
	await page.getByRole('textbox', { name: 'Name', exact: true }).fill('Mrs Egret');
	await page.keyboard.press('Enter');
	await expect(editor(page)).toContainText(/# cast: Keeper, Mrs Egret.*Accuse Mrs Egret/);
	await button(page, 'Remove Mrs Egret').click();
	await expect(problems(page)).toContainText('Unknown speaker "Mrs Egret"');
	await button(page, 'Undo').click();
	await expect(problems(page)).toContainText('No problems');
	expect(await violations(page)).toEqual([]);

	await tab(page, 'Rehearse');
	await rehearsal(page).getByRole('button', { name: 'Accuse Mrs Egret.' }).click();
	await expect(page.getByRole('list', { name: 'In a real game' })).toContainText(/Maud’s lines are left out/);
	const rehearsed = await rehearsal(page).locator('p > span + span').allInnerTexts();
	expect(rehearsed).toHaveLength(4);
	await button(page, 'Share').click();
	await expect(button(page, 'Copy link')).toBeInViewport({ ratio: 1 });
	const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();

	const friend = await browser.newPage({ serviceWorkers: 'block', viewport: { width: 390, height: 844 } });
	const game = settledGame();
	give(game, { COSTUME_KEEPER: 1 });
	standAt(game, 'stage');
	await stopClock(friend);
	await storeGame(friend, game);
	await friend.goto(link);
	await button(friend, 'Add it to my game').click();
	await expect(friend.getByRole('status')).toContainText('was added');
	await friend.getByRole('link', { name: 'Go to my game' }).click();
	await ready(friend);
	await openPanel(friend, 'Perform');
	const bill = friend.locator('section', { hasText: 'The Pond' }).last();
	await expect(bill.getByRole('list', { name: 'Cast' })).toContainText('Mrs Egret');
	await bill.getByRole('button').last().click();
	await playUntil(friend, () => choices(friend).isVisible());
	await friend.screenshot({ path: test.info().outputPath('stage.png') });
	await choices(friend).getByRole('button').first().click();
	await playUntil(friend, async () => (await storedGame(friend)).fact('scenes.the_heron'));
	for (const line of rehearsed) await expect(journal(friend)).toContainText(line);
	await friend.close();
});

test('the studio, reached from a scratch game, keeps its drafts and adds to the player’s own game', async ({
	page,
	baseURL
}) => {
	await openGame(page, gameOnDay(4));
	await page.clock.resume();
	await page.goto(linkTo(baseURL, 'owls', [{ path: 'owls.ink', text: owl('Hoo.') }]));
	await button(page, 'Try it in a scratch game').click();
	await ready(page);
	await button(page, 'Skip').click();
	await (await openSettings(page)).getByRole('link', { name: 'Open the studio' }).click();
	await write(page, owl('Mine.'));
	await expect(problems(page)).toContainText('No problems');
	await button(page, 'Add to my game').click();
	await expect(page.getByText('“My pack” was added')).toBeVisible();
	expect(await readRecords(page, 'drafts')).toContainEqual(expect.objectContaining({ text: owl('Mine.') }));
	await page.getByRole('link', { name: 'To the game' }).click();
	await ready(page);
	await expect((await openSettings(page)).getByRole('checkbox', { name: /My pack/ })).toBeChecked();
	expect((await storedGame(page)).fact('day')).toBe(4);
});

test('a player is asked before a pack replaces or doubles another', async ({ page }) => {
	await openGame(page, silentGame(1, NOW));
	const settings = await openSettings(page);
	async function add(file: ReturnType<typeof upload>, answer: string | undefined, said: string | undefined) {
		await settings.getByLabel('Add a pack').setInputFiles(file);
		if (answer) await confirm(page, /Replace/, answer);
		if (said) await expect(settings).toContainText(said);
	}
	await add(upload('gift.ink', owl('One.')), undefined, '“gift” was added');
	await add(upload('gift (1).ink', owl('Two.')), 'Cancel', undefined);
	expect(await packNames(page)).toEqual(['gift']);

	const remark = (id: string, more = {}) =>
		upload('remark.zip', zipOf({ 'remark.ink': owl(id), 'pack.yaml': `id: ${id}`, ...more }));
	await add(remark('ann'), undefined, '“remark” was added');
	await add(remark('bob'), 'Keep both', '“remark 2” was added');
	await add(
		{ ...remark('bob', { 'a.ink': owl('New.') }), name: 'a.zip' },
		'Replace',
		'“a” was updated, with 2 storylets'
	);
	expect(await packNames(page)).toEqual(['a', 'gift', 'remark']);
});

test('the studio holds several packs, and opens one whole and apart', async ({ page }) => {
	await leaveGame(page);
	await putRecords(page, {
		drafts: [{ value: { path: 'old.ink', text: owl('From before.'), editedAt: 1 } }]
	});
	await page.goto('studio/');
	await expect(rehearsal(page)).toContainText('From before.');
	const files = {
		'pack.yaml': 'id: hens\nname: Hens\n',
		'story/hens.ink': owl('Cluck.'),
		'data/cast.yaml': 'hen:\n  name: Hen\n'
	};
	const open = () => page.getByLabel('Open .ink or zip').setInputFiles(upload('x.zip', zipOf(files)));
	await open();
	await expect(rehearsal(page)).toContainText('Cluck.');
	await expect(rehearsal(page)).not.toContainText('From before.');
	const { name, buffer } = await downloaded(page, 'Download all as a zip');
	expect([name, ...Object.keys(unzipSync(buffer)).sort()]).toEqual([
		'Hens.zip',
		...[...Object.keys(files), 'heartwood.ink'].sort()
	]);
	await open();
	await confirm(page, /Replace your drafts of “Hens”/, 'Keep both');

	await page.reload();
	const packs = page.getByRole('combobox', { name: 'Pack' });
	await expect(packs.getByRole('option')).toHaveCount(3);
	await packs.selectOption({ label: 'old' });
	await expect(editor(page)).toContainText('From before.');
	await page.keyboard.press('ControlOrMeta+z');
	await expect(editor(page)).not.toContainText('Cluck.');
});

test('Share says why it is off, a red banner goes with its mistake, and Find visits every match', async ({
	page
}) => {
	await page.goto('studio/');
	await write(page, owl('-> nowhere'));
	await expect(button(page, 'Share')).toHaveAccessibleDescription(/cannot be shared.*remark.ink, line 3/);
	await button(page, 'Add to my game').click();
	await expect(page.getByText('was not added')).toBeVisible();
	await write(page, owl('Hoo, said the owl. Hoo.'));
	await expect(page.getByText('was not added')).toBeHidden();

	await page.keyboard.press('ControlOrMeta+Home');
	await page.keyboard.press('ControlOrMeta+f');
	const find = page.getByRole('textbox', { name: 'Find' });
	await find.fill('Hoo');
	await find.dispatchEvent('keydown', { key: 'Escape', isComposing: true });
	await find.press('Enter');
	await find.press('Enter');
	await page.locator('.cm-content').focus();
	await page.keyboard.type('Bah');
	await expect(editor(page)).toContainText('Hoo, said the owl. Bah.');
});

test('the studio writes a pack’s PO file, takes it back translated, and writes the game’s', async ({
	page
}) => {
	await page.goto('studio/');
	await write(page, owl('An owl.'));
	await button(page, 'Translate').click();
	await page.getByLabel('Language’s tag').fill('fr');
	expect(await violations(page)).toEqual([]);
	const po = await downloaded(page, 'This pack’s text');
	await button(page, 'Close').click();
	const french = String(po.buffer).replace('"An owl."\nmsgstr ""', '"An owl."\nmsgstr "Un hibou."');
	await page.getByLabel('Open .ink or zip').setInputFiles(upload(po.name, french));
	await confirm(page, /Replace your drafts/, 'Replace');
	await expect(problems(page)).toContainText('No problems');
	await button(page, 'Add to my game').click();
	await expect(page.getByText('was added')).toBeVisible();
	expect(JSON.stringify((await readRecords(page, 'packs'))[0].translations.fr.lines)).toContain('Un hibou.');

	await button(page, 'Translate').click();
	await page.getByLabel('Language’s tag').fill('es');
	const files = unzipSync((await downloaded(page, 'The game’s text')).buffer);
	for (const sheet of ['screen.po', 'story/story/endings.po'])
		expect(strFromU8(files[`translations/es/${sheet}`])).toBe(
			readFileSync(`content/translations/es/${sheet}`, 'utf8')
		);
});
