import type { Game } from '$lib/game/game';

const SLEEP_FRAME_SECONDS = 0.1;
/** Even a held game looks up this often, so that a longer silence can be known for a sleeping device. */
const LONGEST_WAIT_SECONDS = 10;
/** Hunger, the quickest of the slow meters, moves two points in twelve seconds. Looks come on whole seconds. */
const REDRAW_SECONDS = { steady: 11.5, lively: 1.5 };

/** Real seconds until there may be something new to show. */
export function untilNextLook(game: Game): number {
	if (game.speed > 1) return SLEEP_FRAME_SECONDS;
	return Math.min(game.speed ? game.untilNextChange() : Infinity, LONGEST_WAIT_SECONDS);
}

/**
 * Real seconds for which the screen may lag a game in which nothing has happened but the creeping of meters.
 * Redrawing is most of what an idle page costs.
 */
export function redrawSeconds(game: Game, panelOpen: boolean): number {
	// A panel counts a job down by the second.
	if (game.fact('asleep') || (panelOpen && game.fact('busy'))) return 0;
	const whole = game.fact('stamina_pct') >= 100 && game.fact('health_pct') >= 100;
	const steady = whole && game.fact('form') === 'human' && !game.fact('busy') && !panelOpen;
	return REDRAW_SECONDS[steady ? 'steady' : 'lively'];
}
