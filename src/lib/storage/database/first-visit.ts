import { databaseName } from './name';
import { withPatience } from './patience';

/** Some versions of Safari never answer their first question about IndexedDB. */
const PATIENCE_MS = 250;

/** True only if this browser is known to hold nothing of ours. It opens nothing, and needs no Dexie. */
export async function isFirstVisit(): Promise<boolean> {
	try {
		const databases = await withPatience(indexedDB.databases(), PATIENCE_MS, () => undefined);
		return databases?.every(({ name }) => name !== databaseName()) ?? false;
	} catch {
		return false;
	}
}
