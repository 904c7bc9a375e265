import { Dexie } from 'dexie';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { silentGame } from '../../../../tests/support/game';
import { emptyBrowser, newTab } from '../../../../tests/support/storage';
import { DEFAULT_OPTIONS } from '../../kernel/core/state';
import { Database } from '../../storage/database/database';
import { localTimeOf } from '../../storage/device/wall-clock';
import { seal } from '../../storage/saves/save';
import { storageOf } from './browser-storage';
import { fromTheBeginning, switchTo } from './other-games';
import { Session } from './session.svelte';

const DAY = 86_400;
let open: { session: Session; stop: () => void }[] = [];

/** One lock, as Web Locks has it: it can be asked for, or stolen. */
function locks() {
	let lose: ((error: Error) => void) | undefined;
	const request = (_, { steal }, hold) =>
		new Promise((resolve, reject) => {
			if (lose && !steal) return resolve(hold(null));
			lose?.(new Error('Stolen.'));
			lose = reject;
			void hold({}).then(() => lose === reject && (lose = undefined));
		});
	return { request };
}

beforeEach(() => {
	emptyBrowser();
	vi.stubGlobal('indexedDB', Dexie.dependencies.indexedDB);
	vi.stubGlobal('window', new EventTarget());
	vi.stubGlobal('document', Object.assign(new EventTarget(), { hidden: false, querySelector: () => null }));
	vi.stubGlobal('navigator', { locks: locks() });
});

afterEach(async () => {
	for (const { stop } of open) stop();
	await vi.waitFor(() => expect(open.map(({ session }) => session.status)).not.toContain('playing'));
	open = [];
	vi.unstubAllGlobals();
});

const until = (holds: () => unknown) => vi.waitUntil(holds, { timeout: 60_000 });

function openTab() {
	const session = new Session();
	open.push({ session, stop: session.start() });
	return session;
}

async function playing() {
	const session = openTab();
	await until(() => session.storyReady);
	return session;
}

async function secondTab() {
	const session = openTab();
	await until(() => session.status === 'elsewhere');
	return session;
}

async function storeGame(awaySeconds = 0) {
	const savedAt = Date.now() - awaySeconds * 1000;
	await (await newTab()).commit(silentGame(1, localTimeOf(savedAt)), savedAt);
}

const storedState = async () => JSON.parse((await new Database().slots.get('game')).state);
const nameIn = (session: Session) => session.read((game) => game.fact('player'));

test('a first visit opens on the opening, and is stored once storage has come', async () => {
	const session = await playing();
	expect(session.view).toMatchObject({ opening: true, telling: { storylet: 'prompter.opening' } });
	expect((await storedState()).speech.floor.progress.storylet).toBe('prompter.opening');
});

test('a stored game has the day’s greeting in its first view, and tells it once to a screen that listens late', async () => {
	await storeGame(2 * DAY);
	const session = openTab();
	const show = vi.spyOn(session, 'show');
	await until(() => session.storyReady);
	const [greeting] = show.mock.calls[0][1].filter(({ type }) => type === 'speech');
	expect(greeting.actor).toBe('maud');
	const heard = [];
	session.onEvents((events) => heard.push(...events));
	await session.save();
	expect(heard.filter(({ line }) => line === greeting.line)).toHaveLength(1);
});

