import type { HouseModel } from '../../art/house/model';
import type { Game } from '../../game/game';
import type { Options } from '../../kernel/core/state';
import { dayBroughtUp, type DayView } from '../../speech/diary/view';
import type { Direction } from './direction';
import { isOpening, readHouse } from './house';
import { linesInView, type Line } from './lines';
import { share } from './share';
import { readTelling, type TellingOnScreen } from './telling';
import { readValley, type ValleyView } from './valley';

/** All that the play screen shows, as plain data. A panel reads its own part with `Session.read`. */
export interface View {
	/** It stays as it was while the house lights are down. */
	valley: ValleyView;
	/** There while the house lights are down. */
	house: HouseModel | undefined;
	telling: TellingOnScreen | undefined;
	lines: Line[];
	/** The day of the player's own that is being spoken of. */
	ownDay: DayView | undefined;
	canHurry: boolean;
	cutscene: boolean;
	/** The cutscene with which a game begins. */
	opening: boolean;
	paused: boolean;
	inDanger: boolean;
	/** What can be heard besides speech. */
	ambience: { work: string; fire: boolean; rain: boolean };
	minutesPlayed: number;
	visitComplete: boolean;
	options: Options;
}

/** The view of a turn. Whatever is as it was in `previous` is the same object. `reworded`: its text may be out of date. */
export function readView(game: Game, direction: Direction, previous?: View, reworded = false): View {
	const { clock, options } = game.ctx;
	const lightsDown = game.fact('lights_down');
	return share(previous, {
		valley: lightsDown && previous && !reworded ? previous.valley : readValley(game, previous?.valley),
		house: lightsDown ? readHouse(game, direction) : undefined,
		telling: readTelling(game),
		lines: linesInView(game),
		ownDay: dayBroughtUp(game.ctx),
		canHurry: !game.whyNot({ do: 'hurry' }),
		cutscene: game.fact('in_cutscene'),
		opening: isOpening(game),
		paused: clock.holds.includes('pause'),
		inDanger: game.fact('in_danger'),
		ambience: {
			work: clock.holds.length ? 'nothing' : game.fact('doing'),
			fire: game.fact('fire_lit'),
			rain: game.fact('raining')
		},
		minutesPlayed: Math.floor(game.fact('minutes_played')),
		visitComplete: game.fact('visit_complete'),
		options
	});
}
