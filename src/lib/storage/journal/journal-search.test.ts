import { beforeAll, describe, expect, it, vi } from 'vitest';
import { silentGame } from '../../../../tests/support/game';
import { showInSpanish } from '../../../../tests/support/shown-in';
import { emptyBrowser, lines, newTab } from '../../../../tests/support/storage';
import { lineId } from '../../story/spoken-line';
import type { GameStore } from '../saves/game-store';
import { searchJournal, type JournalQuery } from './journal-search';

let tab: GameStore;

beforeAll(async () => {
	emptyBrowser();
	tab = await newTab();
	tab.append([{ day: 1, kind: 'speech', speaker: 'maud', name: 'Maud', text: 'That’s a café, Zoë.' }]);
	tab.append(lines(49_998, (index) => (index % 1000 === 0 ? 'A rare owl.' : 'A tree.')));
	await tab.commit(silentGame(), 0);
	tab.append([
		{ day: 9, kind: 'tale', speaker: 'odo', name: 'Odo', storylet: 'eel', text: 'Not saved yet.' }
	]);
});

async function ids(query: JournalQuery) {
	return (await searchJournal(tab, query)).entries.map(({ id }) => id);
}

describe('searching a journal of 50,000 entries', () => {
	it('gives the newest first, unsaved ones included', async () => {
		expect(await ids({ limit: 3 })).toEqual([49_999, 49_998, 49_997]);
	});

	it('reads only the newest pages for the first screenful', async () => {
		const read = vi.spyOn(tab, 'entries');
		await ids({});
		expect(read.mock.calls).toEqual([[49_900, 50_000]]);
		read.mockRestore();
	});

	it('pages through every match once', async () => {
		const first = await searchJournal(tab, { text: 'owl', limit: 25 });
		const second = await searchJournal(tab, { text: 'owl', limit: 25, before: first.next });
		const found = [...first.entries, ...second.entries].map(({ id }) => id);
		expect(found).toEqual(Array.from({ length: 50 }, (_, index) => 49_001 - index * 1000));
		expect(second.next).toBeUndefined();
	});

	it('finds words in any order, case, accents and style of apostrophe, and the speaker', async () => {
		expect(await ids({ text: "ZOE maud that's cafe" })).toEqual([0]);
	});

	it('goes by what is shown in the player’s language, whatever its accents', async () => {
		showInSpanish(
			{ 'A rare {bird}.': 'Un {bird} poco común.', owl: 'búho', Odo: 'Odón' },
			{ eel: { [lineId('Not saved yet.')]: 'Aún sin guardar.' } }
		);
		expect(await ids({ text: 'BUHO comun', limit: 2 })).toEqual([49_001, 48_001]);
		expect(await ids({ text: 'odon aun' })).toEqual([49_999]);
		expect(await ids({ text: 'owl' })).toEqual([]);
		expect(await ids({ text: 'saved' })).toEqual([]);
		expect(await ids({ text: 'cafe' })).toEqual([0]);
	});

	it('filters by kind, speaker and storylet', async () => {
		expect(await ids({ kind: 'tale' })).toEqual([49_999]);
		expect(await ids({ storylet: 'eel' })).toEqual([49_999]);
		expect(await ids({ speaker: 'maud' })).toEqual([0]);
	});
});
