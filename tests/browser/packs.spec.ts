import { expect, test, type Locator, type Page } from '@playwright/test';
import { zipSync } from 'fflate';
import { putRecords, readRecords } from '../support/indexed-db';
import { exampleFiles, png, svg, type Files } from '../support/packs';
import { openGame, ready } from '../support/page';
import { chooseImport, confirm, exportFrom, openSettings } from '../support/saves';
import { act, button, choices, playUntil, settledGame } from '../support/screen';

async function addPack(settings: Locator, name: string, files: Files) {
	const zip = zipSync(
		Object.fromEntries(Object.entries(files).map(([path, body]) => [path, Buffer.from(body)]))
	);
	await settings
		.getByLabel('Add a pack')
		.setInputFiles({ name: `${name}.zip`, mimeType: '', buffer: Buffer.from(zip) });
}

async function close(page: Page) {
	await page.keyboard.press('Escape');
	await expect(page.getByRole('dialog')).toBeHidden();
}

async function playUntilSeen(page: Page, thing: Locator) {
	await playUntil(page, () => thing.count(), 2, 120);
}

const MILL: Files = {
	'cast.yaml': 'hester:\n  name: Hester',
	'mill.ink':
		'=== flour ===\n# on: talk\n# speaker: Hester\nLook. # image: sack.png\nAnd this. # image: sly.svg\n* [I see.]\n- -> DONE',
	'sack.png': png(),
	'sly.svg': svg(
		'<title>A sly picture</title><script>top.document.title = "ran"</script><image href="/asked-for.png" width="9" height="9"/>'
	)
};

test('a name is a puppet who can be talked to, and her pictures are only shown', async ({ page }) => {
	const asked: string[] = [];
	page.on('request', (request) => asked.push(request.url()));
	await openGame(page, settledGame());
	const settings = await openSettings(page);
	await addPack(settings, 'mill', { ...MILL, 'notes.txt': 'To do.' });
	await expect(settings).toContainText(/1 storylet, 1 character and 2 pictures.*notes\.txt.*not used/s);
	await addPack(settings, 'farm', { 'cast.yaml': 'hester:\n  name: Aunt Hester' });
	await expect(settings).toContainText(/“farm” was not added.*cast\.yaml, line 1.*“mill”/s);
	await close(page);

	await expect(page.locator('[data-figure=hester] path').first()).toBeAttached();
	await act(page, 'Talk to Hester');
	await expect(page.getByRole('img', { name: 'sack' })).toHaveJSProperty('naturalWidth', 1);
	await playUntilSeen(page, choices(page));
	await expect(page.getByRole('img', { name: 'A sly picture' })).toHaveJSProperty('complete', true);
	expect(await page.title()).not.toBe('ran');
	expect(asked.filter((url) => url.includes('asked-for'))).toEqual([]);
});

test('a pack outlives a reload, its removal and an export, with the drafts', async ({ page, browser }) => {
	await openGame(page, settledGame());
	let settings = await openSettings(page);
	await addPack(settings, 'lamplighter', exampleFiles());
	await expect(settings).toContainText('“lamplighter” was added');
	await close(page);
	await act(page, 'Map');
	await button(page, 'Go to The last lamp').first().click();
	const nesta = page.locator('[data-figure=nesta]');
	await playUntilSeen(page, nesta);
	await page.reload();
	await ready(page);
	await expect(nesta).toBeAttached();

	const draft = { path: 'owl.ink', text: 'Half a tale.' };
	await putRecords(page, { drafts: [{ value: { ...draft, editedAt: 1 } }] });
	settings = await openSettings(page);
	await button(page, 'Remove lamplighter').click();
	await confirm(page, /Remove/, 'Remove');
	await expect(page.locator('.scene img')).toHaveCount(0);
	await addPack(settings, 'lamplighter', exampleFiles());
	await expect(page.locator('.scene img')).toHaveCount(1);
	const file = await exportFrom(settings);

	const friend = await browser.newPage();
	await openGame(friend, settledGame());
	await chooseImport(await openSettings(friend), file);
	await confirm(friend, /Import/, 'Import');
	await expect(friend.locator('.scene img')).toHaveJSProperty('complete', true);
	await expect(friend.locator('[data-figure=nesta]')).toBeAttached();
	expect(await readRecords(friend, 'drafts')).toMatchObject([draft]);
	await friend.close();
});
