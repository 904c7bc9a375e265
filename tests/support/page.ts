import { expect, type Page } from '@playwright/test';
import type { Game } from '../../src/lib/game/game';
import type { JournalLine } from '../../src/lib/game/journal/journal';
import { PAGE_SIZE } from '../../src/lib/storage/journal/journal-pages';
import type { JournalPage, Save } from '../../src/lib/storage/database/records';
import { openUntried, seal } from '../../src/lib/storage/saves/save';
import type { DeviceSettings } from '../../src/lib/storage/device/settings';
import { localTimeOf } from '../../src/lib/storage/device/wall-clock';
import { data } from './game';
import { putRecords, readRecords } from './indexed-db';

/** What the page's clock reads when a test begins. */
export const START = Date.UTC(2030, 0, 15, 12);

/** The same moment for `Game.create`, so that opening a prepared game does not begin a new day's visit. */
export const NOW = localTimeOf(START);

interface Preparation {
	journal?: JournalLine[];
	settings?: Partial<DeviceSettings>;
	/** Real seconds between the save and the opening of the page. */
	awaySeconds?: number;
	/** Writes the state as an earlier version would have, for a page of that version. */
	asEarlier?: (state) => { format: number; state: object };
	/** Relative to the base URL. */
	path?: string;
}

/** Opens the page on a game made in Node, or as a first visit. Time stands still until `play` moves it. */
export async function openGame(page: Page, game?: Game, preparation: Preparation = {}) {
	await stopClock(page);
	if (game) await storeGame(page, game, preparation);
	await page.goto(preparation.path ?? './');
	await ready(page);
}

/** The clock belongs to the browser context, so do this once for all its pages. */
export async function stopClock(page: Page) {
	await page.clock.install({ time: START - 3_600_000 });
	await page.clock.pauseAt(START);
}

/** Leaves a game in the browser's storage, as an earlier visit would have. */
export async function storeGame(page: Page, game: Game, preparation: Preparation = {}) {
	const { journal = [], settings = {}, awaySeconds = 0, asEarlier } = preparation;
	const book = 'prepared';
	const savedAt = START - awaySeconds * 1000;
	const { format, state } = asEarlier?.(game.save()) ?? { state: game.save() };
	const save = seal({ book, entries: journal.length, savedAt, state: JSON.stringify(state) }, format);
	const entries = journal.map((line, id) => ({ id, ...line }));
	const pages = Array.from({ length: Math.ceil(entries.length / PAGE_SIZE) }, (_, page) => ({
		value: { book, page, entries: entries.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE) }
	}));
	await leaveGame(page);
	const slots = [
		{ key: 'game', value: save },
		{ key: 'settings', value: { evictionWarned: true, soundOffered: true, ...settings } }
	];
	await putRecords(page, { slots, journal: pages });
}

/** Goes to a page of the same origin where no game runs. */
export async function leaveGame(page: Page) {
	await page.goto('manifest.webmanifest');
}

/** Waits until the game is being played and its story has arrived. Use it after a reload. */
export async function ready(page: Page) {
	await expect(page.locator('html')).toHaveAttribute('data-game', 'ready');
}

/** Lets real seconds pass in front of the game, and waits for what they changed to be stored and shown. */
export async function play(page: Page, seconds: number) {
	await settled(page);
	for (let left = seconds; left > 0; left -= 2.5) {
		await page.clock.runFor(Math.min(left, 2.5) * 1000);
		await settled(page);
	}
}

/** A read waits its turn behind the page's writes; the second is for a turn that was queued behind those. */
async function settled(page: Page) {
	await readRecords(page, 'slots', 'owner');
	await readRecords(page, 'slots', 'owner');
}

/** Headless Chromium never hides a page, so this tells the page what a browser would. */
export async function setHidden(page: Page, hidden: boolean) {
	await page.evaluate((value) => {
		Object.defineProperty(document, 'hidden', { value, configurable: true });
		Object.defineProperty(document, 'visibilityState', {
			value: value ? 'hidden' : 'visible',
			configurable: true
		});
		document.dispatchEvent(new Event('visibilitychange'));
	}, hidden);
	await settled(page);
}

export async function storedSave(page: Page) {
	const [save] = await readRecords<Save>(page, 'slots', 'game');
	if (!save) throw new Error('No game is stored.');
	return save;
}

/** The game as of its last autosave: ask it for facts. */
export async function storedGame(page: Page) {
	return openUntried(await storedSave(page), data).game;
}

/** Every stored entry of the stored game's journal, oldest first. */
export async function storedJournal(page: Page) {
	const { book } = await storedSave(page);
	const pages = await readRecords<JournalPage>(page, 'journal');
	return pages.filter((stored) => stored.book === book).flatMap(({ entries }) => entries);
}
