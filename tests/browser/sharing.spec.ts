import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { linkTo } from '../../src/lib/authoring/share-link';
import { seal } from '../../src/lib/storage/saves/save';
import { cachedForOffline, readSite, startHost } from '../support/host';
import { putRecords, readRecords } from '../support/indexed-db';
import { leaveGame, openGame, play, ready, START, stopClock, storedGame, storedSave } from '../support/page';
import { confirm, fellTree, gameOnDay, openSettings, storedFellings } from '../support/saves';
import { button } from '../support/screen';

const heartwood = (...words: string[]) =>
	execFileSync(process.execPath, ['dist/heartwood.js', ...words], { encoding: 'utf8', stdio: 'pipe' }).trim();
const owls = (line: string) => [{ path: 'owls.ink', text: `=== owl ===\n# on: talk\n${line}\n-> DONE\n` }];

test('a link says what it holds, and is tried without touching the game or telling the server', async ({
	page,
	baseURL
}) => {
	await openGame(page, gameOnDay(4));
	await leaveGame(page);
	const before = await storedSave(page);
	const link = heartwood('share', 'examples/lamplighter', '--base', baseURL);
	const asked = [];
	page.on('request', (request) =>
		asked.push(`${request.url().split('#')[0]} ${request.headers().referer} ${request.postData()}`)
	);

	await page.goto(link);
	await expect(page.getByRole('heading', { name: 'lamplighter' })).toBeVisible();
	await expect(page.getByRole('main')).toContainText(
		/3 characters, 1 place.*3 pictures[^]*Nesta[^]*Lighting-up Time/
	);
	await page.clock.resume();
	expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

	await button(page, 'Try it in a scratch game').click();
	await ready(page);
	await page.getByLabel('Hear a story now').selectOption('Number four hundred');
	await expect(page.getByRole('main')).toContainText('Mind the kerb.');
	await button(page, 'Done').click();
	await expect(button(page, 'Add it to my game')).toBeVisible();

	expect(await storedSave(page)).toEqual(before);
	expect(await readRecords(page, 'packs')).toEqual([]);
	expect(asked.filter((request) => request.includes(link.slice(-60, -10)))).toEqual([]);
});

test('a pack is added when asked, and asks before it replaces one of its name', async ({ page, baseURL }) => {
	await page.goto(linkTo(baseURL, 'owls', owls('An owl.')));
	await button(page, 'Add it to my game').click();
	await expect(page.getByRole('status')).toContainText('“owls” was added');

	await page.goto(linkTo(baseURL, 'owls', owls('Two owls.')));
	await button(page, 'Add it to my game').click();
	await expect(page.getByRole('alertdialog')).toBeVisible();
	expect(await readRecords(page, 'packs')).toMatchObject([{ sources: owls('An owl.') }]);
	await confirm(page, /Replace “owls”/, 'Replace');
	await expect(page.getByRole('status')).toContainText('“owls” was updated');

	await page.getByRole('link', { name: 'Go to my game' }).click();
	await button(page, 'Skip').click();
	await expect((await openSettings(page)).getByRole('checkbox', { name: /owls/ })).toBeChecked();
});

test('a link that is cut short, or holds a faulty pack, says so and offers nothing', async ({
	page,
	baseURL
}) => {
	await page.goto(linkTo(baseURL, 'owls', owls('An owl.')).slice(0, -40));
	await expect(page.getByRole('status')).toContainText('This link was cut short');
	await page.goto(linkTo(baseURL, '<b>owls', owls('-> nowhere')));
	await expect(page.getByRole('status')).toContainText(/“<b>owls” has faults[^]*owls.ink, line 3/);
	await expect(page.getByRole('button')).toHaveCount(0);
});

test('two sites on one origin each go on from what was stored there, and then keep their own game', async ({
	page
}) => {
	const folder = mkdtempSync(join(tmpdir(), 'heartwood-'));
	heartwood('site', 'examples/lamplighter', '--out', folder);
	const site = [...readSite(folder)];
	const host = await startHost(
		new Map(['/a', '/b'].flatMap((base) => site.map(([path, file]) => [base + path, file])))
	);
	async function felledAt(base: string) {
		await page.goto(`${host.url}${base}/`);
		await ready(page);
		await play(page, 1);
		expect((await storedGame(page)).fact('day')).toBe(4);
		return storedFellings(page);
	}
	try {
		await stopClock(page);
		await page.goto(`${host.url}a/manifest.webmanifest`);
		await putRecords(page, {
			slots: [
				{
					key: 'game',
					value: seal({ book: 'old', entries: 0, savedAt: START, state: gameOnDay(4).serialise() })
				}
			]
		});
		expect(await felledAt('a')).toBe(0);
		await fellTree(page);
		expect([await felledAt('b'), await felledAt('a')]).toEqual([0, 1]);
	} finally {
		host.stop();
		rmSync(folder, { recursive: true });
	}
});

test.describe('a site with a pack built in', () => {
	test.use({ serviceWorkers: 'allow' });

	test('plays it under a path, and offline, with nothing installed', async ({ page }) => {
		const folder = mkdtempSync(join(tmpdir(), 'heartwood-'));
		heartwood('site', 'examples/lamplighter', '--out', folder);
		const host = await startHost(readSite(folder), '/friends/lamp');
		try {
			await stopClock(page);
			await page.goto(host.url);
			await ready(page);
			await button(page, 'Skip').click();
			await play(page, 5);
			await cachedForOffline(page);
			host.stop();
			await page.reload();
			await ready(page);
			await play(page, 1);
			await expect(await openSettings(page)).toContainText(
				/lamplighter[^]*3 characters[^]*built into this site/
			);
			expect(Object.keys(JSON.parse((await storedSave(page)).state).world.neighbours)).toContain('nesta');
			expect(await readRecords(page, 'packs')).toEqual([]);
		} finally {
			host.stop();
			rmSync(folder, { recursive: true });
		}
	});
});
