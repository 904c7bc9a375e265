import { Dexie, type EntityTable, type Table } from 'dexie';
import { NotOursError, SaveError } from './errors';
import { DATABASE_NAME } from './first-visit';
import type { Backup, Draft, JournalPage, Pack } from './records';

const SILENCE_MS = 15_000;

export class Database extends Dexie {
	/** Single values: the `game` in play, the tab that is its `owner`, and the `settings`. */
	declare slots: Table<unknown, 'game' | 'owner' | 'settings'>;
	declare backups: EntityTable<Backup, 'id'>;
	declare journal: Table<JournalPage, [book: string, page: number]>;
	declare packs: Table<Pack, string>;
	declare drafts: Table<Draft, string>;

	constructor(name = DATABASE_NAME) {
		super(name, { cache: 'disabled' });
		this.version(1).stores({
			slots: '',
			backups: '++id, reason',
			journal: '[book+page]',
			packs: 'name',
			drafts: 'path'
		});
	}

	/** Drops the connection. The next use opens another. */
	reconnect(): void {
		this.close({ disableAutoOpen: false });
	}

	/** Tries once more on a new connection, because iOS cuts the old one while a page is in the background. */
	async retrying<T>(work: () => Promise<T>): Promise<T> {
		try {
			return await work();
		} catch (error) {
			if (error instanceof NotOursError || error instanceof SaveError) throw error;
			this.reconnect();
			return work();
		}
	}

	/** Gives up on a database that never answers. */
	read<T>(work: () => Promise<T>): Promise<T> {
		let timer: ReturnType<typeof setTimeout>;
		const silence = new Promise<never>((_, reject) => {
			timer = setTimeout(() => reject(new Error('The browser’s storage does not answer.')), SILENCE_MS);
		});
		return Promise.race([this.retrying(work), silence]).finally(() => clearTimeout(timer));
	}

	/** All of it is written, or none. */
	atomically<T>(work: () => Promise<T>): Promise<T> {
		return this.retrying(() =>
			this.transaction('rw', ['slots', 'backups', 'journal', 'packs', 'drafts'], work)
		);
	}
}

/** `crypto.randomUUID` is missing from pages served without TLS. */
export function uniqueName(): string {
	return crypto.getRandomValues(new Uint32Array(2)).join('-');
}
