import type { SourceFile } from '../../story/source';
import type { Database } from '../database/database';
import type { Draft } from '../database/records';

/** In the order of their paths. */
export function listDrafts(db: Database): Promise<Draft[]> {
	return db.read(() => db.drafts.toArray());
}

/** Replaces any draft at the same path. */
export async function putDraft(db: Database, { path, text }: SourceFile): Promise<void> {
	await db.retrying(() => db.drafts.put({ path, text, editedAt: Date.now() }));
}

export function removeDraft(db: Database, path: string): Promise<void> {
	return db.retrying(() => db.drafts.delete(path));
}
