import type { SourceFile } from '../../story/source';
import type { Database } from '../database/database';
import type { Draft } from '../database/records';
import { refuseTooMuch } from '../saves/export-limits';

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

/** Never writes over a draft: a file that differs from the one at its path is kept beside it. Call it in a transaction. */
export async function addDrafts(db: Database, files: readonly SourceFile[]): Promise<void> {
	if (files.length === 0) return;
	const held = new Map((await db.drafts.toArray()).map(({ path, text }) => [path.toLowerCase(), text]));
	for (const { path: wanted, text } of files) {
		let path = wanted;
		for (let copy = 1; (held.get(path.toLowerCase()) ?? text) !== text; copy++)
			path = wanted.replace(/(\.[^/]*)?$/, `_imported${copy > 1 ? copy : ''}$1`);
		if (held.has(path.toLowerCase())) continue;
		held.set(path.toLowerCase(), text);
		await db.drafts.put({ path, text, editedAt: Date.now() });
	}
	refuseTooMuch('drafts', await db.drafts.toArray(), files);
}
