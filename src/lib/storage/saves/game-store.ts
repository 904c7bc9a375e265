import type { Game } from '../../game/game';
import { erased, erasuresIn, withEntries } from '../../game/journal/erase';
import type { JournalLine } from '../../game/journal/journal';
import { msg } from '../../kernel/wording';
import type { Erasure } from '../../speech/notes/erasure';
import { keepBackup } from './backups';
import { eraseEverywhere } from './erase';
import { uniqueName, type Database } from '../database/database';
import { isFull, NotOursError } from '../database/errors';
import { readEntries, writeEntries } from '../journal/journal-pages';
import type { JournalEntry, Save } from '../database/records';
import { seal } from './save';

/** Seconds of play between automatic backups. */
const BACKUP_SECONDS = 120;

/** The browser emptied the database under a running game. */
export interface Clearing {
	/** The journal's entries that this tab had neither written nor read, and so could not store again. */
	lostEntries: number;
}

/** One tab's hold on the stored game and its journal. */
export class GameStore {
	/** False while a game is being played without the stored one ever having been read. */
	claimed = false;
	/** How many entries the journal has, saved or not. */
	length = 0;
	/** The last save that was read or made, whether or not it could be stored. */
	latest: Save | undefined;
	/** The checksum of the save that this tab last knew to be in the database. */
	storedChecksum: unknown;
	private book = uniqueName();
	private unsaved: JournalEntry[] = [];
	/** What has been struck out, and is still to be removed from storage. */
	private erasures: Erasure[] = [];
	/** Every entry that this tab has written or read, by its id, in case the stored ones are cleared. */
	private seen = new Map<number, JournalEntry>();
	/** This game is known to have been in the database. */
	private stored = false;
	/** The stretch of play that has its backup. A new game has none; a resumed one is taken to. */
	private period: number | undefined = -1;
	/** Whose name is still on the game, if there was no room to write ours. */
	private formerOwner: unknown;
	private readonly token = uniqueName();

	constructor(readonly db: Database) {}

	/** Reads the stored game, and from then on refuses every other tab's writes. */
	async claim(): Promise<unknown> {
		const { db } = this;
		const stored = await db.read(async () => {
			await db.slots.put(this.token, 'owner').catch(async (error) => {
				// A full disk must not keep a player from a game that can still be read.
				if (!isFull(error)) throw error;
				this.formerOwner = await db.slots.get('owner');
			});
			return db.slots.get('game');
		});
		this.claimed = true;
		return stored;
	}

	/** Carries on from a save, with these of its entries still to be written. */
	resume(save: Save, unsaved: JournalEntry[] = []): void {
		this.latest = save;
		this.storedChecksum = this.claimed ? save.checksum : undefined;
		this.book = save.book;
		this.length = save.entries;
		this.unsaved = unsaved;
		this.seen = new Map();
		this.remember(unsaved);
		this.stored = this.claimed;
		this.period = undefined;
	}

	/** Adds to the journal. The next commit stores it, and carries out any erasure in it. */
	append(lines: JournalLine[]): JournalEntry[] {
		const entries = lines.map((line) => ({ id: this.length++, ...line }));
		const erasures = erasuresIn(entries);
		this.unsaved = withEntries(this.unsaved, entries);
		if (erasures.length) {
			this.erasures = [...this.erasures, ...erasures];
			this.remember([...this.seen.values()].map((entry) => erased(entry, erasures)));
		}
		this.remember(this.unsaved.slice(this.unsaved.length - entries.length));
		return entries;
	}

	/** Stores the state and the new journal entries in one transaction, so that they always agree. */
	async commit(game: Game, savedAt: number): Promise<Clearing | undefined> {
		const save = seal({ book: this.book, entries: this.length, savedAt, state: game.serialise() });
		const { unsaved: entries, erasures } = this;
		const period = Math.floor(game.ctx.clock.play / BACKUP_SECONDS);
		this.latest = save;
		let clearing: Clearing | undefined;
		await this.write(async () => {
			// A write that hung and is tried again must not undo a later one.
			if (this.latest !== save) return;
			const cleared = this.stored && (await this.db.slots.where(':id').equals('game').count()) === 0;
			const due = cleared ? this.remembered(save.entries) : entries;
			clearing = cleared ? { lostEntries: save.entries - due.length } : undefined;
			if (erasures.length) await eraseEverywhere(this.db, erasures);
			await Promise.all([this.db.slots.put(save, 'game'), writeEntries(this.db, save.book, due)]);
		});
		if (clearing) this.period = -1;
		if (this.latest !== save) return clearing;
		this.storedChecksum = save.checksum;
		this.stored = true;
		this.unsaved = this.unsaved.slice(entries.length);
		this.erasures = this.erasures.slice(erasures.length);
		if (period > (this.period ?? period)) {
			// Apart from the save, which must not fail for want of room for a backup.
			await this.write(() => keepBackup(this.db, { reason: 'automatic', keptAt: savedAt, save })).catch(
				() => {}
			);
		}
		this.period = period;
		return clearing;
	}

	/** One transaction, refused unless the stored game is this tab's or there is none. */
	async write(work: () => unknown): Promise<void> {
		const { slots } = this.db;
		await this.db.atomically(async () => {
			const owner = await slots.get('owner');
			const ours = this.claimed
				? [this.token, this.formerOwner, undefined].includes(owner)
				: (await slots.get('game')) === undefined;
			if (!ours) throw new NotOursError(msg('The stored game is not the one in this tab.'));
			if (owner !== this.token) await slots.put(this.token, 'owner');
			await work();
		});
		this.claimed = true;
	}

	/** Oldest first. With storage out of reach, it gives those that are still in memory. */
	async entries(from = 0, to = this.length): Promise<JournalEntry[]> {
		const unsaved = this.unsaved.filter(({ id }) => id >= from && id < to);
		const end = Math.min(to, this.unsaved[0]?.id ?? to);
		if (end <= from) return unsaved;
		const { book, erasures } = this;
		const read = await this.db.read(() => readEntries(this.db, book, from, end)).catch(() => []);
		const due = [...erasures, ...this.erasures];
		const stored = due.length ? read.map((entry) => erased(entry, due)) : read;
		if (book === this.book) this.remember(stored);
		return [...stored, ...unsaved];
	}

	/** Notes entries of this game's journal that are at hand. */
	remember(entries: readonly JournalEntry[]): void {
		for (const entry of entries) this.seen.set(entry.id, entry);
	}

	private remembered(below: number): JournalEntry[] {
		return [...this.seen.values()].filter(({ id }) => id < below).sort((a, b) => a.id - b.id);
	}
}
