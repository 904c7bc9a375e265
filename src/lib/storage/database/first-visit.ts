import { databaseName } from './name';

/** Some versions of Safari never answer their first question about IndexedDB. */
const PATIENCE_MS = 250;

/** True only if this browser is known to hold nothing of ours. It opens nothing, and needs no Dexie. */
export async function isFirstVisit(): Promise<boolean> {
	try {
		const silence = new Promise<undefined>((giveUp) => setTimeout(giveUp, PATIENCE_MS));
		const databases = await Promise.race([indexedDB.databases(), silence]);
		return databases?.every(({ name }) => name !== databaseName()) ?? false;
	} catch {
		return false;
	}
}
