import { beforeEach, describe, expect, it, vi } from 'vitest';
import { data, silentGame } from '../../../../tests/support/game';
import { emptyBrowser, lines, newTab } from '../../../../tests/support/storage';
import { listBackups } from './backups';
import { Database } from '../database/database';
import { isFull, NotOursError } from '../database/errors';
import { GameStore } from './game-store';
import { openGame } from './open-game';

beforeEach(emptyBrowser);

async function reopened() {
	const store = new GameStore(new Database());
	return { store, opening: await openGame(store, data) };
}

describe('an autosave', () => {
	it('is found by the next tab, with its journal', async () => {
		const tab = await newTab();
		const entries = tab.append(lines(250));
		await tab.commit(silentGame(), 77);
		const { store, opening } = await reopened();
		expect(opening).toMatchObject({ found: 'game', savedAt: 77 });
		expect(await store.entries()).toEqual(entries);
	});

	it('writes one page of the journal, however long the journal is', async () => {
		const tab = await newTab();
		tab.append(lines(5050));
		await tab.commit(silentGame(), 0);
		const written = vi.spyOn(tab.db.journal, 'bulkPut');
		tab.append(lines(1));
		await tab.commit(silentGame(), 0);
		expect(written.mock.calls.flatMap(([pages]) => pages.map(({ entries }) => entries.length))).toEqual([51]);
	});

	it('leaves the state unwritten if the journal cannot be written, and makes both up later', async () => {
		const tab = await newTab();
		await tab.commit(silentGame(), 1);
		const broken = vi.spyOn(tab.db.journal, 'bulkPut').mockRejectedValue(new Error('No room.'));
		const entries = tab.append(lines(2));
		await expect(tab.commit(silentGame(), 2)).rejects.toThrow('No room.');
		expect(await tab.db.slots.get('game')).toMatchObject({ savedAt: 1, entries: 0 });
		broken.mockRestore();
		await tab.commit(silentGame(), 3);
		expect(await (await reopened()).store.entries()).toEqual(entries);
	});

	it('is refused once another tab has claimed the game', async () => {
		const stale = await newTab();
		await stale.commit(silentGame(), 1);
		await newTab();
		await expect(stale.commit(silentGame(), 2)).rejects.toThrow(NotOursError);
		expect(await stale.db.slots.get('game')).toMatchObject({ savedAt: 1 });
	});

	it('never goes over a game that this tab failed to read', async () => {
		await (await newTab()).commit(silentGame(), 1);
		const blind = new GameStore(new Database());
		const broken = vi.spyOn(blind.db.slots, 'get').mockRejectedValue(new Error('Lost.'));
		await expect(blind.claim()).rejects.toThrow('Lost.');
		broken.mockRestore();
		await expect(blind.commit(silentGame(), 2)).rejects.toThrow(NotOursError);
	});

	it('keeps a backup for each two minutes of play, the last five', async () => {
		const tab = await newTab();
		const game = silentGame();
		game.pause(true);
		for (let minute = 0; minute <= 13; minute++, game.advance(60)) await tab.commit(game, minute);
		expect((await listBackups(tab.db)).map(({ keptAt }) => keptAt)).toEqual([12, 10, 8, 6, 4]);
	});

	it('does not push out the backups when the page is merely reloaded', async () => {
		await (await newTab()).commit(silentGame(), 1);
		const { store } = await reopened();
		await store.commit(silentGame(), 2);
		expect(await store.db.backups.count()).toBe(1);
	});
});

describe('a stored game that has vanished', () => {
	it('is restored from a backup, not begun again', async () => {
		const tab = await newTab();
		await tab.commit(silentGame(), 5);
		await tab.db.slots.delete('game');
		expect((await reopened()).opening).toMatchObject({ found: 'backup', savedAt: 5 });
	});
});

describe('isFull', () => {
	it('sees a full disk through the errors that wrap it, and only that', () => {
		const quota = new DOMException('', 'QuotaExceededError');
		expect(isFull({ name: 'AbortError', inner: quota })).toBe(true);
		expect(isFull({ name: 'BulkError', failures: [quota] })).toBe(true);
		expect(isFull(new DOMException('Aborted.', 'AbortError'))).toBe(false);
	});
});

describe('a database that is emptied under a game', () => {
	it('gets back every entry that the tab has written or read, and the rest are counted', async () => {
		const first = await newTab();
		const old = first.append(lines(250));
		await first.commit(silentGame(), 0);
		const { store } = await reopened();
		await store.entries(10, 20);
		const written = store.append(lines(5));
		expect(await store.commit(silentGame(), 1)).toBeUndefined();

		await new Database().delete();
		const later = store.append(lines(1));
		expect(await store.commit(silentGame(), 2)).toEqual({ lostEntries: 240 });
		expect(await listBackups(store.db)).toHaveLength(1);
		expect(await store.commit(silentGame(), 3)).toBeUndefined();
		expect(await (await reopened()).store.entries()).toEqual([...old.slice(10, 20), ...written, ...later]);
	});
});
