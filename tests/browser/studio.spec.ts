import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { silentGame } from '../support/game';
import { cachedForOffline, readSite, startHost } from '../support/host';
import { NOW, openGame, play, ready, storedGame } from '../support/page';
import { button, downloaded, editor, problems, rehearsal, write } from '../support/studio';

const OWL = `INCLUDE heartwood.ink
=== owl ===
# on: work.finishd
# when: action = chop, phase = day, form = human, axe = hand
# priority: story
# once
An <b>owl</b> lived in that one, {player}.
-> DONE`;

test.describe('on a desktop', () => {
	test.use({ viewport: { width: 1280, height: 800 }, serviceWorkers: 'allow' });

	test('the editor turns a line of Arabic from right to left, whatever its tags, and no other', async ({
		page
	}) => {
		await page.goto('studio/');
		await write(
			page,
			'=== owl ===\n# title: بومة الليل هنا\nيا {player}! # mood: fond # wait: 2\nShe said مرحبا twice.\n-> DONE'
		);
		const lines = editor(page).locator('.cm-line');
		const directions = () => lines.evaluateAll((all) => all.map((line) => getComputedStyle(line).direction));
		await expect.poll(directions).toEqual(['ltr', 'ltr', 'rtl', 'ltr', 'ltr']);

		await lines.nth(2).click();
		await page.keyboard.press('Home');
		await page.keyboard.insertText('Now in English ');
		await expect(lines.nth(2)).toHaveText(/^Now in English يا/);
		await expect.poll(directions).toEqual(['ltr', 'ltr', 'ltr', 'ltr', 'ltr']);
	});

	test('offline, a storylet is written, mended, rehearsed, exported, installed and heard in a game', async ({
		page
	}) => {
		const host = await startHost(readSite());
		await page.goto(host.url);
		await cachedForOffline(page);
		await ready(page);
		await button(page, 'Skip').click();
		await expect(button(page, 'Chop')).toBeEnabled();
		host.stop();

		await page.goto(`${host.url}studio/`);
		await write(page, OWL);
		await problems(page)
			.getByRole('button', { name: /line 3:.*Did you mean "work.finished"/ })
			.click();
		await expect(page.locator('.cm-lintRange-error')).toHaveText('# on: work.finishd');
		await expect(editor(page)).toBeFocused();
		await page.keyboard.press('Backspace');
		await page.keyboard.type('e');
		await page
			.getByRole('option', { name: 'work.finished', exact: true })
			.filter({ visible: true })
			.first()
			.click();
		await expect(problems(page)).toContainText('No problems');
		await expect(rehearsal(page)).toContainText('An owl lived in that one, woodcutter.');
		await expect(rehearsal(page).locator('strong')).toHaveText('owl');
		const file = await downloaded(page, 'Download this file');
		expect(String(file.buffer)).toBe(OWL.replace('finishd', 'finished'));

		await page.getByRole('link', { name: 'To the game' }).click();
		await ready(page);
		await button(page, /Settings/).click();
		await page.getByLabel('Add a pack').setInputFiles(file);
		await expect(page.getByRole('checkbox', { name: /remark/ })).toBeChecked();
		await page.keyboard.press('Escape');
		await button(page, 'Chop').click();
		await expect(page.getByRole('log', { name: 'Journal' })).toContainText('An owl lived in that one');
	});

	test('a rehearsal says which clause ruled a line out, and leaves the real game alone', async ({ page }) => {
		await page.goto('studio');
		await write(page, '=== lean ===\n# on: drank\n# when: hunger_pct < 20\nWater is not dinner.');
		await expect(rehearsal(page)).toContainText('Water is not dinner.');
		await button(page, 'Event').click();
		await button(page, 'Fire').click();
		await button(page, 'Nothing was said. Why?').click();
		await expect(page.getByRole('list', { name: 'Candidates' })).toContainText('hunger_pct < 20 (it is 100)');
		await button(page, 'Make it true and fire again').click();
		await expect(rehearsal(page)).toContainText('Water is not dinner.');
		await expect(storedGame(page)).rejects.toThrow('No game is stored.');
	});

	test('drafts come in from a zip, outlast a reload, and go out as a zip that Inky can open', async ({
		page
	}) => {
		await page.goto('studio');
		const tale = Buffer.from('\ufeffIl était une fois.\r\n', 'utf16le');
		const zip = zipSync({ 'My pack/Un conte.INK': tale, '__MACOSX/My pack/._Un conte.INK': strToU8('\0') });
		await page
			.getByLabel('Open .ink or zip')
			.setInputFiles({ name: 'pack.zip', mimeType: '', buffer: Buffer.from(zip) });
		await expect(rehearsal(page)).toContainText('Il était une fois.');
		await page.reload();
		await expect(editor(page)).toContainText('Il était une fois.');
		const { buffer } = await downloaded(page, 'Download all as a zip');
		const files = unzipSync(buffer);
		expect(Object.keys(files).sort()).toEqual(['Un conte.INK', 'heartwood.ink', 'pack.yaml']);
		expect(strFromU8(files['heartwood.ink'])).toBe(readFileSync('content/heartwood.ink', 'utf8'));
	});

	test('the list of names says what each one means', async ({ page }) => {
		await page.goto('studio');
		await button(page, 'Names').click();
		await expect(page.getByText('The starving is over.')).toBeAttached();
	});
});

