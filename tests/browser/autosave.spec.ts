import { expect, test, type Page } from '@playwright/test';
import { setMeter, setTime } from '../../src/lib/game/arrange';
import { giveItem } from '../../src/lib/world';
import { lines } from '../support/storage';
import {
	leaveGame,
	openGame,
	play,
	ready,
	setHidden,
	START,
	storeGame,
	storedGame,
	storedJournal,
	storedSave
} from '../support/page';
import { fellTree, FELLED, gameOnDay, storedFellings } from '../support/saves';

const HOUR = 3_600_000;
const DAY = 480;

/** Ends the tab's process, so that it gets no chance to save. */
async function kill(page: Page) {
	const crashed = page.waitForEvent('crash');
	const cdp = await page.context().newCDPSession(page);
	cdp.send('Page.crash').catch(() => {});
	await crashed;
	await page.close();
}

async function worldSeconds(page: Page) {
	return (await storedGame(page)).ctx.clock.world;
}

test('a result that was shown survives the tab being killed', async ({ page, context }) => {
	await openGame(page, gameOnDay(1));
	await fellTree(page);
	await kill(page);

	const next = await context.newPage();
	await next.goto('./');
	await ready(next);
	await expect(next.getByRole('log', { name: 'Journal' }).getByText(FELLED)).toHaveCount(1);
	expect((await storedGame(next)).fact('count.work.finished.chop')).toBe(1);
});

/** Eats a berry while another page holds a transaction that never ends, so that the game's own must wait. */
async function eatWhileStorageHangs(page: Page) {
	const game = gameOnDay(2);
	game.act((ctx) => [giveItem(ctx, 'BERRY', 1), setMeter(ctx, 'hunger', 50)]);
	await openGame(page, game);
	const other = await page.context().newPage();
	await leaveGame(other);
	await other.evaluate(async () => {
		const opening = indexedDB.open('heartwood');
		await new Promise((opened) => (opening.onsuccess = opened));
		const slots = opening.result.transaction('slots', 'readwrite').objectStore('slots');
		const spin = () => (slots.count().onsuccess = spin);
		spin();
	});
	await page.getByRole('button', { name: 'Eat' }).click();
	return other;
}

test('a result is not shown before it is stored, and a kill then leaves state and journal agreed', async ({
	page
}) => {
	const other = await eatWhileStorageHangs(page);
	await page.clock.runFor(2900);
	await expect(page.getByRole('log', { name: 'Journal' })).not.toContainText('You ate');
	await kill(page);

	await other.reload();
	expect((await storedGame(other)).fact('has.BERRY')).toBe(1);
	expect((await storedJournal(other)).filter(({ text }) => text.startsWith('You ate'))).toEqual([]);
});

test('storage that hangs holds the game up for three seconds, and is caught up with later', async ({
	page
}) => {
	const other = await eatWhileStorageHangs(page);
	await page.clock.runFor(3100);
	await expect(page.getByRole('log', { name: 'Journal' })).toContainText('You ate');
	await expect(page.getByText('Your game is not being saved')).toBeVisible();

	await other.close();
	await expect(page.getByText('Your game is not being saved')).toHaveCount(0);
	expect((await storedGame(page)).fact('has.BERRY')).toBe(0);
});

test('a hidden tab sets no timers and writes nothing, and its hour counts once, as three days', async ({
	page
}) => {
	await openGame(page, gameOnDay(1));
	await setHidden(page, true);
	const { checksum } = await storedSave(page);
	const timers = await page.evaluateHandle(() => {
		const seen = { count: 0 };
		const set = window.setTimeout;
		Object.assign(window, { setTimeout: (run: () => void, ms: number) => (seen.count++, set(run, ms)) });
		return seen;
	});
	await page.clock.runFor(HOUR);
	expect(await timers.jsonValue()).toEqual({ count: 0 });
	expect((await storedSave(page)).checksum).toBe(checksum);

	await setHidden(page, false);
	await expect(page.getByText(/^Day 4/)).toBeVisible();
	await page.reload();
	await ready(page);
	const game = await storedGame(page);
	expect(game.ctx.clock).toMatchObject({ world: 3 * DAY, play: 0 });
	expect(game.fact('health_pct')).toBe(100);
	expect(game.fact('hunger_pct')).toBeGreaterThanOrEqual(25);
	expect(game.fact('count.player.returned')).toBe(1);
});

