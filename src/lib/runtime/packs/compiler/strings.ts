import { checkPack, storiesAmong } from '../../../authoring/check-pack';
import { isTranslation } from '../../../authoring/file-names';
import type { Known } from '../../../authoring/known';
import { isError } from '../../../authoring/problems';
import type { Entry } from '../../../authoring/translation/entry';
import { asPoFile, packEntries } from '../../../authoring/translation/pack-entries';
import { writePo } from '../../../authoring/translation/po-write';
import { readTranslations } from '../../../authoring/translation/read-translations';
import type { GameData } from '../../../game/context';
import { joinPacks } from '../../../game/packs/join-packs';
import { own } from '../../../kernel/values';
import type { Catalogue } from '../../../language/catalogue';
import { describeProblem, type SourceFile } from '../../../story/source';

export interface Written {
	files: SourceFile[];
	refusal?: string;
}

/** The whole game's text, and the translations that it ships with. */
export interface GameStrings {
	entries: Entry[];
	translations: Record<string, Catalogue>;
}

/** Refuses rather than write over a translation that cannot be read. */
function withEarlier(
	sources: SourceFile[],
	language: string,
	write: (earlier: Parameters<typeof writePo>[2]) => SourceFile[]
): Written {
	const { files, problems } = readTranslations(sources);
	const unread = problems.find(({ file }) => !files.some(({ path }) => path === file));
	if (unread) return { files: [], refusal: describeProblem(unread) };
	return { files: write(files.filter((file) => file.language === language)) };
}

export function packStrings(
	sources: SourceFile[],
	language: string,
	data: GameData,
	shipped: Known
): Written {
	const checked = checkPack(sources, data, shipped);
	const fault = checked.problems.find((problem) => isError(problem) && !isTranslation(problem.file));
	if (fault) return { files: [], refusal: describeProblem(fault) };
	const joined = joinPacks(data, [{ name: '', ...checked }]).data;
	const entries = packEntries(checked, storiesAmong(sources), joined, `translations/${language}`);
	// Any other files in that language are the game's translation, and are left as they are.
	const isOwn = ({ path }: { path: string }): boolean => path === `translations/${language}.po`;
	return withEarlier(sources, language, (earlier) =>
		writePo(entries, language, earlier.filter(isOwn), earlier)
	);
}

export function gameStrings(listed: string, sources: SourceFile[], language: string): Written {
	const { entries, translations }: GameStrings = JSON.parse(listed);
	const shipped = own(translations, language);
	const folder = `translations/${language}/`;
	const placed = entries.map((entry) => ({ ...entry, sheet: folder + entry.sheet }));
	return withEarlier(sources, language, (earlier) => {
		const ours = earlier.filter(({ path }) => path.startsWith(folder));
		return writePo(placed, language, ours, [
			...(shipped ? [asPoFile(entries, language, shipped)] : []),
			...earlier
		]);
	});
}
