import type { GameData } from '../../game/context';
import type { PackData } from '../../game/packs/pack-data';
import { textKey, type Catalogue } from '../../language/catalogue';
import { own } from '../../kernel/values';
import type { Compilation } from '../../story/compile';
import { isPrelude } from '../../story/compile/includes';
import { outline } from '../../story/compile/outline';
import type { SourceFile } from '../../story/source';
import { dataEntries } from './data-entries';
import { distinct, lineOf, SCREEN, type Entry } from './entry';
import type { PoFile } from './po-read';
import { storyEntries } from './story-entries';

/** Each story file's ink without its comments, by its path. */
export function codeOf(stories: readonly SourceFile[]): Record<string, string> {
	return Object.fromEntries(
		stories.filter(({ path }) => !isPrelude(path)).map((file) => [file.path, outline(file).code])
	);
}

/** All that a pack shows a player, on one sheet. `joined` is the game's data with the pack's. */
export function packEntries(
	pack: Compilation & { data?: PackData },
	stories: readonly SourceFile[],
	joined: GameData,
	sheet: string
): Entry[] {
	const entries = [...dataEntries(pack.data ?? {}), ...storyEntries(pack, joined, codeOf(stories))];
	return distinct(entries).map((entry) => ({ ...entry, sheet }));
}

/** A catalogue as the PO file that it was made from, as far as these entries go. */
export function asPoFile(entries: readonly Entry[], language: string, { lines, texts }: Catalogue): PoFile {
	const translationOf = ({ context, text }: Entry): string | undefined => {
		const line = lineOf(context);
		if (line) return own(own(lines, line[0]) ?? {}, line[1]);
		return own(
			texts,
			textKey(text, context.startsWith(`${SCREEN}:`) ? context.slice(SCREEN.length + 1) : '')
		);
	};
	const unmarked = { fuzzy: false, obsolete: false, comments: [], line: 1, translationLine: 1 };
	return {
		...{ path: `${SCREEN}.po`, language, headers: [] },
		entries: entries.map((entry) => ({ ...entry, ...unmarked, translation: translationOf(entry) ?? '' }))
	};
}
