import 'fake-indexeddb/auto';
import { Dexie } from 'dexie';
import { afterEach, expect, it } from 'vitest';
import { Database } from './database';

const opened: Database[] = [];
const open = (name: string) => opened[opened.push(new Database(name)) - 1]!;
const draft = { path: 'a.ink', text: 'Mine.', editedAt: 1 };

afterEach(() => Promise.all(opened.splice(0).map((db) => db.delete())));

it('each site begins with its own copy of what a released one stored, once', async () => {
	const shared = open('heartwood');
	await Promise.all([shared.slots.put('day 70', 'game'), shared.drafts.put(draft)]);
	await shared.table('slots').delete('apart');
	const [owls, twin] = [open('heartwood@/owls/'), open('heartwood@/owls/')];
	expect(await Promise.all([owls.slots.get('game'), twin.drafts.toArray()])).toEqual(['day 70', [draft]]);
	await owls.slots.put('day 71', 'game');
	await owls.reconnect();
	const games = [owls, open('heartwood@/hens/'), shared].map((db) => db.slots.get('game'));
	expect(await Promise.all(games)).toEqual(['day 71', 'day 70', 'day 70']);
});

it('a site takes nothing from a plain game that was begun since', async () => {
	await open('heartwood').slots.put('day 3', 'game');
	expect(await open('heartwood@/owls/').slots.get('game')).toBeUndefined();
});

it('a site does not make the plain game’s database', async () => {
	await open('heartwood@/owls/').slots.get('game');
	expect(await Dexie.exists('heartwood')).toBe(false);
});
