import { checkPack, rebuildPack, storiesAmong } from '../../../authoring/check-pack';
import { entrancesOf, type Entrance } from '../../../authoring/entrances';
import { inOrder, isError } from '../../../authoring/problems';
import { checkLoops } from '../../../authoring/checks/loops';
import { joinKnown, knownIn, type Known } from '../../../authoring/known';
import { openPack, type OpenedPack } from '../../../authoring/pack';
import { bytesOf } from '../../../authoring/world/picture-file';
import type { GameData } from '../../../game/context';
import { joinPacks } from '../../../game/packs/join-packs';
import type { PackAbout, PackData } from '../../../game/packs/pack-data';
import type { Catalogue } from '../../../language/catalogue';
import { gameStrings, packStrings } from './strings';
import type { CompiledPack } from '../../../storage/database/records';
import type { SourceLine } from '../../../story/compile/source-lines';
import type { Problem, SourceFile } from '../../../story/source';
import type { StoryFile, Storylet } from '../../../story/storylet';
import { incrementalCompiler } from '../../../authoring/incremental';
import { entryOf, type Upload } from './uploads';

export interface Report {
	files: StoryFile[];
	data?: PackData;
	about?: PackAbout;
	translations?: Record<string, Catalogue>;
	problems: Problem[];
	/** Every storylet with the file that it is written in, even if that file has errors. */
	storylets: { file: string; storylet: Storylet }[];
	entrances: Entrance[];
	spoken: SourceLine[];
	options: SourceLine[];
	/** What these files and the shipped ones define, for completion. */
	known: Known;
	lines: number;
	words: number;
}

const compile = incrementalCompiler();

/** What the worker can be asked to do. */
export const jobs = {
	open(name: string, uploads: Upload[]): OpenedPack {
		return openPack(name, uploads.map(entryOf));
	},

	check(name: string, texts: SourceFile[], data: GameData, shipped: Known): Report {
		const { sources, problems } = openTexts(name, texts);
		const checked = checkPack(sources, data, shipped, compile);
		const joined = joinPacks(data, [{ name, ...checked }]).data;
		return {
			files: checked.files,
			data: checked.data,
			about: checked.about,
			translations: checked.translations,
			problems: inOrder([...problems, ...checked.problems, ...checkLoops(checked, joined)]),
			storylets: checked.knots.flatMap(({ file, storylet }) => (storylet ? { file, storylet } : [])),
			entrances: entrancesOf(checked),
			spoken: checked.lines,
			options: checked.options,
			known: joinKnown(knownIn(storiesAmong(sources)), shipped),
			lines: checked.lines.length,
			words: checked.words
		};
	},

	packStrings,
	gameStrings,

	/** For a pack that was installed before. It passed the checks of the version that installed it, so newer checks are not run. */
	recompile(name: string, texts: SourceFile[], data: GameData): CompiledPack {
		const opened = openTexts(name, texts);
		const fault = inOrder(opened.problems).find(isError);
		return fault ? { files: [], fault } : rebuildPack(opened.sources, data);
	}
};

/** Text goes through the same decoding and limits as files do, since it may have been pasted from anywhere. */
function openTexts(name: string, texts: SourceFile[]): OpenedPack {
	const uploads = texts.map((source) => {
		const bytes = bytesOf(source);
		return { path: source.path, size: bytes.length, bytes };
	});
	return jobs.open(name, uploads);
}
