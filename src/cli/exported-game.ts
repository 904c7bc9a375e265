import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { rebuildPack } from '../lib/authoring/check-pack';
import type { GameData } from '../lib/game/context';
import { joinPacks, type PlayablePack } from '../lib/game/packs/join-packs';
import type { GameState } from '../lib/game/state';
import { SaveError } from '../lib/storage/database/errors';
import { readExport, refuseOversized } from '../lib/storage/saves/export-file';
import { openSave } from '../lib/storage/saves/save';
import { userFolder } from './packs';
import { UsageError } from './usage';

/** Opens a file that the game's Settings exported, with the packs that are switched on in it. */
export function openExport(path: string, shipped: GameData): { state: GameState; packs: PlayablePack[] } {
	const file = resolve(userFolder, path);
	try {
		refuseOversized(statSync(file).size);
		const exported = readExport(readFileSync(file));
		const packs = exported.packs.flatMap(({ name, enabled, sources }) =>
			enabled ? { name, ...rebuildPack(sources, shipped) } : []
		);
		return { state: openSave(exported.save, joinPacks(shipped, packs).data).game.save(), packs };
	} catch (error) {
		if (error instanceof SaveError) throw new UsageError(`"${path}" cannot be played. ${error.message}`);
		throw error;
	}
}
