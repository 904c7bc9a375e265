import type { Database } from '../database/database';
import type { Backup, BackupReason } from '../database/records';
import { isRecord } from '../database/is-record';

/** Each reason has its own allowance, so that play cannot push out a replaced or a damaged game. */
const BACKUPS_KEPT: Record<BackupReason, number> = { automatic: 5, replaced: 5, damaged: 3 };

/** Call it inside a transaction. */
export async function keepBackup(db: Database, backup: Omit<Backup, 'id'>): Promise<void> {
	await db.backups.add({ ...backup });
	const kept = await db.backups.where({ reason: backup.reason }).primaryKeys();
	await db.backups.bulkDelete(kept.slice(0, -BACKUPS_KEPT[backup.reason]));
}

/** Newest first. */
export function listBackups(db: Database): Promise<Backup[]> {
	return db.read(() => db.backups.reverse().toArray());
}

export function bookOf(save: unknown): string | undefined {
	return isRecord(save) && typeof save.book === 'string' ? save.book : undefined;
}
