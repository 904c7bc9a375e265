import type { GameData } from '../game/context';
import type { Problem, SourceFile } from '../story/source';
import type { StoryFile } from '../story/storylet';
import { checkStories, inOrder } from './check';
import type { Known } from './known';
import { openPack } from './pack';

/** Compiles a pack that is already text, under the same limits as one that comes as files. */
export function compilePack(
	name: string,
	texts: readonly SourceFile[],
	data: GameData,
	others: Known
): { files: StoryFile[]; problems: Problem[] } {
	const { sources, problems } = openPack(
		name,
		texts.map(({ path, text }) => {
			const bytes = new TextEncoder().encode(text);
			return { path, size: bytes.length, read: () => bytes };
		})
	);
	const checked = checkStories(sources, data, others);
	return { files: checked.files, problems: inOrder([...problems, ...checked.problems]) };
}
