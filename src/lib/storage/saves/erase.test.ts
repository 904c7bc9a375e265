import { beforeEach, expect, it, vi } from 'vitest';
import { shipped } from '../../../../tests/story/shipped';
import { releasedExport } from '../../../../tests/support/record';
import { emptyBrowser, newTab } from '../../../../tests/support/storage';
import { journalLines } from '../../game/journal/journal';
import { keepBackup } from './backups';
import { readExport, writeExport } from './export-file';
import { replaceGame } from './replace-game';
import { isIntact, openSave } from './save';

const TEA = /Takes tea|"you_drink\\?"|a civilisation|"Tea\."/;

beforeEach(emptyBrowser);

/** A game of format 2 with backups of every kind, whose note about tea is being struck out. */
async function striking() {
	const store = await newTab();
	const { save, journal } = releasedExport('mid-scene');
	await replaceGame(store, { save, journal }, 'replaced');
	await replaceGame(store, { save, journal }, 'replaced');
	for (const damaged of [{ ...save, checksum: '' }, { ...save, state: save.state.slice(0, -9) }, 'noise'])
		await keepBackup(store.db, { reason: 'damaged', keptAt: 1, save: damaged });
	const { game } = openSave(save, shipped.data);
	game.setLibrary(shipped.library);
	const stored = async (): Promise<string> =>
		JSON.stringify(await Promise.all(store.db.tables.map((table) => table.toArray())));
	expect(await stored()).toMatch(TEA);
	store.append(journalLines(game.ctx, game.command({ do: 'strike_note', key: 'you_drink' })));
	return { store, game, stored, before: journal };
}

it('a struck-out answer goes from every journal and backup, which still open', async () => {
	const { store, game, stored } = await striking();
	await store.commit(game, 2000);
	expect(await stored()).not.toMatch(TEA);
	const backups = await store.db.backups.toArray();
	// Only the copy that was cut short could not be edited.
	expect(backups.filter(({ reason }) => reason === 'damaged').map(({ save }) => isIntact(save))).toEqual([
		false,
		false
	]);
	const whole = backups.filter(({ reason }) => reason !== 'damaged');
	expect(whole.map(({ reason }) => reason)).toEqual(['automatic', 'replaced', 'automatic']);
	for (const { save } of whole)
		expect(Object.keys(openSave(save, shipped.data).game.ctx.speech.notes)).toEqual(['you_window']);
});

it('is in no export, even while storage fails, and goes from storage once that mends', async () => {
	const { store, game, stored, before } = await striking();
	vi.spyOn(store.db, 'atomically').mockRejectedValueOnce(new Error('Full.'));
	await expect(store.commit(game, 2000)).rejects.toThrow();
	const text = writeExport({ save: store.latest!, journal: await store.entries(), packs: [] });
	expect(text).not.toMatch(TEA);
	const kept = before.filter(({ storylet }) => !storylet?.startsWith('ask_first.drink'));
	expect(readExport(Buffer.from(text)).journal.filter(({ hidden }) => !hidden)).toEqual(kept);
	await store.commit(game, 3000);
	expect(await stored()).not.toMatch(TEA);
});

it('does not come back when the site’s data is cleared and the page stores what it has read', async () => {
	const { store, game, stored } = await striking();
	await store.commit(game, 2000);
	await Promise.all(store.db.tables.map((table) => table.clear()));
	expect(await store.commit(game, 3000)).toEqual({ lostEntries: 0 });
	expect(await stored()).not.toMatch(TEA);
});
