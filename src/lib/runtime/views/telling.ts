import type { Game } from '../../game/game';
import { currentTelling, type TellingView } from '../../speech/views';
import { beatsTaken } from '../../story/progress';
import { tellingId } from './direction';

export interface TellingOnScreen extends TellingView {
	/** Differs between two tellings of one storylet. */
	id: string;
	/** How many lines and choices it has come through. */
	beats: number;
	/** The pack that it came in. */
	pack: string | undefined;
}

export function readTelling(game: Game): TellingOnScreen | undefined {
	const { speech, library } = game.ctx;
	const telling = currentTelling(game.ctx);
	if (!telling || !speech.floor) return undefined;
	return {
		...telling,
		id: tellingId(game),
		beats: beatsTaken(speech.floor.progress),
		pack: library?.fileOf(telling.storylet)?.pack
	};
}
