import { existsSync, statSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { joinCompilations } from '../lib/authoring/check';
import { checkPack, storiesAmong, type CheckedPack } from '../lib/authoring/check-pack';
import { isData, isZip } from '../lib/authoring/file-names';
import { incrementalCompiler } from '../lib/authoring/incremental';
import { joinKnown, knownIn } from '../lib/authoring/known';
import { openPack, type OpenedPack, type PackEntry } from '../lib/authoring/pack';
import { inOrder } from '../lib/authoring/problems';
import type { GameData } from '../lib/game/context';
import { joinPacks, type PlayablePack } from '../lib/game/packs/join-packs';
import type { Compilation } from '../lib/story/compile';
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

export interface CheckedPaths extends Compilation {
	data: GameData;
	packs: (CheckedPack & Pick<OpenedPack, 'sources'>)[];
}

const slashed = (path: string): string => path.split(sep).join('/');

/** Opens files, folders and zips. Loose files from one folder are one pack, so they can include each other. */
export function openPaths(paths: readonly string[]): (OpenedPack & { name: string })[] {
	const packs = new Map<string, { name: string; entries: PackEntry[] }>();
	for (const path of new Map(paths.map((path) => [resolve(userFolder, path), path])).values()) {
		const file = resolve(userFolder, path);
		if (!existsSync(file)) throw new UsageError(`There is no file or folder "${path}".`);
		const name = slashed(isAbsolute(path) ? file : relative(userFolder, file)) || '.';
		if (statSync(file).isDirectory()) {
			const entries = walk(file, name, () => true).filter(({ path }) => !isShippedData(path));
			packs.set(file, { name, entries: entries.map((entry) => ({ ...entry, inFolder: true })) });
		} else {
			const folder = isData(name) ? dirname(file).replace(/[\\/]data$/i, '') : dirname(file);
			const key = isZip(file) ? file : `${folder}${sep}*`;
			const entries = [...(packs.get(key)?.entries ?? []), ...withIncludes(file, name)];
			packs.set(key, {
				name,
				entries: [...new Map(entries.map((entry) => [resolve(userFolder, entry.path), entry])).values()]
			});
		}
	}
	return [...packs.values()].map(({ name, entries }) => ({ name, ...openPack(name, entries) }));
}

const isShippedData = (path: string): boolean =>
	resolve(userFolder, path).startsWith(resolve(contentFolder, 'data') + sep);

/**
 * Compiles and checks packs, each of which may read the memories and storylets of the others and of the shipped stories.
 * They are joined, after any `earlier` ones, to the shipped data.
 */
export function checkPaths(
	paths: readonly string[],
	shippedData: GameData,
	earlier: readonly PlayablePack[] = []
): CheckedPaths {
	return checkOpened(openPaths(paths), shippedData, earlier);
}

/** As `checkPaths`, for packs that have been read already. */
export function checkOpened(
	packs: ReturnType<typeof openPaths>,
	shippedData: GameData,
	earlier: readonly PlayablePack[] = []
): CheckedPaths {
	const given = new Set(packs.flatMap(({ sources }) => sources.map(({ path }) => resolve(userFolder, path))));
	const shipped = knownIn(
		(packs.length ? shippedSources().sources : []).filter(
			({ path }) => !given.has(resolve(contentFolder, '..', path))
		)
	);
	const known = packs.map(({ sources }) => knownIn(storiesAmong(sources)));
	const checked = packs.map(({ name, sources, problems }, index) => {
		const compile = incrementalCompiler(new Map(), (done, all) =>
			progress(`Compiled ${done} of ${all} files`)
		);
		const result = checkPack(sources, shippedData, joinKnown(shipped, ...known.toSpliced(index, 1)), compile);
		return { ...result, name, sources, problems: [...problems, ...result.problems] };
	});
	const { data, files, clashes } = joinPacks(shippedData, [...earlier, ...checked]);
	const { problems, ...whole } = joinCompilations(checked);
	return {
		...whole,
		data,
		files,
		packs: checked,
		problems: inOrder([...problems, ...[...clashes.values()].flat()])
	};
}
