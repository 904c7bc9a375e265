import { databaseName } from './name';
import { withTimeout } from './timeout';

/** Some versions of Safari never answer their first question about IndexedDB. */
const TIMEOUT_MS = 250;

/** True only if this browser is known to hold nothing of ours. It opens nothing, and needs no Dexie. */
export async function isFirstVisit(): Promise<boolean> {
	try {
		const databases = await withTimeout(indexedDB.databases(), TIMEOUT_MS, () => undefined);
		return databases?.every(({ name }) => name !== databaseName()) ?? false;
	} catch {
		return false;
	}
}
