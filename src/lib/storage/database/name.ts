/** The plain game's. Every site that version 0.2.0 wrote used it too. */
export const SHARED = 'heartwood';
export const SCRATCH = 'heartwood-scratch';

let scratch = false;

/** A site with packs built in has a database of its own, named for its folder. */
export function ownDatabaseName(): string {
	if (!globalThis.document?.querySelector('meta[name="heartwood-site"]')) return SHARED;
	// This script lies under the site's folder, whichever page is open.
	const [folder] = new URL(import.meta.url).pathname.split(/_app\/(?!.*_app\/)/);
	return `${SHARED}@${folder}`;
}

/** The database that this page plays from. The tab lock goes by it too. */
export function databaseName(): string {
	return scratch ? SCRATCH : ownDatabaseName();
}

export function isScratchGame(): boolean {
	return scratch;
}

/** From now until it is reloaded, this page plays a new game that is kept apart from the player's own. */
export async function useScratchDatabase(): Promise<void> {
	scratch = true;
	// No other page may open in this one's place, or it would use the scratch database as well.
	document.body.setAttribute('data-sveltekit-reload', '');
	await new Promise((done) => {
		const request = indexedDB.deleteDatabase(SCRATCH);
		request.onsuccess = request.onerror = request.onblocked = done;
	}).catch(() => {
		// Where storage is blocked there is nothing to clear, and the game plays from memory.
	});
}
