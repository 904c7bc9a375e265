/** A save or an exported file that cannot be used. The message is a sentence for the player. */
export class SaveError extends Error {
	override name = 'SaveError';

	constructor(
		readonly fault: 'damaged' | 'newer' | 'truncated' | 'doubled' | 'foreign' | 'oversized',
		message: string
	) {
		super(message);
	}
}

/** The stored game is not this tab's to write: another tab has claimed it, or this one never read it. */
export class NotOursError extends Error {
	override name = 'NotOursError';
}

/** `occupied`: storage came back after a game was begun without it, and holds another game. */
export type StorageTrouble = 'full' | 'blocked' | 'unavailable' | 'occupied';

/** Browsers, and Dexie after them, wrap a full disk in other errors, most often an AbortError. */
export function isFull(error: unknown): boolean {
	if (typeof error !== 'object' || error === null) return false;
	const { name, message, inner, failures } = error as Error & { inner?: unknown; failures?: unknown[] };
	return /quota/i.test(`${name} ${message}`) || [inner, ...(failures ?? [])].some(isFull);
}

/** The browser refuses this site any storage, or has hidden IndexedDB from it. */
export function isBlocked(error: unknown): boolean {
	if (typeof error !== 'object' || error === null) return false;
	const { name, inner } = error as Error & { inner?: unknown };
	return name === 'SecurityError' || name === 'MissingAPIError' || isBlocked(inner);
}

export function messageOf(error: unknown): string {
	return error instanceof Error ? error.message : String(error);
}
