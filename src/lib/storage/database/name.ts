const OWN = 'heartwood';
const SCRATCH = 'heartwood-scratch';

let name = OWN;

/** The database that this page plays from. The tab lock goes by it too. */
export function databaseName(): string {
	return name;
}

export function isScratchGame(): boolean {
	return name === SCRATCH;
}

/** From now until it is reloaded, this page plays a new game that is kept apart from the player's own. */
export async function useScratchDatabase(): Promise<void> {
	name = SCRATCH;
	await new Promise((done) => {
		const request = indexedDB.deleteDatabase(SCRATCH);
		request.onsuccess = request.onerror = request.onblocked = done;
	}).catch(() => {
		// Where storage is blocked there is nothing to clear, and the game plays from memory.
	});
}
