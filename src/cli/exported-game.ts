import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import type { GameData } from '../lib/game/context';
import type { GameState } from '../lib/game/state';
import { vocabularyOf } from '../lib/game/vocabulary';
import { SaveError } from '../lib/storage/database/errors';
import { readExport, refuseOversized } from '../lib/storage/saves/export-file';
import { openSave } from '../lib/storage/saves/save';
import { compileStories } from '../lib/story/compile';
import { asPack, type StoryFile } from '../lib/story/storylet';
import { userFolder } from './packs';
import { UsageError } from './usage';

/** Opens a file that the game's Settings exported, with the packs that are switched on in it. */
export function openExport(path: string, data: GameData): { state: GameState; files: StoryFile[] } {
	const file = resolve(userFolder, path);
	try {
		refuseOversized(statSync(file).size);
		const { save, packs } = readExport(readFileSync(file));
		const files = packs.flatMap(({ name, enabled, sources }) =>
			enabled ? asPack(name, compileStories(sources, vocabularyOf(data)).files) : []
		);
		return { state: openSave(save, data).game.save(), files };
	} catch (error) {
		if (error instanceof SaveError) throw new UsageError(`"${path}" cannot be played. ${error.message}`);
		throw error;
	}
}
