import { randomBytes } from 'node:crypto';
import { expect, test, type Page } from '@playwright/test';
import { writeExport } from '../../src/lib/storage/saves/export-file';
import type { Backup } from '../../src/lib/storage/database/records';
import { seal } from '../../src/lib/storage/saves/save';
import { putRecords, readRecords } from '../support/indexed-db';
import {
	leaveGame,
	openGame,
	play,
	ready,
	START,
	stopClock,
	storedGame,
	storedJournal,
	storedSave
} from '../support/page';
import {
	chooseImport,
	confirm,
	exportFrom,
	fellTree,
	gameOnDay,
	openSettings,
	storedFellings
} from '../support/saves';
import { openWithInk } from '../support/screen';
import { lines, saveOf } from '../support/storage';

const notSaving = (page: Page) => page.getByRole('alert').filter({ hasText: 'Your game is not being saved' });
const elsewhere = (page: Page) => page.getByRole('alertdialog', { name: 'Heartwood is open in another tab' });

function saveOnDay(day: number) {
	return seal({ ...saveOf(gameOnDay(day).save()), savedAt: START });
}

function cutShort(day: number) {
	const save = saveOnDay(day);
	return { ...save, state: save.state.slice(0, 500) };
}

async function openOn(page: Page, game: unknown, backups: unknown[] = []) {
	await stopClock(page);
	await leaveGame(page);
	await putRecords(page, {
		slots: [{ key: 'game', value: game }],
		backups: backups.map((save) => ({ value: { reason: 'automatic', keptAt: START, save } }))
	});
	await page.goto('./');
}

async function keptAs(page: Page, reason: Backup['reason']) {
	const backups = await readRecords<Backup>(page, 'backups');
	return backups.filter((backup) => backup.reason === reason).map(({ save }) => save);
}

/** Makes `indexedDB.open` throw, as a browser that blocks site data does, until the page is told otherwise. */
async function blockStorage(page: Page) {
	await page.addInitScript(() => {
		indexedDB.open = () => {
			throw new DOMException('Access is denied.', 'SecurityError');
		};
	});
	return () => page.evaluate(() => Reflect.deleteProperty(indexedDB, 'open'));
}

test('a damaged game is kept, and the last good backup restored', async ({ page }) => {
	await openOn(page, cutShort(5), [saveOnDay(2), saveOnDay(3), cutShort(4)]);
	await expect(page.getByText('Your game was restored from a backup')).toBeVisible();
	expect((await storedGame(page)).fact('day')).toBe(3);
	expect(await keptAs(page, 'damaged')).toEqual([cutShort(5)]);
});

test('a damaged game with no good backup is not written over until the player says so', async ({ page }) => {
	await openOn(page, cutShort(5), [cutShort(4)]);
	const dialog = page.getByRole('alertdialog', { name: 'Your saved game cannot be opened' });
	expect(JSON.parse(await exportFrom(dialog))).toEqual(cutShort(5));
	await page.clock.runFor(120_000);
	expect(await storedSave(page)).toEqual(cutShort(5));

	await dialog.getByRole('button', { name: 'Start again' }).click();
	await confirm(page, /Start again/, 'Start again');
	await ready(page);
	expect(await keptAs(page, 'damaged')).toEqual([cutShort(5)]);
});

test('a game from a newer version is left alone', async ({ page }) => {
	const newer = seal(saveOnDay(5), 999);
	await openOn(page, newer, [saveOnDay(2)]);
	await expect(page.getByRole('alertdialog', { name: /needs a newer Heartwood/ })).toBeVisible();
	expect(await storedSave(page)).toEqual(newer);
});

test('a second tab says so, and can take over where the first is', async ({ page, context }) => {
	await openGame(page, gameOnDay(1));
	const second = await context.newPage();
	await second.goto('./');
	await expect(elsewhere(second)).toBeVisible();
	await fellTree(page);

	await second.getByRole('button', { name: 'Play here' }).click();
	await ready(second);
	await expect(elsewhere(page)).toBeVisible();
	await fellTree(second);
	expect(await storedFellings(second)).toBe(2);
});

test('a stale tab’s write is refused, even without Web Locks', async ({ page, context }) => {
	await context.addInitScript(() => Reflect.deleteProperty(Navigator.prototype, 'locks'));
	await openGame(page, gameOnDay(1));
	const second = await context.newPage();
	await second.goto('./');
	await ready(second);
	await page.getByRole('button', { name: 'Chop' }).click();
	await expect(elsewhere(page)).toBeVisible();
	expect((await storedGame(second)).fact('busy')).toBe(false);
});

test('a dropped connection is opened again without a word', async ({ page }) => {
	await openGame(page, gameOnDay(1));
	await page.evaluate(() => {
		// As on iOS: every connection that is open now fails from here on, and new ones work.
		const { open } = IDBFactory.prototype;
		const { transaction } = IDBDatabase.prototype;
		const fresh = new WeakSet<IDBDatabase>();
		IDBFactory.prototype.open = function (...name) {
			const request = open.apply(this, name);
			request.addEventListener('success', () => fresh.add(request.result));
			return request;
		};
		IDBDatabase.prototype.transaction = function (...scope) {
			if (fresh.has(this)) return transaction.apply(this, scope);
			throw new DOMException('Connection to Indexed Database server lost.', 'UnknownError');
		};
	});
	await fellTree(page);
	expect(await storedFellings(page)).toBe(1);
	await expect(notSaving(page)).toHaveCount(0);
});

