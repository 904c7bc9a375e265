import { expect, type Page } from '@playwright/test';
import type { Pack } from '../../src/lib/storage/database/records';
import { putRecords, readRecords } from '../support/indexed-db';
import { leaveGame, openGame, ready } from '../support/page';
import { hearOwl, released } from '../support/released';
import { confirm, exportFrom, openSettings } from '../support/saves';

const COMPILER = '**/workers/*.js';

const storedPack = async (page: Page) => (await readRecords<Pack>(page, 'packs'))[0]!;

async function changePack(page: Page, changes: object) {
	await leaveGame(page);
	await putRecords(page, { packs: [{ value: { ...(await storedPack(page)), ...changes } }] });
}

released('without the compiler, an old pack plays as it is and stays as it was', async ({ page }) => {
	await leaveGame(page);
	const before = await storedPack(page);
	await page.route(COMPILER, (route) => route.abort());
	await openGame(page);
	await hearOwl(page);
	expect(await storedPack(page)).toEqual(before);
});

released(
	'a pack in a shape that is no longer read waits for the compiler, and is then heard',
	async ({ page }) => {
		await changePack(page, { stamp: 'another compiler', files: [{ path: 'owls.ink' }] });
		await page.route(COMPILER, (route) => route.abort());
		await openGame(page);
		await page.unroute(COMPILER);
		await page.reload();
		await ready(page);
		await hearOwl(page);

		const fetched: string[] = [];
		page.on('worker', (worker) => fetched.push(worker.url()));
		await page.reload();
		await ready(page);
		expect(fetched).toEqual([]);
	}
);

released('a pack that no longer compiles says why in Settings, and keeps its sources', async ({ page }) => {
	await changePack(page, { sources: [{ path: 'owls.ink', text: '=== owl ===\n# on: talk\n-> nowhere\n' }] });
	await openGame(page);
	await expect(page.getByRole('button', { name: 'Chop' })).toBeEnabled();
	const settings = await openSettings(page);
	await expect(settings).toContainText(/cannot read this pack.*owls\.ink, line 3:.*nowhere/s);
	expect(await exportFrom(settings)).toContain('-> nowhere');
});

released('the packs of a restored backup are compiled again', async ({ page }) => {
	await changePack(page, { enabled: false });
	await openGame(page);
	const { stamp } = await storedPack(page);
	expect(stamp).toBeDefined();
	const settings = await openSettings(page);
	await settings.getByText('Backups', { exact: true }).click();
	await settings.getByRole('button', { name: /^Restore: Replaced game/ }).click();
	await confirm(page, /day 1/, 'Restore');
	await expect.poll(() => storedPack(page)).toMatchObject({ enabled: true, stamp });
});
