import { Dexie } from 'dexie';
import type { SourceFile } from '../../story/source';
import { Database, uniqueName } from '../database/database';
import { SCRATCH } from '../database/name';
import type { Draft } from '../database/records';
import { refuseTooMuch } from '../saves/export-limits';

// The studio holds several packs, each in a folder. A stored path is `FOLDER//PATH`, but those of the first folder are plain.

export function storedPath(folder: string, path: string): string {
	return folder ? `${folder}//${path}` : path;
}

export function splitPath(stored: string): [folder: string, path: string] {
	const [, folder = '', path = stored] = /^([\w-]+)\/\/(.*)$/s.exec(stored) ?? [];
	return [folder, path];
}

/** In the order of their paths. */
export function listDrafts(db: Database): Promise<Draft[]> {
	return db.read(() => db.drafts.toArray());
}

/** Replaces any draft at the same path. */
export async function putDraft(db: Database, { path, text }: SourceFile): Promise<void> {
	await db.retrying(() => db.drafts.put({ path, text, editedAt: Date.now() }));
}

export function removeDrafts(db: Database, paths: string[]): Promise<void> {
	return db.retrying(() => db.drafts.bulkDelete(paths));
}

/** By folder, the id in its pack.yaml. */
function idsIn(files: readonly SourceFile[]): Map<string, string> {
	return new Map(
		files.flatMap(({ path: stored, text }) => {
			const [folder, path] = splitPath(stored);
			const id = path === 'pack.yaml' && /^id: *['"]?([^'"\s]+)/m.exec(text)?.[1];
			return id ? [[folder, id]] : [];
		})
	);
}

/** A pack joins the one that has its id, and is never mixed into another. */
function inTheirFolders(files: readonly SourceFile[], held: readonly SourceFile[]): SourceFile[] {
	const ours = [...idsIn(held)];
	const moves = new Map(
		[...idsIn(files)].map(([folder, id]) => {
			const isTaken = held.some(({ path }) => splitPath(path)[0] === folder);
			return [folder, ours.find(([, other]) => other === id)?.[0] ?? (isTaken ? uniqueName() : folder)];
		})
	);
	return files.map(({ path: stored, text }) => {
		const [folder, path] = splitPath(stored);
		return { path: storedPath(moves.get(folder) ?? folder, path), text };
	});
}

/** Never writes over a draft: a file that differs from the one at its path is kept beside it. Call it in a transaction. */
export async function addDrafts(db: Database, files: readonly SourceFile[]): Promise<void> {
	if (files.length === 0) return;
	const stored = await db.drafts.toArray();
	const held = new Map(stored.map(({ path, text }) => [path.toLowerCase(), text]));
	for (const { path: wanted, text } of inTheirFolders(files, stored)) {
		let path = wanted;
		for (let copy = 1; (held.get(path.toLowerCase()) ?? text) !== text; copy++)
			path = wanted.replace(/(\.[^/]*)?$/, `_imported${copy > 1 ? copy : ''}$1`);
		if (held.has(path.toLowerCase())) continue;
		held.set(path.toLowerCase(), text);
		await db.drafts.put({ path, text, editedAt: Date.now() });
	}
	refuseTooMuch('drafts', await db.drafts.toArray(), files);
}

/** Version 0.2.0 could store drafts with a scratch game, which the next trial deletes. They become packs of their own. */
export async function rescueDrafts(db: Database): Promise<void> {
	if (!(await Dexie.exists(SCRATCH))) return;
	const scratch = new Database(SCRATCH);
	try {
		const stranded = await listDrafts(scratch);
		if (stranded.length === 0) return;
		const apart = stranded.map(({ path, text }) => ({
			path: splitPath(path)[0] ? path : storedPath('rescued', path),
			text
		}));
		await db.atomically(() => addDrafts(db, apart));
		await scratch.drafts.clear();
	} finally {
		scratch.close();
	}
}
