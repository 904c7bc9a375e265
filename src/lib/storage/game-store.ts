import type { Game } from '../game/game';
import type { JournalLine } from '../game/journal';
import { keepBackup } from './backups';
import { uniqueName, type Database } from './database';
import { isFull, NotOursError } from './errors';
import { readEntries, writeEntries } from './journal-pages';
import type { JournalEntry, Save } from './records';
import { seal } from './save';

/** Seconds of play between automatic backups. */
const BACKUP_SECONDS = 300;

/** One tab's hold on the stored game and its journal. */
export class GameStore {
	/** False while a game is being played without the stored one ever having been read. */
	claimed = false;
	/** How many entries the journal has, saved or not. */
	length = 0;
	private book = uniqueName();
	private unsaved: JournalEntry[] = [];
	private backedUpAt = -Infinity;
	/** Whose name is still on the game, if there was no room to write ours. */
	private formerOwner: unknown;
	private readonly token = uniqueName();

	constructor(readonly db: Database) {}

	/** Reads the stored game, and from then on refuses every other tab's writes. */
	async claim(): Promise<unknown> {
		const { db } = this;
		try {
			await db.retrying(() => db.slots.put(this.token, 'owner'));
		} catch (error) {
			// A full disk must not keep a player from a game that can still be read.
			if (!isFull(error)) throw error;
			this.formerOwner = await db.slots.get('owner');
		}
		const stored = await db.retrying(() => db.slots.get('game'));
		this.claimed = true;
		return stored;
	}

	/** Carries on from a save, with these of its entries still to be written. */
	resume({ book, entries }: Pick<Save, 'book' | 'entries'>, unsaved: JournalEntry[] = []): void {
		this.book = book;
		this.length = entries;
		this.unsaved = unsaved;
		this.backedUpAt = -Infinity;
	}

	/** Adds to the journal. The next commit stores it. */
	append(lines: JournalLine[]): JournalEntry[] {
		const entries = lines.map((line) => ({ id: this.length++, ...line }));
		this.unsaved.push(...entries);
		return entries;
	}

	snapshot(game: Game, savedAt: number): Save {
		return seal({ book: this.book, entries: this.length, savedAt, state: JSON.stringify(game.save()) });
	}

	/** Stores the state and the new journal entries in one transaction, so that they always agree. */
	async commit(game: Game, savedAt: number): Promise<void> {
		const save = this.snapshot(game, savedAt);
		const entries = [...this.unsaved];
		const { play } = game.ctx.clock;
		const backUp = play >= this.backedUpAt + BACKUP_SECONDS;
		await this.write(async () => {
			await this.db.slots.put(save, 'game');
			await writeEntries(this.db, save.book, entries);
			if (backUp) await keepBackup(this.db, { reason: 'automatic', keptAt: savedAt, save });
		});
		if (save.book !== this.book) return;
		this.unsaved = this.unsaved.filter(({ id }) => id >= save.entries);
		if (backUp) this.backedUpAt = play;
	}

	/** One transaction, refused unless the stored game is this tab's or there is none. */
	async write(work: () => Promise<unknown>): Promise<void> {
		const { slots } = this.db;
		await this.db.atomically(async () => {
			const owner = await slots.get('owner');
			if (owner !== this.token) {
				const taken = this.claimed ? owner : await slots.get('game');
				if (taken !== undefined && taken !== this.formerOwner) throw new NotOursError('The stored game belongs to another tab.');
				await slots.put(this.token, 'owner');
			}
			await work();
		});
		this.claimed = true;
	}

	/** Oldest first. With storage out of reach, it gives those that are still in memory. */
	async entries(from = 0, to = this.length): Promise<JournalEntry[]> {
		const unsaved = this.unsaved.filter(({ id }) => id >= from && id < to);
		const end = Math.min(to, this.unsaved[0]?.id ?? to);
		if (end <= from) return unsaved;
		const stored = await this.db.retrying(() => readEntries(this.db, this.book, from, end)).catch(() => []);
		return [...stored, ...unsaved];
	}
}
