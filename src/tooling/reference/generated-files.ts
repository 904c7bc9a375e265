import type { GameData } from '../../lib/game/context';
import { vocabularyOf } from '../../lib/game/vocabulary';
import { fullPrelude, PRELUDE_NAME } from '../../lib/story/compile/prelude';
import { SCREEN_TEXTS } from '../game-entries';
import { screenEntries } from '../screen-text';
import { commandsPage } from './commands-page';
import { referencePage } from './reference-page';

/** The text of each generated file, by its path in the package. */
export function generatedFiles(data: GameData): Record<string, string> {
	return {
		[`content/${PRELUDE_NAME}`]: fullPrelude(vocabularyOf(data)),
		[`content/${SCREEN_TEXTS}`]: `[\n${screenEntries()
			.map((entry) => JSON.stringify(entry))
			.join(',\n')}\n]\n`,
		'docs/reference.md': referencePage(data),
		'docs/commands.md': commandsPage(data)
	};
}
