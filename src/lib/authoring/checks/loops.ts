import type { GameData } from '../../game/context';
import { Game } from '../../game/game';
import { hostFor } from '../../speech/director/story-host';
import type { Compilation } from '../../story/compile';
import { dryHost } from '../../story/dry-host';
import type { StoryHost } from '../../story/functions';
import { Library } from '../../story/library';
import { startProgress, StoryError } from '../../story/progress';
import type { Problem } from '../../story/source';
import type { Storylet } from '../../story/storylet';
import { placed, warning } from './scope';

/** More choices than this in one cutscene are going round in a circle. */
const MOST_CHOICES = 100;

/** Reads each storylet up to its first choice in a new game. Only a warning: another game's facts may steer it clear. */
export function checkLoops({ files, knots }: Compilation, data: GameData): Problem[] {
	const library = new Library(files);
	const host = hostFor(Game.create({ data }, { seed: 1 }).ctx, {});
	return knots.flatMap(({ file, knot, storylet }) => {
		if (!storylet || library.find(storylet.id) !== storylet) return [];
		try {
			library.preview(startProgress(storylet, 1), host);
			if (storylet.cutscene) skipThrough(library, storylet, dryHost(host));
			return [];
		} catch (fault) {
			if (!(fault instanceof StoryError)) throw fault;
			return placed(file, knot.line, [
				warning(`"${storylet.id}" fails when tried in a new game. ${fault.message}`)
			]);
		}
	});
}

/** Skipping a cutscene takes the first option of each choice, so those must lead to its end. */
function skipThrough(library: Library, storylet: Storylet, host: StoryHost): void {
	const progress = startProgress(storylet, 1);
	for (let beat; (beat = library.next(progress, host)).kind !== 'end';) {
		if (progress.choices.length > MOST_CHOICES)
			throw new StoryError('Skipping takes the first option of each choice, and here that never ends.');
		if (beat.kind === 'choices') library.choose(progress, host, 0);
	}
}
