import 'fake-indexeddb/auto';
import { expect, it } from 'vitest';
import { silentGame } from '../../../../tests/support/game';
import { saveOf } from '../../../../tests/support/storage';
import { Database } from '../database/database';
import { readExport, writeExport } from '../saves/export-file';
import { GameStore } from '../saves/game-store';
import { replaceGame } from '../saves/replace-game';
import { addDrafts, listDrafts, putDraft, rescueDrafts, splitPath } from './drafts';

it('brings drafts in with an export, writes over none, and adds none twice', async () => {
	const store = new GameStore(new Database('drafts'));
	await store.claim();
	await putDraft(store.db, { path: 'a.ink', text: 'Mine.' });
	await putDraft(store.db, { path: 'same.ink', text: 'Same.' });
	const drafts = [
		{ path: 'a.ink', text: 'Theirs.' },
		{ path: 'cast.yaml', text: 'hester: { name: Hester }' },
		{ path: 'same.ink', text: 'Same.' }
	];
	const file = writeExport({ save: saveOf(silentGame().save()), journal: [], packs: [], drafts });
	for (let imports = 0; imports < 2; imports++)
		await replaceGame(store, { ...readExport(Buffer.from(file)), packs: [] }, 'replaced');
	expect(await listDrafts(store.db)).toMatchObject([
		{ path: 'a.ink', text: 'Mine.' },
		{ path: 'a_imported.ink', text: 'Theirs.' },
		drafts[1],
		drafts[2]
	]);
});

it('keeps an imported pack apart from another in the same folder, and joins it to its own', async () => {
	const db = new Database('two packs');
	const pack = (id: string) => [
		{ path: 'a.ink', text: id },
		{ path: 'pack.yaml', text: `id: ${id}` }
	];
	for (const id of ['mine', 'theirs', 'theirs']) await db.atomically(() => addDrafts(db, pack(id)));
	const stories = (await listDrafts(db)).filter(({ path }) => path.endsWith('.ink'));
	expect(
		stories.map(({ path, text }) => [splitPath(path)[0] === '', splitPath(path)[1], text]).sort()
	).toEqual([
		[false, 'a.ink', 'theirs'],
		[true, 'a.ink', 'mine']
	]);
});

it('rescues drafts that were stored with a scratch game', async () => {
	const [own, scratch] = [new Database('own'), new Database('heartwood-scratch')];
	await putDraft(own, { path: 'remark.ink', text: 'Mine.' });
	await putDraft(scratch, { path: 'remark.ink', text: 'Stranded.' });
	await rescueDrafts(own);
	expect((await listDrafts(own)).map(({ text }) => text)).toEqual(['Mine.', 'Stranded.']);
	expect(await listDrafts(scratch)).toEqual([]);
});
