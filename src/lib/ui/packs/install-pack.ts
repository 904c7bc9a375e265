import type { Database } from '$lib/storage/database/database';
import { listPacks, putPack } from '$lib/storage/stories/packs';
import type { Problem, SourceFile } from '$lib/story/source';
import { packName, type ChosenFile } from './chosen-files';
import { compilePack, openFiles } from './compiler/client';
import { packCompiler } from './compiler/pack-compiler';
import { isError } from '$lib/authoring/problems';
import { counted } from '$lib/kernel/wording';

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
	const { files, problems, storylets } = await compilePack(name, sources);
	const errors = problems.filter(isError);
	if (errors.length) return refused(name, errors);
	const verb = (await listPacks(db)).some((pack) => pack.name === name) ? 'updated' : 'added';
	await putPack(db, { name, enabled: true, sources, files, stamp: packCompiler.stamp });
	return { message: `“${name}” was ${verb}, with ${counted(storylets.length, 'storylet')}.`, problems: [] };
}

export async function installFiles(db: Database, files: ChosenFile[]): Promise<Outcome> {
	const name = packName(files);
	const { sources, problems } = await openFiles(name, files);
	return problems.some(isError) ? refused(name, problems) : installSources(db, name, sources);
}
