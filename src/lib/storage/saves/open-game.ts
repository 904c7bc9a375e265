import type { GameData } from '../../game/context';
import type { Game } from '../../game/game';
import { SaveError } from '../database/errors';
import type { GameStore } from './game-store';
import { openSave } from './save';

export type Opening =
	| { found: 'nothing' }
	| { found: 'game' | 'backup'; game: Game; savedAt: number }
	| { found: 'damaged' | 'newer'; cause: string };

/** Claims the stored game and says what there is to play. It throws if storage cannot be read. */
export async function openGame(store: GameStore, withPacks: GameData | Promise<GameData>): Promise<Opening> {
	const stored = await store.claim();
	// Backups without a game mean that the game has been lost, not that there never was one.
	if (stored === undefined && (await store.db.backups.count()) === 0) return { found: 'nothing' };
	const data = await withPacks;
	try {
		const { game, save } = openSave(stored, data);
		store.resume(save);
		return { found: 'game', game, savedAt: save.savedAt };
	} catch (error) {
		if (!(error instanceof SaveError)) throw error;
		if (error.fault === 'newer') return { found: 'newer', cause: error.message };
		const restored = await import('./recover')
			.then(({ recover }) => recover(store, data))
			.catch(() => undefined);
		if (!restored) return { found: 'damaged', cause: error.message };
		return { found: 'backup', game: restored.game, savedAt: restored.save.savedAt };
	}
}
