import type { GameData } from '../../game/context';
import { Game } from '../../game/game';
import type { Compilation } from '../../story/compile';
import type { StoryHost } from '../../story/functions';
import { Library } from '../../story/library';
import { startProgress, StoryError } from '../../story/progress';
import type { Problem } from '../../story/source';
import { placed, warning } from './scope';

/** Reads each storylet up to its first choice in a new game. Only a warning: another game's facts may steer it clear. */
export function checkLoops({ files, knots }: Compilation, data: GameData): Problem[] {
	const library = new Library(files);
	const game = Game.create({ data }, { seed: 1 });
	const host: StoryHost = {
		ask: (question, subject) =>
			question === 'fact' ? game.fact(String(subject)) : question === 'recall' ? 0 : subject,
		apply: () => undefined
	};
	return knots.flatMap(({ file, knot, storylet }) => {
		if (!storylet || library.find(storylet.id) !== storylet) return [];
		try {
			library.preview(startProgress(storylet, 1), host);
			return [];
		} catch (fault) {
			if (!(fault instanceof StoryError)) throw fault;
			return placed(file, knot.line, [
				warning(`"${storylet.id}" fails when tried in a new game. ${fault.message}`)
			]);
		}
	});
}
