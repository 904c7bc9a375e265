import type { Game } from '$lib/game/game';
import type { JournalLine } from '$lib/game/journal/journal';
import { isBlocked, isFull, NotOursError, type StorageTrouble } from '$lib/storage/database/errors';
import { withTimeout } from '$lib/storage/database/timeout';
import type { Clearing, GameStore } from '$lib/storage/saves/game-store';
import type { JournalEntry } from '$lib/storage/database/records';
import type { Saver } from './saver';

/** With nothing but meters moving, this much time may go unsaved. */
const QUIET_MS = 60_000;
const RETRY_MS = 10_000;
/** A write that takes longer no longer holds up the screen. */
const TIMEOUT_MS = 3000;

export interface AutosaveListener {
	/** Storage has begun to fail, or (with nothing) has mended. */
	troubled(trouble: StorageTrouble | undefined): void;
	/** Another tab has claimed the game. */
	displaced(): void;
	/** The site's data was cleared, and the game has been stored again. */
	cleared(clearing: Clearing): void;
}

function troubleOf(error: unknown): StorageTrouble {
	return isFull(error) ? 'full' : isBlocked(error) ? 'blocked' : 'unavailable';
}

/** Decides when to write, and keeps the game going when writing fails. */
export class Autosave implements Saver {
	private trouble: StorageTrouble | undefined;
	private triedAt = performance.now();
	private writing: object | undefined;

	constructor(
		private readonly store: GameStore,
		private readonly listener: AutosaveListener
	) {}

	get due(): boolean {
		return performance.now() - this.triedAt >= (this.trouble ? RETRY_MS : QUIET_MS);
	}

	append(lines: JournalLine[]): JournalEntry[] {
		return this.store.append(lines);
	}

	async save(game: Game, savedAt: number): Promise<void> {
		if (this.writing) {
			// An earlier write hangs, and so may this one: send it off, now and then on another connection, and play on.
			if (this.due) void this.store.db.reconnect();
			return void this.write(game, savedAt);
		}
		await withTimeout(this.write(game, savedAt), TIMEOUT_MS, () => this.report('unavailable'));
	}

	private async write(game: Game, savedAt: number): Promise<void> {
		if (!this.writing || this.due) this.triedAt = performance.now();
		const attempt = (this.writing = {});
		try {
			const clearing = await this.store.commit(game, savedAt);
			this.report(undefined);
			if (clearing) this.listener.cleared(clearing);
		} catch (error) {
			if (!(error instanceof NotOursError)) this.report(troubleOf(error));
			else if (this.store.claimed) this.listener.displaced();
			else this.report('occupied');
		}
		if (this.writing === attempt) this.writing = undefined;
	}

	private report(trouble: StorageTrouble | undefined): void {
		this.trouble = trouble;
		this.listener.troubled(trouble);
	}
}
