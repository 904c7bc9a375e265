import type { Game } from '$lib/game/game';
import type { Command } from '$lib/kernel/commands';

/** Why the command would be refused now, as a sentence for the player. */
export function readRefusal(game: Game, command: Command): string | undefined {
	return game.whyNot(command)?.message;
}
