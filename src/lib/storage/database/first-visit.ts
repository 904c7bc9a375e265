import { databaseName, isScratchGame, SHARED } from './name';
import { withTimeout } from './timeout';

/** Some versions of Safari never answer their first question about IndexedDB. */
const TIMEOUT_MS = 250;

/** True only if this browser is known to hold nothing of ours. It opens nothing, and needs no Dexie. */
export async function isFirstVisit(): Promise<boolean> {
	try {
		const databases = await withTimeout(indexedDB.databases(), TIMEOUT_MS, () => undefined);
		// A site may have a game to inherit from the shared one.
		return (
			databases?.every(({ name }) => name !== databaseName() && (isScratchGame() || name !== SHARED)) ?? false
		);
	} catch {
		return false;
	}
}
