import 'fake-indexeddb/auto';
import { expect, it } from 'vitest';
import { silentGame } from '../../../../tests/support/game';
import { saveOf } from '../../../../tests/support/storage';
import { Database } from '../database/database';
import { readExport, writeExport } from '../saves/export-file';
import { GameStore } from '../saves/game-store';
import { replaceGame } from '../saves/replace-game';
import { listDrafts, putDraft } from './drafts';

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
