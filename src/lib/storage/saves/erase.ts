import { erased } from '../../game/journal/erase';
import { BIRTHDAY, eraseFromState, type Erasure } from '../../speech/notes/erasure';
import type { Database } from '../database/database';
import { isRecord } from '../database/is-record';
import { isIntact, seal } from './save';

/** Removes what the player has struck out from every journal and every backup. Call it inside a transaction. */
export async function eraseEverywhere(db: Database, erasures: readonly Erasure[]): Promise<void> {
	await db.journal.toCollection().modify((page) => {
		if (!Array.isArray(page.entries)) return false;
		const before = page.entries;
		page.entries = before.map((entry) => (isRecord(entry) ? erased(entry, erasures) : entry));
		return page.entries.some((entry, index) => entry !== before[index]);
	});
	for (const backup of await db.backups.toArray()) {
		const save = withoutErased(backup.save, erasures);
		if (save === undefined) await db.backups.delete(backup.id);
		else if (save !== backup.save) await db.backups.put({ ...backup, save });
	}
}

/** Undefined for a copy too damaged to edit, which might hold what was struck out. */
function withoutErased(save: unknown, erasures: readonly Erasure[]): unknown {
	try {
		const stored = save as { state: string };
		const state = JSON.parse(stored.state);
		for (const erasure of erasures) eraseFromState(state, erasure);
		const edited = { ...stored, state: JSON.stringify(state) };
		if (edited.state === stored.state) return save;
		return isIntact(save) ? seal({ ...save, state: edited.state }, save.format) : edited;
	} catch {
		const text = JSON.stringify(save) ?? '';
		const traces = erasures.flatMap(({ subject, asking, recalling }) => [
			subject === BIRTHDAY ? subject : subject.slice('noted.'.length),
			...asking,
			...recalling
		]);
		return traces.some((trace) => text.includes(trace)) ? undefined : save;
	}
}