test('full storage warns, plays on, exports, and loses nothing once there is room', async ({
	page,
	baseURL
}) => {
	const cdp = await page.context().newCDPSession(page);
	await cdp.send('Storage.overrideQuotaForOrigin', { origin: baseURL!, quotaSize: 500_000 });
	await openGame(page, gameOnDay(3));
	await cdp.send('Storage.overrideQuotaForOrigin', { origin: baseURL!, quotaSize: 1 });
	// Chromium remembers how much room there was, until a write asks for more than that.
	const junk = [{ key: 'junk', value: randomBytes(500_000).toString('hex') }];
	await expect(putRecords(page, { slots: junk })).rejects.toThrow('Quota');
	await fellTree(page);
	await expect(notSaving(page)).toContainText('storage is full');
	expect(await storedFellings(page)).toBe(0);
	expect(await exportFrom(notSaving(page))).toContain('You felled a tree');

	await cdp.send('Storage.overrideQuotaForOrigin', { origin: baseURL! });
	await play(page, 12);
	await expect(notSaving(page)).toHaveCount(0);
	expect(await storedFellings(page)).toBe(1);
});

test.describe('a tab that is playing from memory and takes over again', () => {
	const refuseWrites = () => {
		IDBObjectStore.prototype.put = new Proxy(IDBObjectStore.prototype.put, {
			apply(put, store, values) {
				if (!window.hasRoom) throw new DOMException('No room.', 'QuotaExceededError');
				return Reflect.apply(put, store, values);
			}
		});
	};

	async function displace(page: Page, otherHasRoom: boolean) {
		await openGame(page, gameOnDay(3));
		await page.evaluate(refuseWrites);
		await fellTree(page);
		const other = await page.context().newPage();
		if (!otherHasRoom) await other.addInitScript(refuseWrites);
		await other.goto('./');
		await other.getByRole('button', { name: 'Play here' }).click();
		await ready(other);
		await page.getByRole('button', { name: 'Play here' }).click();
		await ready(page);
	}

	test('keeps its game and the offer to export it', async ({ page }) => {
		await displace(page, false);
		expect(await exportFrom(notSaving(page))).toContain('You felled a tree');
	});

	test('can go back to its game, if the other tab has stored one', async ({ page }) => {
		await displace(page, true);
		await page.getByRole('button', { name: 'Go back to it' }).click();
		await expect(page.getByRole('alert')).toContainText('no room to store it');
		await page.evaluate(() => (window.hasRoom = true));
		expect(await storedFellings(page)).toBe(0);
		await page.getByRole('button', { name: 'Go back to it' }).click();
		await expect.poll(() => storedFellings(page)).toBe(1);
	});
});

test('with IndexedDB blocked, a game can be imported, played and exported', async ({ page }) => {
	await blockStorage(page);
	await openGame(page);
	await expect(notSaving(page)).toContainText('blocked');
	await page.getByRole('button', { name: 'Keep playing' }).click();
	await page.getByRole('button', { name: 'Skip' }).click();
	const settings = await openSettings(page);
	await chooseImport(settings, writeExport({ save: saveOnDay(3), journal: [], packs: [] }));
	await confirm(page, /day 3/, 'Import');
	await settings.getByRole('button', { name: 'Close' }).click();
	await fellTree(page);
	await page.getByRole('button', { name: 'Not saving' }).click();
	expect(await exportFrom(notSaving(page))).toContain('"day":3,"kind":"work","text":"You felled a tree');
});

test('with every storage API throwing at a touch, the game plays and says why it is not saved', async ({
	page
}) => {
	await page.addInitScript(() => {
		function refuse() {
			throw new DOMException('The operation is insecure.', 'SecurityError');
		}
		Object.assign(window, { BroadcastChannel: refuse });
		for (const name of ['indexedDB', 'localStorage', 'sessionStorage', 'caches'])
			Object.defineProperty(window, name, { get: refuse });
		for (const name of ['serviceWorker', 'storage'])
			Object.defineProperty(navigator, name, { get: refuse, configurable: true });
		Object.assign(navigator.locks, { request: refuse });
	});
	await openGame(page);
	await expect(notSaving(page)).toContainText('Cookies and site data are blocked');
	await page.getByRole('button', { name: 'Keep playing' }).click();
	await page.getByRole('button', { name: 'Skip' }).click();
	await expect(await openSettings(page)).toContainText('will not keep the game for offline play');
});

