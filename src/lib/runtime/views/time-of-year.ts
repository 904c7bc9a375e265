import type { TimeOfYear } from '../../art/seasons/time-of-year';
import type { Game } from '../../game/game';

export function readTimeOfYear(game: Game): TimeOfYear {
	const ending = game.fact('memory.ending');
	return {
		season: game.fact('real.season'),
		day: game.fact('real.season_day'),
		thawed: ending === 'written' || ending === 'book'
	};
}
