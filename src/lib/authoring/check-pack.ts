import type { GameData } from '../game/context';
import { withPack } from '../game/packs/join-packs';
import { PACK_TABLES, type PackAbout, type PackData } from '../game/packs/pack-data';
import { vocabularyOf } from '../game/vocabulary';
import type { Catalogue } from '../language/catalogue';
import { compileStories, type Compilation } from '../story/compile';
import type { Problem, SourceFile } from '../story/source';
import { checkStories } from './check';
import { checkData } from './checks/data';
import { checkImages } from './checks/images';
import { checkNeeded } from './checks/needed';
import { checkThreads } from './checks/threads';
import { isPicture, isStory } from './file-names';
import { joinKnown, knownIn, type Known } from './known';
import { Names } from './names';
import { readAbout } from './pack-about';
import { inOrder, isError } from './problems';
import { cataloguesOf, readTranslations } from './translation/read-translations';
import { readWorld, type World } from './world/read-world';
import { lodgeGuests } from './world/residents';

export interface CheckedPack extends Compilation {
	/** Left out if the pack is only ink, or if its data cannot be played. */
	data?: PackData;
	about?: PackAbout;
	translations?: Record<string, Catalogue>;
}

/** What a pack has besides its story and its world. */
function readExtras(
	sources: readonly SourceFile[]
): Pick<CheckedPack, 'about' | 'translations' | 'problems'> {
	const [{ about, problems }, read] = [readAbout(sources), readTranslations(sources)];
	const translations = cataloguesOf(read.files);
	return {
		...(about && { about }),
		...(translations && { translations }),
		problems: [...problems, ...read.problems]
	};
}

export function storiesAmong(sources: readonly SourceFile[]): SourceFile[] {
	return sources.filter(({ path }) => isStory(path));
}

/** What a pack's ink is read against. An entry at fault keeps its name, so that its every use is not an error too. */
function namesFor(shipped: GameData, world: World | undefined): GameData {
	if (!world) return shipped;
	const data = withPack(shipped, '', world.data);
	for (const { table, id, file } of world.broken) {
		const { name } = Object((file.value as Record<string, unknown>)[id]);
		const standIn = { ...Object.values(shipped[table])[0], name: typeof name === 'string' ? name : id };
		Object.assign(data[table], { [id]: standIn });
	}
	return data;
}

/**
 * From the files of one pack, as `openPack` gives them, to what `joinPacks` takes, with every problem on the way.
 * `others` is what the rest of the stories define.
 */
export function checkPack(
	sources: readonly SourceFile[],
	shipped: GameData,
	others: Known,
	compile = compileStories
): CheckedPack {
	const stories = storiesAmong(sources);
	const world = readWorld(sources, shipped);
	const names = namesFor(shipped, world);
	const { problems: inExtras, ...extras } = readExtras(sources);
	const checked = { ...checkStories(stories, names, others, compile), ...extras };
	const problems = [...checked.problems, ...inExtras, ...checkImages(checked, sources)];
	if (!world) return { ...checked, problems: inOrder(problems) };
	const scope = { names: new Names(names), known: joinKnown(others, knownIn(stories)) };
	const tables = Object.fromEntries(PACK_TABLES.map((table) => [table, world.data[table]]));
	const inData = [
		...world.problems,
		...checkData(world, scope, tables),
		...checkThreads(world, world.data.threads, checked.files, knownIn(stories))
	];
	lodgeGuests(world.data, checked.files);
	// Lines for people and things that are not there would only go wrong.
	const playable = inData.some(isError) ? { files: [] } : { data: world.data };
	return {
		...checked,
		...playable,
		problems: inOrder([...problems, ...inData, ...checkNeeded(world, shipped)])
	};
}

/** For a pack that was installed before. It passed the checks of its day, so today's are not run. */
export function rebuildPack(
	sources: readonly SourceFile[],
	shipped: GameData
): Pick<CheckedPack, 'files' | 'data' | 'about' | 'translations'> & { fault?: Problem } {
	const world = readWorld(sources, shipped);
	const { files, problems } = compileStories(storiesAmong(sources), vocabularyOf(namesFor(shipped, world)));
	// A picture that would be refused today is left out, and the rest plays on.
	const inData = world?.problems.filter(({ file }) => !isPicture(file)) ?? [];
	const fault = [...inOrder(inData), ...inOrder(problems)].find(isError);
	const { problems: _, ...extras } = readExtras(sources);
	if (fault) return { files: [], ...extras, fault };
	if (!world) return { files, ...extras };
	lodgeGuests(world.data, files);
	return { files, ...extras, data: world.data };
}
