import { basename, resolve } from 'node:path';
import { withoutEnding, withoutSharedFolders } from '../lib/authoring/file-names';
import { readAbout } from '../lib/authoring/pack-about';
import { isError } from '../lib/authoring/problems';
import type { GameData } from '../lib/game/context';
import type { SourceFile } from '../lib/story/source';
import { ContentError } from '../tooling/content-error';
import { checkOpened, openPaths, userFolder } from './packs';

export interface PortablePack {
	name: string;
	sources: SourceFile[];
}

/** Sound packs as they are handed on: named as the page would name them, and with no word of where they lay. */
export function portablePacks(paths: readonly string[], shipped: GameData): PortablePack[] {
	if (paths.length === 0) return [];
	const packs = openPaths(paths);
	const faults = checkOpened(packs, shipped).problems.filter(isError);
	if (faults.length) throw new ContentError(faults);
	const taken = new Set<string>();
	return packs.map(({ name: path, sources }) => {
		const plain = readAbout(sources).about?.name ?? withoutEnding(basename(resolve(userFolder, path)));
		let name = plain;
		for (let copy = 2; taken.has(name); copy++) name = `${plain} ${copy}`;
		taken.add(name);
		return { name, sources: withoutSharedFolders(sources) };
	});
}
