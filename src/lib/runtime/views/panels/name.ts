import type { Game } from '$lib/game/game';

/** The name that the player has given, if any. */
export function readName(game: Game): string {
	return game.fact('named') ? game.fact('player') : '';
}
