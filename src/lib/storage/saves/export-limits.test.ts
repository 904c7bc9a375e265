import { beforeEach, expect, it } from 'vitest';
import { emptyBrowser, lines, newTab, saveOf } from '../../../../tests/support/storage';
import { LIMITS } from '../../story/limits';
import type { Pack } from '../database/records';
import { listDrafts, putDraft } from '../stories/drafts';
import { listPacks, putPack } from '../stories/packs';
import { readExportFile, writeExportFile } from './export-file';
import { LIMITS_MB, refuseOversized, refuseTooMuch } from './export-limits';
import { replaceGame } from './replace-game';

beforeEach(emptyBrowser);

const filesOf = (megabytes: number, path = 'a.png') => [{ path, text: 'A'.repeat(megabytes * 1e6) }];
const pack = (name: string, megabytes: number): Pack => ({
	name,
	enabled: true,
	sources: filesOf(megabytes),
	files: []
});

it(
	'reads back eight of the largest packs, with drafts and ten years of journal',
	{ timeout: 120_000 },
	async () => {
		// A picture is stored as base64, at four characters for three bytes.
		const largest = Math.ceil((LIMITS.packBytes * 4) / 3 / 1e6);
		const { db } = await newTab();
		for (let count = 0; count < 8; count++) await putPack(db, pack(`pack ${count}`, largest));
		const journal = lines(3650 * 100).map((line, id) => ({ id, ...line }));
		const game = {
			save: saveOf({}, journal.length),
			journal,
			packs: await listPacks(db),
			drafts: filesOf(14)
		};
		const read = await readExportFile(writeExportFile(game));
		expect(read.packs.map(({ sources }) => sources[0]!.text.length)).toEqual(Array(8).fill(largest * 1e6));
		expect([read.drafts![0]!.text.length, read.journal.length]).toEqual([14e6, journal.length]);
	}
);

it(
	'refuses the pack that would not fit, but not one that replaces another',
	{ timeout: 60_000 },
	async () => {
		const { db } = await newTab();
		await putPack(db, pack('owls', LIMITS_MB.packs - 1));
		await expect(putPack(db, pack('mice', 2))).rejects.toThrow('Packs may take 200 MB in all');
		await putPack(db, pack('owls', 2));
		expect(await db.packs.toCollection().primaryKeys()).toEqual(['owls']);
	}
);

it('measures text as the export writes it', () => {
	// Each of these takes six bytes in JSON.
	const text = '\u0001'.repeat(LIMITS_MB.drafts * 2e5);
	expect(() => refuseTooMuch('drafts', [{ path: 'a.ink', text }])).toThrow('Drafts may take 50 MB');
});

it(
	'imports whatever an export holds, unless it is too much beside what is here',
	{ timeout: 60_000 },
	async () => {
		const tab = await newTab();
		const game = { save: saveOf(), journal: [], packs: [], drafts: filesOf(LIMITS_MB.drafts + 1) };
		await putDraft(tab.db, { path: 'mine.ink', text: 'Mine.' });
		await expect(replaceGame(tab, game, 'replaced')).rejects.toThrow('Delete some in the studio');
		expect(await listDrafts(tab.db)).toMatchObject([{ path: 'mine.ink' }]);
		await tab.db.drafts.clear();
		await replaceGame(tab, game, 'replaced');
		expect(await tab.db.drafts.count()).toBe(1);
	}
);

it('allows a file of 500 MB and no more', () => {
	expect(() => refuseOversized(500e6)).not.toThrow();
	expect(() => refuseOversized(500e6 + 1)).toThrow('too large: 501 MB');
});

it('refuses a film by its first bytes, without reading the rest', async () => {
	const film = new Blob(['\0\0\0 ftypqt', new Uint8Array(1e6)]);
	film.arrayBuffer = () => Promise.reject(new Error('It was read whole.'));
	await expect(readExportFile(film)).rejects.toThrow('not a Heartwood saved game');
});