test.describe('beside a game', () => {
	test("the studio follows the player's text size and contrast", async ({ page }) => {
		await openGame(page, silentGame(1, NOW), { settings: { textScale: 1.5, highContrast: true } });
		await page.goto('studio');
		await expect(page.locator('html')).toHaveAttribute('data-contrast', 'high');
		await expect(page.locator('html')).toHaveCSS('font-size', '24px');
	});

	test('a folder dropped from the disk becomes a pack', async ({ page }, { outputDir }) => {
		const folder = join(outputDir, 'Owls');
		mkdirSync(join(folder, 'parts'), { recursive: true });
		writeFileSync(join(folder, 'main.ink'), `INCLUDE parts/hoot.ink\n${OWL.replace('finishd', 'finished')}`);
		writeFileSync(join(folder, 'parts/hoot.ink'), '=== hoot ===\n# on: drank\nHoot.');
		await openGame(page, silentGame(1, NOW));
		await button(page, /Settings/).click();
		const packs = page.getByRole('region', { name: 'Story packs' });
		await packs.scrollIntoViewIfNeeded();
		const { x, y, width, height } = (await packs.boundingBox())!;
		const browser = await page.context().newCDPSession(page);
		const data = { items: [], files: [folder], dragOperationsMask: 1 };
		for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
			await browser.send('Input.dispatchDragEvent', { type, x: x + width / 2, y: y + height / 2, data });
		await expect(packs).toContainText('“Owls” was added, with 2 storylets.');
	});
});

test.describe('on a phone', () => {
	test('a file is not called sound before the compiler has arrived', async ({ page }) => {
		let arrive;
		const arrival = new Promise((resolve) => (arrive = resolve));
		await page.route('**/workers/*.js', (route) => arrival.then(() => route.continue()));
		await page.goto('studio');
		await expect(editor(page)).toContainText('fine_swing');
		await expect(problems(page)).toHaveText('Not checked yet');
		arrive();
		await expect(problems(page)).toContainText('No problems');
	});

	test('the ink marks stand in one row, and what they type can be undone', async ({ page }) => {
		await page.goto('studio');
		await expect(editor(page)).toContainText('fine_swing');
		expect((await page.getByRole('group', { name: 'Ink marks' }).boundingBox()).height).toBeLessThan(2 * 44);
		await button(page, 'Type []').click();
		await expect(editor(page)).toContainText('[]');
		await button(page, 'Undo').click();
		await expect(editor(page)).not.toContainText('[]');
	});

	test('every part of the studio fits the screen and passes an accessibility scan', async ({ page }) => {
		await page.goto('studio');
		await expect(problems(page)).toContainText('1 storylet');
		for (const part of ['Files', 'Write', 'Rehearse', 'Why', 'Map', 'Cast', 'Coverage', 'Names']) {
			await page.getByRole('navigation').getByRole('button', { name: part }).click();
			if (part === 'Coverage') await page.getByLabel('Find an event').fill('work');
			expect((await new AxeBuilder({ page }).analyze()).violations, part).toEqual([]);
			expect(await page.evaluate(() => document.documentElement.scrollWidth), part).toBe(390);
		}
	});

	test('a broken pack is refused, and a good one can be dropped in, switched off and removed', async ({
		page
	}) => {
		await openGame(page, silentGame(1, NOW));
		await button(page, /Settings/).click();
		const packs = page.getByRole('region', { name: 'Story packs' });
		await packs
			.getByLabel('Add a pack')
			.setInputFiles({ name: 'owls.ink', mimeType: '', buffer: Buffer.from(OWL) });
		await expect(packs).toContainText('owls.ink, line 3: Unknown event "work.finishd"');
		await expect(packs.getByRole('checkbox')).toHaveCount(0);

		const dataTransfer = await page.evaluateHandle(
			(text) => {
				const transfer = new DataTransfer();
				transfer.items.add(new File([text], 'owls.ink'));
				return transfer;
			},
			OWL.replace('finishd', 'finished')
		);
		await packs.dispatchEvent('drop', { dataTransfer });
		await packs.getByRole('checkbox', { name: /owls/ }).uncheck();
		await page.keyboard.press('Escape');
		await button(page, 'Chop').click();
		await play(page, 20);
		const game = await storedGame(page);
		expect([game.fact('count.work.finished'), game.fact('seen.owls.owl')]).toEqual([1, 0]);

		await button(page, /Settings/).click();
		await button(page, 'Remove owls').click();
		await button(page, 'Remove').click();
		await expect(packs.getByRole('checkbox')).toHaveCount(0);
		expect((await storedGame(page)).fact('has.WOOD')).toBe(game.fact('has.WOOD'));
	});
});

test('a draft is shared by a link that a friend can open', async ({ page, browser }) => {
	await page.setViewportSize({ width: 1280, height: 800 });
	await page.goto('studio/');
	await write(page, OWL.replace('finishd', 'finished'));
	await expect(problems(page)).toContainText('No problems');
	await button(page, 'Share').click();
	const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();

	const friend = await browser.newPage({ serviceWorkers: 'block' });
	await friend.goto(link);
	await expect(friend.getByRole('heading', { name: 'My pack' })).toBeVisible();
	await friend.close();
});
