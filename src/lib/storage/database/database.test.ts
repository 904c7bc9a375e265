import { Dexie } from 'dexie';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { emptyBrowser } from '../../../../tests/support/storage';
import { Database } from './database';

beforeEach(async () => {
	emptyBrowser();
	const earlier = new Database();
	await earlier.slots.put('kept', 'game');
	earlier.close();
	vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
});
afterEach(() => vi.useRealTimers());

/** The next request to open is never answered. Settles once it has been made. */
function hangOnce() {
	return new Promise<void>((asked) => {
		vi.spyOn(Dexie.dependencies.indexedDB, 'open').mockImplementationOnce(() => {
			asked();
			return {} as IDBOpenDBRequest;
		});
	});
}

it('reconnecting rescues all the work that waits on an opening that hangs', async () => {
	const hung = hangOnce();
	const db = new Database();
	const waiting = Promise.all([
		db.read(() => db.slots.get('game')),
		db.atomically(() => db.slots.put('ours', 'owner')),
		db.read(() => db.packs.count())
	]);
	await hung;
	await db.reconnect();
	expect(await waiting).toEqual(['kept', 'owner', 0]);
});

it('an opening that hangs is tried again unasked, before a read gives up', async () => {
	const hung = hangOnce();
	const db = new Database();
	const reading = db.read(() => db.slots.get('game'));
	await hung;
	vi.advanceTimersByTime(5000);
	expect(await reading).toBe('kept');
});
