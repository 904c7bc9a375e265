import { setTime } from '../../src/lib/game/arrange';
import { noteDown } from '../../src/lib/speech/notes/notes';
import { withSapling } from './camp';
import { reachLevel } from './character';
import { data } from './game';
import { settledGame, standAt } from './screen';

export const LATE_NOTE = 'Arrives extraordinarily early, and waits about.';

/** With some of everything in the pack, and a neighbour to trade with. */
export function lateGame() {
	const game = withSapling(settledGame());
	reachLevel(game, 10);
	standAt(game, 'stage');
	game.act((ctx) => {
		setTime(ctx, { day: 30 });
		noteDown(ctx, 'you_punctual', LATE_NOTE);
		for (const [id, { story }] of Object.entries(data.items))
			if (!story) ctx.stagehand.give(id, id === 'BERRY' ? 2 : 1);
	});
	game.ctx.speech.player = 'Bartholomew';
	game.pause(true);
	return game;
}
