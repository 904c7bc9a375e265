import { join } from 'node:path';
import { checkStories } from '../lib/authoring/check';
import { inOrder, isError } from '../lib/authoring/problems';
import { checkData } from '../lib/authoring/checks/data';
import { checkThreads } from '../lib/authoring/checks/threads';
import { decodeFile } from '../lib/authoring/decode';
import { collecting } from '../lib/authoring/file-error';
import { joinKnown, knownIn } from '../lib/authoring/known';
import { loadData, type LoadedData } from '../lib/authoring/load-data';
import { Names } from '../lib/authoring/names';
import { isInk, isMisnamed } from '../lib/authoring/file-names';
import { openPack, type OpenedPack } from '../lib/authoring/pack';
import { YamlFile } from '../lib/authoring/yaml-file';
import type { GameData } from '../lib/game/context';
import type { Compilation } from '../lib/story/compile';
import type { Problem, SourceFile } from '../lib/story/source';
import type { StoryFile } from '../lib/story/storylet';
import { compileCached } from './compile-cache';
import { ContentError } from './content-error';
import { walk } from './disk';
import { packageRoot } from './package-root';

export const contentFolder = join(packageRoot, 'content');

function refuseErrors(problems: Problem[]): void {
	if (problems.some(isError)) throw new ContentError(problems.filter(isError));
}

const parsed = new Map<string, { text: string; file: YamlFile }>();

/** Parsing is most of the cost of reading the data, which a build or a command does several times. */
function parseOnce({ path, text }: SourceFile): YamlFile {
	const before = parsed.get(path);
	const file = before?.text === text ? before.file : new YamlFile({ path, text });
	parsed.set(path, { text, file });
	return file;
}

function readData(folder: string): LoadedData {
	const unread: Problem[] = [];
	const sources = walk(join(folder, 'data'), 'content/data', (name) => /\.ya?ml$/i.test(name)).flatMap(
		({ path, read }) => collecting(unread, () => decodeFile({ path, bytes: read() }, unread)) ?? []
	);
	refuseErrors(unread);
	const loaded = loadData(sources.map(parseOnce));
	refuseErrors(loaded.problems);
	return { ...loaded, problems: [...unread, ...loaded.problems] };
}

export function shippedData(folder = contentFolder): GameData {
	return readData(folder).data;
}

export function shippedSources(folder = contentFolder): OpenedPack {
	return openPack(
		'content',
		walk(folder, 'content', (name) => isInk(name) || isMisnamed(name))
	);
}

/** Everything that `check` has to say of a content folder. Throws if its data cannot be read. */
export function checkShipped(folder = contentFolder): Compilation & { data: GameData } {
	const loaded = readData(folder);
	const { data } = loaded;
	const { sources, problems } = shippedSources(folder);
	const checked = checkStories(
		sources,
		data,
		joinKnown(),
		folder === contentFolder ? compileCached : undefined
	);
	const known = knownIn(sources);
	const inData = [
		...checkData(loaded, { names: new Names(data), known }),
		...checkThreads(loaded, data.threads, checked.files, known)
	];
	return {
		...checked,
		data,
		problems: inOrder([...loaded.problems, ...inData, ...problems, ...checked.problems])
	};
}

/** Throws at a broken file, which is what stops a build. */
export function shippedStories(
	folder = contentFolder,
	{ files, problems } = checkShipped(folder)
): StoryFile[] {
	refuseErrors(problems);
	return files;
}
