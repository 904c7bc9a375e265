import type { Game } from '../../game/game';
import { msg } from '../../kernel/wording';

/** After the ending in which she goes, no button may promise Maud. */
export function axeName(game: Game): string {
	return game.fact('memory.ending') === 'written' ? msg('the axe') : msg('Maud');
}
