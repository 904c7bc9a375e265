import type { GameData } from '../../game/context';
import { Game } from '../../game/game';
import { hostFor } from '../../speech/story-host';
import type { Compilation } from '../../story/compile';
import { Library } from '../../story/library';
import { startProgress, StoryError } from '../../story/progress';
import type { Problem } from '../../story/source';
import { placed, warning } from './scope';

/** Reads each storylet up to its first choice in a new game. Only a warning: another game's facts may steer it clear. */
export function checkLoops({ files, knots }: Compilation, data: GameData): Problem[] {
	const library = new Library(files);
	const host = hostFor(Game.create({ data }, { seed: 1 }).ctx, {});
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
