import { isData, isPicture } from '$lib/authoring/file-names';
import type { Database } from '$lib/storage/database/database';
import type { Pack } from '$lib/storage/database/records';
import { listPacks, putPack } from '$lib/storage/stories/packs';
import type { Problem, SourceFile } from '$lib/story/source';
import { packName, type ChosenFile } from './chosen-files';
import { compilePack, openFiles } from './compiler/client';
import { packCompiler } from './compiler/pack-compiler';
import { isError } from '$lib/authoring/problems';
import { clashesOf, contentsOf, sharedStorylets } from './pack-notes';

export interface Outcome {
	message: string;
	problems: Problem[];
	failed?: true;
}

const refused = (name: string, problems: Problem[]): Outcome => ({
	message: `“${name}” was not added, and your game is as it was.`,
	problems,
	failed: true
});

/** Adds a pack whole, replacing one of the same name, or not at all. */
export async function installSources(db: Database, name: string, sources: SourceFile[]): Promise<Outcome> {
	const { files, data, problems } = await compilePack(name, sources);
	const pack: Pack = {
		name,
		enabled: true,
		sources,
		files,
		...(data && { data }),
		stamp: packCompiler.stamp
	};
	const stored = await listPacks(db);
	const errors = [...problems.filter(isError), ...clashesOf(pack, stored)];
	if (errors.length) return refused(name, errors);
	const verb = stored.some((other) => other.name === name) ? 'updated' : 'added';
	await putPack(db, pack);
	return {
		message: `“${name}” was ${verb}, with ${contentsOf(pack)}.`,
		problems: [
			...problems.filter(({ file }) => isData(file) || isPicture(file)),
			...sharedStorylets(pack, stored)
		]
	};
}

export async function installFiles(db: Database, files: ChosenFile[]): Promise<Outcome> {
	const name = packName(files);
	const { sources, problems } = await openFiles(name, files);
	if (problems.some(isError) || sources.every(({ path }) => isPicture(path))) return refused(name, problems);
	const outcome = await installSources(db, name, sources);
	return { ...outcome, problems: [...outcome.problems, ...problems] };
}
