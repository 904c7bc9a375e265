import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { rebuildPack } from '../lib/authoring/check-pack';
import type { GameData } from '../lib/game/context';
import { joinPacks, type PlayablePack } from '../lib/game/packs/join-packs';
import type { GameState } from '../lib/game/state';
import { SaveError } from '../lib/storage/database/errors';
import { readExport, type ExportedGame } from '../lib/storage/saves/export-file';
import { refuseOversized } from '../lib/storage/saves/export-limits';
import { openSave } from '../lib/storage/saves/save';
import { userFolder } from './packs';
import { UsageError } from './usage';

/** Opens a file that the game's Settings exported, with the packs that are switched on in it. */
export function openExport(path: string, shipped: GameData): { state: GameState; packs: PlayablePack[] } {
	const exported = readExportFile(path);
	const packs = playablePacks(exported.packs, shipped);
	return { state: stateIn(path, exported, joinPacks(shipped, packs).data), packs };
}

export function readExportFile(path: string): ExportedGame {
	const file = resolve(userFolder, path);
	return explaining(path, () => {
		refuseOversized(statSync(file).size);
		return readExport(readFileSync(file));
	});
}

export function playablePacks(packs: ExportedGame['packs'], shipped: GameData): PlayablePack[] {
	return packs.flatMap(({ name, enabled, sources }) =>
		enabled ? { name, ...rebuildPack(sources, shipped) } : []
	);
}

export function stateIn(path: string, { save }: ExportedGame, data: GameData): GameState {
	return explaining(path, () => openSave(save, data).game.save());
}

function explaining<T>(path: string, open: () => T): T {
	try {
		return open();
	} catch (error) {
		if (error instanceof SaveError) throw new UsageError(`"${path}" cannot be played. ${error.message}`);
		throw error;
	}
}
