import type { Game } from '$lib/game/game';
import { packView, type PackView } from '$lib/world/views/pack';

export function readPack(game: Game): PackView & { fireHere: boolean } {
	return { ...packView(game.ctx), fireHere: Boolean(game.fact('building_here.CAMPFIRE')) };
}
