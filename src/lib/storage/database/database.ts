import { Dexie, type EntityTable, type PromiseExtended, type Table } from 'dexie';
import { msg } from '../../kernel/wording';
import { NotOursError, SaveError } from './errors';
import { inherit } from './inherit';
import { databaseName, SHARED } from './name';
import { withTimeout } from './timeout';
import type { Backup, Draft, JournalPage, Pack } from './records';

const READ_TIMEOUT_MS = 15_000;
/** How long an opening may take. Once one has been given up, the device may only be slow. */
const OPENING_MS = { first: 4000, later: 12_000 };

export class Database extends Dexie {
	/** Single values: the `game` in play, the tab that is its `owner`, the `settings` and the kept `file`. `inherit` has two more. */
	declare slots: Table<unknown, 'game' | 'owner' | 'settings' | 'file'>;
	declare backups: EntityTable<Backup, 'id'>;
	declare journal: Table<JournalPage, [book: string, page: number]>;
	declare packs: Table<Pack, string>;
	declare drafts: Table<Draft, string>;
	private opening: Promise<unknown> | undefined;
	private hung = false;
	private reconnecting: Promise<void> | undefined;
	private reconnections = 0;

	constructor(name = databaseName()) {
		super(name, { cache: 'disabled' });
		this.version(1).stores({
			slots: '',
			backups: '++id, reason',
			journal: '[book+page]',
			packs: 'name',
			drafts: 'path'
		});
		if (name === SHARED) this.on('populate', (transaction) => transaction.table('slots').put(true, 'apart'));
		else if (name.startsWith(`${SHARED}@`)) {
			const openShared = async (): Promise<Database | undefined> =>
				(await Dexie.exists(SHARED)) ? new Database(SHARED) : undefined;
			this.on('ready', (own) => inherit(own, openShared), true);
		}
	}

	/** Dexie calls it at the first use. Safari may never answer one request to open, and yet answer the next. */
	override open(): PromiseExtended<Dexie> {
		if (this.opening) return super.open();
		// A request that was given up may have been answered since, and Dexie would wait on that for ever.
		if (this.isOpen()) this.close({ disableAutoOpen: false });
		const opening = super.open();
		const giveUp = (): void => {
			this.hung = true;
			void this.reconnect();
		};
		const timer = setTimeout(giveUp, this.hung ? OPENING_MS.later : OPENING_MS.first);
		const done = (): void => {
			clearTimeout(timer);
			this.opening = undefined;
		};
		this.opening = opening.then(done, done);
		return opening;
	}

	/** Drops the connection, or the attempt to make one. The next use opens another. */
	reconnect(): Promise<void> {
		return (this.reconnecting ??= this.disconnect().finally(() => (this.reconnecting = undefined)));
	}

	private async disconnect(): Promise<void> {
		this.reconnections++;
		if (this.opening) {
			// Only closing for good cancels an opening, and fails the work that waits for it.
			this.close();
			await this.opening;
		}
		this.close({ disableAutoOpen: false });
	}

	/** Tries once more on a new connection, because iOS cuts the old one while a page is in the background. */
	async retrying<T>(work: () => Promise<T>): Promise<T> {
		if (this.reconnecting) await this.reconnecting;
		const { reconnections } = this;
		try {
			return await work();
		} catch (error) {
			if (error instanceof NotOursError || error instanceof SaveError) throw error;
			// Work that failed together shares one new connection, or each would cancel the other's.
			await (reconnections === this.reconnections ? this.reconnect() : this.reconnecting);
			return work();
		}
	}

	/** Gives up on a database that never answers. */
	read<T>(work: () => Promise<T>): Promise<T> {
		return withTimeout(this.retrying(work), READ_TIMEOUT_MS, () => {
			throw new Error(msg('The browser’s storage does not answer.'));
		});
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
