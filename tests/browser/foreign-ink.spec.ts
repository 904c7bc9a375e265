import { expect, test } from '@playwright/test';
import { Compiler } from 'inkjs/full';
import { putRecords, readRecords } from '../support/indexed-db';
import type { Pack } from '../../src/lib/storage/database/records';
import { leaveGame, openGame, ready } from '../support/page';
import { exportFrom, openSettings } from '../support/saves';
import { button, choices, openPanel, playUntil, settledGame } from '../support/screen';

const LOAF = `=== loaf ===
# on: work.started
# priority: story
# once
The loaf was <i>very</i> old.<br>Salt &amp; <img src=x onerror=alert(1)>butter. # duration: 8
مرحبا بك في الوادي يا Maud!
* [<b>Eat</b> it.]
- -> DONE`;

test('compiled ink is added, compiled again, and shown with its emphasis and direction', async ({ page }) => {
	await page.emulateMedia({ reducedMotion: 'reduce' });
	await openGame(page, settledGame());
	await openSettings(page);
	const buffer = Buffer.from(`var storyContent = ${new Compiler(LOAF).Compile().ToJson()};`);
	await page.getByLabel('Add a pack').setInputFiles({ name: 'story.js', mimeType: '', buffer });
	await expect(page.getByRole('checkbox', { name: /story/ }).last()).toBeChecked();
	await expect(page.getByText('“story” was added')).toBeVisible();

	await leaveGame(page);
	const [pack] = await readRecords<Pack>(page, 'packs');
	await putRecords(page, { packs: [{ value: { ...pack, files: [], stamp: 'another compiler' } }] });
	await page.goto('./');
	await ready(page);
	await button(page, 'Chop').click();
	const bubble = page.locator('[data-bubble]');
	await playUntil(page, () => bubble.locator('em').count());
	await expect(bubble.locator('em')).toHaveText('very');
	expect(await bubble.innerText()).toContain('The loaf was very old.\nSalt & butter.');
	await expect(bubble.locator('img')).toHaveCount(0);

	await playUntil(page, () => choices(page).count());
	await expect(bubble.getByText('مرحبا')).toHaveCSS('direction', 'rtl');
	await expect(bubble.getByText('مرحبا')).toHaveAttribute('lang', 'ar');
	await button(page, 'Eat it.').locator('strong').click();
	await playUntil(page, async () => !(await bubble.count()));

	await openPanel(page, 'Journal');
	await expect(page.getByRole('list', { name: 'Entries' }).locator('em, strong')).toHaveText(['very', 'Eat']);
	await page.keyboard.press('Escape');
	expect(await exportFrom(await openSettings(page))).toContain(
		'"emphasis":[{"from":13,"to":17,"style":"italic"}]'
	);
});

test('a rehearsal keeps its branch through edits, follows a renamed knot, and begins at any knot', async ({
	page
}) => {
	await page.setViewportSize({ width: 1440, height: 900 });
	await page.goto('studio');
	const editor = page.getByRole('textbox', { name: 'Story file' });
	const log = page.getByRole('log', { name: 'Rehearsal' });
	const picker = page.getByLabel('Storylet to play');
	const write = async (name: string, opening: string, ...options: string[]) => {
		await editor.click();
		await page.keyboard.press('ControlOrMeta+a');
		await page.keyboard.insertText(
			`=== south ===\nSand here.\n-> DONE\n=== ${name} ===\n# on: tale\n${opening}\n${options.join('\n')}\n- -> DONE`
		);
		await expect(log).toContainText(opening);
	};
	await write('fork', 'First.', '* [North] Snow.', '* [South] -> south');
	await button(page, 'South').click();
	await write('ways', 'Second.', '* [West] Sea.', '* [North] Snow.', '* [South] -> south');
	await expect(log).toContainText(/remark\.ways.*Second\..*South.*Sand here\./s);
	await expect(picker).toHaveValue('remark.ways');

	await write('ways', 'Third.', '* [West] Sea.', '* [North] -> south');
	await expect(log).toContainText('“South” is no longer offered');
	await button(page, 'West').click();
	await expect(log).toContainText('Sea.');

	await button(page, 'Clear').click();
	await button(page, 'south').click();
	await expect(picker).toHaveValue('remark.ways › south');
	await button(page, 'Play').click();
	await expect(log).toContainText(/from south.*Sand here\./s);
	await expect(log).not.toContainText('Third.');
});
