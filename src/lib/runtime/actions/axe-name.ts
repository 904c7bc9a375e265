import type { Game } from '../../game/game';

/** After the ending in which she goes, no button may promise Maud. */
export function axeName(game: Game): string {
	return game.fact('memory.ending') === 'written' ? 'the axe' : 'Maud';
}
