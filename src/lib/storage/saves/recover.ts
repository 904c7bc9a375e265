import type { GameData } from '../../game/context';
import type { Game } from '../../game/game';
import { listBackups } from './backups';
import { SaveError } from '../database/errors';
import type { GameStore } from './game-store';
import { readEntries } from '../journal/journal-pages';
import type { Save } from '../database/records';
import { replaceGame } from './replace-game';
import { openSave } from './save';

/** Sets the damaged game aside and puts the newest backup that runs in its place. With none, it changes nothing. */
export async function recover(
	store: GameStore,
	data: GameData
): Promise<{ game: Game; save: Save } | undefined> {
	for (const backup of await listBackups(store.db)) {
		// A replaced game is another game, so it is restored only when the player asks.
		if (backup.reason !== 'automatic') continue;
		try {
			const { game, save } = openSave(backup.save, data);
			const journal = await readEntries(store.db, save.book, 0, save.entries);
			return { game, save: await replaceGame(store, { save, journal }, 'damaged') };
		} catch (error) {
			if (!(error instanceof SaveError)) throw error;
		}
	}
	return undefined;
}
