import { beforeEach, describe, expect, it } from 'vitest';
import { silentGame } from '../../../../tests/support/game';
import { emptyBrowser, lines, newTab, saveOf } from '../../../../tests/support/storage';
import { listBackups } from './backups';
import { readEntries } from '../journal/journal-pages';
import { listPacks, putPack } from '../stories/packs';
import type { Pack, Save } from '../database/records';
import { replaceGame } from './replace-game';

beforeEach(emptyBrowser);

const other = { save: saveOf(undefined, 1), journal: [{ id: 0, ...lines(1, () => 'Another life.')[0]! }] };

function pack(name: string, text: string): Pack {
	return { name, enabled: true, sources: [{ path: 'a.ink', text }], files: [] };
}

describe('replacing the game', () => {
	it('keeps the old one as a backup, with its whole journal', async () => {
		const tab = await newTab();
		const entries = tab.append(lines(150));
		await tab.commit(silentGame(), 9);
		await replaceGame(tab, other, 'replaced');
		const kept = (await listBackups(tab.db)).find(({ reason }) => reason === 'replaced')?.save as Save;
		expect(await readEntries(tab.db, kept.book, 0, kept.entries)).toEqual(entries);
		expect(await tab.entries()).toEqual(other.journal);
	});

	it('switches off packs that the new game lacks, and backs up those it overwrites', async () => {
		const tab = await newTab();
		await tab.commit(silentGame(), 9);
		const mine = [pack('mice', 'Mine.'), pack('owls', 'Mine.')];
		for (const installed of mine) await putPack(tab.db, installed);
		await replaceGame(tab, { ...other, packs: [pack('owls', 'Theirs.')] }, 'replaced');
		expect(await listPacks(tab.db)).toEqual([{ ...mine[0], enabled: false }, pack('owls', 'Theirs.')]);
		expect((await listBackups(tab.db)).find(({ reason }) => reason === 'replaced')?.packs).toEqual(mine);
	});

	it('drops the journals that no backup needs any more', async () => {
		const tab = await newTab();
		for (let time = 0; time < 10; time++) await replaceGame(tab, other, 'replaced');
		// The game in play, and five replaced ones.
		expect(await tab.db.journal.count()).toBe(6);
	});
});
