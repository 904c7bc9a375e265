import type { GameData } from '../../game/context';
import type { Game } from '../../game/game';
import { SaveError } from '../database/errors';
import { isRecord } from '../database/is-record';
import type { GameStore } from './game-store';
import type { WholeGame } from './replace-game';
import { openSave, openUntried, trySave } from './save';

export type Opening = (
	| { found: 'nothing' }
	| { found: 'game' | 'backup'; game: Game; savedAt: number; tryOut?: () => void }
	| { found: 'damaged' | 'newer'; cause: string }
) & {
	/** The game that was in memory, where another tab has stored one since. */
	unsaved?: WholeGame;
};

export interface OpeningOptions {
	inMemory?: Game;
	untried?: boolean;
}

/**
 * Claims the stored game and says what there is to play. `inMemory` is a game that this tab has failed to save: it goes
 * on, unless another tab has stored one meanwhile. Where storage cannot be read, the store overwrites nothing.
 * With `untried`, the save's trial run is left to the caller, as `tryOut`, which throws a `SaveError` if it fails.
 */
export async function openGame(
	store: GameStore,
	withPacks: GameData | Promise<GameData>,
	{ inMemory, untried = false }: OpeningOptions = {}
): Promise<Opening> {
	const save = store.latest;
	const kept: Opening | undefined = inMemory &&
		save && { found: 'game', game: inMemory, savedAt: save.savedAt };
	try {
		const stored = await store.claim();
		if (!kept || !save) return await openStored(store, stored, withPacks, untried);
		if (!isRecord(stored) || stored.checksum === store.storedChecksum) return kept;
		const unsaved = { save, journal: await store.entries() };
		return { ...(await openStored(store, stored, withPacks, false)), unsaved };
	} catch {
		// An earlier claim must not let a new game replace one that could not be read this time.
		if (!kept) store.claimed = false;
		return kept ?? { found: 'nothing' };
	}
}

async function openStored(
	store: GameStore,
	stored: unknown,
	withPacks: GameData | Promise<GameData>,
	untried: boolean
): Promise<Opening> {
	// Backups without a game mean that the game has been lost, not that there never was one.
	if (stored === undefined && (await store.db.backups.count()) === 0) return { found: 'nothing' };
	const data = await withPacks;
	try {
		const { game, save } = (untried ? openUntried : openSave)(stored, data);
		store.resume(save);
		return {
			found: 'game',
			game,
			savedAt: save.savedAt,
			tryOut: untried ? () => trySave(save, data) : undefined
		};
	} catch (error) {
		if (!(error instanceof SaveError)) throw error;
		// The full check names the part that is at fault.
		if (untried) return openStored(store, stored, data, false);
		if (error.fault === 'newer') return { found: 'newer', cause: error.message };
		const restored = await import('./recover')
			.then(({ recover }) => recover(store, data))
			.catch(() => undefined);
		if (!restored) return { found: 'damaged', cause: error.message };
		return { found: 'backup', game: restored.game, savedAt: restored.save.savedAt };
	}
}