test('a clock put back counts as no time, and one put forward as a harmless absence', async ({ page }) => {
	await openGame(page, gameOnDay(1));
	await page.clock.setSystemTime(START - 24 * HOUR);
	await play(page, 5);
	await setHidden(page, true);
	expect(await worldSeconds(page)).toBe(5);

	await page.clock.setSystemTime(START - 48 * HOUR);
	await page.reload();
	await ready(page);
	expect(await worldSeconds(page)).toBe(5);

	await page.clock.setSystemTime(START + 1000 * HOUR);
	await play(page, 1);
	const game = await storedGame(page);
	expect(game.fact('day')).toBe(4);
	expect(game.fact('health_pct')).toBe(100);
});

test('a catch-up that is interrupted before it is stored still counts once', async ({ page, context }) => {
	await openGame(page, gameOnDay(1));
	await setHidden(page, true);
	await page.clock.runFor(200_000);
	await page.evaluate(() => {
		IDBObjectStore.prototype.put = () => {
			throw new DOMException('Interrupted.', 'UnknownError');
		};
	});
	await setHidden(page, false);
	await expect(page.getByText('Your game is not being saved')).toBeVisible();
	await kill(page);

	const next = await context.newPage();
	await next.goto('./');
	await ready(next);
	expect(await worldSeconds(next)).toBe(200);
});

test('a glance at another tab is no absence', async ({ page }) => {
	await openGame(page, gameOnDay(1));
	await setHidden(page, true);
	await page.clock.runFor(5000);
	await setHidden(page, false);
	expect((await storedGame(page)).fact('count.player.returned')).toBe(0);
});

test('a night’s sleep passes in a few seconds', async ({ page }) => {
	const game = gameOnDay(1);
	game.act((ctx) => setTime(ctx, { phase: 'dusk' }));
	game.command({ do: 'sleep' });
	await openGame(page, game);
	// Three minutes of the valley's time, with room for anything that is said over the sleeper.
	await play(page, 25);
	const woken = await storedGame(page);
	expect([woken.fact('day'), woken.fact('asleep')]).toEqual([2, false]);
	expect(woken.fact('time_of_day')).toBeLessThan(25);
});

test('a long journal is neither read to start nor rewritten to save', async ({ page }) => {
	const most = { read: 0, written: 0 };
	await page.exposeFunction(
		'moved',
		(way: keyof typeof most, size: number) => (most[way] = Math.max(most[way], size))
	);
	await storeGame(page, gameOnDay(1), { journal: lines(20_000) });
	await page.addInitScript(() => {
		const { moved } = window as unknown as { moved(way: string, size: number): void };
		const { put, getAll } = IDBObjectStore.prototype;
		IDBObjectStore.prototype.put = function (value, ...key) {
			if (this.name === 'journal') moved('written', value.entries.length);
			return put.call(this, value, ...key);
		};
		IDBObjectStore.prototype.getAll = function (...query) {
			const request = getAll.apply(this, query);
			if (this.name === 'journal')
				request.addEventListener('success', () => moved('read', request.result.length));
			return request;
		};
	});
	await openGame(page);
	await expect(page.getByRole('log', { name: 'Journal' })).toContainText('Line 19999.');
	await fellTree(page);
	expect(most.read).toBe(1);
	expect(most.written).toBeGreaterThan(0);
	expect(most.written).toBeLessThan(10);
	expect(await storedFellings(page)).toBe(1);
});
