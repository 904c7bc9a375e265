import type { Game } from '$lib/game/game';
import { isKnown } from '$lib/world/map/sight';
import { lookView, type LookView } from '$lib/world/views/look';
import { nodeView, type NodeView } from '$lib/world/views/map';

interface Look {
	here: LookView['current'];
	/** `place` is missing where the map shows fog. */
	exits: (LookView['exits'][number] & { place?: NodeView })[];
	safe: boolean;
	inWorld: boolean;
}

export function readLook(game: Game): Look {
	const { ctx } = game;
	const { current, exits } = lookView(ctx);
	return {
		here: current,
		exits: exits.map((exit) =>
			isKnown(ctx, exit.nodeId) ? { ...exit, place: nodeView(ctx, exit.nodeId) } : exit
		),
		safe: game.fact('at_safe_place'),
		inWorld: game.fact('in_world')
	};
}
