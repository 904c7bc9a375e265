import { basename, extname, resolve } from 'node:path';
import { isError } from '../lib/authoring/problems';
import type { GameData } from '../lib/game/context';
import type { SourceFile } from '../lib/story/source';
import { ContentError } from '../tooling/content-error';
import { checkPaths, openPaths, userFolder } from './packs';

export interface PortablePack {
	name: string;
	sources: SourceFile[];
}

/** Sound packs as they are handed on: named as the page would name them, and with no word of where they lay. */
export function portablePacks(paths: readonly string[], shipped: GameData): PortablePack[] {
	if (paths.length === 0) return [];
	const faults = checkPaths(paths, shipped).problems.filter(isError);
	if (faults.length) throw new ContentError(faults);
	const taken = new Set<string>();
	return openPaths(paths).map(({ name: path, sources }) => {
		const file = resolve(userFolder, path);
		const plain = basename(file, /\.(ink|zip|json|js|ya?ml)$/i.test(file) ? extname(file) : '');
		let name = plain;
		for (let copy = 2; taken.has(name); copy++) name = `${plain} ${copy}`;
		taken.add(name);
		return { name, sources: withoutSharedFolders(sources) };
	});
}

function withoutSharedFolders(sources: SourceFile[]): SourceFile[] {
	const folders = sources[0]?.path.split('/').slice(0, -1) ?? [];
	const prefix = (): string => folders.map((folder) => `${folder}/`).join('');
	while (!sources.every(({ path }) => path.startsWith(prefix()))) folders.pop();
	return sources.map(({ path, text }) => ({ path: path.slice(prefix().length), text }));
}