test('clearing the site’s data in play keeps what the page holds, and names what is gone', async ({
	page,
	baseURL
}) => {
	const preparation = { journal: lines(100), settings: { highContrast: true } };
	await openWithInk(page, '=== owl ===\n# on: drank\nAn owl.\n-> DONE', undefined, preparation);
	await fellTree(page);
	const before = await storedJournal(page);
	const cdp = await page.context().newCDPSession(page);
	await cdp.send('Storage.clearDataForOrigin', { origin: baseURL!, storageTypes: 'all' });
	await page.getByRole('button', { name: 'Chop' }).click();
	// The page read the last 40 entries as it opened.
	await expect(page.getByRole('alert')).toContainText('could not keep: 60 earlier entries of the journal');
	expect(await storedJournal(page)).toEqual(expect.arrayContaining(before.slice(60)));
	expect(await readRecords(page, 'slots', 'settings')).toMatchObject([{ highContrast: true }]);
	expect(await readRecords(page, 'packs')).toMatchObject([{ name: 'test', enabled: true }]);
	await page.reload();
	await ready(page);
	expect((await storedGame(page)).fact('count.work.finished.chop')).toBe(1);
});

/** Tells the page what a browser does as it keeps it for the Back button, or brings it out again. */
function pageCache(page: Page, type: 'pagehide' | 'pageshow') {
	return page.evaluate((type) => dispatchEvent(new PageTransitionEvent(type, { persisted: true })), type);
}

test('a page kept for Back shuts no other out, and returns to the game as it then is', async ({
	page,
	context
}) => {
	await openGame(page, gameOnDay(1));
	await pageCache(page, 'pagehide');
	await play(page, 0);
	const second = await context.newPage();
	await second.goto('./');
	await ready(second);
	await fellTree(second);
	await leaveGame(second);

	await pageCache(page, 'pageshow');
	await expect(page.getByRole('log', { name: 'Journal' })).toContainText('You felled a tree');
	await fellTree(page);
	expect(await storedFellings(page)).toBe(2);
});

test('a game that lives only in memory survives leaving and Back', async ({ page }) => {
	await blockStorage(page);
	await openGame(page);
	await page.getByRole('button', { name: 'Keep playing' }).click();
	await page.getByRole('button', { name: 'Skip' }).click();
	await fellTree(page);
	await pageCache(page, 'pagehide');
	await pageCache(page, 'pageshow');
	const felled = page.getByRole('log', { name: 'Journal' }).getByText('You felled a tree');
	await expect(felled).toHaveCount(1);
	await fellTree(page);
	await expect(felled).toHaveCount(2);
});

test('a game begun while storage was out of reach never replaces the stored one', async ({ page }) => {
	const unblock = await blockStorage(page);
	await page.addInitScript(() => location.pathname === '/' || Reflect.deleteProperty(indexedDB, 'open'));
	await openGame(page, gameOnDay(7));
	await unblock();
	await play(page, 12);
	await expect(notSaving(page)).toContainText('holds an earlier one');
	expect((await storedGame(page)).fact('day')).toBe(7);
});

test('a browser that will not promise to keep the game is asked, and the player advised once', async ({
	page
}) => {
	const game = gameOnDay(3);
	game.ctx.clock.play = 1200;
	await openGame(page, game, { settings: { evictionWarned: false } });
	await expect(page.getByText('Keep a copy of your game')).toBeVisible();
	await page.getByRole('button', { name: 'Understood' }).click();
	const settings = await openSettings(page);
	await expect(settings).toContainText('has not promised to keep it');

	const cdp = await page.context().newCDPSession(page);
	const { browserContextId } = (await cdp.send('Target.getTargetInfo')).targetInfo;
	await cdp.send('Browser.grantPermissions', { permissions: ['durableStorage'], browserContextId });
	await settings.getByRole('button', { name: 'Ask the browser to keep it' }).click();
	await expect(settings).toContainText('the browser has promised to keep it');
	expect(await readRecords(page, 'slots', 'settings')).toMatchObject([{ evictionWarned: true }]);
});

test('an error in a rule stops the game unsaved, and offers export and a way on', async ({ page }) => {
	await openGame(page, gameOnDay(3));
	const { checksum } = await storedSave(page);
	// The engine asks this in the middle of a tick, with the clocks already moved.
	await page.evaluate(() => {
		const { isInteger } = Number;
		Number.isInteger = () => {
			Number.isInteger = isInteger;
			throw new Error('A cog slipped.');
		};
	});
	await play(page, 2);
	const dialog = page.getByRole('alertdialog', { name: 'Something went wrong' });
	await expect(dialog).toContainText('A cog slipped.');
	expect((await storedSave(page)).checksum).toBe(checksum);
	expect(JSON.parse(await exportFrom(dialog)).game.state.clock.world).toBe(2 * 480);
	await dialog.getByRole('button', { name: 'Reload' }).click();
	await ready(page);
});

test('any other error is shown with an export button, and the game plays on', async ({ page }) => {
	await openGame(page, gameOnDay(3));
	await page.route('**/stray.js', (route) =>
		route.fulfill({ contentType: 'text/javascript', body: 'throw Error("A stray.")' })
	);
	await page.addScriptTag({ url: 'stray.js' });
	const notice = page.getByRole('alert').filter({ hasText: 'A stray.' });
	await expect(notice.getByRole('button', { name: 'Export game' })).toBeVisible();
	await fellTree(page);
});