describe('a save that is shown before it is tried out', () => {
	/** It has a true checksum and can be drawn, but it does not fit the schema. */
	async function storeMisshapen() {
		await storeGame();
		const { slots } = new Database();
		const save = await slots.get('game');
		const state = JSON.parse(save.state);
		state.options.gentle = 'perhaps';
		const misshapen = seal({ ...save, state: JSON.stringify(state) });
		await slots.put(misshapen, 'game');
		return misshapen;
	}

	test('is called damaged if it fails, and is left as it was', async () => {
		const misshapen = await storeMisshapen();
		await new Database().backups.clear();
		const session = openTab();
		await until(() => session.status === 'damaged');
		expect(session.cause).toContain('options.gentle');
		expect(await new Database().slots.get('game')).toEqual(misshapen);
	});

	test('leaves none of its damage in a game that is begun in its place', async () => {
		await storeMisshapen();
		await new Database().backups.clear();
		const session = openTab();
		await until(() => session.status === 'damaged');
		await switchTo(session, await fromTheBeginning(session, false));
		expect([session.status, session.settings.gentle]).toEqual(['playing', DEFAULT_OPTIONS.gentle]);
	});

	test('is not replaced by a new game if storage fails as it is opened again', async () => {
		const misshapen = await storeMisshapen();
		const session = openTab();
		const { store } = storageOf(session);
		const claim = store.claim.bind(store);
		vi.spyOn(store, 'claim').mockImplementationOnce(claim).mockRejectedValue(new Error('Dropped.'));
		await until(() => session.carefulOpenings && session.storyReady);
		await session.save();
		expect(session.trouble).toBe('occupied');
		expect(await new Database().slots.get('game')).toEqual(misshapen);
	});

	test('is opened again with care if the screen cannot draw it, and only a second fault is a crash', async () => {
		await storeGame();
		vi.spyOn(console, 'error').mockImplementation(() => {});
		const session = openTab();
		session.drawing = new Promise(() => {});
		await until(() => session.status === 'playing');
		session.crash(new Error('Cannot draw.'));
		expect([session.status, session.carefulOpenings]).toEqual(['opening', 1]);
		await until(() => session.status === 'playing');
		session.crash(new Error('Cannot draw.'));
		expect([session.status, session.cause]).toEqual(['crashed', 'Cannot draw.']);
	});
});

test('a turn leaves alone the parts of the view that it did not change', async () => {
	await storeGame();
	const session = await playing();
	const before = session.view;
	await session.updateSettings({ readingTime: 2 });
	expect(session.view.options.readingTime).toBe(2);
	expect(session.view.valley.scene).toBe(before.valley.scene);
	expect(session.view.valley.actions).toBe(before.valley.actions);
});

test('a second tab waits, and takes the game over as it stands', async () => {
	await storeGame();
	const first = await playing();
	await first.send({ do: 'rename', name: 'Robin' });
	const second = await secondTab();
	await second.takeOver();
	expect([first.status, second.status, nameIn(second)]).toEqual(['elsewhere', 'playing', 'Robin']);
});

test('Play here, pressed twice, starts one game', async () => {
	await storeGame();
	await playing();
	const session = await secondTab();
	const show = vi.spyOn(session, 'show');
	await Promise.all([session.takeOver(), session.takeOver()]);
	await until(() => session.storyReady);
	expect(new Set(show.mock.calls.map(([game]) => game)).size).toBe(1);
});

describe('a tab that is playing from memory, and takes over again', () => {
	const fillDisk = (session: Session) =>
		vi.spyOn(storageOf(session).store, 'write').mockRejectedValue(new Error('QuotaExceededError'));

	async function displaced(prepare: (second: Session) => unknown) {
		await storeGame();
		const first = await playing();
		fillDisk(first);
		await first.send({ do: 'rename', name: 'Robin' });
		expect(first.trouble).toBe('full');
		const second = await secondTab();
		prepare(second);
		await second.takeOver();
		await second.send({ do: 'rename', name: 'Ash' });
		await first.takeOver();
		return first;
	}

	test('goes on with its own game, if the other tab stored nothing', async () => {
		const first = await displaced(fillDisk);
		expect([nameIn(first), first.trouble, first.unsaved]).toEqual(['Robin', 'full', undefined]);
	});

	test('opens what the other tab stored, and keeps its own to be exported or gone back to', async () => {
		const first = await displaced(() => {});
		expect(nameIn(first)).toBe('Ash');
		expect(JSON.parse(first.unsaved.save.state).speech.player).toBe('Robin');
	});
});
