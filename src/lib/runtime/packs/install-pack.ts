import { isData, isPicture } from '$lib/authoring/file-names';
import { isError } from '$lib/authoring/problems';
import { t, verbatim } from '$lib/language';
import type { Database } from '$lib/storage/database/database';
import type { Pack } from '$lib/storage/database/records';
import { listPacks, putPack } from '$lib/storage/stories/packs';
import type { Problem, SourceFile } from '$lib/story/source';
import { packName, type ChosenFile } from './chosen-files';
import { compilePack, openFiles } from './compiler/client';
import { packCompiler } from './compiler/pack-compiler';
import { freeName, isSamePack, likeliest } from './likeness';
import { clashesOf, contentsOf, sharedStorylets } from './pack-notes';

export interface Outcome {
	message: string;
	problems: Problem[];
	failed?: true;
}

/** A pack is being added, and the game has one like it. */
export interface Likeness {
	coming: Pack;
	installed: Pack;
	/** They have one id, so they cannot both be kept. */
	same: boolean;
}

export type Answer = 'replace' | 'both' | 'cancel';
export type Ask = (likeness: Likeness) => Promise<Answer>;

const refused = (name: string, problems: Problem[]): Outcome => ({
	message: t('“{pack}” was not added, and your game is as it was.', { pack: verbatim(name) }),
	problems,
	failed: true
});

const textOf = ({ sources }: Pack): string => JSON.stringify(sources.map(({ path, text }) => [path, text]));

/** Adds a pack whole, or not at all. `fileName` names one that does not name itself. Undefined if the player cancels. */
export async function installSources(
	db: Database,
	fileName: string,
	sources: SourceFile[],
	ask: Ask
): Promise<Outcome | undefined> {
	const { files, data, about, translations, problems } = await compilePack(fileName, sources);
	const compiled = {
		files,
		...(data && { data }),
		...(about && { about }),
		...(translations && { translations }),
		stamp: packCompiler.stamp
	};
	const coming: Pack = { name: about?.name ?? fileName, enabled: true, sources, ...compiled };
	if (problems.some(isError)) return refused(coming.name, problems.filter(isError));
	const installed = likeliest(coming, await listPacks(db));
	const unchanged = installed && textOf(installed) === textOf(coming);
	const answer =
		!installed || unchanged || (await ask({ coming, installed, same: isSamePack(coming, installed) }));
	if (answer === 'cancel') return undefined;
	const replaced = answer === 'both' ? undefined : installed?.name;
	const others = (await listPacks(db)).filter(({ name }) => name !== replaced);
	const pack = { ...coming, name: unchanged ? installed.name : freeName(coming.name, others) };
	const clashes = clashesOf(pack, others);
	if (clashes.length) return refused(coming.name, clashes);
	await putPack(db, pack, replaced);
	return {
		message: t(
			unchanged
				? '“{pack}” is in your game already, with {contents}.'
				: replaced
					? '“{pack}” was updated, with {contents}.'
					: '“{pack}” was added, with {contents}.',
			{ pack: verbatim(pack.name), contents: verbatim(contentsOf(pack)) }
		),
		problems: [
			...problems.filter(({ file }) => isData(file) || isPicture(file)),
			...sharedStorylets(pack, others)
		]
	};
}

export async function installFiles(
	db: Database,
	files: ChosenFile[],
	ask: Ask
): Promise<Outcome | undefined> {
	const name = packName(files);
	const { sources, problems } = await openFiles(name, files);
	if (problems.some(isError) || sources.every(({ path }) => isPicture(path))) return refused(name, problems);
	const outcome = await installSources(db, name, sources, ask);
	return outcome && { ...outcome, problems: [...outcome.problems, ...problems] };
}
