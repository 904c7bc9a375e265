import type { Game } from '$lib/game/game';
import type { Action } from '../../actions/action';
import { axeName } from '../../actions/axe-name';
import { panelActions } from '../../actions/panel-actions';

/** `axe` is the name to ask it by, if it is near enough to be asked. */
export function readMore(game: Game): { panels: Action[]; axe?: string } {
	return { panels: panelActions(game), axe: game.fact('axe_near') ? axeName(game) : undefined };
}
