import type { GameData } from '../../lib/game/context';
import { vocabularyOf } from '../../lib/game/vocabulary';
import { fullPrelude, PRELUDE_NAME } from '../../lib/story/compile/prelude';
import { commandsPage } from './commands-page';
import { referencePage } from './reference-page';

/** The text of each generated file, by its path in the package. */
export function generatedFiles(data: GameData): Record<string, string> {
	return {
		[`content/${PRELUDE_NAME}`]: fullPrelude(vocabularyOf(data)),
		'docs/reference.md': referencePage(data),
		'docs/commands.md': commandsPage(data)
	};
}
