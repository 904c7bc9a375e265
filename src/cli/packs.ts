import { existsSync, statSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { checkStories, joinCompilations } from '../lib/authoring/check';
import { isInk, isMisnamed, isZip, mayBeCompiled } from '../lib/authoring/file-names';
import { incrementalCompiler } from '../lib/authoring/incremental';
import { joinKnown, knownIn } from '../lib/authoring/known';
import { openPack, type OpenedPack, type PackEntry } from '../lib/authoring/pack';
import type { GameData } from '../lib/game/context';
import type { Compilation } from '../lib/story/compile';
import { asPack } from '../lib/story/storylet';
import { walk } from '../tooling/disk';
import { packageRoot } from '../tooling/package-root';
import { contentFolder, shippedSources } from '../tooling/shipped-content';
import { withIncludes } from './beside';
import { progress } from './output';
import { UsageError } from './usage';

/** `npm run cli` moves to the package's folder, and leaves word of where the user stood. */
export const userFolder =
	(process.env.npm_lifecycle_event === 'cli' && process.cwd() === packageRoot && process.env.INIT_CWD) ||
	process.cwd();

const slashed = (path: string): string => path.split(sep).join('/');

/** Opens files, folders and zips. Loose files from one folder are one pack, so they can include each other. */
function openPaths(paths: readonly string[]): OpenedPack[] {
	const packs = new Map<string, { name: string; entries: PackEntry[] }>();
	for (const path of new Map(paths.map((path) => [resolve(userFolder, path), path])).values()) {
		const file = resolve(userFolder, path);
		if (!existsSync(file)) throw new UsageError(`There is no file or folder "${path}".`);
		const name = slashed(isAbsolute(path) ? file : relative(userFolder, file)) || '.';
		if (statSync(file).isDirectory()) {
			packs.set(file, {
				name,
				entries: walk(file, name, (name) => isInk(name) || mayBeCompiled(name) || isMisnamed(name))
			});
		} else {
			const key = isZip(file) ? file : `${dirname(file)}${sep}*`;
			const entries = [...(packs.get(key)?.entries ?? []), ...withIncludes(file, name)];
			packs.set(key, {
				name,
				entries: [...new Map(entries.map((entry) => [resolve(userFolder, entry.path), entry])).values()]
			});
		}
	}
	return [...packs.values()].map(({ name, entries }) => openPack(name, entries));
}

/** Compiles and checks packs, each of which may read what the others and the shipped stories define. */
export function checkPaths(paths: readonly string[], data: GameData): Compilation {
	const packs = openPaths(paths);
	const given = new Set(packs.flatMap(({ sources }) => sources.map(({ path }) => resolve(userFolder, path))));
	const shipped = knownIn(
		shippedSources().sources.filter(({ path }) => !given.has(resolve(contentFolder, '..', path)))
	);
	const known = packs.map(({ sources }) => knownIn(sources));
	const checked = packs.map(({ sources, problems }, index) => {
		const compile = incrementalCompiler(new Map(), (done, all) =>
			progress(`Compiled ${done} of ${all} files`)
		);
		const result = checkStories(sources, data, joinKnown(shipped, ...known.toSpliced(index, 1)), compile);
		return {
			...result,
			files: asPack(`pack ${index + 1}`, result.files),
			problems: [...problems, ...result.problems]
		};
	});
	return joinCompilations(checked);
}
